#include "engine/analysis/CarryOver.h"
#include "engine/analysis/DayRun.h"
#include "engine/analysis/compare/Comparison.h"
#include "engine/analysis/compare/Saving.h"
#include "engine/model/Calendar.h"
#include "engine/model/PlanEdits.h"
#include "engine/policies/CannotPlay.h"
#include "tests/support/Studies.h"
#include "tests/support/Support.h"

using namespace opday;
using namespace opday::test;

class CarryOverTest : public QObject
{
    Q_OBJECT

    /// One room around the clock, and two classes in strict priority with 40 % and 60 % of the arrivals.
    static Study oneRoom(double load)
    {
        Study study;
        study.carryOver = true;
        study.rooms = {{"OR", 0, std::nullopt}};
        study.emergencies = {.mean = 120, .sd = 60, .arrivals = {{0, 1440, load / 2}}};
        study.emergencies.classes = {{"First", 0, 2, true}, {"Second", 0, 3}};
        return study;
    }

    /// Cobham (1954): the work under way, over the capacity that those ahead and those alike leave.
    static std::array<double, 2> cobhamWaits(double load)
    {
        const double underWay = load / 120 * (120 * 120 + 60 * 60) / 2;
        return {underWay / (1 - 0.4 * load), underWay / ((1 - 0.4 * load) * (1 - load))};
    }

    /// Three of the paper's rooms, where a third of the emergencies can wait a day and do not start at night.
    static Study withDeferrable()
    {
        Study study = septStudy(1);
        while (study.rooms.size() > 3)
            removeRoom(study, 0);
        study.emergencies.setPerDay(3);
        study.carryOver = true;
        study.emergencies.classes.back().target = 1440;
        study.emergencies.classes.back().hours = ClockHours{480, 1320};
        return study;
    }

private slots:
    void oneRoomFollowsCobham()
    {
        const Tally tally = compare(oneRoom(0.8), {{PolicyKind::Asap1}, 40'000}).tallies[0];
        for (const int urgency : {0, 1}) {
            const Ratio& wait = tally.classes[urgency].wait;
            COMPARE_NEAR(wait.value(), cobhamWaits(0.8)[urgency], 1.5 * wait.ci95());
            QVERIFY(wait.ci95() < 0.05 * wait.value());
        }
        COMPARE_NEAR(tally.allRooms.utilisation.mean(), 0.8, 0.005);
    }

    /// The figures are a separate implementation's, over 200,000 days.
    void fourRoomsGiveTheKnownWaits()
    {
        const Tally tally =
            compare(dataStudy("studies/four-emergency-rooms.opday"), {{PolicyKind::Asap1}, 30'000}).tallies[0];
        constexpr std::array expected{12.4, 16.6, 26.0, 40.6};
        for (std::size_t urgency = 0; urgency < expected.size(); ++urgency)
            COMPARE_NEAR(tally.classes[urgency].wait.value(), expected[urgency], 0.06 * expected[urgency]);
    }

    void intervalsCoverThoughDaysDependOnEachOther()
    {
        constexpr int runs = 120;
        const double truth = 0.4 * cobhamWaits(0.8)[0] + 0.6 * cobhamWaits(0.8)[1];
        int covered = 0;
        int coveredIfIndependent = 0;
        for (std::uint64_t seed = 1; seed <= runs; ++seed) {
            const Tally tally = compare(oneRoom(0.8), {{PolicyKind::Asap1}, 1000, seed, 1}).tallies[0];
            Ratio naive;
            for (const DayResult& day : tally.days)
                naive.add(day.waited, day.emergencies);
            const double error = std::abs(tally.emergencies.wait.value() - truth);
            covered += error <= tally.emergencies.wait.ci95() ? 1 : 0;
            coveredIfIndependent += error <= naive.ci95() ? 1 : 0;
        }
        qInfo("Covered in %d of %d runs, and in %d if days are taken as independent", covered, runs,
              coveredIfIndependent);
        QVERIFY(covered >= 0.9 * runs && covered < runs);
        QVERIFY(coveredIfIndependent < 0.85 * runs);
    }

    void eachDayBeginsWithWhatTheLastLeft()
    {
        Study study = oneRoom(0.85);
        study.turnover = 10;
        study.turnoverSd = 5;
        std::vector<std::vector<double>> costs;
        for (const int threads : {1, 2, 5}) {
            std::optional<Handover> left;
            int balance = 0;
            const auto follow = [&](const PlayedDay& played) {
                const Day& day = played.dayOf(0);
                const Schedule& schedule = played.outcomes[0].schedule;
                if (!left)
                    balance = static_cast<int>(std::ranges::count(day.inherited, -1, &Inherited::room));
                QVERIFY(!left || day == dayAfter(*left, played.day));
                left = handoverOf(study, played.plan->theatre, day, schedule);
                balance += static_cast<int>(played.day.emergencies.size());
                for (int number = 0; number < day.caseCount(); ++number)
                    balance -= startsToday(day, schedule, number) ? 1 : 0;
                QCOMPARE(std::ranges::count(schedule, -1, &Placement::room), balance);
                costs.back().push_back(played.outcomes[0].total());
            };
            costs.emplace_back();
            playDays(study, {{PolicyKind::Asap1}, 300, 1, threads}, follow);
        }
        QVERIFY(costs[0].size() == 300 && costs[0] == costs[1] && costs[0] == costs[2]);
    }

    void aSingleDayIsTheComparisonsDay()
    {
        const Study study = withDeferrable();
        const Comparison comparison = compare(study, {{PolicyKind::Mtc, PolicyKind::Safe}, 31});
        std::size_t inherited = 0;
        for (const Tally& tally : comparison.tallies) {
            for (const int number : {1, 31}) {
                const DayRun run = playRun(std::make_shared<DaySetup>(study, DayId{1, number}, false), tally.policy);
                QCOMPARE(run.outcome->total(), tally.days[number - 1].total);
                inherited += run.setup->day.inherited.size();
            }
        }
        QVERIFY(inherited > 0);
    }

    void aClassWaitsForItsHours()
    {
        Study study = oneRoom(0);
        study.emergencies.classes[1].hours = ClockHours{480, 1320};
        study.recorded.emplace().emergencies = {{"Early", 300, 0, 30, "Second"},
                                                {"Urgent", 310, 0, 30, "First"},
                                                {"Last", 1320, 0, 30, "Second"},
                                                {"Late", 1380, 0, 30, "Second"}};
        for (const PolicyKind policy : kOfferedDecidingPolicies) {
            const DayRun run = playRun(std::make_shared<DaySetup>(study, DayId(), true), policy);
            QVERIFY(
                (run.outcome->schedule == Schedule{{0, 480, 510}, {0, 310, 340}, {0, 1320, 1350}, {0, 1920, 1950}}));
        }
    }

    void aDayPaysForItsOwnMinutes()
    {
        Study study = oneRoom(0);
        study.costs = {1, 1, 1};
        study.rooms = {{"OR", 480, 1380}};
        const Theatre theatre(study);
        const Day first = dayAfter({}, {{100, 30}, {{1370, 1370, 1}, {1400, 1410, 1}}, {"E1", "E2"}});
        const Outcome evening = Player(theatre, PolicyKind::Asap1).play(first, {});
        QVERIFY((evening.cost.minutes == Split{0, 30, 60}));

        const Day second = dayAfter(handoverOf(study, theatre, first, evening.schedule), {});
        QVERIFY((second.emergencyIds == std::vector<std::string>{"E1 (-1)", "E2 (-1)"}));
        const Outcome morning = Player(theatre, PolicyKind::Asap1).play(second, {});
        QVERIFY((morning.schedule == Schedule{{0, -70, 30}, {0, 480, 510}}));
        QVERIFY((morning.cost.minutes == Split{0, 480, 30}));
    }

    void anElectiveIsNotLostAtMidnight()
    {
        Study study = oneRoom(0);
        study.costs = {2, 1, 1};
        study.rooms = {{"OR", 480, 960}};
        study.electives = {{.id = "P", .start = 480, .mean = 1000, .target = 0},
                           {.id = "Q", .start = 900, .target = 0}};
        study.date = "2026-03-02";
        study.otherDays.emplace_back().date = "2026-03-03";
        Tally tally = compare(study, {{PolicyKind::Asap1}, 2}).tallies[0];
        // P ends at 00:40, and Q an hour later.
        QVERIFY((tally.days[0].cost.weighted == Split{2 * 540, 0, 480} &&
                 tally.days[1].cost.weighted == Split{2 * 40, 0, 100}));
        QCOMPARE(tally.allRooms.planned.done.mean(), 1.0);
        QCOMPARE(tally.electives.wait.value(), 580 / 2.0);
        QVERIFY(std::isnan(tally.emergencies.wait.value()));

        // The team stays through a turnover.
        study.turnover = 20;
        QCOMPARE(compare(study, {{PolicyKind::Asap1}, 2}).tallies[0].days[1].cost.minutes.overtime, 120.0);

        study.cancellations = Cancellations{520, 150};
        tally = compare(study, {{PolicyKind::Asap1}, 2}).tallies[0];
        QVERIFY(tally.days[0].total == 480 + 150 && tally.days[1].total == 40);
        QCOMPARE(tally.allRooms.planned.cancelled.mean(), 0.5);
    }

    void lookingAheadKnowsWhatTomorrowWouldPay()
    {
        // To start now is 60 minutes of overtime. Tomorrow the room is empty, or it has a list without slack.
        Study study = oneRoom(0);
        study.costs = {1, 1, 1};
        study.rooms = {{"OR", 480, 960}};
        study.emergencies.sd = 0;
        study.emergencies.classes[1].target = 1020;
        study.recorded.emplace().emergencies = {{"E", 900, 1020}};
        study.date = "2026-03-02";
        study.otherDays.emplace_back().date = "2026-03-03";
        const auto startUnder = [&](PolicyKind policy) {
            return playRun(std::make_shared<DaySetup>(study, DayId(), true), policy).outcome->schedule[0].start;
        };
        QCOMPARE(startUnder(PolicyKind::So), 1920.0);
        study.otherDays[0].setElectives({{.id = "P", .start = 480, .mean = 480, .target = 0}});
        for (const PolicyKind policy : {PolicyKind::Mtc, PolicyKind::So, PolicyKind::Safe})
            QCOMPARE(startUnder(policy), 900.0);
    }

    void safeSavesOverWeeksAndKeepsTheTargets()
    {
        const Comparison weeks = compare(withDeferrable(), {{PolicyKind::Asap1, PolicyKind::Safe}, 300});
        const Saving saving = savingOf(weeks.tallies[0].days, weeks.tallies[1].days);
        QVERIFY(saving.perDay.mean() > 0 && saving.isBeyondNoise());
        QVERIFY(weeks.tallies[1].emergencies.inTarget.value() > weeks.tallies[0].emergencies.inTarget.value() - 0.015);
    }

    void aTheatreThatCannotKeepUpGivesNoMean()
    {
        for (const double load : {1.03, 20.0}) {
            int days = 0;
            QVERIFY_THROWS_EXCEPTION(
                CannotPlay, compare(oneRoom(load), {{PolicyKind::Safe}, 10}, [&](const Comparison&) { ++days; }));
            QCOMPARE(days, 0);
        }
        QCOMPARE(compare(oneRoom(0.93), {{PolicyKind::Asap1}, 1000}).days(), 1000);
    }

    void goesThroughItsDatesInTurn()
    {
        Study study = oneRoom(0);
        study.carryOver = false;
        study.date = "2024-02-29";
        study.electives = {{.id = "P"}};
        study.otherDays.resize(2);
        study.otherDays[0].date = "2024-02-26";
        study.otherDays[1].date = "2024-03-03";
        study.otherDays[1].setElectives({{.id = "P"}, {.id = "Q"}});
        std::vector<std::pair<int, int>> days;
        const Comparison comparison = compare(study, {{PolicyKind::Asap1}, 4});
        for (const DayResult& day : comparison.tallies[0].days)
            days.emplace_back(day.weekday, day.electivesDone);
        QVERIFY((days == std::vector<std::pair<int, int>>{{0, 0}, {3, 1}, {6, 2}, {0, 0}}));

        Study other = study;
        showDate(other, "2024-03-03");
        QVERIFY(datesOf(other) == datesOf(study) && other.electives.size() == 2 && ownDayNumber(other) == 3);
        showDate(other, "2024-02-29");
        QVERIFY(other == study);
    }

    void aPlanWithoutDatesRunsOnTheWeekdaysOfItsRooms()
    {
        Study study = oneRoom(0);
        study.rooms.push_back({.id = "Weekdays", .weekdays = 0b11111});
        study.electives = {{.id = "P", .room = 1}};
        COMPARE_NEAR(compare(study, {{PolicyKind::Asap1}, 14}).tallies[0].allRooms.planned.done.mean(), 5 / 7.0, 1e-9);
    }
};

OPDAY_TEST(CarryOverTest, QCoreApplication)
#include "CarryOverTest.moc"
