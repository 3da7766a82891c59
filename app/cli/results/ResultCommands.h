#pragma once

#include "app/cli/Command.h"

namespace opday::cli
{

void addCompareCommand(Command program);
void addExportCommand(Command program);

} // namespace opday::cli
