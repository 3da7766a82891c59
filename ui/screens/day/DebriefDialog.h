#pragma once

#include "engine/analysis/DayRun.h"

class QWidget;

namespace opday
{

class Debrief;
class Workspace;

/// Opens a dialog with every policy's day and every choice. Its print also has the charts of `runs`.
void showDebrief(const Debrief& debrief, const std::vector<DayRun>& runs, Workspace& workspace, QWidget* parent);

} // namespace opday
