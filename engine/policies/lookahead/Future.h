#pragma once

#include "engine/model/Day.h"
#include "engine/policies/MarginalCost.h"
#include "engine/policies/lookahead/Aim.h"
#include "engine/simulation/Simulation.h"

#include <span>

namespace opday
{

/// Where days run into each other, a future has the arrivals of this many minutes. Each is played until it has started,
/// however long that takes.
constexpr double kArrivalHorizon = 12 * 60;

/// Fills `future` with one way in which the day could go on from `state`: running cases given how long they have
/// lasted, every case still to come, and further arrivals. Entries for what is already over have no meaning.
void drawFuture(const Theatre& theatre, const State& state, RandomStream random, Day& future);

/// The same, with no arrival after `lastArrival`.
void drawFutureUntil(const Theatre& theatre, const State& state, double lastArrival, RandomStream random, Day& future);

/// As drawFuture(). Where emergencies differ, those that have arrived take their durations from `own`, so that what is
/// known of one of them leaves the rest of the future alone.
void drawFutureApart(const Theatre& theatre, const State& state, RandomStream random, RandomStream own, Day& future);

/// The head of the queue, as MTC sees it under that aim.
WaitingCandidate headAsCandidate(const Theatre& theatre, const State& state, Aim aim);

/// Plays the rest of an imagined day under MTC, which knows when each room will really be free.
void playFuture(const Theatre& theatre, Simulation& simulation, Aim aim);

/// The same, but only until those that are waiting now have started.
void playUntilServed(const Theatre& theatre, Simulation& simulation, Aim aim);

/// A future holds only today's electives. This is what the cases that it runs after midnight would cost tomorrow's,
/// so that nothing is gained by putting a patient off. The events are those since `state`.
double costHandedOn(const Theatre& theatre, const Day& future, const State& state, std::span<const Event> events);

/// The emergencies that start after their due time in these events of a future, by case number.
std::vector<int> missedTargets(const Day& future, std::span<const Event> events);

} // namespace opday
