#pragma once

class QMenu;
class QWidget;

namespace opday
{

class Workspace;

/// Adds the exports of the day on show to File > Export, and Print to the File menu.
void addExportActions(QMenu* exportMenu, QMenu* fileMenu, Workspace& workspace, QWidget* window);

} // namespace opday
