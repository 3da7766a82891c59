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
    const auto endOfRunning = [&](int room) { return expectedEnd(theatre, state, room); };
    return hasHoursToSpare(theatre, state) &&
           cheapestSlot(theatre, state, headAsCandidate(theatre, state, aim), endOfRunning) == kWait;
}

} // namespace opday
