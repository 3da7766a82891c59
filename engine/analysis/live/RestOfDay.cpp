#include "engine/analysis/live/RestOfDay.h"

#include "engine/analysis/live/LiveFacts.h"
#include "engine/policies/lookahead/Future.h"
#include "engine/simulation/Simulation.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace opday
{
namespace
{

using Phase = RoomState::Phase;
using Stage = CaseStatus::Stage;

/// The SD of the time that a team says it still needs, as a share of that time. A chosen figure.
constexpr double kEstimateSpread = 0.35;

/// An elective that has started still tells in which rooms its surgeon works, and which specialties its room has.
std::vector<int> electivesToList(const DaySetup& setup, const Snapshot& facts)
{
    const std::vector<Elective>& electives = setup.study.electives;
    std::vector<int> numbers(electives.size());
    std::iota(numbers.begin(), numbers.end(), 0);
    const auto started = std::ranges::stable_partition(numbers, [&](int at) { return !facts.cases[at].hasStarted(); });
    if (setup.theatre.hasPlainRooms() && std::ranges::all_of(electives, &std::string::empty, &Elective::surgeon))
        numbers.erase(started.begin(), started.end());
    return numbers;
}

/// Those that have started go to the head of their lists, whatever the order in which they did.
Study withOnly(Study study, const std::vector<int>& electives, const Snapshot& facts)
{
    const std::vector<Elective> all = std::exchange(study.electives, {});
    for (const int number : electives) {
        Elective& elective = study.electives.emplace_back(all[number]);
        if (!facts.cases[number].hasStarted())
            continue;
        elective.start = -1;
        // Even without a rule for moves, a surgeon who has gone to another room is missed in their own.
        if (!study.moves && !elective.surgeon.empty())
            elective.room = facts.cases[number].room;
    }
    return study;
}

Study withEveryRoomOpenToAll(Study study)
{
    for (Room& room : study.rooms)
        room.takesEmergencies = true;
    for (UrgencyClass& urgency : study.emergencies.classes)
        urgency.rooms.clear();
    return study;
}

} // namespace

RestOfDay::RestOfDay(const DaySetup& setup, const Snapshot& facts, RandomStream random, Aim aim)
    : m_facts(facts), m_random(random), m_aim(aim), m_listed(electivesToList(setup, facts)),
      m_theatre(liveTheatre(withOnly(setup.study, m_listed, facts), *setup.whole)), m_state(stateAtDawn(m_theatre))
{
    m_state.now = facts.now;
    m_state.cost.changes = facts.cost.changes;
    for (int slot = 0; slot < std::ssize(m_listed); ++slot) {
        const bool hasStarted = facts.cases[m_listed[slot]].hasStarted();
        m_caseNumbers.push_back(hasStarted ? -1 : m_listed[slot]);
        m_state.rooms[m_theatre.elective(slot).room].nextElective += hasStarted ? 1 : 0;
    }
    for (int number = 0; number < std::ssize(facts.cases); ++number) {
        const CaseStatus& status = facts.cases[number];
        if (status.stage == Stage::Running || status.stage == Stage::Waiting)
            addOpenCase(setup, number);
        if (status.hasStarted())
            m_state.cost.charge(setup.theatre.isElective(number) ? &Split::elective : &Split::emergency, status.start,
                                setup.dueAt(number), weightOf(setup.theatre, setup.day, number));
    }
    for (const int number : facts.queue) {
        m_state.queue.push_back({setup.day.emergency(number), slotOf(number)});
        m_state.queue.back().urgency = m_urgencies.at(number);
    }
    setUpRooms(setup);
    m_state.arrivals = static_cast<int>(m_caseNumbers.size()) - m_theatre.electiveCount();
    const MissCharges charges(m_theatre, aim);
    for (int urgency = -1; urgency < std::ssize(m_theatre.urgencies()) + std::ssize(m_urgencies); ++urgency)
        m_missCharges.push_back(charges.of(urgency));
}

void RestOfDay::addOpenCase(const DaySetup& setup, int caseNumber)
{
    const LiveDay& live = *setup.study.live;
    const std::string& id = setup.idOf(caseNumber);
    const int urgency = setup.theatre.isElective(caseNumber) ? -1 : setup.day.emergency(caseNumber).urgency;
    Theatre::Kind kind = setup.theatre.kind(urgency);
    kind.duration = durationOf(setup.theatre, setup.day, caseNumber);
    if (const auto emergency = std::ranges::find(live.emergencies, id, &LiveEmergency::id);
        emergency != live.emergencies.end()) {
        const EmergencyDemand& usual = setup.study.emergencies;
        if (emergency->mean)
            kind.duration = Lognormal(*emergency->mean, *emergency->mean * usual.sdOf(urgency) / usual.meanOf(urgency));
        if (!emergency->rooms.empty())
            limitToRooms(setup, urgency, emergency->rooms, kind);
        if (!emergency->rooms.empty() || kind.duration.mean() != usual.meanOf(urgency))
            m_special.insert(caseNumber);
    }
    if (const LiveCase* started = findStarted(live, id); started && started->expectedEnd) {
        const double given = std::max(started->estimatedAt.value_or(live.now), started->start);
        const double needed = std::max(*started->expectedEnd - given, 1.0);
        kind.duration = Lognormal(needed, kEstimateSpread * needed);
        kind.lead = given - started->start;
    }
    m_urgencies[caseNumber] = m_theatre.addKind(std::move(kind));
    m_caseNumbers.push_back(caseNumber);
}

/// A clinician's word goes before the rooms' rules. If none of them is on night duty, it may start after closing,
/// unless it can wait for the next day.
void RestOfDay::limitToRooms(const DaySetup& setup, int urgency, const std::vector<int>& rooms,
                             Theatre::Kind& kind) const
{
    const bool allClose =
        std::ranges::all_of(rooms, [&](int room) { return m_theatre.rooms()[room].closes != kNever; });
    std::ranges::fill(kind.lastStarts, -kNever);
    for (const int room : rooms)
        kind.lastStarts[room] = allClose || m_theatre.carriesOver() ? kNever : m_theatre.rooms()[room].closes;

    if (m_theatre.carriesOver()) {
        kind.windows = liveTheatre(withEveryRoomOpenToAll(setup.study), *setup.whole).kind(urgency).windows;
    } else if (m_theatre.hasTimetable()) {
        kind.windows.resize(m_theatre.roomCount());
        for (const int room : rooms) {
            TimeSpans hours = m_theatre.staffedHours(room);
            if (allClose)
                hours.push_back({hours.empty() ? m_theatre.rooms()[room].opens : hours.back().to, kNever});
            kind.windows[room] = merged(std::move(hours));
        }
    }
}

void RestOfDay::setUpRooms(const DaySetup& setup)
{
    Schedule done;
    for (int number = 0; number < setup.day.caseCount(); ++number) {
        const CaseStatus& status = m_facts.cases[number];
        if (status.hasStarted() && setup.theatre.isElective(number)) {
            m_state.rooms[status.room].awaitsFirst = false;
            m_state.rooms[setup.study.electives[number].room].awaitsFirst = false;
        }
        if (status.stage == Stage::Done) {
            m_state.rooms[status.room].lastEnd = std::max(m_state.rooms[status.room].lastEnd, status.end);
            done.push_back({status.room, status.start, status.end});
        } else if (status.stage == Stage::Running) {
            RoomState& room = m_state.rooms[status.room];
            room.phase = Phase::Running;
            room.caseNumber = slotOf(number);
            room.startedAt = status.start;
            room.urgency = m_urgencies.at(number);
            room.surgeon = surgeonOf(number, status.room);
        }
    }
    const std::vector<double> overtime = overtimeByRoom(m_theatre, done, kNever);
    for (int index = 0; RoomState & room : m_state.rooms) {
        const Theatre::Room& rules = m_theatre.rooms()[index];
        m_state.cost.charge(&Split::overtime, overtime[index++], 0, rules.overtimeWeight);
        if (room.phase == Phase::Running)
            continue;
        // A room that has been used is open, whatever its hours.
        if (room.lastEnd != -kNever) {
            room.phase = Phase::Turnover;
            room.readyAt = room.lastEnd + rules.turnover;
        }
        if (room.readyAt <= m_state.now + kTolerance)
            room.phase = Phase::Free;
        // A turnover is drawn with the case before it, so that case needs a number.
        if (room.phase == Phase::Turnover && m_theatre.hasUnevenTurnover()) {
            room.caseNumber = static_cast<int>(m_caseNumbers.size());
            m_caseNumbers.push_back(-1);
        }
    }
}

int RestOfDay::slotOf(int caseNumber) const
{
    return static_cast<int>(std::ranges::find(m_caseNumbers, caseNumber) - m_caseNumbers.begin());
}

const Theatre::Kind& RestOfDay::kindOf(int caseNumber) const
{
    return m_theatre.kind(m_urgencies.at(caseNumber));
}

State RestOfDay::stateFor(int caseNumber, std::span<const Start> starts) const
{
    State state = m_state;
    state.queue.clear();
    for (std::size_t position = 0; position < m_facts.queue.size(); ++position) {
        const int other = m_facts.queue[position];
        if (other == caseNumber || (!state.queue.empty() && holdsUp(caseNumber, other)))
            state.queue.push_back(m_state.queue[position]);
    }
    for (const Start& start : starts)
        state.rooms[start.room].phase = Phase::Running;
    return state;
}

std::vector<int> RestOfDay::freeRoomsFor(int caseNumber, std::span<const Start> starts) const
{
    std::vector<int> rooms = allowedActions(m_theatre, stateFor(caseNumber, starts));
    std::erase(rooms, kWait);
    return rooms;
}

int RestOfDay::usualRoom(int caseNumber, std::span<const Start> starts) const
{
    return opday::usualRoom(m_theatre, stateFor(caseNumber, starts));
}

void RestOfDay::judge(int caseNumber, std::span<const Start> starts, const Misses& misses, const Misses& usual,
                      Option& option) const
{
    const State state = stateFor(caseNumber, starts);
    Misses own{misses.count, misses.charges};
    for (const WaitingEmergency& waiting : state.queue)
        own.ofQueue.push_back(misses.ofQueue[std::ranges::find(m_state.queue, waiting) - m_state.queue.begin()]);
    own.describe(m_theatre, state, option);
    own.judge(m_theatre, state, usual, option);
    option.concerns = m_caseNumbers[option.concerns];
}

bool RestOfDay::isSpecial(int caseNumber) const
{
    return m_special.contains(caseNumber);
}

bool RestOfDay::holdsUp(int held, int behind) const
{
    return !isSpecial(held) && !isSpecial(behind) && kindOf(held).group == kindOf(behind).group;
}

bool RestOfDay::hasLaterEpoch(std::span<const Start> starts) const
{
    return !starts.empty() || opday::hasLaterEpoch(m_theatre, m_state);
}

double RestOfDay::expectedDuration(int caseNumber) const
{
    if (!m_urgencies.contains(caseNumber))
        return m_theatre.durationOf(slotOf(caseNumber)).mean();
    const CaseStatus& status = m_facts.cases[caseNumber];
    return kindOf(caseNumber).meanGiven(status.hasStarted() ? m_facts.now - status.start : 0);
}

double RestOfDay::earliestStart(int caseNumber, int room, double time) const
{
    if (!m_urgencies.contains(caseNumber))
        return m_theatre.electiveStartFrom(room, time);
    const double start = kindOf(caseNumber).earliestStart(room, time);
    return start == kNever ? time : start;
}

int RestOfDay::surgeonOf(int caseNumber, int room) const
{
    const auto listed = std::ranges::find(m_listed, caseNumber);
    if (listed == m_listed.end())
        return -1;
    const Theatre::Elective& elective = m_theatre.elective(static_cast<int>(listed - m_listed.begin()));
    const bool hasOtherTeam =
        room != elective.room && m_theatre.moves() && m_theatre.moves()->by == Moves::By::Specialty;
    return hasOtherTeam ? -1 : elective.surgeon;
}

Continuation RestOfDay::play(int draw, std::span<const Start> starts, Others others, int leftOut) const
{
    return playHolding(draw, starts, others == Others::Wait ? std::span(m_facts.queue) : std::span<const int>(),
                       leftOut);
}

Continuation RestOfDay::playHolding(int draw, std::span<const Start> starts, std::span<const int> held,
                                    int leftOut) const
{
    Day future;
    drawFutureApart(m_theatre, m_state, m_random.at(draw).at(Purpose::Futures), m_random.at(draw).at(Purpose::Duration),
                    future);

    State state = m_state;
    if (leftOut >= 0)
        std::erase_if(state.queue,
                      [slot = slotOf(leftOut)](const WaitingEmergency& waiting) { return waiting.caseNumber == slot; });
    for (const int caseNumber : held)
        state.heldGroups.push_back(kindOf(caseNumber).group);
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
    playFuture(m_theatre, simulation, m_aim);

    Continuation result{.cost = simulation.state().cost};
    if (m_theatre.carriesOver())
        result.handedOn = costHandedOn(m_theatre, future, m_state, events);
    for (const int slot : missedTargets(future, events)) {
        ++result.missed;
        result.charge += m_missCharges[future.emergency(slot).urgency + 1];
    }
    for (const CaseStatus& status : m_facts.cases)
        result.schedule.push_back({status.hasStarted() ? status.room : -1, status.start, status.end});
    for (const RoomState& room : m_state.rooms)
        result.finishes.push_back(room.lastEnd);
    for (const Event& event : events) {
        const bool isKnown = event.caseNumber < std::ssize(m_caseNumbers);
        if (event.kind == Event::Kind::Start && isKnown)
            result.schedule[m_caseNumbers[event.caseNumber]] = {event.room, event.time,
                                                                event.time + future.durations[event.caseNumber]};
        if (event.kind == Event::Kind::Cancel)
            result.schedule[m_caseNumbers[event.caseNumber]] = {-1, event.time, event.time};
        if (event.kind != Event::Kind::End)
            continue;
        const double closes = m_theatre.rooms()[event.room].closes;
        const bool isTomorrows =
            m_theatre.carriesOver() && event.time - future.durations[event.caseNumber] > closes + kTolerance;
        if (isKnown || (closes != kNever && !isTomorrows))
            result.finishes[event.room] = event.time;
    }
    return result;
}

} // namespace opday
