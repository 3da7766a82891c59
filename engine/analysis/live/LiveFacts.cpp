#include "engine/analysis/live/LiveFacts.h"

#include "engine/model/Calendar.h"

#include <algorithm>

namespace opday
{
namespace
{

/// Turns the plan's wall-clock times into the live day's minutes.
void movePlanToLiveClock(Study& study)
{
    const auto convert = [&clock = study.live->clock](double& time) { time = std::max(0.0, clock.liveTime(time)); };
    const auto convertCurve = [&](std::vector<ArrivalPeriod>& curve) {
        for (ArrivalPeriod& period : curve) {
            convert(period.from);
            convert(period.to);
        }
    };
    for (Room& room : study.rooms) {
        convert(room.opens);
        if (room.closes)
            convert(*room.closes);
        for (StaffedPeriod& period : room.periods) {
            convert(period.from);
            convert(period.to);
        }
    }
    for (Elective& elective : study.electives)
        convert(elective.start);
    convertCurve(study.emergencies.arrivals);
    for (UrgencyClass& urgency : study.emergencies.classes) {
        if (urgency.arrivals)
            convertCurve(*urgency.arrivals);
        if (urgency.hours && urgency.hours->to - urgency.hours->from < kMidnight) {
            convert(urgency.hours->from);
            convert(urgency.hours->to);
        }
    }
}

std::vector<Elective> tomorrowsElectives(const Study& study)
{
    const std::optional<int> today = daysSinceEpoch(study.date);
    if (!today)
        return study.electives;
    const auto next = std::ranges::find_if(
        study.otherDays, [&](const DatedPlan& plan) { return daysSinceEpoch(plan.date) == *today + 1; });
    return next == study.otherDays.end() ? std::vector<Elective>() : next->electives();
}

} // namespace

const LiveCase* findStarted(const LiveDay& live, const std::string& id)
{
    const auto found = std::ranges::find(live.cases, id, &LiveCase::id);
    return found == live.cases.end() ? nullptr : &*found;
}

bool isCancelled(const LiveDay& live, const std::string& id)
{
    return std::ranges::find(live.cancelled, id) != live.cancelled.end();
}

int liveWeekday(const Study& study)
{
    return weekdayOn({.date = study.live->date.empty() ? study.date : study.live->date}, 1);
}

bool isOffToday(const Study& study, const Elective& elective)
{
    return study.date.empty() && differsByWeekday(study) &&
           listHoursOn(study.rooms[elective.room], liveWeekday(study)).empty();
}

// Without dates, a day's number is its weekday, and the plan is that of the day after as well.
Theatre liveTheatre(const Study& today, const Study& whole)
{
    Study week{.costs = today.costs, .rooms = today.rooms};
    if (today.carryOver)
        week.electives = tomorrowsElectives(whole);
    return {today, week, liveWeekday(whole) + 1};
}

std::shared_ptr<const DaySetup> liveSetup(const Study& study)
{
    Study replay = study;
    LiveDay& live = *replay.live;
    std::erase_if(replay.electives, [&](const Elective& elective) {
        return isCancelled(live, elective.id) || (isOffToday(study, elective) && !findStarted(live, elective.id));
    });
    std::erase_if(live.emergencies, [&](const LiveEmergency& emergency) { return isCancelled(live, emergency.id); });
    live.cancelled.clear();
    movePlanToLiveClock(replay);

    replay.recorded = RecordedDay{.emergencies = std::vector<RecordedEmergency>()};
    for (const LiveEmergency& emergency : live.emergencies)
        replay.recorded->emergencies->push_back(
            {emergency.id, emergency.arrives, emergency.target, std::nullopt, emergency.urgency});
    for (const LiveCase& started : live.cases) {
        if (started.end)
            replay.recorded->durations[started.id] = std::max(*started.end - started.start, limits::shortestDuration);
    }
    // A setup takes its weekday from the day's number, and a live day has none.
    auto setup = std::make_shared<DaySetup>(replay, DayId(), true);
    setup->theatre = liveTheatre(replay, study);
    setup->day = recordedDay(replay, setup->theatre, setup->id);
    setup->study = std::move(replay);
    setup->whole = std::make_shared<const Study>(study);
    return setup;
}

Snapshot liveFacts(const DaySetup& setup)
{
    using Stage = CaseStatus::Stage;
    const LiveDay& live = *setup.study.live;
    Snapshot snapshot{live.now};
    for (int number = 0; number < setup.day.caseCount(); ++number) {
        if (const LiveCase* started = findStarted(live, setup.idOf(number))) {
            snapshot.cases.push_back({started->end ? Stage::Done : Stage::Running, started->room, started->start,
                                      started->end.value_or(live.now)});
            if (setup.study.moves && setup.theatre.isElective(number) &&
                started->room != setup.study.electives[number].room)
                snapshot.cases.back().movedFrom = setup.study.electives[number].room;
        } else if (setup.theatre.isElective(number)) {
            const Elective& elective = setup.study.electives[number];
            snapshot.cases.push_back({Stage::Planned, elective.room, elective.start, elective.start + elective.mean});
        } else {
            snapshot.cases.push_back({Stage::Waiting});
            snapshot.queue.push_back(number);
        }
    }
    std::ranges::stable_sort(snapshot.queue, {}, [&](int number) {
        return std::pair(!setup.day.emergency(number).neverHold, setup.dueAt(number));
    });
    snapshot.cost = costSoFar(setup, snapshot);
    return snapshot;
}

bool isFinished(const Study& study)
{
    const LiveDay& live = *study.live;
    const auto isOver = [&](const auto& entry) {
        const LiveCase* started = findStarted(live, entry.id);
        return started ? started->end.has_value() : isCancelled(live, entry.id);
    };
    const auto isOverOrOff = [&](const Elective& elective) {
        return isOver(elective) || (isOffToday(study, elective) && !findStarted(live, elective.id));
    };
    return !live.cases.empty() && std::ranges::all_of(study.electives, isOverOrOff) &&
           std::ranges::all_of(live.emergencies, isOver);
}

DayRun actualRun(std::shared_ptr<const DaySetup> setup)
{
    Schedule schedule;
    const Snapshot facts = liveFacts(*setup);
    for (const CaseStatus& status : facts.cases)
        schedule.push_back({status.room, status.start, std::max(status.end, status.start + limits::shortestDuration)});
    DayRun run{std::move(setup)};
    run.isActual = true;
    Day day = run.setup->day;
    day.turnoverDraws.clear(); // They were drawn, not seen.
    for (const Event& event : eventsOf(run.setup->theatre, day, schedule)) {
        if (event.kind == Event::Kind::Start && facts.cases[event.caseNumber].movedFrom >= 0)
            run.events.push_back(
                {event.time, Event::Kind::Move, event.caseNumber, facts.cases[event.caseNumber].movedFrom});
        run.events.push_back(event);
    }
    run.outcome = {schedule, costOf(run.setup->theatre, run.setup->day, schedule)};
    return run;
}

} // namespace opday
