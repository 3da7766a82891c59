#pragma once

#include "app/cli/Command.h"

namespace opday::cli
{

void addGenerateCommand(Command program);
void addLpCommand(Command program);
void addReproduceCommand(Command program);

} // namespace opday::cli
