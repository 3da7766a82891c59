#include "engine/io/results/RuleAssumptions.h"

#include "engine/analysis/CarryOver.h"
#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Period.h"
#include "engine/model/Calendar.h"
#include "engine/model/Moments.h"

#include <QStringList>

#include <algorithm>
#include <set>

namespace opday
{
namespace
{

/// "Monday to Friday", or "Monday, Thursday".
QString weekdayRunsText(Weekdays weekdays)
{
    const auto has = [&](int weekday) { return (weekdays >> weekday & 1U) != 0; };
    QStringList runs;
    for (const int first : kWeekdayNumbers) {
        if (!has(first) || (first > 0 && has(first - 1)))
            continue;
        int last = first;
        while (has(last + 1))
            ++last;
        runs += last == first ? weekdayLabel(first) : Tr::tr("%1 to %2").arg(weekdayLabel(first), weekdayLabel(last));
    }
    return runs.join(", ");
}

QString staffedSpanText(double from, const std::optional<double>& to, Weekdays weekdays, bool emergenciesOnly)
{
    QStringList limits;
    if (weekdays != kEveryWeekday)
        limits += to ? weekdayRunsText(weekdays) : Tr::tr("lists: %1").arg(weekdayRunsText(weekdays));
    if (emergenciesOnly)
        limits += Tr::tr("emergencies only");
    const QString span = to ? Tr::tr("%1 to %2").arg(clockText(from), clockText(*to))
                            : Tr::tr("night duty from %1").arg(clockText(from));
    return limits.isEmpty() ? span : Tr::tr("%1 (%2)").arg(span, limits.join("; "));
}

/// Rooms with the same hours are named together.
QString staffedPeriodsAssumption(const Study& study)
{
    QStringList hours;
    std::vector<QStringList> names;
    for (int index = 0; index < std::ssize(study.rooms); ++index) {
        const Room& room = study.rooms[index];
        if (room.periods.empty() && room.weekdays == kEveryWeekday && !room.emergenciesOnly)
            continue;
        QStringList spans{staffedSpanText(room.opens, room.closes, room.weekdays, room.emergenciesOnly)};
        for (const StaffedPeriod& period : room.periods)
            spans += staffedSpanText(period.from, period.to, period.weekdays, period.emergenciesOnly);
        if (!hours.contains(spans.join(", "))) {
            hours += spans.join(", ");
            names.emplace_back();
        }
        names[hours.indexOf(spans.join(", "))] += roomName(study, index);
    }
    for (qsizetype group = 0; group < hours.size(); ++group)
        hours[group] = Tr::tr("%1: %2").arg(names[group].join(", "), hours[group]) + '.';
    return hours.join(' ');
}

QString classHoursAssumption(const Study& study)
{
    QStringList sentences;
    for (const UrgencyClass& urgency : study.emergencies.classes) {
        if (urgency.hours) {
            sentences +=
                Tr::tr("“%1” may start only between %2 and %3.")
                    .arg(text(urgency.name), timeOfDayText(urgency.hours->from), timeOfDayText(urgency.hours->to));
        }
    }
    return sentences.join(' ');
}

QString surgeonsAssumption(const Study& study)
{
    std::set<std::string_view> surgeons;
    const auto note = [&](const std::vector<Elective>& electives) {
        for (const Elective& elective : electives) {
            if (!elective.surgeon.empty())
                surgeons.insert(elective.surgeon);
        }
    };
    note(study.electives);
    for (const DatedPlan& plan : study.otherDays)
        note(plan.electives());
    if (surgeons.empty())
        return {};
    return Tr::tr("The lists name %n surgeon(s). An elective waits while its surgeon is in another case.", nullptr,
                  static_cast<int>(surgeons.size()));
}

QString datesAssumption(const Study& study)
{
    if (!hasPeriod(study))
        return {};
    if (study.date.empty())
        return Tr::tr("Day 1 is a Monday. A room’s list runs only on the weekdays on which it has hours for it.");
    return Tr::tr("The days go in turn through %1, each with its own lists. Dates between them are not played.")
        .arg(periodName(study));
}

QString carryOverAssumption()
{
    return Tr::tr("Each day begins at midnight with the queue and the running cases that the day before left. %1 days "
                  "are played first, and do not count. As days depend on each other, intervals come from the means of "
                  "%2 to %3 batches of days.")
        .arg(kWarmUpDays)
        .arg(Moments::kFewestBatches)
        .arg(Moments::kMostBatches);
}

} // namespace

QString cancellationsAssumption(const Cancellations& rule)
{
    return Tr::tr("An elective that is expected to end more than %1 after closing is cancelled, at a cost of %2.")
        .arg(minutesText(rule.overrun), shortNumberText(rule.cost, 4));
}

QString movesAssumption(const Moves& rule)
{
    return Tr::tr(
               "A free room takes an elective whose own room is busy, if that saves more than the move’s cost of %1.")
               .arg(shortNumberText(rule.cost, 4)) +
           ' ' +
           (rule.by == Moves::By::OwnSurgeon
                ? Tr::tr("Its own surgeon operates, and so must be free.")
                : Tr::tr("Another team operates, in a room whose list has that specialty."));
}

std::vector<Assumption> ruleAssumptions(const Study& study)
{
    std::vector<Assumption> rules{
        {study.date.empty() ? Tr::tr("Weekdays") : Tr::tr("Dates"), datesAssumption(study)},
        {Tr::tr("Staffed hours"), staffedPeriodsAssumption(study)},
        {Tr::tr("Class hours"), classHoursAssumption(study)},
        {Tr::tr("Carry-over"), study.carryOver ? carryOverAssumption() : QString()},
        {Tr::tr("Surgeons"), surgeonsAssumption(study)},
        {Tr::tr("Cancelling"), study.cancellations ? cancellationsAssumption(*study.cancellations) : QString()},
        {Tr::tr("Moving"), study.moves ? movesAssumption(*study.moves) : QString()}};
    std::erase_if(rules, [](const Assumption& rule) { return rule.text.isEmpty(); });
    return rules;
}

} // namespace opday
