#include "ui/gantt/GanttChart.h"

#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/ClassText.h"
#include "engine/model/Calendar.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace opday
{
namespace
{

constexpr int kFewestLanes = 2;
constexpr int kMostLanes = 6;
/// Left of each arrival, its label needs about this many minutes at the usual zoom.
constexpr double kLabelMinutes = 35;

TimeRange padded(double from, double to)
{
    return {std::floor(from / 30) * 30 - 20, std::ceil(to / 30) * 30 + 20};
}

TimeSpans outside(const TimeSpans& spans, double from)
{
    TimeSpans gaps;
    for (const TimeSpan& span : spans) {
        if (from < span.from)
            gaps.push_back({from, span.from});
        from = std::max(from, span.to);
    }
    if (from != kNever)
        gaps.push_back({from, kNever});
    return gaps;
}

std::vector<GanttRow> emptyRows(const Study& study, int weekday)
{
    std::vector<GanttRow> rows;
    rows.reserve(study.rooms.size());
    for (const Room& room : study.rooms) {
        const TimeSpans staffed = staffedHoursOn(room, weekday);
        GanttRow& row = rows.emplace_back(GanttRow{text(room.id), room.opens, room.closes.value_or(kNever)});
        row.unstaffed = outside(staffed, -kNever);
        if (room.emergenciesOnly || std::ranges::any_of(room.periods, &StaffedPeriod::emergenciesOnly))
            row.emergenciesOnly = commonTo(staffed, outside(listHoursOn(room, weekday), -kNever));
    }
    return rows;
}

/// One for each elective, at its planned time. Colours go by the alphabet, so that reordering keeps them.
std::vector<GanttBar> plannedBars(const Study& study)
{
    std::map<std::string, int> colours;
    for (const Elective& elective : study.electives)
        colours[elective.specialty] = 0;
    for (int next = 0; auto& [name, colour] : colours)
        colour = next++;

    std::vector<GanttBar> bars;
    for (int number = 0; const Elective& elective : study.electives) {
        const std::string& name = elective.procedure.empty() ? elective.specialty : elective.procedure;
        bars.push_back({.caseNumber = number++,
                        .start = elective.start,
                        .end = elective.start + elective.mean,
                        .colour = colours[elective.specialty],
                        .label = text(name.empty() ? elective.id : name).simplified(),
                        .shortLabel = text(elective.id).simplified(),
                        .turnover = study.turnoverOf(elective.room)});
    }
    return bars;
}

/// Cases that are cancelled together share the time until something else happens in the room.
void arrangeCancelled(GanttRow& row)
{
    std::ranges::stable_sort(row.cancelled, {}, &GanttBar::start);
    for (auto first = row.cancelled.begin(); first != row.cancelled.end();) {
        const double from = first->start;
        const auto last = std::ranges::upper_bound(row.cancelled, from + kTolerance, {}, &GanttBar::start);
        double to = std::min(first->end, last == row.cancelled.end() ? kNever : last->start);
        if (const auto next = std::ranges::lower_bound(row.bars, from - kTolerance, {}, &GanttBar::start);
            next != row.bars.end())
            to = std::min(to, next->start);
        const double share = std::max(0.0, to - from) / static_cast<double>(last - first);
        for (int place = 0; first != last; ++first, ++place) {
            first->start = from + place * share;
            first->end = first->start + share;
        }
    }
}

void addSurgeonWaits(GanttChart& chart, const DaySetup& setup, const Snapshot& snapshot)
{
    for (const SurgeonWait& wait : snapshot.surgeonWaits) {
        const CaseStatus& status = snapshot.cases[wait.caseNumber];
        const bool goesOn = wait.to == snapshot.now && status.stage == CaseStatus::Stage::Planned;
        chart.rows[wait.room].surgeonWaits.push_back(
            {wait.caseNumber,
             {wait.from, goesOn ? status.start : wait.to},
             wait.surgeonIn < 0 ? QString() : Tr::tr("in %1").arg(roomName(setup.study, wait.surgeonIn)).simplified()});
    }
}

} // namespace

void GanttChart::arrange()
{
    for (GanttRow& row : rows) {
        std::ranges::stable_sort(row.bars, {}, &GanttBar::start);
        arrangeCancelled(row);
        double reach = -kNever;
        for (GanttBar& bar : row.bars) {
            row.lastEnd = std::max(row.lastEnd, bar.end);
            bar.reach = reach = std::max({reach, bar.end + bar.turnover, bar.planned ? bar.planned->to : 0});
        }
    }

    const bool isLarge = std::ssize(rows) >= kManyRooms;
    const int mostLanes = isLarge ? kMostLanes - 2 : kMostLanes;
    const double labelMinutes = isLarge ? 1.5 * kLabelMinutes : kLabelMinutes;
    std::vector<double> takenUntil;
    for (GanttWait& wait : waits) {
        auto lane =
            std::ranges::find_if(takenUntil, [&](double until) { return until + labelMinutes <= wait.arrives; });
        if (lane == takenUntil.end()) {
            wait.isCrowded = std::ssize(takenUntil) == mostLanes;
            lane = wait.isCrowded ? std::ranges::min_element(takenUntil) : takenUntil.insert(lane, 0);
        }
        *lane = std::max({*lane, wait.until, wait.isCrowded ? wait.arrives : wait.due});
        wait.lane = static_cast<int>(lane - takenUntil.begin());
    }
    waitLanes = std::max(waitLanes, static_cast<int>(takenUntil.size()));
}

GanttChart ganttOf(const DaySetup& setup, const Snapshot& snapshot)
{
    const int dayNumber = setup.study.date.empty() ? setup.id.number : ownDayNumber(setup.study);
    GanttChart chart{.rows = emptyRows(setup.study, weekdayOn(setup.study, dayNumber)), .waitLanes = kFewestLanes};
    for (int room = 0; setup.theatre.carriesOver() && room < setup.theatre.roomCount(); ++room)
        chart.rows[room].unstaffed = outside(setup.theatre.staffedHours(room), 0);
    if (snapshot.now != kNever)
        chart.now = snapshot.now;

    const std::vector<GanttBar> planned = plannedBars(setup.study);
    QStringList kinds;
    for (int urgency = 0; urgency < std::ssize(setup.study.emergencies.classes); ++urgency)
        kinds += kindName(setup.study.emergencies, urgency);
    for (int number = 0; number < std::ssize(snapshot.cases); ++number) {
        const CaseStatus& status = snapshot.cases[number];
        if (status.stage == CaseStatus::Stage::Hidden)
            continue;
        GanttBar bar;
        if (setup.theatre.isElective(number)) {
            bar = planned[number];
            bar.planned = {bar.start, bar.end};
            bar.colour = -1;
        } else if (setup.day.isElective(number)) {
            bar = {.caseNumber = number, .label = text(setup.idOf(number)).simplified()};
            bar.shortLabel = bar.label;
        } else {
            const QString id = text(setup.idOf(number)).simplified();
            bar = {.caseNumber = number, .isEmergency = true, .label = id, .shortLabel = id};
            bar.kind = kinds.value(setup.day.emergency(number).urgency);
            chart.waits.push_back({number, id, setup.readyAt(number), setup.dueAt(number),
                                   status.hasStarted() ? status.start : snapshot.now});
        }
        if (status.room < 0)
            continue;
        if (status.stage == CaseStatus::Stage::Cancelled) {
            bar.end += status.start - bar.start;
            bar.start = status.start;
            chart.rows[status.room].cancelled.push_back(bar);
            continue;
        }
        if (status.movedFrom >= 0) {
            chart.moves.push_back({status.movedFrom, status.room, status.start});
            bar.label = Tr::tr("From %1 · %2").arg(roomName(setup.study, status.movedFrom).simplified(), bar.label);
        }
        bar.start = status.start;
        bar.end = status.end;
        bar.turnover = snapshot.turnoverAfter(setup.theatre, number);
        bar.knownUntil = status.stage == CaseStatus::Stage::Done ? kNever : snapshot.now;
        bar.late = std::max(0.0, status.start - setup.dueAt(number));
        chart.rows[status.room].bars.push_back(bar);
    }
    addSurgeonWaits(chart, setup, snapshot);
    chart.arrange();
    return chart;
}

GanttChart ganttOf(const Study& study)
{
    GanttChart chart{.rows = emptyRows(study, weekdayOn(study, ownDayNumber(study)))};
    for (const GanttBar& bar : plannedBars(study))
        chart.rows[study.electives[bar.caseNumber].room].bars.push_back(bar);
    chart.arrange();
    return chart;
}

GanttRules ganttRulesOf(const Study& study, bool comparesTwo)
{
    GanttRules rules{.turnover = false, .nightDuty = false, .parting = comparesTwo};
    rules.cancellations = study.cancellations.has_value();
    rules.moves = study.moves.has_value();
    rules.surgeons =
        (study.moves && study.moves->by == Moves::By::OwnSurgeon) ||
        std::ranges::any_of(study.electives, [](const Elective& elective) { return !elective.surgeon.empty(); });
    for (int room = 0; room < std::ssize(study.rooms); ++room) {
        rules.turnover |= study.turnoverOf(room) > 0;
        rules.nightDuty |= !study.rooms[room].closes;
        rules.emergencyHours |= study.rooms[room].emergenciesOnly ||
                                std::ranges::any_of(study.rooms[room].periods, &StaffedPeriod::emergenciesOnly);
    }
    return rules;
}

std::vector<int> roomsThatDiffer(const DayRun& first, const DayRun& second)
{
    std::map<std::string, std::array<CaseStatus, 2>> cases;
    for (int side = 0; const DayRun* run : {&first, &second}) {
        for (int number = 0; const CaseStatus& status : snapshotAt(*run, kNever).cases)
            cases[run->setup->idOf(number++)].at(side) = status;
        ++side;
    }
    std::set<int> rooms;
    for (const auto& [id, both] : cases) {
        const auto& [ours, theirs] = both;
        if (ours.room != theirs.room || ours.stage != theirs.stage || std::abs(ours.start - theirs.start) > kTolerance)
            rooms.insert({ours.room, theirs.room, ours.movedFrom, theirs.movedFrom});
    }
    rooms.erase(-1);
    return {rooms.begin(), rooms.end()};
}

TimeRange workingDay(const Study& study)
{
    double from = kNever;
    double to = study.usualClosing();
    for (const Room& room : study.rooms) {
        from = std::min(from, room.opens);
        to = std::max(to, room.closes.value_or(room.opens));
        for (const StaffedPeriod& period : room.periods)
            to = std::max(to, std::min(period.to, kMidnight) - 120);
    }
    for (const Elective& elective : study.electives) {
        from = std::min(from, elective.start);
        to = std::max(to, elective.start + elective.mean);
    }
    constexpr double spaceForOvertime = 150;
    return padded(from, to + spaceForOvertime);
}

TimeRange wholeDay(const DayRun& run)
{
    const TimeRange working = workingDay(run.setup->study);
    return run.events.empty() ? working : united(working, padded(run.events.front().time, run.events.back().time));
}

TimeRange united(TimeRange first, TimeRange second)
{
    return {std::min(first.from, second.from), std::max(first.to, second.to)};
}

} // namespace opday
