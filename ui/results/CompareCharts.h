#pragma once

#include "engine/io/results/Setups.h"
#include "ui/charts/ChartSpec.h"

// The charts of a comparison, for the screen, the report and the command line.
namespace opday
{

/// All policies: the mean cost against the share of emergencies within target.
ChartSpec tradeChart(const Comparison& comparison);
/// All policies: the mean cost in its parts, with the interval of the whole.
ChartSpec costChart(const Comparison& comparison);
/// All policies, by class.
ChartSpec waitsChart(const Comparison& comparison);
/// All policies, by class.
ChartSpec inTargetChart(const Comparison& comparison);

// These show A and B.
ChartSpec distributionChart(const Comparison& comparison);
/// Empty with only one policy.
ChartSpec differencesChart(const Comparison& comparison);
ChartSpec overtimeChart(const Comparison& comparison);

struct NamedChart {
    QString key; ///< For programs.
    ChartSpec (*make)(const Comparison&);
};

/// All of the above.
std::vector<NamedChart> comparisonCharts();

// A and B, for a study whose days differ.
ChartSpec weekdayCostChart(const Comparison& comparison);
ChartSpec weekdayTargetsChart(const Comparison& comparison);

/// The first policy's cost under each set-up, how patients fare there, and the staff that it takes.
ChartSpec whatIfChart(const SetupResults& results);

// What the first so many policies save against the very first, over a sweep.
ChartSpec loadSweepChart(std::span<const SetupResult> results, std::size_t policyCount);
ChartSpec costSweepChart(std::span<const SetupResult> results, std::size_t policyCount);

} // namespace opday
