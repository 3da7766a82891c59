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

struct DayElectives {
    int done = 0;
    int cancelled = 0;
    int moved = 0;

    void add(const Theatre::Elective& elective, const Day& day, const Schedule& schedule)
    {
        const int room = schedule[elective.caseNumber].room;
        ++(wasCancelled(day, schedule, elective.caseNumber) ? cancelled : done);
        moved += room >= 0 && room != elective.room ? 1 : 0;
    }
    void addTo(ElectiveTally& tally) const
    {
        tally.done.add(done);
        tally.cancelled.add(cancelled);
        tally.moved.add(moved);
    }
};

struct DayUse {
    double overtime = 0;
    double busy = 0;
    double open = 0;
    int lists = 0;
    int lateStarts = 0;
    int earlyFinishes = 0;
    int lateFinishes = 0;
    int nightCases = 0;
    DayElectives planned;

    void addTo(RoomTally& tally) const
    {
        tally.overtime.add(overtime);
        tally.runsOver.add(overtime > kTolerance ? 1 : 0);
        if (open > 0)
            tally.utilisation.add(busy / open);
        planned.addTo(tally.planned);
        tally.lateStarts.add(lateStarts, lists);
        tally.earlyFinishes.add(earlyFinishes, lists);
        tally.lateFinishes.add(lateFinishes, lists);
        tally.nightCases.add(nightCases);
    }
};

/// From the first start to the last end of the cases that belong to each room's list.
std::vector<TimeSpan> listSpans(const Theatre& theatre, const Schedule& schedule)
{
    std::vector<TimeSpan> spans(theatre.roomCount(), {kNever, -kNever});
    for (int number = 0; number < std::ssize(schedule); ++number) {
        const auto& [room, start, end] = schedule[number];
        if (room >= 0 && (theatre.isElective(number) || firstWithin(theatre.listHours(room), start) <= start))
            spans[room] = {std::min(spans[room].from, start), std::max(spans[room].to, end)};
    }
    return spans;
}

void noteList(const Theatre& theatre, int room, TimeSpan ran, DayUse& use)
{
    const Theatre::Room& rules = theatre.rooms()[room];
    if (rules.firstElective == rules.endElective || theatre.listHours(room).empty())
        return;
    const double closes = theatre.listHours(room).back().to;
    ++use.lists;
    use.lateStarts += ran.from > theatre.electives()[rules.firstElective].start + kListLeeway + kTolerance ? 1 : 0;
    use.earlyFinishes += ran.to < closes - kListLeeway - kTolerance ? 1 : 0;
    use.lateFinishes += ran.to > closes + kListLeeway + kTolerance ? 1 : 0;
}

} // namespace

Tally::Tally(const Study& study, PolicyKind kind) : policy(kind), m_usualClosing(study.usualClosing())
{
    const Moments mean = study.carryOver ? Moments::ofSeries() : Moments();
    const Ratio share = study.carryOver ? Ratio::ofSeries() : Ratio();
    mayCancel = study.cancellations.has_value();
    mayMove = study.moves.has_value();
    cost = changeCost = handedOn = mean;
    costs.fill(mean);
    minutes.fill(mean);
    emergencies = electives = {share, share};
    classes.assign(study.emergencies.classes.size(), emergencies);
    allRooms = {mean, mean, mean, {mean, mean, mean}, share, share, share, mean};
    rooms.assign(study.rooms.size(), allRooms);
    for (const Elective& elective : study.electives)
        specialties.try_emplace(elective.specialty, allRooms.planned);
    for (const DatedPlan& plan : study.otherDays) {
        for (const Elective& elective : plan.electives())
            specialties.try_emplace(elective.specialty, allRooms.planned);
    }
}

void Tally::addDay(const DayPlan& plan, const Day& day, const Outcome& outcome)
{
    add(plan.theatre, day, outcome);
    days.back().weekday = static_cast<std::int8_t>(plan.weekday);
    std::map<std::string_view, DayElectives> today;
    for (const Theatre::Elective& elective : plan.theatre.electives())
        today[plan.study.electives[elective.caseNumber].specialty].add(elective, day, outcome.schedule);
    for (auto& [name, tally] : specialties)
        today[name].addTo(tally);
}

void Tally::add(const Theatre& theatre, const Day& day, const Outcome& outcome)
{
    days.push_back({outcome.cost, outcome.total(), !outcome.lowerBound, day.endsAt != kNever});
    changeCost.add(outcome.cost.changes.cost);
    inexactDays += outcome.lowerBound ? 1 : 0;
    cost.add(outcome.total());
    for (std::size_t part = 0; part < kCostParts.size(); ++part) {
        costs[part].add(outcome.cost.weighted.*kCostParts[part]);
        minutes[part].add(outcome.cost.minutes.*kCostParts[part]);
    }
    addWaits(theatre, day, outcome.schedule);
    addRooms(theatre, day, outcome.schedule);
}

void Tally::addWaits(const Theatre& theatre, const Day& day, const Schedule& schedule)
{
    DayWaits ofElectives;
    for (const Theatre::Elective& elective : theatre.electives()) {
        if (const Placement& placement = schedule[elective.caseNumber]; placement.room >= 0)
            ofElectives.add(placement.start, elective.start, elective.due);
    }

    DayWaits ofEmergencies;
    std::vector<DayWaits> byClass(classes.size());
    int waiting = 0;
    for (int number = day.electiveCount(); number < day.caseCount(); ++number) {
        waiting += schedule[number].room < 0 && !day.isElective(number) ? 1 : 0;
        if (!startsToday(day, schedule, number))
            continue;
        const Emergency& emergency = day.emergency(number);
        const double start = schedule[number].start;
        if (day.isElective(number)) {
            ofElectives.add(start, emergency.arrives, emergency.due);
            continue;
        }
        ofEmergencies.add(start, emergency.arrives, emergency.due);
        emergencies.waits.add(start - emergency.arrives);
        if (emergency.urgency >= 0) {
            byClass[emergency.urgency].add(start, emergency.arrives, emergency.due);
            classes[emergency.urgency].waits.add(start - emergency.arrives);
        }
    }
    ofElectives.addTo(electives);
    ofEmergencies.addTo(emergencies);
    for (std::size_t index = 0; index < classes.size(); ++index)
        byClass[index].addTo(classes[index]);
    handedOn.add(waiting);
    DayResult& result = days.back();
    result.electivesDone = ofElectives.count;
    result.emergencies = ofEmergencies.count;
    result.inTarget = ofEmergencies.inTarget;
    result.waited = ofEmergencies.minutes;
}

void Tally::addRooms(const Theatre& theatre, const Day& day, const Schedule& schedule)
{
    const auto minutesOpen = [&](int room, double from, double to) {
        const TimeSpans& hours = theatre.staffedHours(room);
        if (theatre.carriesOver())
            return minutesWithin(hours, std::max(from, 0.0), std::min(to, kMidnight));
        return minutesWithin(hours, from, theatre.rooms()[room].closes == kNever ? std::min(to, m_usualClosing) : to);
    };
    std::vector<DayUse> byRoom(rooms.size());
    DayUse all;
    for (int number = 0; number < day.caseCount(); ++number) {
        const auto& [room, start, end] = schedule[number];
        if (room < 0)
            continue;
        byRoom[room].busy += minutesOpen(room, start, end);
        const bool isAtNight = minutesWithin(nights(), start, start + 2 * kTolerance) > kTolerance;
        byRoom[room].nightCases += isAtNight && startsToday(day, schedule, number) ? 1 : 0;
    }
    for (const Theatre::Elective& elective : theatre.electives()) {
        byRoom[elective.room].planned.add(elective, day, schedule);
        all.planned.add(elective, day, schedule);
    }
    const std::vector<double> overtime = overtimeByRoom(theatre, schedule, day.endsAt);
    const std::vector<TimeSpan> lists = listSpans(theatre, schedule);
    for (int room = 0; room < theatre.roomCount(); ++room) {
        DayUse& use = byRoom[room];
        use.overtime = overtime[room];
        use.open = minutesOpen(room, -kNever, kNever);
        noteList(theatre, room, lists[room], use);
        noteList(theatre, room, lists[room], all);
        use.addTo(rooms[room]);
        all.overtime += use.overtime;
        all.busy += use.busy;
        all.open += use.open;
        all.nightCases += use.nightCases;
    }
    all.addTo(allRooms);
}

} // namespace opday
