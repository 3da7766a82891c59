#pragma once

#include "engine/simulation/Schedule.h"

#include <optional>

namespace opday
{

/// A finished day under one policy.
struct Outcome {
    Schedule schedule;
    Cost cost; ///< Of the schedule.
    /// Set only by the bound, on a day too large to solve exactly: no schedule costs less than this, while
    /// `schedule` is merely the best that was found.
    std::optional<double> lowerBound;

    /// The figure that stands for the policy on this day.
    [[nodiscard]] double total() const { return lowerBound.value_or(cost.total()); }
};

} // namespace opday
