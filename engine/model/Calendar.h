#pragma once

#include "engine/model/Study.h"
#include "engine/model/TimeSpans.h"

#include <functional>

// Which plan and which weekday a numbered day has. Day 1 is the study's first date, and after the last date they come
// round again. Dates that the study does not have are not played. Without dates, day 1 is a Monday.
namespace opday
{

/// Days since 1 January 1970, if the text is a real date as YYYY-MM-DD.
std::optional<int> daysSinceEpoch(const std::string& date);

/// All of the study's dates in order; none if its plan is for any day.
std::vector<std::string> datesOf(const Study& study);
/// Whether a room's hours depend on the day of the week.
bool differsByWeekday(const Study& study);

/// After how many days plan and weekday repeat.
int cycleLength(const Study& study);
/// From 0. The days before day 1 have one too.
int placeInCycle(const Study& study, int number);
/// The first day that has Study::electives as its plan.
int ownDayNumber(const Study& study);
/// From 0 for Monday.
int weekdayOn(const Study& study, int number);

/// Makes another of its dates the study's own. The recorded day, the live day and the lesson belong to the date that it
/// had, and are dropped.
void showDate(Study& study, const std::string& date);
/// The study as that day plays it. A plan without dates loses the lists of the rooms that have no hours for them on
/// that weekday, so the result is not for saving.
Study studyOn(Study study, int number);
/// The electives that studyOn() has.
std::vector<Elective> electivesOn(const Study& study, int number);

/// Applies an edit to the electives of each of Study::otherDays.
void editOtherDays(Study& study, const std::function<void(std::vector<Elective>&)>& edit);

/// When an emergency of the class may start, on the days that reach into the time from `from` to `to`.
TimeSpans startingHours(const UrgencyClass& urgency, double from, double to);

/// When a room has staff on a weekday, for all cases or for any. Night duty ends at kNever.
TimeSpans listHoursOn(const Room& room, int weekday);
TimeSpans staffedHoursOn(const Room& room, int weekday);

} // namespace opday
