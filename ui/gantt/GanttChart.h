#pragma once

#include "engine/analysis/Snapshot.h"
#include "ui/gantt/TimeScale.h"

#include <QString>

#include <optional>
#include <vector>

namespace opday
{

/// From this many rooms on, a theatre is laid out for its rooms more than for its hours.
constexpr int kManyRooms = 13;

struct GanttBar {
    int caseNumber = -1;
    double start = 0;
    double end = 0;
    double knownUntil = kNever; ///< What lies after this is drawn as a projection.
    bool isEmergency = false;
    int colour = -1; ///< In a plan, the specialty's number. On a day, an elective's colour tells whether it is late.
    QString label;
    QString shortLabel;
    double late = 0;                  ///< Minutes past its due time at which it started, or is projected to.
    std::optional<TimeRange> planned; ///< An elective's planned slot.
    bool flagged = false;             ///< In a plan: something is wrong with it.
    double reach = 0;                 ///< The latest time that this bar or an earlier one in its row draws on.
    double turnover = 0;              ///< After it, as far as is known.
    QString kind;                     ///< An emergency's class, if that is worth showing.
};

/// A room that stands free, but for its next elective's surgeon.
struct GanttSurgeonWait {
    int caseNumber = -1;
    TimeRange time;
    QString label;
};

/// An elective that has started in another row than its own.
struct GanttMove {
    int from = -1;
    int to = -1;
    double time = 0;
};

struct GanttRow {
    QString name;
    double opens = 0;
    double closes = kNever;
    std::vector<GanttBar> bars;      ///< By start.
    std::optional<TimeRange> finish; ///< A forecast of when the room is done.
    double lastEnd = -kNever;
    TimeSpans unstaffed; ///< Work in one that has a beginning is overtime.
    TimeSpans emergenciesOnly;
    /// By start, which is when each was cancelled. Each ends where it would have, or where the next bar begins.
    std::vector<GanttBar> cancelled;
    std::vector<GanttSurgeonWait> surgeonWaits;
};

struct GanttWait {
    int caseNumber = -1;
    QString label;
    double arrives = 0;
    double due = 0;
    double until = 0; ///< Its start, or now.
    int lane = 0;
    bool isCrowded = false; ///< No lane was free, so once it has started it loses its label and its due time.
};

/// The marks that only some studies need. A legend leaves out the others.
struct GanttRules {
    bool turnover = true;
    bool nightDuty = true;
    bool emergencyHours = false;
    bool parting = false;  ///< Two runs are compared.
    bool patterns = false; ///< See GanttFrame.
    bool cancellations = false;
    bool moves = false;
    bool surgeons = false;
};

GanttRules ganttRulesOf(const Study& study, bool comparesTwo);

/// All that a Gantt chart shows, ready to paint.
struct GanttChart {
    std::vector<GanttRow> rows;
    std::vector<GanttWait> waits;
    int waitLanes = 0;
    std::optional<double> now;
    std::optional<double> parting;       ///< Where policies A and B first differ.
    std::vector<double> breakIns;        ///< In a plan: when an emergency could get a room.
    std::optional<TimeRange> longestGap; ///< Between two of those.
    ClockChange clock;                   ///< On a live day: what the axis must say.
    std::vector<GanttMove> moves;

    /// Orders the bars, and gives each wait a lane. Call it after filling in rows and waits.
    void arrange();
};

GanttChart ganttOf(const DaySetup& setup, const Snapshot& snapshot);
/// The plan as booked. Case numbers are indices of electives.
GanttChart ganttOf(const Study& study);

/// The rooms in which two runs of a day do not have the same cases at the same times, in ascending order.
std::vector<int> roomsThatDiffer(const DayRun& first, const DayRun& second);

/// From the first opening until a little after the last closing or planned end.
TimeRange workingDay(const Study& study);
/// The working day, widened to hold every event.
TimeRange wholeDay(const DayRun& run);
TimeRange united(TimeRange first, TimeRange second);

} // namespace opday
