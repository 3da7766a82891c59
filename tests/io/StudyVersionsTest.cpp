#include "engine/io/study/StudyVersions.h"
#include "engine/io/study/StudyFile.h"
#include "engine/policies/Player.h"
#include "tests/support/RandomStudy.h"
#include "tests/support/Support.h"

#include <QJsonDocument>

using namespace opday;
using namespace opday::test;

class StudyVersionsTest : public QObject
{
    Q_OBJECT

    const QByteArray m_first = contentsOf(dataPath("version-1.opday"));
    const QByteArray m_second = contentsOf(dataPath("version-2.opday"));

    static double costOfSomeDays(const Study& study)
    {
        const Theatre theatre(study);
        double cost = 0;
        for (int day = 1; day <= 20; ++day)
            cost += Player(theatre, PolicyKind::Mtc).play(drawDay(study, theatre, {1, day}), {}).cost.total();
        return cost;
    }

private slots:
    void readsAndWritesEveryKeyOfVersion2()
    {
        const Result<Study> result = parseStudy(m_second);
        QCOMPARE(textOf(result.diagnostics), QString());
        const Study& study = *result.value;
        QCOMPARE(study.turnoverSdOf(0), 8.0);
        QCOMPARE(study.turnoverSdOf(1), 6.0);
        QVERIFY((study.firstStart == FirstStart{7, 5.3, R"({"x-source":"2025"})"}));
        const std::vector<ArrivalPeriod> curve{{480, 1920, 0.05}};
        QVERIFY((study.emergencies.classes[0] == UrgencyClass{"Caesarean", 30, 1, true, {}, 45, 15, 2, {}, curve}));
        QVERIFY((study.emergencies.classes[1].rooms == std::vector{1, 2}));
        QCOMPARE(studyText(study), m_second);
        QVERIFY(costOfSomeDays(study) > 0);
    }

    void readsAndWritesTheKeysForWeeks()
    {
        const QByteArray file = contentsOf(dataPath("version-2-weeks.opday"));
        const Result<Study> result = parseStudy(file);
        QCOMPARE(textOf(result.diagnostics), QString());
        const Study& study = *result.value;
        QVERIFY((study.carryOver && study.cancellations == Cancellations{30, 150}));
        QVERIFY(
            (study.moves == Moves{Moves::By::Specialty, 10} && study.money == Money{"EUR", 600, 750, 900, 800, 250}));
        QVERIFY(study.rooms[0].weekdays == 0b11111 && study.rooms[1].emergenciesOnly);
        QVERIFY((study.rooms[0].periods == std::vector{StaffedPeriod{960, 1200, 0b10000, true}}));
        QVERIFY((study.emergencies.classes[0].hours == ClockHours{480, 1260} && study.electives[0].surgeon == "S1"));
        QCOMPARE(study.otherDays.at(1).electives().at(0).start, 510.0);
        QCOMPARE(QJsonDocument::fromJson(studyText(study)), QJsonDocument::fromJson(file));
    }

    void randomHospitalsComeBackExactly()
    {
        for (int seed = 0; seed < 100; ++seed)
            QVERIFY(parseStudy(studyText(randomHospital(seed))).value == randomHospital(seed));
    }

    void eachRuleAloneNeedsVersion2()
    {
        const std::vector<void (*)(Study&)> rules{
            [](Study& study) { study.turnoverSd = 1; },
            [](Study& study) { study.carryOver = true; },
            [](Study& study) { study.cancellations.emplace(); },
            [](Study& study) { study.moves.emplace(); },
            [](Study& study) { study.money.emplace().currency = "CHF"; },
            [](Study& study) { study.date = "2026-01-05"; },
            [](Study& study) { study.electives[0].surgeon = "S1"; },
            [](Study& study) { study.rooms[0].weekdays = 1; },
            [](Study& study) { study.rooms[0].emergenciesOnly = true; },
            [](Study& study) { study.rooms[0].periods.emplace_back(); },
            [](Study& study) { study.rooms[0].turnoverSd = 1; },
            [](Study& study) {
                study.firstStart = FirstStart{5, 0};
            },
            [](Study& study) { study.emergencies.classes[1].mean = 5; },
            [](Study& study) { study.emergencies.classes[1].sd = 0; },
            [](Study& study) { study.emergencies.classes[1].weight = 0; },
            [](Study& study) { study.emergencies.classes[1].rooms = {1}; },
            [](Study& study) { study.emergencies.classes[1].arrivals.emplace(); }};
        for (const auto use : rules) {
            Study study = *parseStudy(m_first).value;
            use(study);
            VERIFY_CONTAINS(studyText(study), R"("version": 2)");
            QVERIFY(parseStudy(studyText(study)).value == study);
        }
        QCOMPARE(studyText(*parseStudy(QByteArray(m_first).replace(R"("version": 1)", R"("version": 2)")).value),
                 m_first);
    }

    void laterNamesInVersion1NeverCount()
    {
        QByteArray file = m_first;
        file.replace(R"("turnover": 15,)", R"("turnover": 15, "turnover_sd": 9, "first_start": "late", "moves": 3,
                                              "carry_over": true, "cancellations": {"cost": 1},)");
        file.replace(R"("arrives": 470)", R"("arrives": 470, "procedure": {"code": 5})");
        file.replace(R"("x-floor": 3)", R"("turnover_sd": 4)");
        file.replace(R"("x-ward": "B")", R"("surgeon": "S1")");
        file.replace(R"("x-colour": "red")", R"("mean": 20, "x-mean": "mine", "sd": -1, "weight": 7, "rooms": ["OR 9"],
                                                "arrivals": [], "hours": 8)");
        const Result<Study> opened = parseStudy(file);
        QVERIFY(opened.value);
        VERIFY_CONTAINS(textOf(opened.diagnostics), "classes[0].mean: This key belongs to format version 2");
        QVERIFY(!textOf(opened.diagnostics).contains("Did you mean"));
        Study study = *opened.value;
        Study plain = *parseStudy(m_first).value;
        QCOMPARE(versionNeeded(study), 1);
        QCOMPARE(costOfSomeDays(study), costOfSomeDays(plain));
        QVERIFY(parseStudy(studyText(study)).value == study);

        study.emergencies.classes[0].weight = plain.emergencies.classes[0].weight = 3;
        const Result<Study> again = parseStudy(studyText(study));
        QVERIFY2(again.value, qPrintable(textOf(again.diagnostics)));
        QCOMPARE(textOf(again.diagnostics), QString());
        QCOMPARE(costOfSomeDays(*again.value), costOfSomeDays(plain));
        for (const char* kept :
             {R"("x-x-mean": 20)", R"("x-mean": "mine")", R"("x-weight": 7)", R"("x-surgeon": "S1")"})
            VERIFY_CONTAINS(studyText(*again.value), kept);
    }

    void refusesByFieldAndCause_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* before, const QByteArray& after, const char* message) {
            QTest::newRow(QByteArray(message).simplified()) << QByteArray(before) << after << QString(message);
        };
        const auto rule = [&](const QByteArray& keys, const char* message) {
            row(R"("turnover": 15)", R"("turnover": 15, )" + keys, message);
        };
        rule(R"("carry_over": 1)", "carry_over: It must be true or false");
        rule(R"("moves": {"by": "team", "cost": 10})", "moves.by: “team” is not one of own-surgeon, specialty.");
        rule(R"("moves": {"cost": -1})", "moves.cost: It must be from 0");
        rule(R"("cancellations": {"overrun": -5, "cost": 150})", "cancellations.overrun: It must be from 0");
        rule(R"("money": {"currency": " ", "staffed_hour": 1, "overtime_hour": 1})", "money.currency: It must not be");
        rule(R"("date": "2026-02-30")", "date: It must be a date such as 2026-03-31, but is “2026-02-30”.");
        rule(R"("date": "2026-02-03", "other_days": [{"date": "2026-02-03", "electives": []}])",
             "other_days[0].date: “2026-02-03” is used twice.");
        rule(R"("date": "2026-02-03", "other_days": [{"date": "2026-02-04", "electives": [{"id": "P1", "room": "OR 1",
                "start": 480, "mean": 0, "sd": 0, "target": 60}]}])",
             "other_days[0].electives[0].mean (P1): It must be from 0.01");
        row(R"("id": "P2")", R"("id": "P2", "surgeon": 1)", "electives[1].surgeon (P2): It must be text");
        row(R"("weight": 2)", R"("hours": {"from": 480, "to": 1320})",
            "hours (Caesarean): “Caesarean” may have to wait");
        row(R"("weight": 2)", R"("hours": {"from": 480, "to": 480})", "The hours begin and end at the same time.");
        row(R"("closes": null)", R"("closes": null, "weekdays": ["Mo"])", "weekdays (OR 3): “Mo” is not one of mon,");
        row(R"("closes": null)", R"("closes": null, "weekdays": [])", "weekdays (OR 3): These hours are on no day");
        row(R"("closes": null)", R"("closes": null, "periods": [{"from": 1200, "to": 480}])",
            "rooms[2].periods[0].to (OR 3): The period ends at 08:00");

        const char* rooms = "\"OR 2\",\n          \"OR 3\"";
        row(rooms, R"("OR 9")", "classes[1].rooms: There is no room “OR 9”.");
        row(rooms, R"("OR 3", "OR 3")", "classes[1].rooms (Fracture): “OR 3” is used twice.");
        row(rooms, "", "classes[1].rooms: The list is empty");
        row(rooms, "2", "classes[1].rooms: It must be text");
        row(rooms, R"("OR 2")", "classes[1].rooms (Fracture): No room that takes “Fracture” is on night duty");
        row(R"("closes": null)", R"("closes": null, "takes_emergencies": false)", "Add a night-duty room to the class");
        row(R"("mean": 45)", R"("mean": 0)", "classes[0].mean (Caesarean): It must be from 0.01 to 2880");
        row(R"("sd": 15)", R"("sd": -1)", "classes[0].sd (Caesarean): It must be from 0 to 2880");
        row(R"("weight": 2)", R"("weight": -2)", "classes[0].weight (Caesarean): It must be from 0");
        row("0.05", "-1", "classes[0].arrivals[0].per_hour (Caesarean): It must be from 0 to 500");
        row("0.05", "100", "emergencies.classes[0].arrivals: The rates add up to");
        row("0.05}", "0}" + QByteArray(R"(, {"from": 0, "to": 1, "per_hour": 0})").repeated(500),
            "emergencies.classes[0].arrivals: There are 501, and the limit is 500.");
        row(R"("share": )", R"("share": 0, "x": )", "no urgency class has a share above 0");

        row(R"("turnover_sd": 6)", R"("turnover_sd": -6)", "turnover_sd: It must be from 0 to 2880");
        row(R"("turnover": )", R"("x": )", "\nturnover_sd: A time of 0 minutes cannot vary, but its SD is 6.");
        row(R"("turnover": 20)", R"("turnover": 0)", "rooms[0].turnover_sd (OR 1): A time of 0 minutes cannot vary");
        row(R"("turnover": 15)", R"("turnover": 1e-200)", "rooms[1].turnover (OR 2): It must be from 0.01");
        row(R"("mean": 7,)", R"("mean": 0,)", "first_start.sd: A time of 0 minutes cannot vary");
        row(R"("mean": 7,)", R"("mean": -7,)", "first_start.mean: It must be from 0 to 2880");
        row(R"("mean": 7,)", "", "first_start.mean: It is missing.");
    }

    void refusesByFieldAndCause()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        QFETCH(QString, message);
        const Result<Study> result = parseStudy(QByteArray(m_second).replace(before, after));
        QVERIFY(!result.value);
        VERIFY_CONTAINS(textOf(result.diagnostics), message);
    }

    void aRuleThatIsSwitchedOffIsNoObstacle()
    {
        const QByteArray off = R"("turnover": 15, "carry_over": false, "moves": null)";
        QVERIFY(parseStudy(QByteArray(m_second).replace(R"("turnover": 15)", off)).value == parseStudy(m_second).value);
    }

    void warnsOfAClassRoomThatTakesNoEmergencies()
    {
        const Result<Study> result = parseStudy(
            QByteArray(m_second).replace(R"("closes": 960})", R"("closes": 960, "takes_emergencies": false})"));
        QVERIFY(result.value);
        VERIFY_CONTAINS(textOf(result.diagnostics), "OR 2 takes no emergencies, so it will not take “Fracture”");
    }
};

OPDAY_TEST(StudyVersionsTest, QCoreApplication)
#include "StudyVersionsTest.moc"
