#pragma once

class QWidget;

namespace opday
{

class Workspace;

void showImproveDialog(Workspace& workspace, QWidget* parent);

} // namespace opday
