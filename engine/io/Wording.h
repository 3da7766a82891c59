#pragma once

#include "engine/model/Study.h"
#include "engine/policies/PolicyKind.h"

#include <QString>

// The words and number formats that the window, the command line and the exports share.
namespace opday
{

inline QString text(const std::string& utf8)
{
    return QString::fromStdString(utf8);
}

/// policyKey() as text: "so".
QString policyKeyText(PolicyKind kind);
/// "SO"
QString policyAbbreviation(PolicyKind kind);
/// "Look ahead"
QString policyShortName(PolicyKind kind);
/// "Look ahead (SO)"
QString policyName(PolicyKind kind);
/// One sentence on what the policy does.
QString policyExplanation(PolicyKind kind);

/// "Balanced (Cost1)", for an index into paperCosts().
QString costStructureName(int index);
/// The index into paperCosts() of these weights, or -1.
int costStructureOf(const CostWeights& costs);
/// One sentence with the three weights.
QString weightsSentence(const CostWeights& costs);
/// What to say of a day on which the bound has only proved this much.
QString unsolvedDaySentence(double lowerBound);
/// Why work has stopped, for the user if it is a CannotPlay.
QString failureText(const std::exception& error);

/// "08:05" to the nearest minute, with no mark of the day.
QString timeOfDayText(double minutes);
/// "08:05", or "01:30 +1" on the next day, or "23:10 −1" on the day before.
QString clockText(double minutes);
/// "45 min" or "2 h 05 min", to the nearest minute.
QString minutesText(double minutes);
/// A number for people, in their locale. It never reads "-0".
QString numberText(double value, int decimals = 0);
/// As numberText(), with no trailing zeros.
QString shortNumberText(double value, int mostDecimals = 2);
/// "12 %" for 0.12.
QString percentText(double share, int decimals = 0);

} // namespace opday
