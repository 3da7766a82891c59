#include "app/cli/Commands.h"

namespace opday::cli
{

void addResultCommands(Command /*program*/) {}

} // namespace opday::cli
