#include "engine/simulation/State.h"

#include <algorithm>

namespace opday
{

State stateAtDawn(const Theatre& theatre)
{
    State state;
    state.rooms.reserve(theatre.rooms().size());
    for (const Theatre::Room& room : theatre.rooms()) {
        state.rooms.push_back({.nextElective = room.firstElective,
                               .readyAt = room.opens,
                               .awaitsFirst = theatre.firstDelay() && room.firstElective < room.endElective});
    }
    return state;
}

bool isBehindHeld(const Theatre& theatre, const State& state, const Emergency& emergency)
{
    return !emergency.neverHold && std::ranges::count(state.heldGroups, theatre.kind(emergency.urgency).group) > 0;
}

bool hasLaterEpoch(const Theatre& theatre, const State& state)
{
    for (int room = 0; room < theatre.roomCount(); ++room) {
        const RoomState& current = state.rooms[room];
        if (current.phase != RoomState::Phase::Free || current.nextElective < theatre.rooms()[room].endElective)
            return true;
    }
    if (theatre.hasTimetable() && theatre.nextOpening(state.now) != kNever)
        return true;
    const auto isNotDue = [&](const WaitingEmergency& waiting) { return waiting.due > state.now + kTolerance; };
    return std::ranges::any_of(state.queue, isNotDue) || std::ranges::any_of(state.passedOver, isNotDue);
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

int roomOfSurgeon(const State& state, int surgeon)
{
    const auto room = surgeon < 0 ? state.rooms.end() : std::ranges::find(state.rooms, surgeon, &RoomState::surgeon);
    return room == state.rooms.end() ? -1 : static_cast<int>(room - state.rooms.begin());
}

double expectedEnd(const Theatre& theatre, const State& state, int room)
{
    const RoomState& current = state.rooms[room];
    const double elapsed = state.now - current.startedAt;
    return current.startedAt + (theatre.isElective(current.caseNumber)
                                    ? theatre.durationOf(current.caseNumber).meanGiven(elapsed)
                                    : theatre.kind(current.urgency).meanGiven(elapsed));
}

} // namespace opday
