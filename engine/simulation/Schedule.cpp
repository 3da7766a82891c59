#include "engine/simulation/Schedule.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace opday
{

Schedule scheduleOf(const Day& day, std::span<const Event> events)
{
    Schedule schedule(day.caseCount());
    if (day.endsAt != kNever)
        std::ranges::fill(schedule, Placement{-1, day.endsAt, day.endsAt});
    for (const Event& event : events) {
        if (event.kind == Event::Kind::Cancel)
            schedule[event.caseNumber] = {-1, event.time, event.time};
        else if (event.kind == Event::Kind::Start)
            schedule[event.caseNumber] = {event.room, event.time, event.time + day.durations[event.caseNumber]};
    }
    return schedule;
}

std::vector<Event> eventsOf(const Theatre& theatre, const Day& day, const Schedule& schedule)
{
    using Kind = Event::Kind;
    std::vector<Event> events;
    events.reserve(theatre.rooms().size() + 3 * schedule.size());
    for (int room = 0; room < theatre.roomCount(); ++room)
        events.push_back({theatre.rooms()[room].opens, Kind::RoomOpens, -1, room});
    for (int caseNumber = 0; caseNumber < day.caseCount(); ++caseNumber) {
        const auto& [room, start, end] = schedule[caseNumber];
        if (room < 0)
            continue;
        events.push_back({start, Kind::Start, caseNumber, room});
        events.push_back({end, Kind::End, caseNumber, room});
        const double turnover = turnoverAfter(theatre, day, caseNumber, room);
        if (turnover > 0)
            events.push_back({end + turnover, Kind::RoomReady, -1, room});
        if (theatre.isElective(caseNumber))
            continue;
        const Emergency& emergency = day.emergency(caseNumber);
        events.push_back({emergency.arrives, Kind::Arrival, caseNumber});
        if (emergency.due > emergency.arrives + kTolerance && start >= emergency.due - kTolerance)
            events.push_back({emergency.due, Kind::Due, caseNumber});
    }
    std::ranges::stable_sort(
        events, {}, [](const Event& event) { return std::pair(std::round(event.time / kTolerance), event.kind); });
    return events;
}

Cost costOf(const Theatre& theatre, const Day& day, const Schedule& schedule)
{
    Cost cost;
    for (int caseNumber = 0; caseNumber < day.caseCount(); ++caseNumber) {
        const auto& [room, start, end] = schedule[caseNumber];
        if (wasCancelled(day, schedule, caseNumber) && theatre.cancellations()) {
            cost.changes.addCancelled(theatre.cancellations()->cost);
            continue;
        }
        chargeLateness(cost, theatre, day, caseNumber, start);
        if (theatre.moves() && theatre.isElective(caseNumber) && room >= 0 && room != theatre.elective(caseNumber).room)
            cost.changes.addMoved(theatre.moves()->cost);
    }
    const std::vector<double> overtime = overtimeByRoom(theatre, schedule, day.endsAt);
    for (int room = 0; room < theatre.roomCount(); ++room)
        cost.charge(&Split::overtime, overtime[room], 0, theatre.rooms()[room].overtimeWeight);
    return cost;
}

std::vector<double> overtimeByRoom(const Theatre& theatre, const Schedule& schedule, double until)
{
    std::vector<double> overtime(theatre.roomCount());
    if (!theatre.hasTimetable()) {
        for (const auto& [room, start, end] : schedule) {
            if (room >= 0)
                overtime[room] = std::max(overtime[room], theatre.overtimeUntil(room, std::min(end, until)));
        }
        return overtime;
    }
    std::vector<double> lastEnds(theatre.roomCount(), -kNever);
    for (const int number : inStartOrder(schedule)) {
        const auto& [room, start, end] = schedule[number];
        overtime[room] += theatre.overtimeOfCase(room, lastEnds[room], start, std::min(end, until));
        lastEnds[room] = std::max(lastEnds[room], end);
    }
    return overtime;
}

bool startsToday(const Day& day, const Schedule& schedule, int caseNumber)
{
    const Inherited* inherited = day.inheritedAs(caseNumber);
    return schedule[caseNumber].room >= 0 && !(inherited && inherited->hadStarted());
}

bool wasCancelled(const Day& day, const Schedule& schedule, int caseNumber)
{
    return schedule[caseNumber].room < 0 && schedule[caseNumber].start < day.endsAt;
}

void chargeLateness(Cost& cost, const Theatre& theatre, const Day& day, int caseNumber, double time)
{
    const double due =
        theatre.isElective(caseNumber) ? theatre.elective(caseNumber).due : day.emergency(caseNumber).due;
    cost.charge(day.isElective(caseNumber) ? &Split::elective : &Split::emergency, time,
                day.inheritedAs(caseNumber) ? std::max(0.0, due) : due, weightOf(theatre, day, caseNumber));
}

std::vector<int> inStartOrder(const Schedule& schedule)
{
    std::vector<int> order(schedule.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](int number) { return schedule[number].room < 0; });
    std::ranges::sort(order, {}, [&](int number) { return std::pair(schedule[number].start, schedule[number].room); });
    return order;
}

} // namespace opday
