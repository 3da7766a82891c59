#pragma once

#include "ui/charts/ChartFrame.h"

namespace opday
{

/// Paints the bars, bins, lines and bands with Qt Charts. All values must be finite.
void paintPlot(QPainter& painter, const ChartFrame& frame, const ChartSpec& spec, const Theme& theme);

} // namespace opday
