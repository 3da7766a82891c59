#pragma once

#include "engine/io/lists/Layout.h"

// What the unread columns add to the times that are read.
namespace opday
{

/// Whether most cells are like 08:00-09:30.
bool holdsTimeRanges(const QStringList& cells);
/// Whether most cells are AM or PM.
bool holdsHalves(const QStringList& cells);
/// Whether the cells are dates, and none has a time of day.
bool holdsOnlyDates(const QStringList& cells);

/// Sets Layout::parts for the layout's columns.
void findTimeParts(const Sheet& sheet, Layout& layout);

/// A room is taken from the patient's entry to their exit. Where unread times enclose a start and an end that are not
/// known to be those, they become the rivals.
void rivalEnclosedTimes(const Sheet& sheet, Layout& layout, TableKind kind);

} // namespace opday
