#pragma once

#include "engine/io/results/ComparisonTables.h"
#include "ui/export/ExportRunner.h"

class QMenu;

// The menu items that export a comparison.
namespace opday
{

/// Supplies a comparison in the background. It may throw Cancelled.
using ComparisonSource = std::function<std::shared_ptr<const Comparison>(const ExportProgress&)>;

ComparisonSource playedComparison(const Study& study, const ManyDays& request);

/// Asks for a file, and saves the report in it.
void saveReport(ExportRunner& runner, const ComparisonSource& source);
void printReport(ExportRunner& runner, const ComparisonSource& source);

/// All tables as a workbook, and each as CSV.
void addResultTableActions(QMenu* menu, ExportRunner& runner, const std::shared_ptr<const SetupResults>& results,
                           Against against);

} // namespace opday
