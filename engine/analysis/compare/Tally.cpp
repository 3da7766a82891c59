#include "engine/analysis/compare/Tally.h"

#include <algorithm>

namespace opday
{
namespace
{

struct DayWaits {
    int count = 0;
    int inTarget = 0;
    double minutes = 0;

    void add(double start, double ready, double due)
    {
        ++count;
        inTarget += start <= due + kTolerance ? 1 : 0;
        minutes += std::max(0.0, start - ready);
    }
    void addTo(WaitTally& tally) const
    {
        tally.inTarget.add(inTarget, count);
        tally.wait.add(minutes, count);
    }
};

struct DayUse {
    double overtime = 0;
    double busy = 0;
    double open = 0;

    void addTo(RoomTally& tally) const
    {
        tally.overtime.add(overtime);
        tally.runsOver.add(overtime > kTolerance ? 1 : 0);
        if (open > 0)
            tally.utilisation.add(busy / open);
    }
};

} // namespace

Tally::Tally(const Study& study, PolicyKind kind)
    : policy(kind), classes(study.emergencies.classes.size()), rooms(study.rooms.size()),
      m_usualClosing(study.usualClosing())
{
}

void Tally::add(const Theatre& theatre, const Day& day, const Outcome& outcome)
{
    days.push_back({outcome.cost, outcome.total(), !outcome.lowerBound});
    inexactDays += outcome.lowerBound ? 1 : 0;
    cost.add(outcome.total());
    for (std::size_t part = 0; part < kCostParts.size(); ++part) {
        costs[part].add(outcome.cost.weighted.*kCostParts[part]);
        minutes[part].add(outcome.cost.minutes.*kCostParts[part]);
    }
    addWaits(theatre, day, outcome.schedule);
    addRooms(theatre, outcome.schedule);
}

void Tally::addWaits(const Theatre& theatre, const Day& day, const Schedule& schedule)
{
    DayWaits ofElectives;
    for (const Theatre::Elective& elective : theatre.electives())
        ofElectives.add(schedule[elective.caseNumber].start, elective.start, elective.due);
    ofElectives.addTo(electives);

    DayWaits ofEmergencies;
    std::vector<DayWaits> byClass(classes.size());
    for (int number = day.electiveCount(); number < day.caseCount(); ++number) {
        const Emergency& emergency = day.emergency(number);
        const double start = schedule[number].start;
        ofEmergencies.add(start, emergency.arrives, emergency.due);
        emergencies.waits.add(start - emergency.arrives);
        if (emergency.urgency >= 0) {
            byClass[emergency.urgency].add(start, emergency.arrives, emergency.due);
            classes[emergency.urgency].waits.add(start - emergency.arrives);
        }
    }
    ofEmergencies.addTo(emergencies);
    for (std::size_t index = 0; index < classes.size(); ++index)
        byClass[index].addTo(classes[index]);
}

void Tally::addRooms(const Theatre& theatre, const Schedule& schedule)
{
    const auto endOfHours = [&](const Theatre::Room& room) {
        return room.closes == kNever ? m_usualClosing : room.closes;
    };
    std::vector<DayUse> byRoom(rooms.size());
    for (const auto& [index, start, end] : schedule) {
        const Theatre::Room& room = theatre.rooms()[index];
        byRoom[index].overtime = std::max(byRoom[index].overtime, end - room.closes);
        byRoom[index].busy += std::max(0.0, std::min(end, endOfHours(room)) - std::max(start, room.opens));
    }
    DayUse all;
    for (std::size_t index = 0; index < rooms.size(); ++index) {
        DayUse& use = byRoom[index];
        use.open = std::max(0.0, endOfHours(theatre.rooms()[index]) - theatre.rooms()[index].opens);
        use.addTo(rooms[index]);
        all = {all.overtime + use.overtime, all.busy + use.busy, all.open + use.open};
    }
    all.addTo(allRooms);
}

} // namespace opday
