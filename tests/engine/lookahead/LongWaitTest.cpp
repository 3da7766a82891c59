#include "engine/policies/lookahead/LongWait.h"
#include "engine/analysis/DayRun.h"
#include "engine/io/words/Reasons.h"
#include "engine/policies/Player.h"
#include "engine/policies/lookahead/FuturePlayer.h"
#include "tests/support/RandomStudy.h"
#include "tests/support/Studies.h"
#include "tests/support/Support.h"

using namespace opday;
using namespace opday::test;

namespace
{

DayRun explainedRun(const Study& study, PolicyKind policy, int number = 1)
{
    return playRun(std::make_shared<DaySetup>(study, DayId{1, number}, true), policy);
}

/// At 08:30 an emergency would hold up B in the day room. The night room is free from 08:50.
Study slotInSight(double target, bool cancels)
{
    Study study;
    study.rooms = {{"Day", 480, 600}, {"Night", 480, std::nullopt}};
    study.electives = {
        {"A", 0, "", "", 480, 30, 0, 0}, {"B", 0, "", "", 510, 90, 0, 0}, {"C", 1, "", "", 480, 50, 0, 0}};
    study.emergencies = {.mean = 200, .sd = 0, .classes = {{"Urgent", target}}};
    study.recorded = RecordedDay{.emergencies = {{{"E", 510, target}}}};
    if (cancels)
        study.cancellations = Cancellations{30, 150};
    return study;
}

} // namespace

class LongWaitTest : public QObject
{
    Q_OBJECT

private slots:
    void needsFourHoursAndAHospitalsRules()
    {
        for (const PolicyKind policy : {PolicyKind::So, PolicyKind::Safe}) {
            for (const auto& [target, cancels, isKept] :
                 {std::tuple(240, true, true), {239, true, false}, {600, false, false}}) {
                const DayRun run = explainedRun(slotInSight(target, cancels), policy);
                const Decision& first = run.decisions.front();
                QCOMPARE(first.action, kWait);
                QCOMPARE(first.options.back().isKeptForLater, isKept);
                QCOMPARE(explainDecision(*run.setup, policy, first).contains("not due for hours"), isKept);
            }
        }
    }

    void aSlotAfterClosingIsLeftToTheRace()
    {
        Study study = slotInSight(600, true);
        study.rooms[0].closes = 620;
        study.electives[1].mean = 115;
        for (const auto& [nightCase, isKept] : {std::pair(130, true), {150, false}}) {
            study.electives[2].mean = nightCase;
            const DayRun run = explainedRun(study, PolicyKind::Safe);
            QCOMPARE(run.decisions.front().action, kWait);
            QCOMPARE(run.decisions.front().options.back().isKeptForLater, isKept);
        }
    }

    /// Three are waiting, and one room takes them in turn. The slot that the first sees leaves the last one late.
    void doesNotKeepOneWhoseFollowerWouldBeLate()
    {
        Study study = slotInSight(300, true);
        study.rooms[0].closes = 540;
        study.electives[1].mean = 50;
        study.recorded->emergencies = {{{"E", 510, 300}, {"F", 510, 300}, {"G", 510, 300}}};
        const DayRun run = explainedRun(study, PolicyKind::Safe);
        const Decision& first = run.decisions.front();
        QVERIFY(isKeptForLater(run.setup->theatre, first.state, Aim::Targets));
        QCOMPARE(first.action, 0);
        QCOMPARE(first.options.back().ruledOutBy, Limit::Chance);
        QVERIFY(!first.options.back().isKeptForLater);
    }

    void keepsTheLimitsOfSafe()
    {
        int kept = 0;
        int keptInTime = 0;
        for (int seed = 1; seed <= 60; ++seed) {
            const Study study =
                withLongTargets(seed <= 10 ? withListRules(septStudy(1 + seed % 2), Moves::By::OwnSurgeon)
                                           : randomHospitalWithRules(seed));
            const DayRun run = explainedRun(study, PolicyKind::Safe, seed);
            Player unexplained(run.setup->theatre, PolicyKind::Safe);
            QVERIFY(study.carryOver || unexplained.play(run.setup->day, {1, seed}).schedule == run.outcome->schedule);
            for (const auto& [state, action, options] : run.decisions) {
                if (!options.back().isKeptForLater)
                    continue;
                QCOMPARE(action, kWait);
                QCOMPARE(limitOnHolding(run.setup->theatre, state), Limit::None);
                QVERIFY(options.back().withinTarget >= kLeastChanceOfTarget);
                ++kept;
                keptInTime +=
                    run.outcome->schedule[state.queue.front().caseNumber].start <= state.queue.front().due ? 1 : 0;
            }
        }
        QVERIFY2(kept > 30 && keptInTime >= kLeastChanceOfTarget * kept,
                 qPrintable(QString("%1 of %2").arg(keptInTime).arg(kept)));
    }

    void aFutureThatEndsEarlyHasTheSameStarts()
    {
        int compared = 0;
        for (int seed = 1; seed <= 200; ++seed) {
            const DayRun run = explainedRun(withLongTargets(randomHospitalWithRules(seed)), PolicyKind::Mtc, seed);
            const Theatre& theatre = run.setup->theatre;
            Day future;
            FuturePlayer player(theatre, future, Aim::Targets);
            for (const Decision& decision : run.decisions) {
                drawFuture(theatre, decision.state, RandomStream(++compared), future);
                const std::vector<double> starts = player.play(decision.state, decision.action).starts;
                FuturePlayer early(theatre, future, Aim::Targets);
                QVERIFY(early.play(decision.state, decision.action, true).starts == starts);
            }
        }
        QVERIFY(compared > 300);
    }
};

OPDAY_TEST(LongWaitTest, QCoreApplication)
#include "LongWaitTest.moc"
