#include "engine/analysis/live/Advice.h"
#include "engine/analysis/live/LiveFacts.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/StudyFile.h"
#include "engine/io/words/AdviceText.h"
#include "engine/model/Calendar.h"
#include "tests/support/Studies.h"
#include "tests/support/Support.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace opday;
using namespace opday::test;

namespace
{

/// Nothing is random. At 09:00 A runs in One until 10:00, B is planned there for now, and Two has finished its list.
Study bumpedAtNine()
{
    Study study;
    study.costs = {1, 1, 1};
    study.rooms = {{"One", 480, 720}, {"Two", 480, 720}, {"Night", 1200, std::nullopt}};
    study.electives = {
        {"A", 0, "Eye", "", 480, 120, 0, 0}, {"B", 0, "Eye", "", 540, 60, 0, 0}, {"C", 1, "Eye", "", 480, 30, 0, 0}};
    study.emergencies = {.mean = 90, .sd = 0, .classes = {{"Soon", 120}}};
    study.live = LiveDay{.now = 540, .cases = {{"A", 0, 480}, {"C", 1, 480, 510}}};
    return study;
}

Outlook safeOutlook(const Study& study)
{
    if (const Diagnostics faults = checkStudy(study); !faults.empty())
        qFatal("%s", qPrintable(textOf(faults)));
    return adviseLiveDayUnder(PolicyKind::Safe, study);
}

} // namespace

class LiveRulesTest : public QObject
{
    Q_OBJECT

private slots:
    void aRunningCaseKeepsItsSurgeon()
    {
        Study study = bumpedAtNine();
        study.electives[1].room = 1;
        QCOMPARE(safeOutlook(study).finishes[1]->second, 600.0);
        study.electives[0].surgeon = study.electives[1].surgeon = "S1";
        Outlook outlook = safeOutlook(study);
        QCOMPARE(outlook.finishes[1]->first, 660.0);
        QCOMPARE(outlook.forecast.cases[1].start, 600.0);
        QCOMPARE(outlook.forecast.surgeonWaits.at(0).surgeonIn, 0);

        // Both were planned in Two, and the first was started in One all the same.
        study.electives[0].room = 1;
        QCOMPARE(safeOutlook(study).finishes[1]->first, 660.0);
        study.moves = Moves{.by = Moves::By::Specialty};
        QCOMPARE(safeOutlook(study).finishes[1]->first, 600.0);
    }

    void suggestsAMoveThatPays()
    {
        Study study = bumpedAtNine();
        QVERIFY(safeOutlook(study).moves.empty());
        study.moves = Moves{.by = Moves::By::OwnSurgeon};
        QVERIFY(safeOutlook(study).moves.empty());

        // Only the case that is over tells that Two has the specialty.
        study.moves->by = Moves::By::Specialty;
        const Outlook outlook = safeOutlook(study);
        QCOMPARE(outlook.moves.size(), 1U);
        QCOMPARE(moveName(*outlook.setup, outlook.moves[0]), "Move B to Two");
        QCOMPARE(outlook.moves[0].ownRoomFree, 600.0);
        QVERIFY((outlook.forecast.cases[1] == CaseStatus{CaseStatus::Stage::Planned, 1, 540, 600, 0}));

        study.moves->cost = 60;
        QVERIFY(safeOutlook(study).moves.empty());
        study.moves->cost = 10;
        study.live->emergencies = {{"E", 540, 0}};
        QCOMPARE(safeOutlook(study).advice.at(0).action(), 1);
        QVERIFY(safeOutlook(study).moves.empty());
    }

    void aMoveThatWasMadeIsCharged()
    {
        Study study = bumpedAtNine();
        study.moves = Moves{.by = Moves::By::Specialty};
        study.live = LiveDay{.now = 600, .cases = {{"A", 0, 480, 600}, {"C", 1, 480, 510}, {"B", 1, 540, 600}}};
        const DayRun run = actualRun(liveSetup(study));
        QCOMPARE(run.outcome->total(), 10.0);
        QCOMPARE(snapshotAt(run, kNever).cost.total(), 10.0);
        study.live->emergencies = {{"E", 600, 0}};
        QCOMPARE(safeOutlook(study).advice.at(0).alternatives.front().option.figure, 10.0);
    }

    void givesTheChanceOfBeingCancelled()
    {
        Study study = bumpedAtNine();
        QVERIFY(safeOutlook(study).cancelChances.empty());
        // B is cancelled if A ends after 11:00, which it does with this chance now that it has lasted an hour.
        study.cancellations = Cancellations{.overrun = 0};
        study.electives[0].sd = 90;
        const Lognormal duration(120, 90);
        const auto outlasts = [&](double minutes) {
            return std::erfc((std::log(minutes) - duration.mu()) / duration.sigma() / std::sqrt(2.0));
        };
        const Outlook outlook = safeOutlook(study);
        QVERIFY(byCancelChance(outlook) == std::vector{1});
        COMPARE_NEAR(outlook.cancelChances[1], outlasts(180) / outlasts(60), 0.06);
    }

    void saysWhichChoiceCostsAPatientHerOperation()
    {
        Study study = bumpedAtNine();
        study.cancellations = Cancellations{.overrun = 0};
        study.electives[1] = {"B", 1, "", "", 540, 120, 0, 0};
        study.live->emergencies = {{"E", 540, 120}};
        const Outlook outlook = safeOutlook(study);
        const std::vector<Alternative>& ranked = outlook.advice.at(0).alternatives;
        QCOMPARE(ranked.at(0).option.action, kWait);
        QCOMPARE(outlook.cancelChances[1], 0.0);
        QCOMPARE(ranked.at(1).option.figure, 150.0);
        QCOMPARE(ranked[1].risks.at(0).with, 1.0);
        VERIFY_CONTAINS(adviceReason(outlook, outlook.advice[0]), "Fewer electives should be cancelled");
    }

    void theRoomsHaveTheHoursOfTheLiveDate()
    {
        Study study = bumpedAtNine();
        study.rooms[1].weekdays = 0b0011111;
        study.live->cases.pop_back();
        study.live->emergencies = {{"E", 540, 0}};
        study.live->date = "2026-12-18";
        QCOMPARE(safeOutlook(study).advice.at(0).action(), 1);
        QCOMPARE(safeOutlook(study).setup->numberOf("C"), 2);

        study.live->date = "2026-12-19";
        const Outlook saturday = safeOutlook(study);
        QCOMPARE(saturday.advice.at(0).reason, EmergencyAdvice::Reason::NoRoom);
        QCOMPARE(saturday.advice[0].alternatives[0].likelyStart, 600.0);
        QCOMPARE(saturday.setup->numberOf("C"), -1);
        VERIFY_CONTAINS(weekdayNotice(study), "Saturday");

        study.date = std::exchange(study.live->date, {});
        QCOMPARE(safeOutlook(study).advice.at(0).reason, EmergencyAdvice::Reason::NoRoom);
        study.live->emergencies[0].rooms = {1};
        QCOMPARE(safeOutlook(study).advice.at(0).action(), 1);
    }

    void waitsForTheNextStaffedPeriod()
    {
        Study study = bumpedAtNine();
        study.rooms[1].periods = {{900, 1080, kEveryWeekday, true}};
        study.live = LiveDay{.now = 800,
                             .cases = {{"A", 0, 480, 600}, {"B", 0, 600, 660}, {"C", 1, 480, 750}},
                             .emergencies = {{"E", 800, 120}}};
        const Outlook outlook = safeOutlook(study);
        const Alternative& advised = outlook.advice.at(0).alternatives.front();
        QCOMPARE(advised.likelyRoom, 1);
        QCOMPARE(advised.likelyStart, 900.0);
        COMPARE_NEAR(advised.overtime, 30, kTolerance);
        VERIFY_CONTAINS(adviceReason(outlook, outlook.advice[0]), "No room has staff");
    }

    void aClassWaitsForItsHoursAndPaysForTomorrowsList()
    {
        Study study{.costs = {1, 1, 1}, .rooms = {{"Only", 480, 1400}}, .carryOver = true, .date = "2026-12-17"};
        study.emergencies = {.mean = 90, .sd = 0, .classes = {{.name = "By day", .target = 1440}}};
        study.emergencies.classes[0].hours = ClockHours{480, 1320};
        study.live = LiveDay{.now = 1350, .emergencies = {{"E", 1350, 1440}}};
        const auto advised = [&] { return safeOutlook(study).advice.at(0).alternatives.front(); };
        QCOMPARE(advised().likelyStart, 1920.0);
        QCOMPARE(advised().option.figure, 0.0);
        const Outlook outlook = safeOutlook(study);
        VERIFY_CONTAINS(adviceReason(outlook, outlook.advice[0]), "does not start before 08:00");

        study.otherDays.emplace_back().date = "2026-12-18";
        study.otherDays[0].setElectives({{"T", 0, "", "", 480, 60, 0, 0}});
        COMPARE_NEAR(advised().option.figure, 90, kTolerance);
        study.live->emergencies[0].rooms = {0};
        QCOMPARE(advised().likelyStart, 1920.0);

        // The Friday has no staff, and the study has no Saturday.
        study.rooms[0].weekdays = 0b1101111;
        QCOMPARE(advised().likelyStart, 3360.0);
    }

    void goesOnFromAnyMomentOfAPlayedDay()
    {
        Study study = septStudy(2);
        study.cancellations.emplace();
        study.moves.emplace();
        study.rooms[1].periods = {{1020, 1200}};
        study.emergencies.classes.back().hours = ClockHours{480, 1320};
        study.carryOver = true;
        const auto setup = std::make_shared<DaySetup>(study, DayId{1, 3}, false);
        const Schedule played = Player(setup->theatre, PolicyKind::Asap1).play(setup->day, setup->id).schedule;
        for (const double now : {650.0, 900.0, 1380.0}) {
            LiveDay& live = study.live.emplace(LiveDay{now});
            for (int number = 0; number < setup->day.caseCount(); ++number) {
                const auto [room, start, end] = played[number];
                const std::string& id = setup->idOf(number);
                if (!setup->theatre.isElective(number) && setup->readyAt(number) <= now)
                    live.emergencies.push_back({id, setup->readyAt(number), 60});
                if (start <= now && room < 0)
                    live.cancelled.push_back(id);
                else if (start <= now)
                    live.cases.push_back({id, room, start, end <= now ? std::optional(end) : std::nullopt});
            }
            const Snapshot picture = safeOutlook(study).forecast;
            for (const CaseStatus& one : picture.cases) {
                QVERIFY(one.hasStarted() || one.start >= now);
                for (const CaseStatus& other : picture.cases)
                    QVERIFY(&one == &other || one.room != other.room || one.end <= other.start ||
                            other.end <= one.start);
            }
        }
    }

    void theCommandShowsOnlyTheRulesInUse()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("live.opday");
        Study study = bumpedAtNine();
        QVERIFY(!saveStudy(study, path));
        QCOMPARE(runCli({"advise", path, "--json"}).json().keys(),
                 (QStringList{"advice", "finishes", "now", "policy"}));

        study.moves = Moves{.by = Moves::By::Specialty};
        study.cancellations.emplace();
        study.electives.push_back({"D", 0, "", "", 700, 60});
        QVERIFY(!saveStudy(study, path));
        const QJsonObject json = runCli({"advise", path, "--json"}).json();
        QCOMPARE(json["moves"][0]["to"], "Two");
        QCOMPARE(json["cancellations"][0], (QJsonObject{{"id", "D"}, {"room", "One"}, {"chance", 1}}));
        QCOMPARE(json["cancellations"][1]["chance"], 0);
        VERIFY_CONTAINS(runCli({"advise", path}).output, "Move B to Two");
    }
};

OPDAY_TEST(LiveRulesTest, QCoreApplication)
#include "LiveRulesTest.moc"
