#include "app/cli/results/Output.h"
#include "app/cli/results/ResultCommands.h"
#include "engine/io/Tr.h"
#include "engine/io/results/DayTables.h"
#include "engine/io/study/StudyFile.h"
#include "ui/export/DayExport.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace opday::cli
{
namespace
{

struct ExportArguments {
    QString study;
    std::vector<PolicyKind> policies{PolicyKind::Asap1, PolicyKind::So};
    std::optional<std::uint64_t> seed;
    std::optional<int> day;
    bool drawn = false;
    bool workingDay = false;
    QString at;
    QString hours;
    QStringList rooms;
    Output output;
};

double parseDayTime(const char* option, const QString& time)
{
    static const QRegularExpression form(R"(\A([0-9]{1,2}):([0-5][0-9])\z)");
    const auto match = form.match(time);
    if (!match.hasMatch())
        refuseOption(option, Tr::tr("“%1” is no time such as 08:30, or 25:30 for the night that follows.").arg(time));
    return 60 * match.captured(1).toInt() + match.captured(2).toInt();
}

DayView chosenView(const ExportArguments& arguments, const Study& study)
{
    for (const auto& [option, isGiven] : {std::pair("--working-day", arguments.workingDay),
                                          {"--at", !arguments.at.isNull()},
                                          {"--hours", !arguments.hours.isNull()},
                                          {"--rooms", !arguments.rooms.isEmpty()}}) {
        if (isGiven && arguments.output.isTable())
            refuseOption(option, Tr::tr("It needs an output that ends in .png, .svg or .pdf."));
    }
    DayView view;
    if (!arguments.at.isNull())
        view.now = parseDayTime("--at", arguments.at);
    if (!arguments.hours.isNull()) {
        if (arguments.workingDay)
            refuseOption("--hours", Tr::tr("It cannot be combined with %1.").arg("--working-day"));
        if (arguments.hours.count('-') == 1)
            view.range = {parseDayTime("--hours", arguments.hours.section('-', 0, 0)),
                          parseDayTime("--hours", arguments.hours.section('-', 1))};
        if (!view.range || view.range->length() <= 0)
            refuseOption("--hours", Tr::tr("It must be a start and a later end, such as 08:00-16:00."));
    }
    std::set<int> rooms;
    for (const QString& id : arguments.rooms) {
        const auto room = std::ranges::find(study.rooms, id.toStdString(), &Room::id);
        if (room == study.rooms.end())
            refuseOption("--rooms", Tr::tr("The study has no room “%1”.").arg(id));
        rooms.insert(static_cast<int>(room - study.rooms.begin()));
    }
    view.rooms.assign(rooms.begin(), rooms.end());
    return view;
}

void runExport(ExportArguments& arguments)
{
    const Study study = valueOf(loadStudy(arguments.study));
    Output& output = arguments.output;
    output.prepare();
    DayView view = chosenView(arguments, study);

    const DayRuns runs =
        playRuns(study, chosenDay(study, arguments.seed, arguments.day), !arguments.drawn, arguments.policies);
    if (arguments.workingDay)
        view.range = rangeOf(*runs, Hours::WorkingDay);
    if (output.isTable())
        output.write(dayTables(*runs));
    else if (output.isPdf() && !output.isStyled())
        output.write(ganttPages(runs, view));
    else
        output.write(ganttPicture(runs, view, output.pictureFormat()));
}

} // namespace

void addExportCommand(Command program)
{
    const auto arguments = std::make_shared<ExportArguments>();
    Command command =
        program.add("export", Tr::tr("Save one day as a Gantt chart or as tables (default: under asap1 and so)"));
    command.study(arguments->study);
    command.policies(arguments->policies);
    command.seed(arguments->seed);
    command.day(arguments->day);
    command.flag("--drawn", arguments->drawn, Tr::tr("Ignore the study's recorded day, as compare does"));
    arguments->output
        .addOptions(command, Tr::tr("A Gantt chart (.png, .svg, .pdf) or tables (.csv, .xlsx)"),
                    {"schedule", "events", "costs"})
        .required();
    command.flag("--working-day", arguments->workingDay,
                 Tr::tr("End the chart when the last elective and overtime do"));
    command.option("--at", arguments->at, Tr::tr("Show the day as it is known at this time")).valueName("HH:MM");
    command.option("--hours", arguments->hours, Tr::tr("Show only these hours, such as 08:00-16:00"))
        .valueName("FROM-TO");
    command.option("--rooms", arguments->rooms, Tr::tr("Show only these rooms, separated by commas")).valueName("A,B");
    command.onRun([arguments] { runExport(*arguments); });
}

} // namespace opday::cli
