#pragma once

#include "engine/model/Study.h"

#include <QStringList>

// Dates, weekdays and a room's staffed hours in words.
namespace opday
{

/// "Mon", from 0.
QString shortWeekdayText(int weekday);
/// "Mon–Fri" or "Mon, Wed, Sat".
QString weekdayRangeText(Weekdays weekdays);
/// "Mon 3 Jan 2022", for YYYY-MM-DD.
QString planDateText(const std::string& date);

/// Whether there is more to its hours than opening and closing.
bool hasOwnTimetable(const Room& room);
/// What more there is, a phrase for each period: "Mon–Fri", "16:00–20:00 Sat, emergencies only".
QStringList staffedHoursPhrases(const Room& room);

/// As addDatesWithoutList(). Returns a sentence on the dates and one on the rooms, where there is something to say.
QStringList addEmptyDays(Study& study);

} // namespace opday
