#pragma once

class QMenu;
class QWidget;

namespace opday
{

class Workspace;

/// Picks Workspace::date(), and is hidden unless the study has several. The steps to the date before and after are also
/// items of the screen's menu.
QWidget* makeDatePicker(Workspace& workspace, QWidget* screen, QMenu* menu);

} // namespace opday
