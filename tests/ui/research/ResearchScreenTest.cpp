#include "ui/screens/research/ResearchScreen.h"
#include "engine/io/paper/Conclusions.h"
#include "engine/io/paper/Instances.h"
#include "engine/io/paper/ReproductionFolder.h"
#include "tests/ui-support/WidgetSupport.h"
#include "ui/charts/ChartView.h"
#include "ui/document/Workspace.h"
#include "ui/screens/research/PaperActions.h"
#include "ui/screens/research/ResultPages.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTableView>
#include <QTemporaryDir>

using namespace opday;
using namespace opday::test;

namespace
{

struct Screen {
    Screen()
    {
        widget.resize(1346, 690);
        widget.show();
    }

    void choose(int seed, int days, int instances)
    {
        child<QSpinBox>(&widget, "seed")->setValue(seed);
        child<QSpinBox>(&widget, "days")->setValue(days);
        child<QSpinBox>(&widget, "instances")->setValue(instances);
    }

    [[nodiscard]] QString cell(int row, int column) const
    {
        return table->model()->index(row, column).data().toString();
    }

    Workspace workspace;
    ResearchScreen widget{workspace};
    QPushButton* runButton = child<QPushButton>(&widget, "run");
    QListWidget* list = child<QListWidget>(&widget, "pages");
    QTableView* table = child<QTableView>(&widget, "table");
    ResultPages* pages = child<ResultPages>(&widget);
};

} // namespace

class ResearchScreenTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { setUpApplication(); }

    void opensWithThePapersFiguresAlone()
    {
        const Screen screen;
        QCOMPARE(child<QLabel>(&screen.widget, "policy_ranking")->text(), "Not run");
        const ChartSpec& chart = child<ChartView>(&screen.widget, "policyChart")->spec();
        QCOMPARE(chart.series[0].points.size(), 0);
        QCOMPARE(chart.series[1].points.size(), 5);
        QVERIFY(!child<QPushButton>(&screen.widget, "save")->isEnabled());

        screen.list->setCurrentRow(2);
        QCOMPARE((QStringList{screen.cell(1, 0), screen.cell(1, 1), screen.cell(1, 2)}),
                 (QStringList{"Open schedule (OS)", "–", "(12.4)"}));
        screen.list->setCurrentRow(4);
        const QString key = child<QLabel>(&screen.widget, "abbreviations")->text().replace(QChar::Nbsp, ' ');
        for (const char* meaning : {"Balanced (Cost1)", "Spread break-ins (BII)", "Wait until due (DDIP)"})
            VERIFY_CONTAINS(key, meaning);

        QTest::keyClick(child<QComboBox>(&screen.widget, "size"), Qt::Key_Down);
        QVERIFY(screen.pages->run().settings == ReproductionSettings());
    }

    void runsStopsContinuesAndKeepsTheResults()
    {
        Screen screen;
        const QAbstractItemModelTester tester(screen.table->model());
        screen.choose(5, 20, 1);
        QCOMPARE(child<QComboBox>(&screen.widget, "size")->currentText(), "Custom");
        screen.list->setCurrentRow(4);
        QTest::mouseClick(screen.runButton, Qt::LeftButton);
        QCOMPARE(screen.runButton->text(), "Stop");
        while (screen.pages->run().trials.empty() && screen.runButton->text() == "Stop")
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QTest::mouseClick(screen.runButton, Qt::LeftButton);
        QVERIFY(child<QSpinBox>(&screen.widget, "days")->isEnabled());
        QTest::mouseClick(screen.runButton, Qt::LeftButton);
        QTRY_COMPARE_WITH_TIMEOUT(screen.runButton->text(), "Finished", kPatience);

        const Reproduction run = screen.pages->run();
        const Trial trial{1, PlanModel::Open, Load::Double, CaseOrder::Bii, 2};
        QVERIFY(run.trials.at(trial) == runTrial(trial, {5, 20, 1}));
        QCOMPARE(screen.cell(2, 3), QString::number(paperTables(run)[3].rows[2].ours[0], 'f', 1));
        for (int row = 0; row < screen.list->count(); ++row) {
            screen.list->setCurrentRow(row);
            QCoreApplication::processEvents();
            QCOMPARE(unnamedControls(&screen.widget), QStringList());
            QCOMPARE(screen.widget.size(), QSize(1346, 690));
            QVERIFY(!screen.table->horizontalScrollBar()->isVisible());
        }
        const ChartSpec& loadings = child<ChartView>(&screen.widget, "soLoadings")->spec();
        QCOMPARE(loadings.series[0].points.size() + loadings.series[1].points.size(), 7);

        Screen later;
        later.choose(5, 20, 1);
        QTRY_VERIFY_WITH_TIMEOUT(later.pages->run().trials == run.trials, kPatience);
        QVERIFY(child<QLabel>(&later.widget, "policy_ranking")->text() != "Not run");
        later.choose(6, 20, 1);
        QVERIFY(later.pages->run().trials.empty());
    }

    void opensAndFinishesAFolderAndSavesATable()
    {
        const QTemporaryDir folder;
        Screen screen;
        QSignalSpy problems(&screen.workspace, &Workspace::problem);
        screen.widget.openResults(folder.path());
        QTRY_COMPARE_WITH_TIMEOUT(problems.size(), 1, kPatience);
        VERIFY_CONTAINS(problems[0][0].toString(), "holds no results");

        Reproduction run{{9, 2, 1}};
        QVERIFY(!continueReproduction(run, {.folder = folder.path(), .shard = 1, .shards = 2}));
        screen.widget.openResults(folder.path());
        QTRY_COMPARE_WITH_TIMEOUT(screen.runButton->text(), "Continue", kPatience);
        QCOMPARE(child<QSpinBox>(&screen.widget, "seed")->value(), 9);
        VERIFY_CONTAINS(child<QLabel>(&screen.widget, "status")->text(), "20 of 40");
        QVERIFY(child<QLabel>(&screen.widget, "provisional")->isVisible());
        QTest::mouseClick(screen.runButton, Qt::LeftButton);
        QTRY_COMPARE_WITH_TIMEOUT(screen.runButton->text(), "Finished", kPatience);
        QVERIFY(!child<QLabel>(&screen.widget, "provisional")->isVisible());
        QVERIFY(openReproduction(folder.path()).value.value().isComplete());

        screen.list->setCurrentRow(2);
        const QString path = folder.filePath("gaps.csv");
        whenDialogOpens([&](QWidget* dialog) {
            auto* name = child<QLineEdit>(dialog, "fileNameEdit");
            name->setText(path);
            QTest::keyClick(name, Qt::Key_Return);
        });
        QTest::mouseClick(child<QPushButton>(&screen.widget, "save"), Qt::LeftButton);
        QVERIFY(contentsOf(path).startsWith("model,load_u_mean,paper_load_u_mean,"));
    }

    void theMenuOffersAStudyOfThePapersHospital()
    {
        Workspace workspace;
        QWidget window;
        QMenu menu;
        addPaperActions(&menu, workspace, &window);
        std::vector<Study> offered;
        connect(&workspace, &Workspace::studyOffered, this, [&](const Study& study) { offered.push_back(study); });

        whenDialogOpens([](QWidget* dialog) { QTest::keyClick(dialog, Qt::Key_Escape); });
        menu.actions().at(0)->trigger();
        QVERIFY(offered.empty());

        QStringList unnamed;
        QString summary;
        whenDialogOpens([&](QWidget* dialog) {
            for (const char* name : {"order", "order", "load", "costs", "blocks"})
                QTest::keyClick(child<QComboBox>(dialog, name), Qt::Key_Down);
            child<QSpinBox>(dialog, "rooms")->setValue(16);
            child<QSpinBox>(dialog, "seed")->setValue(4);
            unnamed = unnamedControls(dialog);
            summary = child<QLabel>(dialog, "summary")->text();
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        menu.actions().at(0)->trigger();
        QCOMPARE(unnamed, QStringList());
        VERIFY_CONTAINS(summary, "22.4 emergencies");
        QCOMPARE(offered.size(), 1);
        QVERIFY(offered[0] ==
                describedInstance({PlanModel::Open, CaseOrder::Bii, Load::Double, 1, 4, 16, Blocks::FourHours}));
    }
};

OPDAY_TEST(ResearchScreenTest, QApplication)
#include "ResearchScreenTest.moc"
