#include "engine/analysis/live/RestOfDay.h"

#include "engine/analysis/live/LiveFacts.h"
#include "engine/policies/lookahead/Future.h"
#include "engine/simulation/Simulation.h"

#include <algorithm>
#include <utility>

namespace opday
{
namespace
{

using Phase = RoomState::Phase;
using Stage = CaseStatus::Stage;

/// The SD of the time that a team says it still needs, as a share of that time. A chosen figure.
constexpr double kEstimateSpread = 0.35;

std::vector<int> electivesToCome(const Snapshot& facts)
{
    std::vector<int> numbers;
    for (int number = 0; number < std::ssize(facts.cases); ++number) {
        if (facts.cases[number].stage == Stage::Planned)
            numbers.push_back(number);
    }
    return numbers;
}

Study withOnly(Study study, const std::vector<int>& electives)
{
    const std::vector<Elective> all = std::exchange(study.electives, {});
    for (const int number : electives)
        study.electives.push_back(all[number]);
    return study;
}

} // namespace

bool RestOfDay::Open::mayStart(const Theatre& theatre, int room, double time) const
{
    if (rooms.empty())
        return Candidate::mayStart(theatre, room, time);
    return std::ranges::count(rooms, room) > 0 && (ignoresClosing || time <= theatre.rooms()[room].closes + kTolerance);
}

RestOfDay::RestOfDay(const DaySetup& setup, const Snapshot& facts, RandomStream random)
    : m_facts(facts), m_random(random), m_caseNumbers(electivesToCome(facts)),
      m_theatre(withOnly(setup.study, m_caseNumbers))
{
    m_state.now = facts.now;
    for (int number = 0; number < std::ssize(facts.cases); ++number) {
        const CaseStatus& status = facts.cases[number];
        if (status.stage == Stage::Running || status.stage == Stage::Waiting) {
            m_open.push_back(describe(setup, number));
            m_caseNumbers.push_back(number);
        }
        if (status.hasStarted() && setup.theatre.isElective(number))
            m_state.cost.charge(&Split::elective, status.start, setup.dueAt(number),
                                setup.theatre.elective(number).weight);
        else if (status.hasStarted())
            m_state.cost.charge(&Split::emergency, status.start, setup.dueAt(number), m_theatre.emergencyWeight());
    }
    m_state.arrivals = static_cast<int>(m_open.size());
    for (const int number : facts.queue)
        m_state.queue.push_back({setup.day.emergency(number), slotOf(number)});
    setUpRooms(setup);
}

RestOfDay::Open RestOfDay::describe(const DaySetup& setup, int caseNumber) const
{
    const LiveDay& live = *setup.study.live;
    const std::string& id = setup.idOf(caseNumber);
    Open result{{setup.dueAt(caseNumber), 0, false}, caseNumber, setup.theatre.durationOf(caseNumber)};
    if (const auto emergency = std::ranges::find(live.emergencies, id, &LiveEmergency::id);
        emergency != live.emergencies.end()) {
        const EmergencyDemand& usual = setup.study.emergencies;
        if (emergency->mean)
            result.duration = Lognormal(*emergency->mean, *emergency->mean * usual.sd / usual.mean);
        result.neverHold = setup.day.emergency(caseNumber).neverHold;
        result.rooms = emergency->rooms;
        result.ignoresClosing =
            std::ranges::all_of(result.rooms, [&](int room) { return m_theatre.rooms()[room].closes != kNever; });
    }
    if (const LiveCase* started = findStarted(live, id)) {
        if (started->expectedEnd) {
            const double given = std::max(started->estimatedAt.value_or(live.now), started->start);
            const double needed = std::max(*started->expectedEnd - given, 1.0);
            result.duration = Lognormal(needed, kEstimateSpread * needed);
            result.before = given - started->start;
        }
        result.elapsed = live.now - started->start - result.before;
    }
    result.mean = result.before + result.duration.meanGiven(result.elapsed);
    return result;
}

void RestOfDay::setUpRooms(const DaySetup& setup)
{
    for (const Theatre::Room& room : m_theatre.rooms())
        m_state.rooms.push_back({.nextElective = room.firstElective, .readyAt = room.opens});
    for (int number = 0; number < setup.day.caseCount(); ++number) {
        const CaseStatus& status = m_facts.cases[number];
        if (status.stage == Stage::Done) {
            m_state.rooms[status.room].lastEnd = std::max(m_state.rooms[status.room].lastEnd, status.end);
        } else if (status.stage == Stage::Running) {
            RoomState& room = m_state.rooms[status.room];
            room.phase = Phase::Running;
            room.caseNumber = slotOf(number);
            room.startedAt = status.start;
        }
    }
    for (int index = 0; RoomState & room : m_state.rooms) {
        const Theatre::Room& rules = m_theatre.rooms()[index++];
        m_state.cost.charge(&Split::overtime, room.lastEnd, rules.closes, rules.overtimeWeight);
        if (room.phase == Phase::Running)
            continue;
        // A room that has been used is open, whatever its hours.
        if (room.lastEnd != -kNever) {
            room.phase = Phase::Turnover;
            room.readyAt = room.lastEnd + rules.turnover;
        }
        if (room.readyAt <= m_state.now + kTolerance)
            room.phase = Phase::Free;
    }
}

int RestOfDay::slotOf(int caseNumber) const
{
    return static_cast<int>(std::ranges::find(m_caseNumbers, caseNumber) - m_caseNumbers.begin());
}

const RestOfDay::Open& RestOfDay::open(int caseNumber) const
{
    return m_open[slotOf(caseNumber) - m_theatre.electiveCount()];
}

std::vector<int> RestOfDay::freeRoomsFor(int caseNumber, std::span<const Start> starts) const
{
    const Open& emergency = open(caseNumber);
    std::vector<int> rooms;
    for (int room = 0; room < m_theatre.roomCount(); ++room) {
        if (m_state.rooms[room].phase == Phase::Free && emergency.mayStart(m_theatre, room, m_state.now) &&
            std::ranges::count(starts, room, &Start::room) == 0)
            rooms.push_back(room);
    }
    return rooms;
}

bool RestOfDay::isSpecial(int caseNumber) const
{
    return !open(caseNumber).rooms.empty() || open(caseNumber).mean != m_theatre.emergencyDuration().mean();
}

bool RestOfDay::hasLaterEpoch(std::span<const Start> starts) const
{
    return !starts.empty() || opday::hasLaterEpoch(m_theatre, m_state);
}

double RestOfDay::expectedDuration(int caseNumber) const
{
    const int slot = slotOf(caseNumber);
    return m_theatre.isElective(slot) ? m_theatre.durationOf(slot).mean() : open(caseNumber).mean;
}

/// As in the model, the queue stops at the first emergency that MTC holds back. One that has no room is passed over.
void RestOfDay::serveQueue(Simulation& simulation) const
{
    const State& state = simulation.state();
    const auto trueEnd = [&](int room) { return simulation.trueEnd(room); };
    const auto consider = [&](const auto& emergency) -> std::optional<int> {
        for (int room = 0; room < m_theatre.roomCount(); ++room) {
            if (state.rooms[room].phase == Phase::Free && emergency.mayStart(m_theatre, room, state.now))
                return cheapestSlot(m_theatre, state, emergency, trueEnd);
        }
        return std::nullopt;
    };
    for (int position = 0; position < std::ssize(state.queue);) {
        const WaitingEmergency& waiting = state.queue[position];
        const std::size_t known = waiting.caseNumber - m_theatre.electiveCount();
        const std::optional<int> action =
            known < m_open.size()
                ? consider(m_open[known])
                : consider(Candidate{waiting.due, m_theatre.emergencyDuration().mean(), waiting.neverHold});
        if (action == kWait)
            return;
        if (action)
            simulation.startWaiting(position, *action);
        else
            ++position;
    }
}

Continuation RestOfDay::play(int draw, std::span<const Start> starts, Others others, int leftOut) const
{
    Day future;
    drawFuture(m_theatre, m_state, m_random.at(draw).at(Purpose::Futures), future);
    RandomStream own = m_random.at(draw).at(Purpose::Duration);
    for (int slot = m_theatre.electiveCount(); const Open& entry : m_open)
        future.durations[slot++] = entry.before + entry.duration.drawGiven(entry.elapsed, own);

    State state = m_state;
    if (leftOut >= 0)
        std::erase_if(state.queue,
                      [slot = slotOf(leftOut)](const WaitingEmergency& waiting) { return waiting.caseNumber == slot; });
    std::vector<Event> events;
    Simulation simulation(m_theatre, future, QueueOrder::ByDueTime, &events);
    simulation.resume(state);
    for (const Start& start : starts) {
        const std::vector<WaitingEmergency>& queue = simulation.state().queue;
        simulation.startWaiting(
            static_cast<int>(std::ranges::find(queue, slotOf(start.caseNumber), &WaitingEmergency::caseNumber) -
                             queue.begin()),
            start.room);
    }
    if (others == Others::MayStart)
        serveQueue(simulation);
    while (simulation.advanceToEpoch())
        serveQueue(simulation);

    Continuation result{.cost = simulation.state().cost};
    for (const CaseStatus& status : m_facts.cases)
        result.schedule.push_back({status.hasStarted() ? status.room : -1, status.start, status.end});
    for (const RoomState& room : m_state.rooms)
        result.finishes.push_back(room.lastEnd);
    for (const Event& event : events) {
        const bool isKnown = event.caseNumber < std::ssize(m_caseNumbers);
        if (event.kind == Event::Kind::Start && isKnown)
            result.schedule[m_caseNumbers[event.caseNumber]] = {event.room, event.time,
                                                                event.time + future.durations[event.caseNumber]};
        if (event.kind == Event::Kind::End && (isKnown || m_theatre.rooms()[event.room].closes != kNever))
            result.finishes[event.room] = event.time;
    }
    return result;
}

} // namespace opday
