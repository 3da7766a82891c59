#include "engine/analysis/Consequence.h"

#include "engine/model/Cancel.h"
#include "engine/policies/lookahead/Future.h"
#include "engine/simulation/Projection.h"

#include <algorithm>
#include <map>

namespace opday
{
namespace
{

/// Electives from position `first` on come after the emergency.
Consequence consequenceOfSlot(const Theatre& theatre, const State& state, int room, int first, double freeAt,
                              double start)
{
    const Theatre::Room& rules = theatre.rooms()[room];
    const double end = start + theatre.kind(state.queue.front().urgency).duration.mean();
    std::vector<double> lateness;
    const double before =
        project(theatre, room, first, freeAt, -kNever, [&](const Theatre::Elective& elective, double time) {
            lateness.push_back(std::max(0.0, time - elective.due));
        }).finish;

    Consequence consequence{.room = room, .start = start};
    auto without = lateness.begin();
    consequence.finish =
        project(theatre, room, first, end + rules.turnover, end, [&](const Theatre::Elective& elective, double time) {
            const double added = std::max(0.0, time - elective.due) - *without++;
            consequence.delay += added;
            consequence.madeLater += added >= 0.5 ? 1 : 0;
        }).finish;
    consequence.overtime = std::max(0.0, consequence.finish - std::max(before, rules.closes));
    return consequence;
}

/// When the room is projected to be free for its elective at position `first`.
double freeBefore(const Theatre& theatre, const State& state, int room, int first)
{
    double freeAt = nextFree(theatre, state, room, [&](int running) { return expectedEnd(theatre, state, running); });
    for (int position = state.rooms[room].nextElective; position < first; ++position) {
        const Theatre::Elective& elective = theatre.electives()[position];
        freeAt = std::max(freeAt, elective.start) + elective.duration.mean() + theatre.rooms()[room].turnover;
    }
    return freeAt;
}

/// The times at which the held emergency starts in one room, by the position of the elective that comes after it.
using ImaginedStarts = std::map<int, std::vector<double>>;

/// In the room's most frequent slot. Its chance is a count.
Consequence usualConsequence(const Theatre& theatre, const State& state, int room, ImaginedStarts& starts)
{
    auto& [first, times] = *std::ranges::max_element(starts, {}, [](const auto& slot) { return slot.second.size(); });
    std::ranges::sort(times);
    const double usual = times[times.size() / 2];

    // The chart's own time for the slot, unless the room stands idle first, or is only taken when it is free in time.
    const double freeAt = freeBefore(theatre, state, room, first);
    const double due = state.queue.front().due;
    const bool isIdleFirst = freeAt < times[times.size() / 10];
    const double start = isIdleFirst || (usual <= due + kTolerance && freeAt > due) ? usual : freeAt;
    Consequence consequence = consequenceOfSlot(theatre, state, room, first, std::min(freeAt, start), start);
    consequence.chance = 0;
    for (const auto& slot : starts)
        consequence.chance += static_cast<double>(slot.second.size());
    return consequence;
}

} // namespace

Consequence consequenceOf(const Theatre& theatre, const State& state, const Option& option)
{
    if (option.action != kWait)
        return consequenceOfSlot(theatre, state, option.action, state.rooms[option.action].nextElective, state.now,
                                 state.now);
    const RoomState& room = state.rooms[option.laterRoom];
    const int first = room.nextElective + (room.phase == RoomState::Phase::Free ? 1 : 0);
    return consequenceOfSlot(theatre, state, option.laterRoom, first, option.laterStart, option.laterStart);
}

std::vector<Consequence> likelyRooms(const Theatre& theatre, PolicyKind policy, const State& state,
                                     const std::stop_token& stop)
{
    // Each decision in a future of a large theatre takes a look-ahead much longer.
    const int futures = looksAhead(policy) ? std::clamp(800 / theatre.roomCount(), 30, 100) : 200;
    const int held = state.queue.front().caseNumber;
    const std::unique_ptr<Policy> player = makePolicy(policy, theatre);
    std::map<int, ImaginedStarts> starts;
    Day future;
    Simulation simulation(theatre, future, player->queueOrder());
    for (int draw = 0; draw < futures; ++draw) {
        drawFuture(theatre, state, RandomStream(0).at(draw), future);
        player->startDay(RandomStream(1).at(draw), stop);
        simulation.resume(state);
        simulation.apply(kWait);
        while (simulation.advance()) {
            throwIfStopped(stop);
            const State& then = simulation.state();
            const int room = player->decide(then, nullptr);
            if (room != kWait && then.queue.front().caseNumber == held) {
                starts[room][then.rooms[room].nextElective].push_back(then.now);
                break;
            }
            simulation.apply(room);
        }
    }

    std::vector<Consequence> rooms;
    rooms.reserve(starts.size());
    for (auto& [room, times] : starts)
        rooms.emplace_back(usualConsequence(theatre, state, room, times)).chance /= futures;
    std::ranges::stable_sort(rooms, std::greater(), &Consequence::chance);
    return rooms;
}

} // namespace opday
