#include "ui/import/ImportActions.h"

namespace opday
{

void addListActions(QMenu*, QMenu*, Workspace&, QWidget*) {}

void importListFile(const QString&, Workspace&, QWidget*) {}

} // namespace opday
