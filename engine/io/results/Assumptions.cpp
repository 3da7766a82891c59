#include "engine/io/results/Assumptions.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Period.h"
#include "engine/io/results/RuleAssumptions.h"
#include "engine/io/study/ClassText.h"
#include "engine/io/study/Notes.h"
#include "engine/model/Calendar.h"
#include "engine/model/PlanEdits.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <iterator>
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
    int count = 0;
    double minutes = 0;
    double least = kNever;
    double most = -kNever;
    for (int number = 1; number <= cycleLength(study); ++number) {
        for (const Elective& elective : electivesOn(study, number)) {
            ++count;
            minutes += elective.mean;
            least = std::min(least, elective.target);
            most = std::max(most, elective.target);
        }
    }
    if (count == 0)
        return Tr::tr("None.");
    const QString target =
        least == most ? minutesText(least) : Tr::tr("%1 to %2").arg(minutesText(least), minutesText(most));
    const QString form =
        study.moves ? Tr::tr("%n elective(s), expected to take %1 in all. Each is late from %2 after its planned "
                             "start. Durations are lognormal.",
                             nullptr, count)
                    : Tr::tr("%n elective(s), expected to take %1 in all. Each keeps its room and order, and is late "
                             "from %2 after "
                             "its planned start. Durations are lognormal.",
                             nullptr, count);
    const QString sentences = form.arg(minutesText(minutes), target);
    return hasPeriod(study) ? Tr::tr("Over %1: %2").arg(periodName(study), sentences) : sentences;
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
        if (const QStringList own = ownRulesOf(study, index); !own.isEmpty())
            ownRules += ' ' + Tr::tr("%1: %2").arg(text(urgency.name), own.join("; ")) + '.';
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
    if (hasPeriod(study))
        assumptions.front().text += ' ' + roundsText(study, comparison.days());
    std::ranges::move(ruleAssumptions(study), std::back_inserter(assumptions));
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
