#include "ui/gantt/ZoomBar.h"

#include "engine/io/Tr.h"
#include "ui/gantt/TimeAxis.h"
#include "ui/style/Controls.h"
#include "ui/style/Icons.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace opday
{

QWidget* makeZoomBar(TimeAxis& axis, QWidget* screen, QMenu* menu, const std::function<TimeRange()>& wholeDay)
{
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

    const auto addFit = [&](const QString& text, const QString& caption, QKeyCombination key,
                            const std::function<TimeRange()>& range) {
        QAction* action = addScreenAction(screen, zoomMenu, text, {key}, [&axis, range] { axis.glideTo(range()); });
        action->setIconText(caption);
        row->addWidget(makeToolButton(action));
    };
    addFit(Tr::tr("Fit the Working Day"), wholeDay ? Tr::tr("Working day") : Tr::tr("Fit"), Qt::CTRL | Qt::Key_0,
           [&axis] { return axis.fit().value_or(axis.target()); });
    if (wholeDay)
        addFit(Tr::tr("Fit the Whole Day"), Tr::tr("Whole day"), Qt::CTRL | Qt::Key_9, wholeDay);

    const auto addPan = [&](const QString& text, QKeyCombination key, double share) {
        addScreenAction(screen, zoomMenu, text, {key},
                        [&axis, share] { axis.glideTo(axis.target().shifted(share * axis.target().length())); });
    };
    addPan(Tr::tr("Show Earlier"), Qt::ALT | Qt::Key_Left, -0.25);
    addPan(Tr::tr("Show Later"), Qt::ALT | Qt::Key_Right, 0.25);
    return bar;
}

} // namespace opday
