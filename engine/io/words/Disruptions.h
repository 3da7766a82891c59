#pragma once

#include "engine/analysis/Snapshot.h"

#include <QString>

// Where the list does not run as planned: a cancellation, a move, or a room that waits for its surgeon.
namespace opday
{

bool isDisruption(const Event& event);

/// "Case cancelled", "Case moved" or "Waits for its surgeon"
QString disruptionName(const Event& event);

/// One sentence on what happened and why, from what was known at that instant.
QString explainDisruption(const DayRun& run, const Event& event);

/// "2 cancelled, 1 moved". Empty if there is neither.
QString changesText(const ListChanges& changes);

} // namespace opday
