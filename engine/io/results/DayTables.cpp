#include "engine/io/results/DayTables.h"

#include "engine/io/Wording.h"
#include "engine/io/results/ComparisonTables.h"
#include "engine/io/results/Patients.h"

#include <algorithm>

namespace opday
{
namespace
{

using Clock = Table::Clock;

Table::Cell deciderCell(const DayRun& run)
{
    if (run.policy)
        return policyCell(*run.policy);
    return QString(run.isActual ? "actual" : "person");
}

Table::Row scheduleRow(const DayRun& run, int number)
{
    const DaySetup& setup = *run.setup;
    const auto& [room, start, end] = run.outcome->schedule[number];
    const bool isElective = setup.theatre.isElective(number);
    const int urgency = isElective ? -1 : setup.day.emergency(number).urgency;
    const Table::Cell ready = Clock{setup.readyAt(number)};
    const Table::Cell none;
    Table::Row row{deciderCell(run),
                   text(setup.idOf(number)),
                   setup.day.isElective(number) ? "elective" : "emergency",
                   isElective ? text(setup.study.electives[number].specialty) : none,
                   isElective ? text(setup.study.electives[number].procedure) : none,
                   urgency >= 0 ? text(setup.study.emergencies.classes[urgency].name) : none,
                   room >= 0 ? text(setup.study.rooms[room].id) : none,
                   setup.day.isElective(number) ? ready : none,
                   setup.day.isElective(number) ? none : ready,
                   Clock{setup.dueAt(number)}};
    const Table::Row times{Clock{start},
                           Clock{end},
                           start,
                           end,
                           setup.day.durations[number],
                           std::max(0.0, start - setup.readyAt(number)),
                           std::max(0.0, start - setup.dueAt(number))};
    if (room >= 0)
        row.insert(row.end(), times.begin(), times.end());
    else
        row.resize(row.size() + times.size());
    return row;
}

Table::Row fateCells(const DaySetup& setup, const Snapshot& snapshot, int number)
{
    const CaseStatus& status = snapshot.cases[number];
    const char* fate = status.stage == CaseStatus::Stage::Cancelled ? "cancelled"
                       : !status.hasStarted()                       ? "waiting"
                       : status.movedFrom >= 0                      ? "moved"
                                                                    : "started";
    if (!setup.day.isElective(number))
        return {QString(fate), {}, {}};
    const Inherited* inherited = setup.day.inheritedAs(number);
    return {QString(fate), text(setup.study.rooms[inherited ? inherited->room : setup.study.electives[number].room].id),
            surgeonWaitOf(snapshot, number)};
}

/// Those that ran come first.
void addScheduleRows(Table& table, const DayRun& run, bool tellsFates)
{
    const Schedule& schedule = run.outcome->schedule;
    std::vector<int> numbers = inStartOrder(schedule);
    for (int number = 0; tellsFates && number < std::ssize(schedule); ++number) {
        if (schedule[number].room < 0)
            numbers.push_back(number);
    }
    const Snapshot snapshot = snapshotAt(run, kNever);
    for (const int number : numbers) {
        Table::Row& row = table.rows.emplace_back(scheduleRow(run, number));
        if (tellsFates)
            std::ranges::move(fateCells(*run.setup, snapshot, number), std::back_inserter(row));
    }
}

Table::Row eventRow(const DayRun& run, const Event& event)
{
    constexpr std::array kinds{"end",    "room_ready", "room_opens", "arrival",   "due",
                               "assign", "start",      "cancel",     "move_from", "awaits_surgeon"};
    const bool waits = event.kind == Event::Kind::Decision && event.room == kWait;
    const Table::Cell none;
    return {deciderCell(run),
            Clock{event.time},
            event.time,
            waits ? "wait" : kinds.at(static_cast<std::size_t>(event.kind)),
            event.caseNumber >= 0 ? text(run.setup->idOf(event.caseNumber)) : none,
            event.room >= 0 ? text(run.setup->study.rooms[event.room].id) : none};
}

Table::Row dayCostRow(const DayRun& run, const Outcome& outcome)
{
    const DayEmergencies emergencies = emergenciesOf(run.setup->day, outcome.schedule);
    const double count = emergencies.count;
    Table::Row row = costCells({outcome.cost, outcome.total(), !outcome.lowerBound});
    row.insert(row.begin(), deciderCell(run));
    row.emplace_back(count);
    if (count > 0)
        row.insert(row.end(), {emergencies.inTarget / count, emergencies.meanWait()});
    else
        row.resize(row.size() + 2);
    return row;
}

} // namespace

double surgeonWaitOf(const Snapshot& snapshot, int caseNumber)
{
    double minutes = 0;
    for (const SurgeonWait& wait : snapshot.surgeonWaits)
        minutes += wait.caseNumber == caseNumber ? wait.to - wait.from : 0;
    return minutes;
}

std::vector<Table> dayTables(std::span<const DayRun> runs)
{
    Table schedule{"schedule",
                   {"policy", "id", "kind", "specialty", "procedure", "class", "room", "planned", "arrives", "due",
                    "start", "end", "start_minute", "end_minute", "duration_minutes", "wait_minutes", "late_minutes"}};
    Table events{"events", {"policy", "time", "minute", "event", "id", "room"}};
    Table costs{"costs", QStringList("policy") + costColumns() +
                             QStringList{"emergencies", "emergency_in_target", "emergency_wait_mean"}};
    const Theatre& theatre = runs.front().setup->theatre;
    const bool tellsFates = theatre.hasListRules() || theatre.carriesOver();
    if (tellsFates) {
        schedule.columns += {"status", "planned_room", "surgeon_wait_minutes"};
        costs.columns += {"cancelled", "moved", "changes_cost"};
    }
    for (const DayRun& run : runs) {
        const Outcome& outcome = *run.outcome;
        addScheduleRows(schedule, run, tellsFates);
        for (const Event& event : run.events)
            events.rows.push_back(eventRow(run, event));
        Table::Row& row = costs.rows.emplace_back(dayCostRow(run, outcome));
        if (const ListChanges& changes = outcome.cost.changes; tellsFates)
            row.insert(row.end(),
                       {static_cast<double>(changes.cancelled), static_cast<double>(changes.moved), changes.cost});
    }

    const DaySetup& setup = *runs.front().setup;
    Table about = aboutTable(setup.study, setup.id.seed);
    about.rows.push_back({"day", static_cast<double>(setup.id.number)});
    about.rows.push_back({"recorded", setup.recorded ? 1.0 : 0.0});
    return {schedule, events, costs, about};
}

} // namespace opday
