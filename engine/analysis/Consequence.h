#pragma once

#include "engine/policies/Player.h"

namespace opday
{

/// What an option of a decision does to the rest of the list, if every case takes its mean time. For
/// a start now, that is what a Snapshot projects straight afterwards.
struct Consequence {
    int room = -1;
    double start = 0;    ///< Of the emergency.
    double finish = 0;   ///< Of the room's day, with the emergency.
    int madeLater = 0;   ///< The electives that it makes late, or later.
    double delay = 0;    ///< The minutes of lateness that it adds to those.
    double overtime = 0; ///< The minutes that it adds.
    int overruns = 0;    ///< The further electives that would then be past the limit for cancelling.
    double chance = 1;   ///< That it is this room. Below 1 only from likelyRooms().
};

/// The option must name a room: it is a start, or a wait for one of MTC's slots.
Consequence consequenceOf(const Theatre& theatre, const State& state, const Option& option);

/// The rooms that take the head of the queue if it is held now, likeliest first. The policy itself plays imagined
/// futures of the state, so nothing hidden is given away. For a look-ahead that is slow. Throws Cancelled.
std::vector<Consequence> likelyRooms(const Theatre& theatre, PolicyKind policy, const State& state,
                                     const std::stop_token& stop = {});

} // namespace opday
