#pragma once

#include "ui/charts/ChartScale.h"

#include <QLineF>
#include <QPen>
#include <QRectF>

class QPainter;

namespace opday
{

/// Where a chart's values lie on the page.
struct ChartFrame {
    QRectF plot;
    ChartScale x;
    ChartScale y;
    bool horizontal = false;
    bool skipsCategories = false; ///< There is no room to name each.

    [[nodiscard]] QPointF at(double xValue, double yValue) const;
    /// Across the plot, at a value of x if it is vertical and of y if not.
    [[nodiscard]] QLineF lineAt(Qt::Orientation orientation, double value) const;
    /// The share of a category's space that its bars take.
    [[nodiscard]] double barShare(int barsSideBySide) const;
    /// How much room each bar has for its label, across the bar.
    [[nodiscard]] double barSlot(int barsSideBySide) const;
};

/// Paints what surrounds the plot: titles, legend, grid and the axes' labels. Qt Charts would read users' names as
/// markup, and cut them short where these wrap.
ChartFrame paintFrame(QPainter& painter, const QRectF& rect, const ChartSpec& spec, const Theme& theme);

/// The pen of a line or outline.
QPen linePen(const ChartSpec& spec, int series, const Theme& theme);

/// Whether the series is of points, or a line short enough to mark each of its own.
bool hasSymbols(const ChartSeries& series);

/// What a point stands on: the bars under it in a stack, or else zero.
double baseOf(const ChartSpec& spec, int series, const ChartPoint& point);

/// The font of ticks, legend and labels.
QFont chartFont();

} // namespace opday
