#pragma once

#include "engine/policies/Policy.h"

#include <memory>

namespace opday
{

/// How many futures SO draws for a decision.
constexpr int kFutures = 400;

/// SO, as the window and the command line use it. The theatre must outlive it.
std::unique_ptr<Policy> makeLookAhead(const Theatre& theatre);

} // namespace opday
