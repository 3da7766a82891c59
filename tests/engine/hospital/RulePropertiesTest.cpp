#include "engine/analysis/ManyDays.h"
#include "engine/analysis/Snapshot.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/StudyFile.h"
#include "engine/policies/CannotPlay.h"
#include "tests/support/RandomStudy.h"
#include "tests/support/Support.h"

using namespace opday;
using namespace opday::test;

/// Random hospitals with every rule. Schedules are held against the study itself, with none of the engine's tables.
class RulePropertiesTest : public QObject
{
    Q_OBJECT

    static constexpr double kHair = 2 * kTolerance;

    /// The day's number tells the weekday, from 1 for Monday.
    static bool isStaffed(const Study& study, const Room& room, int number, double time)
    {
        bool staffed = room.closes ? false : study.carryOver || time >= room.opens - kHair;
        std::vector<StaffedPeriod> periods = room.periods;
        periods.push_back({room.opens, room.closes.value_or(room.opens)});
        for (int day = study.carryOver ? -2 : 0; day <= (study.carryOver ? 8 : 0); ++day) {
            for (const StaffedPeriod& period : periods) {
                staffed =
                    staffed || ((period.weekdays >> (number + day + 13) % 7 & 1U) != 0 &&
                                time >= period.from + 1440 * day - kHair && time <= period.to + 1440 * day + kHair);
            }
        }
        return staffed;
    }

    static void checkEmergency(const Study& study, const Day& day, int dayNumber, int number, const Placement& placed)
    {
        const UrgencyClass& urgency = study.emergencies.classes.at(day.emergency(number).urgency);
        QVERIFY(placed.start >= day.emergency(number).arrives - kHair);
        QVERIFY(study.rooms[placed.room].takesEmergencies);
        QVERIFY(isStaffed(study, study.rooms[placed.room], dayNumber, placed.start));
        QVERIFY(urgency.rooms.empty() || std::ranges::count(urgency.rooms, placed.room) == 1);
        if (const std::optional<ClockHours>& hours = urgency.hours) {
            const bool isAfter = std::fmod(placed.start + kHair, 1440) >= hours->from;
            const bool isBefore = std::fmod(placed.start, 1440) <= hours->to + kHair;
            QVERIFY(hours->from < hours->to ? isAfter && isBefore : isAfter || isBefore);
        }
    }

    static void checkElective(const Study& study, const Elective& elective, const Placement& placed)
    {
        QVERIFY(placed.start >= elective.start - kHair);
        const Room& room = study.rooms[placed.room];
        if (study.cancellations && room.periods.empty()) {
            const double closes = room.closes.value_or(std::max(room.opens, study.usualClosing()));
            QVERIFY(placed.start + elective.mean <= closes + study.cancellations->overrun + kHair);
        }
        if (placed.room == elective.room)
            return;
        QVERIFY(study.moves && !elective.pinned && placed.start <= study.usualClosing() + kHair);
        QVERIFY(study.moves->by == Moves::By::OwnSurgeon ||
                std::ranges::any_of(study.electives, [&](const Elective& other) {
                    return other.room == placed.room && other.specialty == elective.specialty;
                }));
    }

    static std::string whoOperates(const Study& study, const Elective& elective, const Placement& placed)
    {
        if (study.moves && study.moves->by == Moves::By::OwnSurgeon && elective.surgeon.empty())
            return "list of " + study.rooms[elective.room].id;
        return placed.room == elective.room || study.moves->by == Moves::By::OwnSurgeon ? elective.surgeon : "";
    }

    static void checkDay(const PlayedDay& played)
    {
        const Study& study = played.plan->study;
        const Day& day = played.dayOf(0);
        const Outcome& outcome = played.outcomes[0];
        std::vector<double> roomFree(study.rooms.size(), -kNever);
        std::map<std::string, double> surgeonFree;
        for (const int number : inStartOrder(outcome.schedule)) {
            const Placement& placed = outcome.schedule[number];
            QVERIFY(placed.start >= roomFree[placed.room] - kHair && placed.start < day.endsAt);
            roomFree[placed.room] = placed.end + turnoverAfter(played.plan->theatre, day, number, placed.room);
            if (number < day.electiveCount()) {
                checkElective(study, study.electives[number], placed);
                const std::string surgeon = whoOperates(study, study.electives[number], placed);
                QVERIFY(surgeon.empty() || placed.start >= surgeonFree[surgeon] - kHair);
                surgeonFree[surgeon] = placed.end;
            } else if (startsToday(day, outcome.schedule, number) && !day.isElective(number)) {
                checkEmergency(study, day, played.id.number, number, placed);
            }
        }
        for (int number = 0; number < day.caseCount(); ++number) {
            QVERIFY(outcome.schedule[number].room >= 0 || outcome.schedule[number].start == day.endsAt ||
                    (number < day.electiveCount() && study.cancellations));
        }
        const Cost cost = costOf(played.plan->theatre, day, outcome.schedule);
        COMPARE_NEAR(cost.total(), outcome.total(), 1e-3);
        COMPARE_NEAR(cost.minutes.overtime, outcome.cost.minutes.overtime, 1e-3);
        QVERIFY(cost.changes.cancelled == outcome.cost.changes.cancelled &&
                cost.changes.moved == outcome.cost.changes.moved);
    }

private slots:
    void everyPolicyKeepsTheRules()
    {
        ListChanges changes;
        std::size_t inherited = 0;
        int played = 0;
        for (int seed = 1; seed <= 90; ++seed) {
            const Study study = randomHospitalWithRules(seed);
            QCOMPARE(textOf(checkStudy(study)), QString());
            const PolicyKind policy = kOfferedDecidingPolicies[seed % kOfferedDecidingPolicies.size()];
            const auto check = [&](const PlayedDay& day) {
                checkDay(day);
                changes.cancelled += day.outcomes[0].cost.changes.cancelled;
                changes.moved += day.outcomes[0].cost.changes.moved;
                inherited += day.dayOf(0).inherited.size();
            };
            try {
                playDays(study, {{policy}, looksAhead(policy) ? 7 : 70, 1, 1}, check);
                ++played;
            } catch (const CannotPlay&) {
                QVERIFY(study.carryOver);
            }
            QVERIFY2(!QTest::currentTestFailed(), qPrintable(QString("at seed %1").arg(seed)));
        }
        QVERIFY(played > 80 && changes.cancelled > 100 && changes.moved > 100 && inherited > 100);
    }

    void theChartEndsOnTheDaysCost()
    {
        for (int seed = 1; seed <= 200; ++seed) {
            const auto setup = std::make_shared<DaySetup>(randomHospitalWithRules(seed), DayId{1, 1 + seed % 7}, false);
            try {
                const DayRun run = playRun(setup, PolicyKind::Mtc);
                QVERIFY(std::ranges::is_sorted(run.events, {}, &Event::time));
                COMPARE_NEAR(snapshotAt(run, kNever).cost.total(), run.outcome->total(), 1e-3);
            } catch (const CannotPlay&) {
                QVERIFY(setup->study.carryOver);
            }
        }
    }

    void lookingAheadDoesNotPeek()
    {
        int compared = 0;
        for (int seed = 1; seed <= 60; ++seed) {
            const auto setup = std::make_shared<DaySetup>(randomHospitalWithRules(seed), DayId{1, seed}, false);
            const auto decisionsOn = [&](const Day& day) {
                DayRun run;
                Player(setup->theatre, PolicyKind::Safe).play(day, {}, {}, [&](auto events, const Decision* decision) {
                    run.append(events, decision);
                });
                return run.decisions;
            };
            const std::vector<Decision> real = decisionsOn(setup->day);
            if (real.empty())
                continue;
            const Outcome outcome = Player(setup->theatre, PolicyKind::Safe).play(setup->day, {});
            const std::size_t last = real.size() / 2;
            Day other = setup->day;
            for (int number = 0; number < other.caseCount(); ++number)
                other.durations[number] += outcome.schedule[number].end > real[last].state.now + 1 ? 200 : 0;
            const std::vector<Decision> changed = decisionsOn(other);
            for (std::size_t index = 0; index <= last; ++index, ++compared)
                QVERIFY(changed.at(index).options == real[index].options &&
                        changed[index].action == real[index].action);
        }
        QVERIFY(compared > 100);
    }

    void studiesComeBackFromTheirFiles()
    {
        for (int seed = 0; seed < 100; ++seed)
            QVERIFY(parseStudy(studyText(randomHospitalWithRules(seed))).value == randomHospitalWithRules(seed));
    }
};

OPDAY_TEST(RulePropertiesTest, QCoreApplication)
#include "RulePropertiesTest.moc"
