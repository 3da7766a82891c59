#include "ui/improve/ImproveDialog.h"

namespace opday
{

void showImproveDialog(Workspace& /*workspace*/, QWidget* /*parent*/) {}

} // namespace opday
