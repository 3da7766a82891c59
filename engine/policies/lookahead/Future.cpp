#include "engine/policies/lookahead/Future.h"

#include <boost/random/exponential_distribution.hpp>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace opday
{
namespace
{

void drawOwnDurations(const Theatre& theatre, const State& state, RandomStream random, Day& future)
{
    std::vector<std::tuple<int, int, double>> arrived; // The case, its urgency, and how long it has lasted.
    for (const RoomState& room : state.rooms) {
        if (room.phase == RoomState::Phase::Running && !theatre.isElective(room.caseNumber))
            arrived.emplace_back(room.caseNumber, room.urgency, state.now - room.startedAt);
    }
    for (const auto* list : {&state.passedOver, &state.queue}) {
        for (const WaitingEmergency& waiting : *list)
            arrived.emplace_back(waiting.caseNumber, waiting.urgency, 0);
    }
    std::ranges::sort(arrived);
    for (const auto& [caseNumber, urgency, elapsed] : arrived)
        future.durations[caseNumber] = theatre.kind(urgency).drawGiven(elapsed, random);
}

/// Those of the day that begins at `midnight`, between two times.
void drawArrivals(const Theatre& theatre, double midnight, TimeSpan between, RandomStream& random, Day& future)
{
    for (const Theatre::ArrivalRate& rate : theatre.arrivalRates()) {
        const double to = std::min(between.to - midnight, rate.to);
        double time = std::max(between.from - midnight, rate.from);
        if (to <= time)
            continue;
        boost::random::exponential_distribution<> gap(rate.perMinute);
        time += gap(random);
        while (time < to) {
            Emergency& emergency = future.emergencies.emplace_back(theatre.drawEmergency(time, random));
            emergency.arrives += midnight;
            emergency.due += midnight;
            future.durations.push_back(theatre.kind(emergency.urgency).duration.draw(random));
            time += gap(random);
        }
    }
}

void drawArrivalsBetween(const Theatre& theatre, double now, double last, RandomStream& random, Day& future)
{
    if (!theatre.carriesOver()) {
        drawArrivals(theatre, 0, {now, last}, random, future);
        return;
    }
    const double midnight = std::floor(now / kMidnight) * kMidnight;
    for (const double day : {midnight, midnight + kMidnight})
        drawArrivals(theatre, day, {now, std::min(last, now + kArrivalHorizon)}, random, future);
}

void drawDelays(const Theatre& theatre, const State& state, RandomStream& random, Day& future)
{
    future.firstDelays.resize(theatre.firstDelay() ? theatre.roomCount() : 0);
    future.turnoverDraws.resize(theatre.hasUnevenTurnover() ? future.caseCount() : 0);
    for (double& draw : future.turnoverDraws)
        draw = drawNormal(random);
    for (int room = 0; room < theatre.roomCount(); ++room) {
        const RoomState& current = state.rooms[room];
        if (current.awaitsFirst) {
            const double planned = theatre.electives()[current.nextElective].start;
            future.firstDelays[room] = theatre.firstDelay()->drawGiven(state.now - planned, random);
        }
        const std::optional<Lognormal>& turnover = theatre.unevenTurnover(room);
        if (turnover && current.phase == RoomState::Phase::Turnover) {
            const double minutes = turnover->drawGiven(state.now - current.lastEnd, random);
            future.turnoverDraws[current.caseNumber] = (std::log(minutes) - turnover->mu()) / turnover->sigma();
        }
    }
}

void drawRest(const Theatre& theatre, const State& state, double lastArrival, RandomStream random, RandomStream own,
              Day& future)
{
    future.emergencies.resize(state.arrivals);
    future.durations.resize(theatre.electiveCount() + state.arrivals);

    for (int room = 0; room < theatre.roomCount(); ++room) {
        const RoomState& current = state.rooms[room];
        if (current.phase == RoomState::Phase::Running) {
            future.durations[current.caseNumber] =
                theatre.durationOf(current.caseNumber).drawGiven(state.now - current.startedAt, random);
        }
        for (int position = current.nextElective; position < theatre.rooms()[room].endElective; ++position) {
            const Theatre::Elective& elective = theatre.electives()[position];
            future.durations[elective.caseNumber] = elective.duration.draw(random);
        }
    }
    for (const auto* list : {&state.passedOver, &state.queue}) {
        for (const WaitingEmergency& waiting : *list) {
            future.durations[waiting.caseNumber] = theatre.emergencyDuration().draw(random);
            future.emergencies[waiting.caseNumber - theatre.electiveCount()] = static_cast<const Emergency&>(waiting);
        }
    }
    if (theatre.hasKinds())
        drawOwnDurations(theatre, state, own, future);
    drawArrivalsBetween(theatre, state.now, lastArrival, random, future);
    if (theatre.hasDelays())
        drawDelays(theatre, state, random, future);
}

void decideInFuture(const Theatre& theatre, Simulation& simulation, Aim aim)
{
    const State& state = simulation.state();
    const auto trueFree = [&](int room) { return simulation.trueFree(room); };
    simulation.apply(cheapestSlotAt(theatre, state, headAsCandidate(theatre, state, aim), trueFree));
}

} // namespace

void drawFuture(const Theatre& theatre, const State& state, RandomStream random, Day& future)
{
    drawFutureUntil(theatre, state, kNever, random, future);
}

void drawFutureUntil(const Theatre& theatre, const State& state, double lastArrival, RandomStream random, Day& future)
{
    drawRest(theatre, state, lastArrival, random, random.at(Purpose::Duration), future);
}

void drawFutureApart(const Theatre& theatre, const State& state, RandomStream random, RandomStream own, Day& future)
{
    drawRest(theatre, state, kNever, random, own, future);
}

WaitingCandidate headAsCandidate(const Theatre& theatre, const State& state, Aim aim)
{
    WaitingCandidate head(theatre, state.queue.front());
    if (aim == Aim::Targets)
        head.latestSlot = state.now + (head.due - state.now) * kShareToWait;
    return head;
}

void playFuture(const Theatre& theatre, Simulation& simulation, Aim aim)
{
    while (simulation.advance())
        decideInFuture(theatre, simulation, aim);
}

void playUntilServed(const Theatre& theatre, Simulation& simulation, Aim aim)
{
    const State& state = simulation.state();
    const auto hadArrived = [firstToCome = theatre.electiveCount() + state.arrivals](const WaitingEmergency& waiting) {
        return waiting.caseNumber < firstToCome;
    };
    while ((std::ranges::any_of(state.queue, hadArrived) || std::ranges::any_of(state.passedOver, hadArrived)) &&
           simulation.advance())
        decideInFuture(theatre, simulation, aim);
}

double costHandedOn(const Theatre& theatre, const Day& future, const State& state, std::span<const Event> events)
{
    // By room, all that it does after midnight as one stretch.
    std::vector<std::pair<int, TimeSpan>> taken;
    const auto add = [&](int room, int caseNumber, double start) {
        const double free = start + future.durations[caseNumber] + turnoverAfter(theatre, future, caseNumber, room);
        if (free <= kMidnight)
            return;
        const auto known = std::ranges::find(taken, room, &std::pair<int, TimeSpan>::first);
        if (known == taken.end())
            taken.push_back({room, {start, free}});
        else
            known->second = {known->second.from + (start - known->second.to), free};
    };
    for (int room = 0; room < theatre.roomCount(); ++room) {
        if (const RoomState& current = state.rooms[room]; current.phase == RoomState::Phase::Running)
            add(room, current.caseNumber, current.startedAt);
    }
    for (const Event& event : events) {
        if (event.kind == Event::Kind::Start)
            add(event.room, event.caseNumber, event.time);
    }
    double cost = 0;
    for (const auto& [room, span] : taken)
        cost += theatre.costToTomorrow(room, span);
    return cost;
}

std::vector<int> missedTargets(const Day& future, std::span<const Event> events)
{
    std::vector<int> missed;
    for (const Event& event : events) {
        if (event.kind == Event::Kind::Start && event.caseNumber >= future.electiveCount() &&
            event.time > future.emergency(event.caseNumber).due + kTolerance)
            missed.push_back(event.caseNumber);
    }
    return missed;
}

} // namespace opday
