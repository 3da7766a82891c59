#pragma once

#include "engine/policies/Policy.h"
#include "engine/simulation/Projection.h"

namespace opday
{

/// What MTC needs to know of an emergency that any room may take.
struct Candidate {
    double due;
    double mean;
    bool neverHold;
    std::optional<double> weight; ///< Overrides the theatre's.
    double latestSlot = kNever;   ///< It does not wait for a slot after this.

    [[nodiscard]] static bool mayStart(const Theatre& theatre, int room, double time)
    {
        return theatre.rooms()[room].takesEmergencies && time <= theatre.rooms()[room].closes + kTolerance;
    }
};

/// A waiting emergency, with the duration, weight and rooms of its kind.
struct WaitingCandidate : Candidate {
    WaitingCandidate(const Theatre& theatre, const Emergency& emergency)
        : Candidate{emergency.due, theatre.kind(emergency.urgency).duration.mean(), emergency.neverHold,
                    theatre.kind(emergency.urgency).weight},
          kind(theatre.kind(emergency.urgency))
    {
    }

    [[nodiscard]] bool mayStart(const Theatre& /*theatre*/, int room, double time) const
    {
        return kind.mayStart(room, time);
    }
    [[nodiscard]] double earliestStart(int room, double time) const { return kind.earliestStart(room, time); }

    const Theatre::Kind& kind;
};

/// What the emergency adds to the cost if it starts in the room at `start`, ahead of position `first`.
inline double slotPrice(const Theatre& theatre, int room, int first, double start, const Candidate& emergency)
{
    const double end = start + emergency.mean;
    return emergency.weight.value_or(theatre.emergencyWeight()) * std::max(0.0, start - emergency.due) +
           project(theatre, room, first, end + theatre.rooms()[room].turnover, end).cost -
           project(theatre, room, first, start, start).cost +
           (theatre.carriesOver() ? theatre.costToTomorrow(room, {start, end + theatre.rooms()[room].turnover}) : 0);
}

/// The MTC rule for one emergency. `freeAt(room)` says when a room that is not free is taken to be.
template <typename AnyCandidate, typename FreeAt>
int cheapestSlotAt(const Theatre& theatre, const State& state, const AnyCandidate& emergency, const FreeAt& freeAt,
                   std::vector<Option>* options = nullptr)
{
    int best = kWait;
    double cheapestNow = kNever;
    double cheapestLater = kNever;

    const auto earliestStart = [&](int room, double time) {
        if constexpr (requires { emergency.earliestStart(room, time); })
            return emergency.earliestStart(room, time);
        else
            return emergency.mayStart(theatre, room, time) ? time : kNever;
    };
    const auto priceLater = [&](int room, int first, double from) {
        const double start = emergency.neverHold ? kNever : earliestStart(room, from);
        if (start == kNever)
            return;
        // The electives that begin while it waits for its hours are out of its way.
        if (start > from) {
            project(theatre, room, first, from, from,
                    [&](const Theatre::Elective&, double begins) { first += begins < start - kTolerance ? 1 : 0; });
        }
        if constexpr (requires { emergency.latestSlot; }) {
            if (start > emergency.latestSlot + kTolerance)
                return;
        }
        const double price = slotPrice(theatre, room, first, start, emergency);
        cheapestLater = std::min(cheapestLater, price);
        if (options)
            options->push_back({.action = kWait, .figure = price, .laterRoom = room, .laterStart = start});
    };

    const auto isFree = [&](int room) { return state.rooms[room].phase == RoomState::Phase::Free; };
    const std::size_t firstOption = options ? options->size() : 0;
    for (int room = 0; room < theatre.roomCount(); ++room) {
        if (!isFree(room) || earliestStart(room, state.now) > state.now)
            continue;
        const double price = slotPrice(theatre, room, state.rooms[room].nextElective, state.now, emergency);
        if (options)
            options->push_back({.action = room, .figure = price});
        if (price < cheapestNow - kTolerance) {
            best = room;
            cheapestNow = price;
        }
    }
    // No slot costs less than nothing, and one that is cheaper settles it.
    const auto isSettled = [&] { return !options && (cheapestNow <= 0 || cheapestNow > cheapestLater + kTolerance); };
    for (int room = 0; room < theatre.roomCount() && !isSettled(); ++room) {
        const double earliest = earliestStart(room, state.now);
        if (earliest == kNever)
            continue;
        const int next = state.rooms[room].nextElective;
        if (!isFree(room) || earliest > state.now) {
            priceLater(room, next, isFree(room) ? state.now : freeAt(room));
        } else if (const Theatre::Room& rules = theatre.rooms()[room]; next < rules.endElective) {
            const Theatre::Elective& elective = theatre.electives()[next];
            priceLater(room, next + 1, std::max(state.now, elective.start) + elective.duration.mean() + rules.turnover);
        }
    }
    if (options) {
        std::ranges::stable_sort(std::span(*options).subspan(firstOption), {},
                                 [](const Option& option) { return std::max(option.action, option.laterRoom); });
    }
    return cheapestNow <= cheapestLater + kTolerance ? best : kWait;
}

/// The same, where `endOfRunning(room)` says when a running case is taken to end.
template <typename AnyCandidate, typename EndOfRunning>
int cheapestSlot(const Theatre& theatre, const State& state, const AnyCandidate& emergency,
                 const EndOfRunning& endOfRunning, std::vector<Option>* options = nullptr)
{
    return cheapestSlotAt(
        theatre, state, emergency, [&](int room) { return nextFree(theatre, state, room, endOfRunning); }, options);
}

/// The MTC rule for the head of the queue.
template <typename EndOfRunning>
int chooseByMarginalCost(const Theatre& theatre, const State& state, const EndOfRunning& endOfRunning,
                         std::vector<Option>* options = nullptr)
{
    return cheapestSlot(theatre, state, WaitingCandidate(theatre, state.queue.front()), endOfRunning, options);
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
