#include "ui/import/ImportActions.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/lists/PlanList.h"
#include "engine/io/tables/TableFile.h"
#include "ui/document/Workspace.h"
#include "ui/import/ColumnMemory.h"
#include "ui/import/ListDialog.h"
#include "ui/import/LogDialog.h"
#include "ui/picture/PictureDialogs.h"
#include "ui/style/Widgets.h"

#include <QClipboard>
#include <QDir>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMenu>
#include <QSettings>

#include <algorithm>

namespace opday
{
namespace
{

template <typename Dialog, typename Use>
void openDialog(Dialog* dialog, Workspace& workspace, Use use)
{
    QObject::connect(dialog, &QDialog::finished, &workspace, [dialog, use](int result) {
        if (result == QDialog::Accepted)
            use(*dialog);
        dialog->deleteLater();
    });
    dialog->open();
}

void importTable(const TableSource& source, Workspace& workspace, QWidget* window)
{
    auto* opened = new ListDialog(source, ListDialog::Aim::NewStudy, window);
    // An example that the user has left alone is not their hospital.
    if (const Document& document = workspace.document(); document.isModified() || !document.path().isEmpty())
        opened->offerHospital(workspace.study(), document.name());
    openDialog(opened, workspace,
               [&workspace](const ListDialog& dialog) { emit workspace.studyOffered(*dialog.imported().study); });
}

std::optional<TableSource> clipboardCells(Workspace& workspace)
{
    const QString cells = QGuiApplication::clipboard()->text();
    if (!cells.trimmed().isEmpty())
        return TableSource{.pasted = cells};
    emit workspace.problem(Tr::tr("The clipboard holds no cells. Copy the rows in your spreadsheet first."));
    return std::nullopt;
}

void addCases(const DayList& list, Workspace& workspace)
{
    const std::size_t roomsBefore = workspace.study().rooms.size();
    const int count = static_cast<int>(list.cases.size());
    if (!workspace.editPlan(Tr::tr("Paste %n elective(s)", nullptr, count),
                            [&](Study& study) { addListedCases(study, list); }))
        return;
    QStringList sentences{Tr::tr("Added %n elective(s).", nullptr, count)};
    if (const int rooms = static_cast<int>(workspace.study().rooms.size() - roomsBefore); rooms > 0)
        sentences += Tr::tr("%n room(s) (is|are) new.", nullptr, rooms);
    if (std::ranges::any_of(list.cases, [](const ListedCase& listed) { return !listed.start; }))
        sentences += Tr::tr("Those without a start follow the case before them.");
    if (std::ranges::any_of(list.cases, [](const ListedCase& listed) { return !listed.sd; })) {
        const Assumptions usual;
        sentences += Tr::tr("Their durations are assumed to vary by %1, and they count as late after %2.")
                         .arg(percentText(usual.spread), minutesText(usual.target));
    }
    emit workspace.notice(sentences.join(' '));
}

QString chooseTable(QWidget* window, const QString& title)
{
    QSettings settings;
    QString path = QFileDialog::getOpenFileName(
        window, title, settings.value("listFolder").toString(),
        Tr::tr("Spreadsheets and text (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls);;All files (*)"));
    if (!path.isEmpty())
        settings.setValue("listFolder", QFileInfo(path).absolutePath());
    return path;
}

void saveList(const Table& table, const QString& name, Workspace& workspace, QWidget* window)
{
    const QString path = askForExportPath(window, name, {"xlsx", "csv"});
    if (!path.isEmpty() && confirmWritten(window, saveTables({table}, path)))
        emit workspace.notice(Tr::tr("Saved as %1").arg(QDir::toNativeSeparators(path)));
}

} // namespace

void addListActions(QMenu* importMenu, QMenu* exportMenu, Workspace& workspace, QWidget* window)
{
    const auto add = [&workspace](QMenu* menu, const char* name, const QString& text,
                                  const std::function<void()>& run) {
        QAction* action = menu->addAction(text);
        action->setObjectName(name);
        QObject::connect(action, &QAction::triggered, &workspace, run);
    };
    add(importMenu, "importList", Tr::tr("Theatre &List…"), [&workspace, window] {
        if (const QString path = chooseTable(window, Tr::tr("Import a theatre list")); !path.isEmpty())
            importListFile(path, workspace, window);
    });
    add(importMenu, "importPasted", Tr::tr("List from the Clip&board…"), [&workspace, window] {
        if (const std::optional<TableSource> cells = clipboardCells(workspace))
            importTable(*cells, workspace, window);
    });
    add(importMenu, "importLog", Tr::tr("&Case Log…"), [&workspace, window] {
        if (const QString path = chooseTable(window, Tr::tr("Learn from a case log")); !path.isEmpty())
            importLogFile(path, workspace, window);
    });
    add(exportMenu, "exportPlan", Tr::tr("Plan as a &List…"), [&workspace, window] {
        saveList(planTable(workspace.plan()), Tr::tr("%1 plan").arg(workspace.document().name()), workspace, window);
    });
    add(exportMenu, "exportTemplate", Tr::tr("&Blank List to Fill In…"),
        [&workspace, window] { saveList(templateTable(), Tr::tr("Theatre list"), workspace, window); });
}

void importListFile(const QString& path, Workspace& workspace, QWidget* window)
{
    importTable({.path = path}, workspace, window);
}

void importLogFile(const QString& path, Workspace& workspace, QWidget* window)
{
    auto* opened = new LogDialog({.path = path}, workspace.study().emergencies.classes, window);
    openDialog(opened, workspace, [&workspace](const LogDialog& dialog) {
        if (dialog.replay())
            emit workspace.studyOffered(*dialog.replay());
        else if (workspace.document().edit(Tr::tr("Apply a case log"), [&](Study& study) { dialog.applyTo(study); }))
            emit workspace.notice(
                (Tr::tr("The case log was applied. Plan > Costs and assumptions lists what it gave.") + ' ' +
                 dialog.shortfall())
                    .trimmed());
    });
}

void pasteCases(Workspace& workspace, QWidget* window)
{
    const std::optional<TableSource> cells = clipboardCells(workspace);
    if (!cells)
        return;
    // More than a plan can hold is read in the dialog, so that the window does not stall.
    constexpr qsizetype mostLetters = 200 * qsizetype(limits::electives);
    const std::optional<Book> book = cells->pasted.size() <= mostLetters ? cells->load().value : std::nullopt;
    const ListReading reading = book ? readList(*book, {}) : ListReading();
    const bool isClear = reading.list &&
                         reading.caseRows.size() + reading.layout.firstRow == book->sheets.front().rows.size() &&
                         !rememberedColumns(TableKind::List, reading.layout) && reading.codes.empty() &&
                         !reading.layout.suggestionFor(Field::Surgeon) &&
                         std::ranges::all_of(reading.diagnostics, [](const Diagnostic& diagnostic) {
                             return diagnostic.severity == Diagnostic::Severity::Note;
                         });
    if (isClear) {
        addCases(*reading.list, workspace);
        return;
    }
    openDialog(new ListDialog(*cells, ListDialog::Aim::AddCases, window), workspace,
               [&workspace](const ListDialog& dialog) { addCases(*dialog.imported().reading.list, workspace); });
}

void copyCases(const Study& study, const std::vector<int>& electives)
{
    QGuiApplication::clipboard()->setText(electivesAsCells(study, electives));
}

} // namespace opday
