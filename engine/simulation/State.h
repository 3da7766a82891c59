#pragma once

#include "engine/model/Theatre.h"
#include "engine/simulation/Cost.h"

#include <cstdint>
#include <vector>

namespace opday
{

/// An action is the index of an available room, or this.
constexpr int kWait = -1;

/// Never-hold emergencies go first in either order.
enum class QueueOrder : std::uint8_t { ByDueTime, ByArrival };

struct RoomState {
    enum class Phase : std::uint8_t { NotOpen, Free, Running, Turnover };

    Phase phase = Phase::NotOpen;
    int nextElective = 0;       ///< Position in Theatre::electives() of the first that has not started.
    int caseNumber = -1;        ///< Running, Turnover: the case.
    double startedAt = 0;       ///< Running: its start.
    double readyAt = 0;         ///< NotOpen, Turnover: when the room becomes free, if turnover takes its mean.
    double lastEnd = -kNever;   ///< Of the last finished case.
    int urgency = -1;           ///< Running an emergency: its Emergency::urgency.
    bool awaitsFirst = false;   ///< Its first elective is not ready, and nobody knows when it will be.
    int surgeon = -1;           ///< Running an elective: the surgeon whom it keeps busy.
    bool awaitsSurgeon = false; ///< Free: its next elective could start, but for that.
    bool operator==(const RoomState&) const = default;
};

struct WaitingEmergency : Emergency {
    int caseNumber = -1;
    bool operator==(const WaitingEmergency&) const = default;
};

/// All that is known at an instant of a day. With the Theatre, it is all that a policy receives.
struct State {
    double now = -kNever;
    std::vector<RoomState> rooms;
    std::vector<WaitingEmergency> queue; ///< Head first.
    int arrivals = 0;                    ///< Emergencies so far.
    int decisions = 0;                   ///< Taken so far.
    Cost cost; ///< Lateness of the cases that have started, overtime of those that have ended.
    // Where emergencies differ, the queue is gone through in order at each epoch.
    std::vector<WaitingEmergency> passedOver; ///< Taken off the head of the queue until the next epoch.
    std::vector<int> heldGroups;              ///< The Theatre::Kind::group of each that has been held at this epoch.
    bool operator==(const State&) const = default;
};

/// Before anything has happened.
State stateAtDawn(const Theatre& theatre);

/// Whether the head of the queue, or if there is none an emergency of no class, may start in the room now.
inline bool isAvailable(const Theatre& theatre, const State& state, int room)
{
    return state.rooms[room].phase == RoomState::Phase::Free &&
           theatre.kind(state.queue.empty() ? -1 : state.queue.front().urgency).mayStart(room, state.now);
}

/// Whether the emergency must wait because one like it, ahead of it, has been held at this epoch.
bool isBehindHeld(const Theatre& theatre, const State& state, const Emergency& emergency);

/// Whether another decision epoch is certain to come.
bool hasLaterEpoch(const Theatre& theatre, const State& state);

/// Whether the head of the queue may be left waiting: it is not never-hold, and a later epoch is certain.
bool mayWait(const Theatre& theatre, const State& state);

/// The available rooms in the study's order, then kWait if mayWait().
std::vector<int> allowedActions(const Theatre& theatre, const State& state);

/// What was known beforehand of the duration of the room's running case.
inline const Lognormal& runningDuration(const Theatre& theatre, const RoomState& room)
{
    return theatre.isElective(room.caseNumber) ? theatre.durationOf(room.caseNumber)
                                               : theatre.kind(room.urgency).duration;
}

/// The room in which the surgeon is operating, or -1.
int roomOfSurgeon(const State& state, int surgeon);

/// When the room's running case is expected to end, given how long it has lasted.
double expectedEnd(const Theatre& theatre, const State& state, int room);

/// When the room is next free. `endOfRunning(room)` says when a running case is taken to end.
template <typename EndOfRunning>
double nextFree(const Theatre& theatre, const State& state, int room, const EndOfRunning& endOfRunning)
{
    const RoomState& current = state.rooms[room];
    if (current.phase == RoomState::Phase::Running)
        return endOfRunning(room) + theatre.rooms()[room].turnover;
    if (current.phase == RoomState::Phase::Turnover && theatre.unevenTurnover(room))
        return current.lastEnd + theatre.unevenTurnover(room)->meanGiven(state.now - current.lastEnd);
    return current.phase == RoomState::Phase::Free ? state.now : current.readyAt;
}

} // namespace opday
