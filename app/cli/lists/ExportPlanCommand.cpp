#include "app/cli/lists/ListCommands.h"

#include "app/cli/Console.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/lists/PlanList.h"
#include "engine/io/study/StudyFile.h"
#include "engine/io/tables/TableFile.h"

#include <algorithm>

namespace opday::cli
{
namespace
{

struct ExportPlanArguments {
    QString study;
    QString output;
    bool blank = false;
};

/// It says what a list has no place for.
Table listOfPlan(const Study& study)
{
    const auto warn = [](const QString& cause) {
        printDiagnostics({{.severity = Diagnostic::Severity::Warning, .cause = cause}});
    };
    if (!study.otherDays.empty())
        warn(Tr::tr("The list holds the plan of %1 only, and not the study’s other dates.").arg(text(study.date)));
    const auto hasMoreHours = [](const Room& room) {
        return room.weekdays != kEveryWeekday || room.emergenciesOnly || !room.periods.empty();
    };
    if (study.carryOver || std::ranges::any_of(study.rooms, hasMoreHours)) {
        warn(Tr::tr("A list gives a room one opening and one closing time. To keep the study’s other hours, import it "
                    "with --hospital."));
    }
    return planTable(study);
}

void runExportPlan(const ExportPlanArguments& arguments)
{
    if (arguments.blank != arguments.study.isEmpty())
        throw Failure{{{.cause = Tr::tr("Give either a study or --template.")}}};
    if (!arguments.output.endsWith(".csv", Qt::CaseInsensitive) &&
        !arguments.output.endsWith(".xlsx", Qt::CaseInsensitive))
        throw Failure{{{.file = arguments.output, .cause = Tr::tr("The name must end in .csv or .xlsx.")}}};
    const Table table = arguments.blank ? templateTable() : listOfPlan(valueOf(loadStudy(arguments.study)));
    requireWritten(saveTables({table}, arguments.output));
}

} // namespace

void addExportPlanCommand(Command program)
{
    const auto arguments = std::make_shared<ExportPlanArguments>();
    Command command = program.add("export-plan", Tr::tr("Write a study's rooms and electives as a list"));
    command.option("STUDY", arguments->study, Tr::tr("The study (.opday)")).valueName("FILE");
    command.option("-o,--output", arguments->output, Tr::tr("The list to write (.csv or .xlsx)"))
        .required()
        .valueName("LIST");
    command.flag("--template", arguments->blank, Tr::tr("Write a blank list to fill in"));
    command.onRun([arguments] { runExportPlan(*arguments); });
}

} // namespace opday::cli
