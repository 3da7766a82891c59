#pragma once

#include "ui/gantt/GanttChart.h"

#include <QRectF>

#include <span>

namespace opday
{

/// How a chart is shown.
struct GanttFrame {
    QRectF rect;
    TimeRange range;
    double unit = 1;   ///< Scales type and spacing; at 1, labels are 11 pixels high.
    double scroll = 0; ///< Pixels of the rows that lie above the frame.
    int firstRow = 0;
    int rowCount = -1; ///< -1 is all from `firstRow`.
    int selected = -1; ///< A case number.
};

/// What lies at a point.
struct GanttHit {
    enum class Part : std::uint8_t { Nothing, Axis, Beyond, WaitingLane, Wait, RowName, Row, Bar, BarEnd };

    Part part = Part::Nothing;
    double time = 0;
    int row = -1;
    int caseNumber = -1;
};

/// Where everything in a chart goes. Painting and pointing share it. The chart must outlive it.
class GanttLayout
{
public:
    GanttLayout(const GanttChart& chart, const GanttFrame& frame);

    /// The height that shows `rows` rows at their smallest legible size.
    static double leastHeight(const GanttChart& chart, int rows, double unit);

    [[nodiscard]] const TimeScale& scale() const { return m_scale; }
    [[nodiscard]] QRectF axisRect() const;
    [[nodiscard]] QRectF waitingRect() const;
    /// The space for rows, right of their names.
    [[nodiscard]] QRectF rowsRect() const;
    [[nodiscard]] QRectF rowRect(int row) const;
    /// Cut to the time range.
    [[nodiscard]] QRectF barRect(int row, double start, double end) const;
    [[nodiscard]] double laneY(int lane) const;
    /// Where the count of emergencies after the time range stands.
    [[nodiscard]] QRectF beyondRect() const;
    [[nodiscard]] int emergenciesBeyond() const;

    [[nodiscard]] int firstVisibleRow() const;
    [[nodiscard]] int endVisibleRow() const;
    /// The bars that may reach into the time range, found by bisection.
    [[nodiscard]] std::span<const GanttBar> visibleBars(int row) const;
    /// How far the rows can scroll.
    [[nodiscard]] double overflow() const;

    [[nodiscard]] int nearestRow(double y) const;
    [[nodiscard]] GanttHit hit(QPointF point) const;

private:
    [[nodiscard]] GanttHit hitWaiting(QPointF point) const;

    const GanttChart& m_chart;
    GanttFrame m_frame;
    TimeScale m_scale;
    int m_rowCount;
    double m_rowsTop;
    double m_rowHeight;
};

} // namespace opday
