#include "app/cli/Commands.h"
#include "app/cli/results/Application.h"

#include <QCoreApplication>

int main(int argc, char** argv)
{
    using namespace opday::cli;
    const Application application(argc, argv);
    return Command::execute(QCoreApplication::arguments(), [](Command program) {
        addRunCommand(program);
        addResultCommands(program);
        addListCommands(program);
        addAdviseCommand(program);
        addImproveCommand(program);
        addStaffCommand(program);
        addPaperCommands(program);
    });
}
