#pragma once

#include "engine/policies/Outcome.h"

#include <cstdint>
#include <stop_token>

namespace opday
{

/// How many steps the exact search may take on one day. It is a count, so results do not depend on the machine.
constexpr std::int64_t kBoundSteps = 30'000'000;

/// The cheapest schedule when the whole day is known. On a day too large to finish, the outcome has `lowerBound` set.
/// Throws Cancelled.
Outcome solveWithHindsight(const Theatre& theatre, const Day& day, const std::stop_token& stop = {});

/// The same, with another limit than kBoundSteps.
Outcome solveWithHindsightWithin(std::int64_t steps, const Theatre& theatre, const Day& day,
                                 const std::stop_token& stop = {});

} // namespace opday
