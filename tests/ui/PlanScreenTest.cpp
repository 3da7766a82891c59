#include "ui/screens/plan/PlanScreen.h"
#include "engine/model/Calendar.h"
#include "engine/model/PlanEdits.h"
#include "tests/ui-support/WindowSupport.h"
#include "ui/screens/plan/ArrivalCurve.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableView>
#include <QUndoStack>

using namespace opday;
using namespace opday::test;

namespace
{

class PlanWindow : public Window
{
public:
    PlanWindow() { press(Qt::Key_2, Qt::ControlModifier); }

    template <typename T>
    [[nodiscard]] T* find(const char* name = nullptr) const
    {
        return child<T>(child<PlanScreen>(this), name);
    }

    /// Turns to the table's page, and puts the cursor in a cell.
    QModelIndex goTo(const char* tableName, int row, const QString& heading)
    {
        auto* table = find<QTableView>(tableName);
        auto* pages = find<QTabWidget>();
        for (int page = 0; !table->isVisible(); ++page)
            pages->setCurrentIndex(page);
        int column = 0;
        while (table->model()->headerData(column, Qt::Horizontal) != heading)
            ++column;
        table->setFocus();
        table->setCurrentIndex(table->model()->index(row, column));
        return table->currentIndex();
    }

    void type(const char* tableName, int row, const QString& heading, const QString& keys)
    {
        goTo(tableName, row, heading);
        press(Qt::Key_F2);
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_Backspace);
        QTest::keyClicks(QApplication::focusWidget(), keys);
        press(Qt::Key_Return);
        QCoreApplication::processEvents();
    }

    void tickRule(const char* name)
    {
        find<QTabWidget>()->setCurrentIndex(4);
        QVERIFY2(find<QAbstractButton>(name)->isVisible(), name);
        find<QAbstractButton>(name)->click();
    }

    [[nodiscard]] QUndoStack& history() { return *workspace().document().undoStack(); }
};

} // namespace

class PlanScreenTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { setUpApplication(); }

    void editsCellsAndUndoesEverything()
    {
        PlanWindow window;
        const Study before = window.study();
        window.type("cases", 0, "Mean (min)", "1:15");
        window.type("cases", 0, "Case", "First");
        window.type("cases", 0, "Cost if late", "2.5");
        window.type("rooms", 0, "Closes", "17h30");
        window.type("rooms", 0, "Turnover (min)", "0");
        window.type("specialties", 0, "Specialty", "ENT");
        window.type("urgencies", 1, "Target (min)", "45");
        const Study after = window.study();
        QVERIFY(after.electives[0].id == "First" && after.electives[0].mean == 75 && after.electives[0].weight == 2.5);
        QVERIFY(after.rooms[0].closes == 1050 && after.rooms[0].turnover == 0);
        QCOMPARE(std::ranges::count(after.electives, "ENT", &Elective::specialty), 4);
        QCOMPARE(after.emergencies.classes[1].target, 45.0);
        window.settle();
        QVERIFY(window.session().setup()->study == after);

        QCOMPARE(window.history().count(), 7);
        window.history().setIndex(0);
        QVERIFY(window.study() == before);
        window.history().setIndex(7);
        QVERIFY(window.study() == after);
    }

    void refusesBadEntriesAndSaysWhy()
    {
        PlanWindow window;
        window.type("cases", 0, "Start", "9:7O");
        VERIFY_CONTAINS(window.banner(), "“9:7O” is not a time");
        window.type("cases", 0, "Case", "P2");
        VERIFY_CONTAINS(window.banner(), "“P2” is used twice");
        window.type("cases", 0, "Mean (min)", "");
        VERIFY_CONTAINS(window.banner(), "is not a duration");
        window.type("cases", 0, "Cost if late", "1,200");
        VERIFY_CONTAINS(window.banner(), "is not a number");
        window.goTo("rooms", 7, "Night duty");
        window.press(Qt::Key_Space);
        VERIFY_CONTAINS(window.banner(), "night duty");
        QCOMPARE(window.history().count(), 0);
    }

    void leavingACellAloneKeepsItsSeconds()
    {
        PlanWindow window;
        window.load(dataStudy("studies/sept-u.opday"));
        window.goTo("cases", 1, "Start");
        window.press(Qt::Key_F2);
        window.press(Qt::Key_Return);
        QCoreApplication::processEvents();
        QCOMPARE(window.study().electives[1].start, 522.8);
    }

    void flagsOverlapsAndOverbookingInPlace()
    {
        PlanWindow window;
        window.type("cases", 2, "Mean (min)", "300");
        QCOMPARE(window.goTo("cases", 3, "Needs attention").data().toString(),
                 "Overlaps P3 and its turnover by 2\u00a0h\u00a045\u00a0min");
        QVERIFY(window.find<GanttView>()->chart().rows[0].bars[3].flagged);
        QCOMPARE(window.find<QLabel>("attention")->text(), "1 case needs attention");
        QCOMPARE(window.goTo("rooms", 0, "Needs attention").data().toString(), "Overbooked by 80\u00a0min");
    }

    void dragsToReorderAndToChangeRoom()
    {
        PlanWindow window;
        auto* gantt = window.find<GanttView>();
        drag(gantt->viewport(), pointIn(gantt, 0, 560), pointIn(gantt, 0, 490));
        QCOMPARE(window.study().electives[1].start, 480.0);
        QCOMPARE(window.study().electives[0].start, 525.0);
        QCOMPARE(window.find<QTableView>("cases")->currentIndex().row(), 0);

        drag(gantt->viewport(), pointIn(gantt, 0, 745), pointIn(gantt, 7, 850));
        QCOMPARE(window.study().electives[3].room, 7);
        QCOMPARE(window.study().electives[3].start, 840.0);
        QCOMPARE(gantt->selected(), 3);
        QCOMPARE(window.history().count(), 2);

        window.press(Qt::Key_Up, Qt::AltModifier);
        QCOMPARE(window.study().electives[3].start, 710.0);
    }

    void addsDeletesCopiesAndPastes()
    {
        PlanWindow window;
        window.goTo("cases", 5, "Case");
        window.press(Qt::Key_Insert);
        const Elective added = window.study().electives.back();
        QVERIFY(added.id == "P30" && added.room == 1 && added.start == 875);

        window.press(Qt::Key_C, Qt::ControlModifier);
        window.press(Qt::Key_Delete);
        QCOMPARE(window.study().electives.size(), 29U);
        window.press(Qt::Key_V, Qt::ControlModifier);
        QTRY_COMPARE_WITH_TIMEOUT(window.study().electives.size(), 30U, kPatience);
        QVERIFY(window.study().electives.back() == added);

        QApplication::clipboard()->setText("Room\tStart\tMinutes\nHybrid\t08:30\t90\n");
        window.click("pasteCases");
        QTRY_COMPARE_WITH_TIMEOUT(window.study().rooms.back().id, "Hybrid", kPatience);
    }

    void addsAndRemovesRoomsAndMovesNightDuty()
    {
        PlanWindow window;
        window.goTo("rooms", 0, "Room");
        window.click("roomsAdd");
        window.goTo("rooms", 8, "Night duty");
        window.press(Qt::Key_Space);
        window.goTo("rooms", 7, "Room");
        window.click("roomsRemove");
        QVERIFY((window.study().rooms.at(7) == Room{"OR 9", 480, std::nullopt}));
        QCOMPARE(window.study().electives.size(), 25U);
    }

    void reordersAndShowsBreakIns()
    {
        PlanWindow window;
        VERIFY_CONTAINS(window.find<QLabel>("planSummary")->text(), "from 12:20 to 13:40");
        window.find<QAction>("lept")->trigger();
        QCOMPARE(window.study().electives[3].start, 480.0);
        QVERIFY((window.find<GanttView>()->chart().longestGap == TimeRange{480, 590}));
    }

    void drawsTheArrivalCurveInOneStep()
    {
        PlanWindow window;
        window.goTo("urgencies", 0, "Share");
        QCoreApplication::processEvents();
        auto* curve = window.find<ArrivalCurve>();
        drag(curve, curve->pointAt(9, 0.8), curve->pointAt(18, 0.8));
        for (int hour = 8; hour < 20; ++hour)
            COMPARE_NEAR(hourlyRate(window.study().emergencies, 60 * hour),
                         hour == 8    ? 0.5
                         : hour == 19 ? 0.2
                                      : 0.8,
                         1e-9);
        QCOMPARE(window.history().count(), 1);

        QTest::keyClick(curve, Qt::Key_Right);
        QTest::keyClick(curve, Qt::Key_Up);
        QVERIFY(hourlyRate(window.study().emergencies, 19 * 60) > 0.2);
    }

    void givesAClassItsOwnRulesInOneStep()
    {
        PlanWindow window;
        const Study before = window.study();
        window.goTo("urgencies", 1, "Share");
        const auto* table = window.find<QTableView>("urgencies");
        QVERIFY(table->isColumnHidden(4));
        QString refusal;
        whenDialogOpens([&](QWidget* dialog) {
            for (const char* rule : {"ownDuration", "ownWeight", "ownRooms", "ownArrivals"})
                child<QCheckBox>(dialog, rule)->click();
            child<QDoubleSpinBox>(dialog, "mean")->setValue(45);
            child<QDoubleSpinBox>(dialog, "weight")->setValue(2);
            child<QDoubleSpinBox>(dialog, "perDay")->setValue(3);
            auto* rooms = child<QListWidget>(dialog, "classRooms");
            rooms->item(1)->setCheckState(Qt::Checked);
            rooms->item(7)->setCheckState(Qt::Unchecked);
            refusal = child<QLabel>(dialog, "refusal")->text() + unnamedControls(dialog).join(' ');
            static_cast<QDialog*>(dialog)->accept();
        });
        window.click("classDetails");
        QVERIFY2(refusal.endsWith("put one of its rooms on night duty."), qPrintable(refusal));
        const EmergencyDemand& demand = window.study().emergencies;
        const UrgencyClass own = demand.classes[1];
        QVERIFY(own.mean == 45 && !own.sd && own.weight == 2 && own.rooms == (std::vector{1, 7}));
        COMPARE_NEAR(demand.perDayOf(1), 3, 1e-9);
        COMPARE_NEAR(demand.perDayOf(2), before.emergencies.perDayOf(2), 1e-9);
        QVERIFY(!table->isColumnHidden(4));
        QCOMPARE(window.history().count(), 1);

        const double load = demand.perDay();
        window.type("urgencies", 0, "Share", "7");
        COMPARE_NEAR(demand.perDay(), load, 1e-9);
        auto* curve = window.find<ArrivalCurve>();
        drag(curve, curve->pointAt(9, 0.8), curve->pointAt(10, 0.8));
        COMPARE_NEAR(hourlyRateOf(allArrivals(demand), 540), 0.8, 0.011);
        QVERIFY(demand.classes[1] == own);
        window.history().setIndex(0);
        QVERIFY(window.study() == before);
        QVERIFY(table->isColumnHidden(4));
    }

    void aPresetSaysWhatItAssumes()
    {
        PlanWindow window;
        window.type("urgencies", 1, "Target (min)", "45");
        QCOMPARE(window.study().emergencies.classes[1].name, "Within 45 min");
        window.find<QPushButton>("presets")->menu()->actions().back()->trigger();
        QCOMPARE(window.study().emergencies.classes[3].target, 10080.0);
        VERIFY_CONTAINS(window.banner(), "shares are assumed");
        VERIFY_CONTAINS(window.banner(), "22:00");
    }

    void setsDelaysWhereTurnoverIs()
    {
        PlanWindow window;
        const int ownSd = window.goTo("rooms", 0, "SD (min)").column();
        QVERIFY(window.find<QTableView>("rooms")->isColumnHidden(ownSd));
        whenDialogOpens([](QWidget* dialog) {
            child<QDoubleSpinBox>(dialog, "firstMean")->setValue(7);
            child<QDoubleSpinBox>(dialog, "firstSd")->setValue(5);
            child<QDoubleSpinBox>(dialog, "turnoverSd")->setValue(6);
            static_cast<QDialog*>(dialog)->accept();
        });
        window.click("delays");
        QVERIFY((window.study().firstStart == FirstStart{7, 5}));
        window.type("rooms", 0, "SD (min)", "9");
        QCOMPARE(window.study().turnoverSdOf(0), 9.0);
        QCOMPARE(window.study().turnoverSdOf(1), 6.0);
        window.type("rooms", 0, "Turnover (min)", "0");
        QVERIFY(window.study().rooms[0].turnover == 0 && !window.study().rooms[0].turnoverSd);
    }

    void setsTheHospitalsRules()
    {
        PlanWindow window;
        window.tickRule("cancels");
        window.find<QDoubleSpinBox>("overrun")->setValue(45);
        window.find<QDoubleSpinBox>("cancellationCost")->setValue(200);
        QVERIFY((window.study().cancellations == Cancellations{45, 200}));
        QVERIFY(!window.find<QAbstractButton>("bySpecialty")->isVisible());
        window.tickRule("moves");
        QVERIFY(window.study().moves->by == Moves::By::OwnSurgeon);
        window.tickRule("bySpecialty");
        QVERIFY(window.study().moves->by == Moves::By::Specialty);
        QVERIFY(!window.find<QAbstractButton>("byOwnSurgeon")->isChecked());
        window.tickRule("carryOver");
        QVERIFY(window.study().carryOver);
        QCOMPARE(unnamedControls(&window), QStringList());
        window.history().setIndex(0);
        QVERIFY(!window.find<QAbstractButton>("cancels")->isChecked() && !window.study().moves);
    }

    void namesSurgeonsAndFlagsOneInTwoRooms()
    {
        PlanWindow window;
        const int column = window.goTo("cases", 0, "Surgeon").column();
        QVERIFY(window.find<QTableView>("cases")->isColumnHidden(column));
        window.tickRule("nameSurgeons");
        QVERIFY(!window.find<QTableView>("cases")->isColumnHidden(column));
        window.type("cases", 0, "Surgeon", "AB");
        window.type("cases", 4, "Surgeon", "AB");
        VERIFY_CONTAINS(window.goTo("cases", 0, "Needs attention").data().toString(), "AB is also in OR 2 for 55");
    }

    void aClassesHoursOfferCarryOver()
    {
        PlanWindow window;
        window.goTo("urgencies", 2, "Share");
        whenDialogOpens([](QWidget* dialog) {
            whenDialogOpens([](QWidget* question) { child<QPushButton>(question, "carryOver")->click(); });
            child<QCheckBox>(dialog, "ownHours")->click();
            child<QSpinBox>(dialog, "hoursTo")->setValue(1200);
            static_cast<QDialog*>(dialog)->accept();
        });
        window.click("classDetails");
        QVERIFY(window.study().carryOver && window.study().emergencies.classes[2].hours == (ClockHours{480, 1200}));
        QCOMPARE(window.history().count(), 1);
        window.tickRule("carryOver");
        VERIFY_CONTAINS(window.banner(), "may have to wait until the next day");
        QVERIFY(window.find<QAbstractButton>("carryOver")->isChecked());
    }

    void givesARoomWeekdaysAndFurtherHours()
    {
        PlanWindow window;
        const int column = window.goTo("rooms", 1, "Staffed").column();
        QVERIFY(window.find<QTableView>("rooms")->isColumnHidden(column));
        QStringList unnamed;
        whenDialogOpens([&](QWidget* dialog) {
            for (const char* name : {"hours0_7", "hours0_8", "addHours", "addHours", "hours1_10"})
                child<QAbstractButton>(dialog, name)->click();
            child<QSpinBox>(dialog, "hours1_1")->setValue(120);
            unnamed = unnamedControls(dialog);
            static_cast<QDialog*>(dialog)->accept();
        });
        window.click("roomHours");
        QCOMPARE(unnamed, QStringList());
        QCOMPARE(window.study().rooms[1].weekdays, 0b11111U);
        QVERIFY((window.study().rooms[1].periods == std::vector<StaffedPeriod>{{1200, 1560, 0b11111, true}}));
        QVERIFY(!window.find<QTableView>("rooms")->isColumnHidden(column));
        QCOMPARE(window.history().count(), 1);
    }

    void movesBetweenDatesAndEditsAny()
    {
        PlanWindow window;
        auto* dates = window.find<QComboBox>("date");
        QVERIFY(!dates->isVisible());
        Study study = window.study();
        study.date = "2026-06-03";
        study.recorded = RecordedDay{{{"P1", 77}}};
        study.otherDays.resize(2);
        study.otherDays[0].date = "2026-06-01";
        study.otherDays[0].setElectives({study.electives[0], study.electives[4]});
        study.otherDays[1].date = "2026-06-04";
        window.load(study);
        Workspace& workspace = window.workspace();
        QCOMPARE(dates->currentText(), "Wed 3 Jun 2026");

        window.find<QAction>("previousDate")->trigger();
        QVERIFY(!workspace.dayChoice().recorded && workspace.dayChoice().id.number == 1);
        QCOMPARE(window.find<QTableView>("cases")->model()->rowCount(), 2);
        QVERIFY(window.study() == study && !workspace.document().isModified());

        window.type("cases", 0, "Case", "Z");
        QCOMPARE(window.study().otherDays[0].electives()[0].id, "Z");
        QVERIFY(window.study().electives == study.electives && window.study().recorded == study.recorded);
        workspace.setDayChoice({.id = {1, 6}});
        QCOMPARE(dates->currentText(), "Thu 4 Jun 2026");
        window.history().undo();
        QVERIFY(window.study() == study && workspace.date() == "2026-06-01");

        window.goTo("rooms", 0, "Room");
        window.click("roomsRemove");
        QVERIFY(window.study().recorded->durations.empty());
        QVERIFY(workspace.plan().electives.size() == 1 && workspace.plan().electives[0].room == 0);

        choose(dates, 2);
        window.tickRule("addEmptyDays");
        QVERIFY(cycleLength(window.study()) == 7 && workspace.date() == "2026-06-04");
        QCOMPARE(workspace.dayChoice().id.number, 4);
        choose(dates, 2);
        QVERIFY(workspace.dayChoice().recorded);
    }

    void everyControlHasAName()
    {
        PlanWindow window;
        auto* pages = window.find<QTabWidget>();
        for (int page = 0; page < pages->count(); ++page) {
            pages->setCurrentIndex(page);
            QCOMPARE(unnamedControls(&window), QStringList());
        }
    }
};

OPDAY_TEST(PlanScreenTest, QApplication)
#include "PlanScreenTest.moc"
