#pragma once

#include "engine/analysis/Snapshot.h"
#include "engine/io/tables/Table.h"

namespace opday
{

/// "schedule", "events", "costs" and "about", in that order, for finished runs of one day under policies. Their names
/// and columns are never translated; docs/exports.md describes them.
std::vector<Table> dayTables(std::span<const DayRun> runs);

/// The minutes for which a free room has waited for this elective's surgeon.
double surgeonWaitOf(const Snapshot& snapshot, int caseNumber);

} // namespace opday
