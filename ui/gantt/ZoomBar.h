#pragma once

#include "ui/gantt/TimeScale.h"

#include <QWidget>

#include <functional>

class QMenu;

namespace opday
{

class TimeAxis;

/// Buttons and keys that zoom and pan a time axis. Without `wholeDay` there is one button that fits.
QWidget* makeZoomBar(TimeAxis& axis, QWidget* screen, QMenu* menu, const std::function<TimeRange()>& wholeDay = {});

} // namespace opday
