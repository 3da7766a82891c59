#include "engine/analysis/staffing/Yearly.h"

#include "engine/model/Calendar.h"

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

constexpr double kWholeYear = 365;
constexpr double kWorkingYear = 250;

/// Hours that run into the next day's own are paid once.
StaffedHours hoursOfRoom(const Study& study, const Room& room, int weekday, int nextWeekday)
{
    if (!room.closes)
        return {24, 8};
    const TimeSpans today = staffedHoursOn(room, weekday);
    TimeSpans tomorrow = study.carryOver ? staffedHoursOn(room, nextWeekday) : TimeSpans();
    for (TimeSpan& span : tomorrow)
        span = {span.from + kMidnight, span.to + kMidnight};
    const auto hoursIn = [&](const TimeSpans& spans) {
        return (minutesWithin(spans, 0, kNever) - minutesWithin(commonTo(spans, tomorrow), 0, kNever)) / 60;
    };
    return {hoursIn(today), hoursIn(commonTo(today, nights()))};
}

double overtimeHoursOn(const DayResult& day)
{
    return day.cost.minutes.overtime / 60;
}

double cancellationsOn(const DayResult& day)
{
    return day.cost.changes.cancelled;
}

template <typename Of>
double dailyMean(std::span<const DayResult> days, const Of& of)
{
    double sum = 0;
    for (const DayResult& day : days)
        sum += std::invoke(of, day);
    return days.empty() ? 0 : sum / static_cast<double>(days.size());
}

/// The days that two set-ups both have.
struct PairedDays {
    std::span<const DayResult> before;
    std::span<const DayResult> after;

    template <typename OfBefore, typename OfAfter>
    [[nodiscard]] Moments differences(const OfBefore& ofBefore, const OfAfter& ofAfter) const
    {
        Moments moments = isSeries(before) || isSeries(after) ? Moments::ofSeries() : Moments();
        for (std::size_t day = 0; day < before.size(); ++day)
            moments.add(ofAfter(after[day]) - ofBefore(before[day]));
        return moments;
    }

    template <typename Of>
    [[nodiscard]] PairedChange overDays(double days, const Of& of) const
    {
        const Moments moments = differences(of, of);
        return {days * moments.mean(), days * moments.ci95()};
    }

    /// By the delta method, since the two need not start the same emergencies on a day.
    template <typename Sum>
    [[nodiscard]] PairedChange perEmergency(Sum DayResult::*sum) const
    {
        const auto ratioOf = [&](std::span<const DayResult> days) {
            const double count = dailyMean(days, &DayResult::emergencies);
            return count > 0 ? dailyMean(days, sum) / count : std::nan("");
        };
        const auto residualIn = [&](std::span<const DayResult> days) {
            return [sum, ratio = ratioOf(days), count = dailyMean(days, &DayResult::emergencies)](
                       const DayResult& day) { return (day.*sum - ratio * day.emergencies) / count; };
        };
        const double change = ratioOf(after) - ratioOf(before);
        return {change, std::isnan(change) ? kNever : differences(residualIn(before), residualIn(after)).ci95()};
    }
};

Yearly yearOfDays(const Study& study, std::span<const DayResult> days, const YearTerms& terms)
{
    const StaffedHours hours = staffedHoursOf(study);
    Yearly year{.staffedHours = terms.days * hours.all,
                .overtimeHours = terms.days * dailyMean(days, overtimeHoursOn),
                .cancellations = terms.days * dailyMean(days, cancellationsOn),
                .emergencies = terms.days * dailyMean(days, &DayResult::emergencies)};
    year.missedTargets = year.emergencies - terms.days * dailyMean(days, &DayResult::inTarget);
    if (const std::optional<Money>& money = terms.money) {
        const double aDay = (hours.all - hours.atNight) * money->staffedHour +
                            hours.atNight * money->nightHour.value_or(money->staffedHour);
        year.cash = {terms.days * aDay, year.overtimeHours * money->overtimeHour,
                     year.cancellations * money->cancellation};
    }
    return year;
}

} // namespace

StaffedHours staffedHoursOf(const Study& study)
{
    const int days = cycleLength(study);
    std::map<std::pair<int, int>, int> counts;
    for (int number = 1; number <= days; ++number)
        ++counts[{weekdayOn(study, number), weekdayOn(study, number + 1)}];
    StaffedHours sum;
    for (const auto& [weekdays, count] : counts) {
        for (const Room& room : study.rooms) {
            const StaffedHours hours = hoursOfRoom(study, room, weekdays.first, weekdays.second);
            sum.all += count * hours.all;
            sum.atNight += count * hours.atNight;
        }
    }
    return {sum.all / days, sum.atNight / days};
}

double daysAYear(const Study& study)
{
    if (study.money && study.money->daysAYear)
        return *study.money->daysAYear;
    const std::vector<std::string> dates = datesOf(study);
    if (dates.empty())
        return study.carryOver || differsByWeekday(study) ? kWholeYear : kWorkingYear;
    const double span = daysSinceEpoch(dates.back()).value_or(0) - daysSinceEpoch(dates.front()).value_or(0) + 1;
    const int count = static_cast<int>(dates.size());
    int atWeekends = 0;
    for (int number = 1; number <= count; ++number)
        atWeekends += weekdayOn(study, number) >= 5 ? 1 : 0;
    if (span < 7)
        return study.carryOver || atWeekends > 0 ? kWholeYear : kWorkingYear;
    // A list from a Monday to a Friday stands for the weekend after it too, unless it has work at weekends.
    return std::max(1.0, std::round(kWholeYear * count / (atWeekends > 0 ? span : 7 * std::ceil(span / 7))));
}

YearTerms termsOf(const Study& study)
{
    return {daysAYear(study), study.money};
}

Yearly yearlyOf(const Study& study, const Tally& tally, const YearTerms& terms)
{
    return yearOfDays(study, tally.days, terms);
}

bool PairedChange::isBeyondNoise() const
{
    return std::abs(value) > std::max(ci95, kTolerance);
}

YearlyChange yearlyChange(const Comparison& before, const Comparison& after, const YearTerms& terms, std::size_t tally)
{
    const std::span<const DayResult> first = before.tallies.at(tally).days;
    const std::span<const DayResult> second = after.tallies.at(tally).days;
    const std::size_t count = std::min(first.size(), second.size());
    const PairedDays days{first.first(count), second.first(count)};
    YearlyChange change{.terms = terms,
                        .before = yearOfDays(before.study, days.before, terms),
                        .after = yearOfDays(after.study, days.after, terms),
                        .overtimeHours = days.overDays(terms.days, overtimeHoursOn),
                        .cancellations = days.overDays(terms.days, cancellationsOn),
                        .inTarget = days.perEmergency(&DayResult::inTarget),
                        .wait = days.perEmergency(&DayResult::waited)};
    if (terms.money) {
        const Money& money = *terms.money;
        const auto cashOn = [&](const DayResult& day) {
            return overtimeHoursOn(day) * money.overtimeHour + cancellationsOn(day) * money.cancellation;
        };
        change.cash = {change.after.outlay() - change.before.outlay(), days.overDays(terms.days, cashOn).ci95};
    }
    return change;
}

} // namespace opday
