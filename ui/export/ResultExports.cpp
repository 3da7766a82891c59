#include "ui/export/ResultExports.h"

#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/tables/TableFile.h"
#include "ui/charts/ChartPainter.h"
#include "ui/document/Workspace.h"
#include "ui/export/Report.h"
#include "ui/picture/PictureDialogs.h"
#include "ui/results/CompareCharts.h"
#include "ui/results/ComparisonRun.h"

#include <QDir>
#include <QFileInfo>
#include <QMenu>

#include <algorithm>

namespace opday
{
namespace
{

void withReport(ExportRunner& runner, const ReportSource& source, const std::function<void(const Pages&)>& use)
{
    const Document& document = runner.workspace().document();
    const QString file = document.isModified() ? QString() : QFileInfo(document.path()).fileName();
    runner.start([=, saved = document.study()](const ExportProgress& progress) {
        const std::shared_ptr<const Comparison> comparison = source.comparison(progress);
        const bool isSaved = setupOf(comparison->study) == setupOf(saved);
        return [use,
                pages = reportPages(comparison, playTypicalDay(*comparison, progress.stop), isSaved ? file : QString(),
                                    source.sweeps ? source.sweeps(progress) : nullptr, source.whatIf)] { use(pages); };
    });
}

} // namespace

ComparisonSource playedComparison(const Study& study, const ManyDays& request)
{
    return [study, request](const ExportProgress& progress) {
        const auto afterDay = [&](const Comparison& soFar) {
            if (soFar.days() % 10 == 0)
                progress.report(soFar.days(), request.days);
        };
        return std::make_shared<const Comparison>(compare(study, request, afterDay, progress.stop));
    };
}

SetupsSource playedSetups(const std::vector<Setup>& setups, const ManyDays& request)
{
    return [setups, request](const ExportProgress& progress) {
        const auto report = [&](qint64 done) {
            if (done % 10 == 0)
                progress.report(static_cast<int>(done), static_cast<int>(setups.size()) * request.days);
        };
        return std::make_shared<const SetupResults>(playSetups(setups, request, report, progress.stop));
    };
}

void saveReport(ExportRunner& runner, const ReportSource& source)
{
    const QString path =
        askForExportPath(runner.window(), Tr::tr("Report - %1").arg(runner.workspace().document().name()), {"pdf"});
    if (path.isEmpty())
        return;
    withReport(runner, source, [&runner, path](const Pages& pages) {
        if (confirmWritten(runner.window(), writeFile(path, pdfOf(pages))))
            runner.announce(path);
    });
}

void printReport(ExportRunner& runner, const ReportSource& source)
{
    withReport(runner, source, [&runner](const Pages& pages) { askToPrint(runner.window(), pages); });
}

void saveAllCharts(ExportRunner& runner, const ComparisonSource& source, const std::vector<ChartSpec>& further)
{
    const auto save = [&runner, further](const Comparison& comparison) {
        std::vector<PictureMaker> makers;
        const auto add = [&](const ChartSpec& spec) {
            if (!spec.isEmpty())
                makers.push_back(chartMaker(spec));
        };
        for (const NamedChart& chart : comparisonCharts())
            add(chart.make(comparison));
        std::ranges::for_each(further, add);
        const QStringList paths = askToSavePictures(runner.window(), runner.workspace().document().name(), makers);
        if (!paths.isEmpty()) {
            emit runner.workspace().notice(Tr::tr("%n chart(s) saved in %1", nullptr, static_cast<int>(paths.size()))
                                               .arg(QDir::toNativeSeparators(QFileInfo(paths.first()).path())));
        }
    };
    runner.start([source, save](const ExportProgress& progress) {
        return [save, comparison = source(progress)] { save(*comparison); };
    });
}

void addResultTableActions(QMenu* menu, ExportRunner& runner, const std::shared_ptr<const SetupResults>& results,
                           Against against)
{
    const auto add = [&](const QString& text, const QString& name, const QString& table) {
        QAction* action = menu->addAction(text, &runner, [&runner, name, table, results, against] {
            runner.saveTablesAs(name, table.isEmpty() ? "xlsx" : "csv", [=](const std::stop_token&) {
                return onlyTable(comparisonTables(results, against), table);
            });
        });
        action->setObjectName("export-" + (table.isEmpty() ? QString("results") : table));
    };
    add(Tr::tr("All Results for &Excel…"), Tr::tr("Results"), {});
    add(Tr::tr("&Summary as CSV…"), Tr::tr("Summary"), "summary");
    add(Tr::tr("Sa&vings as CSV…"), Tr::tr("Savings"), "savings");
    add(Tr::tr("Each &Day as CSV…"), Tr::tr("Days"), "days");
}

} // namespace opday
