#include "engine/io/words/Disruptions.h"
#include "engine/io/results/DayTables.h"
#include "tests/ui-support/WindowSupport.h"
#include "ui/screens/day/DecisionPanel.h"
#include "ui/screens/day/RunPanel.h"

#include <QApplication>
#include <QTextDocumentFragment>

using namespace opday;
using namespace opday::test;

namespace
{

/// With every duration as planned: B waits for A's surgeon, E takes OR 3 so that D moves, and F would overrun.
Study dayThatGoesWrong()
{
    Study study = dataStudy("studies/sept-u.opday");
    study.turnover = 0;
    study.rooms = {{.id = "OR 1"}, {.id = "OR 2"}, {.id = "OR 3", .closes = std::nullopt}};
    study.electives.clear();
    study.recorded.emplace();
    const auto book = [&](const char* id, int room, double start, double mean, const char* surgeon) {
        study.electives.push_back({.id = id,
                                   .room = room,
                                   .specialty = "Urology",
                                   .start = start,
                                   .mean = mean,
                                   .sd = 0,
                                   .target = 0,
                                   .surgeon = surgeon});
        study.recorded->durations[id] = mean;
    };
    book("A", 0, 480, 60, "S1");
    book("B", 1, 500, 300, "S1");
    book("D", 2, 600, 60, "S2");
    book("F", 1, 900, 120, "S3");
    study.emergencies.mean = 240;
    study.emergencies.sd = 0;
    study.recorded->emergencies = {{"E", 530, 0, 240}};
    study.cancellations = Cancellations{.overrun = 30, .cost = 150};
    study.moves = Moves{.by = Moves::By::Specialty, .cost = 10};
    study.rooms[1].takesEmergencies = false;
    return study;
}

} // namespace

class DisruptionsTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { setUpApplication(); }

    void steppingStopsAtEachAndSaysWhy()
    {
        Window window;
        window.workspace().setDayChoice({{PolicyKind::Asap1, PolicyKind::Asap2}, {}});
        window.load(dayThatGoesWrong());
        const RunPanel* side = child<RunPanel>(&window, "sideA");
        const std::vector<std::pair<double, QString>> stops{
            {500, "OR 2 is free, but B cannot start: its surgeon is operating in OR 1 until about 09:00."},
            {530, "OR 3 is the only room free"},
            {600, "D moves to the team in OR 1: that room is free, and OR 3 is taken by E until about 12:50."},
            {900, "F is cancelled: it would run until about 17:00, past the limit of 16:30 in OR 2."}};
        for (const auto& [time, sentence] : stops) {
            window.press(Qt::Key_Right);
            QCOMPARE(window.session().cursor(), time);
            VERIFY_CONTAINS(QTextDocumentFragment::fromHtml(child<DecisionPanel>(side)->text()).toPlainText(),
                            sentence);
        }

        window.press(Qt::Key_End);
        const GanttChart& chart = side->gantt()->chart();
        QVERIFY((chart.rows[1].surgeonWaits.at(0).time == TimeRange{500, 540}));
        QCOMPARE(chart.moves.at(0).from, 2);
        VERIFY_CONTAINS(chart.rows[0].bars.at(1).label, "From OR 3");
        QCOMPARE(chart.rows[1].lastEnd, 840.0);
        QCOMPARE(side->gantt()->geometryOfChart().hit(pointIn(side->gantt(), 1, 950)).caseNumber, 3);
        VERIFY_CONTAINS(child<QWidget>(side, "cost")->accessibleName(), "1 cancelled, 1 moved, which cost 160.0");
    }

    void theTablesTellEachCasesFate()
    {
        const DayRun run = playRun(std::make_shared<DaySetup>(dayThatGoesWrong(), DayId(), true), PolicyKind::Asap1);
        const std::vector<Table> tables = dayTables({&run, 1});
        const auto cell = [&](int table, int row, const char* column) {
            return tables[table].rows.at(row).at(tables[table].columns.indexOf(column));
        };
        QCOMPARE(std::get<double>(cell(0, 2, "surgeon_wait_minutes")), 40.0);
        QCOMPARE(std::get<QString>(cell(0, 3, "status")), "moved");
        QCOMPARE(std::get<QString>(cell(0, 3, "planned_room")), "OR 3");
        QCOMPARE(std::get<QString>(cell(0, 4, "status")), "cancelled");
        QVERIFY(std::holds_alternative<std::monostate>(cell(0, 4, "start")));
        QCOMPARE(std::get<double>(cell(2, 0, "cancelled")), 1.0);
    }

    void aStudyWithoutTheRulesShowsNothingOfThem()
    {
        const GanttRules with = ganttRulesOf(dayThatGoesWrong(), false);
        QVERIFY(with.cancellations && with.moves && with.surgeons);
        const Study plain = dataStudy("studies/sept-u.opday");
        const GanttRules without = ganttRulesOf(plain, false);
        QVERIFY(!without.cancellations && !without.moves && !without.surgeons);
        const DayRun run = playRun(std::make_shared<DaySetup>(plain, DayId(), false), PolicyKind::Asap1);
        QVERIFY(!dayTables({&run, 1}).front().columns.contains("status"));
    }
};

OPDAY_TEST(DisruptionsTest, QApplication)
#include "DisruptionsTest.moc"
