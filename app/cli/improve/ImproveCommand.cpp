#include "app/cli/Commands.h"

namespace opday::cli
{

void addImproveCommand(Command /*program*/) {}

} // namespace opday::cli
