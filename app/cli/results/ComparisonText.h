#pragma once

#include "engine/io/results/Setups.h"

#include <QJsonObject>

// What `compare` prints. None of it depends on time or on the number of threads.
namespace opday::cli
{

/// An interval that cannot be given is null.
QJsonObject comparisonJson(const Comparison& comparison);
/// With `againstFirst`, each later set-up also holds what each policy saves against itself under the first.
QJsonArray setupsJson(const SetupResults& results, bool againstFirst);

/// With `details`, the figures for each class and room too.
void printComparison(const Comparison& comparison, bool details);
void printSweep(const SetupResults& sweep);
void printWhatIf(const SetupResults& results);

} // namespace opday::cli
