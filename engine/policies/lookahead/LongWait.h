#pragma once

#include "engine/policies/lookahead/Aim.h"

// An emergency that may wait for hours is decided on again whenever a room comes free. Under a hospital's rules the
// futures are few and differ widely, so one of those many races would send it to a dear room by chance.
namespace opday
{

/// Whether the head of the queue is at least four hours from its due time, in a theatre without plain rooms.
bool hasHoursToSpare(const Theatre& theatre, const State& state);

/// Whether it has, and MTC sees a slot before the usual closing that is cheaper than any room now. It is then held
/// without a race.
bool isKeptForLater(const Theatre& theatre, const State& state, Aim aim);

} // namespace opday
