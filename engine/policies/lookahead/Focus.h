#pragma once

#include "engine/simulation/State.h"

#include <span>
#include <vector>

// The work of a look-ahead is actions × decisions in a future × rooms, and all three grow with the theatre. In a large
// one, a choice is felt by a few rooms and the next few emergencies, so it looks only at those.
namespace opday
{

/// Up to this many rooms, nothing is left out.
constexpr int kMostRoomsInFull = 12;

inline bool needsFocus(const Theatre& theatre)
{
    return theatre.roomCount() > kMostRoomsInFull;
}

/// The futures that decide have no arrival after this. The more rooms there are to take them, the fewer it lets in.
/// It is kNever when most rooms are closed, or soon will be.
double arrivalsInFocusUntil(const Theatre& theatre, double now);

/// Of these available rooms, the few that the head of the queue would disturb least, even if it ran long.
std::vector<int> roomsInFocus(const Theatre& theatre, const State& state, std::span<const int> rooms);

} // namespace opday
