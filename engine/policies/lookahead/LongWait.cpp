#include "engine/policies/lookahead/LongWait.h"

#include "engine/policies/lookahead/Future.h"

namespace opday
{

bool hasHoursToSpare(const Theatre& theatre, const State& state)
{
    constexpr double leastMinutes = 240;
    return !theatre.hasPlainRooms() && state.queue.front().due - state.now >= leastMinutes;
}

bool isKeptForLater(const Theatre& theatre, const State& state, Aim aim)
{
    if (!hasHoursToSpare(theatre, state))
        return false;
    // After closing it would take one of the few rooms left, and others would miss their targets. Only a race sees
    // that.
    WaitingCandidate head = headAsCandidate(theatre, state, aim);
    head.latestSlot = std::min(head.latestSlot, theatre.usualClosing());
    const auto endOfRunning = [&](int room) { return expectedEnd(theatre, state, room); };
    return cheapestSlot(theatre, state, head, endOfRunning) == kWait;
}

} // namespace opday
