#pragma once

#include <vector>

class QMenu;
class QString;
class QWidget;

// The dialogs that these open are modal, but the functions return at once.
namespace opday
{

struct Study;
class Workspace;

/// Adds to File > Import and File > Export.
void addListActions(QMenu* importMenu, QMenu* exportMenu, Workspace& workspace, QWidget* window);

/// Shows the import dialog for a list file, and offers the study to the workspace.
void importListFile(const QString& path, Workspace& workspace, QWidget* window);

/// Shows what a case log says, and then applies it to the open study or offers one of its days.
void importLogFile(const QString& path, Workspace& workspace, QWidget* window);

/// Adds the clipboard's spreadsheet cells to the open study as electives, with the rooms that it lacks, in one undo
/// step. It shows a dialog only if something is unclear.
void pasteCases(Workspace& workspace, QWidget* window);

/// Puts these electives on the clipboard as cells, which pasteCases() reads back without asking.
void copyCases(const Study& study, const std::vector<int>& electives);

} // namespace opday
