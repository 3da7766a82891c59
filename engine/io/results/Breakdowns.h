#pragma once

#include "engine/analysis/compare/Tally.h"

#include <QStringList>

// A against B by weekday, room and specialty, as the screen, the report and the command line show it. A cell reads
// "A → B", or has one value if both are the same tally.
namespace opday
{

struct Breakdown {
    QString title;
    std::vector<QStringList> rows; ///< The first is the header. None if there is nothing to show.
};

/// Each weekday, and then the whole period. `study` is A's.
Breakdown weekdayBreakdown(const Study& study, const Tally& a, const Tally& b);

/// That one, and the electives done, cancelled and moved by room and by specialty: those that the study gives rise to.
std::vector<Breakdown> breakdownsOf(const Study& study, const Tally& a, const Tally& b);

} // namespace opday
