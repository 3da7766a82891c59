#pragma once

#include "engine/analysis/paper/Trial.h"

#include <QStringList>

namespace opday
{

/// A figure of a PaperTable, or a dash if it is missing.
QString figureText(double figure, int decimals);

/// One sentence on the run's size, and on how much of it is done if that is not all.
QString reproductionSummary(const Reproduction& run);

/// Every table as aligned lines of text, with the paper's figures in brackets, and then the conclusions.
QStringList readableReport(const Reproduction& run);

} // namespace opday
