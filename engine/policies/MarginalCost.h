#pragma once

#include "engine/policies/Policy.h"
#include "engine/simulation/Projection.h"

namespace opday
{

/// What an emergency of mean length adds to the cost if it starts in the room at `start`, ahead of position `first`.
inline double slotPrice(const Theatre& theatre, int room, int first, double start, double due)
{
    const double end = start + theatre.emergencyDuration().mean();
    return theatre.emergencyWeight() * std::max(0.0, start - due) +
           project(theatre, room, first, end + theatre.rooms()[room].turnover, end).cost -
           project(theatre, room, first, start, start).cost;
}

/// The MTC rule. `endOfRunning(room)` says when a running case is taken to end.
template <typename EndOfRunning>
int chooseByMarginalCost(const Theatre& theatre, const State& state, const EndOfRunning& endOfRunning,
                         std::vector<Option>* options = nullptr)
{
    const WaitingEmergency& head = state.queue.front();
    int best = kWait;
    double cheapestNow = kNever;
    double cheapestLater = kNever;

    const auto priceLater = [&](int room, int first, double start) {
        if (head.neverHold || start > theatre.rooms()[room].closes + kTolerance)
            return;
        const double price = slotPrice(theatre, room, first, start, head.due);
        cheapestLater = std::min(cheapestLater, price);
        if (options)
            options->push_back({.action = kWait, .figure = price, .laterRoom = room, .laterStart = start});
    };

    for (int room = 0; room < theatre.roomCount(); ++room) {
        const Theatre::Room& rules = theatre.rooms()[room];
        const int next = state.rooms[room].nextElective;
        if (isAvailable(theatre, state, room)) {
            const double price = slotPrice(theatre, room, next, state.now, head.due);
            if (options)
                options->push_back({.action = room, .figure = price});
            if (price < cheapestNow - kTolerance) {
                best = room;
                cheapestNow = price;
            }
            if (next < rules.endElective) {
                const Theatre::Elective& elective = theatre.electives()[next];
                priceLater(room, next + 1,
                           std::max(state.now, elective.start) + elective.duration.mean() + rules.turnover);
            }
        } else if (rules.takesEmergencies) {
            priceLater(room, next, nextFree(theatre, state, room, endOfRunning));
        }
    }
    return cheapestNow <= cheapestLater + kTolerance ? best : kWait;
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
