#pragma once

#include "engine/analysis/compare/Tally.h"

#include <span>

namespace opday
{

/// What B saves against A, from their difference on each day. It is negative where B costs more.
struct Saving {
    Moments perDay;
    Ratio share; ///< Of A's cost.
    int better = 0;
    int equal = 0;
    int worse = 0;

    [[nodiscard]] int days() const { return better + equal + worse; }
    /// Whether the 95 % interval leaves out zero.
    [[nodiscard]] bool isBeyondNoise() const;
};

/// Over the days that both have.
Saving savingOf(std::span<const DayResult> a, std::span<const DayResult> b);

/// Day numbers, from 1. Ties go to the earliest.
struct NotableDays {
    int typical = 1; ///< Nearest to the mean in both A's cost and B's saving, each measured in its own spread.
    int best = 1;    ///< B saves most.
    int worst = 1;   ///< B saves least.
};

NotableDays notableDays(std::span<const DayResult> a, std::span<const DayResult> b);

} // namespace opday
