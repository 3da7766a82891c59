#include "ui/screens/compare/CompareScreen.h"

#include "engine/analysis/DayRun.h"
#include "engine/io/results/Verdict.h"
#include "engine/model/Calendar.h"
#include "tests/support/HospitalRules.h"
#include "tests/support/ReadBack.h"
#include "tests/ui-support/WidgetSupport.h"
#include "ui/charts/ChartView.h"
#include "ui/document/Workspace.h"
#include "ui/export/ExportActions.h"
#include "ui/results/VerdictLine.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableView>
#include <QTemporaryDir>
#include <QToolButton>
#include <QUndoStack>

#include <memory>

using namespace opday;
using namespace opday::test;

namespace
{

constexpr int kDays = 60;

void answerFileDialog(const QString& path, const std::function<void()>& then = {})
{
    whenDialogOpens([=](QWidget* dialog) {
        child<QLineEdit>(dialog, "fileNameEdit")->setText(path);
        static_cast<QDialog*>(dialog)->accept();
        if (then)
            then();
    });
}

void acceptFormat()
{
    whenDialogOpens([](QWidget* dialog) { static_cast<QDialog*>(dialog)->accept(); });
}

} // namespace

class CompareScreenTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    std::unique_ptr<Workspace> m_workspace;
    std::unique_ptr<CompareScreen> m_screen;

    void open(int tab = 0, int days = kDays)
    {
        m_screen = std::make_unique<CompareScreen>(*m_workspace);
        child<QSpinBox>(m_screen.get(), "compareDays")->setValue(days);
        child<QTabWidget>(m_screen.get())->setCurrentIndex(tab);
        m_screen->resize(1366, 700);
        m_screen->show();
    }
    [[nodiscard]] QWidget* page() const { return child<QTabWidget>(m_screen.get())->currentWidget(); }
    [[nodiscard]] QString status() const { return child<QLabel>(m_screen.get(), "status")->text(); }
    [[nodiscard]] QString headline() const { return child<QLabel>(page(), "headline")->text(); }
    [[nodiscard]] bool finishes() const
    {
        return QTest::qWaitFor(
            [&] {
                return status().startsWith("Days 1 to") && child<QPushButton>(m_screen.get(), "export")->isEnabled();
            },
            kPatience);
    }
    void press(const char* name) const { QTest::mouseClick(child<QPushButton>(m_screen.get(), name), Qt::LeftButton); }
    [[nodiscard]] Comparison expected(int days = kDays) const
    {
        const DayChoice& choice = m_workspace->dayChoice();
        return compare(m_workspace->study(), {{choice.policies[0], choice.policies[1]}, days, choice.id.seed});
    }
    void doubleTheLoad() const
    {
        m_workspace->document().edit("Load",
                                     [](Study& study) { study.emergencies.setPerDay(2 * study.emergencies.perDay()); });
    }

private slots:
    void initTestCase() { setUpApplication(); }

    void init()
    {
        m_screen.reset();
        m_workspace = std::make_unique<Workspace>();
        m_workspace->document().replace(dataStudy("studies/sept-u.opday"), {}, Document::Saved::Yes);
        m_workspace->setDayChoice({{PolicyKind::Asap1, PolicyKind::Mtc}});
    }

    void cleanup() { m_screen.reset(); }

    void runsWhenFirstShownAndLeadsToADay()
    {
        open();
        QVERIFY(finishes());
        const Comparison comparison = expected();
        QCOMPARE(headline(), verdictOf(comparison).headline);
        QCOMPARE(child<QLabel>(page(), "patients")->text(), verdictOf(comparison).patients);
        QCOMPARE(page()->findChild<ChartView*>()->spec().series.size(), kOfferedPolicies.size());
        VERIFY_CONTAINS(child<QLabel>(page(), "details")->text(), "Left to gain");
        for (const ChartView* chart : page()->findChildren<ChartView*>())
            QVERIFY(!chart->spec().isEmpty());

        const QSignalSpy turned(m_workspace.get(), &Workspace::dayScreenRequested);
        press("worstDay");
        QCOMPARE(turned.size(), 1);
        QCOMPARE(m_workspace->dayChoice().id.number,
                 notableDays(comparison.tallies[0].days, comparison.tallies[1].days).worst);
        QVERIFY(child<QPushButton>(page(), "worstDay")->isEnabled());
    }

    void marksResultsStale()
    {
        open();
        QVERIFY(finishes());
        QTest::qWait(200);
        const QLabel* stale = child<QLabel>(m_screen.get(), "stale");
        QVERIFY(!stale->isVisible());
        doubleTheLoad();
        QVERIFY(stale->isVisible() && !child<QPushButton>(page(), "bestDay")->isEnabled());
        m_workspace->document().undoStack()->undo();
        QVERIFY(!stale->isVisible());
        doubleTheLoad();
        press("run");
        QVERIFY(finishes() && !stale->isVisible());
        QCOMPARE(headline(), verdictOf(expected()).headline);
    }

    void followsThePolicies()
    {
        open();
        QTest::keyClick(child<QComboBox>(m_screen.get(), "compareB"), Qt::Key_Home);
        QCOMPARE(m_workspace->dayChoice().policies, (std::array{PolicyKind::Mtc, PolicyKind::Asap1}));
        const QString wanted = verdictOf(expected()).headline;
        QTRY_COMPARE_WITH_TIMEOUT(headline(), wanted, kPatience);
    }

    void fillsInAndStops()
    {
        m_workspace->setDayChoice({{PolicyKind::Asap1, PolicyKind::So}});
        open(0, 100'000);
        QTRY_VERIFY_WITH_TIMEOUT(headline().startsWith("So far"), kPatience);
        VERIFY_CONTAINS(status(), "left");
        press("run");
        const QString stopped = status();
        VERIFY_CONTAINS(stopped, "Stopped after");
        QTest::qWait(300);
        QCOMPARE(status(), stopped);
    }

    void everyTabFitsAndIsNamed()
    {
        for (const Study& study : {dataStudy("studies/sept-u.opday"), blankStudy()}) {
            m_workspace->document().replace(study, {}, Document::Saved::Yes);
            open(0, 20);
            for (const QTableView* table : m_screen->findChildren<QTableView*>())
                new QAbstractItemModelTester(table->model(), m_screen.get());
            for (int tab = 0; tab < 5; ++tab) {
                child<QTabWidget>(m_screen.get())->setCurrentIndex(tab);
                QVERIFY(finishes());
                QCOMPARE(unnamedControls(m_screen.get()), QStringList());
                QCOMPARE(m_screen->size(), QSize(1366, 700));
            }
            VERIFY_CONTAINS(child<QLabel>(m_screen.get(), "cost-finding")->text(), "cheapest throughout");
        }
    }

    void comparesEditsWithTheBaseline()
    {
        open(2);
        press("keepBaseline");
        const Comparison before = expected();
        doubleTheLoad();
        const Saving saving = savingOf(before.tallies[0].days, expected().tallies[0].days);
        QTRY_COMPARE_WITH_TIMEOUT(headline(), "“Your set-up” costs " + savingText(saving) + " more than the baseline",
                                  kPatience);
    }

    void aWhatIfKeepsItsWeightsAndCountsItsPatients()
    {
        open(2);
        press("keepBaseline");
        m_workspace->document().edit("Weights", [](Study& study) { study.costs = {10, 20, 30}; });
        QTRY_COMPARE_WITH_TIMEOUT(headline(), "“Your set-up” and the baseline cost the same", kPatience);
        VERIFY_CONTAINS(child<QLabel>(page(), "details")->text(), "other weights");
        const QString id = QString::fromStdString(m_workspace->study().electives.back().id);
        m_workspace->document().edit("Delete", [](Study& study) { study.electives.pop_back(); });
        QTRY_VERIFY_WITH_TIMEOUT(headline().endsWith("with 1 patient left out"), kPatience);
        VERIFY_CONTAINS(child<QLabel>(page(), "cases")->text(), "No longer operated on: " + id);
    }

    void oneClickPutsTargetsFirst()
    {
        m_workspace->setDayChoice({{PolicyKind::Asap1, PolicyKind::Ddip}});
        open();
        QVERIFY(finishes());
        auto* offer = child<QPushButton>(page(), "useSafe");
        QVERIFY(offer->isVisible());
        QTest::mouseClick(offer, Qt::LeftButton);
        QCOMPARE(m_workspace->dayChoice().policies, (std::array{PolicyKind::Asap1, PolicyKind::Safe}));
        QVERIFY(!offer->isVisible());
    }

    void theLinesOfferMovesNothing()
    {
        m_workspace->setDayChoice({{PolicyKind::Asap1, PolicyKind::Ddip}});
        VerdictLine line(*m_workspace);
        line.resize(1300, line.sizeHint().height());
        line.show();
        auto* offer = child<QPushButton>(&line, "useSafe");
        const auto places = [&] {
            QCoreApplication::processEvents();
            return QList{child<QToolButton>(&line)->geometry(), child<QLabel>(&line, "verdictText")->geometry(),
                         QRect({}, line.sizeHint())};
        };
        QVERIFY(!offer->isVisible());
        const QList<QRect> before = places();
        QTRY_VERIFY_WITH_TIMEOUT(offer->isVisible(), kPatience);
        QCOMPARE(places(), before);
        VERIFY_CONTAINS(child<QLabel>(&line, "verdictPatients")->text(), "Emergencies within target fall");
        QTest::mouseClick(offer, Qt::LeftButton);
        QCOMPARE(m_workspace->dayChoice().policies[1], PolicyKind::Safe);
    }

    void triesAVariantWithoutTouchingTheStudy()
    {
        open(2);
        for (const char* key : {"extra-room", "later-closing", "sept"})
            child<QCheckBox>(page(), key)->setChecked(false);
        QTRY_VERIFY_WITH_TIMEOUT(headline().startsWith("“An emergency room” saves"), kPatience);
        QVERIFY(!m_workspace->document().isModified());
        const QString saving = headline().section("”", 1);
        press("applyVariant");
        QCOMPARE(m_workspace->study().rooms.size(), 9U);
        QTRY_COMPARE_WITH_TIMEOUT(headline(), "“Your set-up”" + saving, kPatience);
    }

    void offersNoBoundWhereThereIsNone()
    {
        m_workspace->setDayChoice({{PolicyKind::Asap1, PolicyKind::Bound}});
        m_workspace->document().edit("Rules", [](Study& study) { study = cancellingStudy(); });
        QCOMPARE(m_workspace->dayChoice().policies[1], PolicyKind::Safe);
        open(0, 2);
        QVERIFY(finishes());
        QVERIFY(child<QLabel>(m_screen.get(), "noBound")->isVisible());
        const QModelIndex bound =
            child<QComboBox>(m_screen.get(), "compareB")->model()->index(offeredIndex(PolicyKind::Bound), 0);
        QVERIFY(!bound.flags().testFlag(Qt::ItemIsEnabled));
        VERIFY_CONTAINS(child<QLabel>(page(), "patients")->text(), "Cancellations ");
        const ChartSpec costs = page()->findChildren<ChartView*>().at(1)->spec();
        QCOMPARE(costs.categories.size(), std::ssize(kOfferedDecidingPolicies));
        double parts = 0;
        for (const ChartSeries& series : costs.series)
            parts += series.points.front().y;
        COMPARE_NEAR(parts, expected(2).tallies[0].cost.mean(), 1e-6);
        m_workspace->document().undoStack()->undo();
        QVERIFY(bound.flags().testFlag(Qt::ItemIsEnabled));
    }

    void goesThroughWholeRoundsOfTheDates()
    {
        open(0, 10);
        QVERIFY(!child<QTabWidget>(m_screen.get())->isTabVisible(5));
        m_workspace->document().replace(threeDateStudy(), {}, Document::Saved::Yes);
        QCOMPARE(child<QSpinBox>(m_screen.get(), "compareDays")->value(), 9);
        QVERIFY(finishes());
        m_workspace->document().edit("Date", [](Study& study) { showDate(study, "2022-01-05"); });
        press("worstDay");
        const DayChoice choice = m_workspace->dayChoice();
        const Comparison comparison = expected(9);
        QCOMPARE(choice.id.number, notableDays(comparison.tallies[0].days, comparison.tallies[1].days).worst);
        const DayRun run =
            playRun(std::make_shared<DaySetup>(m_workspace->study(), choice.id, choice.recorded), PolicyKind::Mtc);
        QCOMPARE(run.outcome.value_or(Outcome()).total(), comparison.tallies[1].days.at(choice.id.number - 1).total);
        QVERIFY(!child<QLabel>(m_screen.get(), "stale")->isVisible());
        child<QTabWidget>(m_screen.get())->setCurrentIndex(5);
        VERIFY_CONTAINS(child<QLabel>(page(), "weekdays")->text(), "Wednesday");
    }

    void saysWhenTheTheatreCannotKeepUp()
    {
        m_workspace->document().replace(oneRoomStudy(11), {}, Document::Saved::Yes);
        open(0, 10);
        QTRY_COMPARE_WITH_TIMEOUT(headline(), "The theatre cannot keep up", kPatience);
        QVERIFY(!page()->findChild<ChartView*>()->isVisible());
        child<QTabWidget>(m_screen.get())->setCurrentIndex(2);
        QVERIFY(finishes());
        VERIFY_CONTAINS(headline(), "keeps up, and the baseline does not");
        VERIFY_CONTAINS(child<QLabel>(page(), "cases")->text(), "“Baseline”, “Close an hour later”");
    }

    void reportsAWhatIfWithItsStaffing()
    {
        open(2, 20);
        child<QSpinBox>(page(), "staffedUntil")->setValue(1260);
        QTRY_VERIFY_WITH_TIMEOUT(headline().contains("“Staff a further room until 21:00”"), kPatience);
        QVERIFY(finishes());
        VERIFY_CONTAINS(headline(), "for 5\u00a0h more staffing a day");
        QMenu* menu = child<QPushButton>(m_screen.get(), "export")->menu();
        emit menu->aboutToShow();
        QSignalSpy saved(m_workspace.get(), &Workspace::notice);
        answerFileDialog(m_folder.filePath("what-if"));
        child<QAction>(menu, "export-report")->trigger();
        QVERIFY(saved.wait(kPatience));
        VERIFY_CONTAINS(pdfPages(m_folder.filePath("what-if.pdf")).first(), headline().simplified());
        answerFileDialog(m_folder.filePath("case"));
        press("whatIfCase");
        const QString board = pdfPages(m_folder.filePath("case.pdf")).first();
        VERIFY_CONTAINS(board, "Staff a further room until 21:00");
        VERIFY_CONTAINS(board, "+5 h a day");

        auto* who = child<QComboBox>(page(), "movesBy");
        who->setCurrentIndex(1);
        emit who->activated(1);
        QTRY_VERIFY_WITH_TIMEOUT(headline().startsWith("“Move cases between rooms” saves"), kPatience);
        VERIFY_CONTAINS(child<QLabel>(page(), "details")->text(), "Another team operates");
        press("applyVariant");
        QVERIFY(m_workspace->study().moves == Moves{Moves::By::Specialty});
    }

    void exportsResults()
    {
        open();
        QVERIFY(finishes());
        QMenu* menu = child<QPushButton>(m_screen.get(), "export")->menu();
        emit menu->aboutToShow();
        QSignalSpy saved(m_workspace.get(), &Workspace::notice);
        answerFileDialog(m_folder.filePath("report"));
        child<QAction>(menu, "export-report")->trigger();
        QVERIFY(saved.wait(kPatience));
        VERIFY_CONTAINS(pdfPages(m_folder.filePath("report.pdf")).first(), headline().simplified());
        VERIFY_CONTAINS(pdfPages(m_folder.filePath("report.pdf")).at(1), "not saved in this form");
        answerFileDialog(m_folder.filePath("days.csv"));
        child<QAction>(menu, "export-days")->trigger();
        QVERIFY(saved.wait(kPatience));
        QCOMPARE(csvRecords(m_folder.filePath("days.csv")).size(), std::ssize(kOfferedPolicies) * kDays);
    }

    void aReportFromSweepsHasThem()
    {
        open(3, 6);
        QVERIFY(finishes());
        QMenu* menu = child<QPushButton>(m_screen.get(), "export")->menu();
        emit menu->aboutToShow();
        QSignalSpy saved(m_workspace.get(), &Workspace::notice);
        answerFileDialog(m_folder.filePath("sweeps.pdf"));
        child<QAction>(menu, "export-report")->trigger();
        QVERIFY(saved.wait(kPatience));
        const QString sweeps = pdfPages(m_folder.filePath("sweeps.pdf")).at(1);
        for (const char* finding : {"cost-finding", "load-finding"})
            VERIFY_CONTAINS(sweeps, child<QLabel>(page(), finding)->text().simplified());
        for (const char* text :
             {"With other priorities", "With fewer or more emergencies", "Cheapest first", "Page 2 of 4"})
            VERIFY_CONTAINS(sweeps, text);
    }

    void exportsAllChartsAtOnce()
    {
        open(3, 6);
        QVERIFY(finishes());
        QMenu* menu = child<QPushButton>(m_screen.get(), "export")->menu();
        emit menu->aboutToShow();
        const QTemporaryDir folder;
        QSignalSpy saved(m_workspace.get(), &Workspace::notice);
        whenDialogOpens([&](QWidget* dialog) {
            QCOMPARE(unnamedControls(dialog), QStringList());
            auto* preset = child<QComboBox>(dialog, "preset");
            emit preset->activated(preset->findData("page"));
            child<QComboBox>(dialog, "kind")->setCurrentText("SVG");
            static_cast<QDialog*>(dialog)->accept();
            answerFileDialog(folder.path());
        });
        child<QAction>(menu, "export-charts")->trigger();
        QVERIFY(saved.wait(kPatience));
        QSettings().remove("export");
        VERIFY_CONTAINS(saved[0][0].toString(), "9 chart");
        QCOMPARE(QDir(folder.path()).entryList({"*.svg"}).size(), 9);
        const QString name = m_workspace->document().name() + " - With other priorities.svg";
        VERIFY_CONTAINS(contentsOf(folder.filePath(name)), "width=\"180mm\"");
    }

    void exportsTheDayOnShow()
    {
        QWidget window;
        auto* menu = new QMenu(&window);
        addExportActions(menu, menu, *m_workspace, &window);
        m_workspace->setDayChoice({{PolicyKind::Ddip, PolicyKind::Mtc}, {4, 17}});
        QSignalSpy saved(m_workspace.get(), &Workspace::notice);
        const auto run = [&](const char* name) {
            child<QAction>(menu, name)->trigger();
            return saved.wait(kPatience);
        };
        answerFileDialog(m_folder.filePath("day.svg"), acceptFormat);
        QVERIFY(run("export-picture"));
        VERIFY_CONTAINS(svgTexts(m_folder.filePath("day.svg")).join('|'), "Day 17, seed 4|A: Wait until due (DDIP)");
        answerFileDialog(m_folder.filePath("day.png"), [] {
            whenDialogOpens([](QWidget* dialog) {
                child<QSpinBox>(dialog, "width")->setValue(900);
                child<QSpinBox>(dialog, "height")->setValue(500);
                static_cast<QDialog*>(dialog)->accept();
            });
        });
        QVERIFY(run("export-picture"));
        QCOMPARE(QImage(m_folder.filePath("day.png")).size(), QSize(900, 500));
        answerFileDialog(m_folder.filePath("plan.svg"), acceptFormat);
        child<QAction>(menu, "export-plan-picture")->trigger();
        QVERIFY(svgTexts(m_folder.filePath("plan.svg")).contains("OR 8"));
        QVERIFY(run("copy-day"));
        QVERIFY(QApplication::clipboard()->image().width() > 2000);

        QString problem;
        answerFileDialog(m_folder.filePath("none/day.xlsx"), [&] {
            whenDialogOpens([&](QWidget* box) {
                problem = static_cast<QMessageBox*>(box)->text();
                box->close();
            });
        });
        child<QAction>(menu, "export-day")->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(problem.contains("cannot be written"), kPatience);
    }

    void theLineIsNeverStale()
    {
        VerdictLine line(*m_workspace);
        const QLabel* text = child<QLabel>(&line, "verdictText");
        QTest::qWait(300);
        VERIFY_CONTAINS(text->text(), "Comparing");
        line.show();
        const QString first = plainVerdictOf(expected(1000)).headline;
        QTRY_COMPARE_WITH_TIMEOUT(text->text(), first, kPatience);

        m_workspace->setDayChoice({m_workspace->dayChoice().policies, {1, 9}});
        m_workspace->document().edit("Record", [](Study& study) { study.recorded = RecordedDay{{{"P1", 50}}}; });
        QCOMPARE(text->text(), first);
        doubleTheLoad();
        VERIFY_CONTAINS(text->text(), "Comparing");
        const QString second = plainVerdictOf(expected(1000)).headline;
        QTRY_COMPARE_WITH_TIMEOUT(text->text(), second, kPatience);

        const QSignalSpy turned(m_workspace.get(), &Workspace::compareScreenRequested);
        QTest::mouseClick(child<QToolButton>(&line), Qt::LeftButton);
        QCOMPARE(turned.size(), 1);
    }

    void outOfDateResultsCannotBeExported()
    {
        open();
        QVERIFY(finishes());
        m_workspace->document().edit("Turnover", [](Study& study) { study.turnover += 5; });
        QVERIFY(!child<QPushButton>(m_screen.get(), "export")->isEnabled());

        // A choice on this screen runs by itself.
        emit child<QComboBox>(m_screen.get(), "compareCosts")->activated(3);
        QCOMPARE(m_workspace->study().costs.emergency, 0.5);
        QVERIFY(finishes());
    }
};

OPDAY_TEST(CompareScreenTest, QApplication)
#include "CompareScreenTest.moc"
