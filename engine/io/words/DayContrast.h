#pragma once

#include "engine/analysis/Snapshot.h"

#include <QString>

namespace opday
{

/// What policy B has changed for patients and staff on one day, against A.
struct DayContrast {
    QString headline;    ///< Electives and overtime.
    QString emergencies; ///< Their wait and their targets, after any difference in cancellations.
    bool harms = false;  ///< B meets fewer targets, or cancels more.
};

/// Both snapshots are of the same instant, and nothing later is told.
DayContrast contrastOf(const Day& dayOfA, const Snapshot& a, const Day& dayOfB, const Snapshot& b);

} // namespace opday
