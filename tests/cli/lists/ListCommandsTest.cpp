#include "tests/io/lists/ListSupport.h"

#include "engine/io/Files.h"
#include "engine/io/study/StudyFile.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace opday;
using namespace opday::test;

class ListCommandsTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_study = m_folder.filePath("étude.opday");
    QString m_log = m_folder.filePath("log.csv");

    CliResult importSample(const QString& name, const QStringList& options = {})
    {
        return runCli(QStringList{"import", dataPath("inputs/" + name), "-o", m_study} + options);
    }

    [[nodiscard]] Study written() const { return loadStudy(m_study).value.value_or(Study()); }

private slots:
    void initTestCase() { QVERIFY(!writeFile(m_log, sampleLog())); }
    void init() { QFile::remove(m_study); }

    void importTellsAndStoresEachAssumption()
    {
        const CliResult result = importSample("no-starts.csv");
        QCOMPARE(result.exitCode, 0);
        VERIFY_CONTAINS(result.output, "3 cases in 2 rooms");
        VERIFY_CONTAINS(result.errors, "back to back");
        const Study study = written();
        QCOMPARE(qsizetype(study.notes.size()), result.errors.count('\n'));
        QCOMPARE(runCli({"run", m_study, "--policy", "so"}).exitCode, 0);
    }

    void eachAssumptionHasAFlag()
    {
        const CliResult result =
            importSample("no-starts.csv",
                         {"--opens", "7:30", "--closes", "17:00", "--night-duty", "805", "--spread", "10", "--target",
                          "15", "--turnover", "20", "--emergencies", "2", "--urgency", "n0-n3", "--json"});
        QCOMPARE(result.json()["cases"].toInt(), 3);
        const Study study = written();
        QCOMPARE(casesOf(study), "803 07:30 70; 805 07:30 40; 805 08:30 45");
        QVERIFY(study.rooms == (std::vector<Room>{{"803", 450, 1020}, {"805", 450, std::nullopt}}));
        QCOMPARE(study.electives[0].sd, 7);
        QCOMPARE(study.electives[0].target, 15);
        COMPARE_NEAR(study.emergencies.perDay(), 2, 1e-9);
        QVERIFY(study.emergencies.classes[0].name == "N0" && study.emergencies.classes[0].neverHold);
    }

    void questionsNameTheirFlagAndWriteNothing()
    {
        const std::map<QString, QStringList> messages{{"no-header.csv", {"--columns"}},
                                                      {"ambiguous-dates.csv", {"--date-order"}},
                                                      {"bad-time.csv", {"row 3, Start", "row 4, Duration"}}};
        for (const auto& [name, parts] : messages) {
            const CliResult result = importSample(name);
            QCOMPARE(result.exitCode, 2);
            QVERIFY(result.output.isEmpty() && !QFile::exists(m_study));
            for (const QString& part : parts)
                VERIFY_CONTAINS(result.errors, part);
        }
        importSample("no-header.csv", {"--columns", "start,-,room,duration"});
        QCOMPARE(casesOf(written()), "A1 08:30 120; A1 10:30 60; A2 08:30 45");
        importSample("ambiguous-dates.csv", {"--date-order", "mdy", "--date", "2026-04-03"});
        QCOMPARE(casesOf(written()), "1 08:00 90");
        VERIFY_CONTAINS(importSample("markup.csv", {"--date", "3/4/26"}).errors, "--date");
        QCOMPARE(runCli({"import", m_log, "--date", "2026-06-02", "-o", m_log}).exitCode, 2);
        QCOMPARE(contentsOf(m_log), sampleLog());
    }

    void anEmptyItemStandsForAColumn()
    {
        importSample("no-header.csv", {"--columns", "start,,room,duration"});
        QCOMPARE(casesOf(written()), "A1 08:30 120; A1 10:30 60; A2 08:30 45");
        const QString list = m_folder.filePath("four.csv");
        QVERIFY(!writeFile(list, "A,8:00,15,60\n"));
        runCli({"import", list, "-o", m_study, "--columns", "room,start,", "--columns", "duration"});
        QCOMPARE(casesOf(written()), "A 08:00 60");
    }

    void surgeonsHaveTheirFlags()
    {
        const QString list = m_folder.filePath("surgeons.csv");
        QVERIFY(!writeFile(list, "Room,Duration,Consultant\nA,60,Zzz\n"));
        const auto import = [&](const QStringList& options) {
            return runCli(QStringList{"import", list, "-o", m_study} + options);
        };
        QCOMPARE(import({"--surgeon-names"}).exitCode, 2);
        VERIFY_CONTAINS(import({}).errors, "--surgeons C");
        QCOMPARE(text(written().electives.at(0).surgeon), "");
        import({"--surgeons", "C"});
        QCOMPARE(text(written().electives.at(0).surgeon), "S1");
        import({"--surgeons", "consultant", "--surgeon-names"});
        QCOMPARE(text(written().electives.at(0).surgeon), "Zzz");
    }

    void eachCodeAndLengthHasAFlag()
    {
        const auto fit = [](const char* name, const QStringList& options) {
            return runCli(QStringList{"fit", dataPath(QString("faults/") + name), "--json"} + options);
        };
        const auto counts = [&](const QStringList& options) {
            const QJsonObject json = fit("urgency-numbers.csv", options).json();
            return std::pair(json["emergencies"]["count"].toInt(-1), json["electives"]["count"].toInt(-1));
        };
        const CliResult asked = fit("urgency-numbers.csv", {});
        QCOMPARE(asked.exitCode, 2);
        VERIFY_CONTAINS(asked.errors, "“1”, “2”, “3”? Say what they mean with --emergency-values");
        QCOMPARE(counts({"--emergency-values", "1"}), std::pair(1, 2));
        QCOMPARE(counts({"--emergency-values", "1", "--left-out-values", "3"}), std::pair(1, 1));
        QCOMPARE(fit("urgency-numbers.csv", {"--emergency-values", "1", "--elective-values", "2"}).exitCode, 2);
        QCOMPARE(fit("urgency-numbers.csv", {"--emergency-values", "1", "--left-out-values", "1"}).exitCode, 2);

        const auto import = [&](const char* name, const QStringList& options) {
            return runCli(QStringList{"import", dataPath(QString("faults/") + name), "-o", m_study} + options).errors;
        };
        import("log-status.csv", {"--kept-statuses", "cancelled", "--left-out-statuses", "completed"});
        QCOMPARE(casesOf(written()), "OR 1 08:00 250");
        VERIFY_CONTAINS(import("original-or.csv", {}), "Is it “Original_OR”? If so, give --columns room=C.");
        VERIFY_CONTAINS(import("starts-only.csv", {}), "--until-next-start or --duration");
        import("starts-only.csv", {"--until-next-start", "--duration", "45"});
        QCOMPARE(casesOf(written()), "Saal 1 07:30 90; Saal 1 09:00 135; Saal 1 11:15 45");
        import("starts-in-hours.csv", {"--time-unit", "h.mm"});
        QCOMPARE(casesOf(written()), "OR 1 08:50 45; OR 2 10:25 120");

        QCOMPARE(fit("urgency-p-codes.csv",
                     {"--apply", m_study, "-o", m_study, "--class-values", "P1a=Now,P1b=Now,P3=Within 2 h"})
                     .exitCode,
                 0);
        QCOMPARE(written().emergencies.classes[0].share, 66.67);
    }

    void planReadsBackInAnotherLocale()
    {
        importSample("french-excel.csv");
        const Study study = written();
        for (const char* name : {"plan.csv", "plan.xlsx"}) {
            const QString plan = m_folder.filePath(name);
            QCOMPARE(runCli({"export-plan", m_study, "-o", plan}, {"LC_ALL=de_DE.UTF-8"}).exitCode, 0);
            QCOMPARE(runCli({"import", plan, "-o", m_study}).exitCode, 0);
            QVERIFY(written().electives == study.electives && written().rooms == study.rooms);
        }
        QCOMPARE(runCli({"export-plan", "--template", "-o", m_folder.filePath("blank.csv")}).exitCode, 0);
        QVERIFY(contentsOf(m_folder.filePath("blank.csv")).startsWith("Room,Start,Duration"));
        QCOMPARE(runCli({"export-plan", m_study, "-o", m_study}).exitCode, 2);
    }

    void fitReportsChecksAppliesAndReplays()
    {
        const CliResult result = runCli({"fit", m_log, "--json", "--check"});
        const QJsonObject json = result.json();
        QCOMPARE(json["skipped"].toInt(), 1);
        QCOMPARE(json["emergencies"]["count"].toInt(), 42);
        COMPARE_NEAR(json["emergencies"]["mean"].toDouble(), 90, 1e-9);
        COMPARE_NEAR(json["emergencies"]["sd"].toDouble(), 10 * std::sqrt(42.0 / 41), 1e-9);
        QCOMPARE(json["specialties"][0]["name"].toString(), "Eyes");
        QCOMPARE(json["check"]["finishes"]["count"].toInt(), 28);
        QCOMPARE(json["check"]["calibration"][2]["promised"].toDouble(), 0.95);
        QCOMPARE(json["check"]["calibration"][1]["finishes"], json["check"]["finishes"]);
        QVERIFY(json["classes"].isNull());
        VERIFY_CONTAINS(result.errors, "stand-in");
        VERIFY_CONTAINS(runCli({"fit", m_log}).output, "Turnover is 20 min");

        importSample("to-follow.csv");
        QCOMPARE(runCli({"fit", m_log, "--apply", m_study, "--parts", "turnover,hours", "-o", m_study}).exitCode, 0);
        QCOMPARE(written().turnover, 20);
        QCOMPARE(written().emergencies.mean, EmergencyDemand().mean);

        QCOMPARE(runCli({"fit", m_log, "--replay", "2026-06-02", "-o", m_study}).exitCode, 0);
        QCOMPARE(runCli({"run", m_study, "--policy", "asap1", "--json"}).json().value("minutes")["overtime"].toDouble(),
                 10);
        QCOMPARE(runCli({"fit", m_log, "--replay", "2026-06-02"}).exitCode, 2);

        const QString coded = m_folder.filePath("coded.csv");
        QVERIFY(!writeFile(coded, codedDayLog()));
        const QStringList replay{"fit", coded, "--replay", "2026-06-04", "-o", m_study, "--class-values"};
        QCOMPARE(runCli(replay + QStringList{"P1=Now,P2=Within 2 h"}).exitCode, 0);
        QCOMPARE(written().recorded->emergencies->at(0).target, 0);
        QCOMPARE(written().recorded->emergencies->at(1).target, 120);
        QCOMPARE(runCli(replay + QStringList{"P1=Now,P2=Soon"}).exitCode, 2);
    }

    void fitLearnsClassesAndDelays()
    {
        const QString log = m_folder.filePath("other.csv");
        QVERIFY(!writeFile(log, delayedLog()));
        const QJsonObject delays = runCli({"fit", log, "--json"}).json();
        COMPARE_NEAR(delays["first_start"]["mean"].toDouble(), 10, 1e-9);
        COMPARE_NEAR(delays["turnover"]["spread"]["mean"].toDouble(), 30, 1e-9);
        QCOMPARE(delays["turnover"]["minutes"].toDouble(), 20);
        importSample("to-follow.csv");
        QCOMPARE(runCli({"fit", log, "--apply", m_study, "-o", m_study}).exitCode, 0);
        QCOMPARE(written().turnoverSd, 15.5);
        QVERIFY(written().firstStart == (FirstStart{10, 5.5}));

        QVERIFY(!writeFile(log, classedLog()));
        const QJsonObject classes = runCli({"fit", log, "--json", "--emergency-values", "N2,Urgent"}).json();
        QCOMPARE(classes["classes"][0]["name"].toString(), "N2");
        QCOMPARE(classes["classes"][0]["share"].toDouble(), 10.0 / 12);
        const QStringList apply{"fit", log, "--apply", m_study, "-o", m_study};
        VERIFY_CONTAINS(runCli(apply).errors, "--class-values VALUE=CLASS");
        QCOMPARE(runCli(apply + QStringList{"--class-values", "N1=Soon"}).exitCode, 2);
        QCOMPARE(runCli(apply + QStringList{"--class-values", "N1=Now,N2=Within 2 h,Urgent=-"}).exitCode, 0);
        QCOMPARE(written().emergencies.classes[0].share, 44.44);
        QCOMPARE(written().emergencies.classes[2].mean, 120.0);
    }
};

OPDAY_TEST(ListCommandsTest, QCoreApplication)
#include "ListCommandsTest.moc"
