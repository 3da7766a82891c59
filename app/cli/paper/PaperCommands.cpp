#include "app/cli/paper/PaperCommands.h"

#include "app/cli/Commands.h"

namespace opday::cli
{

void addPaperCommands(Command program)
{
    addGenerateCommand(program);
    addReproduceCommand(program);
    addLpCommand(program);
}

} // namespace opday::cli
