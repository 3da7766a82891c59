#pragma once

#include "engine/policies/bound/KnownDay.h"

namespace opday::hindsight
{

/// Moves one emergency at a time to its cheapest allowed place, until no move pays or the budget is spent.
void improveByReinsertion(const KnownDay& day, Lineups& lineups, Budget budget);

} // namespace opday::hindsight
