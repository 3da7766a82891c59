#include "ui/shell/StudyFiles.h"

#include "engine/analysis/live/LiveFacts.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/StudyFile.h"
#include "ui/document/Examples.h"
#include "ui/document/Workspace.h"
#include "ui/import/ImportActions.h"
#include "ui/style/Widgets.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

#include <future>

namespace opday
{
namespace
{

constexpr const char* kRecentKey = "recentFiles";

QStringList recentFiles()
{
    return QSettings().value(kRecentKey).toStringList();
}

QString summarise(const Diagnostics& diagnostics, int most)
{
    QStringList lines;
    for (Diagnostic diagnostic : diagnostics) {
        if (lines.size() == most) {
            lines += Tr::tr("…and %n more.", nullptr, static_cast<int>(diagnostics.size()) - most);
            break;
        }
        diagnostic.file.clear();
        lines += diagnostic.text();
    }
    return lines.join('\n');
}

bool isUnderWay(const Study& study)
{
    return study.live && !isFinished(study);
}

bool isStudyFile(const QString& path)
{
    return QStringList{"opday", "json"}.contains(QFileInfo(path).suffix().toLower());
}

/// A year's study takes a second to read or write, and the window goes on drawing meanwhile.
Document::Runner runnerBehind(QWidget* window, const QString& label, bool isLong)
{
    return [window, label, isLong](const std::function<void()>& work) {
        if (!isLong) {
            work();
            return;
        }
        QProgressDialog progress(label, QString(), 0, 0, window);
        progress.setWindowTitle("OpDay");
        progress.setWindowModality(Qt::WindowModal);
        progress.show();
        std::future<void> done = std::async(std::launch::async, work);
        while (done.wait_for(std::chrono::milliseconds(15)) != std::future_status::ready)
            QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
        done.get();
    };
}

bool hasManyCases(const Study& study)
{
    std::size_t cases = 0;
    for (const DatedPlan& plan : study.otherDays)
        cases += plan.electives().size();
    return cases > 2 * std::size_t(limits::electives);
}

} // namespace

StudyFiles::StudyFiles(Workspace& workspace, QWidget* window)
    : m_workspace(workspace), m_window(window), m_autosave(workspace.document())
{
    connect(&m_autosave, &Autosave::failed, &workspace, &Workspace::problem);
    connect(&workspace, &Workspace::saveRequested, this, [this] {
        if (m_workspace.document().path().isEmpty())
            m_autosave.hurry();
        else
            m_workspace.document().saveBehind();
    });
    connect(&workspace.document(), &Document::saveBehindFailed, this, [this](const Diagnostic& error) {
        emit m_workspace.problem(Tr::tr("The study was not saved. %1").arg(error.cause));
        m_autosave.hurry();
    });
    connect(&workspace, &Workspace::studyOffered, this, [this](const Study& study) {
        if (!mayDiscard())
            return;
        m_workspace.document().replace(study, {}, Document::Saved::No);
        emit m_workspace.dayScreenRequested();
    });
}

void StudyFiles::open(const QString& path)
{
    if (!isStudyFile(path)) {
        importListFile(path, m_workspace, m_window);
        return;
    }
    // Asking comes first, since the answer may be to save into this very file.
    if (!mayDiscard())
        return;
    constexpr qint64 mostBytesAtOnce = 2'000'000;
    Result<Study> loaded;
    runnerBehind(m_window, Tr::tr("Opening the study…"),
                 QFileInfo(path).size() > mostBytesAtOnce)([&] { loaded = loadStudy(path); });
    if (!loaded.value) {
        showProblem(m_window, Tr::tr("“%1” cannot be opened.").arg(QFileInfo(path).fileName()),
                    summarise(loaded.diagnostics, 8));
        return;
    }
    const QString absolute = QFileInfo(path).absoluteFilePath();
    show(std::move(*loaded.value), absolute, Document::Saved::Yes);
    remember(absolute);
    if (!loaded.diagnostics.empty())
        emit m_workspace.problem(summarise(loaded.diagnostics, 3));
}

void StudyFiles::show(Study study, const QString& path, Document::Saved saved)
{
    m_workspace.document().replace(std::move(study), path, saved);
    if (isUnderWay(m_workspace.study()))
        emit liveDayOpened();
}

void StudyFiles::resumeLiveDay()
{
    const QString path = recentFiles().value(0);
    const bool isRecent = !path.isEmpty() && QFileInfo(path).lastModified() > QDateTime::currentDateTime().addDays(-1);
    if (const std::optional<Study> study = isRecent ? loadStudy(path).value : std::nullopt; study && isUnderWay(*study))
        open(path);
}

void StudyFiles::askAndOpen()
{
    const QString filters =
        Tr::tr("Studies and lists (%1)").arg("*.opday *.csv *.tsv *.txt *.xlsx *.xls") + ";;" + Tr::tr("All files (*)");
    if (const QString path =
            QFileDialog::getOpenFileName(m_window, Tr::tr("Open a study or a list"), lastFolder(), filters);
        !path.isEmpty())
        open(path);
}

bool StudyFiles::openExample(const QString& resource)
{
    if (!mayDiscard())
        return false;
    show(loadExample(resource), {}, Document::Saved::Yes);
    return true;
}

void StudyFiles::openBlank()
{
    if (mayDiscard())
        m_workspace.document().replace(blankStudy(), {}, Document::Saved::Yes);
}

bool StudyFiles::save()
{
    const QString path = m_workspace.document().path();
    return path.isEmpty() ? saveAs() : saveTo(path);
}

bool StudyFiles::saveAs()
{
    static const QRegularExpression unsafe(R"([\\/:*?<>|\x22\n])");
    Document& document = m_workspace.document();
    QFileDialog dialog(m_window, Tr::tr("Save the study"), lastFolder(), Tr::tr("Studies (%1)").arg("*.opday"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("opday");
    dialog.selectFile(document.path().isEmpty() ? document.name().replace(unsafe, "-") + ".opday" : document.path());
    if (document.wouldOverwriteOthers(document.path()))
        dialog.selectFile(
            QFileInfo(document.path()).dir().filePath(Tr::tr("%1 (copy)").arg(document.name()) + ".opday"));
    if (dialog.exec() != QDialog::Accepted)
        return false;
    // "Plan 4.3" has a suffix as far as the dialog is concerned, and would later open as a list.
    QString path = dialog.selectedFiles().front();
    if (!isStudyFile(path)) {
        path += ".opday";
        if (QFileInfo::exists(path)) {
            showProblem(m_window, Tr::tr("The study was not saved."),
                        Tr::tr("“%1” exists already.").arg(QFileInfo(path).fileName()));
            return false;
        }
    }
    return saveTo(path);
}

bool StudyFiles::saveTo(const QString& path)
{
    auto others = Document::OthersChanges::Keep;
    if (m_workspace.document().wouldOverwriteOthers(path)) {
        QMessageBox question(QMessageBox::NoIcon, "OpDay",
                             Tr::tr("Another window or program has changed “%1”. Saving over it would lose those "
                                    "changes.")
                                 .arg(QFileInfo(path).fileName()),
                             QMessageBox::Cancel, m_window);
        question.setTextFormat(Qt::PlainText);
        QPushButton* keepBoth = question.addButton(Tr::tr("Save Mine as a &Copy…"), QMessageBox::AcceptRole);
        QPushButton* overwrite = question.addButton(Tr::tr("Save &Over It"), QMessageBox::DestructiveRole);
        keepBoth->setObjectName("keepBoth");
        overwrite->setObjectName("overwrite");
        question.setDefaultButton(keepBoth);
        question.exec();
        if (question.clickedButton() != overwrite)
            return question.clickedButton() == keepBoth && saveAs();
        others = Document::OthersChanges::Overwrite;
    }
    const Document::Runner run = runnerBehind(m_window, Tr::tr("Saving the study…"), hasManyCases(m_workspace.study()));
    if (const auto error = m_workspace.document().saveAs(path, others, run)) {
        showProblem(m_window, Tr::tr("The study was not saved."), error->text());
        return false;
    }
    m_autosave.flush();
    remember(path);
    return true;
}

bool StudyFiles::mayDiscard()
{
    m_workspace.document().finishSaving();
    if (!m_workspace.document().isModified())
        return true;
    QMessageBox question(QMessageBox::NoIcon, "OpDay",
                         Tr::tr("Save the changes to “%1”?").arg(m_workspace.document().name()),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool StudyFiles::offerRecovery()
{
    const std::optional<Autosave::Orphan> orphan = Autosave::findOrphan();
    if (!orphan)
        return false;
    const QString name = orphan->path.isEmpty() ? text(orphan->study.title) : QFileInfo(orphan->path).fileName();
    QMessageBox question(QMessageBox::NoIcon, "OpDay",
                         Tr::tr("OpDay ended before your changes to “%1” were saved. Do you want them back?")
                             .arg(name.isEmpty() ? Tr::tr("Untitled") : name),
                         QMessageBox::Discard, m_window);
    question.setTextFormat(Qt::PlainText);
    QPushButton* recover = question.addButton(Tr::tr("&Recover"), QMessageBox::AcceptRole);
    recover->setObjectName("recover");
    question.setDefaultButton(recover);
    question.addButton(Tr::tr("Ask &Next Time"), QMessageBox::RejectRole);
    question.exec();

    const bool recovers = question.clickedButton() == recover;
    if (recovers) {
        show(orphan->study, orphan->path, Document::Saved::No);
        m_workspace.document().setFileDigest(orphan->fileDigest);
        m_autosave.flush();
    }
    if (recovers || question.clickedButton() == question.button(QMessageBox::Discard))
        Autosave::discard(*orphan);
    return recovers;
}

void StudyFiles::manageRecentMenu(QMenu* menu)
{
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const QString& path : recentFiles())
            menu->addAction(plainCaption(QDir::toNativeSeparators(path)), this, [this, path] { open(path); });
        if (menu->isEmpty())
            menu->addAction(Tr::tr("No recent files"))->setEnabled(false);
    });
}

QString StudyFiles::lastFolder()
{
    const QStringList recent = recentFiles();
    return recent.isEmpty() ? QString() : QFileInfo(recent.front()).path();
}

void StudyFiles::remember(const QString& path)
{
    constexpr int mostRecent = 8;
    QStringList recent = recentFiles();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue(kRecentKey, recent.mid(0, mostRecent));
}

} // namespace opday
