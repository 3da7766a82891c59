#include "engine/policies/FirstFreeRoom.h"

#include "engine/simulation/Projection.h"

namespace opday
{

int FirstFreeRoom::decide(const State& state, std::vector<Option>* options)
{
    int best = kWait;
    double bestFinish = kNever;
    for (int room = 0; room < m_theatre.roomCount(); ++room) {
        if (!isAvailable(m_theatre, state, room))
            continue;
        const double finish = project(m_theatre, room, state.rooms[room].nextElective, state.now, state.now).finish;
        if (options)
            options->push_back({.action = room, .figure = finish});
        if (finish < bestFinish - kTolerance) {
            best = room;
            bestFinish = finish;
        }
    }

    const WaitingEmergency& head = state.queue.front();
    if (m_timing == Timing::AtOnce || head.neverHold || head.due <= state.now + kTolerance)
        return best;
    if (options)
        options->push_back({.action = kWait, .figure = head.due});
    return kWait;
}

} // namespace opday
