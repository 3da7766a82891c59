#include "ui/research/PaperActions.h"

namespace opday
{

void addPaperActions(QMenu*, Workspace&, QWidget*) {}

} // namespace opday
