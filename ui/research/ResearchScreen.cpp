#include "ui/research/ResearchScreen.h"

namespace opday
{

ResearchScreen::ResearchScreen(Workspace& /*workspace*/, QWidget* parent) : QWidget(parent) {}

} // namespace opday
