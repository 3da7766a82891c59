#include "engine/analysis/Snapshot.h"

#include <algorithm>

namespace opday
{
namespace
{

using Stage = CaseStatus::Stage;

int roomWhereSurgeonIs(const Theatre& theatre, const Snapshot& snapshot, int surgeon)
{
    for (const Theatre::Elective& elective : theatre.electives()) {
        const CaseStatus& status = snapshot.cases[elective.caseNumber];
        const bool hasOtherTeam = status.movedFrom >= 0 && theatre.moves()->by == Moves::By::Specialty;
        if (elective.surgeon == surgeon && status.stage == Stage::Running && !hasOtherTeam)
            return status.room;
    }
    return -1;
}

void applyEvents(const DayRun& run, Snapshot& snapshot)
{
    const Theatre& theatre = run.setup->theatre;
    for (const Event& event : run.events) {
        if (event.time > snapshot.now + kTolerance)
            break;
        if (event.caseNumber < 0)
            continue;
        CaseStatus& status = snapshot.cases[event.caseNumber];
        if (event.kind == Event::Kind::Arrival) {
            status.stage = Stage::Waiting;
        } else if (event.kind == Event::Kind::Move) {
            status.movedFrom = event.room;
        } else if (event.kind == Event::Kind::Start || event.kind == Event::Kind::Cancel) {
            status = {event.kind == Event::Kind::Start ? Stage::Running : Stage::Cancelled, event.room, event.time,
                      event.time, status.movedFrom};
            for (SurgeonWait& wait : snapshot.surgeonWaits)
                wait.to = wait.room == event.room ? std::min(wait.to, event.time) : wait.to;
        } else if (event.kind == Event::Kind::End) {
            status.stage = Stage::Done;
            status.end = event.time;
        } else if (event.kind == Event::Kind::AwaitsSurgeon) {
            snapshot.surgeonWaits.push_back(
                {event.caseNumber, event.room, event.time, snapshot.now,
                 roomWhereSurgeonIs(theatre, snapshot, theatre.elective(event.caseNumber).surgeon)});
        }
    }
}

void findTurnovers(const DaySetup& setup, Snapshot& snapshot)
{
    snapshot.turnovers.resize(snapshot.cases.size());
    for (int number = 0; number < std::ssize(snapshot.cases); ++number) {
        const CaseStatus& status = snapshot.cases[number];
        const int room =
            setup.theatre.isElective(number) && !status.hasStarted() ? setup.study.electives[number].room : status.room;
        if (room < 0)
            continue;
        const std::optional<Lognormal>& uneven = setup.theatre.unevenTurnover(room);
        double& turnover = snapshot.turnovers[number] = setup.theatre.rooms()[room].turnover;
        if (uneven && status.stage == Stage::Done) {
            const double real = turnoverAfter(setup.theatre, setup.day, number, room);
            turnover =
                status.end + real <= snapshot.now + kTolerance ? real : uneven->meanGiven(snapshot.now - status.end);
        }
    }
}

void projectTheRest(const DaySetup& setup, Snapshot& snapshot)
{
    const Theatre& theatre = setup.theatre;
    std::vector<double> freeAt;
    for (const Theatre::Room& room : theatre.rooms())
        freeAt.push_back(theatre.carriesOver() ? snapshot.now : std::max(snapshot.now, room.opens));
    std::vector<double> surgeonFreeAt(theatre.surgeonCount(), -kNever);
    std::vector<const Theatre::Elective*> planned;
    for (int number = 0; number < std::ssize(snapshot.cases); ++number) {
        CaseStatus& status = snapshot.cases[number];
        if (status.stage == Stage::Running)
            status.end = status.start + durationOf(theatre, setup.day, number).meanGiven(snapshot.now - status.start);
        if (status.hasStarted())
            freeAt[status.room] = std::max(freeAt[status.room], status.end + snapshot.turnoverAfter(theatre, number));
    }
    for (int number = theatre.electiveCount(); setup.day.inheritedAs(number); ++number) {
        if (CaseStatus& status = snapshot.cases[number]; setup.day.isElective(number) && !status.hasStarted()) {
            const int room = setup.day.inheritedAs(number)->room;
            status = {Stage::Planned, room, freeAt[room], freeAt[room] + durationOf(theatre, setup.day, number).mean()};
            freeAt[room] = status.end + theatre.rooms()[room].turnover;
        }
    }
    // On a real day, cases may start out of order.
    for (const Theatre::Elective& elective : theatre.electives()) {
        const CaseStatus& status = snapshot.cases[elective.caseNumber];
        if (status.stage == Stage::Hidden)
            planned.push_back(&elective);
        else if (elective.surgeon >= 0 && status.stage == Stage::Running &&
                 roomWhereSurgeonIs(theatre, snapshot, elective.surgeon) == status.room)
            surgeonFreeAt[elective.surgeon] = status.end;
    }
    // A surgeon is taken to do their cases in the order of the plan.
    if (theatre.surgeonCount() > 0)
        std::ranges::stable_sort(planned, {}, &Theatre::Elective::start);
    for (const Theatre::Elective* elective : planned) {
        const int room = elective->room;
        const double surgeonFree = elective->surgeon >= 0 ? surgeonFreeAt[elective->surgeon] : -kNever;
        const double start = theatre.electiveStartFrom(room, std::max({freeAt[room], elective->start, surgeonFree}));
        const double end = start + elective->duration.mean();
        snapshot.cases[elective->caseNumber] = {Stage::Planned, room, start, end};
        freeAt[room] = end + theatre.rooms()[room].turnover;
        if (elective->surgeon >= 0)
            surgeonFreeAt[elective->surgeon] = end;
    }
}

std::vector<int> queueOf(const DayRun& run, const Snapshot& snapshot)
{
    std::vector<int> queue;
    for (int number = 0; number < std::ssize(snapshot.cases); ++number) {
        if (snapshot.cases[number].stage == Stage::Waiting)
            queue.push_back(number);
    }
    std::ranges::stable_sort(queue, {}, [&](int number) {
        const Emergency& emergency = run.setup->day.emergency(number);
        return std::pair(!emergency.neverHold, run.policy == PolicyKind::Asap2 ? emergency.arrives : emergency.due);
    });
    return queue;
}

} // namespace

Cost costSoFar(const DaySetup& setup, const Snapshot& snapshot)
{
    const Theatre& theatre = setup.theatre;
    Cost cost;
    Schedule used;
    for (int number = 0; number < std::ssize(snapshot.cases); ++number) {
        const CaseStatus& status = snapshot.cases[number];
        if (status.stage == Stage::Hidden)
            continue;
        if (status.stage == Stage::Cancelled) {
            cost.changes.addCancelled(theatre.cancellations() ? theatre.cancellations()->cost : 0);
            continue;
        }
        if (status.movedFrom >= 0 && theatre.moves())
            cost.changes.addMoved(theatre.moves()->cost);
        chargeLateness(cost, theatre, setup.day, number, status.hasStarted() ? status.start : snapshot.now);
        if (status.room >= 0 && (status.hasStarted() || !snapshot.isOver()))
            used.push_back({status.room, status.start, status.end});
    }
    const std::vector<double> overtime = overtimeByRoom(theatre, used, snapshot.now);
    for (int room = 0; room < theatre.roomCount(); ++room)
        cost.charge(&Split::overtime, overtime[room], 0, theatre.rooms()[room].overtimeWeight);
    return cost;
}

Snapshot snapshotAt(const DayRun& run, double now)
{
    if (!run.outcome)
        now = std::min(now, run.events.empty() ? 0 : run.events.back().time);
    Snapshot snapshot{std::min(now, run.setup->day.endsAt), std::vector<CaseStatus>(run.setup->day.caseCount())};
    snapshot.endsAt = run.setup->day.endsAt;
    applyEvents(run, snapshot);
    if (run.setup->theatre.hasUnevenTurnover() && !run.isActual)
        findTurnovers(*run.setup, snapshot);
    projectTheRest(*run.setup, snapshot);
    snapshot.queue = queueOf(run, snapshot);
    snapshot.cost = costSoFar(*run.setup, snapshot);
    return snapshot;
}

} // namespace opday
