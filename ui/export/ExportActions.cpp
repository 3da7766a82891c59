#include "ui/export/ExportActions.h"

namespace opday
{

void addExportActions(QMenu*, QMenu*, Workspace&, QWidget*) {}

} // namespace opday
