#include "ui/gantt/GanttView.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "ui/gantt/GanttMarks.h"
#include "ui/gantt/TimeAxis.h"
#include "ui/style/Widgets.h"

#include <QApplication>
#include <QHelpEvent>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace opday
{
namespace
{

using Part = GanttHit::Part;

constexpr double kSnapMinutes = 5;

double snapped(double minutes)
{
    return kSnapMinutes * std::round(minutes / kSnapMinutes);
}

} // namespace

GanttLegendView::GanttLegendView(GanttLegend legend) : m_legend(legend)
{
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void GanttLegendView::setLegend(GanttLegend legend, GanttRules rules)
{
    m_legend = legend;
    m_rules = rules;
    update();
}

QSize GanttLegendView::sizeHint() const
{
    return {200, qRound(18 * ganttUnit(this))};
}

void GanttLegendView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintGanttLegend(painter, rect(), m_legend, Theme::current(), ganttUnit(this), m_rules);
}

QWidget* makeGanttLegend(GanttLegend legend)
{
    return new GanttLegendView(legend);
}

double ganttUnit(const QWidget* widget)
{
    return QFontInfo(widget->font()).pixelSize() / 13.0;
}

GanttView::GanttView(TimeAxis& axis, QWidget* parent) : QAbstractScrollArea(parent), m_axis(axis)
{
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(110);
    viewport()->setMouseTracking(true);
    viewport()->setAutoFillBackground(false);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    verticalScrollBar()->setSingleStep(20);
    connect(&axis, &TimeAxis::changed, viewport(), qOverload<>(&QWidget::update));
}

void GanttView::setChart(GanttChart chart)
{
    const bool hasOtherRooms = chart.rows.size() != m_chart.rows.size();
    m_chart = std::move(chart);
    if (m_drag && (m_drag->gesture == Gesture::Move || m_drag->gesture == Gesture::Resize))
        m_drag.reset();
    updateScrollRange();
    viewport()->update();
    if (hasOtherRooms)
        emit roomCountChanged();
}

void GanttView::setRooms(std::vector<int> rooms)
{
    m_rooms = std::move(rooms);
    updateScrollRange();
    viewport()->update();
}

void GanttView::setRowHeight(std::optional<double> height)
{
    if (height == m_rowHeight)
        return;
    const GanttLayout before = geometryOfChart();
    const int middle = before.nearestRow(before.rowsRect().center().y());
    m_rowHeight = height;
    updateScrollRange();
    const GanttLayout after = geometryOfChart();
    scrollRoomsTo(verticalScrollBar()->value() +
                  qRound(after.rowRect(middle).center().y() - after.rowsRect().center().y()));
    revealRoom(m_selectedRow);
    viewport()->update();
    emit rowHeightChanged();
}

void GanttView::zoomRows(double factor)
{
    GanttFrame zoomed = frame();
    zoomed.rowHeight = geometryOfChart().rowHeight() * factor / zoomed.unit;
    setRowHeight(GanttLayout(m_chart, zoomed).overflow() > 0.5 ? zoomed.rowHeight : 0);
}

void GanttView::revealRoom(int room)
{
    const GanttLayout layout = geometryOfChart();
    const QRectF row = layout.rowRect(room);
    if (row.isEmpty())
        return;
    const double below = std::max(0.0, row.bottom() - layout.rowsRect().bottom());
    const double above = std::max(0.0, layout.rowsRect().top() - row.top());
    scrollRoomsTo(verticalScrollBar()->value() + qRound(below - above));
}

void GanttView::scrollRoomsTo(int pixels)
{
    const QScopedValueRollback quiet(m_scrollsItself, true);
    verticalScrollBar()->setValue(pixels);
}

void GanttView::scrollContentsBy(int /*dx*/, int /*dy*/)
{
    viewport()->update();
    if (!m_scrollsItself)
        emit roomsScrolled(verticalScrollBar()->value());
}

std::vector<int> GanttView::visibleRooms() const
{
    const GanttLayout layout = geometryOfChart();
    std::vector<int> rooms;
    std::ranges::copy_if(layout.visibleRows(), std::back_inserter(rooms),
                         [&](int row) { return layout.rowsRect().contains(layout.rowRect(row).center()); });
    return rooms;
}

void GanttView::setSelected(int caseNumber)
{
    // A case that was selected while it waited comes into view once it has a room.
    const int row = findBar(caseNumber).first;
    const bool isAnother = std::exchange(m_selected, caseNumber) != caseNumber;
    if (std::exchange(m_selectedRow, row) != row || isAnother)
        revealRoom(row);
    if (!isAnother)
        return;
    if (m_describe)
        setAccessibleDescription(caseNumber < 0 ? QString()
                                                : m_describe({.part = Part::Bar, .caseNumber = caseNumber}));
    viewport()->update();
}

GanttFrame GanttView::frame() const
{
    return {.rect = viewport()->rect(),
            .range = m_axis.range(),
            .unit = ganttUnit(this),
            .scroll = static_cast<double>(verticalScrollBar()->value()),
            .selected = m_selected,
            .rooms = m_rooms,
            .rowHeight = m_rowHeight};
}

std::pair<int, const GanttBar*> GanttView::findBar(int caseNumber) const
{
    for (int row = 0; row < std::ssize(m_chart.rows); ++row) {
        for (const std::vector<GanttBar>* bars : {&m_chart.rows[row].bars, &m_chart.rows[row].cancelled}) {
            if (const auto bar = std::ranges::find(*bars, caseNumber, &GanttBar::caseNumber); bar != bars->end())
                return {row, &*bar};
        }
    }
    return {-1, nullptr};
}

const GanttWait* GanttView::findWait(int caseNumber) const
{
    const auto wait = std::ranges::find(m_chart.waits, caseNumber, &GanttWait::caseNumber);
    return wait == m_chart.waits.end() ? nullptr : &*wait;
}

void GanttView::updateScrollRange()
{
    const QScopedValueRollback quiet(m_scrollsItself, true);
    verticalScrollBar()->setRange(0, qRound(geometryOfChart().overflow()));
    verticalScrollBar()->setPageStep(qRound(geometryOfChart().rowsRect().height()));
}

void GanttView::paintEvent(QPaintEvent* /*event*/)
{
    const Theme& theme = Theme::current();
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), theme.surface);
    paintGantt(painter, m_chart, frame(), theme, &m_texts);
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_drag && m_drag->hasMoved && (m_drag->gesture == Gesture::Move || m_drag->gesture == Gesture::Resize))
        paintGhost(painter);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange))
        GanttMarks(painter, theme, 0.8).outline(QRectF(viewport()->rect()).adjusted(1, 1, -1, -1), theme.accent);
}

void GanttView::paintGhost(QPainter& painter) const
{
    const Theme& theme = Theme::current();
    const GanttLayout layout = geometryOfChart();
    const TimeRange ghost = m_drag->ghost;
    const GanttMarks marks(painter, theme, frame().unit);
    const bool resizes = m_drag->gesture == Gesture::Resize;
    if (m_movable == Movable::EmergencyRooms && m_drag->row < 0)
        return;
    const double x = layout.scale().clampedX(resizes ? ghost.to : ghost.from);
    marks.line({x, layout.axisRect().bottom()}, {x, layout.rowsRect().bottom()}, theme.accent, 1, Qt::DashLine);
    if (m_drag->row >= 0)
        marks.outline(layout.barRect(m_drag->row, ghost.from, ghost.to), theme.accent);
    else
        marks.arrival({x, layout.waitingRect().center().y()});

    const bool triesRoom = !resizes && m_drag->row >= 0 && m_movable != Movable::Electives;
    const QString label = resizes     ? minutesText(ghost.length())
                          : triesRoom ? Tr::tr("Try %1").arg(m_chart.rows[m_drag->row].name)
                                      : clockText(ghost.from);
    QRectF tag(0, 0, fontMetrics().horizontalAdvance(label) + 12, layout.axisRect().height());
    tag.moveCenter({std::min(x, viewport()->width() - tag.width() / 2), layout.axisRect().center().y()});
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.accent);
    painter.drawRoundedRect(tag, 4, 4);
    painter.setPen(theme.surface);
    painter.drawText(tag, Qt::AlignCenter, label);
}

void GanttView::resizeEvent(QResizeEvent* /*event*/)
{
    updateScrollRange();
}

void GanttView::wheelEvent(QWheelEvent* event)
{
    const QPoint turn = event->angleDelta();
    const bool isSideways = std::abs(turn.x()) > std::abs(turn.y());
    const bool isOverNames = geometryOfChart().hit(event->position()).part == Part::RowName;
    if (isOverNames && event->modifiers() & Qt::ControlModifier)
        zoomRows(std::pow(1.25, turn.y() / 120.0));
    else if (isSideways || event->modifiers() & Qt::ShiftModifier)
        m_axis.glideTo(m_axis.target().shifted(-(isSideways ? turn.x() : turn.y()) * m_axis.range().length() / 1200));
    else if (event->modifiers() & Qt::ControlModifier || verticalScrollBar()->maximum() == 0)
        m_axis.zoom(std::pow(1.25, turn.y() / 120.0), geometryOfChart().scale().time(event->position().x()));
    else
        QAbstractScrollArea::wheelEvent(event);
}

GanttView::Gesture GanttView::gestureAt(const GanttHit& hit) const
{
    if (hit.part == Part::Axis)
        return Gesture::Scrub;
    if (m_movable == Movable::Nothing || hit.caseNumber < 0)
        return Gesture::Pan;
    if (hit.part == Part::BarEnd && m_movable != Movable::EmergencyRooms)
        return Gesture::Resize;
    return m_movable == Movable::Electives || findWait(hit.caseNumber) ? Gesture::Move : Gesture::Pan;
}

void GanttView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    const GanttHit hit = geometryOfChart().hit(event->position());
    if (hit.part == Part::Axis)
        emit timePicked(hit.time);
    m_drag = {gestureAt(hit), hit, event->position(), verticalScrollBar()->value()};
}

void GanttView::mouseMoveEvent(QMouseEvent* event)
{
    const GanttLayout layout = geometryOfChart();
    const QPointF position = event->position();
    if (!m_drag) {
        const GanttHit hit = layout.hit(position);
        constexpr std::array cursors{Qt::ArrowCursor, Qt::ArrowCursor, Qt::OpenHandCursor, Qt::SizeHorCursor};
        viewport()->setCursor(hit.part == Part::Beyond ? Qt::PointingHandCursor
                                                       : cursors.at(std::size_t(gestureAt(hit))));
        return;
    }
    m_drag->hasMoved |= (position - m_drag->pressedAt).manhattanLength() >= QApplication::startDragDistance();
    if (!m_drag->hasMoved)
        return;
    if (m_drag->gesture == Gesture::Scrub) {
        emit timePicked(layout.scale().time(position.x()));
    } else if (m_drag->gesture == Gesture::Pan) {
        if (m_drag->origin.part != Part::RowName && m_drag->origin.part != Part::Nothing)
            m_axis.jumpTo(m_axis.range().shifted(m_drag->origin.time - layout.scale().time(position.x())));
        verticalScrollBar()->setValue(m_drag->scrollAtPress + qRound(m_drag->pressedAt.y() - position.y()));
    } else {
        moveGhost(position);
    }
}

void GanttView::moveGhost(QPointF position)
{
    const GanttLayout layout = geometryOfChart();
    const double shift = layout.scale().time(position.x()) - m_drag->origin.time;
    const auto [row, bar] = findBar(m_drag->origin.caseNumber);
    if (m_drag->gesture == Gesture::Resize) {
        m_drag->row = row;
        m_drag->ghost = {bar->start, bar->start + std::max(kSnapMinutes, snapped(bar->end + shift - bar->start))};
    } else if (const GanttWait* wait = findWait(m_drag->origin.caseNumber)) {
        const int target = layout.hit(position).row;
        m_drag->row = target == row ? -1 : target;
        const double start = m_drag->origin.row >= 0 && bar ? bar->start + shift : m_drag->origin.time + shift;
        m_drag->ghost.from = std::max(0.0, snapped(m_drag->row < 0 ? wait->arrives + shift : start));
        m_drag->ghost.to = m_drag->ghost.from + (bar ? bar->end - bar->start : 60);
    } else {
        const double start = std::max(0.0, snapped(bar->start + shift));
        m_drag->row = layout.nearestRow(position.y());
        m_drag->ghost = {start, start + bar->end - bar->start};
    }
    viewport()->update();
}

void GanttView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !m_drag)
        return;
    const Drag drag = *std::exchange(m_drag, std::nullopt);
    viewport()->update();
    const int caseNumber = drag.origin.caseNumber;
    if (!drag.hasMoved) {
        if (drag.origin.part == Part::Beyond)
            emit wholeDayRequested();
        else if (drag.gesture != Gesture::Scrub)
            emit casePicked(caseNumber);
    } else if (drag.gesture == Gesture::Move) {
        emit caseMoved(caseNumber, drag.row, drag.ghost.from);
    } else if (drag.gesture == Gesture::Resize) {
        emit caseResized(caseNumber, std::round(drag.ghost.length()));
    }
}

void GanttView::mouseDoubleClickEvent(QMouseEvent* event)
{
    m_drag.reset();
    if (event->button() == Qt::LeftButton)
        emit activated(geometryOfChart().hit(event->position()));
}

void GanttView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        pickNeighbour(key == Qt::Key_Up ? -1 : 1);
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && m_selected >= 0) {
        emit activated({.part = Part::Bar, .caseNumber = m_selected});
    } else if (key == Qt::Key_Escape && m_drag) {
        m_drag.reset();
        viewport()->update();
    } else if (key == Qt::Key_Escape && m_selected >= 0) {
        emit casePicked(-1);
    } else {
        event->ignore();
    }
}

/// Goes through the cases as they are drawn: those still waiting, then room by room.
void GanttView::pickNeighbour(int step)
{
    std::vector<std::pair<int, double>> cases;
    for (const GanttWait& wait : m_chart.waits) {
        if (!findBar(wait.caseNumber).second)
            cases.emplace_back(wait.caseNumber, wait.arrives);
    }
    for (int row = 0; row < std::ssize(m_chart.rows); ++row) {
        if (!m_rooms.empty() && !std::ranges::binary_search(m_rooms, row))
            continue;
        for (const GanttBar& bar : m_chart.rows[row].bars)
            cases.emplace_back(bar.caseNumber, bar.start);
        for (const GanttBar& bar : m_chart.rows[row].cancelled)
            cases.emplace_back(bar.caseNumber, bar.start);
    }
    if (cases.empty())
        return;
    const auto count = std::ssize(cases);
    const auto current = std::ranges::find(cases, m_selected, &std::pair<int, double>::first) - cases.begin();
    const auto [caseNumber, time] = cases[current == count && step > 0 ? 0 : (current + step + count) % count];
    m_axis.reveal(time);
    emit casePicked(caseNumber);
}

void GanttView::contextMenuEvent(QContextMenuEvent* event)
{
    GanttHit hit = geometryOfChart().hit(event->pos());
    if (event->reason() == QContextMenuEvent::Keyboard)
        hit.caseNumber = m_selected;
    emit casePicked(hit.caseNumber);
    emit menuRequested(hit, event->globalPos());
}

bool GanttView::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::ToolTip && m_describe) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainToolTip(m_describe(geometryOfChart().hit(help->pos()))), viewport());
        return true;
    }
    if (event->type() == QEvent::NativeGesture) {
        const auto* pinch = static_cast<QNativeGestureEvent*>(event);
        if (pinch->gestureType() == Qt::ZoomNativeGesture) {
            m_axis.jumpTo(
                m_axis.range().zoomed(1 + pinch->value(), geometryOfChart().scale().time(pinch->position().x())));
            return true;
        }
    }
    if (event->type() == QEvent::FontChange)
        updateScrollRange();
    return QAbstractScrollArea::viewportEvent(event);
}

} // namespace opday
