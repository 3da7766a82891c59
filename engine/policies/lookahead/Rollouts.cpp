#include "engine/policies/lookahead/Rollouts.h"

#include "engine/model/Cancel.h"

#include <algorithm>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/policies/lookahead/Rollouts.cpp"
#include <hwy/foreach_target.h>

#include "engine/policies/lookahead/Lanes.h"

HWY_BEFORE_NAMESPACE();
namespace opday::HWY_NAMESPACE
{
namespace
{

using Room = Rollouts::Room;
using Phase = RoomState::Phase;

/// Plays one vector of futures. Each lane has its own clock, which jumps from one decision to the next and ends at
/// kFar. There are no other events: a room is brought up to the clock only when a decision needs it.
///
/// `kHospital` adds the kinds of emergency and the delays, which the paper's theatres do not pay for.
template <bool kHospital>
class Rollout
{
public:
    Rollout(Rollouts::Work& work, const FutureBlock& block, std::size_t lane)
        : m_work(work), m_block(block), m_lane(lane), m_keepsTargets(work.aim == Aim::Targets)
    {
    }

    HWY_INLINE void play(int action, Rollouts::Played& played, const std::stop_token& stop)
    {
        resume();
        const State& state = *m_work.state;
        Vec now = all(state.now);
        Vec cost = all(0);
        Vec missed = all(0);
        Vec charges = all(0);
        Vec head = all(static_cast<double>(state.passedOver.size()));
        Vec due = all(state.queue.front().due);
        Vec choice = all(action);
        m_reached = state.passedOver.size() + state.queue.size();
        while (!none(Le(drawn(m_block.emergencies[m_reached].arrives), all(state.now + kTolerance))))
            ++m_reached;
        if constexpr (kHospital)
            lookUpKind(head);

        for (;;) {
            const Mask starts = Ge(choice, all(0));
            Mask waits = AndNot(starts, Lt(now, all(kFar)));
            cost = Add(cost, IfThenElseZero(starts, lateness(now, due)));
            const Mask misses = And(starts, Gt(now, Add(due, all(kTolerance))));
            missed = Add(missed, IfThenElseZero(misses, all(1)));
            charges = Add(charges, IfThenElseZero(misses, ofHead(m_work.charges, m_headCharge)));
            const Vec starting = IfThenElse(starts, head, all(-1));
            if (!played.starts.empty())
                noteStart(starting, now, played);
            Vec length;
            Vec next = Max(now, take(starting, length));
            if (played.needsOnlyStarts && m_served >= state.passedOver.size() + state.queue.size())
                return;
            for (Room* room : m_work.open)
                occupy(*room, Eq(choice, all(room->index)), Add(now, length));
            if constexpr (kHospital) {
                if (!none(waits))
                    waits = AndNot(passOver(waits, now), waits);
            }
            if (!none(waits))
                next = IfThenElse(waits, nextEpoch(now), next);
            if (none(Lt(next, all(kFar))))
                break;
            throwIfStopped(stop);

            now = firstAvailable(next);
            const Vec rank = findHead(now, head);
            due = dueOf(rank);
            if constexpr (kHospital)
                lookUpKind(head);
            choice = choose(now, due, Eq(rank, due));
            if constexpr (kHospital)
                choice = IfThenElse(Lt(rank, all(kFar)), choice, all(kWait));
        }
        store(finish(cost), played.costs, m_lane);
        store(missed, played.missed, m_lane);
        store(charges, played.charges, m_lane);
    }

private:
    [[nodiscard]] HWY_INLINE Vec drawn(const Row& row) const { return load(row, m_lane); }

    /// What one of the tables by urgency says of the head of the queue. `found` is from lookUpKind().
    HWY_INLINE static Vec ofHead(const std::vector<double>& table, const Row& found)
    {
        return kHospital ? load(found) : all(table.front());
    }

    HWY_INLINE static Vec byUrgency(const std::vector<double>& table, Vec urgency)
    {
        return GatherIndex(Doubles(), table.data(), ConvertTo(Bits(), Add(urgency, all(1))));
    }

    HWY_INLINE void lookUpKind(Vec head)
    {
        Vec urgency = all(-1);
        Vec turnoverDraw = all(0);
        for (std::size_t index = m_served; index < m_reached; ++index) {
            const Mask isHead = Eq(head, all(static_cast<double>(index)));
            urgency = IfThenElse(isHead, drawn(m_block.urgencies[index]), urgency);
            turnoverDraw = IfThenElse(isHead, drawn(m_block.turnoverDraws[index]), turnoverDraw);
        }
        store(turnoverDraw, m_headTurnoverDraw);
        store(byUrgency(m_work.means, urgency), m_headMean);
        store(byUrgency(m_work.weights, urgency), m_headWeight);
        store(byUrgency(m_work.charges, urgency), m_headCharge);
        store(byUrgency(m_work.groups, urgency), m_headGroup);
        for (Room* room : m_work.open)
            store(byUrgency(room->lastStarts, urgency), room->lastStart);
    }

    /// Just after the latest that the head of the queue may start in the room.
    HWY_INLINE static Vec shutsAt(const Room& room)
    {
        return kHospital ? Add(load(room.lastStart), all(kTolerance)) : all(room.closes + kTolerance);
    }

    [[nodiscard]] HWY_INLINE Vec lateness(Vec start, Vec due) const
    {
        return Mul(ofHead(m_work.weights, m_headWeight), excess(start, due));
    }

    HWY_INLINE void noteStart(Vec starting, Vec now, Rollouts::Played& played) const
    {
        const std::size_t first = m_work.state->passedOver.size();
        for (std::size_t index = std::max(first, m_served); index < first + played.starts.size(); ++index) {
            Row& row = played.starts[index - first];
            store(IfThenElse(Eq(starting, all(static_cast<double>(index))), now, drawn(row)), row, m_lane);
        }
    }

    /// Passes over the head's group. Returns the futures in which another emergency is still to be asked about.
    HWY_INLINE Mask passOver(Mask waits, Vec now)
    {
        const Vec reach = Add(now, all(kTolerance));
        Mask others = Lt(now, now);
        for (std::size_t index = m_served; index < m_reached; ++index) {
            storeWhere(And(waits, Eq(load(m_work.groupOf[index]), load(m_headGroup))), now, m_work.passedAt[index]);
            others = Or(others, And(Le(load(m_work.pending[index]), reach), Lt(load(m_work.passedAt[index]), now)));
        }
        return others;
    }

    HWY_INLINE static Vec dueOf(Vec rank)
    {
        return IfThenElse(Lt(rank, all(-kNeverHoldLead / 2)), Add(rank, all(kNeverHoldLead)), rank);
    }

    HWY_INLINE void resume()
    {
        const State& state = *m_work.state;
        m_work.open.clear();
        for (Room* room : m_work.inPlay) {
            const RoomState& current = state.rooms[room->index];
            if (current.phase == Phase::Running) {
                const Vec end = drawn(m_block.runningEnds[room->index]);
                store(end, room->lastEnd);
                store(Add(end, kHospital ? drawn(m_block.roomTurnovers[room->index]) : all(room->turnover)),
                      room->freeAt);
            } else if (kHospital && current.phase == Phase::Turnover && m_work.theatre.unevenTurnover(room->index)) {
                store(all(-kFar), room->lastEnd);
                store(Add(all(current.lastEnd), drawn(m_block.roomTurnovers[room->index])), room->freeAt);
            } else {
                store(all(-kFar), room->lastEnd);
                store(all(current.phase == Phase::Free ? state.now
                                                       : std::max(current.readyAt, state.now + kLeastDuration)),
                      room->freeAt);
            }
            store(all(0), room->cost);
            room->first = current.nextElective;
            if (room->first < room->end) {
                const Rollouts::Elective& next = m_work.electives[room->first];
                store(all(next.offset), room->offset);
                const bool isLate = kHospital && current.awaitsFirst;
                store(Add(all(next.start), isLate ? drawn(m_block.firstDelays[room->index]) : all(0)), room->nextStart);
                store(drawn(m_block.electives[room->first]), room->nextLength);
                store(all(next.offsetAfter), room->offsetAfterNext);
            } else {
                store(all(room->endOffset), room->offset);
                store(all(kFar), room->nextStart);
            }
            if (m_work.theatre.rooms()[room->index].takesEmergencies && state.now <= room->closes + kTolerance)
                m_work.open.push_back(room);
        }
        m_work.pending.resize(m_block.emergencies.size());
        for (std::size_t index = 0; index < m_work.pending.size(); ++index)
            store(drawn(m_block.emergencies[index].arrives), m_work.pending[index]);
        if constexpr (kHospital) {
            m_work.groupOf.resize(m_work.pending.size());
            m_work.passedAt.resize(m_work.pending.size());
            for (std::size_t index = 0; index < m_work.pending.size(); ++index) {
                const std::size_t position = index - state.passedOver.size();
                const bool isPassed =
                    index < state.passedOver.size() ||
                    (position < state.queue.size() && isBehindHeld(m_work.theatre, state, state.queue[position]));
                store(byUrgency(m_work.groups, drawn(m_block.urgencies[index])), m_work.groupOf[index]);
                store(all(isPassed ? state.now : -kFar), m_work.passedAt[index]);
            }
        }
    }

    /// Starts the room's electives that start before `limit`.
    HWY_INLINE void runElectives(Room& room, Vec limit)
    {
        Vec freeAt = load(room.freeAt);
        Vec nextStart = load(room.nextStart);
        Vec start = Max(freeAt, nextStart);
        Mask behind = Lt(start, limit);
        if (none(behind))
            return;

        Vec offset = load(room.offset);
        Vec offsetAfterNext = load(room.offsetAfterNext);
        Vec length = load(room.nextLength);
        Vec lastEnd = load(room.lastEnd);
        Vec cost = load(room.cost);
        int position = room.first;
        int first = position;
        do {
            const Rollouts::Elective& elective = m_work.electives[position++];
            const Mask starts = And(behind, Eq(offset, all(elective.offset)));
            cost = Add(cost, IfThenElseZero(starts, Mul(all(elective.weight), excess(start, all(elective.due)))));
            const Vec end = Add(start, length);
            lastEnd = IfThenElse(starts, end, lastEnd);
            const Vec turnover = kHospital ? drawn(m_block.turnovers[position - 1]) : all(room.turnover);
            freeAt = IfThenElse(starts, Add(end, turnover), freeAt);
            offset = IfThenElse(starts, all(elective.offsetAfter), offset);
            offsetAfterNext = IfThenElse(starts, all(elective.followingOffsetAfter), offsetAfterNext);
            nextStart = IfThenElse(starts, all(elective.followingStart), nextStart);
            length = IfThenElse(starts, drawn(m_block.electives[position]), length);
            start = Max(freeAt, nextStart);
            behind = Lt(start, limit);
            first += none(Le(offset, all(elective.offset))) ? 1 : 0;
        } while (!none(behind));

        room.first = first;
        store(freeAt, room.freeAt);
        store(nextStart, room.nextStart);
        store(offset, room.offset);
        store(offsetAfterNext, room.offsetAfterNext);
        store(length, room.nextLength);
        store(lastEnd, room.lastEnd);
        store(cost, room.cost);
    }

    /// The first moment from `time` on at which a room is available. Nothing can be decided before it.
    HWY_INLINE Vec firstAvailable(Vec time)
    {
        const Vec limit = Sub(time, all(kTolerance));
        Vec first = all(kFar);
        std::size_t kept = 0;
        for (Room* room : m_work.open) {
            const Vec closes = all(room->closes + kTolerance);
            if (none(Le(Max(load(room->freeAt), time), closes)))
                continue;
            m_work.open[kept++] = room;
            runElectives(*room, limit);
            const Vec ready = Max(load(room->freeAt), time);
            first = Min(first, IfThenElse(Le(ready, closes), ready, all(kFar)));
        }
        m_work.open.resize(kept);
        return first;
    }

    /// Returns the rank of the head of the queue, and sets `head` to its index.
    HWY_INLINE Vec findHead(Vec now, Vec& head)
    {
        const Vec reach = IfThenElse(Lt(now, all(kFar)), Add(now, all(kTolerance)), all(-kFar));
        while (!none(Le(drawn(m_block.emergencies[m_reached].arrives), reach)))
            ++m_reached;
        Vec best = all(kFar);
        Vec number = all(static_cast<double>(m_served));
        for (std::size_t index = m_served; index < m_reached; ++index) {
            const Vec rank = drawn(m_block.emergencies[index].rank);
            Mask ahead = And(Le(load(m_work.pending[index]), reach), Lt(Add(rank, all(kTolerance)), best));
            if constexpr (kHospital)
                ahead = And(ahead, Lt(load(m_work.passedAt[index]), now));
            best = IfThenElse(ahead, rank, best);
            head = IfThenElse(ahead, number, head);
            number = Add(number, all(1));
        }
        return best;
    }

    /// slotPrice() without the emergency's lateness. In shifted time, each elective from `offset` on and the overtime
    /// have a point past which a delay costs, so the price needs one pass and no second projection.
    [[nodiscard]] HWY_INLINE Vec delayCost(const Room& room, Vec offset, Vec start) const
    {
        const Vec delay = Add(ofHead(m_work.means, m_headMean), all(room.turnover));
        const Vec delayed = Add(Sub(start, offset), delay);
        Vec idleUntil = all(-kFar);
        Vec cost = all(0);
        for (int position = room.first; position < room.end; ++position) {
            const Rollouts::Elective& elective = m_work.electives[position];
            const Mask remains = Le(offset, all(elective.offset));
            idleUntil = IfThenElse(remains, Max(idleUntil, all(elective.shiftedStart)), idleUntil);
            const Vec late = Min(excess(delayed, Max(idleUntil, all(elective.shiftedDue))), delay);
            cost = Add(cost, IfThenElseZero(remains, Mul(all(elective.weight), late)));
        }
        const Vec shiftedClosing = all(room.closes + room.turnover - room.endOffset);
        return Add(cost, Mul(all(room.overtimeWeight), Min(excess(delayed, Max(idleUntil, shiftedClosing)), delay)));
    }

    /// The MTC rule: a room's index, or kWait.
    HWY_INLINE Vec choose(Vec now, Vec due, Mask mayHold)
    {
        const Vec reach = Add(now, all(kTolerance));
        Vec choice = all(kWait);
        Vec cheapest = all(kFar);
        // Pricing a room that no lane can use is cheaper than a branch that cannot be predicted.
        for (const Room* room : m_work.open) {
            const Mask available = And(Le(load(room->freeAt), reach), Le(now, shutsAt(*room)));
            const Vec price = delayCost(*room, load(room->offset), now);
            const Mask cheaper = And(available, Lt(Add(price, all(kTolerance)), cheapest));
            cheapest = IfThenElse(cheaper, price, cheapest);
            choice = IfThenElse(cheaper, all(room->index), choice);
        }

        // No later slot has less lateness, so only a start that delays something can be beaten.
        Mask mayWait = And(And(mayHold, Ge(choice, all(0))), Gt(cheapest, all(kTolerance)));
        const Vec toBeat = Add(Sub(cheapest, all(kTolerance)), lateness(now, due));
        const Vec latestSlot =
            m_keepsTargets ? Add(Add(now, Mul(Sub(due, now), all(kShareToWait))), all(kTolerance)) : all(kFar);
        for (const Room* room : m_work.open) {
            if (none(mayWait))
                break;
            const Mask available = Le(load(room->freeAt), reach);
            const Vec offset = IfThenElse(available, load(room->offsetAfterNext), load(room->offset));
            Vec planned = load(room->nextStart);
            if (kHospital && m_work.state->rooms[room->index].awaitsFirst) {
                const Rollouts::Elective& first = m_work.electives[m_work.state->rooms[room->index].nextElective];
                planned = IfThenElse(Eq(load(room->offset), all(first.offset)), all(first.start), planned);
            }
            const Vec afterNext = Add(Max(now, planned), Sub(offset, load(room->offset)));
            const Vec start = IfThenElse(available, afterNext, load(room->freeAt));
            const Vec late = lateness(start, due);
            const Mask rivals = And(And(mayWait, Le(start, Min(shutsAt(*room), latestSlot))), Lt(late, toBeat));
            if (none(rivals))
                continue;
            const Mask beaten = And(rivals, Lt(Add(late, delayCost(*room, offset, start)), toBeat));
            choice = IfThenElse(beaten, all(kWait), choice);
            mayWait = AndNot(beaten, mayWait);
        }
        return choice;
    }

    /// Takes the emergencies `head` (-1: none) off the queue, and sets `length` to their durations. Returns the first
    /// arrival among the rest.
    HWY_INLINE Vec take(Vec head, Vec& length)
    {
        length = all(0);
        Vec earliest = load(m_work.pending[m_reached]);
        Vec number = all(static_cast<double>(m_served));
        bool allServed = true;
        for (std::size_t index = m_served; index < m_reached; ++index) {
            const Mask starts = Eq(head, number);
            const Vec pending = IfThenElse(starts, all(kFar), load(m_work.pending[index]));
            store(pending, m_work.pending[index]);
            length = IfThenElse(starts, drawn(m_block.emergencies[index].duration), length);
            earliest = Min(earliest, pending);
            number = Add(number, all(1));
            allServed &= none(Lt(pending, all(kFar)));
            m_served += allServed ? 1 : 0;
        }
        return earliest;
    }

    HWY_INLINE void occupy(Room& room, Mask chosen, Vec end) const
    {
        Vec turnover = all(room.turnover);
        if constexpr (kHospital) {
            if (const std::optional<Lognormal>& uneven = m_work.theatre.unevenTurnover(room.index);
                uneven && !none(chosen)) {
                const Vec power = Add(all(uneven->mu()), Mul(all(uneven->sigma()), load(m_headTurnoverDraw)));
                turnover = Max(exponential(power), all(kLeastDuration));
            }
        }
        storeWhere(chosen, end, room.lastEnd);
        storeWhere(chosen, Add(end, turnover), room.freeAt);
    }

    /// The first decision epoch after `now`. Rooms that take no more emergencies make epochs too.
    HWY_INLINE Vec nextEpoch(Vec now)
    {
        const Vec reach = Add(now, all(kTolerance));
        const Vec limit = Sub(now, all(kTolerance));
        Vec next = all(kFar);
        for (Room* room : m_work.inPlay) {
            runElectives(*room, limit);
            const Vec freeAt = load(room->freeAt);
            const Vec lastEnd = load(room->lastEnd);
            const Vec nextEnd = Add(Max(freeAt, load(room->nextStart)), load(room->nextLength));
            next = Min(next, IfThenElse(Gt(lastEnd, reach), lastEnd, IfThenElse(Gt(freeAt, reach), freeAt, nextEnd)));
        }
        for (std::size_t index = m_served; index <= m_reached; ++index) {
            const Vec arrives = load(m_work.pending[index]);
            const Vec due = dueOf(drawn(m_block.emergencies[index].rank));
            next = Min(next, IfThenElse(Gt(arrives, reach), arrives, IfThenElse(Gt(due, reach), due, all(kFar))));
        }
        return next;
    }

    /// Plays the electives that are left, and adds up the day in the same order whenever the rooms were brought up.
    HWY_INLINE Vec finish(Vec cost)
    {
        const State& state = *m_work.state;
        for (Room* room : m_work.inPlay) {
            runElectives(*room, all(kFar));
            const Vec paidUntil = all(std::max(room->closes, state.rooms[room->index].lastEnd));
            const Vec overtime = Mul(all(room->overtimeWeight), excess(load(room->lastEnd), paidUntil));
            cost = Add(cost, Add(load(room->cost), overtime));
        }
        return Add(cost, all(state.cost.total()));
    }

    Rollouts::Work& m_work;
    const FutureBlock& m_block;
    std::size_t m_lane;
    bool m_keepsTargets;
    std::size_t m_served = 0;  ///< Emergencies before this one have started in every future.
    std::size_t m_reached = 0; ///< This one has arrived in no future.
    Row m_headMean;
    Row m_headWeight;
    Row m_headCharge;
    Row m_headGroup;
    Row m_headTurnoverDraw;
};

template <bool kHospital>
HWY_NOINLINE void playLanes(Rollouts::Work& work, const FutureBlock& block, int action, Rollouts::Played& played,
                            const std::stop_token& stop)
{
    for (std::size_t lane = 0; lane < kBlockSize; lane += width())
        Rollout<kHospital>(work, block, lane).play(action, played, stop);
}

void playBlock(Rollouts::Work& work, const FutureBlock& block, int action, Rollouts::Played& played,
               const std::stop_token& stop)
{
    if (work.theatre.hasKinds() || work.theatre.hasDelays())
        playLanes<true>(work, block, action, played, stop);
    else
        playLanes<false>(work, block, action, played, stop);
}

} // namespace
} // namespace opday::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace opday
{

HWY_EXPORT(playBlock);

Rollouts::Rollouts(const Theatre& theatre, Aim aim) : m_work{.theatre = theatre, .aim = aim}
{
    for (int index = 0; index < theatre.roomCount(); ++index) {
        const Theatre::Room& rules = theatre.rooms()[index];
        double offset = 0;
        for (int position = rules.firstElective; position < rules.endElective; ++position) {
            const Theatre::Elective& elective = theatre.electives()[position];
            const double after = offset + elective.duration.mean() + rules.turnover;
            if (position > rules.firstElective) {
                m_work.electives.back().followingStart = elective.start;
                m_work.electives.back().followingOffsetAfter = after;
            }
            m_work.electives.push_back({elective.start, elective.due, elective.weight, offset, elective.start - offset,
                                        elective.due - offset, after, kFar, after});
            offset = after;
        }
        m_work.rooms.push_back({.index = index,
                                .end = rules.endElective,
                                .closes = std::min(rules.closes, kNightClosing),
                                .turnover = rules.turnover,
                                .overtimeWeight = rules.overtimeWeight,
                                .endOffset = offset});
    }

    const MissCharges charges(theatre, aim);
    for (int urgency = -1; urgency < std::ssize(theatre.urgencies()); ++urgency) {
        const Theatre::Kind& kind = theatre.kind(urgency);
        m_work.means.push_back(kind.duration.mean());
        m_work.weights.push_back(kind.weight);
        m_work.charges.push_back(charges.of(urgency));
        m_work.groups.push_back(kind.group);
        for (Room& room : m_work.rooms)
            room.lastStarts.push_back(std::clamp(kind.lastStarts[room.index], -kFar, kNightClosing));
    }
}

void Rollouts::startFrom(const State& state)
{
    m_work.state = &state;
    m_work.inPlay.clear();
    for (Room& room : m_work.rooms) {
        const RoomState& current = state.rooms[room.index];
        if (current.phase != RoomState::Phase::Free || current.nextElective < room.end ||
            m_work.theatre.kind(-1).mayStart(room.index, state.now))
            m_work.inPlay.push_back(&room);
    }
}

void Rollouts::play(const FutureBlock& block, int action, Row& costs, const std::stop_token& stop)
{
    Played played;
    playInFull(block, action, played, stop);
    costs = played.costs;
}

void Rollouts::playInFull(const FutureBlock& block, int action, Played& played, const std::stop_token& stop)
{
    HWY_DYNAMIC_DISPATCH(playBlock)(m_work, block, action, played, stop);
}

} // namespace opday
#endif
