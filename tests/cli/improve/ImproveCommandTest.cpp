#include "engine/io/study/StudyFile.h"
#include "tests/support/Support.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace opday;
using namespace opday::test;

class ImproveCommandTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_study = dataPath("studies/sept-u.opday");
    const QString m_output = m_folder.filePath("better.opday");

    [[nodiscard]] CliResult improve(const QString& study, const QStringList& options) const
    {
        return runCli(QStringList{"improve", study, "-o", m_output, "--effort", "0.03", "--days", "1000"} + options);
    }

    [[nodiscard]] Study written() const { return loadStudy(m_output).value.value(); }

private slots:
    void reportsWhatCompareFindsForTheFile()
    {
        const CliResult result = improve(m_study, {"--json", "--seed", "7", "--threads", "1"});
        QCOMPARE(result.exitCode, 0);
        const QJsonObject json = result.json();
        QVERIFY(json["improved"].toBool());
        for (const auto& [key, path] : {std::pair("before", m_study), std::pair("after", m_output)}) {
            const QJsonObject compared =
                runCli({"compare", path, "--policies", "mtc", "--days", "1000", "--seed", "7", "--json"}).json();
            QCOMPARE(json[key]["mean"], compared["policies"]["mtc"]["mean"]);
            const QJsonValue parts = json[key]["costs"];
            COMPARE_NEAR(parts["elective"].toDouble() + parts["emergency"].toDouble() + parts["overtime"].toDouble(),
                         json[key]["mean"].toDouble(), 1e-6);
        }

        Study replayed = dataStudy("studies/sept-u.opday");
        for (const auto& entry : json["changes"].toArray()) {
            const QJsonObject change = entry.toObject();
            std::ranges::find(replayed.electives, change["id"].toString().toStdString(), &Elective::id)->start =
                change["start_after"].toDouble();
        }
        QVERIFY(replayed.electives == written().electives);
        QCOMPARE(improve(m_study, {"--json", "--seed", "7", "--threads", "3"}).output, result.output);
    }

    void saysWhatItCancelsAndWhichDateItImproves()
    {
        Study study = dataStudy("studies/sept-u.opday");
        study.cancellations.emplace();
        study.date = "2026-12-15";
        study.otherDays.emplace_back().date = "2026-12-14";
        study.otherDays[0].setElectives({study.electives.front()});
        const QString path = m_folder.filePath("dates.opday");
        QVERIFY(!saveStudy(study, path));
        // Under these rules the search plays far fewer days, so it needs more effort than the other tests give it.
        const QStringList command{"improve", path, "-o", m_output, "--effort", "0.1", "--days", "1000"};
        const QJsonObject json = runCli(command + QStringList{"--json"}).json();
        QVERIFY(json["improved"].toBool());
        QCOMPARE(json["date"], "2026-12-15");
        QVERIFY(json["before"]["cancelled"].toDouble() > 0);
        COMPARE_NEAR(json["after"]["change_cost"].toDouble(), 150 * json["after"]["cancelled"].toDouble(), 1e-6);
        QVERIFY(written().otherDays == study.otherDays);
        const QString words = runCli(command).output;
        VERIFY_CONTAINS(words, "Electives cancelled a day");
        VERIFY_CONTAINS(words, "the plan of 2026-12-15 only");
        VERIFY_CONTAINS(runCli({"export-plan", path, "-o", m_folder.filePath("plan.csv")}).errors, "2026-12-15 only");
    }

    void theProgrammeIsOfThatWeekdayOrRefused()
    {
        Study study = dataStudy("studies/sept-u.opday");
        const QString path = m_folder.filePath("week.opday");
        const QString programme = m_folder.filePath("day.lp");
        const auto solve = [&](const Study& source) {
            if (saveStudy(source, path))
                return CliResult();
            return runCli({"lp", path, "--day", "2", "-o", programme, "--json"});
        };
        Study ruled = study;
        ruled.moves.emplace();
        QCOMPARE(solve(ruled).exitCode, 2);
        QVERIFY(!QFile::exists(programme));

        const auto closing = std::ranges::find(study.rooms, 960.0, &Room::closes) - study.rooms.begin();
        Study longTuesday = study;
        longTuesday.rooms[closing].periods = {{960, 1100, 0b10}};
        study.rooms[closing].closes = 1100;
        const QJsonValue cost = solve(study).json()["cost"];
        const QByteArray expected = contentsOf(programme);
        QCOMPARE(solve(longTuesday).json()["cost"], cost);
        QCOMPARE(contentsOf(programme), expected);
    }

    void keepsPinsLeversAndTheRestOfTheStudy()
    {
        Study study = dataStudy("studies/sept-u.opday");
        const Elective pinned = study.electives[study.roomLists()[0][1]];
        study.recorded = RecordedDay{.durations = {{pinned.id, 88}}};
        study.live = LiveDay{.now = 500, .cases = {{.id = pinned.id, .start = 485}}};
        const QString path = m_folder.filePath("live.opday");
        QVERIFY(!saveStudy(study, path));

        const CliResult result = improve(path, {"--pin", pinned.id.c_str(), "--keep-order", "--keep-night-duty"});
        VERIFY_CONTAINS(result.output, "The new plan saves");
        VERIFY_CONTAINS(result.output, QRegularExpression(R"(Overtime +\d+ → \d+ )"));
        const Study plan = written();
        QCOMPARE(plan.electives[plan.roomLists()[0][1]].start, pinned.start);
        QVERIFY(plan.roomLists() == study.roomLists());
        QVERIFY(plan.rooms == study.rooms);
        QVERIFY(plan.recorded == study.recorded);
        QVERIFY(plan.live == study.live);
    }

    void withNoGainItWritesTheStudyUnchanged()
    {
        const QStringList allKept{"--keep-order", "--keep-gaps", "--keep-night-duty"};
        const CliResult result = improve(m_study, allKept);
        QCOMPARE(result.exitCode, 0);
        VERIFY_CONTAINS(result.output, "There is nothing to change");
        QVERIFY(written() == dataStudy("studies/sept-u.opday"));

        Study free = dataStudy("studies/sept-u.opday");
        free.costs = {0, 0, 0};
        const QString path = m_folder.filePath("free.opday");
        QVERIFY(!saveStudy(free, path));
        VERIFY_CONTAINS(improve(path, {}).output, "No real gain");
        QCOMPARE(improve(path, {"--json"}).json().value("improved"), false);
        QVERIFY(written() == free);
    }

    void keepsTheTargetsAndTheCaps()
    {
        const QStringList options{"--keep-targets", "--max-later", "40", "--max-later-cases", "8"};
        const QJsonObject json = improve(m_study, options + QStringList{"--json"}).json();
        QVERIFY(json["improved"].toBool());
        QVERIFY(json["after"]["emergency_in_target"].toDouble() >= json["before"]["emergency_in_target"].toDouble(1));
        const Study before = dataStudy("studies/sept-u.opday");
        const Study after = written();
        int later = 0;
        double most = 0;
        for (std::size_t index = 0; index < before.electives.size(); ++index) {
            const double shift = after.electives[index].start - before.electives[index].start;
            later += shift > 0 ? 1 : 0;
            most = std::max(most, shift);
        }
        QVERIFY(later > 0 && later <= 8 && most <= 40);
        QCOMPARE(json["booked_later"]["cases"].toInt(), later);
        COMPARE_NEAR(json["booked_later"]["most_minutes"].toDouble(), most, 1e-9);

        const QString words = improve(m_study, options).output;
        VERIFY_CONTAINS(words, QRegularExpression("saves .*\nEmergencies within target: .* Their mean wait: "));
        VERIFY_CONTAINS(words, "of the gain is only later booking");
    }

    void keepsThePlanIfTheOnlyGainCostsTargets()
    {
        // Night duty in the busy room would save its overtime, but leave no room for the evening's emergencies.
        Study study{.costs = {1, 0, 1}, .rooms = {{"Idle", 480, std::nullopt}, {"Busy"}}};
        study.electives = {{.id = "A", .room = 1, .mean = 720}};
        study.emergencies.arrivals = {{970, 1100, 0.5}};
        study.emergencies.classes = {{"Now", 0}};
        const QString path = m_folder.filePath("evening.opday");
        QVERIFY(!saveStudy(study, path));
        VERIFY_CONTAINS(improve(path, {}).output, "The new plan saves");
        const CliResult result = improve(path, {"--keep-targets"});
        QCOMPARE(result.exitCode, 0);
        VERIFY_CONTAINS(result.output, "No gain was found that keeps the targets");
        QVERIFY(written() == study);
    }

    void namesTheOverlapsThatRemainUnderSafe()
    {
        Study study{.rooms = {{"Idle", 480, std::nullopt}, {"Busy"}}};
        study.electives = {{.id = "A", .room = 1, .mean = 300}, {.id = "B", .room = 1, .start = 760, .mean = 300}};
        study.emergencies.arrivals = {{480, 600, 0.2}};
        study.emergencies.classes = {{"Soon", 60}};
        const QString path = m_folder.filePath("overlap.opday");
        QVERIFY(!saveStudy(study, path));
        const QString words = improve(path, {"--pin", "A,B", "--policy", "safe"}).output;
        VERIFY_CONTAINS(words, "Overlaps that remain from the old plan: B with A (20");
        VERIFY_CONTAINS(words, "No patient is booked later.");
    }

    void refusesBadInput()
    {
        QCOMPARE(improve(m_study, {"--max-later", "-5"}).exitCode, 2);
        QFile::remove(m_output);
        const CliResult unknown = improve(m_study, {"--pin", "Nobody"});
        QCOMPARE(unknown.exitCode, 2);
        VERIFY_CONTAINS(unknown.errors, "--pin: There is no elective “Nobody”.");
        QVERIFY(!QFile::exists(m_output));
        QCOMPARE(runCli({"improve", m_study}).exitCode, 2);
        VERIFY_CONTAINS(runCli({"improve", m_study, "-o", m_folder.filePath("none/a.opday")}).errors,
                        "cannot be written");
    }
};

OPDAY_TEST(ImproveCommandTest, QCoreApplication)
#include "ImproveCommandTest.moc"
