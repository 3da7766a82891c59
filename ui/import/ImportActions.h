#pragma once

class QMenu;
class QString;
class QWidget;

namespace opday
{

class Workspace;

/// Adds to File > Import and File > Export.
void addListActions(QMenu* importMenu, QMenu* exportMenu, Workspace& workspace, QWidget* window);

/// Shows the import dialog for a list file, and offers the study to the workspace.
void importListFile(const QString& path, Workspace& workspace, QWidget* window);

} // namespace opday
