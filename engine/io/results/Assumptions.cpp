#include "engine/io/results/Assumptions.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/ClassText.h"
#include "engine/io/study/Notes.h"
#include "engine/model/PlanEdits.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <map>

namespace opday
{
namespace
{

QString commandOf(const Comparison& comparison, QString studyFile)
{
    static const QRegularExpression plain(R"(\A[\w.][\w.-]*\z)");
    if (!plain.match(studyFile).hasMatch())
        studyFile = '\'' + studyFile.replace('\'', "'\\''") + '\'';
    QStringList keys;
    for (const Tally& tally : comparison.tallies)
        keys += policyKeyText(tally.policy);
    return QString("opday-cli compare %1 --policies %2 --days %3 --seed %4")
        .arg(studyFile, keys.join(','), QString::number(comparison.days()), QString::number(comparison.seed));
}

QString roomsText(const Study& study)
{
    std::map<std::pair<double, double>, int> byHours;
    for (const Room& room : study.rooms)
        ++byHours[{room.opens, room.closes.value_or(kNever)}];
    QStringList groups;
    for (const auto& [hours, count] : byHours) {
        groups += hours.second == kNever
                      ? Tr::tr("%n room(s) from %1 on night duty", nullptr, count).arg(clockText(hours.first))
                      : Tr::tr("%n room(s) from %1 to %2", nullptr, count)
                            .arg(clockText(hours.first), clockText(hours.second));
    }
    QStringList sentences{groups.join("; ") + '.', Tr::tr("Turnover is %1.").arg(minutesText(study.turnover))};
    if (const int own = std::ranges::count_if(study.rooms, [](const Room& room) { return room.turnover.has_value(); }))
        sentences += Tr::tr("%n room(s) (has its|have their) own.", nullptr, own);
    sentences += delaySentences(study);
    if (const int closed = std::ranges::count(study.rooms, false, &Room::takesEmergencies))
        sentences += Tr::tr("%n room(s) (takes|take) no emergencies.", nullptr, closed);
    return sentences.join(' ');
}

QString electivesText(const Study& study)
{
    if (study.electives.empty())
        return Tr::tr("None.");
    double minutes = 0;
    for (const Elective& elective : study.electives)
        minutes += elective.mean;
    const auto [least, most] = std::ranges::minmax_element(study.electives, {}, &Elective::target);
    const QString target = least->target == most->target
                               ? minutesText(least->target)
                               : Tr::tr("%1 to %2").arg(minutesText(least->target), minutesText(most->target));
    return Tr::tr(
               "%n elective(s), expected to take %1 in all. Each keeps its room and order, and is late from %2 after "
               "its planned start. Durations are lognormal.",
               nullptr, study.electives.size())
        .arg(minutesText(minutes), target);
}

QString emergenciesText(const Study& study)
{
    const EmergencyDemand& demand = study.emergencies;
    if (demand.perDay() <= 0)
        return Tr::tr("None.");
    double from = kNever;
    double to = -kNever;
    for (const ArrivalPeriod& period : allArrivals(demand)) {
        if (period.perHour > 0) {
            from = std::min(from, period.from);
            to = std::max(to, period.to);
        }
    }
    QStringList classes;
    QString ownRules;
    for (int index = 0; const UrgencyClass& urgency : demand.classes) {
        if (hasOwnRules(urgency))
            ownRules += ' ' + Tr::tr("%1: %2").arg(text(urgency.name), ownRulesOf(study, index).join("; ")) + '.';
        classes += (urgency.neverHold ? Tr::tr("%1 (%2, target %3, never held)") : Tr::tr("%1 (%2, target %3)"))
                       .arg(text(urgency.name), percentText(demand.perDayOf(index++) / demand.perDay()),
                            minutesText(urgency.target));
    }
    return Tr::tr("%1 a day on average, at random from %2 to %3, lasting %4 on average (SD %5). Classes: %6.")
               .arg(shortNumberText(demand.perDay(), 1), clockText(from), clockText(to), minutesText(demand.mean),
                    minutesText(demand.sd), classes.join("; ")) +
           ownRules;
}

} // namespace

QString weightsText(const Study& study)
{
    QString sentence = weightsSentence(study.costs);
    if (std::ranges::any_of(study.electives, [](const Elective& elective) { return elective.weight.has_value(); }) ||
        std::ranges::any_of(study.rooms, [](const Room& room) { return room.overtimeWeight.has_value(); }))
        sentence += ' ' + Tr::tr("Some electives or rooms have a weight of their own.");
    return (sentence + ' ' + ownWeightsSentence(study.emergencies)).trimmed();
}

std::vector<Assumption> assumptionsOf(const Comparison& comparison, const QString& studyFile)
{
    const Study& study = comparison.study;
    std::vector<Assumption> assumptions{
        {Tr::tr("Method"),
         Tr::tr("Days 1 to %1 of seed %2, the same for every policy, simulated with OpDay %3. Intervals "
                "cover the luck of the draw, not errors in these assumptions.")
             .arg(numberText(comparison.days()), QString::number(comparison.seed), OPDAY_VERSION)},
        {Tr::tr("To repeat it"),
         studyFile.isEmpty() ? Tr::tr("%1 (the study was not saved in this form)").arg(commandOf(comparison, "STUDY"))
                             : commandOf(comparison, studyFile)},
        {Tr::tr("Rooms"), roomsText(study)},
        {Tr::tr("Electives"), electivesText(study)},
        {Tr::tr("Emergencies"), emergenciesText(study)},
        {Tr::tr("Weights"), weightsText(study)}};
    // Explaining every policy would push the study's notes off the report's page.
    QStringList others;
    for (int index = 0; const Tally& tally : comparison.tallies) {
        if (index++ < 2)
            assumptions.push_back({policyAbbreviation(tally.policy), policyExplanation(tally.policy)});
        else
            others += policyName(tally.policy);
    }
    if (!others.isEmpty())
        assumptions.push_back({Tr::tr("Other policies"), others.join("; ") + '.'});
    for (const std::string& note : study.notes) {
        const Diagnostic split = splitNote(note);
        assumptions.push_back({split.place.isEmpty() ? Tr::tr("Note") : split.place, split.cause});
    }
    return assumptions;
}

} // namespace opday
