#include "app/cli/results/ResultCommands.h"

#include "app/cli/Commands.h"

namespace opday::cli
{

void addResultCommands(Command program)
{
    addCompareCommand(program);
    addExportCommand(program);
}

} // namespace opday::cli
