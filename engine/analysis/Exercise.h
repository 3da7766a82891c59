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

/// Plays the person's `choices` in order, and stops at the next decision. A decision with only one allowed action
/// uses up no choice. Throws Cancelled, or std::invalid_argument for a choice that is not allowed.
Exercise playExercise(std::shared_ptr<const DaySetup> setup, std::span<const int> choices,
                      const std::stop_token& stop = {});

/// The option of the action that was taken; for waiting under MTC, the cheapest later slot.
const Option& chosenOption(const Decision& decision);

/// How much dearer the action was than the best, by the figures of a decision under SO or in an exercise.
double expectedExtraCost(const Decision& decision);

} // namespace opday
