#pragma once

#include "engine/analysis/Snapshot.h"

#include <QString>

// A day in plain words. All of it is plain text, and none of it tells what has not happened yet.
namespace opday
{

/// "E3 starts in OR 4, 12 min late"
QString describeEvent(const DaySetup& setup, const Event& event);

/// An elective as planned, over several lines.
QString describeBooking(const Elective& elective, const ClockChange& clock = {});

/// A case's numbers, one to a line.
QString describeCase(const DaySetup& setup, const Snapshot& snapshot, int caseNumber, const ClockChange& clock = {});

QString describeRoom(const Study& study, int index);

/// "Waiting: E3 (due 11:40), E4 (5 min late)"
QString describeQueue(const DaySetup& setup, const Snapshot& snapshot);
/// What a finished day inherited, and what it hands on, in two lines. Empty if it stands alone.
QString describeHandover(const DaySetup& setup, const Snapshot& snapshot);

/// "E3, due 11:40"
QString describeHead(const DaySetup& setup, const Decision& decision);

/// The question to a person who decides, with what is known of the head's class.
QString describeChoice(const DaySetup& setup, const Decision& decision);

} // namespace opday
