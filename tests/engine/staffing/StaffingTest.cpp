#include "engine/analysis/staffing/Staffing.h"

#include "engine/io/study/StudyCheck.h"
#include "engine/model/Calendar.h"
#include "engine/model/Cancel.h"
#include "tests/support/Support.h"

using namespace opday;

class StaffingTest : public QObject
{
    Q_OBJECT

    using Lists = Arrangement::Lists;

    static Study threeRooms()
    {
        Study study;
        study.rooms = {{.id = "A"}, {.id = "B"}, {.id = "C", .closes = std::nullopt}};
        study.electives = {{.id = "a", .room = 0, .mean = 400, .sd = 40},
                           {.id = "b", .room = 1, .mean = 300, .sd = 40},
                           {.id = "c1", .room = 2, .mean = 100},
                           {.id = "c2", .room = 2, .start = 600, .mean = 100}};
        study.emergencies = {.arrivals = {{480, 1920, 0.2}}, .classes = {{.name = "Soon", .target = 30}}};
        return study;
    }

    static Study arrangedOrEmpty(const Study& study, const Arrangement& arrangement)
    {
        return arranged(study, arrangement, "New").value_or(Study());
    }

    static StaffingRequest quickly(double share) { return {.share = share, .policy = PolicyKind::Asap1, .days = 150}; }

private slots:
    void clearsARoomAndDropsNobody()
    {
        const Study today = threeRooms();
        QVERIFY(arrangedOrEmpty(today, {}) == today);
        const Study study = arrangedOrEmpty(today, {.clearedRooms = 1, .lists = Lists::Closed});
        QCOMPARE(study.electives.size(), 4);
        QCOMPARE(std::pair(study.electives[2].room, study.electives[2].start), std::pair(1, 780.0));
        QCOMPARE(std::pair(study.electives[3].room, study.electives[3].start), std::pair(0, 880.0));
        QCOMPARE(staffedHoursOf(study).all, 40.0);
        QCOMPARE(rebookedBetween(today, study).perDay, 2.0);
        QCOMPARE(rebookedBetween(today, study).minutesLater, 290.0);
        QCOMPARE(sharingOf(today), Sharing::Shared);
        QCOMPARE(sharingOf(study), Sharing::Dedicated);
        QCOMPARE(sharingOf(arrangedOrEmpty(today, {.clearedRooms = 1})), Sharing::Mixed);
        // One list would run past 22:00.
        QVERIFY(!arranged(today, {.clearedRooms = 2}, "New"));

        Study pinned = today;
        pinned.electives[2].pinned = true;
        QCOMPARE(arrangedOrEmpty(pinned, {.clearedRooms = 1}).electives.at(2).room, 2);
    }

    void staffsEveningsAndNights()
    {
        const Study today = threeRooms();
        const Study evening = arrangedOrEmpty(today, {.eveningRooms = 1, .eveningUntil = 1200});
        QVERIFY(evening.rooms.at(1).periods == (std::vector<StaffedPeriod>{{960, 1200, kEveryWeekday, true}}));
        QVERIFY(arrangedOrEmpty(evening, {.dropsEmergencyHours = true}) == today);
        QCOMPARE(staffedHoursOf(arrangedOrEmpty(today, {.nightRooms = 1})).all, 56.0);
        QVERIFY(!arranged(today, {.nightRooms = -1}, "New"));

        // The night duty goes with the emergencies, and comes back when their room closes.
        const Study dedicated = arrangedOrEmpty(today, {.addedRooms = 1, .lists = Lists::Closed});
        QVERIFY(dedicated.rooms.at(2).closes == 960 && !dedicated.rooms.at(3).closes);
        QVERIFY(arrangedOrEmpty(dedicated, {.addedRooms = -1, .lists = Lists::Opened}) == today);
    }

    void everyArrangementIsValidAndKeepsEachDaysElectives()
    {
        Study weekly = threeRooms();
        weekly.rooms[0].weekdays = 0b0000011;
        weekly.rooms[1].weekdays = weekly.rooms[2].weekdays = 0b0011111;
        weekly.carryOver = true;
        Study dated = threeRooms();
        dated.date = "2026-03-02";
        dated.otherDays.emplace_back().date = "2026-03-03";
        dated.otherDays[0].setElectives({{.id = "x", .room = 2}, {.id = "y", .room = 0, .mean = 200}});
        dated.emergencies.classes.push_back({.name = "Heart", .rooms = {0, 2}});
        for (const Study& today : {weekly, dated, test::dataStudy("version-2.opday")}) {
            int cleared = 0;
            for (int code = 0; code < 3 * 2 * 3 * 3 * 2; ++code) {
                const Arrangement arrangement{code % 3 - 1,      code / 3 % 2, static_cast<Lists>(code / 6 % 3),
                                              code / 18 % 3 - 1, code / 54,    1320};
                const std::optional<Study> study = arranged(today, arrangement, "New");
                if (!study)
                    continue;
                cleared += arrangement.clearedRooms;
                QCOMPARE(test::textOf(checkStudy(*study)), QString());
                for (int number = 1; number <= 7; ++number)
                    QCOMPARE(electivesOn(*study, number).size(), electivesOn(today, number).size());
            }
            QVERIFY(cleared > 0 || today.rooms[0].id != "A");
        }
    }

    void findsWhatTryingEverythingFinds()
    {
        const Study today = threeRooms();
        const StaffingRequest request = quickly(0.9);
        const Staffing staffing = findStaffing(today, request);
        QVERIFY(staffing.surelyReaches(staffing.best()) && !staffing.reaches(staffing.today()));

        double cheapest = kNever;
        for (int code = 0; code < 3 * 2 * 2 * 2 * 9; ++code) {
            const int evening = code / 24;
            const Arrangement arrangement{code % 3,      code / 3 % 2,      static_cast<Lists>(code / 6 % 2),
                                          code / 12 % 2, (evening + 3) / 4, 1080 + evening % 4 * 120};
            if (const std::optional<Study> study = arranged(today, arrangement, "New")) {
                const auto played = std::make_shared<Comparison>(compare(*study, {{request.policy}, request.days}));
                const StaffingOption option{scoreOf(arrangement, *played, staffing.terms), played};
                cheapest = staffing.surelyReaches(option) ? std::min(cheapest, option.score.outlay) : cheapest;
            }
        }
        QVERIFY2(staffing.best().score.outlay <= 1.04 * cheapest,
                 qPrintable(QString("%1, not %2").arg(staffing.best().score.outlay).arg(cheapest)));
        for (const Sharing kind : {Sharing::Dedicated, Sharing::Mixed}) {
            QVERIFY(std::ranges::any_of(staffing.options, [kind](const StaffingOption& option) {
                return option.hasTodaysHours && option.score.sharing == kind;
            }));
        }
    }

    void checksUnderSafeOnAnyNumberOfThreads()
    {
        const Staffing one = findStaffing(threeRooms(), {.share = 0.8, .days = 30, .threads = 1});
        const Staffing three = findStaffing(threeRooms(), {.share = 0.8, .days = 30, .threads = 3});
        QVERIFY(one.best().study() == three.best().study());
        QCOMPARE(one.tried, three.tried);
        QCOMPARE(one.best().score.inTarget,
                 compare(one.best().study(), {{PolicyKind::Safe}, 30}).tallies[0].emergencies.inTarget.value());
    }

    void followsThePrices()
    {
        Study study = threeRooms();
        study.money = Money{"EUR", 100, 1};
        const auto yearOfTheAnswer = [&] {
            const Staffing staffing = findStaffing(study, quickly(0.75));
            return yearlyOf(staffing.best().study(), staffing.best().tally(), staffing.terms);
        };
        const Yearly cheap = yearOfTheAnswer();
        study.money->overtimeHour = 10'000;
        const Yearly dear = yearOfTheAnswer();
        QVERIFY(dear.overtimeHours < cheap.overtimeHours / 4);
        QVERIFY(dear.staffedHours > cheap.staffedHours);
    }

    void neverSavesByCancelling()
    {
        Study study = threeRooms();
        study.cancellations = Cancellations{.overrun = 10};
        const Staffing staffing = findStaffing(study, quickly(0.75));
        QVERIFY(std::ranges::any_of(staffing.options, &StaffingOption::cancelsMore));
        QVERIFY(staffing.isReached());
        QVERIFY(staffing.best().score.cancelled <= staffing.today().score.cancelled + 0.005);
    }

    void givesTheNearestIfOutOfReach()
    {
        // Those that come at night may not start until the morning.
        Study study = threeRooms();
        study.carryOver = true;
        study.emergencies.classes[0].hours = ClockHours{480, 1200};
        study.emergencies.arrivals[0].perHour = 0.05;
        StaffingRequest request = quickly(0.9);
        request.mayRebook = false;
        const Staffing staffing = findStaffing(study, request);
        QVERIFY(!staffing.isReached());
        QVERIFY(staffing.best().score.inTarget > staffing.today().score.inTarget);
        for (const StaffingOption& option : staffing.options)
            QVERIFY(option.score.inTarget <= staffing.best().score.inTarget + 0.002);
    }

    void rescuesATheatreThatCannotKeepUp()
    {
        Study study;
        study.carryOver = true;
        study.rooms = {{.id = "A"}};
        study.emergencies = {.mean = 400, .arrivals = {{0, 1440, 0.1}}, .classes = {{.name = "Day", .target = 720}}};
        const Staffing staffing = findStaffing(study, quickly(0.8));
        QVERIFY(!staffing.today().score.keepsUp);
        QVERIFY(staffing.overloaded > 0);
        QVERIFY(staffing.isReached());
    }

    void savesWhereThereIsTooMuch()
    {
        const Study lavish = arrangedOrEmpty(threeRooms(), {.addedRooms = 2, .nightRooms = 2});
        const Staffing staffing = findStaffing(lavish, quickly(0.75));
        QVERIFY(staffing.isReached());
        QVERIFY(staffedHoursOf(staffing.best().study()).all <= staffedHoursOf(lavish).all - 32);
    }

    void canBeCancelled()
    {
        std::stop_source source;
        const auto stop = [&](double) { source.request_stop(); };
        QVERIFY_THROWS_EXCEPTION(Cancelled, findStaffing(threeRooms(), quickly(0.9), stop, source.get_token()));
    }
};

OPDAY_TEST(StaffingTest, QCoreApplication)
#include "StaffingTest.moc"
