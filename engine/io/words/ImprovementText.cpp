#include "engine/io/words/ImprovementText.h"

#include "engine/io/PolicyPhrase.h"
#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Figures.h"
#include "engine/io/results/Verdict.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace opday
{

QString improvementHeadline(const Improvement& improvement, Levers levers)
{
    if (improvement.isReal())
        return Tr::tr("The new plan saves %1").arg(savingText(improvement.saving));
    if (!hasFreedom(improvement.present.study, levers))
        return Tr::tr("There is nothing to change");
    return improvement.mustKeepTargets ? Tr::tr("No gain was found that keeps the targets, so the plan stays as it is")
                                       : Tr::tr("No real gain was found, so the plan stays as it is");
}

QString improvementForEmergencies(const Improvement& improvement)
{
    const WaitTally& before = improvement.present.tallies.front().emergencies;
    const WaitTally& after = improvement.found.tallies.front().emergencies;
    if (improvement.found.study == improvement.present.study || std::isnan(before.inTarget.value()))
        return {};
    // A fall must show, however small it is.
    int decimals = 1;
    const auto share = [&](const WaitTally& tally) { return percentText(tally.inTarget.value(), decimals); };
    while (improvement.losesTargets() && share(before) == share(after) && decimals < 4)
        ++decimals;
    const QString form =
        improvement.isReal()
            ? Tr::tr("Emergencies within target: %1\u00a0→\u00a0%2. Their mean wait: %3\u00a0→\u00a0%4\u00a0min.")
            : Tr::tr("Under the best plan found, emergencies within target would go from %1 to %2, and their mean wait "
                     "from %3 to %4\u00a0min.");
    return form.arg(share(before), share(after), numberText(before.wait.value(), 1), numberText(after.wait.value(), 1));
}

QString improvementForCancellations(const Improvement& improvement)
{
    const Study& study = improvement.present.study;
    if (improvement.found.study == study)
        return {};
    const ElectiveTally& before = improvement.present.tallies.front().allRooms.planned;
    const ElectiveTally& after = improvement.found.tallies.front().allRooms.planned;
    QStringList sentences;
    // With carry-over, an elective that has not started by midnight is cancelled without a rule for it.
    if (study.cancellations || before.cancelled.mean() + after.cancelled.mean() > 0) {
        int decimals = 2;
        const auto count = [&](const ElectiveTally& tally) { return numberText(tally.cancelled.mean(), decimals); };
        while (improvement.cancelsMore() && count(before) == count(after) && decimals < 6)
            ++decimals;
        sentences += Tr::tr("Electives cancelled a day: %1\u00a0→\u00a0%2.").arg(count(before), count(after));
    }
    if (study.moves) {
        sentences += Tr::tr("Moved to another room a day: %1\u00a0→\u00a0%2.")
                         .arg(numberText(before.moved.mean(), 1), numberText(after.moved.mean(), 1));
    }
    return sentences.join(' ');
}

QString improvedDateText(const Study& study)
{
    if (study.otherDays.empty())
        return {};
    return Tr::tr("This is for the plan of %1 only. The other dates, and night duty, stay as they are.")
        .arg(text(study.date));
}

QString improvementForElectives(const Improvement& improvement)
{
    if (improvement.present.study.electives.empty())
        return {};
    const auto share = [](const Comparison& plan) {
        return percentText(plan.tallies.front().electives.inTarget.value(), 1);
    };
    return Tr::tr("Electives within target: %1\u00a0→\u00a0%2.")
        .arg(share(improvement.present), share(improvement.found));
}

QString improvementDetails(const Improvement& improvement, Levers levers)
{
    const Comparison& present = improvement.present;
    if (!hasFreedom(present.study, levers))
        return Tr::tr("No case and no night duty is free to move. Unpin some cases, or allow more kinds of change.");
    if (improvement.found.study == present.study) {
        return improvement.mustKeepTargets
                   ? Tr::tr("None of the plans that were tried was clearly both cheaper than the present one and as "
                            "good for emergencies.")
                   : Tr::tr("None of the plans that were tried was clearly cheaper than the present one.");
    }

    const Verdict verdict = verdictOf(improvement.saving, Tr::tr("the present plan"),
                                      improvement.isReal() ? Tr::tr("The new plan") : Tr::tr("the best plan found"));
    QStringList sentences;
    if (improvement.isReal())
        sentences << verdict.amount << verdict.days;
    else if (improvement.isCheaper())
        sentences << Tr::tr("The best plan found would save %1, but fewer emergencies would start within target.")
                         .arg(savingText(improvement.saving));
    else if (verdict.kind == Verdict::Kind::Worse)
        sentences << Tr::tr("The best plan found turned out to cost %1 more.").arg(savingText(improvement.saving));
    else
        sentences << verdict.amount;
    sentences << Tr::tr("Both plans were checked under %1 on %2 days that the search never saw.")
                     .arg(policyPhrase(present.tallies.front().policy), numberText(present.days()));
    return sentences.join(' ').trimmed();
}

std::vector<QStringList> costRows(const Improvement& improvement)
{
    const Tally& before = improvement.present.tallies.front();
    const Tally& after = improvement.found.tallies.front();
    const int decimals = costDecimals(before.cost.mean());
    const auto row = [&](const QString& name, const QString& minutes, const Moments& from, const Moments& to) {
        return QStringList{name, minutes, numberText(from.mean(), decimals), numberText(to.mean(), decimals),
                           signedText(to.mean() - from.mean(), decimals)};
    };
    std::vector<QStringList> rows{
        {Tr::tr("A day"), Tr::tr("Minutes"), Tr::tr("Cost before"), Tr::tr("Cost after"), Tr::tr("Change")}};
    for (int part = 0; part < std::ssize(kCostParts); ++part) {
        const QString minutes =
            Tr::tr("%1 → %2").arg(numberText(before.minutes[part].mean()), numberText(after.minutes[part].mean()));
        rows.push_back(row(costPartName(part), minutes, before.costs[part], after.costs[part]));
    }
    if (before.changeCost.mean() + after.changeCost.mean() > 0) {
        const Study& study = improvement.present.study;
        const QString name = !study.moves           ? Tr::tr("Cancellations")
                             : !study.cancellations ? Tr::tr("Moves")
                                                    : Tr::tr("Cancellations and moves");
        rows.push_back(row(name, {}, before.changeCost, after.changeCost));
    }
    rows.push_back(row(Tr::tr("Total"), {}, before.cost, after.cost));
    return rows;
}

std::vector<QStringList> rebookingRows(const Study& before, const Study& after)
{
    std::vector<QStringList> rows{{Tr::tr("Case"), Tr::tr("Room"), Tr::tr("Before"), Tr::tr("After"), Tr::tr("Place")}};
    for (const Rebooking& change : rebookings(before, after)) {
        const Elective& elective = after.electives[change.elective];
        const QString place = numberText(change.placeAfter);
        rows.push_back({text(elective.id), text(after.rooms[elective.room].id),
                        clockText(before.electives[change.elective].start), clockText(elective.start),
                        change.placeBefore == change.placeAfter
                            ? place
                            : Tr::tr("%1 → %2").arg(numberText(change.placeBefore), place)});
    }
    return rows;
}

QStringList onlyOnNightDuty(const Study& plan, const Study& other)
{
    QStringList rooms;
    for (std::size_t room = 0; room < plan.rooms.size(); ++room) {
        if (!plan.rooms[room].closes && other.rooms[room].closes)
            rooms += text(plan.rooms[room].id);
    }
    return rooms;
}

QString nightDutyText(const Study& before, const Study& after)
{
    const auto names = [](QStringList rooms) {
        std::ranges::transform(rooms, rooms.begin(), [](const QString& id) { return roomName(id); });
        return rooms.join(", ");
    };
    const QString relieved = names(onlyOnNightDuty(before, after));
    return relieved.isEmpty()
               ? relieved
               : Tr::tr("Night duty moves from %1 to %2.").arg(relieved, names(onlyOnNightDuty(after, before)));
}

QString laterBookingText(const Improvement& improvement)
{
    const std::vector<double> later = postponements(improvement.present.study, improvement.plan());
    if (later.empty())
        return Tr::tr("No patient is booked later.");
    const int count = static_cast<int>(later.size());
    const QString most = minutesText(std::ranges::max(later));
    const QString mean = minutesText(std::accumulate(later.begin(), later.end(), 0.0) / count);
    const QString patients =
        mean == most ? Tr::tr("%n patient(s) (is|are) booked %1 later.", nullptr, count).arg(most)
                     : Tr::tr("%n patient(s) (is|are) booked later, by %1 on average and %2 at most.", nullptr, count)
                           .arg(mean, most);
    const double share = improvement.laterBookingShare();
    if (share < 0.005)
        return patients + ' ' + Tr::tr("None of the gain is only later booking.");
    if (share >= 0.995)
        return patients + ' ' +
               Tr::tr("All of the gain is only later booking: they count as less late, but start no sooner.");
    return patients + ' ' +
           Tr::tr("%1 of the gain is only later booking: they count as less late, but start no sooner.")
               .arg(percentText(share));
}

QString overlapsText(const Study& before, const Study& after, int most)
{
    QStringList old;
    QStringList added;
    for (const Overlap& overlap : overlapsOf(before, after)) {
        (overlap.isOld ? old : added) += Tr::tr("%1 with %2 (%3)")
                                             .arg(text(after.electives[overlap.elective].id),
                                                  text(after.electives[overlap.with].id), minutesText(overlap.minutes));
    }
    const auto named = [most](const QStringList& all) {
        const QString first = all.mid(0, most).join(", ");
        return all.size() > most ? Tr::tr("%1 and %n more", nullptr, static_cast<int>(all.size() - most)).arg(first)
                                 : first;
    };
    QStringList lines;
    if (!old.isEmpty())
        lines += Tr::tr("Overlaps that remain from the old plan: %1.").arg(named(old));
    else if (!overlapsOf(before, before).empty())
        lines += Tr::tr("No overlap remains from the old plan.");
    if (!added.isEmpty())
        lines += Tr::tr("New overlaps: %1.").arg(named(added));
    return lines.join('\n');
}

} // namespace opday
