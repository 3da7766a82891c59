#include "tests/support/ReadBack.h"
#include "tests/ui-support/WindowSupport.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QLineEdit>
#include <QSettings>
#include <QSignalSpy>
#include <QTemporaryDir>

using namespace opday;
using namespace opday::test;

class DayExportTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    QStringList exportedTexts(Window& window)
    {
        const QString path = m_folder.filePath("day.svg");
        QFile::remove(path);
        QSignalSpy saved(&window.workspace(), &Workspace::notice);
        whenDialogOpens([&](QWidget* dialog) {
            child<QLineEdit>(dialog, "fileNameEdit")->setText(path);
            static_cast<QDialog*>(dialog)->accept();
            whenDialogOpens([](QWidget* format) { static_cast<QDialog*>(format)->accept(); });
        });
        child<QAction>(&window, "export-picture")->trigger();
        return saved.wait(kPatience) ? svgTexts(path) : QStringList();
    }

    static void loadStudyWithQuickPolicies(Window& window)
    {
        window.workspace().setDayChoice({{PolicyKind::Asap1, PolicyKind::Mtc}});
        window.load(dataStudy("studies/sept-u.opday"));
    }

private slots:
    void initTestCase() { setUpApplication(); }

    void showsTheCursorTheHoursAndTheRoomsOnScreen()
    {
        Window window;
        loadStudyWithQuickPolicies(window);
        auto* screen = child<DayScreen>(&window);
        const DaySetup& setup = *window.session().setup();
        const int last = setup.day.caseCount() - 1;
        const QString lastEmergency = QString::fromStdString(setup.idOf(last));
        QVERIFY(setup.readyAt(last) > 640);
        window.session().setCursor(640);
        screen->axis().jumpTo({540, 780});
        for (GanttView* gantt : screen->findChildren<GanttView*>())
            gantt->setRooms({1, 4});

        QStringList texts = exportedTexts(window);
        VERIFY_CONTAINS(texts.join('|'), "at 10:40 · 2 of 8 rooms");
        QCOMPARE(texts.count("OR 5"), 2);
        QVERIFY(texts.contains("12:00") && texts.contains("Cost so far"));
        QVERIFY(!texts.contains("OR 1") && !texts.contains("14:00"));

        child<QAction>(&window, "export-everything")->trigger();
        texts = exportedTexts(window);
        QVERIFY(texts.contains("OR 1") && texts.contains("14:00"));
        QVERIFY(!texts.contains(lastEmergency));
        window.session().setCursor(kNever);
        QVERIFY(exportedTexts(window).contains(lastEmergency));
        QSettings().remove("export");
    }

    void anExerciseDoesNotGiveItsAnswerAway()
    {
        Window window;
        loadStudyWithQuickPolicies(window);
        window.session().setDecider(DaySession::Decider::Person);
        QTRY_VERIFY_WITH_TIMEOUT(window.session().openDecision(), kPatience);
        const QString text = exportedTexts(window).join('|');
        VERIFY_CONTAINS(text, "You decide");
        VERIFY_CONTAINS(text, "Cost so far");
        QVERIFY2(!text.contains("MTC") && !text.contains("Cost of the day"), qPrintable(text));
    }
};

OPDAY_TEST(DayExportTest, QApplication)
#include "DayExportTest.moc"
