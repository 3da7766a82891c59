#pragma once

#include "engine/policies/Policy.h"
#include "engine/simulation/Projection.h"

namespace opday
{

/// What MTC needs to know of an emergency. A live day has another such type, for emergencies with their own rooms.
struct Candidate {
    double due;
    double mean;
    bool neverHold;

    [[nodiscard]] static bool mayStart(const Theatre& theatre, int room, double time)
    {
        return theatre.rooms()[room].takesEmergencies && time <= theatre.rooms()[room].closes + kTolerance;
    }
};

/// What the emergency adds to the cost if it starts in the room at `start`, ahead of position `first`.
inline double slotPrice(const Theatre& theatre, int room, int first, double start, const Candidate& emergency)
{
    const double end = start + emergency.mean;
    return theatre.emergencyWeight() * std::max(0.0, start - emergency.due) +
           project(theatre, room, first, end + theatre.rooms()[room].turnover, end).cost -
           project(theatre, room, first, start, start).cost;
}

/// The MTC rule for one emergency. `endOfRunning(room)` says when a running case is taken to end.
template <typename AnyCandidate, typename EndOfRunning>
int cheapestSlot(const Theatre& theatre, const State& state, const AnyCandidate& emergency,
                 const EndOfRunning& endOfRunning, std::vector<Option>* options = nullptr)
{
    int best = kWait;
    double cheapestNow = kNever;
    double cheapestLater = kNever;

    const auto priceLater = [&](int room, int first, double start) {
        if (emergency.neverHold || !emergency.mayStart(theatre, room, start))
            return;
        const double price = slotPrice(theatre, room, first, start, emergency);
        cheapestLater = std::min(cheapestLater, price);
        if (options)
            options->push_back({.action = kWait, .figure = price, .laterRoom = room, .laterStart = start});
    };

    for (int room = 0; room < theatre.roomCount(); ++room) {
        if (!emergency.mayStart(theatre, room, state.now))
            continue;
        const int next = state.rooms[room].nextElective;
        if (state.rooms[room].phase != RoomState::Phase::Free) {
            priceLater(room, next, nextFree(theatre, state, room, endOfRunning));
            continue;
        }
        const double price = slotPrice(theatre, room, next, state.now, emergency);
        if (options)
            options->push_back({.action = room, .figure = price});
        if (price < cheapestNow - kTolerance) {
            best = room;
            cheapestNow = price;
        }
        if (const Theatre::Room& rules = theatre.rooms()[room]; next < rules.endElective) {
            const Theatre::Elective& elective = theatre.electives()[next];
            priceLater(room, next + 1, std::max(state.now, elective.start) + elective.duration.mean() + rules.turnover);
        }
    }
    return cheapestNow <= cheapestLater + kTolerance ? best : kWait;
}

/// The MTC rule for the head of the queue.
template <typename EndOfRunning>
int chooseByMarginalCost(const Theatre& theatre, const State& state, const EndOfRunning& endOfRunning,
                         std::vector<Option>* options = nullptr)
{
    const WaitingEmergency& head = state.queue.front();
    return cheapestSlot(theatre, state, Candidate{head.due, theatre.emergencyDuration().mean(), head.neverHold},
                        endOfRunning, options);
}

/// MTC on the real day, where a running case is taken to last its mean given the time that it has lasted.
class MarginalCost final : public Policy
{
public:
    explicit MarginalCost(const Theatre& theatre) : m_theatre(theatre) {}

    int decide(const State& state, std::vector<Option>* options) override;

private:
    const Theatre& m_theatre;
};

} // namespace opday
