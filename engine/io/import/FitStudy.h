#pragma once

#include "engine/analysis/fit/LogFit.h"
#include "engine/io/Diagnostic.h"
#include "engine/io/import/FitClasses.h"
#include "engine/model/Study.h"

#include <QStringList>

// Gives a study what a case log shows. `log` is its name, for the notes.
namespace opday
{

struct FitParts {
    bool electives = true;
    bool emergencies = true; ///< Their duration.
    bool arrivals = true;
    bool turnover = true;
    bool hours = true;
    bool classes = true; ///< Their shares and durations.
    bool delays = true;  ///< Late first starts, and the spread of turnover.
};

/// Takes over those parts that the fit has. The notes that it returns replace the study's own on the same topics.
/// Without `matches`, those of matchClasses() are used.
QStringList applyFit(Study& study, const LogFit& fit, const FitParts& parts, const QString& log,
                     const std::optional<ClassMatches>& matches = {});

/// A fitted duration as a study keeps it.
double tenths(double minutes);

} // namespace opday
