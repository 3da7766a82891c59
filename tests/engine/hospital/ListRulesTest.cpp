#include "engine/analysis/Snapshot.h"
#include "engine/analysis/compare/Comparison.h"
#include "engine/analysis/compare/Saving.h"
#include "engine/policies/CannotPlay.h"
#include "tests/support/Studies.h"
#include "tests/support/Support.h"

using namespace opday;
using namespace opday::test;

/// Surgeons, cancellations, moves and staffed periods, on days that are worked by hand.
class ListRulesTest : public QObject
{
    Q_OBJECT

    /// Rooms 0 and 1 close at 12:00, and room 2 is on night duty from then. Nothing is random.
    static Study theatreWith(std::vector<Elective> electives, std::vector<RecordedEmergency> emergencies = {})
    {
        Study study;
        study.costs = {1, 1, 1};
        study.rooms = {{"A", 480, 720}, {"B", 480, 720}, {"Night", 720, std::nullopt}};
        study.electives = std::move(electives);
        study.emergencies = {.mean = 60, .sd = 0, .classes = {{"Now", 0}, {"Soon", 240}}};
        study.recorded.emplace().emergencies = std::move(emergencies);
        return study;
    }

    static Elective booked(const char* id, int room, double start, double mean, const char* surgeon = "")
    {
        return {.id = id, .room = room, .start = start, .mean = mean, .target = 0, .surgeon = surgeon};
    }

    static DayRun runOf(const Study& study, PolicyKind policy = PolicyKind::Asap1)
    {
        return playRun(std::make_shared<DaySetup>(study, DayId(), true), policy);
    }

    static Schedule scheduleFor(const Study& study, PolicyKind policy = PolicyKind::Asap1)
    {
        return runOf(study, policy).outcome->schedule;
    }

    /// An emergency takes A from 08:00 to 10:00, where P is planned for 08:30 and Q for 09:30. B is free after 08:20.
    static Study bumpedList(Moves::By by)
    {
        Study study =
            theatreWith({booked("P", 0, 510, 60), booked("Q", 0, 570, 60), booked("R", 1, 480, 20)}, {{"E", 480, 0}});
        study.rooms[1].takesEmergencies = false;
        study.emergencies.mean = 120;
        study.moves = Moves{by, 10};
        return study;
    }

private slots:
    void aRoomWaitsForItsSurgeonButNotForTheTurnover()
    {
        Study study = theatreWith({booked("P", 0, 490, 30, "S"), booked("Q", 1, 480, 60, "S")});
        study.turnover = 15;
        const DayRun run = runOf(study);
        QVERIFY((run.outcome->schedule == Schedule{{0, 540, 570}, {1, 480, 540}}));
        const Snapshot waiting = snapshotAt(run, 500);
        QCOMPARE(waiting.surgeonWaits.size(), 1U);
        const auto [caseNumber, room, from, to, surgeonIn] = waiting.surgeonWaits.front();
        QVERIFY(caseNumber == 0 && room == 0 && from == 490 && to == 500 && surgeonIn == 1);
        QCOMPARE(waiting.cases[0].start, 540.0);
        QCOMPARE(snapshotAt(run, kNever).surgeonWaits.front().to, 540.0);

        study.recorded->emergencies = {{"E", 500, 0}};
        QVERIFY((scheduleFor(study) == Schedule{{0, 575, 605}, {1, 480, 540}, {0, 500, 560}}));
    }

    void aSurgeonWhoKeepsToOneRoomChangesNothing()
    {
        Study study = septStudy(1);
        const double before = compare(study, {{PolicyKind::So}, 5}).tallies[0].cost.mean();
        for (Elective& elective : study.electives)
            elective.surgeon = study.rooms[elective.room].id;
        QCOMPARE(compare(study, {{PolicyKind::So}, 5}).tallies[0].cost.mean(), before);
        QVERIFY(hasBound(study));
        study.electives.front().surgeon = study.electives.back().surgeon;
        QVERIFY(!hasBound(study));
        QVERIFY_THROWS_EXCEPTION(CannotPlay, compare(study, {{PolicyKind::Bound}, 1}));
    }

    void cancelsOnlyBeyondTheOverrun()
    {
        Study study = theatreWith(
            {booked("P", 0, 690, 60), booked("Q", 1, 690, 61), booked("R", 1, 700, 10), booked("N", 2, 720, 31)});
        study.cancellations = Cancellations{30, 150};
        const Outcome outcome = *runOf(study).outcome;
        QVERIFY((outcome.schedule == Schedule{{0, 690, 750}, {-1, 690, 690}, {1, 700, 710}, {-1, 720, 720}}));
        QCOMPARE(outcome.total(), 30 + 2 * 150.0);
    }

    void nobodyIsLeftWaitingBehindACancelledCase()
    {
        Study study = theatreWith({booked("P", 0, 660, 60)}, {{"E", 650, 240}});
        study.rooms[0].closes = 730;
        study.rooms[1].takesEmergencies = false;
        study.rooms[2].opens = 1400;
        study.rooms[0].overtimeWeight = 0;
        QCOMPARE(scheduleFor(study, PolicyKind::Mtc)[1].start, 720.0);

        // Its list's hours end early, so P is cancelled, and the room is E's at that instant.
        study.rooms[0].closes = 700;
        study.rooms[0].periods = {{700, 730, kEveryWeekday, true}};
        study.cancellations = Cancellations{0, 150};
        QVERIFY((scheduleFor(study, PolicyKind::Mtc) == Schedule{{-1, 660, 660}, {0, 660, 720}}));
    }

    void lookingAheadSparesAnElectiveThatTheFirstFreeRoomCancels()
    {
        // A finishes first. But its list ends early, so the emergency gets P cancelled there.
        Study study = theatreWith({booked("P", 0, 610, 60), booked("Q", 1, 600, 90)}, {{"E", 600, 0}});
        study.rooms[0].closes = 680;
        study.cancellations = Cancellations{30, 500};
        QCOMPARE(runOf(study).outcome->cost.changes.cancelled, 1);
        for (const PolicyKind policy : {PolicyKind::So, PolicyKind::Safe})
            QVERIFY((scheduleFor(study, policy) == Schedule{{0, 610, 670}, {1, 660, 750}, {1, 600, 660}}));
    }

    void aSurgeonMovesWithTheCase()
    {
        Study study = bumpedList(Moves::By::OwnSurgeon);
        const DayRun run = runOf(study);
        QVERIFY((run.outcome->schedule == Schedule{{1, 510, 570}, {1, 570, 630}, {1, 480, 500}, {0, 480, 600}}));
        QCOMPARE(run.outcome->total(), 20.0);
        QCOMPARE(snapshotAt(run, 510).cases[0].movedFrom, 0);
        QCOMPARE(snapshotAt(run, 509).cases[0].movedFrom, -1);

        // The list's surgeon is still in B when A comes free.
        study.recorded->durations["P"] = 100;
        QVERIFY((scheduleFor(study)[1] == Placement{0, 610, 670}));
    }

    void anotherTeamNeedsTheSpecialty()
    {
        Study study = bumpedList(Moves::By::Specialty);
        study.recorded->durations["P"] = 100;
        QVERIFY((scheduleFor(study) == Schedule{{1, 510, 610}, {0, 600, 660}, {1, 480, 500}, {0, 480, 600}}));
        study.electives[2].specialty = "Eyes";
        QCOMPARE(runOf(study).outcome->cost.changes.moved, 0);
    }

    void aMoveMustPayAndBeAllowed()
    {
        const auto firstMoves = [](const auto& edit) {
            Study study = bumpedList(Moves::By::OwnSurgeon);
            edit(study);
            return scheduleFor(study)[0].room == 1;
        };
        // P would be 90 minutes late, and Q 90 in place of 30.
        QVERIFY(firstMoves([](Study& study) { study.moves->cost = 149; }));
        QVERIFY(!firstMoves([](Study& study) { study.moves->cost = 150; }));
        QVERIFY(!firstMoves([](Study& study) { study.electives[0].pinned = true; }));
        QVERIFY(!firstMoves([](Study& study) { study.rooms[1].emergenciesOnly = true; }));
        QVERIFY(!firstMoves([](Study& study) { study.rooms[1].closes = 505; }));
    }

    /// A separate implementation saves 4.2 % and 32 %.
    void movesSaveWhatTheyShould()
    {
        Study study = dataStudy("studies/sept-u.opday");
        const ManyDays days{{PolicyKind::Asap1}, 2000};
        const Comparison without = compare(study, days);
        for (const auto& [by, expected] : {std::pair(Moves::By::OwnSurgeon, 0.042), {Moves::By::Specialty, 0.32}}) {
            study.moves = Moves{by, 10};
            const Ratio saved = savingOf(without.tallies[0].days, compare(study, days).tallies[0].days).share;
            COMPARE_NEAR(saved.value(), expected, 0.015);
        }
    }

    void aBreakStopsStartsAndIsOvertimeOnlyWhileSomeoneWorks()
    {
        Study study = theatreWith({booked("P", 0, 480, 140), booked("Q", 0, 600, 30)}, {{"E", 630, 0}});
        study.rooms[0].closes = 600;
        study.rooms[0].periods = {{660, 690, kEveryWeekday, true}, {750, 800}};
        study.rooms[1].takesEmergencies = false;
        const Outcome outcome = *runOf(study).outcome;
        QVERIFY((outcome.schedule == Schedule{{0, 480, 620}, {0, 750, 780}, {0, 660, 720}}));
        QVERIFY((outcome.cost.minutes == Split{150, 30, 20 + 30}));
    }

    void countsWhatBoardsCount()
    {
        Study study = theatreWith({booked("P", 0, 480, 260), booked("Q", 1, 480, 60, "S"), booked("R", 1, 700, 90),
                                   booked("N", 2, 1320, 10)});
        study.electives[0].surgeon = "S";
        study.electives[2].specialty = "Eyes";
        study.rooms[2].periods = {{1300, 1400}};
        study.cancellations = Cancellations{90, 1};
        const Tally tally = compare(study, {{PolicyKind::Asap1}, 2}).tallies[0];
        // Q waits for the surgeon until 12:20, which leaves no time for R. N is long after the usual closing.
        QCOMPARE(tally.allRooms.planned.done.mean(), 2.0);
        QCOMPARE(tally.rooms[1].planned.cancelled.mean(), 1.0);
        QCOMPARE(tally.specialties.at("Eyes").cancelled.mean(), 1.0);
        QCOMPARE(tally.rooms[0].lateStarts.value(), 0.0);
        QCOMPARE(tally.rooms[1].lateStarts.value(), 1.0);
        QCOMPARE(tally.rooms[0].lateFinishes.value(), 1.0);
        QCOMPARE(tally.allRooms.earlyFinishes.value(), 1 / 3.0);
        QCOMPARE(tally.allRooms.nightCases.mean(), 0.0);
        study.cancellations.reset();
        QCOMPARE(compare(study, {{PolicyKind::Asap1}, 2}).tallies[0].allRooms.nightCases.mean(), 1.0);
    }
};

OPDAY_TEST(ListRulesTest, QCoreApplication)
#include "ListRulesTest.moc"
