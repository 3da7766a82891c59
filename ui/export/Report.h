#pragma once

#include "engine/io/results/Setups.h"
#include "ui/export/DayExport.h"

namespace opday
{

/// The comparison's typical day under A and B. Throws Cancelled.
DayRuns playTypicalDay(const Comparison& comparison, const std::stop_token& stop = {});

struct ReportedWhatIf {
    std::shared_ptr<const SetupResults> results; ///< Null for none. Otherwise at least one was played.
    QString shownKey;                            ///< Of the set-up that is held against the baseline.
    Study baseline;
};

/// The verdict and charts, the figures and every assumption, and the typical day. `studyFile` is the study's
/// name in the command that repeats the comparison. `sweeps`, if there are any, get a page after the verdict, and a
/// what-if one before it.
Pages reportPages(const std::shared_ptr<const Comparison>& comparison, const DayRuns& typicalDay,
                  const QString& studyFile, const std::shared_ptr<const SetupResults>& sweeps = {},
                  const ReportedWhatIf& whatIf = {});

} // namespace opday
