#include "ui/screens/live/LiveScreen.h"
#include "engine/analysis/live/LiveFacts.h"
#include "engine/io/study/StudyFile.h"
#include "tests/ui-support/WindowSupport.h"
#include "ui/screens/live/LiveLog.h"
#include "ui/style/ClockSpinBox.h"

#include <QCheckBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScopeGuard>
#include <QTableView>
#include <QTemporaryDir>
#include <QTimeZone>
#include <QTimer>

#include <ctime>

using namespace opday;
using namespace opday::test;

namespace
{

/// A window on the Live screen, with two rooms and nothing random.
class LiveWindow : public Window
{
public:
    LiveWindow()
    {
        Study plan;
        plan.costs = {1, 2, 1};
        plan.rooms = {{"Day", 480, 600}, {"Night", 480, std::nullopt}};
        plan.electives = {
            {"A", 0, "", "", 480, 30, 0, 0}, {"B", 0, "", "", 510, 90, 0, 0}, {"C", 1, "", "", 480, 50, 0, 0}};
        plan.emergencies = {.mean = 30, .sd = 0, .classes = {{"Now", 0, 1, true}, {"Soon", 60}}};
        load(plan);
        press(Qt::Key_4, Qt::ControlModifier);
    }

    [[nodiscard]] LiveLog& log() const { return child<LiveScreen>(this)->log(); }
    [[nodiscard]] const LiveDay& live() { return study().live.value(); }

    void setClock(const QString& time) const
    {
        auto* clock = child<ClockSpinBox>(this, "liveClock");
        clock->selectAll();
        QTest::keyClicks(clock, time + '\r');
    }

    void arrive(int urgency) const
    {
        child<QPushButton>(this, "emergencyArrived")->menu()->actions().at(urgency)->trigger();
    }

    [[nodiscard]] QString label(const char* name) const
    {
        const QLabel* found = findChild<QLabel*>(name);
        return found ? found->text().replace(QChar::Nbsp, ' ').replace(QChar(0x202f), ' ') : QString();
    }

    [[nodiscard]] QString advice() const { return label("advice E1"); }
    [[nodiscard]] QString clock() const { return child<ClockSpinBox>(this, "liveClock")->text().left(5); }
    [[nodiscard]] GanttView* gantt() const { return child<GanttView>(child<LiveScreen>(this)); }

    void edit(const std::function<void(Study&)>& change) { QVERIFY(workspace().document().edit("Edit", change)); }

    /// Sets the real clock of a theatre in Berlin.
    void setUtc(const char* time) const
    {
        const QDateTime real =
            QDateTime::fromString(QString(time) + ":00Z", Qt::ISODate).toTimeZone(QTimeZone("Europe/Berlin"));
        log().setRealClock([now = real] { return now; });
        emit log().changed();
    }

    void pickFromMore(const char* button, int item) const
    {
        QMenu* menu = child<QPushButton>(this, button)->menu();
        emit menu->aboutToShow();
        menu->actions().at(item)->trigger();
    }

    void startB(const QString& route)
    {
        if (route == "row") {
            click("room0");
            return;
        }
        whenDialogOpens([](QWidget* form) {
            auto* cases = child<QComboBox>(form, "case");
            choose(cases, cases->findData("B"));
            static_cast<QDialog*>(form)->accept();
            form->close();
        });
        if (route == "F2") {
            child<QAction>(this, "startCase")->trigger();
        } else if (route == "More") {
            pickFromMore("more0", 0);
        } else {
            QTimer::singleShot(0, this, [] {
                auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
                menu->close();
                menu->actions().front()->trigger();
            });
            GanttHit hit;
            hit.caseNumber = 1;
            emit gantt()->menuRequested(hit, {});
        }
    }

    /// Both rooms start, A ends at 08:30, and an emergency arrives.
    void recordMorning(int urgency = 1)
    {
        click("beginByHand");
        click("room0");
        click("room1");
        setClock("8:30");
        click("room0");
        arrive(urgency);
    }
};

/// Waits for a dialog to offer that button, notes all that the dialog says, and presses the button.
void pressWhenOffered(const char* offered, const char* pressed, QString* said = nullptr)
{
    QTimer::singleShot(5, qApp, [=] {
        const QWidget* dialog = QApplication::activeModalWidget();
        const auto* button = dialog ? dialog->findChild<QPushButton*>(offered) : nullptr;
        if (!button || !button->isEnabled() || button->window() != dialog) {
            pressWhenOffered(offered, pressed, said);
            return;
        }
        for (const QLabel* label : dialog->findChildren<QLabel*>()) {
            if (said)
                *said += label->text().replace(QChar::Nbsp, ' ') + '\n';
        }
        child<QPushButton>(dialog, pressed)->click();
    });
}

/// Types a time into the next form, and notes why that is refused.
void typeIntoNextForm(int wallTime, QString* refusal = nullptr)
{
    whenDialogOpens([=](QWidget* form) {
        child<ClockSpinBox>(form)->setValue(wallTime);
        static_cast<QDialog*>(form)->accept();
        if (refusal)
            *refusal = child<QLabel>(form, "refusal")->text();
        form->close();
    });
}

} // namespace

class LiveScreenTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { setUpApplication(); }

    void suggestsAMoveAndWarnsOfACancellation()
    {
        LiveWindow window;
        window.edit([](Study& study) {
            study.electives[0].mean = 100;
            study.electives[2].mean = 20;
            study.live = LiveDay{.now = 510, .cases = {{"A", 0, 480}, {"C", 1, 480, 500}}};
        });
        QTRY_VERIFY_WITH_TIMEOUT(!window.gantt()->chart().rows.empty(), kPatience);
        QVERIFY(!window.findChild<QWidget*>("cancelChances"));
        window.edit([](Study& study) { study.cancellations.emplace(); });
        QTRY_COMPARE_WITH_TIMEOUT(window.label("cancelChance B"), "100 %", kPatience);

        window.edit([](Study& study) { study.moves = Moves{.by = Moves::By::Specialty}; });
        QTRY_COMPARE_WITH_TIMEOUT(window.label("advice B"), "Move B to Night", kPatience);
        QCOMPARE(unnamedControls(&window), QStringList());
        window.click("move B");
        QVERIFY((window.live().cases.back() == LiveCase{"B", 1, 510}));
    }

    void theBoardKnowsSurgeonsAndHours()
    {
        LiveWindow window;
        window.edit([](Study& study) {
            study.electives[1].surgeon = study.electives[2].surgeon = "S1";
            study.live = LiveDay{.now = 510, .cases = {{"A", 0, 480, 510}, {"C", 1, 480}}};
        });
        QTRY_COMPARE_WITH_TIMEOUT(window.label("inRoom0"), "Waits for the surgeon, who is in Night", kPatience);
        window.edit([](Study& study) {
            study.rooms[0].periods = {{700, 800}};
            study.live->now = 650;
        });
        QCOMPARE(window.label("inRoom0"), "Opens at 11:40");
        window.edit([](Study& study) { study.rooms[0] = {.id = "Day", .weekdays = 0b10}; });
        QCOMPARE(window.label("inRoom0"), "No staff today");
    }

    void recordsADayAdvisesAndReplays()
    {
        LiveWindow window;
        window.recordMorning();
        QVERIFY((window.live().cases == std::vector<LiveCase>{{"A", 0, 480, 510}, {"C", 1, 480}}));
        QTRY_COMPARE_WITH_TIMEOUT(window.advice(), "Wait: likely Night at about 08:50", kPatience);
        QVERIFY((child<GanttView>(child<LiveScreen>(&window))->chart().rows[0].finish == TimeRange{600, 600}));
        QCOMPARE(unnamedControls(&window), QStringList());

        window.click("room0");
        window.setClock("9:00");
        window.click("room1");
        window.click("start E1 1");
        QVERIFY(!child<QPushButton>(&window, "replay")->isEnabled());
        window.setClock("10:20");
        window.click("room0");
        window.click("room1");
        window.click("replay");
        window.settle();

        QVERIFY(child<DayScreen>(&window)->isVisible());
        QVERIFY(window.session().run(0).isActual);
        QCOMPARE(window.session().run(0).outcome->total(), 20.0);
        QVERIFY((window.session().run(1).outcome->schedule.back() == Placement{1, 540, 620}));

        const QTemporaryDir folder;
        const QString path = folder.filePath("day.csv");
        whenDialogOpens([&](QWidget* dialog) {
            child<QLineEdit>(dialog, "fileNameEdit")->setText(path);
            static_cast<QDialog*>(dialog)->accept();
        });
        child<QAction>(&window, "export-schedule")->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(path), kPatience);
        VERIFY_CONTAINS(contentsOf(path), "actual,E1,emergency");
    }

    void takesEstimatesAndOwnRooms()
    {
        LiveWindow window;
        window.recordMorning();
        window.log().estimate("C", 240);
        QTRY_COMPARE_WITH_TIMEOUT(window.advice(), "Start now in Day", kPatience);

        whenDialogOpens([](QWidget* dialog) {
            child<QCheckBox>(dialog, "only1")->click();
            child<QSpinBox>(dialog, "minutes")->setValue(75);
            static_cast<QDialog*>(dialog)->accept();
        });
        window.click("details E1");
        QTRY_VERIFY_WITH_TIMEOUT(window.advice().startsWith("Wait: likely Night"), kPatience);
        QVERIFY((window.live().emergencies[0] == LiveEmergency{"E1", 510, 60, "Soon", 75, {1}}));
    }

    void refusesTheImpossibleAndCorrectsTheRest()
    {
        LiveWindow window;
        window.recordMorning();
        window.log().start("E1", 1, 510);
        VERIFY_CONTAINS(window.banner(), "E1 cannot start in Night at 08:30, while C is still running there.");
        window.setClock("8:10");
        QCOMPARE(child<ClockSpinBox>(&window, "liveClock")->text(), "08:30");

        QAbstractItemModel* started = child<QTableView>(&window, "started")->model();
        QVERIFY(started->setData(started->index(1, 2), "7:45"));
        QCOMPARE(window.live().cases[0].start, 465.0);
        child<LiveScreen>(&window)->setFocus();
        window.press(Qt::Key_Z, Qt::ControlModifier);
        window.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(window.live().cases[0].start, 480.0);
        QVERIFY(window.live().emergencies.empty());
    }

    void keepsARefusedFormOpenWithWhatWasTyped()
    {
        LiveWindow window;
        window.recordMorning();
        window.setClock("8:50");
        QString refusal;
        whenDialogOpens([&](QWidget* dialog) {
            choose(child<QComboBox>(dialog, "room"), 1);
            child<ClockSpinBox>(dialog)->setValue(520);
            static_cast<QDialog*>(dialog)->accept();
            if (const auto* label = child<QLabel>(dialog, "refusal"); label->isVisible())
                refusal = label->text();
            choose(child<QComboBox>(dialog, "room"), 0);
            static_cast<QDialog*>(dialog)->accept();
        });
        child<QAction>(&window, "startCase")->trigger();
        QCOMPARE(refusal, "E1 cannot start in Night at 08:40, while C is still running there.");
        QVERIFY((window.live().cases.back() == LiveCase{"E1", 0, 520}));
        QCOMPARE(window.banner(), QString());
    }

    void savesEachEntryAtOnce()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("today.opday");
        LiveWindow window;
        QVERIFY(!window.workspace().document().saveAs(path));
        window.recordMorning();
        QTRY_VERIFY_WITH_TIMEOUT(!window.isWindowModified(), kPatience);
        QVERIFY(loadStudy(path).value->live == window.live());
    }

    void followsTheRealClockPastMidnight()
    {
        LiveWindow window;
        QDateTime real({2026, 1, 28}, {23, 40, 30});
        window.log().setRealClock([&] { return real; });
        window.click("beginReal");
        window.click("room1");
        real = QDateTime({2026, 1, 29}, {3, 5});
        QTRY_COMPARE_WITH_TIMEOUT(child<ClockSpinBox>(&window, "liveClock")->value(), 1625, kPatience);
        window.click("room1");
        QVERIFY((window.live().cases.at(0) == LiveCase{"C", 1, 1420, 1625}));

        real = real.addDays(30);
        QCOMPARE(window.log().now(), 1625.0);
        window.log().setRealClock([] { return QDateTime::currentDateTime(); });
    }

    void aDoubleClickEndsACaseAndStartsNoOther()
    {
        LiveWindow window;
        window.click("beginByHand");
        window.click("room0");
        window.setClock("8:30");
        auto* button = child<QPushButton>(&window, "room0");
        QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, button->mapTo(&window, button->rect().center()));
        QVERIFY((window.live().cases == std::vector<LiveCase>{{"A", 0, 480, 510}}));
    }

    void keepsTheTargetUnlessAskedToGoByCost()
    {
        LiveWindow window;
        window.edit([](Study& study) {
            study.costs.emergency = 0.01;
            study.emergencies.classes[1].target = 5;
        });
        window.recordMorning();
        QTRY_COMPARE_WITH_TIMEOUT(window.advice(), "Start now in Day", kPatience);
        QCOMPARE(window.label("target E1"), "Meets its target");
        VERIFY_CONTAINS(window.label("reason E1"),
                        "Waiting is ruled out: the chance of starting within target would be 0 %");
        VERIFY_CONTAINS(window.label("ruledOut E1"), "below 90 %");
        QCOMPARE(window.label("missesTarget"), QString());

        child<QAction>(&window, "adviseBy so")->trigger();
        QTRY_COMPARE_WITH_TIMEOUT(window.advice(), "Wait: likely Night at about 08:50", kPatience);
        QCOMPARE(window.label("target E1"), "0 % chance of starting within target");
        VERIFY_CONTAINS(window.label("missesTarget"), "goes by cost alone, and accepts the risk");
        QCOMPARE(window.label("inRoom0"), "Free");
    }

    void asksBeforeAnElectiveTakesAHeldRoom_data()
    {
        QTest::addColumn<QString>("route");
        for (const char* route : {"row", "F2", "More", "chart"})
            QTest::newRow(route) << route;
    }

    void asksBeforeAnElectiveTakesAHeldRoom()
    {
        QFETCH(QString, route);
        LiveWindow window;
        window.recordMorning(0);
        QTRY_COMPARE_WITH_TIMEOUT(window.label("inRoom0"), "Held for E1 · Emergency", kPatience);
        QString said;
        pressWhenOffered("startAnyway", "keepRoom", &said);
        window.startB(route);
        VERIFY_CONTAINS(said, "Day is held for E1");
        VERIFY_CONTAINS(said, "E1 would start about 20 min later. It would miss its target.");
        VERIFY_CONTAINS(said, "Wait: likely Night at about 08:50");
        QVERIFY(!findStarted(window.live(), "B"));

        pressWhenOffered("startAnyway", "startAnyway");
        window.startB(route);
        QVERIFY((window.live().cases.back() == LiveCase{"B", 0, 510}));
    }

    void asksEvenBeforeTheAdviceIsThere()
    {
        LiveWindow window;
        window.recordMorning(0);
        QCOMPARE(window.advice(), QString());
        QString said;
        pressWhenOffered("startAnyway", "keepRoom", &said);
        child<QPushButton>(&window, "room0")->click();
        VERIFY_CONTAINS(said, "Day is held for E1");
        QVERIFY(!findStarted(window.live(), "B"));

        // For one that is to wait, no room is held, and nothing is asked.
        window.edit([](Study& study) { study.live->emergencies = {{"E1", 510, 60}}; });
        child<QPushButton>(&window, "room0")->click();
        QVERIFY(findStarted(window.live(), "B"));
    }

    void holdsARoomThroughItsTurnover()
    {
        LiveWindow window;
        window.edit([](Study& study) { study.turnover = 10; });
        window.recordMorning(0);
        QTRY_COMPARE_WITH_TIMEOUT(window.label("inRoom0"), "Held for E1 · Turnover until 08:40", kPatience);
        window.edit([](Study& study) { study.turnoverSd = 3; });
        QCOMPARE(window.label("inRoom0"), "Held for E1 · Turnover until about 08:40");
    }

    void offersClassesByUrgencyAndStartsFromTheirOwnFigures()
    {
        LiveWindow window;
        window.edit([](Study& study) {
            study.emergencies.classes = {{"Later", 360}, {.name = "Caesarean", .target = 30, .mean = 45, .rooms = {1}}};
        });
        window.recordMorning(0);
        QCOMPARE(window.live().emergencies.at(0).urgency, "Caesarean");
        QStringList shown;
        whenDialogOpens([&](QWidget* form) {
            auto* urgency = child<QComboBox>(form);
            for (const int index : {0, 1, 0}) {
                choose(urgency, index);
                shown += QString("%1, %2, %3")
                             .arg(urgency->currentText(), child<QSpinBox>(form, "minutes")->cleanText(),
                                  child<QCheckBox>(form, "usualRooms")->text());
            }
            child<QLineEdit>(form, "procedure")->setText("<b>Section");
            static_cast<QDialog*>(form)->accept();
        });
        window.click("details E1");
        QTRY_VERIFY_WITH_TIMEOUT(window.label("title E1").startsWith("E1 · <b>Section · Caesarean"), kPatience);
        QCOMPARE(shown,
                 (QStringList{"Caesarean, 45, Those of its class: Night", "Later, 30, Any that takes emergencies",
                              "Caesarean, 45, Those of its class: Night"}));
        QVERIFY((window.live().emergencies[0] == LiveEmergency{"E1", 510, 30, "Caesarean", {}, {}, {}, "<b>Section"}));
        QCOMPARE(window.label("reason E1"), "None of the rooms that can take it is free.");
        const GanttBar& bar = window.gantt()->chart().rows[1].bars.back();
        QCOMPARE(bar.kind, "<b>Section");
        COMPARE_NEAR(bar.end - bar.start, 45, 1e-6);
    }

    /// At 01:00 UTC, Berlin goes from 03:00 to 02:00.
    void countsRealMinutesWhenTheClocksGoBack()
    {
        LiveWindow window;
        window.setUtc("2026-10-24T20:00");
        window.click("beginReal");
        window.setUtc("2026-10-24T23:30");
        window.arrive(1);
        window.setUtc("2026-10-25T00:30");
        window.log().start("C", 1, window.log().now());
        QCOMPARE(window.clock(), "02:30");

        LiveWindow restarted;
        restarted.setUtc("2026-10-25T01:20");
        restarted.load(parseStudy(studyText(window.study())).value.value());
        restarted.press(Qt::Key_4, Qt::ControlModifier);
        QCOMPARE(restarted.clock(), "02:20");
        QTRY_COMPARE_WITH_TIMEOUT(restarted.label("title E1"), "E1 · Soon · due 02:30 +1 · 50 min late", kPatience);
        QCOMPARE(restarted.gantt()->chart().clock.wallTime(*restarted.gantt()->chart().now), 1440.0 + 140);
        restarted.click("room1");
        restarted.click("start E1 1");
        const LiveDay& live = restarted.live();
        QCOMPARE(*live.cases.at(0).end - live.cases[0].start, 50.0);
        QCOMPARE(live.cases.at(1).start - live.emergencies[0].arrives, 110.0);
        QCOMPARE(restarted.label("inRoom1"), "E1 · Emergency, since 02:20 +1");

        // Only the second 02:45 lies after the start.
        restarted.setUtc("2026-10-25T01:50");
        restarted.log().edit("Later", [](LiveDay& day) { day.cases[1].start += 20; });
        QAbstractItemModel* started = child<QTableView>(&restarted, "started")->model();
        QVERIFY(started->setData(started->index(0, 3), "2:45 +1"));
        QCOMPARE(*restarted.live().cases[1].end - restarted.live().cases[1].start, 5.0);
        // C can have ended at either 02:35.
        for (const auto& [button, minutes] : {std::pair("firstTime", 5.0), std::pair("secondTime", 65.0)}) {
            restarted.log().edit("Back", [](LiveDay& day) { day.cases[0].end = day.cases[0].start; });
            pressWhenOffered(button, button);
            QVERIFY(started->setData(started->index(1, 3), "2:35 +1"));
            QTRY_COMPARE_WITH_TIMEOUT(*restarted.live().cases[0].end - restarted.live().cases[0].start, minutes,
                                      kPatience);
        }
    }

    void asksWhichOfTwoEqualTimesIsMeant()
    {
        LiveWindow window;
        window.setUtc("2026-10-24T23:00");
        window.click("beginReal");
        window.click("room1");
        window.setUtc("2026-10-25T01:40");
        pressWhenOffered("secondTime", "secondTime");
        typeIntoNextForm(130);
        window.pickFromMore("more1", 0);
        QCOMPARE(*window.live().cases.at(0).end - window.live().cases[0].start, 130.0);

        // The change is remembered when the clock is set by hand, and the plan keeps its wall-clock times.
        window.click("realClock");
        window.setClock("7:50");
        QCOMPARE(window.live().now - window.live().cases[0].start, 470.0);
        QCOMPARE(window.label("inRoom0"), "Opens at 08:00");
        QCOMPARE(liveSetup(window.study())->readyAt(0) - window.live().now, 10.0);
    }

    /// At 01:00 UTC, Berlin goes from 02:00 to 03:00.
    void countsRealMinutesWhenTheClocksGoForward()
    {
        LiveWindow window;
        window.setUtc("2026-03-28T22:40");
        window.click("beginReal");
        window.setUtc("2026-03-29T00:40");
        window.click("room1");
        window.setUtc("2026-03-29T01:45");
        QCOMPARE(window.clock(), "03:45");
        QString refusal;
        typeIntoNextForm(1440 + 150, &refusal);
        window.pickFromMore("more1", 0);
        VERIFY_CONTAINS(refusal, "the clocks go forward from 02:00 to 03:00");
        typeIntoNextForm(210); // Without "+1".
        window.pickFromMore("more1", 0);
        QCOMPARE(*window.live().cases.at(0).end - window.live().cases[0].start, 50.0);
        QAbstractItemModel* started = child<QTableView>(&window, "started")->model();
        QCOMPARE(started->index(0, 3).data().toString().left(5), "03:30");
        QVERIFY(started->setData(started->index(0, 2), "1:10"));
        QCOMPARE(*window.live().cases[0].end - window.live().cases[0].start, 80.0);
    }

    void aDayBegunAfterTheChangeKeepsWallClockMinutes()
    {
        LiveWindow window;
        window.setUtc("2026-10-25T07:00");
        window.click("beginReal");
        QCOMPARE(window.live().now, 480.0);
        typeIntoNextForm(90);
        window.pickFromMore("more1", 0);
        QCOMPARE(window.live().now - window.live().cases.at(0).start, 450.0);
    }

    void aDayStoredWithoutTheChangeShowsTheSameTimes()
    {
        LiveWindow window;
        window.setUtc("2026-10-25T03:00");
        window.edit([](Study& study) { study.live = LiveDay{1650, "2026-10-24", {{"A", 0, 1500}, {"C", 1, 1640}}}; });
        QCOMPARE(window.clock(), "04:00");
        QCOMPARE(window.label("inRoom0"), "A, since 01:00 +1");
        QCOMPARE(window.label("inRoom1"), "C, since 03:20 +1");
        window.click("room0");
        window.click("room1");
        QCOMPARE(*window.live().cases[0].end - window.live().cases[0].start, 240.0);
        QCOMPARE(*window.live().cases[1].end - window.live().cases[1].start, 40.0);
    }

    void findsTheChangeInTheSystemsOwnZone()
    {
#ifdef Q_OS_WIN
        if (QTimeZone::systemTimeZoneId() != "America/New_York")
            QSKIP("On Windows a program cannot choose the system's zone.");
#else
        const auto restore = qScopeGuard([wasSet = qEnvironmentVariableIsSet("TZ"), zone = qgetenv("TZ")] {
            wasSet ? qputenv("TZ", zone) : qunsetenv("TZ");
            tzset();
        });
        qputenv("TZ", "America/New_York");
        tzset();
#endif
        LiveWindow window;
        // From 00:30, through both 01:30s.
        const qint64 begin = QDateTime({2026, 11, 1}, {4, 30}, Qt::UTC).toSecsSinceEpoch();
        for (qint64 minutes = 0; minutes <= 240; minutes += 30) {
            window.log().setRealClock([=] { return QDateTime::fromSecsSinceEpoch(begin + 60 * minutes); });
            if (minutes == 0)
                window.click("beginReal");
            QCOMPARE(qRound64(window.log().now()), 30 + minutes);
        }
        QVERIFY((window.live().clock == ClockChange{120, 120, 60}));
    }

    void aRestartReturnsToTheDayUnderWay()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("today.opday");
        {
            LiveWindow before;
            before.recordMorning();
            QVERIFY(!before.workspace().document().saveAs(path));
            before.files().open(path);
        }
        Window window;
        window.files().resumeLiveDay();
        QCOMPARE(window.workspace().document().path(), path);
        QVERIFY(child<LiveScreen>(&window)->isVisible());
    }
};

OPDAY_TEST(LiveScreenTest, QApplication)
#include "LiveScreenTest.moc"
