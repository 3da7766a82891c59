#include "engine/model/Calendar.h"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace opday
{
namespace
{

constexpr int kWeek = 7;

int wrapped(int value, int length)
{
    return (value % length + length) % length;
}

/// Null where that day has the study's own plan.
const DatedPlan* otherPlanOn(const Study& study, int number)
{
    if (study.otherDays.empty())
        return nullptr;
    const int place = placeInCycle(study, number);
    const int own = ownDayNumber(study) - 1;
    return place == own ? nullptr : &study.otherDays[place < own ? place : place - 1];
}

TimeSpans hoursOn(const Room& room, int weekday, bool forLists)
{
    TimeSpans spans;
    const auto add = [&](double from, double to, Weekdays weekdays, bool emergenciesOnly) {
        if ((weekdays >> weekday & 1U) != 0 && !(forLists && emergenciesOnly))
            spans.push_back({from, to});
    };
    add(room.opens, room.closes.value_or(kNever), room.closes || forLists ? room.weekdays : kEveryWeekday,
        room.emergenciesOnly);
    for (const StaffedPeriod& period : room.periods)
        add(period.from, period.to, period.weekdays, period.emergenciesOnly);
    return merged(std::move(spans));
}

} // namespace

std::optional<int> daysSinceEpoch(const std::string& date)
{
    constexpr std::string_view shape = "0000-00-00";
    const auto fits = [](char letter, char wanted) {
        return wanted == '-' ? letter == '-' : letter >= '0' && letter <= '9';
    };
    if (!std::ranges::equal(date, shape, fits))
        return std::nullopt;
    const std::chrono::year_month_day parsed =
        std::chrono::year(std::stoi(date)) / std::stoi(date.substr(5, 2)) / std::stoi(date.substr(8));
    if (!parsed.ok())
        return std::nullopt;
    return static_cast<int>(std::chrono::sys_days(parsed).time_since_epoch().count());
}

std::vector<std::string> datesOf(const Study& study)
{
    std::vector<std::string> dates;
    if (study.date.empty())
        return dates;
    dates.reserve(study.otherDays.size() + 1);
    for (const DatedPlan& plan : study.otherDays)
        dates.push_back(plan.date);
    dates.insert(dates.begin() + ownDayNumber(study) - 1, study.date);
    return dates;
}

bool differsByWeekday(const Study& study)
{
    const auto differs = [](const auto& hours) { return hours.weekdays != kEveryWeekday; };
    return std::ranges::any_of(
        study.rooms, [&](const Room& room) { return differs(room) || std::ranges::any_of(room.periods, differs); });
}

int cycleLength(const Study& study)
{
    if (!study.date.empty())
        return static_cast<int>(study.otherDays.size()) + 1;
    return differsByWeekday(study) ? kWeek : 1;
}

int placeInCycle(const Study& study, int number)
{
    return wrapped(number - 1, cycleLength(study));
}

int ownDayNumber(const Study& study)
{
    const auto later = std::ranges::lower_bound(study.otherDays, study.date, {}, &DatedPlan::date);
    return static_cast<int>(later - study.otherDays.begin()) + 1;
}

int weekdayOn(const Study& study, int number)
{
    constexpr int thursday = 3; // 1 January 1970
    const DatedPlan* other = otherPlanOn(study, number);
    const std::optional<int> days = daysSinceEpoch(other ? other->date : study.date);
    return wrapped(days ? *days + thursday : number - 1, kWeek);
}

void showDate(Study& study, const std::string& date)
{
    const auto wanted = std::ranges::find(study.otherDays, date, &DatedPlan::date);
    if (wanted == study.otherDays.end())
        return;
    std::vector<Elective> electives = wanted->electives();
    wanted->setElectives(std::move(study.electives));
    study.electives = std::move(electives);
    std::swap(wanted->date, study.date);
    std::ranges::sort(study.otherDays, {}, &DatedPlan::date);
    study.recorded.reset();
    study.live.reset();
    study.lesson.reset();
}

Study studyOn(Study study, int number)
{
    if (const DatedPlan* other = otherPlanOn(study, number))
        showDate(study, std::string(other->date));
    else if (study.date.empty() && differsByWeekday(study))
        study.electives = electivesOn(study, number);
    return study;
}

std::vector<Elective> electivesOn(const Study& study, int number)
{
    if (const DatedPlan* other = otherPlanOn(study, number))
        return other->electives();
    std::vector<Elective> electives = study.electives;
    if (study.date.empty() && differsByWeekday(study)) {
        const int weekday = weekdayOn(study, number);
        std::erase_if(electives, [&](const Elective& elective) {
            return listHoursOn(study.rooms[elective.room], weekday).empty();
        });
    }
    return electives;
}

void editOtherDays(Study& study, const std::function<void(std::vector<Elective>&)>& edit)
{
    for (DatedPlan& plan : study.otherDays) {
        std::vector<Elective> electives = plan.electives();
        edit(electives);
        if (electives != plan.electives())
            plan.setElectives(std::move(electives));
    }
}

TimeSpans startingHours(const UrgencyClass& urgency, double from, double to)
{
    if (!urgency.hours)
        return {{-kNever, kNever}};
    const ClockHours& hours = *urgency.hours;
    TimeSpans spans;
    for (int day = static_cast<int>(std::floor(from / kMidnight)) - 1; day * kMidnight < to; ++day)
        spans.push_back({day * kMidnight + hours.from, (hours.to < hours.from ? day + 1 : day) * kMidnight + hours.to});
    return merged(std::move(spans));
}

TimeSpans listHoursOn(const Room& room, int weekday)
{
    return hoursOn(room, weekday, true);
}

TimeSpans staffedHoursOn(const Room& room, int weekday)
{
    return hoursOn(room, weekday, false);
}

} // namespace opday
