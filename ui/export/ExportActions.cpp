#include "ui/export/ExportActions.h"

#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/results/DayTables.h"
#include "engine/io/results/Period.h"
#include "engine/io/tables/TableFile.h"
#include "engine/model/Calendar.h"
#include "ui/document/Workspace.h"
#include "ui/export/DayExport.h"
#include "ui/export/ResultExports.h"
#include "ui/picture/PictureDialogs.h"

#include <QMenu>
#include <QSettings>

namespace opday
{
namespace
{

constexpr const char* kEverythingSetting = "export/allHoursAndRooms";

/// Plays the day that is on show now, in any thread.
auto dayPlayer(const Workspace& workspace, std::vector<DayRun> shown)
{
    const DayRuns decided = std::make_shared<const std::vector<DayRun>>(std::move(shown));
    return [study = workspace.study(), choice = workspace.dayChoice(), decided](const std::stop_token& stop) {
        return decided->empty() ? playRuns(study, choice.id, choice.recorded, choice.policies, stop) : decided;
    };
}

void savePages(ExportRunner& runner, const DayRuns& runs, const DayView& view)
{
    const Pages pages = ganttPages(runs, view);
    const QString path = askForExportPath(runner.window(), pages.title, {"pdf"});
    if (!path.isEmpty() && confirmWritten(runner.window(), writeFile(path, pdfOf(pages))))
        runner.announce(path);
}

void saveDayPicture(ExportRunner& runner, const DayRuns& runs, const DayView& view)
{
    runner.announce(askToSavePicture(runner.window(),
                                     [&](const PictureFormat& format) { return ganttPicture(runs, view, format); },
                                     {"png", "svg"}));
}

void copyDay(ExportRunner& runner, const DayRuns& runs, const DayView& view)
{
    copyPicture(ganttPicture(runs, view));
    emit runner.workspace().notice(Tr::tr("The day is on the clipboard as a picture."));
}

void printDay(ExportRunner& runner, const DayRuns& runs, const DayView& view)
{
    askToPrint(runner.window(), ganttPages(runs, view));
}

void addPictureAction(QMenu* menu, ExportRunner* runner, const ShownDaySource& shown, const char* name,
                      const QString& text, const QKeySequence& keys,
                      void (*use)(ExportRunner&, const DayRuns&, const DayView&))
{
    const auto start = [runner, shown, use] {
        ShownDay day = shown ? shown() : ShownDay();
        const DayView view = QSettings().value(kEverythingSetting).toBool() ? DayView{.now = day.view.now} : day.view;
        runner->start([runner, use, view,
                       play = dayPlayer(runner->workspace(), std::move(day.decided))](const ExportProgress& progress) {
            return [runner, use, view, runs = play(progress.stop)] { use(*runner, runs, view); };
        });
    };
    menu->addAction(text, keys, runner, start)->setObjectName(name);
}

void addTableAction(QMenu* menu, ExportRunner* runner, const ShownDaySource& shown, const QString& text,
                    const QString& name, const QString& table)
{
    const auto start = [runner, shown, name, table] {
        std::vector<DayRun> decided = shown ? shown().decided : std::vector<DayRun>();
        // Tables are of finished days.
        std::erase_if(decided, [](const DayRun& run) { return !run.outcome; });
        runner->saveTablesAs(name.arg(runner->workspace().dayChoice().id.number), table.isEmpty() ? "xlsx" : "csv",
                             [table, play = dayPlayer(runner->workspace(), std::move(decided))](
                                 const std::stop_token& stop) { return onlyTable(dayTables(*play(stop)), table); });
    };
    menu->addAction(text, runner, start)->setObjectName("export-" + (table.isEmpty() ? QString("day") : table));
}

/// A against B over the usual number of days, as in the Day screen's verdict, with the other policies beside them.
ComparisonSource usualComparison(const Workspace& workspace)
{
    const DayChoice& choice = workspace.dayChoice();
    ManyDays request{.policies = {choice.policies[0]}, .seed = choice.id.seed};
    if (choice.policies[1] != choice.policies[0])
        request.policies.push_back(choice.policies[1]);
    if (request.policies.size() > 1)
        request.policies = withOtherPolicies(request.policies);
    request.days = wholeRounds(request.days, cycleLength(workspace.study()));
    return playedComparison(workspace.study(), request);
}

} // namespace

void addExportActions(QMenu* exportMenu, QMenu* fileMenu, Workspace& workspace, QWidget* window,
                      const ShownDaySource& shown)
{
    auto* runner = new ExportRunner(workspace, window);
    addPictureAction(exportMenu, runner, shown, "export-picture", Tr::tr("Day as a &Picture…"), Qt::CTRL | Qt::Key_E,
                     saveDayPicture);
    addPictureAction(exportMenu, runner, shown, "export-pages", Tr::tr("Day as PD&F…"), {}, savePages);
    addPictureAction(exportMenu, runner, shown, "copy-day", Tr::tr("&Copy Day as a Picture"),
                     Qt::CTRL | Qt::SHIFT | Qt::Key_C, copyDay);
    QAction* everything = exportMenu->addAction(Tr::tr("Include Hours and Rooms That Are &Off Screen"));
    everything->setObjectName("export-everything");
    everything->setCheckable(true);
    everything->setChecked(QSettings().value(kEverythingSetting).toBool());
    QObject::connect(everything, &QAction::toggled,
                     [](bool checked) { QSettings().setValue(kEverythingSetting, checked); });

    exportMenu->addSeparator();
    addTableAction(exportMenu, runner, shown, Tr::tr("Day for &Excel…"), Tr::tr("Day %1"), {});
    addTableAction(exportMenu, runner, shown, Tr::tr("&Schedule as CSV…"), Tr::tr("Schedule of day %1"), "schedule");
    addTableAction(exportMenu, runner, shown, Tr::tr("E&vents as CSV…"), Tr::tr("Events of day %1"), "events");
    exportMenu->addSeparator();
    exportMenu
        ->addAction(Tr::tr("&Report on A and B as PDF…"), runner,
                    [runner] { saveReport(*runner, {usualComparison(runner->workspace())}); })
        ->setObjectName("export-usual-report");

    exportMenu
        ->addAction(Tr::tr("Pla&n as a Picture…"), runner,
                    [runner] {
                        runner->announce(askToSavePicture(runner->window(),
                                                          std::bind_front(planPicture, runner->workspace().study())));
                    })
        ->setObjectName("export-plan-picture");

    addPictureAction(fileMenu, runner, shown, "print-day", Tr::tr("&Print Day…"), QKeySequence::Print, printDay);
}

} // namespace opday
