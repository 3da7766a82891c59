#pragma once

#include "engine/io/import/FitClasses.h"

#include <QDate>

// A past day of a case log as a study.
namespace opday
{

/// The classes of a replay, and which of them each urgency value of the log stands for.
struct ReplayClasses {
    std::vector<UrgencyClass> classes;
    ClassMatches matches;
};

/// The classes of the preset that has most of the log's values. If none has any, they are the paper's.
std::vector<UrgencyClass> likeliestClasses(const LogFit& fit);

/// That day's plan, with its real durations and emergencies as the recorded day. `fit` is that of `cases`, and `log`
/// its name. Unless `chosen` gives some value a class, likeliestClasses() are used.
Result<Study> replayDay(std::span<const LoggedCase> cases, const LogFit& fit, QDate date, const QString& log,
                        const ReplayClasses& chosen = {});

} // namespace opday
