#include "ui/compare/CompareScreen.h"

namespace opday
{

CompareScreen::CompareScreen(Workspace& /*workspace*/, QWidget* parent) : QWidget(parent) {}

} // namespace opday
