#pragma once

#include "engine/analysis/ManyDays.h"
#include "engine/analysis/compare/Statistics.h"
#include "engine/policies/Outcome.h"
#include "engine/policies/PolicyKind.h"

#include <array>
#include <span>
#include <vector>

namespace opday
{

/// All that is kept of one day under one policy.
struct DayResult {
    Cost cost;
    double total = 0; ///< As Outcome::total().
    bool isExact = true;
    bool isLinked = false;   ///< It began with what the day before left.
    std::int8_t weekday = 0; ///< From 0 for Monday.
    int electivesDone = 0;
    int emergencies = 0; ///< That started on this day,
    int inTarget = 0;    ///< by their due time,
    double waited = 0;   ///< and after this many minutes in all.
};

/// Whether these days depend on each other, so that their intervals need Moments::ofSeries().
inline bool isSeries(std::span<const DayResult> days)
{
    return !days.empty() && days.front().isLinked;
}

/// From arrival, or from an elective's planned start, until the case starts.
struct WaitTally {
    Ratio inTarget; ///< The share that start by their due time.
    Ratio wait;
    MinuteCounts waits; ///< Of emergencies only.
};

/// What became of planned electives, on a mean day.
struct ElectiveTally {
    Moments done;
    Moments cancelled;
    Moments moved; ///< They are among those that were done.
};

/// A list starts late, or finishes early or late, if it is out by more than this many minutes.
constexpr double kListLeeway = 15;

struct RoomTally {
    Moments overtime;
    Moments runsOver; ///< 1 on a day with overtime, and otherwise 0.
    /// The share of opening hours spent in surgery. On night duty, they end at the study's usual closing,
    /// unless days run into each other.
    Moments utilisation;
    ElectiveTally planned; ///< Of the electives that were planned there.
    // Shares of the lists. A list is a room's day with planned electives.
    Ratio lateStarts;    ///< Its first case in its hours, of any kind, against its first planned start.
    Ratio earlyFinishes; ///< Its electives, and the emergencies that start in its hours, against the end of those.
    Ratio lateFinishes;
    Moments nightCases; ///< That start between 22:00 and 06:00.
};

/// The three parts of a cost, in the order in which they are shown.
inline constexpr auto kCostParts = std::to_array({&Split::emergency, &Split::elective, &Split::overtime});

/// One policy's results over many days. Only `days` grows with their number.
struct Tally {
    Tally(const Study& study, PolicyKind kind);

    void add(const Theatre& theatre, const Day& day, const Outcome& outcome);
    /// The same, and it also knows the weekday and the specialties.
    void addDay(const DayPlan& plan, const Day& day, const Outcome& outcome);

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
    Moments changeCost;           ///< Of cancellations and moves: the rest of `cost`.
    Moments handedOn;             ///< Emergencies that still wait at midnight.
    std::map<std::string, ElectiveTally> specialties;
    bool mayCancel = false; ///< Whether the study has that rule, used or not.
    bool mayMove = false;

private:
    void addWaits(const Theatre& theatre, const Day& day, const Schedule& schedule);
    void addRooms(const Theatre& theatre, const Day& day, const Schedule& schedule);

    double m_usualClosing;
};

} // namespace opday
