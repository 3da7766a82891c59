#pragma once

#include "ui/export/DayExport.h"

#include <functional>
#include <vector>

class QMenu;
class QWidget;

namespace opday
{

class Workspace;

struct ShownDay {
    /// The runs on show if people decided one of them, so that they cannot be played again; otherwise none.
    std::vector<DayRun> decided;
    DayView view;
};

using ShownDaySource = std::function<ShownDay()>;

/// Adds the exports of the day on show to File > Export, and Print to the File menu.
void addExportActions(QMenu* exportMenu, QMenu* fileMenu, Workspace& workspace, QWidget* window,
                      const ShownDaySource& shown = {});

} // namespace opday
