#pragma once

#include "engine/io/results/ComparisonTables.h"
#include "ui/charts/ChartSpec.h"
#include "ui/export/ExportRunner.h"
#include "ui/export/Report.h"

class QMenu;

// The menu items that export a comparison.
namespace opday
{

/// Supplies a comparison in the background. It may throw Cancelled.
using ComparisonSource = std::function<std::shared_ptr<const Comparison>(const ExportProgress&)>;

/// The same for several set-ups.
using SetupsSource = std::function<std::shared_ptr<const SetupResults>(const ExportProgress&)>;

ComparisonSource playedComparison(const Study& study, const ManyDays& request);
SetupsSource playedSetups(const std::vector<Setup>& setups, const ManyDays& request);

struct ReportSource {
    ComparisonSource comparison;
    SetupsSource sweeps; ///< May be empty.
    ReportedWhatIf whatIf;
};

/// Asks for a file, and saves the report in it.
void saveReport(ExportRunner& runner, const ReportSource& source);
void printReport(ExportRunner& runner, const ReportSource& source);

/// Asks for a format and a folder, and saves each chart of the comparison there, and the `further` ones.
void saveAllCharts(ExportRunner& runner, const ComparisonSource& source, const std::vector<ChartSpec>& further);

/// All tables as a workbook, and each as CSV.
void addResultTableActions(QMenu* menu, ExportRunner& runner, const std::shared_ptr<const SetupResults>& results,
                           Against against);

} // namespace opday
