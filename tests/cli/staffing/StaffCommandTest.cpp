#include "engine/analysis/staffing/Yearly.h"
#include "engine/io/study/StudyFile.h"
#include "tests/support/ReadBack.h"
#include "tests/support/Support.h"

#include <QTemporaryDir>

using namespace opday;
using namespace opday::test;

class StaffCommandTest : public QObject
{
    Q_OBJECT

private slots:
    void writesAStudyThatReachesTheShareOnOtherDays()
    {
        const QTemporaryDir folder;
        const CliResult result = runCli({"staff", dataPath("studies/sept-u.opday"), "--within-target", "0.9",
                                         "--policy", "asap1", "--days", "300", "-o", folder.filePath("out.opday"),
                                         "--business-case", folder.filePath("case.pdf"), "--json"});
        QVERIFY2(result.exitCode == 0, qPrintable(result.errors));
        const QJsonObject json = result.json();
        QCOMPARE(json["reached"], true);
        QVERIFY(json["cash_a_year"].isNull());
        QCOMPARE(json["today"]["staffed_hours"].toDouble(), 80.0);

        const Study study = loadStudy(folder.filePath("out.opday")).value.value_or(Study());
        QCOMPARE(json["staffed_hours"].toDouble(), staffedHoursOf(study).all);
        QCOMPARE(study.electives.size(), dataStudy("studies/sept-u.opday").electives.size());
        QVERIFY(compare(study, {{PolicyKind::Asap1}, 2000, 77}).tallies[0].emergencies.inTarget.value() > 0.88);
        VERIFY_CONTAINS(pdfPages(folder.filePath("case.pdf")).value(0), "cheapest arrangement found");
    }

    void refusesWhatItCannotAnswer()
    {
        const QTemporaryDir folder;
        const QString study = dataPath("studies/sept-u.opday");
        for (const QStringList& option : {QStringList{"--within-target", "90"},
                                          {"--policy", "bound"},
                                          {"--business-case", folder.filePath("a.png")}}) {
            const CliResult result = runCli(QStringList{"staff", study} + option);
            QCOMPARE(result.exitCode, 2);
            VERIFY_CONTAINS(result.errors, option.first());
        }
        Study quiet = dataStudy("studies/sept-u.opday");
        quiet.emergencies.arrivals.clear();
        QVERIFY(!saveStudy(quiet, folder.filePath("quiet.opday")));
        VERIFY_CONTAINS(runCli({"staff", folder.filePath("quiet.opday")}).errors, "no emergencies");
    }
};

OPDAY_TEST(StaffCommandTest, QCoreApplication)
#include "StaffCommandTest.moc"
