#pragma once

#include "engine/io/results/Patients.h"
#include "engine/simulation/Cost.h"

#include <QRectF>
#include <QString>

#include <optional>

class QPainter;

namespace opday
{

struct Theme;

/// How a day's patients fared, its overtime and its cost, as they stand above a Gantt chart.
struct CostSummary {
    /// `other` is policy A's summary at the same instant, when this is B's.
    static CostSummary of(const DayRun& run, const Snapshot& snapshot, const CostSummary* other = nullptr);

    Cost cost;
    bool isFinal = true;              ///< Otherwise it is the cost so far.
    std::optional<double> baseline;   ///< Policy A's total, when this is B's.
    std::optional<double> lowerBound; ///< See Outcome.
    DayEmergencies emergencies;
    int baselineInTarget = 0; ///< Policy A's emergencies within target, when this is B's.
    int electives = 0;
    int lateElectives = 0;
    bool mayCancel = false;
    bool mayMove = false;

    static constexpr double height = 34;
    /// The figures in a sentence, for tooltips and screen readers.
    [[nodiscard]] QString description() const;
};

/// Aligned right. It shrinks to fit the width.
void paintCostSummary(QPainter& painter, const QRectF& rect, const CostSummary& summary, const Theme& theme,
                      double unit);

} // namespace opday
