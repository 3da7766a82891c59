#include "engine/simulation/State.h"

#include <algorithm>

namespace opday
{

bool hasLaterEpoch(const Theatre& theatre, const State& state)
{
    for (int room = 0; room < theatre.roomCount(); ++room) {
        const RoomState& current = state.rooms[room];
        if (current.phase != RoomState::Phase::Free || current.nextElective < theatre.rooms()[room].endElective)
            return true;
    }
    return std::ranges::any_of(state.queue,
                               [&](const WaitingEmergency& waiting) { return waiting.due > state.now + kTolerance; });
}

bool mayWait(const Theatre& theatre, const State& state)
{
    return !state.queue.front().neverHold && hasLaterEpoch(theatre, state);
}

std::vector<int> allowedActions(const Theatre& theatre, const State& state)
{
    std::vector<int> actions;
    for (int room = 0; room < theatre.roomCount(); ++room) {
        if (isAvailable(theatre, state, room))
            actions.push_back(room);
    }
    if (mayWait(theatre, state))
        actions.push_back(kWait);
    return actions;
}

double expectedEnd(const Theatre& theatre, const State& state, int room)
{
    const RoomState& current = state.rooms[room];
    return current.startedAt + theatre.durationOf(current.caseNumber).meanGiven(state.now - current.startedAt);
}

} // namespace opday
