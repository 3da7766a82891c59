#pragma once

#include "engine/analysis/Snapshot.h"

// What a study's live day says has happened. The study must be valid and have one.
namespace opday
{

/// The live day as a recorded day: cancelled cases are gone, and what has ended has its real duration. Its case
/// numbers are those of all results about the live day, and all its times are on the live day's clock.
std::shared_ptr<const DaySetup> liveSetup(const Study& study);

/// From 0 for Monday: that of the real clock's date, or else of the study's, or else Monday.
int liveWeekday(const Study& study);
/// Whether a plan for any day leaves the elective out, since its room has no hours for lists on that weekday.
bool isOffToday(const Study& study, const Elective& elective);
/// The theatre of a live setup's study, or of a variation on it, among the days that really come before and after.
/// `whole` is the setup's.
Theatre liveTheatre(const Study& today, const Study& whole);

/// The facts alone: running cases end at `now`, and electives that have not started stand as planned.
Snapshot liveFacts(const DaySetup& setup);

/// Whether something has run, and every case has ended or been cancelled.
bool isFinished(const Study& study);

/// A finished live day as it happened.
DayRun actualRun(std::shared_ptr<const DaySetup> setup);

const LiveCase* findStarted(const LiveDay& live, const std::string& id);
bool isCancelled(const LiveDay& live, const std::string& id);

} // namespace opday
