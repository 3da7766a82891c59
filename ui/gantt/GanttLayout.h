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
    /// The chart's rows to show, ascending, or all if it is empty. `firstRow` and `rowCount` count among these.
    std::vector<int> rooms;
    /// The least height of a row at unit 1; 0 fits them all. If empty, they all fit where their labels stay legible.
    std::optional<double> rowHeight;
    bool patterns = false; ///< Overtime is hatched, for greyscale.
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
    /// A row is an index into the chart's rows. One that the frame leaves out has no height.
    [[nodiscard]] QRectF rowRect(int row) const;
    [[nodiscard]] double rowHeight() const { return m_rowHeight; }
    /// Whether the rows are too low for more than their bars.
    [[nodiscard]] bool isCompact() const;
    /// The size of the type within rows. Rows that are lower than this cannot each hold a label.
    [[nodiscard]] int labelPixels() const;
    /// Cut to the time range.
    [[nodiscard]] QRectF barRect(int row, double start, double end) const;
    /// For one of the row's cancelled cases, wide enough for its cross. Empty outside the time range.
    [[nodiscard]] QRectF cancelledRect(int row, const GanttBar& bar) const;
    [[nodiscard]] double laneY(int lane) const;
    /// Where the count of emergencies after the time range stands.
    [[nodiscard]] QRectF beyondRect() const;
    [[nodiscard]] int emergenciesBeyond() const;

    /// Those that are in view, if only in part.
    [[nodiscard]] std::span<const int> visibleRows() const;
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
    std::vector<int> m_rows;
    double m_rowsTop;
    double m_rowHeight;
};

} // namespace opday
