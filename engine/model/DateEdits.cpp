// The part of PlanEdits.h that works on the dates of a study.

#include "engine/model/PlanEdits.h"

#include "engine/model/Calendar.h"

#include <algorithm>
#include <chrono>
#include <set>

namespace opday
{
namespace
{

std::string isoDateOf(int sinceEpoch)
{
    const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(sinceEpoch))};
    const auto padded = [](unsigned number, std::size_t length) {
        const std::string digits = std::to_string(number);
        return std::string(length - std::min(length, digits.size()), '0') + digits;
    };
    return padded(static_cast<int>(date.year()), 4) + '-' + padded(static_cast<unsigned>(date.month()), 2) + '-' +
           padded(static_cast<unsigned>(date.day()), 2);
}

/// By room.
std::vector<Weekdays> weekdaysWithList(const Study& study)
{
    std::vector<Weekdays> used(study.rooms.size());
    for (int number = 1; number <= cycleLength(study); ++number) {
        const Weekdays weekday = 1U << weekdayOn(study, number);
        for (const Elective& elective : electivesOn(study, number))
            used[elective.room] |= weekday;
    }
    return used;
}

} // namespace

void editOnDate(Study& study, const std::string& date, const std::function<void(Study&)>& edit)
{
    if (std::ranges::count(study.otherDays, date, &DatedPlan::date) == 0) {
        edit(study);
        return;
    }
    Study shown = study;
    showDate(shown, date);
    edit(shown);
    showDate(shown, study.date);
    shown.recorded = std::move(study.recorded);
    shown.live = std::move(study.live);
    shown.lesson = std::move(study.lesson);
    study = std::move(shown);
}

std::vector<std::string> datesWithoutList(const Study& study)
{
    std::vector<std::string> missing;
    if (study.otherDays.empty())
        return missing;
    std::set<int> days;
    std::set<int> weekdays;
    const auto placeInWeek = [](int day) { return (day % 7 + 7) % 7; };
    for (const std::string& date : datesOf(study)) {
        const int day = daysSinceEpoch(date).value_or(0);
        days.insert(day);
        weekdays.insert(placeInWeek(day));
    }
    // Beyond the limit, it is enough to know that they are too many.
    for (int day = *days.begin();
         (day <= *days.rbegin() || !weekdays.contains(placeInWeek(day))) && std::ssize(missing) < limits::dates;
         ++day) {
        if (!days.contains(day))
            missing.push_back(isoDateOf(day));
    }
    return missing;
}

std::vector<int> addDatesWithoutList(Study& study)
{
    std::vector<int> changed;
    const std::vector<std::string> missing = datesWithoutList(study);
    if (missing.empty())
        return changed;
    const std::vector<Weekdays> used = weekdaysWithList(study);
    for (const std::string& date : missing)
        study.otherDays.emplace_back().date = date;
    std::ranges::sort(study.otherDays, {}, &DatedPlan::date);
    for (int index = 0; index < std::ssize(study.rooms); ++index) {
        Room& room = study.rooms[index];
        if (room.closes && !room.emergenciesOnly && room.weekdays == kEveryWeekday && used[index] != 0 &&
            used[index] != kEveryWeekday) {
            room.weekdays = used[index];
            changed.push_back(index);
        }
    }
    return changed;
}

} // namespace opday
