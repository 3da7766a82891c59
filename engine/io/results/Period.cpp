#include "engine/io/results/Period.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/StudyFile.h"
#include "engine/model/Calendar.h"

#include <QDate>
#include <QLocale>

#include <algorithm>
#include <iterator>

namespace opday
{
namespace
{

QString periodDateText(const std::string& date)
{
    return QLocale().toString(QDate::fromString(text(date), Qt::ISODate), Tr::tr("d MMM yyyy", "a date format"));
}

} // namespace

bool hasPeriod(const Study& study)
{
    return cycleLength(study) > 1;
}

int wholeRounds(int days, int round)
{
    return std::max(1, (days + round / 2) / round) * round;
}

QString weekdayLabel(int weekday)
{
    const std::array names{Tr::tr("Monday"), Tr::tr("Tuesday"),  Tr::tr("Wednesday"), Tr::tr("Thursday"),
                           Tr::tr("Friday"), Tr::tr("Saturday"), Tr::tr("Sunday")};
    return names.at(weekday);
}

QString weekdayKeyText(int weekday)
{
    return text(std::string(kWeekdayKeys.at(weekday)));
}

QString periodDayText(const Study& study, int number)
{
    if (!hasPeriod(study))
        return {};
    QString weekday = weekdayLabel(weekdayOn(study, number));
    if (study.date.empty())
        return weekday;
    return Tr::tr("%1, %2", "a weekday and its date")
        .arg(weekday, periodDateText(datesOf(study).at(placeInCycle(study, number))));
}

QString periodName(const Study& study)
{
    const std::vector<std::string> dates = datesOf(study);
    if (dates.empty())
        return Tr::tr("a week");
    return Tr::tr("the %1 dates from %2 to %3")
        .arg(numberText(static_cast<double>(dates.size())), periodDateText(dates.front()),
             periodDateText(dates.back()));
}

QString roundsText(const Study& study, int days)
{
    if (!hasPeriod(study))
        return {};
    const int round = cycleLength(study);
    if (days % round == 0)
        return Tr::tr("The days go %n time(s) through %1.", nullptr, days / round).arg(periodName(study));
    return Tr::tr("The days do not go evenly through %1, so some count more than others. %2 days would.")
        .arg(periodName(study), numberText(wholeRounds(days, round)));
}

QString periodTotalsText(const Study& study, const Tally& a, const Tally& b)
{
    if (!hasPeriod(study))
        return {};
    const DayMeans before(a.days);
    const DayMeans after(b.days);
    const auto totals = [&](const Moments& from, const Moments& to, double unit = 1) {
        const double scale = cycleLength(study) / unit;
        const int decimals = scale * std::max(from.mean(), to.mean()) < 20 ? 1 : 0;
        const QString last = numberText(scale * to.mean(), decimals);
        return &a == &b ? last : numberText(scale * from.mean(), decimals) + "\u00a0→\u00a0" + last;
    };
    const QString form = a.mayCancel || b.mayCancel
                             ? Tr::tr("Over %1: %2 late emergencies, %3\u00a0h of overtime and %4 cancellations.")
                             : Tr::tr("Over %1: %2 late emergencies and %3\u00a0h of overtime.");
    const QString sentence = form.arg(periodName(study), totals(before.missedTargets, after.missedTargets),
                                      totals(before.overtime, after.overtime, 60));
    return a.mayCancel || b.mayCancel ? sentence.arg(totals(before.electives.cancelled, after.electives.cancelled))
                                      : sentence;
}

std::vector<int> weekdaysPlayed(const Tally& tally)
{
    std::vector<int> played;
    std::ranges::copy_if(kWeekdayNumbers, std::back_inserter(played), [&](int weekday) {
        return std::ranges::find(tally.days, weekday, &DayResult::weekday) != tally.days.end();
    });
    return played;
}

std::vector<DayResult> daysOn(const Tally& tally, int weekday)
{
    std::vector<DayResult> days;
    std::ranges::copy_if(tally.days, std::back_inserter(days),
                         [&](const DayResult& day) { return day.weekday == weekday; });
    return days;
}

bool shareWeekdays(const Tally& a, const Tally& b)
{
    const auto [inA, inB] = std::ranges::mismatch(a.days, b.days, {}, &DayResult::weekday, &DayResult::weekday);
    return inA == a.days.end() || inB == b.days.end();
}

DayMeans::DayMeans(std::span<const DayResult> days)
{
    if (isSeries(days)) {
        cost = overtime = missedTargets = Moments::ofSeries();
        inTarget = wait = Ratio::ofSeries();
        electives = {cost, cost, cost};
    }
    for (const DayResult& day : days) {
        cost.add(day.total);
        overtime.add(day.cost.minutes.overtime);
        missedTargets.add(day.emergencies - day.inTarget);
        inTarget.add(day.inTarget, day.emergencies);
        wait.add(day.waited, day.emergencies);
        electives.done.add(day.electivesDone);
        electives.cancelled.add(day.cost.changes.cancelled);
        electives.moved.add(day.cost.changes.moved);
    }
}

} // namespace opday
