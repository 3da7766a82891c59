#pragma once

#include "engine/analysis/DayRun.h"

namespace opday
{

/// A day on which a person decides. The options of its decisions carry SO's estimates.
struct Exercise {
    DayRun run;
    /// The decision that is waiting for the person. Its action is the one that SO would take.
    std::optional<Decision> open;
};

/// A choice that waits, and goes on waiting until another room comes free, an emergency arrives or falls due, or
/// waiting is no longer allowed.
constexpr int kWaitForChange = -2;

/// Plays the person's `choices` in order, and stops at the next decision. A decision with only one allowed action
/// uses up no choice. Throws Cancelled, or std::invalid_argument for a choice that is not allowed.
Exercise playExercise(std::shared_ptr<const DaySetup> setup, std::span<const int> choices,
                      const std::stop_token& stop = {});

/// Whether the choice, which may be kWaitForChange, is allowed at a decision of an exercise.
bool isOffered(const Decision& decision, int choice);

/// An emergency waits for a room, and takes it the first time that it is available after `after`.
struct TriedRoom {
    int caseNumber = -1;
    int room = -1;
    double after = -kNever;
};

struct RoomTrial {
    std::vector<int> choices; ///< For playExercise().
    Outcome outcome;
};

/// The day on which `tried` holds, and `policy` decides about the others. Until the emergency is first decided about,
/// the `earlier` decisions of an exercise are kept. Empty if the rules keep it from that room. Throws Cancelled.
std::optional<RoomTrial> tryInRoom(const DaySetup& setup, PolicyKind policy, std::span<const Decision> earlier,
                                   const TriedRoom& tried, const std::stop_token& stop = {});

/// The option of the action that was taken; for waiting under MTC, the cheapest later slot.
const Option& chosenOption(const Decision& decision);

/// How much dearer the action was than the best, by the figures of a decision under SO or in an exercise.
double expectedExtraCost(const Decision& decision);

} // namespace opday
