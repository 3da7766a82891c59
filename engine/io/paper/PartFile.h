#pragma once

#include "engine/analysis/paper/Trial.h"
#include "engine/io/Diagnostic.h"

#include <QByteArray>

// The JSON files in which a reproduction saves its work: one for each trial, and one for the decision times.
namespace opday
{

/// What every part of one run has in common.
struct PartOrigin {
    QString program = OPDAY_VERSION;
    std::uint64_t seed = 1;
    int days = 0;
    bool operator==(const PartOrigin&) const = default;
};

PartOrigin originOf(const ReproductionSettings& settings);

struct Part {
    PartOrigin origin;
    std::optional<Trial> trial; ///< Empty in the part that holds the times.
    TrialResult result;
    DecisionTimes times;
};

/// "os-2u-03-sept-cost1", or "times" for no trial.
QString partName(const std::optional<Trial>& trial);

QByteArray partText(const Part& part);
/// Empty unless it is a whole part. Numbers come back exactly as they were.
std::optional<Part> parsePart(const QByteArray& contents);

} // namespace opday
