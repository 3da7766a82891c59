#include "ui/charts/ChartMarks.h"

#include "ui/style/Theme.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace opday
{
namespace
{

constexpr double kHatchPitch = 4.5;

/// `slope` is 1 or -1. The lines of neighbouring rectangles run on into each other.
void addDiagonals(QList<QLineF>& lines, const QRectF& rect, double slope)
{
    constexpr double pitch = kHatchPitch * std::numbers::sqrt2;
    const double lowest = rect.top() - std::max(slope * rect.left(), slope * rect.right());
    const double highest = rect.bottom() - std::min(slope * rect.left(), slope * rect.right());
    for (int step = static_cast<int>(std::ceil(lowest / pitch)); step * pitch < highest; ++step) {
        const double offset = step * pitch;
        const double from = std::clamp((rect.top() - offset) * slope, rect.left(), rect.right());
        const double to = std::clamp((rect.bottom() - offset) * slope, rect.left(), rect.right());
        lines += QLineF(from, slope * from + offset, to, slope * to + offset);
    }
}

/// Across the length of a bar, however thin it is.
void addRungs(QList<QLineF>& lines, const QRectF& rect, bool isLying)
{
    const double length = isLying ? rect.width() : rect.height();
    for (int step = 1; step * kHatchPitch < length; ++step) {
        const double x = rect.left() + step * kHatchPitch;
        const double y = rect.bottom() - step * kHatchPitch;
        lines += isLying ? QLineF(x, rect.top(), x, rect.bottom()) : QLineF(rect.left(), y, rect.right(), y);
    }
}

QPainterPath dotsIn(const QRectF& rect)
{
    QPainterPath dots;
    const int columns = static_cast<int>(std::round(rect.width() / kHatchPitch));
    const int rows = static_cast<int>(std::round(rect.height() / kHatchPitch));
    for (int column = 0; column < columns; ++column) {
        for (int row = 0; row < rows; ++row) {
            dots.addRect(rect.left() + rect.width() * (column + 0.5) / columns - 0.8,
                         rect.top() + rect.height() * (row + 0.5) / rows - 0.8, 1.6, 1.6);
        }
    }
    return dots;
}

QPainterPath outlineOf(Ink ink, double radius)
{
    struct Shape {
        int corners;
        double turn;      ///< Of the first corner, from straight up, as a share of the step to the next.
        double reach;     ///< So that all look equally large.
        double inner = 1; ///< Of every second corner.
    };
    // In the order of PolicyKind. No corners is a disc.
    static constexpr std::array<Shape, 7> shapes{
        {{4, 0.5, 1.25}, {4, 0, 1.3}, {3, 0.5, 1.4}, {3, 0, 1.4}, {0, 0, 1}, {10, 0, 1.55, 0.5}, {8, 1, 1.6, 0.45}}};
    const int policy = static_cast<int>(ink) - static_cast<int>(Ink::Policies);
    const Shape shape = policy < 0 ? Shape{0, 0, 1} : shapes.at(policy % shapes.size());
    QPainterPath path;
    if (shape.corners == 0)
        path.addEllipse(QPointF(), radius, radius);
    QPolygonF polygon;
    for (int corner = 0; corner < shape.corners; ++corner) {
        const double angle = 2 * std::numbers::pi * (corner + shape.turn) / shape.corners;
        polygon +=
            QPointF(std::sin(angle), -std::cos(angle)) * radius * shape.reach * (corner % 2 == 0 ? 1 : shape.inner);
    }
    path.addPolygon(polygon);
    path.closeSubpath();
    return path;
}

} // namespace

void paintPattern(QPainter& painter, const QRectF& rect, const ChartSpec& spec, int series, const Theme& theme)
{
    enum Pattern : std::uint8_t { Plain, Rising, Dots, Falling, Rungs, Crossed, Chequered, Count };
    if (!spec.patterns || rect.width() < 0.5 || rect.height() < 0.5)
        return;
    const int pattern = series % Count;
    QList<QLineF> lines;
    if (pattern == Rising || pattern == Crossed)
        addDiagonals(lines, rect, -1);
    if (pattern == Falling || pattern == Crossed)
        addDiagonals(lines, rect, 1);
    if (pattern == Rungs || pattern == Chequered)
        addRungs(lines, rect, spec.horizontal);
    if (pattern == Chequered)
        addRungs(lines, rect, !spec.horizontal);

    const QColor ink = qGray(colourOf(spec.series[series].ink, theme).rgb()) < 130 ? Qt::white : Qt::black;
    if (pattern == Dots)
        painter.fillPath(dotsIn(rect), ink);
    painter.setPen(QPen(ink, 0.7, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines);
    painter.setPen(QPen(theme.text, 0.6));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(rect);
}

void paintSymbol(QPainter& painter, QPointF centre, Ink ink, const Theme& theme, double radius)
{
    const QColor colour = colourOf(ink, theme);
    const bool isHollow = radius > kSymbolRadius;
    painter.setPen(isHollow ? QPen(colour, 2) : QPen(theme.surface, 0.8));
    painter.setBrush(isHollow ? QBrush() : QBrush(colour));
    painter.drawPath(outlineOf(ink, radius).translated(centre));
}

} // namespace opday
