#include "engine/analysis/Consequence.h"
#include "engine/analysis/Exercise.h"
#include "engine/analysis/Snapshot.h"
#include "tests/support/RandomStudy.h"
#include "tests/support/Studies.h"
#include "tests/support/Support.h"

#include <set>

using namespace opday;
using namespace opday::test;

class ConsequenceTest : public QObject
{
    Q_OBJECT

private slots:
    void aStartIsWhatTheChartThenProjects()
    {
        int checked = 0;
        for (int seed = 0; seed < 66; ++seed) {
            const Study study =
                seed < 60 ? randomStudy(seed) : dataStudy(QString("worked-days/hospital/day-%1.opday").arg(seed - 59));
            const DayRun run = playRun(std::make_shared<DaySetup>(study, DayId(), seed >= 60), PolicyKind::Asap1);
            for (const Decision& decision : run.decisions) {
                // By the end of an instant, the chart also shows what else it has brought.
                const auto changesTheList = [&](const Event& event) {
                    return event.time == decision.state.now &&
                           (event.kind == Event::Kind::Decision || event.kind == Event::Kind::Cancel ||
                            event.kind == Event::Kind::Move);
                };
                if (run.setup->theatre.hasListRules() && std::ranges::count_if(run.events, changesTheList) > 1)
                    continue;
                const Consequence consequence =
                    consequenceOf(run.setup->theatre, decision.state, chosenOption(decision));
                double finish = -kNever;
                for (const CaseStatus& status : snapshotAt(run, decision.state.now).cases)
                    finish = status.room == decision.action ? std::max(finish, status.end) : finish;
                COMPARE_NEAR(consequence.finish, finish, 1e-6);
                ++checked;
            }
        }
        QVERIFY(checked > 60);
    }

    void theLikeliestRoomIsUsedMoreOftenThanTheNextOneFree()
    {
        const Study study = dataStudy("studies/sept-u.opday");
        // Set OPDAY_DAYS to measure it.
        const int days = std::max(15, qEnvironmentVariableIntValue("OPDAY_DAYS"));
        int waits = 0;
        int likeliest = 0;
        int nextOneFree = 0;
        double promised = 0;
        for (int day = 1; day <= days; ++day) {
            const DayRun run = playRun(std::make_shared<DaySetup>(study, DayId{1, day}, false), PolicyKind::So);
            const Theatre& theatre = run.setup->theatre;
            // Only each emergency's first wait, since its later ones end in the same room.
            std::set<int> held;
            for (const Decision& decision : run.decisions) {
                if (decision.action != kWait || !held.insert(decision.state.queue.front().caseNumber).second)
                    continue;
                const State& state = decision.state;
                const int used = run.outcome->schedule[state.queue.front().caseNumber].room;
                const Consequence consequence = likelyRooms(theatre, PolicyKind::So, state).front();
                std::vector<double> freeAt(theatre.roomCount(), kNever);
                for (int room = 0; room < theatre.roomCount(); ++room) {
                    if (state.rooms[room].phase != RoomState::Phase::Free)
                        freeAt[room] =
                            nextFree(theatre, state, room, [&](int busy) { return expectedEnd(theatre, state, busy); });
                }
                ++waits;
                promised += consequence.chance;
                likeliest += consequence.room == used ? 1 : 0;
                nextOneFree += std::ranges::min_element(freeAt) - freeAt.begin() == used ? 1 : 0;
            }
        }
        qInfo("%d waits: likeliest room %d (%.0f promised), next one free %d", waits, likeliest, promised, nextOneFree);
        QVERIFY(likeliest > nextOneFree);
        COMPARE_NEAR(likeliest, promised, 1.25 * std::sqrt(waits)); // 2.5 standard deviations at most
    }
};

OPDAY_TEST(ConsequenceTest, QCoreApplication)
#include "ConsequenceTest.moc"
