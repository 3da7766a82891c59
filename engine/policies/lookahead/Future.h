#pragma once

#include "engine/model/Day.h"
#include "engine/simulation/State.h"

namespace opday
{

/// Fills `future` with one way in which the day could go on from `state`: running cases given how long they have
/// lasted, every case still to come, and further arrivals. Entries for what is already over have no meaning.
void drawFuture(const Theatre& theatre, const State& state, RandomStream random, Day& future);

} // namespace opday
