#include "tests/support/Support.h"

#include <QJsonArray>

using namespace opday::test;

class RunCommandTest : public QObject
{
    Q_OBJECT

    const QString m_worked = dataPath("worked-days/day-1.opday");
    const QString m_study = dataPath("studies/sept-u.opday");

private slots:
    void printsTheRecordedDayAsJson()
    {
        const CliResult result = runCli({"run", m_worked, "--policy", "asap1", "--json"}, {"LC_ALL=de_DE.UTF-8"});
        QCOMPARE(result.exitCode, 0);
        const QJsonObject json = result.json();
        const QJsonValue expected = dataJson("worked-days/expected.json").value("day-1.opday")["asap1"];
        QCOMPARE(json["cost"], expected["cost"]);
        QCOMPARE(json["minutes"], expected["minutes"]);
        QCOMPARE(json["cases"].toArray().size(), expected["cases"].toArray().size());
        QCOMPARE(json["cases"][0], expected["cases"][0]);
    }

    void namesEachEmergencysClass()
    {
        QStringList classes;
        const QJsonObject json = runCli({"run", dataPath("version-2.opday"), "--policy", "asap1", "--json"}).json();
        for (const QJsonValue entry : json["cases"].toArray()) {
            if (!entry["class"].isUndefined())
                classes += entry["id"].toString() + ' ' + entry["class"].toString();
        }
        classes.sort();
        QCOMPARE(classes, (QStringList{"E1 Fracture", "E2 Within 2 h", "E3 Caesarean"}));
    }

    void printsATable()
    {
        const CliResult result = runCli({"run", m_worked, "--policy", "asap1"});
        VERIFY_CONTAINS(result.output, QRegularExpression(R"(E1 +emergency +OR 2 +\d\d:\d\d +10:01 +11:04)"));
        VERIFY_CONTAINS(result.output, QRegularExpression(R"(Total +991 +247\.8)"));
        QCOMPARE(result.errors, QString());
    }

    void seedAndDayNameTheDay()
    {
        const auto cost = [&](const QString& seed, const QString& day) {
            return runCli({"run", m_study, "--policy", "so", "--seed", seed, "--day", day, "--json"})
                .json()
                .value("cost");
        };
        QVERIFY(cost("3", "10").isDouble());
        QCOMPARE(cost("3", "10"), cost("3", "010"));
        QVERIFY(cost("3", "10") != cost("3", "11"));
        QVERIFY(cost("3", "10") != cost("4", "10"));
    }

    void badUsageExitsWith2_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("message");
        QTest::newRow("nothing") << QStringList() << "Usage";
        QTest::newRow("command") << QStringList{"walk"} << "walk";
        QTest::newRow("no policy") << QStringList{"run", m_study} << "--policy";
        QTest::newRow("policy") << QStringList{"run", m_study, "--policy", "best"} << "no policy “best”";
        QTest::newRow("seed") << QStringList{"run", m_study, "--policy", "so", "--seed=-1"} << "--seed: It must be";
        QTest::newRow("file") << QStringList{"run", "none.opday", "--policy", "so"} << "none.opday: The file cannot";
    }

    void badUsageExitsWith2()
    {
        QFETCH(QStringList, arguments);
        QFETCH(QString, message);
        const CliResult result = runCli(arguments);
        QCOMPARE(result.exitCode, 2);
        QCOMPARE(result.output, QString());
        VERIFY_CONTAINS(result.errors, message);
    }

    void usageErrorsAreTranslated_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("english");
        QTest::addColumn<QString>("german");
        const auto row = [&](const QString& options, const char* english, const char* german) {
            QTest::newRow(english) << QStringList{"compare", m_study} + options.split(' ') << english << german;
        };
        QTest::newRow("missing") << QStringList{"compare"} << "STUDY is required"
                                 << "STUDY fehlt";
        QTest::newRow("nothing") << QStringList() << "Subcommands:"
                                 << "Befehle:";
        row("--colour", "not expected: --colour", "nicht erwartet: --colour");
        row("--days", "--days: It needs a value", "--days: Dazu fehlt ein Wert");
        row("--days 1 --days 2", "--days: It may be given only once", "--days: Das darf nur einmal");
        row("--json=perhaps", "--json: It takes no value", "--json: Dazu gehört kein Wert");
        row("--sweep rooms", "--sweep: It must be one of load, costs, but is “rooms”", "--sweep: Erlaubt sind load");
    }

    void usageErrorsAreTranslated()
    {
        QFETCH(QStringList, arguments);
        QFETCH(QString, english);
        QFETCH(QString, german);
        const CliResult result = runCli(arguments);
        QCOMPARE(result.exitCode, 2);
        VERIFY_CONTAINS(result.errors, english);
        VERIFY_CONTAINS(runCli(arguments, {"LC_ALL=de_DE.UTF-8"}).errors, german);
        const QString french = runCli(arguments, {"LC_ALL=fr_FR.UTF-8"}).errors;
        QVERIFY2(!french.contains(english) && !french.contains("Run with"), qPrintable(french));
    }

    void takesAPathThatBeginsWithASlash()
    {
        VERIFY_CONTAINS(runCli({"run", "/days.opday", "--policy", "asap1"}).errors, "days.opday: The file cannot be");
    }

    void hasHelpAndAVersion()
    {
        QCOMPARE(runCli({"--version"}).output, "opday-cli " OPDAY_VERSION "\n");
        const CliResult help = runCli({"run", "--help"});
        QCOMPARE(help.exitCode, 0);
        VERIFY_CONTAINS(help.output, "--policy");
    }
};

OPDAY_TEST(RunCommandTest, QCoreApplication)
#include "RunCommandTest.moc"
