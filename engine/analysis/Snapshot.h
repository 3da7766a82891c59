#pragma once

#include "engine/analysis/DayRun.h"

namespace opday
{

struct CaseStatus {
    enum class Stage : std::uint8_t {
        Hidden,  ///< An emergency that has not arrived.
        Waiting, ///< An emergency in the queue. It has no room or times.
        Planned, ///< An elective that has not started. Its start and end are projected.
        Running, ///< Its end is projected.
        Done,
        Cancelled, ///< An elective, at `start`, in the room that was to have it.
    };

    Stage stage = Stage::Hidden;
    int room = -1;
    double start = 0;
    double end = 0;
    int movedFrom = -1; ///< The room that an elective has left.
    bool operator==(const CaseStatus&) const = default;

    [[nodiscard]] bool hasStarted() const { return stage == Stage::Running || stage == Stage::Done; }
};

/// A free room whose next elective could have started, had its surgeon not been in another room.
struct SurgeonWait {
    int caseNumber = -1;
    int room = -1;
    double from = 0;
    double to = 0;      ///< Now, while it goes on.
    int surgeonIn = -1; ///< The other room, when the wait began.
};

/// A run as someone in the theatre sees it at one instant. Nothing in it depends on what happens later.
struct Snapshot {
    double now = kNever;
    std::vector<CaseStatus> cases; ///< By case number.
    std::vector<int> queue;        ///< Head first.
    Cost cost;                     ///< Every minute of lateness and overtime up to now.
    /// By case number, if the theatre has uneven turnover: the one after it, as it was or as it is expected to be.
    std::vector<double> turnovers;
    std::vector<SurgeonWait> surgeonWaits;
    double endsAt = kNever; ///< As Day::endsAt.

    [[nodiscard]] bool isOver() const { return now >= endsAt; }

    [[nodiscard]] double turnoverAfter(const Theatre& theatre, int caseNumber) const
    {
        return turnovers.empty() ? theatre.rooms()[cases[caseNumber].room].turnover : turnovers[caseNumber];
    }
};

/// What Snapshot::cost is for these cases.
Cost costSoFar(const DaySetup& setup, const Snapshot& snapshot);

/// After all events at `now`. kNever gives the finished day, which with carry-over is the day at midnight.
Snapshot snapshotAt(const DayRun& run, double now);

} // namespace opday
