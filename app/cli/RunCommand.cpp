#include "app/cli/Commands.h"

#include "app/cli/Console.h"
#include "engine/analysis/DayRun.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Patients.h"
#include "engine/io/study/StudyFile.h"
#include "engine/io/words/Disruptions.h"
#include "engine/io/words/Narration.h"

#include <QJsonArray>

namespace opday::cli
{
namespace
{

struct RunArguments {
    QString study;
    PolicyKind policy = PolicyKind::So;
    std::optional<std::uint64_t> seed;
    std::optional<int> day;
    bool json = false;
};

QJsonObject toJson(const Split& split)
{
    return {{"elective", split.elective}, {"emergency", split.emergency}, {"overtime", split.overtime}};
}

QJsonObject toJson(const DayRun& run)
{
    const Study& study = run.setup->study;
    const Day& day = run.setup->day;
    const Outcome& outcome = *run.outcome;
    QJsonArray cases;
    for (const int number : inStartOrder(outcome.schedule)) {
        const auto& [room, start, end] = outcome.schedule[number];
        QJsonObject entry{{"id", text(caseId(study, day, number))},
                          {"room", text(study.rooms[room].id)},
                          {"start", start},
                          {"end", end}};
        if (!day.isElective(number)) {
            entry["arrives"] = day.emergency(number).arrives;
            entry["due"] = day.emergency(number).due;
            const int urgency = day.emergency(number).urgency;
            entry["class"] = urgency < 0 ? QJsonValue() : text(study.emergencies.classes[urgency].name);
        }
        cases += entry;
    }
    QJsonArray cancelled;
    QJsonArray moved;
    for (const Event& event : run.events) {
        if (event.kind == Event::Kind::Cancel || event.kind == Event::Kind::Move)
            (event.kind == Event::Kind::Cancel ? cancelled : moved) += text(caseId(study, day, event.caseNumber));
    }
    QJsonArray inherited;
    QJsonArray handedOn;
    for (int number = 0; number < day.caseCount(); ++number) {
        if (day.inheritedAs(number))
            inherited += text(caseId(study, day, number));
        if (outcome.schedule[number].end >= day.endsAt)
            handedOn += text(caseId(study, day, number));
    }
    const DayEmergencies emergencies = emergenciesOf(day, outcome.schedule);
    return {{"cost", outcome.total()},
            {"emergencies", QJsonObject{{"count", emergencies.count},
                                        {"in_target", emergencies.inTarget},
                                        {"wait_mean", numberOrNull(emergencies.meanWait())}}},
            {"exact", !outcome.lowerBound},
            {"costs", toJson(outcome.cost.weighted)},
            {"minutes", toJson(outcome.cost.minutes)},
            {"changes_cost", outcome.cost.changes.cost},
            {"cancelled", cancelled},
            {"moved", moved},
            {"inherited", inherited},
            {"handed_on", handedOn},
            {"cases", cases}};
}

void printSchedule(const Study& study, const Theatre& theatre, const Day& day, const Outcome& outcome)
{
    std::vector<QStringList> rows{{Tr::tr("Case"), Tr::tr("Kind"), Tr::tr("Room"), Tr::tr("Planned or arrived"),
                                   Tr::tr("Start"), Tr::tr("End"), Tr::tr("Minutes late")}};
    for (const int number : inStartOrder(outcome.schedule)) {
        const auto& [room, start, end] = outcome.schedule[number];
        const bool isElective = theatre.isElective(number);
        const double ready = isElective ? theatre.elective(number).start : day.emergency(number).arrives;
        const double due = isElective ? theatre.elective(number).due : day.emergency(number).due;
        rows.push_back({text(caseId(study, day, number)),
                        day.isElective(number) ? Tr::tr("elective") : Tr::tr("emergency"), text(study.rooms[room].id),
                        clockText(ready), clockText(start), clockText(end),
                        start > due + kTolerance ? numberText(start - due) : QString()});
    }
    printTable(rows, 6);
}

void printDisruptions(const DayRun& run)
{
    for (const Event& event : run.events) {
        if (isDisruption(event))
            print(clockText(event.time) + "  " + explainDisruption(run, event));
    }
    if (std::ranges::any_of(run.events, isDisruption))
        print();
}

void printCost(const Outcome& outcome)
{
    const Cost& cost = outcome.cost;
    const auto row = [&](const QString& name, double Split::*part) {
        return QStringList{name, numberText(cost.minutes.*part), numberText(cost.weighted.*part, 1)};
    };
    std::vector<QStringList> rows{{QString(), Tr::tr("Minutes"), Tr::tr("Cost")},
                                  row(Tr::tr("Emergencies late"), &Split::emergency),
                                  row(Tr::tr("Electives late"), &Split::elective),
                                  row(Tr::tr("Overtime"), &Split::overtime)};
    if (cost.changes != ListChanges())
        rows.push_back({changesText(cost.changes), QString(), numberText(cost.changes.cost, 1)});
    rows.push_back({Tr::tr("Total"), numberText(cost.minutes.total()), numberText(cost.total(), 1)});
    printTable(rows);
    if (outcome.lowerBound)
        print(unsolvedDaySentence(*outcome.lowerBound));
}

void runDay(const RunArguments& arguments)
{
    const Study whole = valueOf(loadStudy(arguments.study));
    const DayId id = chosenDay(whole, arguments.seed, arguments.day);
    const DayRun run = playRun(std::make_shared<DaySetup>(whole, id, true), arguments.policy);
    const Study& study = run.setup->study;
    const Theatre& theatre = run.setup->theatre;
    const Day& day = run.setup->day;
    const Outcome& outcome = *run.outcome;

    if (arguments.json) {
        QJsonObject json = toJson(run);
        json["policy"] = policyKeyText(arguments.policy);
        json["seed"] = static_cast<qint64>(id.seed);
        json["day"] = id.number;
        json["recorded"] = study.recorded.has_value();
        if (!study.date.empty())
            json["date"] = text(study.date);
        printJson(json);
        return;
    }
    const QString heading = study.recorded ? Tr::tr("%1, on the recorded day (the rest from day %2, seed %3)")
                                           : Tr::tr("%1, day %2, seed %3");
    print(heading.arg(policyName(arguments.policy), QString::number(id.number), QString::number(id.seed)));
    print();
    printSchedule(study, theatre, day, outcome);
    print();
    printDisruptions(run);
    printCost(outcome);
    if (day.endsAt != kNever)
        print('\n' + describeHandover(*run.setup, snapshotAt(run, kNever)));
    if (const QString sentence = emergenciesOf(day, outcome.schedule).sentence(); !sentence.isEmpty())
        print('\n' + sentence);
}

} // namespace

void addRunCommand(Command program)
{
    const auto arguments = std::make_shared<RunArguments>();
    Command command = program.add("run", Tr::tr("Simulate one day under one policy"));
    command.study(arguments->study);
    command.policy(arguments->policy).required();
    command.seed(arguments->seed);
    command.day(arguments->day);
    command.json(arguments->json);
    command.onRun([arguments] { runDay(*arguments); });
}

} // namespace opday::cli
