#include "engine/analysis/improve/Improvement.h"
#include "engine/analysis/improve/TrialDays.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/words/ImprovementText.h"
#include "engine/model/Calendar.h"
#include "engine/policies/CannotPlay.h"
#include "tests/support/Studies.h"
#include "tests/support/Support.h"

using namespace opday;
using namespace opday::test;

namespace
{

const ImproveRequest kBriefly{.search = {.effort = 0.01}, .days = 200};

/// Whether one surgeon is booked in two rooms at once for longer than before.
bool clashesMore(const Study& before, const Study& after)
{
    const auto clash = [](const Study& study, std::size_t first, std::size_t second) {
        const Elective& one = study.electives[first];
        const Elective& other = study.electives[second];
        if (one.room == other.room || one.surgeon != other.surgeon)
            return 0.0;
        return std::max(0.0,
                        std::min(one.start + one.mean, other.start + other.mean) - std::max(one.start, other.start));
    };
    for (std::size_t first = 0; first < before.electives.size(); ++first) {
        for (std::size_t second = 0; second < first; ++second) {
            if (clash(after, first, second) > clash(before, first, second) + kTolerance)
                return true;
        }
    }
    return false;
}

/// An unsure case goes first, and makes the sure ones late.
Study unsureFirst()
{
    Study study{.costs = {1, 1, 1}, .rooms = {{"Day", 480, 720}, {"Night", 480, std::nullopt}}};
    study.electives = {{.id = "Unsure", .mean = 120, .sd = 120, .target = 0},
                       {.id = "A", .start = 600, .mean = 60, .target = 0},
                       {.id = "B", .start = 660, .mean = 60, .target = 0}};
    return study;
}

} // namespace

class ImproveRulesTest : public QObject
{
    Q_OBJECT

private slots:
    void makesNoSurgeonClash_data()
    {
        QTest::addColumn<int>("copies");
        QTest::addRow("one group") << 1;
        QTest::addRow("surgeons across groups") << 2;
    }

    void makesNoSurgeonClash()
    {
        QFETCH(int, copies);
        const Study unnamed = multiplied(septStudy(1), copies);
        Study study = unnamed;
        for (std::size_t index = 0; Elective & elective : study.electives)
            elective.surgeon = "S" + std::to_string(index++ % (copies == 1 ? 16 : 29));
        Study heedless = searchPlan(unnamed, kBriefly.search);
        for (std::size_t index = 0; index < study.electives.size(); ++index)
            heedless.electives[index].surgeon = study.electives[index].surgeon;
        QVERIFY(clashesMore(study, heedless));

        const Study plan = searchPlan(study, kBriefly.search);
        QVERIFY(plan.electives != study.electives);
        QVERIFY(!clashesMore(study, plan));
    }

    void casesOfTwoSurgeonsMayTradePlaces()
    {
        Study study{.costs = {1, 1, 1}, .rooms = {{"Day"}, {"Night", 480, std::nullopt}}};
        study.electives = {{.id = "A", .target = 0, .surgeon = "S1"},
                           {.id = "B", .start = 540, .target = 0, .surgeon = "S2"},
                           {.id = "C", .room = 1, .target = 0, .surgeon = "S1"}};
        const Improvement improvement = improvePlan(study, kBriefly);
        QCOMPARE(improvement.plan().electives[1].start, 480.0);
        QCOMPARE(improvement.found.tallies.front().cost.mean(), 0.0);
    }

    void booksWithinTheHoursForLists()
    {
        Study study = unsureFirst();
        study.rooms[0] = {
            .id = "Day", .opens = 480, .closes = 600, .periods = {{660, 840}, {840, 1200, kEveryWeekday, true}}};
        study.electives[1].start = 660;
        study.electives[2].start = 720;
        const RoomRules rules(study, 0, {}, study.usualClosing());
        RandomStream random(1);
        RoomList list = roomListOf(study, 0);
        int unsureLater = 0;
        for (int step = 0; step < 500; ++step) {
            list = rules.neighbour(list, random).value_or(list);
            unsureLater += list.front().elective != 0 ? 1 : 0;
            for (const Booking& booking : list) {
                const double end = booking.start + study.electives[booking.elective].mean;
                QVERIFY(end <= 600 || (booking.start >= 660 && end <= 840));
            }
        }
        QVERIFY(unsureLater > 0);
    }

    void trialDaysCostWhatTheFullRulesGive()
    {
        Study study = unsureFirst();
        study.cancellations.emplace();
        study.moves = Moves{.by = Moves::By::Specialty};
        study.electives.push_back({.id = "C", .room = 1, .start = 480, .mean = 30});
        study.rooms[0].periods = {{720, 800, 0b0000011}};
        const TrialDays days(study, 350, RandomStream(1));
        TrialPlayer player(study, days, Aim::Cost);
        Moments tried;
        for (int block = 0; block < days.blockCount(); ++block) {
            for (const double cost : player.play(block, 0, {}).values)
                tried.add(cost);
        }
        const Moments full = compare(study, {{PolicyKind::Mtc}, 2800}).tallies.front().cost;
        COMPARE_NEAR(tried.mean(), full.mean(), 2 * std::hypot(tried.ci95(), full.ci95()));
    }

    void showsCancellationsAndDoesNotCountThemAsLate()
    {
        // X is late only on paper. Booking it later takes B along, which is cancelled either way.
        Study study{.costs = {1, 1, 0}, .rooms = {{"Day", 480, 660}, {"Night", 480, std::nullopt}}};
        study.cancellations = Cancellations{.overrun = 0};
        study.electives = {{.id = "A", .mean = 120, .target = 0},
                           {.id = "X", .start = 500, .mean = 20, .target = 0},
                           {.id = "B", .start = 520, .mean = 60, .target = 0}};
        ImproveRequest request = kBriefly;
        request.search.levers = {.order = false, .nightDuty = false};
        const Improvement improvement = improvePlan(study, request);
        QVERIFY(improvement.plan().electives[2].start > 520);
        COMPARE_NEAR(improvement.savedByLaterBooking, improvement.saving.perDay.mean(), kTolerance);
        VERIFY_CONTAINS(improvementForCancellations(improvement), "cancelled a day: 1.00");
        QCOMPARE(costRows(improvement).at(4).mid(0, 3), (QStringList{"Cancellations", "", "150"}));
    }

    void improvesOnlyTheStudysOwnDate()
    {
        Study study = unsureFirst();
        const double alone = improvePlan(study, kBriefly).present.tallies.front().cost.mean();
        study.date = "2026-12-15";
        study.otherDays.emplace_back().date = "2026-12-14";
        study.otherDays[0].setElectives({{.id = "Long", .room = 1, .mean = 900}});
        const Improvement improvement = improvePlan(study, kBriefly);
        QCOMPARE(improvement.present.tallies.front().cost.mean(), alone);
        QVERIFY(improvement.isReal());
        Study restored = improvement.plan();
        restored.electives = study.electives;
        QVERIFY(restored == study);
        VERIFY_CONTAINS(improvedDateText(study), "2026-12-15");
    }

    void worksWithCarryOverWeekdaysAndNoNightDuty()
    {
        Study study = unsureFirst();
        study.rooms[0].weekdays = 0b0011110;
        study.rooms[1].closes = 1200;
        study.electives.insert(study.electives.begin() + 1, {.id = "C", .room = 1});
        study.emergencies = {.arrivals = {{0, 1440, 0.1}}, .classes = {{"Soon", 360}}};
        study.carryOver = true;
        QCOMPARE(textOf(checkStudy(study)), "");
        ImproveRequest request = kBriefly;
        request.days = 1400;
        const Improvement improvement = improvePlan(study, request);
        QVERIFY(improvement.isReal());
        QCOMPARE(improvement.found.tallies.front().cost.mean(),
                 compare(improvement.plan(), {{PolicyKind::Mtc}, 1400}).tallies.front().cost.mean());
        request.search.keepsTargets = true;
        QVERIFY(improvePlan(study, request).plan().rooms == study.rooms);

        request.policy = PolicyKind::Bound;
        QVERIFY_THROWS_EXCEPTION(CannotPlay, improvePlan(study, request));
        study.emergencies.setPerDay(30);
        QVERIFY_THROWS_EXCEPTION(CannotPlay, improvePlan(study, kBriefly));
    }
};

OPDAY_TEST(ImproveRulesTest, QCoreApplication)
#include "ImproveRulesTest.moc"
