#include "engine/policies/lookahead/Focus.h"
#include "engine/model/Moments.h"
#include "engine/policies/Player.h"
#include "engine/policies/lookahead/BlockDrawer.h"
#include "engine/policies/lookahead/Future.h"
#include "engine/policies/lookahead/LookAhead.h"
#include "engine/policies/lookahead/PlainLookAhead.h"
#include "tests/support/Studies.h"
#include "tests/support/Support.h"

using namespace opday;
using namespace opday::test;

namespace
{

std::vector<Decision> explainedDay(const Study& study, const Theatre& theatre, PolicyKind kind, DayId id)
{
    std::vector<Decision> decisions;
    Player(theatre, kind).play(drawDay(study, theatre, id), id, {}, [&](auto, const Decision* decision) {
        if (decision)
            decisions.push_back(*decision);
    });
    return decisions;
}

/// One emergency an hour from 08:00 to 10:00, and two an hour from 12:00 to 16:00.
Study withTwoRushes(int copies)
{
    Study study = multiplied(septStudy(1), copies);
    study.emergencies.arrivals = {{480, 600, 1}, {720, 960, 2}};
    return study;
}

} // namespace

class FocusTest : public QObject
{
    Q_OBJECT

private slots:
    void largerTheatresForeseeFewerArrivals()
    {
        QCOMPARE(arrivalsInFocusUntil(Theatre(withTwoRushes(1)), 540), kNever);
        // Two are expected at 24 rooms, and one at 48.
        COMPARE_NEAR(arrivalsInFocusUntil(Theatre(withTwoRushes(3)), 540), 750, 1e-9);
        COMPARE_NEAR(arrivalsInFocusUntil(Theatre(withTwoRushes(6)), 510), 570, 1e-9);
    }

    /// Or the queue that builds up for the night-duty rooms would go unseen.
    void everyArrivalCountsTowardsClosing()
    {
        Study study = withTwoRushes(3);
        COMPARE_NEAR(arrivalsInFocusUntil(Theatre(study), 770), 830, 1e-9);
        QCOMPARE(arrivalsInFocusUntil(Theatre(study), 790), kNever);
        for (Room& room : study.rooms)
            room.closes.reset();
        QCOMPARE(arrivalsInFocusUntil(Theatre(study), 930), kNever);
        study.carryOver = true;
        COMPARE_NEAR(arrivalsInFocusUntil(Theatre(study), 930), kMidnight + 540, 1e-9);
    }

    void bothDrawersStopAtTheLastArrival()
    {
        const Study study = withTwoRushes(3);
        const Theatre theatre(study);
        State state = stateAtDawn(theatre);
        state.now = 540;
        BlockDrawer drawer(theatre);
        drawer.startUntil(state, 810);
        FutureBlock block;
        Day future;
        Moments inBlocks;
        Moments oneByOne;
        for (int draw = 0; draw < 2000; ++draw) {
            drawer.draw(RandomStream(1).at(draw), block);
            const auto isIn = [](const FutureBlock::Emergency& next) { return next.arrives.values[0] < kFar; };
            const auto count = std::ranges::count_if(block.emergencies, isIn);
            QVERIFY(count == 0 || block.emergencies[count - 1].arrives.values[0] <= 810);
            inBlocks.add(static_cast<double>(count));
            drawFutureUntil(theatre, state, 810, RandomStream(2).at(draw), future);
            QVERIFY(future.emergencies.empty() || future.emergencies.back().arrives <= 810);
            oneByOne.add(static_cast<double>(future.emergencies.size()));
        }
        COMPARE_NEAR(inBlocks.mean(), 4, 2 * inBlocks.ci95());
        COMPARE_NEAR(oneByOne.mean(), 4, 2 * oneByOne.ci95());
    }

    void keepsTheRoomsThatCanSpareALongCase()
    {
        Study study;
        study.emergencies = {.mean = 60, .sd = 30};
        // Each room's only case is due this long from now.
        for (const double gap : {0, 70, 200, 30, 100}) {
            const int room = static_cast<int>(study.rooms.size());
            study.rooms.push_back({std::to_string(room), 480, std::nullopt});
            study.electives.push_back({.id = std::to_string(room), .room = room, .start = 480 + gap, .target = 0});
        }
        const Theatre theatre(study);
        State state = stateAtDawn(theatre);
        state.now = 480;
        state.queue.push_back({{480, 480}, theatre.electiveCount()});
        QCOMPARE(roomsInFocus(theatre, state, std::vector{0, 1, 2, 3, 4}), (std::vector{2, 4, 1}));
        QCOMPARE(roomsInFocus(theatre, state, std::vector{0, 3}), (std::vector{3, 0}));
    }

    void everyOptionIsExplainedForTheWholeDay_data()
    {
        QTest::addColumn<bool>("isSafe");
        QTest::addColumn<bool>("hasRules");
        QTest::newRow("so") << false << false;
        QTest::newRow("safe") << true << false;
        QTest::newRow("safe with rules") << true << true;
    }

    /// The plain version plays every action with every arrival.
    void everyOptionIsExplainedForTheWholeDay()
    {
        QFETCH(bool, isSafe);
        QFETCH(bool, hasRules);
        const Aim aim = isSafe ? Aim::Targets : Aim::Cost;
        const Study study = multiplied(hasRules ? withListRules(septStudy(2), std::nullopt) : septStudy(2), 2);
        const Theatre theatre(study);
        QVERIFY(needsFocus(theatre));
        int estimates = 0;
        int outside = 0;
        int waits = 0;
        for (DayId id; id.number <= 3; ++id.number) {
            for (const auto& [state, action, options] :
                 explainedDay(study, theatre, isSafe ? PolicyKind::Safe : PolicyKind::So, id)) {
                const std::unique_ptr<Policy> fresh = makeLookAheadFor(theatre, aim);
                fresh->startDay(policyRandom(id), {});
                QCOMPARE(fresh->decide(state, nullptr), action);
                QCOMPARE(options.size(), allowedActions(theatre, state).size());
                const Option& chosen = *std::ranges::find(options, action, &Option::action);
                QCOMPARE(chosen.ruledOutBy, Limit::None);
                QVERIFY(!isSafe || action != kWait || chosen.withinTarget >= kLeastChanceOfTarget);
                if (arrivalsInFocusUntil(theatre, state.now) == kNever)
                    continue;

                PlainLookAhead plain(theatre, aim);
                plain.startDay(RandomStream(id.number), {});
                std::vector<Option> expected;
                plain.decide(state, &expected);
                for (std::size_t index = 0; index < options.size(); ++index, ++estimates) {
                    const double noise = std::hypot(options[index].ci95, expected[index].ci95);
                    outside += std::abs(options[index].figure - expected[index].figure) > noise ? 1 : 0;
                }
                if (isSafe && options.back().action == kWait) {
                    COMPARE_NEAR(options.back().withinTarget, expected.back().withinTarget, 0.18);
                    ++waits;
                }
            }
        }
        qInfo("%d estimates, %d outside, %d waits", estimates, outside, waits);
        QVERIFY(estimates > 60 && outside < estimates / 5);
        QVERIFY(!isSafe || waits > 10);
    }
};

OPDAY_TEST(FocusTest, QCoreApplication)
#include "FocusTest.moc"
