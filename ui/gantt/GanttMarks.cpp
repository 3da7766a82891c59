#include "ui/gantt/GanttMarks.h"

#include <QPainterPath>

#include <cmath>

namespace opday
{

QColor blend(const QColor& from, const QColor& to, double share)
{
    const auto mix = [share](int first, int second) { return qRound(first + share * (second - first)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

void fillCrisp(QPainter& painter, const QRectF& rect, const QColor& colour)
{
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(rect, colour);
    painter.setRenderHint(QPainter::Antialiasing);
}

void GanttMarks::box(const QRectF& rect, const QColor& fill) const
{
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(fill);
    m_painter.drawRoundedRect(rect, 3 * m_unit, 3 * m_unit);
}

void GanttMarks::line(QPointF from, QPointF to, const QColor& colour, double width, Qt::PenStyle style) const
{
    m_painter.setPen(QPen(colour, width * m_unit, style, Qt::FlatCap));
    m_painter.drawLine(from, to);
}

QColor GanttMarks::electiveColour(int specialty, bool isLate) const
{
    if (specialty >= 0)
        return m_theme.specialties.at(specialty % m_theme.specialties.size());
    return isLate ? blend(m_theme.surface, m_theme.elective, 0.9)
                  : blend(m_theme.surface, blend(m_theme.faint, m_theme.elective, 0.5), 0.32);
}

void GanttMarks::elective(const QRectF& rect, const QColor& colour) const
{
    box(rect, colour);
}

void GanttMarks::emergency(const QRectF& rect, double clearFrom, double clearTo) const
{
    box(rect, m_theme.emergency);
    const double slant = rect.height() / 2;
    const QColor stripe = blend(m_theme.emergency, m_theme.surface, 0.4);
    const int stripes = static_cast<int>(std::floor((rect.width() - slant - 2 * m_unit) / (6 * m_unit))) + 1;
    for (int index = 0; index < stripes; ++index) {
        const double x = rect.left() + m_unit + index * 6 * m_unit;
        if (x + slant < clearFrom || x > clearTo)
            line({x, rect.bottom()}, {x + slant, rect.top()}, stripe, 1.2);
    }
}

void GanttMarks::projection(const QRectF& rect, bool isEmergency, const QColor& colour) const
{
    const QColor solid = isEmergency ? m_theme.emergency : colour;
    // Dashes around so low a bar would leave nothing else to see.
    if (!isEmergency && rect.height() < 12.5 * m_unit) {
        fillCrisp(m_painter, rect, blend(m_theme.surface, solid, 0.6));
        return;
    }
    QPen pen(isEmergency ? solid : blend(solid, m_theme.text, 0.3), m_unit);
    pen.setDashPattern({3, 2});
    fillCrisp(m_painter, rect, blend(m_theme.surface, solid, isEmergency ? 0.12 : 0.3));
    m_painter.setRenderHint(QPainter::Antialiasing, false);
    m_painter.setPen(pen);
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawRect(rect.adjusted(0, 0, -1, -1));
    m_painter.setRenderHint(QPainter::Antialiasing);
}

void GanttMarks::outline(const QRectF& rect, const QColor& colour) const
{
    m_painter.setPen(QPen(colour, 1.8 * m_unit));
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawRoundedRect(rect, 3 * m_unit, 3 * m_unit);
}

void GanttMarks::emergencyHours(const QRectF& box) const
{
    if (box.width() > 0)
        line(box.bottomLeft() - QPointF(0, 1.5), box.bottomRight() - QPointF(0, 1.5), m_theme.emergency, 1,
             Qt::DashLine);
}

void GanttMarks::turnover(const QRectF& rect) const
{
    fillCrisp(m_painter, QRectF(rect.left(), rect.center().y() - m_unit, rect.width(), 2 * m_unit),
              blend(m_theme.line, m_theme.muted, 0.08));
}

void GanttMarks::overtime(const QRectF& rect, bool hatched) const
{
    fillCrisp(m_painter, rect, blend(m_theme.surface, m_theme.overtime, m_theme.isDark ? 0.62 : 0.7));
    for (int index = 1; hatched && index * 3 * m_unit < rect.width(); ++index) {
        const double x = rect.left() + index * 3 * m_unit;
        line({x, rect.top()}, {x, rect.bottom()}, m_theme.text, 0.8);
    }
}

void GanttMarks::closing(double x, double top, double bottom) const
{
    fillCrisp(m_painter, QRectF(x - 0.5 * m_unit, top, m_unit, bottom - top), m_theme.muted);
}

void GanttMarks::nightDuty(QPointF centre) const
{
    const double radius = 4.5 * m_unit;
    const QRectF disc(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    QPainterPath moon;
    moon.arcMoveTo(disc, 100);
    moon.arcTo(disc, 100, 250);
    moon.cubicTo(centre + QPointF(0.1, 0.55) * radius, centre + QPointF(-0.55, -0.1) * radius, moon.elementAt(0));
    m_painter.fillPath(moon, m_theme.accent);
}

void GanttMarks::arrival(QPointF centre) const
{
    m_painter.setPen(QPen(m_theme.emergency, 1.6 * m_unit));
    m_painter.setBrush(m_theme.surface);
    m_painter.drawEllipse(centre, 2.8 * m_unit, 2.8 * m_unit);
}

void GanttMarks::due(QPointF centre) const
{
    line(centre - QPointF(0, 5 * m_unit), centre + QPointF(0, 5 * m_unit), m_theme.text, 1.3);
}

void GanttMarks::waiting(double left, double right, double y, bool isLate) const
{
    if (right > left)
        line({left, y}, {right, y}, m_theme.emergency, isLate ? 5 : 1.6);
}

void GanttMarks::cancelled(const QRectF& rect) const
{
    m_painter.setPen(QPen(m_theme.text, m_unit));
    m_painter.setBrush(m_theme.surface);
    m_painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), 3 * m_unit, 3 * m_unit);
    const QPointF centre(rect.left() + 6.5 * m_unit, rect.center().y());
    const double arm = std::min(3 * m_unit, rect.height() / 3);
    for (const double rise : {-arm, arm})
        line(centre - QPointF(arm, rise), centre + QPointF(arm, rise), m_theme.text, 1.7);
}

void GanttMarks::move(QPointF from, QPointF to) const
{
    const QPointF along = (to - from) * (3.2 * m_unit / QLineF(from, to).length());
    const QPointF across(-along.y(), along.x());
    line(from, to - along, m_theme.accent, 1.3);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(m_theme.accent);
    m_painter.drawEllipse(from, 2.4 * m_unit, 2.4 * m_unit);
    m_painter.drawPolygon(QPolygonF{{to, to - 1.8 * along + across, to - 1.8 * along - across}});
}

void GanttMarks::surgeonWait(const QRectF& rect) const
{
    const double y = rect.center().y();
    const bool hasFigure = rect.width() >= 8 * m_unit && rect.height() >= 9 * m_unit;
    line({rect.left(), rect.bottom() - m_unit}, rect.bottomRight() - QPointF(0, m_unit), m_theme.warning, 1.6,
         Qt::DotLine);
    if (!hasFigure)
        return;
    const double x = rect.left() + 4.5 * m_unit;
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(m_theme.warning);
    m_painter.drawEllipse(QPointF(x, y - 3.6 * m_unit), 2 * m_unit, 2 * m_unit);
    m_painter.drawChord(QRectF(x - 3.6 * m_unit, y - m_unit, 7.2 * m_unit, 8 * m_unit), 0, 180 * 16);
}

void GanttMarks::parting(QPointF centre) const
{
    const double size = 4 * m_unit;
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(m_theme.muted);
    m_painter.drawPolygon(QPolygonF{{centre + QPointF(0, -size), centre + QPointF(size, 0), centre + QPointF(0, size),
                                     centre + QPointF(-size, 0)}});
}

void GanttMarks::breakIn(QPointF centre) const
{
    const double size = 3.5 * m_unit;
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(m_theme.accent);
    m_painter.drawPolygon(
        QPolygonF{{centre + QPointF(-size, -size), centre + QPointF(size, -size), centre + QPointF(0, size)}});
}

void GanttMarks::finishRange(double left, double right, double y) const
{
    line({left, y}, {right, y}, m_theme.accent, 1.5);
    for (const double x : {left, right})
        line({x, y - 3.5 * m_unit}, {x, y + 2 * m_unit}, m_theme.accent, 1.5);
}

} // namespace opday
