// Plays the same days under the tuned and the plain look-ahead, and fails if the tuned one costs over 0.3 % more.
// With --rules it takes hospitals that cancel and move, and with --large those of 24 and 80 rooms. Both play SO and
// `safe`, and allow 1 %.
//
// Usage: opday-so-quality [--rules|--large] [FOLDER]. The plain side takes minutes, so its costs are kept in FOLDER if
// one is given, and read from there next time. Empty the folder when the model or an instance changes.

#include "engine/analysis/Parallel.h"
#include "engine/analysis/paper/Generator.h"
#include "engine/io/Files.h"
#include "engine/model/Moments.h"
#include "engine/policies/Player.h"
#include "engine/policies/lookahead/LookAhead.h"
#include "engine/policies/lookahead/PlainLookAhead.h"
#include "tests/support/Studies.h"

#include <QDir>
#include <QFile>

#include <cstdio>

using namespace opday;
using namespace opday::test;

namespace
{

constexpr std::uint64_t kSeed = 2019;

struct Instance {
    const char* name;
    Study study;
    int days;
    Aim aim = Aim::Cost;
};

Study withCosts(Study study, int structure)
{
    study.costs = paperCosts().at(structure - 1);
    return study;
}

Study withExtensions(Study study)
{
    study.turnover = 15;
    study.rooms[0].takesEmergencies = false;
    study.rooms[1].overtimeWeight = 1;
    study.rooms.push_back({.id = "Emergency room", .opens = 600, .closes = 1200});
    study.electives[10].weight = 2;
    study.emergencies.classes[0].neverHold = true;
    return study;
}

Study lastFourRooms(Study study)
{
    study.rooms.erase(study.rooms.begin(), study.rooms.begin() + 4);
    std::erase_if(study.electives, [](const Elective& elective) { return elective.room < 4; });
    for (Elective& elective : study.electives)
        elective.room -= 4;
    study.emergencies.setPerDay(study.emergencies.perDay() / 2);
    return study;
}

std::vector<Instance> instances()
{
    return {{"u", septStudy(1), 6000},
            {"2u", septStudy(2), 4000},
            {"u-cost2", withCosts(septStudy(1), 2), 1000},
            {"u-cost3", withCosts(septStudy(1), 3), 1000},
            {"u-cost4", withCosts(septStudy(1), 4), 1000},
            {"2u-extensions", withExtensions(septStudy(2)), 500},
            {"u-16-rooms", multiplied(septStudy(1), 2), 100},
            {"u-4-rooms", lastFourRooms(septStudy(1)), 6400}};
}

std::vector<Instance> instancesWithRules()
{
    const Study cancelling = withListRules(septStudy(1), std::nullopt);
    const Study own = withListRules(septStudy(1), Moves::By::OwnSurgeon);
    const Study patient = withLongTargets(own);
    const Study teams = withListRules(septStudy(2), Moves::By::Specialty);
    return {{"so-cancel", cancelling, 500}, {"safe-cancel", cancelling, 500, Aim::Targets},
            {"so-own", own, 500},           {"safe-own", own, 500, Aim::Targets},
            {"so-teams-2u", teams, 250},    {"safe-teams-2u", teams, 250, Aim::Targets},
            {"so-long", patient, 250},      {"safe-long", patient, 250, Aim::Targets}};
}

std::vector<Instance> largeInstances()
{
    const Study large = generateInstance({.rooms = 24});
    const Study largest = generateInstance({.rooms = 80});
    const Study busy = generateInstance({.load = Load::Double, .rooms = 24});
    return {{"so-24-2u", busy, 300}, {"safe-24-2u", busy, 300, Aim::Targets},
            {"so-24", large, 300},   {"safe-24", large, 300, Aim::Targets},
            {"so-80", largest, 30},  {"safe-80", largest, 30, Aim::Targets}};
}

template <typename MakePolicy>
std::vector<double> dailyCosts(const Instance& instance, const MakePolicy& makePolicy)
{
    const Theatre theatre(instance.study);
    const auto makeWorker = [&] {
        return [&, player = Player(theatre, makePolicy(theatre))](int index, const std::stop_token&) mutable {
            const DayId id{kSeed, index + 1};
            return player.play(drawDay(instance.study, theatre, id), id).total();
        };
    };
    std::vector<double> costs;
    parallelInOrder(instance.days, 0, {}, makeWorker, [&](int, double cost) { costs.push_back(cost); });
    return costs;
}

std::vector<double> plainCosts(const Instance& instance, const QString& folder)
{
    std::vector<double> costs;
    QFile kept(QDir(folder).filePath(QString(instance.name) + ".txt"));
    if (!folder.isEmpty() && kept.open(QIODevice::ReadOnly)) {
        while (!kept.atEnd())
            costs.push_back(kept.readLine().toDouble());
    }
    if (std::ssize(costs) == instance.days)
        return costs;

    costs = dailyCosts(instance,
                       [&](const Theatre& theatre) { return std::make_unique<PlainLookAhead>(theatre, instance.aim); });
    if (!folder.isEmpty()) {
        QByteArray lines;
        for (const double cost : costs)
            lines += QByteArray::number(cost, 'g', 17) + '\n';
        if (!QDir().mkpath(folder) || writeFile(kept.fileName(), lines))
            std::fprintf(stderr, "Could not write %s\n", qPrintable(kept.fileName()));
    }
    return costs;
}

struct Pairs {
    Moments plain;
    Moments extra;

    void add(double plainCost, double tunedCost)
    {
        plain.add(plainCost);
        extra.add(tunedCost - plainCost);
    }

    [[nodiscard]] double percent() const { return 100 * extra.mean() / plain.mean(); }

    void print(const char* name) const
    {
        std::printf("%-14s %6d days  plain %7.2f  tuned %7.2f  %+.3f %% +- %.3f\n", name,
                    static_cast<int>(plain.count()), plain.mean(), plain.mean() + extra.mean(), percent(),
                    100 * extra.ci95() / plain.mean());
        std::fflush(stdout);
    }
};

} // namespace

int main(int argc, char** argv)
{
    const bool withRules = argc > 1 && std::string_view(argv[1]) == "--rules";
    const bool isLarge = argc > 1 && std::string_view(argv[1]) == "--large";
    const bool isUsual = !withRules && !isLarge;
    const QString folder = argc > (isUsual ? 1 : 2) ? QString::fromLocal8Bit(argv[argc - 1]) : QString();
    Pairs all;
    bool isEachWithin = true;
    for (const Instance& instance : isUsual ? instances() : isLarge ? largeInstances() : instancesWithRules()) {
        const std::vector<double> plain = plainCosts(instance, folder);
        const std::vector<double> tuned =
            dailyCosts(instance, [&](const Theatre& theatre) { return makeLookAheadFor(theatre, instance.aim); });
        Pairs pairs;
        for (int day = 0; day < instance.days; ++day) {
            pairs.add(plain[day], tuned[day]);
            all.add(plain[day], tuned[day]);
        }
        pairs.print(instance.name);
        isEachWithin = isEachWithin && pairs.percent() <= 1;
    }
    all.print("all");
    return (isLarge ? isEachWithin : all.percent() <= (withRules ? 1 : 0.3)) ? 0 : 1;
}
