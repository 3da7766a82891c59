#pragma once

#include "engine/analysis/Consequence.h"
#include "engine/analysis/DayRun.h"

#include <QString>

// The grounds of a decision, as plain text.
namespace opday
{

/// "OR 4 now", "Wait", or "Wait for OR 2 at 11:15"
QString optionName(const Study& study, const Option& option);

/// What an option is projected to do to the room that takes the emergency.
QString describeConsequence(const Consequence& consequence, const Decision& decision);

/// The same for a wait, from likelyRooms(): the rooms, and then what it does to the first.
QString describeLikelyRooms(const Study& study, std::span<const Consequence> rooms, const Decision& decision);

/// A decision of a finished run without the policy's figures: what a start was expected to do, or how a wait ended.
QString summariseDecision(const DayRun& run, const Decision& decision);

/// What a policy's costs are, or nothing if it weighs none. A person's decisions carry SO's.
QString figureName(PolicyKind policy);
QString figureText(PolicyKind policy, const Option& option);

/// Whether SO's estimates cannot tell the chosen option from the next best.
bool isTooCloseToCall(const Decision& decision);

/// Never rounded up to the limit, or to certainty.
QString chanceText(double chance);

/// Which of `safe`'s limits rules out holding the emergency. Empty if none rules out this option.
QString limitSentence(const DaySetup& setup, int caseNumber, const Option& option);

/// The same in a few words, for a table.
QString limitName(Limit limit);

/// Why the policy decided as it did, built from its figures.
QString explainDecision(const DaySetup& setup, PolicyKind policy, const Decision& decision);

/// How a person's choice measures against SO's estimates.
QString judgeChoice(const Study& study, const Decision& decision);

} // namespace opday
