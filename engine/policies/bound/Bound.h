#pragma once

#include "engine/policies/Outcome.h"

#include <stop_token>

namespace opday
{

/// The cheapest schedule when the whole day is known. On a day too large to finish, the outcome has `lowerBound` set.
/// Throws Cancelled.
Outcome solveWithHindsight(const Theatre& theatre, const Day& day, const std::stop_token& stop = {});

} // namespace opday
