#include "engine/model/PlanEdits.h"
#include "engine/io/Wording.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/model/Calendar.h"
#include "tests/support/RandomStudy.h"
#include "tests/support/Support.h"

using namespace opday;
using namespace opday::test;

namespace
{

/// Turnover is 10 minutes, and C follows a gap of 20.
Study threeAndOne()
{
    Study study;
    study.turnover = 10;
    study.rooms = {{"One", 480, 720}, {"Two", 480, std::nullopt}};
    study.electives = {{"A", 0, "Eye", "", 480, 60, 30},
                       {"B", 0, "Eye", "", 550, 30, 6},
                       {"C", 0, "Hip", "", 610, 90},
                       {"D", 1, "", "", 480, 100}};
    return study;
}

QString planText(const Study& study)
{
    QStringList rooms;
    for (const std::vector<int>& list : study.roomLists()) {
        QStringList cases;
        for (const int index : list)
            cases += text(study.electives[index].id) + QString::number(study.electives[index].start);
        rooms += cases.join(' ');
    }
    return rooms.join(" | ");
}

/// From Monday 2026-06-01. Room One has no list on the Tuesday.
Study mondayTuesdayAndThursday()
{
    Study study = threeAndOne();
    study.date = "2026-06-01";
    study.otherDays.resize(2);
    study.otherDays[0].date = "2026-06-02";
    study.otherDays[0].setElectives({{"A", 1, "Skin", "", 500, 40}});
    study.otherDays[1].date = "2026-06-04";
    study.otherDays[1].setElectives({{"A", 0, "Eye", "", 490, 60, 30}});
    return study;
}

} // namespace

class PlanEditsTest : public QObject
{
    Q_OBJECT

private slots:
    void flagsASurgeonInTwoRoomsAtOnce()
    {
        Study study = threeAndOne();
        for (const int index : {1, 2, 3})
            study.electives[index].surgeon = "S1";
        const std::vector<BookingFaults> faults = bookingFaults(study);
        QVERIFY(faults[1].surgeonOverlap == 30 && faults[1].surgeonsOther == 3 && faults[1].any());
        QVERIFY(faults[3].surgeonOverlap == 30 && faults[3].surgeonsOther == 1);
        QVERIFY(!faults[0].any() && !faults[2].any());
        study.electives[3].mean = 70;
        QVERIFY(std::ranges::none_of(bookingFaults(study), &BookingFaults::any));
    }

    void holdsABookingAgainstItsWeekdaysHoursForLists()
    {
        Study study = threeAndOne();
        study.date = "2026-06-02";
        Room& room = study.rooms[0];
        room.closes = 660;
        room.periods = {{660, 720, 0b1}, {660, 900, kEveryWeekday, true}};
        QCOMPARE(bookingFaults(study)[2].afterClosing, 40.0);
        study.date = "2026-06-01";
        QVERIFY(!bookingFaults(study)[2].any());
        room.weekdays = 0b10;
        QCOMPARE(bookingFaults(study)[0].beforeOpening, 180.0);
        study.date = "2026-06-03";
        QVERIFY(bookingFaults(study)[0].hasNoHours && !bookingFaults(study)[3].any());

        // Without a date, a room's list is played only on the weekdays on which it has hours.
        study.date.clear();
        room.periods.clear();
        QVERIFY(!bookingFaults(study)[0].any());
        room.emergenciesOnly = true;
        QVERIFY(bookingFaults(study)[0].hasNoHours);
    }

    void editsAnotherDateAndKeepsTheRecordedDay()
    {
        Study study = mondayTuesdayAndThursday();
        study.recorded = RecordedDay{{{"A", 77}}};
        Study expected = study;
        editOnDate(study, "2026-06-02", [](Study& shown) { renameElective(shown, 0, "Z"); });
        expected.otherDays[0].setElectives({{"Z", 1, "Skin", "", 500, 40}});
        QVERIFY(study == expected);
    }

    void specialtiesSpanAllDates()
    {
        Study study = mondayTuesdayAndThursday();
        QCOMPARE(allSpecialties(study).back().name, "Skin");
        removeSpecialty(study, "Eye");
        QCOMPARE(allSpecialties(study).front().name, "Hip");
        QCOMPARE(study.otherDays[1].electives()[0].specialty, "");
    }

    void addsTheDatesWithoutAList()
    {
        Study study = mondayTuesdayAndThursday();
        QCOMPARE(datesWithoutList(study),
                 (std::vector<std::string>{"2026-06-03", "2026-06-05", "2026-06-06", "2026-06-07"}));
        QCOMPARE(addDatesWithoutList(study), std::vector{0});
        QCOMPARE(cycleLength(study), 7);
        QVERIFY(study.rooms[0].weekdays == 0b1001 && study.rooms[1].weekdays == kEveryWeekday);
        QVERIFY(electivesOn(study, 3).empty() && electivesOn(study, 4).size() == 1 && datesWithoutList(study).empty());
    }

    void movesACase_data()
    {
        QTest::addColumn<int>("elective");
        QTest::addColumn<int>("room");
        QTest::addColumn<int>("start");
        QTest::addColumn<QString>("plan");
        QTest::newRow("a nudge uses the gap") << 1 << 0 << 565 << "A480 B565 C610 | D480";
        QTest::newRow("a nudge pushes on") << 1 << 0 << 590 << "A480 B590 C630 | D480";
        QTest::newRow("a nudge stops at the one before") << 1 << 0 << 530 << "A480 B550 C610 | D480";
        QTest::newRow("to the front") << 2 << 0 << 485 << "C480 A580 B670 | D480";
        QTest::newRow("past the next") << 0 << 0 << 570 << "B480 A520 C610 | D480";
        QTest::newRow("into free time") << 0 << 0 << 800 << "B550 C610 A800 | D480";
        QTest::newRow("before another room's case") << 1 << 1 << 500 << "A480 C610 | B480 D520";
        QTest::newRow("after another room's case") << 1 << 1 << 560 << "A480 C610 | D480 B590";
    }

    void movesACase()
    {
        QFETCH(int, elective);
        QFETCH(int, room);
        QFETCH(int, start);
        Study study = threeAndOne();
        moveElective(study, elective, room, start);
        QTEST(planText(study), "plan");
    }

    void movingNeverMakesAnOverlap()
    {
        for (int seed = 0; seed < 2000; ++seed) {
            Study study = threeAndOne();
            for (int step = 0; step < 5; ++step) {
                const int pick = seed * (step + 3) + step;
                moveElective(study, pick % 4, pick / 4 % 2, 450 + 5 * (pick * 7 % 70));
            }
            for (const BookingFaults& faults : bookingFaults(study))
                QVERIFY2(faults.overlap == 0 && faults.beforeOpening == 0, qPrintable(planText(study)));
        }
    }

    void resizesAndAdds()
    {
        Study study = threeAndOne();
        resizeElective(study, 0, 120);
        QCOMPARE(study.electives[0].sd, 60.0);
        QCOMPARE(addElective(study, 1), 4);
        QCOMPARE(planText(study), "A480 B610 C650 | D480 P1590");
        swapWithNeighbour(study, 3, 1);
        swapWithNeighbour(study, 0, -1);
        QCOMPARE(planText(study), "A480 B610 C650 | P1480 D590");
    }

    void findsBookingFaults()
    {
        Study study = threeAndOne();
        study.electives[0].mean = 150;
        study.electives[2].mean = 120;
        study.electives[3].start = 470;
        const std::vector<BookingFaults> faults = bookingFaults(study);
        QVERIFY(!faults[0].any());
        QCOMPARE(faults[1].overlap, 90.0);
        QCOMPARE(faults[2].overlap, 30.0);
        QCOMPARE(faults[2].overlapped, 0);
        QCOMPARE(faults[2].afterClosing, 10.0);
        QCOMPARE(faults[3].beforeOpening, 10.0);
    }

    void recordedAndLiveDaysFollowTheEdits()
    {
        Study study = dataStudy("version-1.opday");
        renameElective(study, 0, "Q");
        renameUrgency(study, 1, "Soon");
        QCOMPARE(study.recorded->durations.at("Q"), 88.0);
        QCOMPARE(study.live->emergencies[1].urgency, "Soon");
        QCOMPARE(textOf(checkStudy(study)), QString());

        replaceUrgencies(study, {{"Only", 30}});
        removeElectives(study, {0});
        QCOMPARE(textOf(checkStudy(study)), QString());
        QCOMPARE(study.recorded->emergencies->at(0).target, 60.0);

        removeRoom(study, 0);
        VERIFY_CONTAINS(textOf(checkStudy(study)), "E7 was started in a room");
    }

    void classesFollowTheirRooms()
    {
        Study study = dataStudy("version-2.opday");
        study.recorded.reset();
        Study closed = study;
        setTakesEmergencies(closed, 1, false);
        QVERIFY(closed.emergencies.classes[1].rooms == std::vector{2});
        QCOMPARE(textOf(checkStudy(closed)), QString());

        removeRoom(study, 0);
        QVERIFY((study.emergencies.classes[1].rooms == std::vector{0, 1}));
        removeRoom(study, 0);
        QVERIFY(study.emergencies.classes[1].rooms == std::vector{0});
        QCOMPARE(textOf(checkStudy(study)), QString());

        study.rooms.push_back({"Night", 480, std::nullopt});
        closed = study;
        setTakesEmergencies(closed, 0, false);
        VERIFY_CONTAINS(textOf(checkStudy(closed)), "None of the rooms for “Fracture” takes emergencies");
        removeRoom(study, 0);
        VERIFY_CONTAINS(textOf(checkStudy(study)), "“Fracture” needs a room that the study would not have");
    }

    void aSpreadGoesWithItsTurnover()
    {
        Study study = dataStudy("version-2.opday");
        study.turnover = 0;
        dropIdleSpreads(study);
        QCOMPARE(study.turnoverSd, 6.0);
        removeRoom(study, 0);
        QCOMPARE(study.turnoverSd, 0.0);
        QCOMPARE(textOf(checkStudy(study)), QString());
    }

    void emergenciesStayInAClassWhoseTargetChanges()
    {
        Study study = dataStudy("version-1.opday");
        study.recorded->emergencies->push_back({"E2", 600, 45, {}, "Within 1 h"});
        retargetUrgency(study, 1, 0);
        QCOMPARE(study.recorded->emergencies->at(0).target, 0.0);
        QCOMPARE(study.recorded->emergencies->at(1).target, 45.0);
        retargetUrgency(study, 0, 10);
        QCOMPARE(study.live->emergencies[0].target, 10.0);
        QCOMPARE(study.live->emergencies[1].target, 0.0);
        retargetUrgency(study, 1, 20);
        study.live->emergencies[1].urgency.clear();
        retargetUrgency(study, 0, 20);
        QCOMPARE(study.live->emergencies[1].urgency, "Within 1 h");
    }

    void replacingClassesKeepsTheArrivals()
    {
        Study study = dataStudy("version-2.opday");
        replaceUrgencies(study, {{"Only", 30}});
        QCOMPARE(textOf(checkStudy(study)), QString());
        COMPARE_NEAR(hourlyRate(study.emergencies, 600), 0.25 * 3 / 4 + 0.05, 1e-12);
        COMPARE_NEAR(study.emergencies.perDay(), 6 * 3 / 4.0 + 1.2, 1e-12);
    }

    void casesWithTheUsualDurationFollowTheirSpecialty()
    {
        Study study = threeAndOne();
        QVERIFY((allSpecialties(study) == std::vector<Specialty>{{"Eye", 45, 18}, {"Hip", 90, 0}}));
        changeSpecialty(study, {"Eye", 60, 30}, {"Eyes", 70, 35});
        QVERIFY((study.electives[0] == Elective{"A", 0, "Eyes", "", 480, 70, 35}));
        QVERIFY((study.electives[1] == Elective{"B", 0, "Eyes", "", 550, 30, 6}));
    }

    void settingOneHourLeavesTheOthers()
    {
        for (int seed = 0; seed < 100; ++seed) {
            const EmergencyDemand before = randomStudy(seed).emergencies;
            EmergencyDemand after = before;
            setHourlyRate(after, 600, 2.5);
            for (int from = 0; from < 1500; from += 60)
                COMPARE_NEAR(hourlyRate(after, from), from == 600 ? 2.5 : hourlyRate(before, from), 1e-12);
        }
    }
};

OPDAY_TEST(PlanEditsTest, QCoreApplication)
#include "PlanEditsTest.moc"
