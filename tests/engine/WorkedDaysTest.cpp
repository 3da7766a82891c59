#include "engine/io/Wording.h"
#include "engine/policies/Player.h"
#include "tests/support/Support.h"

#include <QJsonArray>

using namespace opday;
using namespace opday::test;

/// The expected schedules come from a separate implementation of the model.
class WorkedDaysTest : public QObject
{
    Q_OBJECT

private slots:
    void matchesSchedule_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("policy");
        const QStringList files = dataJson("worked-days/expected.json").keys();
        QCOMPARE(files.size(), 8);
        for (const QString& file : files) {
            for (const QString policy : {"asap1", "asap2", "ddip", "mtc"})
                QTest::newRow(qPrintable(file + ' ' + policy)) << file << policy;
        }
    }

    void matchesHospitalRules_data()
    {
        QTest::addColumn<QString>("file");
        const QStringList files = dataJson("worked-days/hospital/expected.json").keys();
        QCOMPARE(files.size(), 6);
        for (const QString& file : files)
            QTest::newRow(qPrintable(file)) << file;
    }

    void matchesHospitalRules()
    {
        QFETCH(QString, file);
        const QJsonValue expected = dataJson("worked-days/hospital/expected.json").value(file)["asap1"];
        const Study study = dataStudy("worked-days/hospital/" + file);
        const Theatre theatre(study);
        const Day day = recordedDay(study, theatre, {});
        const Outcome outcome = Player(theatre, PolicyKind::Asap1).play(day, {});

        QJsonArray cases;
        for (const int number : inStartOrder(outcome.schedule)) {
            const auto& [room, start, end] = outcome.schedule[number];
            cases += QJsonObject{{"id", text(caseId(study, day, number))},
                                 {"room", text(study.rooms[room].id)},
                                 {"start", start},
                                 {"end", end}};
        }
        QCOMPARE(cases.size(), expected["cases"].toArray().size());
        for (const QJsonValue entry : expected["cases"].toArray())
            QVERIFY2(cases.contains(entry), qPrintable(entry["id"].toString()));
        QCOMPARE(outcome.cost.changes.cancelled, expected["cancelled"].toArray().size());
        COMPARE_NEAR(outcome.cost.total(), expected["cost"].toDouble(), 1e-6);
    }

    void matchesSchedule()
    {
        QFETCH(QString, file);
        QFETCH(QString, policy);
        const QJsonValue expected = dataJson("worked-days/expected.json").value(file)[policy];
        const Study study = dataStudy("worked-days/" + file);
        const Theatre theatre(study);
        const Day day = recordedDay(study, theatre, {});
        const Outcome outcome = Player(theatre, *policyFromKey(policy.toStdString())).play(day, {});

        QMap<QString, Placement> placements;
        for (int number = 0; number < day.caseCount(); ++number)
            placements[text(caseId(study, day, number))] = outcome.schedule[number];
        const QJsonArray cases = expected["cases"].toArray();
        QCOMPARE(placements.size(), cases.size());
        for (const QJsonValue entry : cases) {
            const Placement placement = placements.value(entry["id"].toString());
            QCOMPARE(text(study.rooms.at(placement.room).id), entry["room"].toString());
            COMPARE_NEAR(placement.start, entry["start"].toDouble(), 1e-6);
            COMPARE_NEAR(placement.end, entry["end"].toDouble(), 1e-6);
        }
        COMPARE_NEAR(outcome.cost.total(), expected["cost"].toDouble(), 1e-6);
        COMPARE_NEAR(outcome.cost.minutes.elective, expected["minutes"]["elective"].toDouble(), 1e-6);
        COMPARE_NEAR(outcome.cost.minutes.emergency, expected["minutes"]["emergency"].toDouble(), 1e-6);
        COMPARE_NEAR(outcome.cost.minutes.overtime, expected["minutes"]["overtime"].toDouble(), 1e-6);
    }
};

OPDAY_TEST(WorkedDaysTest, QCoreApplication)
#include "WorkedDaysTest.moc"
