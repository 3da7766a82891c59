#pragma once

#include <functional>
#include <vector>

class QMenu;
class QWidget;

namespace opday
{

class Workspace;
struct DayRun;

/// The finished runs on show if people decided one of them, so that they cannot be played again; otherwise none.
using ShownRuns = std::function<std::vector<DayRun>()>;

/// Adds the exports of the day on show to File > Export, and Print to the File menu.
void addExportActions(QMenu* exportMenu, QMenu* fileMenu, Workspace& workspace, QWidget* window,
                      const ShownRuns& shown = {});

} // namespace opday
