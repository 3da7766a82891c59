#include "engine/simulation/Simulation.h"

#include "engine/simulation/Moves.h"
#include "engine/simulation/Projection.h"
#include "engine/simulation/Schedule.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace opday
{

using Phase = RoomState::Phase;

Simulation::Simulation(const Theatre& theatre, const Day& day, QueueOrder order, std::vector<Event>* log)
    : m_theatre(theatre), m_day(day), m_order(order), m_log(log), m_state(stateAtDawn(theatre))
{
    m_changes.reserve(theatre.rooms().size());
    for (const Theatre::Room& room : theatre.rooms())
        m_changes.push_back(room.opens);
    m_next.resize(theatre.rooms().size());
    m_due.resize(theatre.rooms().size());
    if (day.inherited.empty())
        expectAll();
    else
        inherit();
}

/// Replays the end of the day before, so that the log tells where each case came from.
void Simulation::inherit()
{
    const std::size_t logged = m_log ? m_log->size() : 0;
    for (const Inherited& inherited : m_day.inherited) {
        const WaitingEmergency emergency{m_day.emergencies[m_state.arrivals],
                                         m_theatre.electiveCount() + m_state.arrivals};
        ++m_state.arrivals;
        m_state.now = emergency.arrives;
        if (inherited.room < 0) {
            enqueue(emergency);
            continue;
        }
        if (!inherited.hadStarted()) {
            m_leftOver.push_back(emergency.caseNumber);
            continue;
        }
        if (!inherited.wasElective)
            record(Event::Kind::Arrival, emergency.caseNumber, -1);
        m_state.now = inherited.start;
        start(emergency.caseNumber, inherited.room);
        m_state.rooms[inherited.room].urgency = m_theatre.hasKinds() ? emergency.urgency : -1;
        m_state.now = m_changes[inherited.room];
        if (m_state.now < -kTolerance)
            changePhase(inherited.room);
    }
    // Its team has stayed for it.
    for (const int caseNumber : m_leftOver) {
        if (const int room = m_day.inheritedAs(caseNumber)->room; m_state.rooms[room].phase == Phase::NotOpen)
            m_changes[room] = 0;
    }
    if (m_log)
        std::ranges::stable_sort(std::span(*m_log).subspan(logged), {}, &Event::time);
    m_state.now = -2 * kTolerance;
    expectAll();
    applyEventsAt(0);
    m_isEpoch = true;
}

/// A day pays for its own minutes: lateness and overtime that go on after midnight are the next day's.
void Simulation::endDay()
{
    m_state.now = std::max(m_state.now, m_day.endsAt - 2 * kTolerance);
    for (int room = 0; room < m_theatre.roomCount(); ++room) {
        while (m_theatre.cancellations() && m_state.rooms[room].nextElective < m_theatre.rooms()[room].endElective)
            cancelNextOf(room);
    }
    m_state.now = m_day.endsAt;
    const auto handOn = [&](int caseNumber) {
        chargeLateness(m_state.cost, m_theatre, m_day, caseNumber, m_state.now);
    };
    std::ranges::for_each(m_state.queue, handOn, &WaitingEmergency::caseNumber);
    std::ranges::for_each(m_leftOver, handOn);
    for (int room = 0; room < m_theatre.roomCount(); ++room) {
        const RoomState& current = m_state.rooms[room];
        if (current.phase == Phase::Running)
            chargeOvertime(room, m_state.now);
        for (int position = current.nextElective; position < m_theatre.rooms()[room].endElective; ++position)
            handOn(m_theatre.electives()[position].caseNumber);
    }
    m_isEpoch = false;
}

void Simulation::resume(const State& state)
{
    m_state = state;
    m_isEpoch = true;
    for (int room = 0; room < m_theatre.roomCount(); ++room) {
        const RoomState& current = state.rooms[room];
        if (current.phase == Phase::Running)
            m_changes[room] = std::max(state.now, current.startedAt + m_day.durations[current.caseNumber]);
        else if (current.phase == Phase::Turnover && m_theatre.unevenTurnover(room))
            m_changes[room] =
                std::max(state.now, current.lastEnd + turnoverAfter(m_theatre, m_day, current.caseNumber, room));
        else
            m_changes[room] = current.phase == Phase::Free ? kNever : current.readyAt;
    }
    expectAll();
}

bool Simulation::advance()
{
    while (!(m_isEpoch && findNextToDecide())) {
        if (!advanceOneInstant())
            return false;
    }
    return true;
}

bool Simulation::advanceToEpoch()
{
    while (advanceOneInstant()) {
        if (m_isEpoch && !m_state.queue.empty())
            return true;
    }
    return false;
}

bool Simulation::advanceOneInstant()
{
    if (m_state.now >= m_day.endsAt)
        return false;
    if (!m_state.passedOver.empty()) {
        m_state.queue.insert(m_state.queue.begin(), m_state.passedOver.begin(), m_state.passedOver.end());
        m_state.passedOver.clear();
    }
    m_state.heldGroups.clear();
    if (startElectives()) {
        m_isEpoch = true;
        return true;
    }
    const double time = nextInstant();
    if (m_day.endsAt != kNever && time >= m_day.endsAt - kTolerance) {
        endDay();
        return false;
    }
    if (time == kNever) {
        assert(m_state.queue.empty() && "a policy waited at the last epoch");
        return false;
    }
    m_isEpoch = applyEventsAt(time);
    return true;
}

void Simulation::apply(int action)
{
    assert(action == kWait || isAvailable(m_theatre, m_state, action));
    record(Event::Kind::Decision, m_state.queue.front().caseNumber, action);
    ++m_state.decisions;
    if (action != kWait)
        startWaiting(0, action);
    else if (m_theatre.hasKinds() && !m_state.queue.front().neverHold)
        m_state.heldGroups.push_back(m_theatre.kind(m_state.queue.front().urgency).group);
    else
        m_isEpoch = false;
}

void Simulation::startWaiting(int position, int room)
{
    const WaitingEmergency emergency = m_state.queue[position];
    m_state.queue.erase(m_state.queue.begin() + position);
    m_state.cost.charge(&Split::emergency, m_state.now,
                        m_theatre.carriesOver() ? std::max(0.0, emergency.due) : emergency.due,
                        m_theatre.kind(emergency.urgency).weight);
    start(emergency.caseNumber, room);
    if (m_theatre.hasKinds())
        m_state.rooms[room].urgency = emergency.urgency;
    expectNextOf(room);
}

double Simulation::trueFree(int room) const
{
    const RoomState& current = m_state.rooms[room];
    return current.phase == Phase::Running ? m_changes[room] + turnoverAfter(m_theatre, m_day, current.caseNumber, room)
                                           : m_changes[room];
}

bool Simulation::findNextToDecide()
{
    if (!m_theatre.hasKinds())
        return canDecide();
    std::vector<WaitingEmergency>& queue = m_state.queue;
    while (!queue.empty() && (isBehindHeld(m_theatre, m_state, queue.front()) || !canDecide())) {
        m_state.passedOver.push_back(queue.front());
        queue.erase(queue.begin());
    }
    return !queue.empty();
}

void Simulation::expectAll()
{
    for (int room = 0; room < m_theatre.roomCount(); ++room)
        expectNextOf(room);
    m_opening = m_theatre.hasTimetable() ? m_theatre.nextOpening(m_state.now) : kNever;
    m_mayAwaitFirst = true;
}

void Simulation::expectNextOf(int room)
{
    const RoomState& current = m_state.rooms[room];
    Next& next = m_next[room] = {};
    if (current.nextElective < m_theatre.rooms()[room].endElective) {
        const Theatre::Elective& elective = m_theatre.electives()[current.nextElective];
        // A future may be drawn after the simulation is made, and before resume().
        next.ready = elective.start + (current.awaitsFirst && !m_day.firstDelays.empty() ? m_day.firstDelays[room] : 0);
        if (current.phase == Phase::Free)
            next.start = m_theatre.electiveStartFrom(room, std::max(m_state.now, next.ready));
        else if (m_theatre.moves() && (current.surgeon < 0 || current.surgeon != elective.surgeon ||
                                       m_theatre.moves()->by != Moves::By::OwnSurgeon))
            next.movable = next.ready;
    }
    // An elective that is ready could move. A start that has passed waits for its surgeon.
    const double passed = m_state.now + kTolerance;
    const double listed = m_theatre.moves() && next.ready > passed ? next.ready : next.start;
    next.instant = listed > passed ? std::min(listed, m_changes[room]) : m_changes[room];
}

/// The rooms in which that time has come, until the next call. Which they are cannot be predicted, so it does not
/// branch.
std::span<int> Simulation::roomsDue(double Next::*time)
{
    const double reached = m_state.now + kTolerance;
    std::size_t count = 0;
    for (int room = 0; room < m_theatre.roomCount(); ++room) {
        m_due[count] = room;
        count += m_next[room].*time <= reached ? 1 : 0;
    }
    return {m_due.data(), count};
}

bool Simulation::canDecide() const
{
    if (m_state.queue.empty())
        return false;
    for (int room = 0; room < m_theatre.roomCount(); ++room) {
        if (isAvailable(m_theatre, m_state, room))
            return true;
    }
    return false;
}

double Simulation::nextInstant() const
{
    double time = kNever;
    if (m_state.arrivals < std::ssize(m_day.emergencies))
        time = m_day.emergencies[m_state.arrivals].arrives;
    for (const Next& next : m_next)
        time = std::min(time, next.instant);
    if (!m_state.queue.empty() || (m_theatre.moves() && time != kNever))
        time = std::min(time, m_opening);
    for (const WaitingEmergency& waiting : m_state.queue) {
        if (waiting.due > m_state.now + kTolerance)
            time = std::min(time, waiting.due);
    }
    return time;
}

/// Returns whether the instant is a decision epoch.
bool Simulation::applyEventsAt(double time)
{
    const double passed = m_state.now + kTolerance;
    const double reached = time + kTolerance;
    m_state.now = time;

    bool isEpoch = false;
    if (m_opening <= reached) {
        isEpoch = m_theatre.nextOpening(time - 2 * kTolerance) <= reached;
        m_opening = m_theatre.nextOpening(time);
    }
    for (const int room : roomsDue(&Next::instant)) {
        while (m_changes[room] <= reached) {
            changePhase(room);
            isEpoch = true;
        }
        expectNextOf(room);
    }
    if (std::exchange(m_mayAwaitFirst, false)) {
        for (int room = 0; room < m_theatre.roomCount(); ++room) {
            bool& awaitsFirst = m_state.rooms[room].awaitsFirst;
            awaitsFirst = awaitsFirst && m_next[room].ready > reached;
            m_mayAwaitFirst = m_mayAwaitFirst || awaitsFirst;
        }
    }
    for (const WaitingEmergency& waiting : m_state.queue) {
        if (passed < waiting.due && waiting.due <= reached) {
            record(Event::Kind::Due, waiting.caseNumber, -1);
            isEpoch = true;
        }
    }
    while (m_state.arrivals < std::ssize(m_day.emergencies) && m_day.emergencies[m_state.arrivals].arrives <= reached) {
        enqueue({m_day.emergencies[m_state.arrivals], m_theatre.electiveCount() + m_state.arrivals});
        ++m_state.arrivals;
        isEpoch = true;
    }
    return isEpoch;
}

void Simulation::changePhase(int room)
{
    const Theatre::Room& rules = m_theatre.rooms()[room];
    RoomState& current = m_state.rooms[room];
    if (current.phase == Phase::Running) {
        record(Event::Kind::End, current.caseNumber, room);
        const double end = m_changes[room];
        chargeOvertime(room, end);
        current.surgeon = -1;
        current.lastEnd = end;
        if (rules.turnover > 0) {
            current.phase = Phase::Turnover;
            current.readyAt = end + rules.turnover;
            m_changes[room] = end + turnoverAfter(m_theatre, m_day, current.caseNumber, room);
            return;
        }
    } else {
        record(current.phase == Phase::NotOpen ? Event::Kind::RoomOpens : Event::Kind::RoomReady, -1, room);
    }
    current.phase = Phase::Free;
    m_changes[room] = kNever;
}

void Simulation::enqueue(const WaitingEmergency& emergency)
{
    record(Event::Kind::Arrival, emergency.caseNumber, -1);
    // It arrived last, so it passes only those that it strictly outranks.
    const auto outranks = [&](const WaitingEmergency& other) {
        if (emergency.neverHold != other.neverHold)
            return emergency.neverHold;
        return m_order == QueueOrder::ByDueTime && emergency.due < other.due - kTolerance;
    };
    m_state.queue.insert(std::ranges::find_if(m_state.queue, outranks), emergency);
}

void Simulation::chargeOvertime(int room, double end)
{
    const RoomState& current = m_state.rooms[room];
    m_state.cost.charge(&Split::overtime, m_theatre.overtimeOfCase(room, current.lastEnd, current.startedAt, end), 0,
                        m_theatre.rooms()[room].overtimeWeight);
}

/// They may have ended while it waited for its surgeon.
bool Simulation::hoursAllowStart(int room)
{
    if (m_theatre.electiveStartFrom(room, m_state.now) <= m_state.now)
        return true;
    m_state.rooms[room].awaitsSurgeon = false;
    expectNextOf(room);
    return false;
}

/// Returns true if it has stopped at a cancellation, which is a decision epoch.
bool Simulation::startElectives()
{
    std::erase_if(m_leftOver, [&](int caseNumber) {
        const int room = m_day.inheritedAs(caseNumber)->room;
        if (m_state.rooms[room].phase != Phase::Free)
            return false;
        chargeLateness(m_state.cost, m_theatre, m_day, caseNumber, m_state.now);
        start(caseNumber, room);
        m_state.rooms[room].urgency = -1;
        expectNextOf(room);
        return true;
    });
    if (m_theatre.hasListRules())
        return startElectivesByRules();
    for (const int room : roomsDue(&Next::start)) {
        if (hoursAllowStart(room))
            startNextOf(room, room);
    }
    return false;
}

bool Simulation::startElectivesByRules()
{
    const auto nextOf = [&](int room) -> auto& { return m_theatre.electives()[m_state.rooms[room].nextElective]; };
    const std::span<int> ready = roomsDue(&Next::start);
    if (ready.size() > 1)
        std::ranges::sort(ready, {}, [&](int room) { return std::pair(nextOf(room).start, room); });
    for (const int room : ready) {
        if (!hoursAllowStart(room))
            continue;
        const Theatre::Elective& elective = nextOf(room);
        if (roomOfSurgeon(m_state, elective.surgeon) >= 0) {
            if (!std::exchange(m_state.rooms[room].awaitsSurgeon, true))
                record(Event::Kind::AwaitsSurgeon, elective.caseNumber, room);
        } else if (wouldOverrun(m_theatre.rooms()[room], elective, m_state.now)) {
            cancelNextOf(room);
            return true;
        } else {
            startNextOf(room, room);
        }
    }

    while (const std::optional<ElectiveMove> move = mayMove() ? bestMove(m_theatre, m_state) : std::nullopt) {
        record(Event::Kind::Move, nextOf(move->from).caseNumber, move->from);
        m_state.cost.changes.addMoved(m_theatre.moves()->cost);
        startNextOf(move->from, move->to);
    }
    return false;
}

/// Rules out most instants before any price is worked out.
bool Simulation::mayMove()
{
    return m_theatre.moves() && m_state.now <= m_theatre.usualClosing() + kTolerance &&
           !roomsDue(&Next::movable).empty();
}

void Simulation::startNextOf(int home, int room)
{
    const Theatre::Elective& elective = m_theatre.electives()[m_state.rooms[home].nextElective++];
    m_state.rooms[home].awaitsFirst = false;
    m_state.cost.charge(&Split::elective, m_state.now, elective.due, elective.weight);
    start(elective.caseNumber, room);
    if (room == home || m_theatre.moves()->by == Moves::By::OwnSurgeon)
        m_state.rooms[room].surgeon = elective.surgeon;
    expectNextOf(home);
    if (room != home)
        expectNextOf(room);
}

void Simulation::cancelNextOf(int room)
{
    RoomState& current = m_state.rooms[room];
    record(Event::Kind::Cancel, m_theatre.electives()[current.nextElective++].caseNumber, room);
    current.awaitsFirst = false;
    current.awaitsSurgeon = false;
    m_state.cost.changes.addCancelled(m_theatre.cancellations()->cost);
    expectNextOf(room);
}

void Simulation::start(int caseNumber, int room)
{
    record(Event::Kind::Start, caseNumber, room);
    RoomState& current = m_state.rooms[room];
    current.phase = Phase::Running;
    current.caseNumber = caseNumber;
    current.awaitsSurgeon = false;
    current.startedAt = m_state.now;
    m_changes[room] = m_state.now + m_day.durations[caseNumber];
}

void Simulation::record(Event::Kind kind, int caseNumber, int room)
{
    if (m_log)
        m_log->push_back({m_state.now, kind, caseNumber, room});
}

} // namespace opday
