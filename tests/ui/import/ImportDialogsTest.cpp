#include "tests/ui-support/WidgetSupport.h"

#include "engine/io/Files.h"
#include "tests/io/lists/ListSupport.h"
#include "ui/charts/ChartView.h"
#include "ui/document/Workspace.h"
#include "ui/import/ImportActions.h"
#include "ui/import/TableDialog.h"
#include "ui/import/TablePreview.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QSignalSpy>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QUndoStack>

using namespace opday;
using namespace opday::test;

class ImportDialogsTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    std::unique_ptr<QWidget> m_window;
    std::unique_ptr<Workspace> m_workspace;
    std::optional<Study> m_offered;

    [[nodiscard]] TableDialog* dialog() const { return m_window->findChildren<TableDialog*>().constLast(); }
    [[nodiscard]] QString status() const { return child<QLabel>(dialog(), "status")->text(); }
    [[nodiscard]] QPushButton* button(const char* name = "accept") const { return child<QPushButton>(dialog(), name); }

    void settle() const { QTRY_VERIFY_WITH_TIMEOUT(!dialog()->isReading(), kPatience); }

    QString fileWith(const QByteArray& contents)
    {
        const QString path = m_folder.filePath("list.csv");
        return writeFile(path, contents) ? QString() : path;
    }

    void open(const QString& path)
    {
        importListFile(path, *m_workspace, m_window.get());
        new QAbstractItemModelTester(child<TablePreview>(dialog())->model(), dialog());
        settle();
    }

    void choose(const char* name, const QString& text) const
    {
        auto* choice = child<QComboBox>(dialog(), name);
        const int item = choice->findText(text, Qt::MatchStartsWith);
        QVERIFY2(item >= 0 && choice->isVisible(), qPrintable(text));
        choice->showPopup();
        choice->view()->setCurrentIndex(choice->model()->index(item, 0));
        QTest::keyClick(choice->view(), Qt::Key_Return);
        settle();
    }

    QString accepted(const char* name = "accept")
    {
        m_offered.reset();
        QTest::mouseClick(button(name), Qt::LeftButton);
        return m_offered ? casesOf(*m_offered) : status();
    }

private slots:
    void initTestCase() { setUpApplication(); }

    void init()
    {
        m_workspace = std::make_unique<Workspace>();
        m_window = std::make_unique<QWidget>();
        m_window->show();
        connect(m_workspace.get(), &Workspace::studyOffered, this, [this](const Study& study) { m_offered = study; });
    }

    void cleanup() { m_window.reset(); }

    void importsWithChangedAssumptions()
    {
        open(dataPath("inputs/no-starts.csv"));
        QCOMPARE(status(), "3 cases in 2 rooms.");
        QCOMPARE(unnamedControls(dialog()), QStringList());
        QCOMPARE(child<QListWidget>(dialog(), "messages")->findItems("back to back", Qt::MatchContains).size(), 1);
        QTest::keyClicks(child<QLineEdit>(dialog(), "opens"), "7:3");
        settle();
        VERIFY_CONTAINS(accepted(), "“7:3” is not a time");
        QTest::keyClicks(child<QLineEdit>(dialog(), "opens"), "0");
        choose("nightDuty", "805");
        QCOMPARE(accepted(), "803 07:30 70; 805 07:30 40; 805 08:10 45");
        QVERIFY(!m_offered->rooms[1].closes);
    }

    void asksForColumnsDatesAndSheets()
    {
        open(dataPath("inputs/no-header.csv"));
        VERIFY_CONTAINS(accepted(), "no header");
        choose("column0", "Planned start");
        choose("column2", "Room");
        choose("column3", "Planned duration");
        QCOMPARE(accepted(), "A1 08:30 120; A1 10:30 60; A2 08:30 45");

        open(dataPath("inputs/ambiguous-dates.csv"));
        VERIFY_CONTAINS(accepted(), "day or the month");
        choose("dateOrder", "March 4");
        choose("day", "Fri 3 Apr 2026");
        QCOMPARE(accepted(), "1 08:00 90");

        open(dataPath("lists/two-days.xlsx"));
        VERIFY_CONTAINS(accepted(), "Several sheets");
        choose("sheet", "Tuesday");
        QCOMPARE(accepted(), "A 08:00 61");
    }

    void keepsTheHospitalUnlessTheListIsAnothers()
    {
        Study hospital = blankStudy();
        hospital.rooms = {{"A", 420, 900}, {"N", 420, std::nullopt}};
        hospital.cancellations.emplace();
        m_workspace->document().replace(hospital, {}, Document::Saved::No);
        open(fileWith("Room,Duration\nA,60\n"));
        QVERIFY(!child<QLineEdit>(dialog(), "opens")->isVisible());
        QCOMPARE(accepted(), "A 07:00 60");
        QVERIFY(m_offered->rooms == hospital.rooms && m_offered->cancellations);

        open(fileWith("Room,Duration\nA,60\n"));
        child<QAbstractButton>(dialog(), "keepHospital")->click();
        settle();
        QCOMPARE(accepted(), "A 08:00 60");

        open(fileWith("Room,Duration\nZ,60\n"));
        QCOMPARE(accepted(), "Z 08:00 60");
        QVERIFY(m_offered->rooms.size() == 1 && !m_offered->cancellations);
    }

    void takesAllDaysOfALongList()
    {
        QByteArray list = "Date,Room,Start,Duration\n";
        for (const int day : {11, 12, 13, 14, 15, 18, 19, 20})
            list += "2021-01-" + QByteArray::number(day) + ",A,08:00," + QByteArray::number(day) + '\n';
        open(fileWith(list));
        QCOMPARE(status(), "8 cases in 1 room on 8 days, from Mon 11 Jan 2021 to Wed 20 Jan 2021.");
        QVERIFY(child<QAbstractButton>(dialog(), "emptyDays")->isVisible());
        child<QAbstractButton>(dialog(), "emptyDays")->click();
        settle();
        QCOMPARE(accepted(), "A 08:00 11");
        QCOMPARE(m_offered->otherDays.size(), 9);

        open(fileWith(list));
        choose("day", "Mon 18");
        QCOMPARE(accepted(), "A 08:00 18");
        QVERIFY(m_offered->otherDays.empty());
    }

    void remembersColumnsForTheSameHeader()
    {
        open(fileWith("Zaal,Duur\nA,60"));
        choose("column0", "Room");
        choose("column1", "Planned duration");
        QCOMPARE(accepted(), "A 08:00 60");
        open(fileWith("Zaal,Duur\nB,45"));
        QCOMPARE(accepted(), "B 08:00 45");
        open(fileWith("Zaal,Duur\nB,45"));
        QTest::mouseClick(button("guessAgain"), Qt::LeftButton);
        settle();
        VERIFY_CONTAINS(accepted(), "unknown");
    }

    void marksFaultsAndNamesOtherFiles()
    {
        open(dataPath("inputs/bad-time.csv"));
        VERIFY_CONTAINS(accepted(), "2 rows cannot be read");
        QCOMPARE(child<TablePreview>(dialog())->model()->index(1, 2).data().toString(), "⚠ 9:7O");
        child<QListWidget>(dialog(), "messages")->setCurrentRow(1);
        QCOMPARE(child<TablePreview>(dialog())->currentIndex().row(), 2);
        child<QCheckBox>(dialog(), "skipFaulty")->click();
        settle();
        QCOMPARE(accepted(), "1 08:00 60");

        open(fileWith("\xD0\xCF\x11\xE0"));
        VERIFY_CONTAINS(accepted(), "legacy Excel");
    }

    void copiesAndPastesCases()
    {
        Study source = *imported(contentsOf(dataPath("inputs/markup.csv"))).study;
        source.electives[1].start = 61.25;
        source.electives[1].weight = 2;
        copyCases(source, {0, 1});
        for (int round = 0; round < 2; ++round)
            pasteCases(*m_workspace, m_window.get());
        const Study& study = m_workspace->study();
        QCOMPARE(study.rooms.size(), 3U);
        QCOMPARE(study.electives.size(), 4U);
        QCOMPARE(m_workspace->document().undoStack()->count(), 2);
        for (int index = 0; index < 4; ++index) {
            Elective expected = source.electives[index % 2];
            expected.id = QString("P%1").arg(index + 1).toStdString();
            ++expected.room;
            QVERIFY(study.electives[index] == expected);
        }

        QApplication::clipboard()->setText("r&d\t30\n");
        pasteCases(*m_workspace, m_window.get());
        settle();
        choose("column0", "Room");
        choose("column1", "Planned duration");
        accepted();
        QVERIFY2(casesOf(study).endsWith("R&D 08:00 30"), qPrintable(casesOf(study)));

        QSignalSpy problems(m_workspace.get(), &Workspace::problem);
        QApplication::clipboard()->clear();
        pasteCases(*m_workspace, m_window.get());
        QCOMPARE(problems.size(), 1);
    }

    void exportsThePlanAndABlankList()
    {
        QMenu menu;
        addListActions(&menu, &menu, *m_workspace, m_window.get());
        const Study study = *imported(contentsOf(dataPath("inputs/to-follow.csv"))).study;
        m_workspace->document().replace(study, {}, Document::Saved::No);
        for (const char* action : {"exportPlan", "exportTemplate"}) {
            whenDialogOpens([&](QWidget* files) {
                child<QLineEdit>(files, "fileNameEdit")->setText(m_folder.filePath(action));
                qobject_cast<QDialog*>(files)->accept();
            });
            child<QAction>(&menu, action)->trigger();
        }
        QVERIFY(imported(contentsOf(m_folder.filePath("exportPlan.xlsx"))).study->electives == study.electives);
        VERIFY_CONTAINS(casesOf(imported(contentsOf(m_folder.filePath("exportTemplate.xlsx")))), "holds no cases");
    }

    void showsChecksAppliesAndReplaysALog()
    {
        importLogFile(fileWith(sampleLog()), *m_workspace, m_window.get());
        settle();
        QCOMPARE(status(), "Electives: 126. Emergencies: 42. Rows skipped: 1.");
        const ChartSpec& durations = child<ChartView>(dialog(), "durationChart")->spec();
        VERIFY_CONTAINS(durations.subtitle, "42 cases");
        QCOMPARE(durations.series.size(), 2U);
        VERIFY_CONTAINS(child<ChartView>(dialog(), "arrivalChart")->spec().subtitle, "stand-in");
        auto* tabs = child<QTabWidget>(dialog());
        for (int tab = 0; tab < tabs->count(); ++tab) {
            tabs->setCurrentIndex(tab);
            QCOMPARE(unnamedControls(dialog()), QStringList());
        }
        QTRY_VERIFY_WITH_TIMEOUT(child<QLabel>(dialog(), "checkText")->text().contains("28 room-days"), kPatience);
        const std::vector<ChartPoint>& finishes =
            child<ChartView>(dialog(), "calibrationChart")->spec().series.at(2).points;
        QCOMPARE(finishes.size(), 3U);
        QCOMPARE(finishes[1].x, 0.8);
        VERIFY_CONTAINS(child<QLabel>(dialog(), "checkText")->text(), percentText(finishes[1].y, 1) + " of 28");

        child<QCheckBox>(dialog(), "part1")->click();
        accepted();
        QCOMPARE(m_workspace->study().turnover, 20);
        QCOMPARE(m_workspace->study().emergencies.mean, blankStudy().emergencies.mean);
        m_workspace->document().undoStack()->undo();
        QVERIFY(m_workspace->study() == blankStudy());

        importLogFile(fileWith(sampleLog()), *m_workspace, m_window.get());
        settle();
        choose("replayDay", "Tue 2 Jun");
        QCOMPARE(accepted("replay"), "A 08:00 40; A 08:30 40; B 08:00 480");
        QCOMPARE(m_offered->recorded->durations.at("P2"), 490);
    }

    void asksWhatCodesMeanAndRemembersIt()
    {
        const QByteArray log = "Duration,Urgency,Status\n" + QByteArray("60,3,Done\n").repeated(4) +
                               QByteArray("90,1,Done\n").repeated(3) + "30,2,Done\n30,2,Done\n45,9,Done\n50,1,ZZ\n";
        importLogFile(fileWith(log), *m_workspace, m_window.get());
        settle();
        VERIFY_CONTAINS(accepted(), "Say what the marked values mean");
        const QAbstractItemModel* codes = child<QTableView>(dialog(), "codes")->model();
        QCOMPARE(codes->rowCount(), 6);
        QCOMPARE(codes->index(2, 1).data().toString() + " × " + codes->index(2, 3).data().toString(), "⚠ 2 × 2");
        QCOMPARE(unnamedControls(dialog()), QStringList());
        choose("code5", "Left out");
        choose("code1", "Emergency: Now");
        choose("code2", "Emergency: Within 2 h");
        choose("code3", "Left out");
        QTest::mouseClick(button("restElective"), Qt::LeftButton);
        settle();
        QCOMPARE(status(), "Electives: 4. Emergencies: 5. Rows skipped: 0.");
        accepted();
        QCOMPARE(m_workspace->study().emergencies.classes.at(0).share, 60);

        importLogFile(fileWith(log + "30,2,Done\n"), *m_workspace, m_window.get());
        settle();
        QCOMPARE(status(), "Electives: 4. Emergencies: 6. Rows skipped: 0.");
        accepted();
        QCOMPARE(m_workspace->study().emergencies.classes.at(2).share, 50);

        open(fileWith("Room,Duration,Status\nA,60,K\nA,30,K\nA,45,S"));
        QCOMPARE(status(), "3 cases in 1 room.");
        choose("code1", "Left out");
        QCOMPARE(accepted(), "A 08:00 60; A 09:00 30");
    }

    void offersToJoinRows()
    {
        open(fileWith("Room,Start,Duration,Procedure\nA,8:00,60,Hip\nA,8:00,60,Graft"));
        QCOMPARE(status(), "2 cases in 1 room.");
        QVERIFY(child<QCheckBox>(dialog(), "joinRows")->isVisible());
        child<QCheckBox>(dialog(), "joinRows")->click();
        settle();
        QCOMPARE(accepted(), "A 08:00 60");
    }

    void offersTheSurgeons()
    {
        for (const auto& [choice, stored] :
             {std::pair{"", ""}, {"As S1", "S1"}, {"By name", "Zzz"}, {"Not read", ""}}) {
            open(fileWith("Room,Duration,Surgeon\nA,60,Zzz"));
            if (*choice != '\0')
                choose("surgeons", choice);
            QCOMPARE(accepted(), "A 08:00 60");
            QCOMPARE(text(m_offered->electives[0].surgeon), stored);
        }
    }

    void asksHowLongCasesLastAndWhatTimesCount()
    {
        open(dataPath("faults/starts-only.csv"));
        VERIFY_CONTAINS(accepted(), "until the next start");
        choose("lengths", "All equally long");
        QCOMPARE(status(), "3 cases in 1 room on Thursday 4 June 2026.");
        choose("lengths", "Until the next start");
        QCOMPARE(accepted(), "Saal 1 07:30 90; Saal 1 09:00 135; Saal 1 11:15 113");

        open(fileWith("Room,Start,Duration\nA,8.5,60\nA,10.25,30"));
        choose("timeUnit", "Hours (8.5");
        QCOMPARE(accepted(), "A 08:30 60; A 10:15 30");
    }

    void aReplayHasTheClassesThatWereChosen()
    {
        importLogFile(fileWith(codedDayLog()), *m_workspace, m_window.get());
        settle();
        choose("code1", "Emergency: Within 2 h");
        choose("code2", "Emergency: Now");
        accepted("replay");
        QCOMPARE(m_offered->recorded->emergencies->at(0).target, 120);
        QCOMPARE(m_offered->recorded->emergencies->at(1).target, 0);
    }

    void appliesALogsClassesAndDelays()
    {
        importLogFile(fileWith(classedLog()), *m_workspace, m_window.get());
        settle();
        const auto* outcome = child<QLabel>(dialog(), "codesOutcome");
        QVERIFY(outcome->isVisible());
        QCOMPARE(unnamedControls(dialog()), QStringList());
        choose("code0", "Emergency: Within 2 h");
        choose("code1", "Emergency: Now");
        choose("code2", "Emergency: Now");
        VERIFY_CONTAINS(outcome->text(), "no class for “Urgent”");
        choose("code3", "Emergency: Within 1 h");
        VERIFY_CONTAINS(outcome->text(), "Each class gets its share");
        accepted();
        const UrgencyClass now = m_workspace->study().emergencies.classes.at(0);
        QCOMPARE(now.share, 40);
        QCOMPARE(now.mean, 45.0);

        importLogFile(fileWith(delayedLog()), *m_workspace, m_window.get());
        settle();
        QVERIFY(!child<QCheckBox>(dialog(), "part5")->isEnabled());
        VERIFY_CONTAINS(child<ChartView>(dialog(), "firstStartChart")->spec().subtitle, "6 room-days");
        accepted();
        QVERIFY(m_workspace->study().firstStart == (FirstStart{10, 5.5}));
        QCOMPARE(m_workspace->study().turnoverSd, 15.5);
    }
};

OPDAY_TEST(ImportDialogsTest, QApplication)
#include "ImportDialogsTest.moc"
