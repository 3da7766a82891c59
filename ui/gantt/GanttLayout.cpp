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
constexpr double kLeastLabelledHeight = 11;

std::vector<int> rowsOf(const GanttChart& chart, const GanttFrame& frame)
{
    std::vector<int> rows;
    for (int row = 0, place = 0; row < std::ssize(chart.rows); ++row) {
        if (!frame.rooms.empty() && !std::ranges::binary_search(frame.rooms, row))
            continue;
        if (place++ >= frame.firstRow && (frame.rowCount < 0 || std::ssize(rows) < frame.rowCount))
            rows.push_back(row);
    }
    return rows;
}

double rowHeightOf(const GanttFrame& frame, double space, std::size_t rows)
{
    const double fitting = space / static_cast<double>(std::max<std::size_t>(rows, 1));
    const double least = frame.rowHeight.value_or(fitting >= kLeastLabelledHeight * frame.unit ? 0 : kLeastRowHeight);
    return std::clamp(std::max(fitting, least * frame.unit), 1.0, kMostRowHeight * frame.unit);
}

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
    : m_chart(chart), m_frame(frame), m_rows(rowsOf(chart, frame)),
      m_rowsTop(frame.rect.top() + headHeight(chart, frame.unit)),
      m_rowHeight(rowHeightOf(frame, frame.rect.bottom() - m_rowsTop, m_rows.size()))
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
            std::min(m_frame.rect.bottom() - m_rowsTop, m_rows.size() * m_rowHeight)};
}

QRectF GanttLayout::rowRect(int row) const
{
    const auto place = std::ranges::lower_bound(m_rows, row);
    return {m_scale.left, m_rowsTop + (place - m_rows.begin()) * m_rowHeight - m_frame.scroll, m_scale.width,
            place != m_rows.end() && *place == row ? m_rowHeight : 0};
}

bool GanttLayout::isCompact() const
{
    return m_rowHeight < (kLeastRowHeight - 1) * m_frame.unit;
}

int GanttLayout::labelPixels() const
{
    return std::clamp(static_cast<int>(m_rowHeight), qRound(9 * m_frame.unit), qRound(11 * m_frame.unit));
}

QRectF GanttLayout::barRect(int row, double start, double end) const
{
    const QRectF lane = rowRect(row);
    if (isCompact())
        return {QPointF(m_scale.clampedX(start), lane.top() + 1), QPointF(m_scale.clampedX(end), lane.bottom())};
    const double margin = std::max(1.5 * m_frame.unit, 0.09 * m_rowHeight);
    return {QPointF(m_scale.clampedX(start), lane.top() + margin),
            QPointF(m_scale.clampedX(end), lane.bottom() - margin - 2.5 * m_frame.unit)};
}

QRectF GanttLayout::cancelledRect(int row, const GanttBar& bar) const
{
    double left = -kNever;
    for (const GanttBar& each : m_chart.rows[row].cancelled) {
        if (each.end < m_scale.range.from || each.start > m_scale.range.to)
            continue;
        QRectF rect = barRect(row, each.start, each.end);
        rect.setLeft(std::max(left, rect.left()));
        rect.setWidth(std::max(rect.width() - 1.2 * m_frame.unit, 13 * m_frame.unit));
        if (&each == &bar)
            return rect;
        left = rect.right() + m_frame.unit;
    }
    return {};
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

std::span<const int> GanttLayout::visibleRows() const
{
    const int reached = static_cast<int>(std::ceil((m_frame.scroll + rowsRect().height()) / m_rowHeight - 1e-6));
    const int end = std::clamp(reached, 0, static_cast<int>(m_rows.size()));
    return {m_rows.begin() + std::min(static_cast<int>(m_frame.scroll / m_rowHeight), end), m_rows.begin() + end};
}

std::span<const GanttBar> GanttLayout::visibleBars(int row) const
{
    const std::vector<GanttBar>& bars = m_chart.rows[row].bars;
    const auto first = std::ranges::upper_bound(bars, m_scale.range.from, {}, &GanttBar::reach);
    return {first, std::ranges::lower_bound(first, bars.end(), m_scale.range.to, {}, &GanttBar::start)};
}

double GanttLayout::overflow() const
{
    return std::max(0.0, m_rows.size() * m_rowHeight - (m_frame.rect.bottom() - m_rowsTop));
}

int GanttLayout::nearestRow(double y) const
{
    const int row = static_cast<int>(std::floor((y - m_rowsTop + m_frame.scroll) / m_rowHeight));
    return m_rows.empty() ? 0 : m_rows[std::clamp(row, 0, static_cast<int>(m_rows.size()) - 1)];
}

GanttHit GanttLayout::hit(QPointF point) const
{
    using Part = GanttHit::Part;
    const double time = m_scale.time(point.x());
    if (axisRect().contains(point))
        return {emergenciesBeyond() > 0 && beyondRect().contains(point) ? Part::Beyond : Part::Axis, time};
    if (waitingRect().contains(point))
        return hitWaiting(point);
    if (m_rows.empty() || point.y() < rowsRect().top() || point.y() > rowsRect().bottom())
        return {};
    const int row = nearestRow(point.y());
    if (point.x() < m_scale.left)
        return {Part::RowName, m_scale.range.from, row};

    for (const GanttBar& bar : m_chart.rows[row].cancelled) {
        if (cancelledRect(row, bar).contains(point))
            return {Part::Bar, time, row, bar.caseNumber};
    }
    GanttHit found{Part::Row, time, row};
    for (const GanttSurgeonWait& wait : m_chart.rows[row].surgeonWaits) {
        if (wait.time.contains(time))
            found = {Part::Bar, time, row, wait.caseNumber};
    }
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
