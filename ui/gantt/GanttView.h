#pragma once

#include "ui/gantt/GanttPainter.h"

#include <QAbstractScrollArea>

#include <functional>

namespace opday
{

class TimeAxis;

/// An interactive Gantt chart. It reports what the user does, and leaves the editing to its screen.
class GanttView : public QAbstractScrollArea
{
    Q_OBJECT

public:
    /// Which cases may be dragged. With EmergencyRooms, only to another room.
    enum class Movable : std::uint8_t { Nothing, Emergencies, Electives, EmergencyRooms };

    explicit GanttView(TimeAxis& axis, QWidget* parent = nullptr);

    [[nodiscard]] const GanttChart& chart() const { return m_chart; }
    void setChart(GanttChart chart);
    [[nodiscard]] int selected() const { return m_selected; }
    /// Highlights a case, or none with -1, and scrolls to its room.
    void setSelected(int caseNumber);
    [[nodiscard]] TimeAxis& axis() const { return m_axis; }

    /// See GanttFrame::rooms.
    void setRooms(std::vector<int> rooms);
    /// See GanttFrame::rowHeight.
    void setRowHeight(std::optional<double> height);
    [[nodiscard]] std::optional<double> rowHeight() const { return m_rowHeight; }
    /// Makes the rows `factor` times as tall, but no lower than fits them all.
    void zoomRows(double factor);
    /// Scrolls as little as shows all of the room's row.
    void revealRoom(int room);
    /// Without roomsScrolled().
    void scrollRoomsTo(int pixels);
    /// Those of which at least half is in view, ascending.
    [[nodiscard]] std::vector<int> visibleRooms() const;

    /// With Emergencies or Electives, the end of a bar may be dragged too.
    void setMovable(Movable movable) { m_movable = movable; }
    /// Supplies plain text for tooltips and screen readers.
    void setDescriber(std::function<QString(const GanttHit&)> describe) { m_describe = std::move(describe); }

    /// In the viewport's coordinates.
    [[nodiscard]] GanttLayout geometryOfChart() const { return {m_chart, frame()}; }

signals:
    void casePicked(int caseNumber);
    void timePicked(double time);
    void wholeDayRequested();
    /// By the user.
    void roomsScrolled(int pixels);
    void rowHeightChanged();
    void roomCountChanged();
    void activated(const opday::GanttHit& hit);
    void menuRequested(const opday::GanttHit& hit, QPoint globalPosition);
    /// `time` is its start in that row. With a `row` of -1, it is an emergency's new arrival.
    void caseMoved(int caseNumber, int row, double time);
    void caseResized(int caseNumber, double duration);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    enum class Gesture : std::uint8_t { Pan, Scrub, Move, Resize };
    struct Drag {
        Gesture gesture;
        GanttHit origin;
        QPointF pressedAt;
        int scrollAtPress = 0;
        bool hasMoved = false;
        int row = -1;    ///< Of the ghost; -1 in the waiting lane.
        TimeRange ghost; ///< Where the case would go.
    };

    [[nodiscard]] GanttFrame frame() const;
    [[nodiscard]] std::pair<int, const GanttBar*> findBar(int caseNumber) const;
    [[nodiscard]] const GanttWait* findWait(int caseNumber) const;
    [[nodiscard]] Gesture gestureAt(const GanttHit& hit) const;
    void updateScrollRange();
    void moveGhost(QPointF position);
    void paintGhost(QPainter& painter) const;
    void pickNeighbour(int step);

    TimeAxis& m_axis;
    GanttChart m_chart;
    GanttTextCache m_texts;
    std::vector<int> m_rooms;
    std::optional<double> m_rowHeight;
    bool m_scrollsItself = false;
    int m_selected = -1;
    int m_selectedRow = -1;
    Movable m_movable = Movable::Nothing;
    std::function<QString(const GanttHit&)> m_describe;
    std::optional<Drag> m_drag;
};

/// The legend under a screen's charts.
class GanttLegendView : public QWidget
{
public:
    explicit GanttLegendView(GanttLegend legend);

    void setLegend(GanttLegend legend, GanttRules rules);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    GanttLegend m_legend;
    GanttRules m_rules;
};

QWidget* makeGanttLegend(GanttLegend legend);

/// GanttFrame::unit for a widget, which follows the size of its type.
double ganttUnit(const QWidget* widget);

} // namespace opday
