#pragma once

#include "engine/analysis/staffing/Staffing.h"
#include "engine/io/results/Assumptions.h"
#include "ui/charts/ChartSpec.h"
#include "ui/picture/Picture.h"

class QWidget;

// One page for a board on one change, and an appendix for whoever checks it.
namespace opday
{

class Workspace;

struct BusinessCase {
    QString title;
    QString summary; ///< May be empty.
    /// On the same days. `before` has none if it could not keep up.
    std::shared_ptr<const Comparison> before;
    std::shared_ptr<const Comparison> after;
    std::size_t tally = 0;
    YearTerms terms;
    ChartSpec chart;
    std::vector<Assumption> method; ///< Opens the appendix.
};

/// `name` says what the change is. `before` has no days if it could not keep up.
BusinessCase whatIfCase(const QString& name, const Comparison& before, const Comparison& after, std::size_t tally,
                        const YearTerms& terms);
/// For an option that keeps up.
BusinessCase staffingCase(const Staffing& staffing, std::size_t option);

Pages businessCasePages(const BusinessCase& proposal);

/// Asks for a file, and saves the pages as a PDF.
void saveBusinessCase(Workspace& workspace, QWidget* parent, const BusinessCase& proposal);

} // namespace opday
