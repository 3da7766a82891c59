#include "app/cli/Commands.h"

#include "app/cli/Console.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Figures.h"
#include "engine/io/study/Notes.h"
#include "engine/io/study/StudyFile.h"
#include "engine/io/words/ImprovementText.h"

#include <QJsonArray>

#include <algorithm>
#include <numeric>

namespace opday::cli
{
namespace
{

struct ImproveArguments {
    QString study;
    QString output;
    QStringList pins;
    bool keepsOrder = false;
    bool keepsGaps = false;
    bool keepsNightDuty = false;
    bool allowsOverlaps = false;
    std::optional<double> mostMinutesLater;
    std::optional<int> mostCasesLater;
    std::optional<double> effort;
    std::optional<std::uint64_t> seed;
    ImproveRequest request;
    bool json = false;
};

Study withPins(Study study, const QStringList& ids)
{
    for (const QString& id : ids) {
        const auto elective = std::ranges::find(study.electives, id.toStdString(), &Elective::id);
        if (elective == study.electives.end())
            refuseOption("--pin", Tr::tr("There is no elective “%1”.").arg(id));
        elective->pinned = true;
    }
    return study;
}

QJsonObject costJson(const Comparison& comparison)
{
    const Tally& tally = comparison.tallies.front();
    QJsonObject costs;
    QJsonObject minutes;
    for (int part = 0; part < std::ssize(kCostParts); ++part) {
        costs[costPartKey(part)] = tally.costs[part].mean();
        minutes[costPartKey(part)] = tally.minutes[part].mean();
    }
    return {{"mean", tally.cost.mean()},
            {"ci95", numberOrNull(tally.cost.ci95())},
            {"costs", costs},
            {"minutes", minutes},
            {"cancelled", tally.allRooms.planned.cancelled.mean()},
            {"moved", tally.allRooms.planned.moved.mean()},
            {"change_cost", tally.changeCost.mean()},
            {"emergency_in_target", numberOrNull(tally.emergencies.inTarget.value())},
            {"emergency_wait_mean", numberOrNull(tally.emergencies.wait.value())}};
}

QJsonObject laterBookingJson(const Improvement& improvement)
{
    const std::vector<double> later = postponements(improvement.present.study, improvement.plan());
    const auto count = static_cast<double>(later.size());
    return {{"cases", count},
            {"mean_minutes", later.empty() ? 0 : std::accumulate(later.begin(), later.end(), 0.0) / count},
            {"most_minutes", later.empty() ? 0 : std::ranges::max(later)},
            {"share_of_gain", improvement.laterBookingShare()}};
}

QJsonArray overlapsJson(const Study& before, const Study& after)
{
    QJsonArray overlaps;
    for (const Overlap& overlap : overlapsOf(before, after)) {
        const Elective& elective = after.electives[overlap.elective];
        overlaps += QJsonObject{{"id", text(elective.id)},
                                {"with", text(after.electives[overlap.with].id)},
                                {"room", text(after.rooms[elective.room].id)},
                                {"minutes", overlap.minutes},
                                {"old", overlap.isOld}};
    }
    return overlaps;
}

QJsonObject jsonOf(const Improvement& improvement, const ImproveArguments& arguments)
{
    const Study& before = improvement.present.study;
    const Study& after = improvement.plan();
    QJsonArray changes;
    for (const Rebooking& change : rebookings(before, after)) {
        const Elective& elective = after.electives[change.elective];
        changes += QJsonObject{{"id", text(elective.id)},
                               {"room", text(after.rooms[elective.room].id)},
                               {"start_before", before.electives[change.elective].start},
                               {"start_after", elective.start},
                               {"place_before", change.placeBefore},
                               {"place_after", change.placeAfter}};
    }
    const Saving& saving = improvement.saving;
    const auto change = [&](Ratio WaitTally::*figure) {
        return numberOrNull((improvement.found.tallies.front().emergencies.*figure).value() -
                            (improvement.present.tallies.front().emergencies.*figure).value());
    };
    const auto cancelled = [](const Comparison& plan) {
        return plan.tallies.front().allRooms.planned.cancelled.mean();
    };
    return {{"file", arguments.output},
            {"date", before.date.empty() ? QJsonValue() : text(before.date)},
            {"improved", improvement.isReal()},
            {"keep_targets", improvement.mustKeepTargets},
            {"policy", policyKeyText(arguments.request.policy)},
            {"days", improvement.present.days()},
            {"seed", static_cast<qint64>(improvement.present.seed)},
            {"before", costJson(improvement.present)},
            {"after", costJson(improvement.isReal() ? improvement.found : improvement.present)},
            {"saving", QJsonObject{{"mean", saving.perDay.mean()},
                                   {"ci95", numberOrNull(saving.perDay.ci95())},
                                   {"share", numberOrNull(saving.share.value())},
                                   {"share_ci95", numberOrNull(saving.share.ci95())},
                                   {"cancelled_change", cancelled(improvement.found) - cancelled(improvement.present)},
                                   {"emergency_in_target_change", change(&WaitTally::inTarget)},
                                   {"emergency_wait_mean_change", change(&WaitTally::wait)}}},
            {"booked_later", laterBookingJson(improvement)},
            {"overlaps", overlapsJson(before, after)},
            {"changes", changes},
            {"night_duty", QJsonObject{{"from", QJsonArray::fromStringList(onlyOnNightDuty(before, after))},
                                       {"to", QJsonArray::fromStringList(onlyOnNightDuty(after, before))}}}};
}

void printImprovement(const Improvement& improvement, const ImproveArguments& arguments)
{
    const auto printUnlessEmpty = [](const QString& words) {
        if (!words.isEmpty())
            print(words);
    };
    print(improvementHeadline(improvement, arguments.request.search.levers));
    printUnlessEmpty(improvementForEmergencies(improvement));
    printUnlessEmpty(improvementForCancellations(improvement));
    if (improvement.isReal())
        print(laterBookingText(improvement));
    print(improvementDetails(improvement, arguments.request.search.levers));
    printUnlessEmpty(improvedDateText(improvement.present.study));
    print();
    if (!improvement.isReal()) {
        print(Tr::tr("Saved unchanged as %1").arg(arguments.output));
        return;
    }
    printTable(costRows(improvement));
    printUnlessEmpty(improvementForElectives(improvement));
    print();
    if (const auto rows = rebookingRows(improvement.present.study, improvement.plan()); rows.size() > 1)
        printTable(rows, 2);
    printUnlessEmpty(nightDutyText(improvement.present.study, improvement.plan()));
    printUnlessEmpty(overlapsText(improvement.present.study, improvement.plan()));
    print(Tr::tr("Saved as %1").arg(arguments.output));
}

Improvement improveWithProgress(const Study& study, const ImproveRequest& request)
{
    constexpr int steps = 100;
    ProgressBar bar(Tr::tr("Improving the plan"));
    return improvePlan(study, request, [&](double share) { bar.update(qRound(share * steps), steps); });
}

void runImprove(ImproveArguments& arguments)
{
    const Study study = valueOf(loadStudy(arguments.study));
    const Study pinned = withPins(study, arguments.pins);
    requireWritable(arguments.output);
    PlanSearch& search = arguments.request.search;
    search.levers = {!arguments.keepsOrder,    !arguments.keepsGaps,       !arguments.keepsNightDuty,
                     arguments.allowsOverlaps, arguments.mostMinutesLater, arguments.mostCasesLater};
    search.seed = arguments.seed.value_or(search.seed);
    search.effort = arguments.effort.value_or(search.effort);

    const Improvement improvement = improveWithProgress(pinned, arguments.request);
    Study result = improvement.isReal() ? improvement.plan() : study;
    dropOutdatedNotes(result, study);
    requireWritten(saveStudy(result, arguments.output));
    if (arguments.json)
        printJson(jsonOf(improvement, arguments));
    else
        printImprovement(improvement, arguments);
}

} // namespace

void addImproveCommand(Command program)
{
    const auto arguments = std::make_shared<ImproveArguments>();
    Command command = program.add("improve", Tr::tr("Search for a better order, planned starts and night duty"));
    command.study(arguments->study);
    command.option("-o,--output", arguments->output, Tr::tr("The study to write (.opday)"))
        .required()
        .valueName("FILE");
    command
        .option("--pin", arguments->pins,
                Tr::tr("Electives that keep their planned start, besides those pinned already"))
        .valueName("ID");
    command.flag("--keep-order", arguments->keepsOrder, Tr::tr("Leave the order within each room as it is"));
    command.flag("--keep-gaps", arguments->keepsGaps, Tr::tr("Change planned starts only as far as a new order needs"));
    command.flag("--keep-night-duty", arguments->keepsNightDuty, Tr::tr("Leave night duty where it is"));
    command.flag("--allow-overlaps", arguments->allowsOverlaps,
                 Tr::tr("Let a case be booked for before the one ahead of it is expected to end"));
    command.flag("--keep-targets", arguments->request.search.keepsTargets,
                 Tr::tr("The share of emergencies that start within target may not fall"));
    command.option("--max-later", arguments->mostMinutesLater, 0, limits::latestTime,
                   Tr::tr("Book no patient more than this many minutes later"));
    command.option("--max-later-cases", arguments->mostCasesLater, 0, limits::electives,
                   Tr::tr("Book no more than this many patients later"));
    command.option("--effort", arguments->effort, 0.01, 100, Tr::tr("Search this many times as long (default 1)"));
    command.policy(arguments->request.policy);
    command.option("--days", arguments->request.days, 30, limits::days,
                   Tr::tr("How many fresh days to check the gain on, under --policy (default: mtc on up to 10000)"));
    command.seed(arguments->seed);
    command.threads(arguments->request.search.threads);
    command.json(arguments->json);
    command.onRun([arguments] { runImprove(*arguments); });
}

} // namespace opday::cli
