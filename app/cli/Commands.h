#pragma once

#include "app/cli/Command.h"

namespace opday::cli
{

/// run
void addRunCommand(Command program);
/// compare, export
void addResultCommands(Command program);
/// import, fit
void addListCommands(Command program);
/// generate, reproduce
void addPaperCommands(Command program);
/// advise
void addAdviseCommand(Command program);
/// improve
void addImproveCommand(Command program);
/// staff
void addStaffCommand(Command program);

} // namespace opday::cli
