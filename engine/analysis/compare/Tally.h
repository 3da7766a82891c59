#pragma once

#include "engine/analysis/compare/Statistics.h"
#include "engine/policies/Outcome.h"
#include "engine/policies/PolicyKind.h"

#include <array>
#include <vector>

namespace opday
{

/// All that is kept of one day under one policy.
struct DayResult {
    Cost cost;
    double total = 0; ///< As Outcome::total().
    bool isExact = true;
};

/// From arrival, or from an elective's planned start, until the case starts.
struct WaitTally {
    Ratio inTarget; ///< The share that start by their due time.
    Ratio wait;
    MinuteCounts waits; ///< Of emergencies only.
};

struct RoomTally {
    Moments overtime;
    Moments runsOver; ///< 1 on a day with overtime, and otherwise 0.
    /// The share of opening hours spent in surgery. On night duty, they end at the study's usual closing.
    Moments utilisation;
};

/// The three parts of a cost, in the order in which they are shown.
inline constexpr std::array kCostParts{&Split::emergency, &Split::elective, &Split::overtime};

/// One policy's results over many days. Only `days` grows with their number.
struct Tally {
    Tally(const Study& study, PolicyKind kind);

    void add(const Theatre& theatre, const Day& day, const Outcome& outcome);

    PolicyKind policy;
    std::vector<DayResult> days;
    int inexactDays = 0;
    Moments cost;
    std::array<Moments, 3> costs;   ///< Beside kCostParts.
    std::array<Moments, 3> minutes; ///< Beside kCostParts.
    WaitTally emergencies;
    std::vector<WaitTally> classes; ///< Beside the study's.
    WaitTally electives;
    RoomTally allRooms;           ///< Overtime is summed, and a day runs over if any room does.
    std::vector<RoomTally> rooms; ///< Beside the study's.

private:
    void addWaits(const Theatre& theatre, const Day& day, const Schedule& schedule);
    void addRooms(const Theatre& theatre, const Schedule& schedule);

    double m_usualClosing;
};

} // namespace opday
