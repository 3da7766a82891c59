#include "engine/io/Files.h"
#include "engine/io/study/StudyFile.h"
#include "tests/ui-support/WindowSupport.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDropEvent>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QSettings>
#include <QSplitter>
#include <QStandardPaths>
#include <QTemporaryDir>

using namespace opday;
using namespace opday::test;

namespace
{

void changeTurnover(Window& window, double minutes)
{
    window.workspace().document().edit("Turnover", [minutes](Study& study) { study.turnover = minutes; });
}

/// What this program does when it is started with a file: it edits, and dies with no chance to tidy up.
[[noreturn]] void editAndDie(const QString& path, const QByteArray& dataHome)
{
    setUpApplication();
    qputenv("XDG_DATA_HOME", dataHome);
    Window window;
    window.files().open(path);
    changeTurnover(window, 33);
    const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/OpDay/recovery");
    std::_Exit(QTest::qWaitFor([&] { return !QDir(recovery.path(), "*.opday").isEmpty(QDir::Files); }, kPatience) ? 0
                                                                                                                  : 1);
}

} // namespace

class FilesTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    QString copyOfStudy(const QString& name)
    {
        QString path = m_folder.filePath(name);
        if (writeFile(path, contentsOf(dataPath("studies/sept-u.opday"))))
            qFatal("The study cannot be copied");
        return path;
    }

private slots:
    void initTestCase() { setUpApplication(); }

    void savesAsAndRemembersTheFile()
    {
        Window window;
        changeTurnover(window, 20);
        QVERIFY(window.isWindowModified());
        whenDialogOpens([this](QWidget* dialog) {
            child<QLineEdit>(dialog, "fileNameEdit")->setText(m_folder.filePath("R&D 4.3"));
            static_cast<QDialog*>(dialog)->accept();
        });
        window.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!window.isWindowModified());
        QVERIFY(loadStudy(m_folder.filePath("R&D 4.3.opday")).value == window.study());

        window.press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(window.study().electives.empty());
        QMenu recent;
        window.files().manageRecentMenu(&recent);
        emit recent.aboutToShow();
        recent.actions().at(0)->trigger();
        QCOMPARE(window.study().turnover, 20.0);
    }

    void asksBeforeLosingWork()
    {
        const QString path = copyOfStudy("ask.opday");
        Window window;
        window.files().open(path);
        changeTurnover(window, 20);
        answerNext(QMessageBox::Cancel);
        QVERIFY(!window.close());
        answerNext(QMessageBox::Save);
        window.files().open(path);
        QCOMPARE(window.study().turnover, 20.0);
        changeTurnover(window, 25);
        answerNext(QMessageBox::Discard);
        QVERIFY(window.close());
        QCOMPARE(loadStudy(path).value->turnover, 20.0);
    }

    void aFailedSaveOrOpenKeepsTheWork()
    {
        QVERIFY(QDir(m_folder.path()).mkdir("gone"));
        Window window;
        window.files().open(copyOfStudy("gone/a.opday"));
        changeTurnover(window, 20);
        QVERIFY(QDir(m_folder.filePath("gone")).removeRecursively());
        answerNext(QMessageBox::Ok);
        QVERIFY(!window.files().save());
        QVERIFY(window.isWindowModified());

        QVERIFY(!writeFile(m_folder.filePath("bad.opday"), "{\n  \"format\": oops"));
        whenDialogOpens([](QWidget* question) {
            whenDialogOpens([](QWidget* box) {
                box->close();
                VERIFY_CONTAINS(static_cast<QMessageBox*>(box)->text(), "line 2");
            });
            static_cast<QMessageBox*>(question)->button(QMessageBox::Discard)->click();
        });
        window.files().open(m_folder.filePath("bad.opday"));
        QCOMPARE(window.study().turnover, 20.0);
    }

    void twoWindowsDoNotOverwriteEachOtherUnasked()
    {
        const QString path = copyOfStudy("shared.opday");
        Window first;
        Window second;
        first.files().open(path);
        second.files().open(path);
        for (const double minutes : {15, 20}) {
            changeTurnover(first, minutes);
            QVERIFY(first.files().save());
        }

        // As Live does after each entry.
        changeTurnover(second, 25);
        emit second.workspace().saveRequested();
        QTRY_VERIFY_WITH_TIMEOUT(second.banner().contains("Another window or program has changed"), kPatience);
        answerNext(QMessageBox::Cancel);
        QVERIFY(!second.files().save());
        QVERIFY(second.isWindowModified());
        QCOMPARE(loadStudy(path).value->turnover, 20.0);

        whenDialogOpens([](QWidget* question) { child<QAbstractButton>(question, "overwrite")->click(); });
        QVERIFY(second.files().save());
        whenDialogOpens([](QWidget* question) {
            whenDialogOpens([](QWidget* dialog) { static_cast<QDialog*>(dialog)->accept(); });
            child<QAbstractButton>(question, "keepBoth")->click();
        });
        QVERIFY(first.files().save());
        QCOMPARE(loadStudy(path).value->turnover, 25.0);
        QCOMPARE(loadStudy(m_folder.filePath("shared (copy).opday")).value->turnover, 20.0);
    }

    void losesNoEditThatIsMadeWhileItSavesBehind()
    {
        const QString path = copyOfStudy("behind.opday");
        Window window;
        window.files().open(path);
        const auto enter = [&](double minutes) {
            changeTurnover(window, minutes);
            emit window.workspace().saveRequested();
        };
        enter(11);
        QVERIFY2(window.isWindowModified(), "It has not waited for the file");
        enter(12);
        QTRY_VERIFY_WITH_TIMEOUT(!window.isWindowModified(), kPatience);
        QCOMPARE(loadStudy(path).value->turnover, 12.0);

        enter(13);
        changeTurnover(window, 14);
        window.workspace().document().finishSaving();
        QCOMPARE(loadStudy(path).value->turnover, 13.0);
        QVERIFY(window.isWindowModified());

        // Its own save is no change by another, and leaves nothing to ask about.
        enter(15);
        QVERIFY(window.files().save());
        enter(16);
        enter(17);
        window.files().openBlank();
        QCoreApplication::processEvents();
        QCOMPARE(loadStudy(path).value->turnover, 17.0);
        QCOMPARE(window.workspace().document().path(), QString());
        QCOMPARE(window.banner(), QString());
    }

    void knowsItsFileHoweverItIsSpelt()
    {
        Document document;
        document.replace(blankStudy(), copyOfStudy("spelt.opday"), Document::Saved::Yes);
        QVERIFY(!writeFile(document.path(), "changed"));
        QVERIFY(document.wouldOverwriteOthers(m_folder.filePath("./spelt.opday")));
        // Windows takes it for the same file.
        const QString capitals = m_folder.filePath("SPELT.opday");
        QCOMPARE(document.wouldOverwriteOthers(capitals), QFile::exists(capitals));
    }

    void recoveredWorkDoesNotOverwriteLaterWork()
    {
        const QString path = copyOfStudy("later.opday");
        QCOMPARE(QProcess::execute(QCoreApplication::applicationFilePath(),
                                   {"edit-and-die", path, qEnvironmentVariable("XDG_DATA_HOME")}),
                 0);
        QVERIFY(!saveStudy(blankStudy(), path));
        Window window;
        whenDialogOpens([](QWidget* dialog) { child<QAbstractButton>(dialog, "recover")->click(); });
        QVERIFY(window.files().offerRecovery());
        QVERIFY(window.workspace().document().saveAs(path));
        QVERIFY(loadStudy(path).value->electives.empty());
    }

    void opensADroppedFile()
    {
        Window window;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(copyOfStudy("dropped é.opday"))});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &enter);
        QApplication::sendEvent(&window, &drop);
        QTRY_COMPARE_WITH_TIMEOUT(window.workspace().document().name(), "dropped é", kPatience);
    }

    void recoversAfterAKill()
    {
        const QString path = copyOfStudy("killed.opday");
        QCOMPARE(QProcess::execute(QCoreApplication::applicationFilePath(),
                                   {"edit-and-die", path, qEnvironmentVariable("XDG_DATA_HOME")}),
                 0);
        {
            Window window;
            whenDialogOpens([](QWidget* dialog) { child<QAbstractButton>(dialog, "recover")->click(); });
            QVERIFY(window.files().offerRecovery());
            QCOMPARE(window.study().turnover, 33.0);
            QCOMPARE(window.workspace().document().path(), path);
            QVERIFY(window.isWindowModified());
            QVERIFY(!window.workspace().document().wouldOverwriteOthers(path));
            QVERIFY2(!Autosave::findOrphan(), "A living window's copy is no orphan");
        }
        QVERIFY(!Autosave::findOrphan());
        QCOMPARE(loadStudy(path).value->turnover, 0.0);
    }

    void remembersTheLayout()
    {
        QList<int> sizes;
        for (const bool isFirst : {true, false}) {
            Window window;
            window.press(Qt::Key_2, Qt::ControlModifier);
            auto* splitter = child<QSplitter>(&window, "plan");
            QCoreApplication::processEvents();
            if (isFirst) {
                splitter->setSizes({300, 450});
                sizes = splitter->sizes();
            }
            QCOMPARE(splitter->sizes(), sizes);
            QVERIFY(sizes[0] < sizes[1] && window.close());
        }
        QVERIFY(QSettings().contains("window/geometry"));
    }
};

/// What recoversAfterAKill() runs in a process of its own.
static const bool isRegisteredEditAndDie =
    registeredTests()
        .emplace("edit-and-die",
                 [](int argc, char** argv) {
                     const QApplication application(argc, argv);
                     editAndDie(QApplication::arguments().at(1), QApplication::arguments().at(2).toLocal8Bit());
                     return 1;
                 })
        .second;

OPDAY_TEST(FilesTest, QApplication)
#include "FilesTest.moc"
