#pragma once

#include "engine/policies/bound/KnownDay.h"

namespace opday::hindsight
{

/// Replaces allowed lineups by the cheapest ones. Returns false, and leaves them alone, if the budget is too small.
[[nodiscard]] bool solveExactly(const KnownDay& day, Lineups& lineups, Budget budget);

} // namespace opday::hindsight
