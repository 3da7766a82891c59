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

/// An emergency in a room, ahead of the electives from position `first` on.
struct Insertion {
    int room = -1;
    int first = 0;
    double end = 0;
};

struct ProjectedLists {
    std::vector<double> starts;   ///< By position; 0 for those that have started.
    std::vector<double> finishes; ///< By room.
};

/// As a Snapshot projects them: a surgeon does their cases in the order of the plan, and nothing is cancelled or moved.
ProjectedLists projectLists(const Theatre& theatre, const State& state, const Insertion& insertion)
{
    ProjectedLists lists{std::vector<double>(theatre.electiveCount()),
                         std::vector<double>(theatre.roomCount(), -kNever)};
    std::vector<double> freeAt(theatre.roomCount());
    std::vector<double> surgeonFreeAt(theatre.surgeonCount(), -kNever);
    std::vector<int> positions;
    positions.reserve(theatre.electiveCount());
    for (int room = 0; room < theatre.roomCount(); ++room) {
        const RoomState& current = state.rooms[room];
        if (current.phase == RoomState::Phase::Running) {
            lists.finishes[room] = expectedEnd(theatre, state, room);
            if (current.surgeon >= 0)
                surgeonFreeAt[current.surgeon] = lists.finishes[room];
        }
        freeAt[room] = nextFree(theatre, state, room, [&](int) { return lists.finishes[room]; });
        for (int position = current.nextElective; position < theatre.rooms()[room].endElective; ++position)
            positions.push_back(position);
    }
    if (theatre.surgeonCount() > 0)
        std::ranges::stable_sort(positions, {}, [&](int position) { return theatre.electives()[position].start; });

    for (const int position : positions) {
        const Theatre::Elective& elective = theatre.electives()[position];
        const int room = elective.room;
        const double turnover = theatre.rooms()[room].turnover;
        if (room == insertion.room && position == insertion.first)
            freeAt[room] = insertion.end + turnover;
        const double surgeonFree = elective.surgeon >= 0 ? surgeonFreeAt[elective.surgeon] : -kNever;
        lists.starts[position] = theatre.electiveStartFrom(room, std::max({freeAt[room], elective.start, surgeonFree}));
        lists.finishes[room] = lists.starts[position] + elective.duration.mean();
        freeAt[room] = lists.finishes[room] + turnover;
        if (elective.surgeon >= 0)
            surgeonFreeAt[elective.surgeon] = lists.finishes[room];
    }
    if (insertion.room >= 0)
        lists.finishes[insertion.room] = std::max(lists.finishes[insertion.room], insertion.end);
    return lists;
}

Consequence consequenceOfSlot(const Theatre& theatre, const State& state, int room, int first, double start)
{
    const double end = start + theatre.kind(state.queue.front().urgency).duration.mean();
    const ProjectedLists before = projectLists(theatre, state, {});
    const ProjectedLists after = projectLists(theatre, state, {room, first, end});

    Consequence consequence{.room = room, .start = start, .finish = after.finishes[room]};
    for (int position = 0; const Theatre::Elective& elective : theatre.electives()) {
        const double was = before.starts[position];
        const double is = after.starts[position++];
        const double added = std::max(0.0, is - std::max(was, elective.due));
        consequence.delay += added;
        consequence.madeLater += added >= 0.5 ? 1 : 0;
        const Theatre::Room& rules = theatre.rooms()[elective.room];
        consequence.overruns += wouldOverrun(rules, elective, is) && !wouldOverrun(rules, elective, was) ? 1 : 0;
    }
    for (int each = 0; each < theatre.roomCount(); ++each) {
        if (after.finishes[each] > before.finishes[each])
            consequence.overtime += theatre.overtimeUntil(each, after.finishes[each]) -
                                    theatre.overtimeUntil(each, std::max(state.now, before.finishes[each]));
    }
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
    Consequence consequence = consequenceOfSlot(theatre, state, room, first, start);
    consequence.chance = 0;
    for (const auto& slot : starts)
        consequence.chance += static_cast<double>(slot.second.size());
    return consequence;
}

} // namespace

Consequence consequenceOf(const Theatre& theatre, const State& state, const Option& option)
{
    if (option.action != kWait)
        return consequenceOfSlot(theatre, state, option.action, state.rooms[option.action].nextElective, state.now);
    const RoomState& room = state.rooms[option.laterRoom];
    const int first = room.nextElective + (room.phase == RoomState::Phase::Free ? 1 : 0);
    return consequenceOfSlot(theatre, state, option.laterRoom, first, option.laterStart);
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
