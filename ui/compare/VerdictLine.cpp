#include "ui/compare/VerdictLine.h"

namespace opday
{

VerdictLine::VerdictLine(Workspace& /*workspace*/, QWidget* parent) : QWidget(parent) {}

} // namespace opday
