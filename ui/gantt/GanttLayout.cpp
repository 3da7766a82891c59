#include "ui/gantt/GanttLayout.h"

#include "ui/style/Theme.h"

#include <QFontMetricsF>

#include <cmath>

namespace opday
{
namespace
{

constexpr double kAxisHeight = 19;
constexpr double kLaneHeight = 12;
constexpr double kLanePadding = 3;
constexpr double kLeastRowHeight = 19;
constexpr double kMostRowHeight = 60;

double headHeight(const GanttChart& chart, double unit)
{
    const bool hasLane = chart.waitLanes > 0 || !chart.breakIns.empty();
    return unit * (kAxisHeight + (hasLane ? std::max(chart.waitLanes, 1) * kLaneHeight + 2 * kLanePadding : 0));
}

double namesWidth(const GanttChart& chart, double unit)
{
    const QFontMetricsF metrics(productFont(qRound(11 * unit), QFont::Medium));
    double widest = 0;
    // Measuring every name would cost more than painting the bars; the longest stands for the widest.
    qsizetype longest = 0;
    for (const GanttRow& row : chart.rows) {
        if (row.name.size() > longest) {
            longest = row.name.size();
            widest = metrics.horizontalAdvance(row.name);
        }
    }
    return std::clamp(widest + 28 * unit, 66 * unit, 150 * unit);
}

} // namespace

GanttLayout::GanttLayout(const GanttChart& chart, const GanttFrame& frame)
    : m_chart(chart), m_frame(frame), m_rowCount(std::min<int>(frame.rowCount < 0 ? chart.rows.size() : frame.rowCount,
                                                               chart.rows.size() - frame.firstRow)),
      m_rowsTop(frame.rect.top() + headHeight(chart, frame.unit)),
      m_rowHeight(std::clamp((frame.rect.bottom() - m_rowsTop) / std::max(m_rowCount, 1), kLeastRowHeight * frame.unit,
                             kMostRowHeight * frame.unit))
{
    const double names = namesWidth(chart, frame.unit);
    m_scale = {frame.range, frame.rect.left() + names, std::max(1.0, frame.rect.width() - names)};
}

double GanttLayout::leastHeight(const GanttChart& chart, int rows, double unit)
{
    return headHeight(chart, unit) + rows * kLeastRowHeight * unit;
}

QRectF GanttLayout::axisRect() const
{
    return {m_scale.left, m_frame.rect.top(), m_scale.width, kAxisHeight * m_frame.unit};
}

QRectF GanttLayout::waitingRect() const
{
    return {m_scale.left, axisRect().bottom(), m_scale.width, m_rowsTop - axisRect().bottom()};
}

QRectF GanttLayout::rowsRect() const
{
    return {m_scale.left, m_rowsTop, m_scale.width,
            std::min(m_frame.rect.bottom() - m_rowsTop, m_rowCount * m_rowHeight)};
}

QRectF GanttLayout::rowRect(int row) const
{
    return {m_scale.left, m_rowsTop + (row - m_frame.firstRow) * m_rowHeight - m_frame.scroll, m_scale.width,
            m_rowHeight};
}

QRectF GanttLayout::barRect(int row, double start, double end) const
{
    const QRectF lane = rowRect(row);
    const double margin = std::max(1.5 * m_frame.unit, 0.09 * m_rowHeight);
    return {QPointF(m_scale.clampedX(start), lane.top() + margin),
            QPointF(m_scale.clampedX(end), lane.bottom() - margin - 2.5 * m_frame.unit)};
}

double GanttLayout::laneY(int lane) const
{
    return waitingRect().top() + m_frame.unit * (kLanePadding + (lane + 0.5) * kLaneHeight);
}

QRectF GanttLayout::beyondRect() const
{
    QRectF rect = axisRect();
    rect.setLeft(rect.right() - 140 * m_frame.unit);
    return rect;
}

int GanttLayout::emergenciesBeyond() const
{
    return static_cast<int>(
        std::ranges::count_if(m_chart.waits, [this](const GanttWait& wait) { return wait.until > m_scale.range.to; }));
}

int GanttLayout::firstVisibleRow() const
{
    return m_frame.firstRow + static_cast<int>(m_frame.scroll / m_rowHeight);
}

int GanttLayout::endVisibleRow() const
{
    const int reached = static_cast<int>(std::ceil((m_frame.scroll + rowsRect().height()) / m_rowHeight - 1e-6));
    return m_frame.firstRow + std::min(reached, m_rowCount);
}

std::span<const GanttBar> GanttLayout::visibleBars(int row) const
{
    const std::vector<GanttBar>& bars = m_chart.rows[row].bars;
    const auto first = std::ranges::upper_bound(bars, m_scale.range.from, {}, &GanttBar::reach);
    return {first, std::ranges::lower_bound(first, bars.end(), m_scale.range.to, {}, &GanttBar::start)};
}

double GanttLayout::overflow() const
{
    return std::max(0.0, m_rowCount * m_rowHeight - (m_frame.rect.bottom() - m_rowsTop));
}

int GanttLayout::nearestRow(double y) const
{
    const int row = static_cast<int>(std::floor((y - m_rowsTop + m_frame.scroll) / m_rowHeight));
    return m_frame.firstRow + std::clamp(row, 0, std::max(m_rowCount - 1, 0));
}

GanttHit GanttLayout::hit(QPointF point) const
{
    using Part = GanttHit::Part;
    const double time = m_scale.time(point.x());
    if (axisRect().contains(point))
        return {emergenciesBeyond() > 0 && beyondRect().contains(point) ? Part::Beyond : Part::Axis, time};
    if (waitingRect().contains(point))
        return hitWaiting(point);
    if (m_rowCount == 0 || point.y() < rowsRect().top() || point.y() > rowsRect().bottom())
        return {};
    const int row = nearestRow(point.y());
    if (point.x() < m_scale.left)
        return {Part::RowName, m_scale.range.from, row};

    GanttHit found{Part::Row, time, row};
    for (const GanttBar& bar : visibleBars(row)) {
        if (time < bar.start || time > bar.end)
            continue;
        const double grip = std::min(6 * m_frame.unit / m_scale.pixelsPerMinute(), (bar.end - bar.start) / 3);
        found = {time >= bar.end - grip && bar.knownUntil == kNever ? Part::BarEnd : Part::Bar, time, row,
                 bar.caseNumber};
    }
    return found;
}

GanttHit GanttLayout::hitWaiting(QPointF point) const
{
    const double time = m_scale.time(point.x());
    for (const GanttWait& wait : m_chart.waits) {
        if (std::abs(point.y() - laneY(wait.lane)) <= m_frame.unit * kLaneHeight / 2 &&
            point.x() >= m_scale.x(wait.arrives) - 22 * m_frame.unit &&
            point.x() <= m_scale.x(std::max(wait.until, wait.due)) + 5 * m_frame.unit)
            return {GanttHit::Part::Wait, time, -1, wait.caseNumber};
    }
    return {GanttHit::Part::WaitingLane, time};
}

} // namespace opday
