#include "ui/gantt/ZoomBar.h"

#include "engine/io/Tr.h"
#include "ui/gantt/GanttView.h"
#include "ui/gantt/TimeAxis.h"
#include "ui/style/Controls.h"
#include "ui/style/Icons.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace opday
{
namespace
{

/// Returns the action that fits all rooms.
QAction* addRowZoom(GanttView& view, QWidget* screen, QMenu* menu)
{
    addScreenAction(screen, menu, Tr::tr("Taller Rows"), {Qt::ALT | Qt::Key_Plus, Qt::ALT | Qt::Key_Equal},
                    [&view] { view.zoomRows(1.3); });
    addScreenAction(screen, menu, Tr::tr("Lower Rows"), {Qt::ALT | Qt::Key_Minus}, [&view] { view.zoomRows(1 / 1.3); });
    QAction* fit = addScreenAction(screen, menu, Tr::tr("Fit All Rooms"), {Qt::CTRL | Qt::Key_8}, [&view] {
        view.setRowHeight(view.rowHeight() == 0 ? std::nullopt : std::optional(0.0));
    });
    fit->setObjectName("fitRooms");
    fit->setIconText(Tr::tr("Fit rooms"));
    fit->setCheckable(true);
    QObject::connect(&view, &GanttView::rowHeightChanged, fit,
                     [&view, fit] { fit->setChecked(view.rowHeight() == 0); });
    return fit;
}

} // namespace

QWidget* makeZoomBar(GanttView& view, QWidget* screen, QMenu* menu, const std::function<TimeRange()>& wholeDay,
                     QAction* roomFilter)
{
    TimeAxis& axis = view.axis();
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
    QMenu* zoomMenu = menu->addMenu(Tr::tr("&Zoom"));

    const auto addZoom = [&](const QString& text, const char* icon, const QList<QKeySequence>& keys, double factor) {
        QAction* action = addScreenAction(screen, zoomMenu, text, keys, [&axis, factor] {
            axis.zoom(factor, axis.range().from + axis.range().length() / 2);
        });
        action->setIcon(themedIcon(icon));
        row->addWidget(makeToolButton(action));
    };
    addZoom(Tr::tr("Zoom Out"), "zoom-out", {Qt::CTRL | Qt::Key_Minus}, 1 / 1.5);
    addZoom(Tr::tr("Zoom In"), "zoom-in", {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}, 1.5);

    addScreenAction(screen, zoomMenu, Tr::tr("Fit the Working Day"), {Qt::CTRL | Qt::Key_0},
                    [&axis] { axis.glideTo(axis.fit().value_or(axis.target())); });
    if (wholeDay) {
        addScreenAction(screen, zoomMenu, Tr::tr("Fit the Whole Day"), {Qt::CTRL | Qt::Key_9},
                        [&axis, wholeDay] { axis.glideTo(wholeDay()); });
    }

    const auto addPan = [&](const QString& text, QKeyCombination key, double share) {
        addScreenAction(screen, zoomMenu, text, {key},
                        [&axis, share] { axis.glideTo(axis.target().shifted(share * axis.target().length())); });
    };
    addPan(Tr::tr("Show Earlier"), Qt::ALT | Qt::Key_Left, -0.25);
    addPan(Tr::tr("Show Later"), Qt::ALT | Qt::Key_Right, 0.25);

    zoomMenu->addSeparator();
    QList<QAction*> roomActions{addRowZoom(view, screen, zoomMenu)};
    if (roomFilter) {
        zoomMenu->addAction(roomFilter);
        roomActions += roomFilter;
    }
    for (int place = 0; QAction * action : roomActions) {
        QToolButton* button = makeToolButton(action);
        row->insertWidget(place++, button);
        const auto follow = [&view, button] { button->setVisible(std::ssize(view.chart().rows) >= kManyRooms); };
        QObject::connect(&view, &GanttView::roomCountChanged, button, follow);
        follow();
    }
    QPushButton* more = makeMenuButton(Tr::tr("Zoom"), zoomMenu);
    more->setFlat(true);
    row->addWidget(more);
    return bar;
}

} // namespace opday
