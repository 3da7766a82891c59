#include "engine/analysis/Exercise.h"
#include "engine/io/study/StudyFile.h"
#include "tests/ui-support/WindowSupport.h"
#include "ui/screens/day/Debrief.h"
#include "ui/screens/day/DebriefPages.h"
#include "ui/screens/day/RunPanel.h"

#include <QPushButton>

using namespace opday;
using namespace opday::test;

namespace
{

/// Room 0 is free all day, 1 from 10:00, and 2, which closes at 11:00, from 12:00. Room 3 takes no emergencies, and
/// its cases end at 08:40 and 09:20. E1 comes at 08:20 and is due at 11:20.
Study exerciseStudy()
{
    Study study;
    study.costs = {1, 1, 1};
    study.rooms = {{.id = "Night", .opens = 480, .closes = std::nullopt},
                   {.id = "Day", .opens = 480, .closes = 960},
                   {.id = "Short", .opens = 480, .closes = 660},
                   {.id = "Eyes", .opens = 480, .closes = 960, .takesEmergencies = false}};
    const auto book = [&](const char* id, int room, double start, double minutes) {
        study.electives.push_back({.id = id, .room = room, .start = start, .mean = minutes, .sd = 0, .target = 0});
    };
    book("P1", 1, 480, 120);
    book("P2", 1, 600, 120);
    book("P3", 2, 480, 240);
    book("P4", 3, 480, 40);
    book("P5", 3, 520, 40);
    study.emergencies.classes = {{.name = "Soon", .target = 180, .share = 1}};
    study.recorded.emplace().emergencies = {{{"E1", 500, 180, 60}}};
    return study;
}

GanttView* chartOf(const Window& window, const char* side)
{
    return child<RunPanel>(&window, side)->gantt();
}

void dragToRoom(const Window& window, int room, double time)
{
    const Placement from = window.session().run(0).outcome->schedule.back();
    GanttView* gantt = chartOf(window, "sideA");
    drag(gantt->viewport(), pointIn(gantt, from.room, from.start + 20), pointIn(gantt, room, time + 20));
}

} // namespace

class YouDecideTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { setUpApplication(); }

    void waitingForAChangeSkipsWhatChangesNothing()
    {
        const auto setup = std::make_shared<DaySetup>(exerciseStudy(), DayId(), true);
        const auto askedAt = [&](const std::vector<int>& choices) {
            return playExercise(setup, choices).open.value().state.now;
        };
        QCOMPARE(askedAt({kWait}), 520.0);
        QCOMPARE(askedAt({kWaitForChange}), 600.0);
        QCOMPARE(askedAt({kWaitForChange, kWaitForChange}), 680.0);

        Study busier = exerciseStudy();
        busier.recorded->emergencies->push_back({"E2", 540, 180, 60});
        const std::array choices{kWaitForChange};
        QCOMPARE(playExercise(std::make_shared<DaySetup>(busier, DayId(), true), choices).open->state.now, 540.0);
    }

    void waitKeepsItsPlace()
    {
        Window window;
        window.load(exerciseStudy());
        child<QAction>(&window, "youDecide")->trigger();
        window.settle();
        auto* wait = child<QPushButton>(&window, "choice-1");
        QTRY_VERIFY_WITH_TIMEOUT(wait->isVisible(), kPatience);
        QTest::qWait(1);
        const QPoint pointer = wait->mapTo(&window, wait->rect().center());
        for (const double next : {520, 560, 600, 680}) {
            QCOMPARE(window.childAt(pointer), wait);
            QTest::mouseClick(wait, Qt::LeftButton);
            window.settle();
            QTest::qWait(1);
            QCOMPARE(window.session().openDecision()->state.now, next);
        }
        window.click("waitForChange");
        window.settle();
        QCOMPARE(window.session().choiceCount(), 5);
    }

    void draggingToAnotherRoomTriesIt()
    {
        Window window;
        window.load(exerciseStudy());
        const DaySession& session = window.session();
        const auto placed = [&] {
            return session.run(0).outcome ? session.run(0).outcome->schedule.back() : Placement();
        };
        QVERIFY((placed() == Placement{0, 500, 560}));

        dragToRoom(window, 1, 560);
        QTRY_VERIFY_WITH_TIMEOUT((placed() == Placement{1, 600, 660}), kPatience);
        window.settle();
        // P2 starts an hour late, and the other room overruns by an hour anyway.
        VERIFY_CONTAINS(window.banner(), "E1 in Day at 10:00. The day costs 120, against 60");
        QVERIFY(session.personDecides() && window.study() == exerciseStudy());

        dragToRoom(window, 2, 600);
        QTRY_VERIFY_WITH_TIMEOUT(window.banner().contains("Short does not come free"), kPatience);
        dragToRoom(window, 3, 600);
        QTRY_VERIFY_WITH_TIMEOUT(window.banner().contains("Eyes does not take"), kPatience);
        QVERIFY((placed() == Placement{1, 600, 660}));

        dragToRoom(window, 0, 600);
        QTRY_VERIFY_WITH_TIMEOUT((placed() == Placement{0, 500, 560}), kPatience);
        window.settle();
        dragToRoom(window, 1, 700);
        QTRY_VERIFY_WITH_TIMEOUT((placed() == Placement{1, 720, 780}), kPatience);
    }

    void aTrialOfThePolicysOwnChoiceIsItsDay()
    {
        const auto setup =
            std::make_shared<DaySetup>(loadStudy(":/examples/example.opday").value.value(), DayId(), false);
        const DayRun run = playRun(setup, PolicyKind::Asap1);
        for (int number = setup->day.electiveCount(); number < setup->day.caseCount(); ++number) {
            const RoomTrial trial =
                tryInRoom(*setup, PolicyKind::Asap1, {}, {number, run.outcome->schedule[number].room}).value();
            QVERIFY(trial.outcome.schedule == run.outcome->schedule);
            if (number == setup->day.electiveCount())
                QVERIFY(playExercise(setup, trial.choices).run.outcome->schedule == run.outcome->schedule);
        }
    }

    void theHandoutHasEveryChoiceAsText()
    {
        Study study = exerciseStudy();
        study.title = "<b>Ours</b>";
        for (int number = 2; number <= 60; ++number)
            study.recorded->emergencies->push_back({"E" + std::to_string(number), 1000.0 + 10 * number, 180, 5});
        const auto setup = std::make_shared<DaySetup>(study, DayId(), true);
        DayRun run = playRun(setup, PolicyKind::So);
        const Debrief debrief(run, {{PolicyKind::So, *run.outcome}, {PolicyKind::Asap1, *run.outcome}});
        const Pages pages = debriefPages(debrief, {run});
        QVERIFY(pages.pages.size() > 1);
        QByteArray all;
        for (const PaintFunction& page : pages.pages)
            all += svgOf({{}, pageSpace(pages.orientation), page});
        VERIFY_CONTAINS(QString(all), "&lt;b&gt;Ours");
        QStringList missing;
        for (int number = 1; number <= 60; ++number) {
            if (!QString(all).replace(QChar::Nbsp, ' ').contains(QString("E%1 (Soon), due").arg(number)))
                missing += QString::number(number);
        }
        QCOMPARE(missing.join(' '), "");
    }
};

OPDAY_TEST(YouDecideTest, QApplication)
#include "YouDecideTest.moc"
