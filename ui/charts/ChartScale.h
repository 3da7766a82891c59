#pragma once

#include "ui/charts/ChartSpec.h"

namespace opday
{

/// The range and ticks of one axis.
struct ChartScale {
    double low = 0;
    double high = 1;
    double step = 1; ///< Ticks are at its multiples.
    ChartAxis::Format format = ChartAxis::Format::Number;

    /// Covers `low` to `high` in about `parts` round steps.
    static ChartScale covering(double low, double high, int parts, ChartAxis::Format format);

    [[nodiscard]] std::vector<double> ticks() const;
    /// With the decimals that the ticks need, and `moreDecimals`.
    [[nodiscard]] QString text(double value, int moreDecimals = 0) const;
    /// 0 at `low` and 1 at `high`.
    [[nodiscard]] double fraction(double value) const { return (value - low) / (high - low); }
};

} // namespace opday
