#include "app/cli/Commands.h"

namespace opday::cli
{

void addPaperCommands(Command /*program*/) {}

} // namespace opday::cli
