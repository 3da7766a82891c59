#include "engine/io/results/Assumptions.h"
#include "engine/io/results/Baseline.h"
#include "engine/io/results/Figures.h"
#include "engine/io/results/Period.h"
#include "engine/io/study/StudyFile.h"
#include "engine/model/Calendar.h"
#include "tests/support/HospitalRules.h"
#include "tests/support/ReadBack.h"
#include "tests/support/Support.h"

#include <QJsonArray>
#include <QTemporaryDir>

using namespace opday;
using namespace opday::test;

class HospitalResultsTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    QString saved(const Study& study, const QString& name = "study.opday")
    {
        QString path = m_folder.filePath(name);
        if (const std::optional<Diagnostic> error = saveStudy(study, path))
            qFatal("%s", qPrintable(error->text()));
        return path;
    }
    static QJsonObject at(QJsonObject json, const QStringList& path)
    {
        for (const QString& key : path)
            json = json[key].toObject();
        return json;
    }
    static double sumOver(const QJsonObject& parts, const QString& key)
    {
        double sum = 0;
        for (const auto& part : parts)
            sum += part.toObject()[key].toDouble();
        return sum;
    }
    static Study changed(const Study& study, Variant variant, const VariantOptions& options = {})
    {
        return variantOf(study, variant, options).value_or(Setup{.study = study}).study;
    }

private slots:
    void countsCancellationsAndMoves()
    {
        const Study study = cancellingStudy();
        const QStringList command{"compare", saved(study), "--policies", "asap1,mtc", "--days", "40"};
        const QJsonObject policy = at(runCli(command + QStringList("--json")).json(), {"policies", "mtc"});
        const QJsonObject measures = at(policy, {"measures"});
        const auto value = [&](const char* key) { return measures[key].toDouble(); };
        QVERIFY(value("cancelled") > 0 && value("moved") > 0);
        COMPARE_NEAR(value("cancelled") + value("electives_done"), study.electives.size(), 1e-9);
        COMPARE_NEAR(value("changes_cost"), 150 * value("cancelled") + 10 * value("moved"), 1e-6);
        COMPARE_NEAR(value("emergency_cost") + value("elective_cost") + value("overtime_cost") + value("changes_cost"),
                     policy["mean"].toDouble(), 1e-6);
        for (const char* key : {"cancelled", "moved", "electives_done"}) {
            COMPARE_NEAR(sumOver(at(policy, {"rooms"}), key), value(key), 1e-9);
            COMPARE_NEAR(sumOver(at(policy, {"specialties"}), key), value(key), 1e-9);
        }

        const QString days = m_folder.filePath("days.csv");
        const QString printed = runCli(command + QStringList{"-o", days, "--table", "days"}).output;
        VERIFY_CONTAINS(printed.section('\n', 1, 1), "Cancellations ");
        VERIFY_CONTAINS(printed, "Another team operates");
        const auto records = csvRecords(days);
        QCOMPARE(std::ssize(records), 80);
        for (const auto& day : records) {
            double parts = 0;
            for (const char* column : {"emergency_cost", "elective_cost", "overtime_cost", "changes_cost"})
                parts += day.value(column).toDouble();
            COMPARE_NEAR(parts, day.value("cost").toDouble(), 1e-3);
        }

        const QString report = m_folder.filePath("report.pdf");
        QCOMPARE(runCli(command + QStringList{"-o", report}).exitCode, 0);
        VERIFY_CONTAINS(pdfPages(report).at(0), "Cancellations ");
        VERIFY_CONTAINS(pdfPages(report).at(1), "Electives, by specialty");
    }

    void aPlainStudyGainsOnlyTheBoardFigures()
    {
        Study study;
        study.rooms = {{.id = "Late", .takesEmergencies = false}, {.id = "Night", .closes = {}}};
        // The first list is ready 20 minutes late and ends at 16:20. The second ends at 23:20.
        study.firstStart = FirstStart{20, 0};
        study.electives = {{.id = "P1", .room = 0, .mean = 480}, {.id = "P2", .room = 1, .start = 1320}};
        QMap<QString, double> values;
        for (const Figure& figure : figuresOf(study, compare(study, {{PolicyKind::Asap1}, 2}).tallies[0]))
            values[figure.key + figure.subject] = figure.value;
        QCOMPARE(values.value("late_starts"), 1);
        QCOMPARE(values.value("late_finishesLate"), 1);
        QCOMPARE(values.value("early_finishes", -1), 0);
        QCOMPARE(values.value("night_operationsNight"), 1);
        QCOMPARE(values.value("night_operationsLate", -1), 0);
        for (const char* key :
             {"cancelled", "moved", "electives_done", "changes_cost", "waiting_at_midnight", "costmon"})
            QVERIFY2(!values.contains(key), key);
    }

    void answersForThePeriodAndByWeekday()
    {
        QCOMPARE(wholeRounds(1000, 62), 992);
        QCOMPARE(wholeRounds(2, 365), 365);
        const Study study = threeDateStudy();
        const QJsonObject json = runCli({"compare", saved(study), "--policies", "asap1,mtc", "--json"}).json();
        QCOMPARE(json["days"].toInt(), 999);
        const QJsonObject weekdays = at(json, {"policies", "mtc", "weekdays"});
        QCOMPARE(weekdays.keys(), (QStringList{"mon", "tue", "wed"}));
        QCOMPARE(at(weekdays, {"wed"})["days"].toInt(), 333);
        QCOMPARE(at(weekdays, {"wed"})["electives_done"].toDouble(), study.electives.size() - 2.0);
        COMPARE_NEAR(sumOver(weekdays, "cost") / 3, at(json, {"policies", "mtc"})["mean"].toDouble(), 1e-6);
        const QJsonObject saving = at(json, {"policies", "mtc", "saving"});
        COMPARE_NEAR(sumOver(at(saving, {"weekdays"}), "mean") / 3, saving["mean"].toDouble(), 1e-6);

        const QString days = m_folder.filePath("dates.csv");
        const QString printed =
            runCli({"compare", saved(study), "--policies", "asap1", "--days", "5", "-o", days, "--table", "days"})
                .output;
        VERIFY_CONTAINS(printed, "Wednesday");
        VERIFY_CONTAINS(printed, "do not go evenly through the 3 dates");
        QCOMPARE(csvRecords(days).at(4).value("date"), "2022-01-04");
    }

    void namesTheRulesInUse()
    {
        Study study = threeDateStudy();
        study.cancellations = Cancellations();
        study.moves = Moves();
        study.carryOver = true;
        study.electives[0].surgeon = "S1";
        study.rooms[1].periods = {{960, 1200, 0b0010111, true}};
        study.emergencies.classes.back().hours = ClockHours{480, 1320};
        QString all;
        for (const Assumption& assumption : assumptionsOf(Comparison(study, {{PolicyKind::Asap1}}), {}))
            all += assumption.text + '\n';
        for (const char* part :
             {"3 Jan 2022 to 5 Jan 2022", "16:00 to 20:00 (Monday to Wednesday, Friday; emergencies only)",
              "only between 08:00 and 22:00", "28 days are played first", "5 to 9 batches", "1 surgeon.",
              "is cancelled, at a cost of 150", "Its own surgeon operates"})
            VERIFY_CONTAINS(all, part);
        QVERIFY(!all.contains("keeps its room"));
    }

    void refusesTheBoundBeforeAnyWork()
    {
        const CliResult result = runCli({"compare", dataPath("studies/sept-u.opday"), "--baseline",
                                         saved(cancellingStudy()), "--policies", "asap1,bound"});
        QCOMPARE(result.exitCode, 2);
        VERIFY_CONTAINS(result.errors, "not offered for this study");
    }

    void anOverloadedSetUpLosesNoOther()
    {
        const QString light = saved(oneRoomStudy(5), "light.opday");
        const QString heavy = saved(oneRoomStudy(11), "heavy.opday");
        const QStringList quickly{"--policies", "asap1,mtc", "--days", "20"};
        const CliResult alone = runCli(QStringList{"compare", heavy} + quickly);
        QCOMPARE(alone.exitCode, 1);
        QCOMPARE(alone.output, "");
        VERIFY_CONTAINS(alone.errors, "cannot keep up");

        const QJsonObject sweep = runCli(QStringList{"compare", light, "--sweep", "load", "--json"} + quickly).json();
        QCOMPARE(sweep["setups"].toArray().size(), 3);
        QCOMPARE(sweep["cannot_keep_up"].toArray().size(), 2);
        QCOMPARE(sweep["cannot_keep_up"].toArray().at(0)["id"].toString(), "load-10");

        const QJsonObject worse = runCli(QStringList{"compare", heavy, "--baseline", light, "--json"} + quickly).json();
        QVERIFY(worse.contains("setups") && !worse.contains("policies"));
        const QJsonObject better =
            runCli(QStringList{"compare", light, "--baseline", heavy, "--json"} + quickly).json();
        QVERIFY(at(better, {"policies", "mtc", "measures"})["waiting_at_midnight"].toDouble() > 1);
        QVERIFY(!better["setups"].toArray().at(0).toObject().contains("against_baseline"));
    }

    void aWhatIfCountsItsStaffingAndItsPatients()
    {
        Study study = threeDateStudy();
        study.money = Money{.currency = "EUR", .staffedHour = 500, .daysAYear = 200};
        const QStringList command{"compare",    saved(changed(study, Variant::StaffLonger)),
                                  "--baseline", saved(study, "before.opday"),
                                  "--policies", "asap1",
                                  "--days",     "30"};
        VERIFY_CONTAINS(runCli(command).output.section('\n', 0, 0), "for 4 h more staffing a day");
        const QJsonObject after = runCli(command + QStringList("--json")).json()["setups"].toArray().at(1).toObject();
        COMPARE_NEAR(at(after, {"against_baseline", "asap1"})["money_a_year_change"].toDouble(), 4 * 500 * 200, 1e-3);

        Study fewer = study;
        editOtherDays(fewer, [](std::vector<Elective>& electives) { electives.erase(electives.begin()); });
        QCOMPARE(electivesOnlyIn(study, fewer).size(), 2U);
        QVERIFY(electivesOnlyIn(fewer, study).empty());
        const Study daily = dataStudy("studies/sept-u.opday");
        Study notOnSundays = daily;
        notOnSundays.rooms[1].weekdays = 0b0111111;
        QVERIFY(dropsCases(daily, notOnSundays));
    }

    void variantsCoverEveryDate()
    {
        const Study study = threeDateStudy();
        for (const Variant variant : {Variant::ExtraRoom, Variant::LongestFirst}) {
            const Study whole = changed(study, variant);
            for (int number = 1; number <= 3; ++number) {
                Study day = studyOn(study, number);
                day.otherDays.clear();
                QVERIFY(electivesOn(whole, number) != day.electives);
                QVERIFY(electivesOn(whole, number) == changed(day, variant).electives);
            }
        }
    }

    void variantsKeepToStaffedPeriods()
    {
        constexpr Weekdays workingDays = 0b0011111;
        Study study = oneRoomStudy(2);
        study.rooms[0] = {.id = "OR 1", .closes = 600, .weekdays = workingDays, .periods = {{780, 960, workingDays}}};
        study.electives = {{.id = "P1", .mean = 130}, {.id = "P2", .start = 780, .mean = 150}};

        const Room later = changed(study, Variant::LaterClosing).rooms[0];
        QCOMPARE(later.closes.value_or(0), 600);
        QCOMPARE(later.periods[0].to, 1020);
        const Study reordered = changed(study, Variant::LongestFirst);
        QCOMPARE(reordered.electives[1].start, 480);
        QCOMPARE(reordered.electives[0].start, 780);
        const Study relieved = changed(study, Variant::ExtraRoom);
        QCOMPARE(relieved.rooms.at(1).weekdays, workingDays);
        QCOMPARE(electivesADay(relieved), electivesADay(study));
        QVERIFY(changed(study, Variant::StaffLonger, {120}).rooms[0].periods.back() ==
                (StaffedPeriod{960, 1560, workingDays, true}));
        QVERIFY(!variantOf(study, Variant::StaffLonger, {540}));
    }

    void newRulesCostInProportionToTheWeights()
    {
        Study study = dataStudy("studies/sept-u.opday");
        for (const CostWeights& costs : paperCosts()) {
            study.costs = costs;
            QVERIFY(changed(study, Variant::CancelOverruns).cancellations == Cancellations());
            QVERIFY(changed(study, Variant::MoveCases).moves == Moves());
        }
        study.costs = {33, 33, 33};
        QCOMPARE(changed(study, Variant::CancelOverruns).cancellations.value_or(Cancellations()).cost, 15000);
    }
};

OPDAY_TEST(HospitalResultsTest, QCoreApplication)
#include "HospitalResultsTest.moc"
