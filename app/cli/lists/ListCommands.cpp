#include "app/cli/Commands.h"

namespace opday::cli
{

void addListCommands(Command /*program*/) {}

} // namespace opday::cli
