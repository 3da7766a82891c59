#pragma once

#include "engine/simulation/State.h"

#include <optional>

namespace opday
{

/// The next elective of one room starts in another.
struct ElectiveMove {
    int from = -1;
    int to = -1;
    double saving = 0; ///< In the two rooms' projected cost, before the cost of the move.
    bool operator==(const ElectiveMove&) const = default;
};

/// Of the moves that the theatre's rule allows now, the one that saves most, if that is more than it costs. The
/// projection foresees cancellations and the wait for surgeons. Ties go to the rooms listed first.
std::optional<ElectiveMove> bestMove(const Theatre& theatre, const State& state);

} // namespace opday
