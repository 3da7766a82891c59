#pragma once

#include "engine/policies/lookahead/Aim.h"

#include <memory>

namespace opday
{

/// How many futures SO draws for a decision.
constexpr int kFutures = 400;
/// The same in a large theatre, and where the theatre's rules need Simulation itself to play them.
constexpr int kSimulatedFutures = 144;

/// SO, as the window and the command line use it. The theatre must outlive it.
std::unique_ptr<Policy> makeLookAhead(const Theatre& theatre);

/// The same, or `safe`.
std::unique_ptr<Policy> makeLookAheadFor(const Theatre& theatre, Aim aim);

} // namespace opday
