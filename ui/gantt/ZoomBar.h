#pragma once

#include "ui/gantt/TimeScale.h"

#include <QWidget>

#include <functional>

class QAction;
class QMenu;

namespace opday
{

class GanttView;

/// Buttons, a menu and keys that zoom and pan a view's hours and rooms. `roomFilter` is a checkable action that leaves
/// some rooms out.
QWidget* makeZoomBar(GanttView& view, QWidget* screen, QMenu* menu, const std::function<TimeRange()>& wholeDay = {},
                     QAction* roomFilter = nullptr);

} // namespace opday
