#pragma once

#include "engine/model/Day.h"
#include "engine/simulation/Cost.h"
#include "engine/simulation/Event.h"

#include <span>
#include <vector>

namespace opday
{

/// A case that did not run has no room. It was cancelled at `start`, or it still waited when the day ended then.
struct Placement {
    int room = -1;
    double start = 0;
    double end = 0;
    bool operator==(const Placement&) const = default;
};

/// Where and when each case ran, by case number.
using Schedule = std::vector<Placement>;

/// The schedule that a finished day's events describe.
Schedule scheduleOf(const Day& day, std::span<const Event> events);

/// The events of a schedule that no simulation made, in order. There are no decisions among them.
std::vector<Event> eventsOf(const Theatre& theatre, const Day& day, const Schedule& schedule);

Cost costOf(const Theatre& theatre, const Day& day, const Schedule& schedule);

/// The minutes of each room, as far as they lie before `until`.
std::vector<double> overtimeByRoom(const Theatre& theatre, const Schedule& schedule, double until);

/// Whether it started on this day, and not on the one before or after. That day counts its wait.
bool startsToday(const Day& day, const Schedule& schedule, int caseNumber);
bool wasCancelled(const Day& day, const Schedule& schedule, int caseNumber);

/// Adds the minutes of this day by which a case is late if it waits until `time`.
void chargeLateness(Cost& cost, const Theatre& theatre, const Day& day, int caseNumber, double time);

/// The numbers of the cases that ran, by start, then room.
std::vector<int> inStartOrder(const Schedule& schedule);

} // namespace opday
