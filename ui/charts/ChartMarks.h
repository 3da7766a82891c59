#pragma once

#include "ui/charts/ChartSpec.h"

#include <QRectF>

class QPainter;

// What tells series apart without their colours. It is all lines and fills, so that vector formats stay vectors.
namespace opday
{

/// Hatches a bar, bin or swatch that has been filled with the series' colour, if the chart has patterns.
void paintPattern(QPainter& painter, const QRectF& rect, const ChartSpec& spec, int series, const Theme& theme);

constexpr double kSymbolRadius = 5;

/// A point. Each policy has a shape of its own. One that is larger than usual is hollow, to go around others.
void paintSymbol(QPainter& painter, QPointF centre, Ink ink, const Theme& theme, double radius = kSymbolRadius);

} // namespace opday
