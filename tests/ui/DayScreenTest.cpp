#include "engine/analysis/Exercise.h"
#include "engine/io/study/StudyFile.h"
#include "engine/io/words/Reasons.h"
#include "tests/ui-support/WindowSupport.h"
#include "ui/screens/day/Debrief.h"
#include "ui/screens/day/DecisionPanel.h"
#include "ui/screens/day/RunPanel.h"
#include "ui/style/ClockSpinBox.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QDialog>
#include <QGridLayout>
#include <QHelpEvent>
#include <QSlider>
#include <QTableWidget>
#include <QTextDocumentFragment>
#include <QToolTip>
#include <QUndoStack>

using namespace opday;
using namespace opday::test;

namespace
{

template <typename T>
T* onSide(const Window& window, int side, const char* name = nullptr)
{
    return child<T>(child<RunPanel>(&window, side == 0 ? "sideA" : "sideB"), name);
}

QString plain(const QString& html)
{
    return QTextDocumentFragment::fromHtml(html).toPlainText();
}

QString decisionText(const Window& window, int side)
{
    return plain(onSide<DecisionPanel>(window, side)->text());
}

Study lesson()
{
    Study study = loadStudy(":/lessons/waiting-pays.opday").value.value();
    study.lesson.reset();
    return study;
}

/// A day that takes SO far longer than any test waits.
Study hugeStudy()
{
    Study study = dataStudy("studies/sept-u.opday");
    for (int room = 8; room < limits::rooms; ++room) {
        study.rooms.push_back({"R" + std::to_string(room)});
        for (int slot = 0; slot < 4; ++slot)
            study.electives.push_back({.id = study.rooms.back().id + '-' + std::to_string(slot),
                                       .room = room,
                                       .start = 480.0 + 110 * slot,
                                       .mean = 80,
                                       .sd = 40});
    }
    study.emergencies.arrivals = {{480, 900, 70}};
    return study;
}

/// The rooms of an 8-room study over and over, with as many emergencies as the eight have.
Study studyWithRooms(int count)
{
    const Study eight = dataStudy("studies/sept-u.opday");
    Study study = eight;
    for (int room = 8; room < count; ++room) {
        study.rooms.push_back(eight.rooms[room % 8]);
        study.rooms.back().id = "R" + std::to_string(room);
        for (Elective elective : eight.electives) {
            if (std::exchange(elective.room, room) == room % 8) {
                elective.id += '-' + std::to_string(room);
                study.electives.push_back(elective);
            }
        }
    }
    return study;
}

/// With quick policies that choose different rooms.
void loadRooms(Window& window, int count)
{
    window.workspace().setDayChoice({{PolicyKind::Asap1, PolicyKind::Ddip}, {}});
    window.load(studyWithRooms(count));
    for (int level = 0; level < 5; ++level)
        QCoreApplication::processEvents();
}

} // namespace

class DayScreenTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { setUpApplication(); }

    void opensOnASimulatedDay()
    {
        Window window;
        const DaySession& session = window.session();
        QCOMPARE(session.run(0).policy, PolicyKind::Asap1);
        QVERIFY(session.run(1).outcome->schedule == playRun(session.run(0).setup, PolicyKind::So).outcome->schedule);
        QCOMPARE(onSide<GanttView>(window, 1)->chart().rows.size(), 8U);
        QCOMPARE(onSide<GanttView>(window, 0)->chart().parting, session.parting().value());
        VERIFY_CONTAINS(decisionText(window, 1), "The first difference between A and B");
        VERIFY_CONTAINS(onSide<QWidget>(window, 0, "cost")->accessibleName(),
                        QString::number(session.run(0).outcome->total(), 'f', 1));
        QCOMPARE(unnamedControls(&window), QStringList());
        QCOMPARE(window.size(), QSize(1366, 745));
    }

    void theFirstScreenSpeaksOfPatientsAndMinutes()
    {
        Window window;
        window.load(lesson());
        QCOMPARE(child<QLabel>(&window, "dayHeadline")->text().simplified(),
                 "On this day, B means 2 h 20 min less delay for electives and 60 min less overtime.");
        QCOMPARE(child<QLabel>(&window, "dayEmergencies")->text().simplified(),
                 "Emergencies wait 55 min longer on average, and as many start within target.");
        const QRegularExpression jargon(R"(\b([Ss]eed|Cost\d|SO|ASAP\d)\b)");
        for (const QWidget* widget : child<DayScreen>(&window)->findChildren<QWidget*>()) {
            const QString shown =
                widget->property("text").toString() + ' ' + widget->property("currentText").toString();
            QVERIFY2(!shown.contains(jargon), qPrintable(shown));
        }
        window.press(Qt::Key_Home);
        QCOMPARE(child<QLabel>(&window, "dayHeadline")->text(), "So far, A and B have done the same.");
    }

    void twentyFourRoomsShowAtOnceWithTheirLabels()
    {
        Window window;
        loadRooms(window, 24);
        for (int side = 0; side < DaySession::sides; ++side) {
            QCOMPARE(onSide<GanttView>(window, side)->visibleRooms().size(), 24U);
            QCOMPARE(onSide<GanttView>(window, side)->geometryOfChart().labelPixels(), 11);
        }
        QCOMPARE(window.size(), QSize(1366, 745));
    }

    void steppingBringsEachChosenRoomIntoView()
    {
        Window window;
        loadRooms(window, 60);
        DaySession& session = window.session();
        int outOfFirstView = 0;
        const int lastAtFirst = onSide<GanttView>(window, 0)->visibleRooms().back();
        do {
            session.step(DaySession::Step::Decision, 1);
            for (int side = 0; side < DaySession::sides && session.selected() >= 0; ++side) {
                const int room = session.model(side).snapshot().cases[session.selected()].room;
                QVERIFY(room < 0 || std::ranges::count(onSide<GanttView>(window, side)->visibleRooms(), room) == 1);
                outOfFirstView += room > lastAtFirst;
            }
        } while (session.cursor() != kNever);
        QVERIFY(outOfFirstView > 0);
    }

    void fitsAllRoomsOrShowsThoseThatDiffer()
    {
        Window window;
        loadRooms(window, 60);
        const DayScreen* screen = child<DayScreen>(&window);
        QVERIFY(screen->visibleRooms().size() < 30);
        child<QAction>(screen, "fitRooms")->trigger();
        QCOMPARE(onSide<GanttView>(window, 1)->visibleRooms().size(), 60U);

        window.press(Qt::Key_D);
        const std::vector<int> shown = screen->visibleRooms();
        QVERIFY(shown.size() <= 2 * window.session().setup()->day.emergencies.size());
        const Schedule& first = window.session().run(0).outcome->schedule;
        const Schedule& second = window.session().run(1).outcome->schedule;
        for (std::size_t number = 0; number < first.size(); ++number) {
            if (first[number] != second[number])
                QVERIFY(std::ranges::count(shown, first[number].room) == 1 &&
                        std::ranges::count(shown, second[number].room) == 1);
        }
    }

    void picksDayPolicyCostsAndLoad()
    {
        Window window;
        window.click("anotherDay");
        choose(onSide<QComboBox>(window, 1, "policy"), offeredIndex(PolicyKind::Bound));
        choose(child<QComboBox>(child<DayScreen>(&window), "costs"), 2);
        auto* load = child<QDoubleSpinBox>(child<DayScreen>(&window), "load");
        load->selectAll();
        QTest::keyClicks(load, "9\r");
        window.settle();

        const DayRun& run = window.session().run(1);
        QCOMPARE(run.policy, PolicyKind::Bound);
        QCOMPARE(run.setup->id.number, 2);
        QCOMPARE(run.setup->study.costs.overtime, 0.5);
        QCOMPARE(run.setup->study.emergencies.perDay(), 9.0);
        QVERIFY(run.outcome->total() <= window.session().run(0).outcome->total());
    }

    void showsWhatRulesOutWaiting()
    {
        Window window;
        choose(onSide<QComboBox>(window, 1, "policy"), offeredIndex(PolicyKind::Safe));
        window.settle();
        int ruledOut = 0;
        for (const Decision& decision : window.session().run(1).decisions) {
            if (const Limit limit = decision.options.back().ruledOutBy; limit != Limit::None) {
                window.session().setCursor(decision.state.now);
                VERIFY_CONTAINS(decisionText(window, 1).simplified(), limitName(limit).simplified());
                ++ruledOut;
            }
        }
        QVERIFY(ruledOut > 0);
        VERIFY_CONTAINS(onSide<QWidget>(window, 1, "cost")->accessibleName(), "Emergencies within target");
    }

    void stepsByKeys()
    {
        Window window;
        window.load(dataStudy("worked-days/day-8.opday"));
        DaySession& session = window.session();
        for (const double arrival : {530, 540, 585}) {
            window.press(Qt::Key_Right);
            QCOMPARE(session.cursor(), arrival);
        }
        window.press(Qt::Key_Left);
        QCOMPARE(child<QLabel>(&window, "clock")->text(), "09:00");
        QCOMPARE(session.setup()->idOf(session.selected()), "E2");
        QCOMPARE(onSide<QLabel>(window, 0, "queue")->text(), "Waiting: E2 (due 10:00)");
        QCOMPARE(onSide<GanttView>(window, 1)->chart().waits.size(), 2U);

        window.press(Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(session.cursor(), 555.0);
        window.press(Qt::Key_Left, Qt::ControlModifier);
        QCOMPARE(session.cursor(), 540.0);
        window.press(Qt::Key_Home);
        QCOMPARE(session.model(0).index(0, EventModel::What).data(), "OR 2 opens");
        QCOMPARE(session.model(0).rowCount(), 4);
        window.press(Qt::Key_End);
        QCOMPARE(session.model(0).rowCount(), std::ssize(session.run(0).events));
    }

    void theViewFollowsIntoTheNightAndComesBack()
    {
        Window window;
        const TimeAxis& axis = child<DayScreen>(&window)->axis();
        const TimeRange working = axis.target();
        window.press(Qt::Key_Left);
        QVERIFY(axis.target().contains(window.session().cursor()) && !working.contains(window.session().cursor()));
        window.press(Qt::Key_End);
        QVERIFY(axis.target() == working);
    }

    void anOpenMenuKeepsItsLetters()
    {
        Window window;
        window.press(Qt::Key_F, Qt::AltModifier);
        QTRY_VERIFY_WITH_TIMEOUT(QApplication::activePopupWidget(), kPatience);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_N);
        QCOMPARE(window.workspace().dayChoice().id.number, 1);
        while (QWidget* menu = QApplication::activePopupWidget())
            menu->close();
        child<DayScreen>(&window)->setFocus();
        window.press(Qt::Key_N);
        QCOMPARE(window.workspace().dayChoice().id.number, 2);
    }

    void playsPausesAndSlides()
    {
        Window window;
        DaySession& session = window.session();
        window.press(Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(session.cursor() > 481, kPatience);
        auto* slider = child<QSlider>(child<DayScreen>(&window));
        slider->setValue(700);
        QTest::qWait(60);
        QCOMPARE(session.cursor(), 700.0);
        QCOMPARE(onSide<GanttView>(window, 1)->chart().now, 700.0);
    }

    void aClickSelectsInBothChartsAndTheLog()
    {
        Window window;
        window.load(lesson());
        GanttView* gantt = onSide<GanttView>(window, 0);
        QTest::mouseClick(gantt->viewport(), Qt::LeftButton, {}, pointIn(gantt, 2, 630));
        const int number = window.session().setup()->numberOf("E1");
        QCOMPARE(onSide<GanttView>(window, 1)->selected(), number);
        const EventModel& log = window.session().model(1);
        for (int row = 0; row < log.rowCount(); ++row)
            QCOMPARE(log.index(row, 0).data(Qt::BackgroundRole).isValid(), log.run().events[row].caseNumber == number);
    }

    void everyPolicyExplainsItself()
    {
        Window window;
        window.load(lesson());
        window.press(Qt::Key_Right);
        const std::array sentences{"OR 3 is the only room free", "OR 3 is the only room free", "not due until 10:50",
                                   "OR 2 should be free at 11:05", "less by waiting than by starting in OR 3"};
        for (int policy = 0; policy < std::ssize(sentences); ++policy) {
            choose(onSide<QComboBox>(window, 1, "policy"), policy);
            window.settle();
            VERIFY_CONTAINS(decisionText(window, 1), sentences.at(policy));
            VERIFY_CONTAINS(decisionText(window, 1), "OR 3 now");
        }
    }

    void eachOptionTellsItsConsequence()
    {
        Window window;
        window.load(lesson());
        VERIFY_CONTAINS(decisionText(window, 0).simplified(),
                        "That should add 2 h 20 min of delay for 2 electives and 10 min of overtime.");
        VERIFY_CONTAINS(decisionText(window, 1), "It gets OR 4 at 10:45, within target.");
        emit onSide<DecisionPanel>(window, 1)->linkActivated("why");
        QCOMPARE(window.session().cursor(), 590.0);
        QCOMPARE(onSide<GanttView>(window, 0)->chart().rows[2].lastEnd, 970.0);
        VERIFY_CONTAINS(decisionText(window, 0), "Room ends 16:10");
        QTRY_VERIFY_WITH_TIMEOUT(decisionText(window, 1).contains("Likeliest is"), kPatience);
        VERIFY_CONTAINS(decisionText(window, 1), "Likeliest is OR 2");

        Study untilDue = loadStudy(":/lessons/waiting-until-due.opday").value.value();
        untilDue.lesson.reset();
        window.load(untilDue);
        choose(onSide<QComboBox>(window, 1, "policy"), offeredIndex(PolicyKind::Ddip));
        window.settle();
        window.press(Qt::Key_Right);
        QTRY_VERIFY_WITH_TIMEOUT(decisionText(window, 1).contains("It is then"), kPatience);
        QVERIFY(!decisionText(window, 1).contains("should end"));
    }

    void theTourIsOfferedUntilItIsDismissed()
    {
        Window window;
        auto* screen = child<DayScreen>(&window);
        QVERIFY(!window.findChild<QWidget*>("tour"));
        screen->offerTour();
        const auto corner = [&] {
            const QWidget* next = child<QWidget>(&window, "tourNext");
            return next->mapTo(&window, next->rect().bottomRight());
        };
        QCoreApplication::processEvents();
        const QPoint first = corner();
        window.click("tourNext");
        QCoreApplication::processEvents();
        VERIFY_CONTAINS(child<QLabel>(&window, "tourText")->text(), "emergencies. They push");
        QCOMPARE(corner(), first);
        window.press(Qt::Key_N);
        QCOMPARE(window.workspace().dayChoice().id.number, 2);
        window.click("tourEnd");
        screen->offerTour();
        QVERIFY(!window.findChild<QWidget*>("tour"));

        screen->startTour();
        for (int stop = 0; stop < 4; ++stop)
            window.click("tourNext");
        QVERIFY(!window.findChild<QWidget*>("tour"));
    }

    void saysWhenItIsTooCloseToCall()
    {
        const DayRun run = playRun(std::make_shared<DaySetup>(lesson(), DayId(), true), PolicyKind::So);
        Decision decision = run.decisions.front();
        decision.options = {{2, 101.5, 9, 2}, {kWait, 100, 9, 0}};
        QCOMPARE(explainDecision(*run.setup, PolicyKind::So, decision),
                 "Too close to call: waiting and starting in OR 3 differ by only 1.5 ± 2.");
    }

    void aNumberedRoomReadsAsARoom()
    {
        Study study = lesson();
        study.rooms[2].id = "3";
        const DayRun run = playRun(std::make_shared<DaySetup>(study, DayId(), true), PolicyKind::Asap1);
        VERIFY_CONTAINS(explainDecision(*run.setup, PolicyKind::Asap1, run.decisions.front()), "Room 3 is the only");
    }

    void namesStayText()
    {
        Study study = lesson();
        study.rooms[2].id = "<b>3</b> %2";
        study.electives[0].procedure = "<i>left</i> & co";
        Window window;
        window.load(study);
        VERIFY_CONTAINS(decisionText(window, 0), "It starts in <b>3</b> %2 at once");
        window.session().stepToParting();
        VERIFY_CONTAINS(decisionText(window, 0), "<b>3</b> %2 is the only room free");
        GanttView* gantt = onSide<GanttView>(window, 0);
        QHelpEvent hover(QEvent::ToolTip, pointIn(gantt, 0, 490), {});
        QApplication::sendEvent(gantt->viewport(), &hover);
        VERIFY_CONTAINS(plain(QToolTip::text()), "P1 · <i>left</i> & co");
    }

    void whatIfKeepsTheOtherDraws()
    {
        Window window;
        DaySession& session = window.session();
        const Day before = session.setup()->day;
        GanttView* gantt = onSide<GanttView>(window, 0);

        const Placement first = session.run(0).outcome->schedule[2];
        drag(gantt->viewport(), pointIn(gantt, 0, first.end) - QPoint(3, 0),
             pointIn(gantt, 0, first.start + 100) - QPoint(3, 0));
        window.settle();
        Day expected = before;
        expected.durations[2] = 100;
        QVERIFY(session.setup()->day == expected);

        const Placement emergency = session.run(0).outcome->schedule[before.electiveCount()];
        drag(gantt->viewport(), pointIn(gantt, emergency.room, emergency.start + 20),
             pointIn(gantt, emergency.room, emergency.start + 50));
        window.settle();
        const Emergency moved = session.run(1).setup->day.emergencies[0];
        COMPARE_NEAR(moved.arrives, before.emergencies[0].arrives + 30, 3);
        QVERIFY(session.setup()->day.durations == expected.durations);

        const Study saved = parseStudy(studyText(window.study())).value.value();
        QVERIFY(DaySetup(saved, *saved.recorded->drawnFrom, true).day == session.setup()->day);

        window.press(Qt::Key_Delete);
        window.settle();
        QCOMPARE(session.setup()->day.emergencies.size(), before.emergencies.size() - 1);
        for (int step = 0; step < 3; ++step)
            window.press(Qt::Key_Z, Qt::ControlModifier);
        window.settle();
        QVERIFY(session.setup()->day == before);
    }

    void addsAnEmergencyByDoubleClick()
    {
        Window window;
        window.load(lesson());
        GanttView* gantt = onSide<GanttView>(window, 1);
        whenDialogOpens([](QWidget* dialog) {
            QCOMPARE(child<ClockSpinBox>(dialog)->text(), "17:30");
            child<ClockSpinBox>(dialog)->selectAll();
            QTest::keyClicks(child<ClockSpinBox>(dialog), "1:15 +1");
            static_cast<QDialog*>(dialog)->accept();
        });
        QTest::mouseDClick(gantt->viewport(), Qt::LeftButton, {}, pointIn(gantt, 0, 1050));
        window.settle();
        QCOMPARE(window.session().run(0).outcome->schedule.back().start, 1515.0);
        QCOMPARE(gantt->geometryOfChart().emergenciesBeyond(), 1);

        window.click("anotherDay");
        window.settle();
        QVERIFY(!window.session().setup()->recorded);
        window.click("recorded");
        window.settle();
        QCOMPARE(window.session().setup()->day.emergencyIds.back(), "E2");
    }

    void youDecideWithUndoHintAndDebrief()
    {
        Window window;
        window.load(lesson());
        DaySession& session = window.session();
        choose(onSide<QComboBox>(window, 0, "policy"), kOfferedPolicies.size());
        window.settle();
        QCOMPARE(session.openDecision()->state.now, 590.0);
        QVERIFY(!child<RunPanel>(&window, "sideB")->isVisible());
        QCOMPARE(unnamedControls(&window), QStringList());
        QVERIFY(!window.findChild<QLabel*>("hintText"));
        window.click("hint");
        VERIFY_CONTAINS(child<QLabel>(&window, "hintText")->text(), "by waiting");

        QTRY_VERIFY_WITH_TIMEOUT(child<QWidget>(&window, "choice-1")->isVisible(), kPatience);
        window.press(Qt::Key_0);
        QTRY_VERIFY_WITH_TIMEOUT(session.openDecision() && session.openDecision()->state.now > 590, kPatience);
        window.click("undoChoice");
        window.settle();
        const Decision first = *session.openDecision();
        QTRY_VERIFY_WITH_TIMEOUT(child<QWidget>(&window, "choice2")->isVisible(), kPatience);
        window.press(Qt::Key_3);
        QTRY_VERIFY_WITH_TIMEOUT(child<RunPanel>(&window, "sideB")->isVisible(), kPatience);
        window.settle();
        const double cost = session.run(0).outcome->total();
        QCOMPARE(cost, session.policyOutcomes().at(PolicyKind::Asap1).total());
        const Debrief debrief(session.run(0), session.policyOutcomes());
        QCOMPARE(debrief.judgement(), first.options[0].figure - first.options[1].figure);
        QCOMPARE(std::round(debrief.judgement()) + debrief.luck(),
                 std::round(cost) - std::round(session.run(1).outcome->total()));
        window.click("debrief");
        const auto gridOf = [](const char* card) {
            return child<QGridLayout>(child<QWidget>(QApplication::activeModalWidget(), card));
        };
        QCOMPARE(gridOf("costs")->rowCount() - 1, std::ssize(kOfferedPolicies) + 1);
        VERIFY_CONTAINS(debrief.patients(), "Emergencies within target: 1 of 1");
        VERIFY_CONTAINS(gridOf("choices")->itemAtPosition(1, 4)->widget()->property("text").toString(),
                        "more than waiting");
    }

    void fullScreenHasLargerType()
    {
        Window window;
        window.press(Qt::Key_F11);
        QTRY_VERIFY_WITH_TIMEOUT(ganttUnit(onSide<GanttView>(window, 0)) > 1.1, kPatience);
        QVERIFY(window.isFullScreen());
        QVERIFY(onSide<GanttView>(window, 0)->geometryOfChart().labelPixels() > 11);
        window.press(Qt::Key_Escape);
        QTRY_COMPARE_WITH_TIMEOUT(ganttUnit(onSide<GanttView>(window, 0)), 1.0, kPatience);
    }

    void editsCancelsAndClosesWhileASimulationRuns()
    {
        Window window;
        DaySession& session = window.session();
        window.workspace().document().replace(hugeStudy(), {}, Document::Saved::Yes);
        QTRY_VERIFY_WITH_TIMEOUT(
            session.setup()->theatre.roomCount() == limits::rooms && !session.run(1).events.empty(), kPatience);
        QVERIFY(!session.run(1).outcome);
        QAbstractButton* cancel = child<QAbstractButton>(child<DayScreen>(&window), "cancelJob");
        QTRY_VERIFY_WITH_TIMEOUT(cancel->isVisible(), kPatience);
        cancel->click();
        QVERIFY(!session.jobs().isRunning());
        cancel->click();
        QVERIFY(session.jobs().isRunning());

        window.workspace().document().edit("No emergencies", [](Study& study) { study.emergencies.setPerDay(0); });
        window.settle();
        QVERIFY(session.run(1).outcome && session.run(1).decisions.empty());

        window.workspace().document().undoStack()->undo();
        QVERIFY(session.jobs().isRunning());
        QVERIFY(window.close());
    }

    void enterPicksFromAnOpenList()
    {
        Window window;
        auto* policy = onSide<QComboBox>(window, 0, "policy");
        policy->showPopup();
        QTRY_VERIFY_WITH_TIMEOUT(QApplication::activePopupWidget(), kPatience);
        QTest::keyClick(policy->view(), Qt::Key_Down);
        QTest::keyClick(policy->view(), Qt::Key_Return);
        QCOMPARE(window.workspace().dayChoice().policies[0], PolicyKind::Asap2);
    }

    void aKeptDayOpensAgain()
    {
        Window window;
        window.click("anotherDay");
        window.settle();
        const Day shown = window.session().setup()->day;
        child<QAction>(&window, "keepDay")->trigger();
        window.load(Study(window.study()));
        QCOMPARE(window.workspace().dayChoice().id.number, 2);
        QVERIFY(window.session().setup()->day == shown);
    }
};

OPDAY_TEST(DayScreenTest, QApplication)
#include "DayScreenTest.moc"
