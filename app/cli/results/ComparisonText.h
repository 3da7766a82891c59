#pragma once

#include "engine/io/results/Setups.h"

#include <QJsonObject>

// What `compare` prints. None of it depends on time or on the number of threads.
namespace opday::cli
{

/// An interval that cannot be given is null.
QJsonObject comparisonJson(const Comparison& comparison);
/// After a baseline, each set-up also holds what each policy saves against itself there.
QJsonArray setupsJson(const SetupResults& results);
QJsonArray unplayedJson(const SetupResults& results);

/// With `details`, the figures for each class, specialty and room too.
void printComparison(const Comparison& comparison, bool details);
void printSweep(const SetupResults& sweep);
/// One of the two studies may be missing from the results.
void printWhatIf(const SetupResults& results, const Study& baseline, const Study& study);

} // namespace opday::cli
