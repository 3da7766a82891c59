#pragma once

#include "ui/style/Theme.h"

#include <QPainter>

namespace opday
{

/// The shapes that a chart and its legend share.
class GanttMarks
{
public:
    GanttMarks(QPainter& painter, const Theme& theme, double unit) : m_painter(painter), m_theme(theme), m_unit(unit) {}

    /// By its specialty's number, or without one (-1) by whether it is late.
    [[nodiscard]] QColor electiveColour(int specialty, bool isLate) const;
    void elective(const QRectF& rect, const QColor& colour) const;
    /// Hatched, except between `clearFrom` and `clearTo`, where its label stands.
    void emergency(const QRectF& rect, double clearFrom = 0, double clearTo = 0) const;
    void projection(const QRectF& rect, bool isEmergency, const QColor& colour) const;
    void outline(const QRectF& rect, const QColor& colour) const;
    void emergencyHours(const QRectF& box) const;
    void turnover(const QRectF& rect) const;
    void overtime(const QRectF& rect, bool hatched) const;
    void closing(double x, double top, double bottom) const;
    void nightDuty(QPointF centre) const;
    void arrival(QPointF centre) const;
    void due(QPointF centre) const;
    void waiting(double left, double right, double y, bool isLate) const;
    /// A hollow bar that begins with a cross.
    void cancelled(const QRectF& rect) const;
    /// An arrow from the row that a case has left.
    void move(QPointF from, QPointF to) const;
    /// A band that begins with a figure, if it is wide enough for one.
    void surgeonWait(const QRectF& rect) const;
    void parting(QPointF centre) const;
    void breakIn(QPointF centre) const;
    void finishRange(double left, double right, double y) const;
    void line(QPointF from, QPointF to, const QColor& colour, double width, Qt::PenStyle style = Qt::SolidLine) const;

private:
    void box(const QRectF& rect, const QColor& fill) const;

    QPainter& m_painter;
    const Theme& m_theme;
    double m_unit;
};

/// Without antialiasing, which for an upright rectangle only blurs the edges, and takes many times as long.
void fillCrisp(QPainter& painter, const QRectF& rect, const QColor& colour);

/// `share` of the way from one colour to the other. Vector formats and printers handle this better than alpha.
QColor blend(const QColor& from, const QColor& to, double share);

} // namespace opday
