#include "engine/policies/lookahead/Aim.h"

#include "engine/policies/FirstFreeRoom.h"
#include "engine/simulation/Projection.h"

#include <algorithm>

namespace opday
{
namespace
{

/// A missed target counts as this many late minutes.
constexpr double kMissMinutes = 100;

/// Late minutes and overtime together, whatever they weigh.
double projectedMinutes(const Theatre& theatre, int room, int first, double freeAt, double lastEnd)
{
    double late = 0;
    const auto count = [&](const Theatre::Elective& elective, double start) {
        late += std::max(0.0, start - elective.due);
    };
    const double finish = project(theatre, room, first, freeAt, lastEnd, count).finish;
    return late + theatre.overtimeUntil(room, finish);
}

/// Whether there is an available room in which the head of the queue would, by projection, make no elective later past
/// its target, add no overtime and have no elective cancelled.
bool hasHarmlessRoom(const Theatre& theatre, const State& state)
{
    const double end = state.now + theatre.kind(state.queue.front().urgency).duration.mean();
    for (int room = 0; room < theatre.roomCount(); ++room) {
        const int next = state.rooms[room].nextElective;
        const double freeAgain = end + theatre.rooms()[room].turnover;
        const auto cancelledFrom = [&](double freeAt) {
            return projectWithRules(theatre, room, next, freeAt, freeAt, [](int) { return -kNever; }).cancelled;
        };
        if (isAvailable(theatre, state, room) &&
            projectedMinutes(theatre, room, next, freeAgain, end) <=
                projectedMinutes(theatre, room, next, state.now, state.now) + kTolerance &&
            (!theatre.cancellations() || cancelledFrom(freeAgain) <= cancelledFrom(state.now)))
            return true;
    }
    return false;
}

} // namespace

double largestWeight(const Theatre& theatre)
{
    double weight = theatre.emergencyWeight();
    for (const Theatre::Elective& elective : theatre.electives())
        weight = std::max(weight, elective.weight);
    for (const Theatre::Room& room : theatre.rooms())
        weight = std::max(weight, room.overtimeWeight);
    return weight;
}

MissCharges::MissCharges(const Theatre& theatre, Aim aim)
    : m_theatre(theatre), m_minutes(aim == Aim::Targets ? kMissMinutes : 0), m_leastWeight(largestWeight(theatre)),
      m_leastCharge(aim == Aim::Targets && theatre.cancellations() ? theatre.cancellations()->cost : 0)
{
}

/// Weights that favour electives or overtime, or a dear cancellation, must not make a target cheap to miss.
double MissCharges::of(int urgency) const
{
    return std::max(m_leastCharge, m_minutes * std::max(m_leastWeight, m_theatre.kind(urgency).weight));
}

int usualRoom(const Theatre& theatre, const State& state)
{
    return FirstFreeRoom(theatre, QueueOrder::ByDueTime, FirstFreeRoom::Timing::AtOnce).decide(state, nullptr);
}

Limit limitOnHolding(const Theatre& theatre, const State& state)
{
    if (state.queue.front().due <= state.now + kTolerance)
        return Limit::Due;
    return hasHarmlessRoom(theatre, state) ? Limit::Harmless : Limit::None;
}

std::vector<int> heldWithHead(const Theatre& theatre, const State& state)
{
    std::vector<int> positions;
    for (int position = 0; position < std::ssize(state.queue); ++position) {
        if (theatre.kind(state.queue[position].urgency).group == theatre.kind(state.queue.front().urgency).group)
            positions.push_back(position);
    }
    return positions;
}

} // namespace opday
