#pragma once

#include "engine/analysis/staffing/Staffing.h"
#include "ui/charts/ChartSpec.h"

namespace opday
{

/// Yearly cost against emergencies within target. Today's set-up and the option `chosen` are named in it.
ChartSpec staffingChart(const Staffing& staffing, std::size_t chosen);

/// Emergencies within target in each urgency class, before and after a change.
ChartSpec beforeAndAfterChart(const Comparison& before, const Comparison& after, std::size_t tally);

} // namespace opday
