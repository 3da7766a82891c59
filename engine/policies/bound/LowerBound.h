#pragma once

#include "engine/policies/bound/KnownDay.h"

namespace opday::hindsight
{

/// A cost that no allowed schedule of the day goes below, for a day that solveExactly() has given up in `steps`.
/// `lineups` is any allowed schedule; the cheaper it is, the faster the search. Throws Cancelled.
double provenLowerBound(const KnownDay& day, const Lineups& lineups, std::int64_t steps, const std::stop_token& stop);

} // namespace opday::hindsight
