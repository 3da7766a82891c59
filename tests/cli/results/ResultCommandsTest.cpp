#include "engine/io/study/StudyFile.h"
#include "tests/support/ReadBack.h"
#include "tests/support/Support.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QtEndian>

#include <algorithm>

using namespace opday;
using namespace opday::test;

namespace
{

QString usualStudy()
{
    return dataPath("studies/sept-u.opday");
}

QJsonObject policyIn(const QJsonObject& json, const char* key)
{
    return json["policies"].toObject()[key].toObject();
}

QSize pngSize(const QString& path)
{
    const QByteArray png = contentsOf(path);
    return png.startsWith("\x89PNG")
               ? QSize(qFromBigEndian<qint32>(png.data() + 16), qFromBigEndian<qint32>(png.data() + 20))
               : QSize();
}

} // namespace

class ResultCommandsTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_awkward = m_folder.filePath("Hôpital 手术.opday");

    /// Runs a command that writes `name`, and returns its path.
    QString written(const QStringList& arguments, const QString& name, const QStringList& environment = {})
    {
        QString path = m_folder.filePath(name);
        const CliResult result = runCli(arguments + QStringList{"-o", path}, environment);
        if (result.exitCode != 0 || !result.errors.isEmpty())
            qFatal("%s", qPrintable(result.errors));
        return path;
    }

private slots:
    void initTestCase()
    {
        Study study = dataStudy("studies/sept-u.opday");
        study.title = "<b>Étude</b> %2 & co";
        study.rooms[0].id = "=1+1";
        study.rooms[1].id = "<i>left</i>";
        study.rooms[2].id = "手术室";
        study.emergencies.classes[0].name = "@Très";
        QVERIFY(!saveStudy(study, m_awkward));
    }

    void comparesAsTheReferenceDoes()
    {
        const QJsonObject json =
            runCli({"compare", usualStudy(), "--policies", "asap1,mtc", "--days", "30000", "--json"}).json();
        const QJsonObject expected = dataJson("studies/expected.json")["sept-u.opday"].toObject();
        COMPARE_NEAR(policyIn(json, "asap1")["mean"].toDouble() / expected["asap1_mean"].toDouble(), 1, 0.015);
        COMPARE_NEAR(-100 * policyIn(json, "mtc")["saving"].toObject()["share"].toDouble(), expected["mtc"].toDouble(),
                     0.7);
    }

    void printsTheSameOnAnyThreadsAndInAnyLocale()
    {
        const QStringList command{"compare", usualStudy(), "--policies", "asap1,so,bound",
                                  "--days",  "40",         "--seed",     "7"};
        const CliResult one = runCli(command + QStringList{"--json", "--threads", "1"});
        QCOMPARE(runCli(command + QStringList{"--json", "--threads", "5"}, {"LC_ALL=de_DE.UTF-8"}).output, one.output);
        QVERIFY(policyIn(one.json(), "bound")["mean"].toDouble() < policyIn(one.json(), "so")["mean"].toDouble());
        QVERIFY(policyIn(one.json(), "so")["ci95"].toDouble() > 0);
        QCOMPARE(one.errors, "");
        VERIFY_CONTAINS(runCli(command).output, "Left to gain");
    }

    void oneDayHasNoInterval()
    {
        const QStringList command{"compare", usualStudy(), "--days", "1"};
        QVERIFY(policyIn(runCli(command + QStringList("--json")).json(), "so")["ci95"].isNull());
        const QString text = runCli(command).output;
        QVERIFY2(text.contains("too few") && !text.contains("nan") && !text.contains("inf"), qPrintable(text));
    }

    void eachDayIsTheDayThatRunPlays()
    {
        const QStringList command{"compare", m_awkward, "--days", "5", "--seed", "3"};
        const auto days = csvRecords(written(command + QStringList{"--table", "days"}, "days.csv"));
        QCOMPARE(days.size(), 10);
        QCOMPARE(days[7]["day"] + days[7]["policy"], "4so");
        const QJsonObject day =
            runCli({"run", m_awkward, "--policy", "so", "--day", "4", "--seed", "3", "--json"}).json();
        QCOMPARE(days[7]["cost"].toDouble(), day["cost"].toDouble());
        QCOMPARE(days[7]["overtime_minutes"].toDouble(), day["minutes"].toObject()["overtime"].toDouble());

        double sum = 0;
        for (const auto& record : days)
            sum += record["policy"] == "asap1" ? record["cost"].toDouble() : 0;
        const QString book = written(command, "results.xlsx");
        QCOMPARE(sheetNames(book), QStringList({"summary", "savings", "days", "about"}));
        COMPARE_NEAR(sheetCells(book, 1)["E2"].value.toDouble(), sum / 5, 1e-9);
        VERIFY_CONTAINS(contentsOf(written(command, "summary.csv")), "asap1,overtime_chance,,'=1+1,");
    }

    void exportsTheScheduleThatRunPrints()
    {
        const QStringList command{"export", m_awkward, "--policies", "mtc", "--day", "2"};
        const QString csv = written(command, "schedule.csv");
        QCOMPARE(contentsOf(written(command, "german.csv", {"LC_ALL=de_DE.UTF-8"})), contentsOf(csv));
        const auto records = csvRecords(csv);
        const auto cells = sheetCells(written(command, "day.xlsx"), 1);
        const QJsonArray cases =
            runCli({"run", m_awkward, "--policy", "mtc", "--day", "2", "--json"}).json()["cases"].toArray();
        QCOMPARE(records.size(), cases.size());
        for (int index = 0; index < cases.size(); ++index) {
            const QJsonObject expected = cases[index].toObject();
            const QString row = QString::number(index + 2);
            QCOMPARE(records[index]["id"], expected["id"].toString());
            QCOMPARE(records[index]["end_minute"].toDouble(), expected["end"].toDouble());
            QCOMPARE(cells["G" + row].value, expected["room"].toString());
            COMPARE_NEAR(cells["K" + row].value.toDouble() * 1440, expected["start"].toDouble(), 0.01);
        }
        QCOMPARE(records[0]["room"] + ' ' + records[0]["start"], "'=1+1 08:00");

        const auto events = csvRecords(written(command + QStringList{"--table", "events"}, "events.csv"));
        QCOMPARE(
            std::count_if(events.begin(), events.end(), [](const auto& event) { return event["event"] == "start"; }),
            cases.size());
    }

    void paintsNamesAsTypedWithNoDisplay()
    {
        const QStringList desktop{"QT_QPA_PLATFORM=xcb", "QT_SCALE_FACTOR=2"};
        const QString svg = svgTexts(written({"export", m_awkward}, "day.svg", desktop)).join("");
        const QString pdf = written({"export", m_awkward}, "day.pdf");
        for (const char* name : {"=1+1", "<i>left</i>", "手术室", "<b>Étude</b> %2 & co", "Look ahead (SO)"})
            VERIFY_CONTAINS(svg, name);
        for (const char* name : {"<i>left</i>", "手术室", "Étude", "Look ahead"})
            VERIFY_CONTAINS(pdfPages(pdf).join(""), name);
        QCOMPARE(pdfBitmapCount(pdf), 0);
        QCOMPARE(pngSize(written({"export", m_awkward, "--size", "1234x567"}, "day.png")), QSize(1234, 567));
        QCOMPARE(pngSize(written({"compare", m_awkward, "--days", "9", "--chart", "waits", "--size", "1600"}, "c.png")),
                 QSize(1600, 900));
    }

    void exportsPartOfADay()
    {
        const QStringList command{"export", m_awkward, "--policies",  "mtc",    "--at",
                                  "10:40",  "--hours", "09:00-13:00", "--rooms"};
        const QStringList texts = svgTexts(written(command + QStringList("OR 7,OR 5"), "part.svg"));
        VERIFY_CONTAINS(texts.join('|'), "at 10:40 · 2 of 8 rooms");
        QVERIFY(texts.contains("OR 5") && texts.contains("12:00") && texts.contains("Cost so far"));
        QVERIFY(!texts.contains("OR 6") && !texts.contains("14:00"));
        VERIFY_CONTAINS(runCli(command + QStringList{"OR 9", "-o", m_folder.filePath("no.svg")}).errors,
                        "no room “OR 9”");
    }

    void splitsManyRoomsOverPages()
    {
        Study study = dataStudy("studies/sept-u.opday");
        for (int room = 8; room < 24; ++room)
            study.rooms.push_back({"Z" + std::to_string(room)});
        const QString path = m_folder.filePath("large.opday");
        QVERIFY(!saveStudy(study, path));
        const QStringList pages = pdfPages(written({"export", path, "--policies", "asap1,mtc"}, "large.pdf"));
        QVERIFY(pages.size() > 1);
        for (int room = 8; room < 24; ++room)
            QCOMPARE(pages.join(' ').count(QString("Z%1 ").arg(room)), 2);
    }

    void writesAReportThatCanBeRepeated()
    {
        const QStringList command{"compare", m_awkward, "--days", "60", "--seed", "5"};
        const QString report = written(command, "report.pdf");
        const QStringList pages = pdfPages(report);
        QCOMPARE(pages.size(), 3);
        QCOMPARE(pdfBitmapCount(report), 0);
        VERIFY_CONTAINS(pages[0], runCli(command).output.section(".\n", 0, 0).simplified());
        VERIFY_CONTAINS(pages[0], "<b>Étude</b> %2 & co");
        VERIFY_CONTAINS(pages[1], "--policies asap1,so --days 60 --seed 5");
        VERIFY_CONTAINS(pages[1], "OpDay " OPDAY_VERSION);
        const int typical =
            policyIn(runCli(command + QStringList("--json")).json(), "so")["saving"].toObject()["typical_day"].toInt();
        VERIFY_CONTAINS(pages[2], QString("Day %1, seed 5").arg(typical));
    }

    void aReportHoldsEveryAssumption()
    {
        Study study = dataStudy("studies/sept-u.opday");
        for (int number = 100; number < 220; ++number)
            study.notes.push_back("Remark" + std::to_string(number));
        const QString path = m_folder.filePath("notes.opday");
        QVERIFY(!saveStudy(study, path));
        const QStringList pages =
            pdfPages(written({"compare", path, "--policies", "asap1,mtc", "--days", "20"}, "notes.pdf"));
        QVERIFY(pages.size() > 3);
        VERIFY_CONTAINS(pages.last(), QString("Page %1 of %1").arg(pages.size()));
        for (const std::string& note : study.notes)
            QCOMPARE(pages.join(' ').count(QString::fromStdString(note)), 1);
    }

    void sweepsAndComparesWithABaseline()
    {
        const QStringList command{"compare", usualStudy(), "--policies", "asap1,ddip", "--days", "50", "--json"};
        const double mean = policyIn(runCli(command).json(), "ddip")["mean"].toDouble();
        const QJsonArray loads = runCli(command + QStringList{"--sweep", "load"}).json()["setups"].toArray();
        QCOMPARE(policyIn(loads[1].toObject(), "ddip")["mean"].toDouble(), mean);
        QVERIFY(policyIn(loads[4].toObject(), "ddip")["mean"].toDouble() > mean);
        QCOMPARE(csvRecords(written(command + QStringList{"--sweep", "costs", "--table", "savings"}, "sweep.csv"))
                     .last()["setup"],
                 "cost-4");

        // Only names differ, so the days must be the same.
        const auto savings =
            csvRecords(written(command + QStringList{"--baseline", m_awkward, "--table", "savings"}, "what-if.csv"));
        QCOMPARE(savings.size(), 2);
        QCOMPARE(savings[1]["against"] + savings[1]["days_equal"], "baseline50");
    }

    void noSavingComesWithoutTheEmergencies()
    {
        const QString example = m_folder.filePath("busy.opday");
        Study study = dataStudy("studies/sept-u.opday");
        study.costs.emergency = 0.01;
        QVERIFY(!saveStudy(study, example));
        const QStringList command{"compare", example, "--days", "40"};
        const QString output = runCli(command).output;
        const QString sentence = output.section('\n', 1, 1);
        VERIFY_CONTAINS(sentence, "Emergencies within target fall from");
        VERIFY_CONTAINS(output, "try --policies asap1,safe");
        QVERIFY(!runCli(command + QStringList{"--policies", "asap1,so,safe"}).output.contains("try --policies"));
        VERIFY_CONTAINS(pdfPages(written(command, "honest.pdf")).first(), sentence);
        for (const char* chart : {"cost", "differences"})
            VERIFY_CONTAINS(
                svgTexts(written(command + QStringList{"--chart", chart}, "honest.svg")).join(' ').simplified(),
                sentence);
        VERIFY_CONTAINS(runCli(command + QStringList{"--policies", "asap1,ddip", "--sweep", "costs"}).output,
                        "DDIP at worst");

        const QJsonObject json = runCli(command + QStringList("--json")).json();
        const QJsonObject saving = policyIn(json, "so")["saving"].toObject();
        const auto row = csvRecords(written(command + QStringList{"--table", "savings"}, "honest.csv")).first();
        QVERIFY(saving["loses_targets"].toBool());
        for (const auto& [change, measure] : {std::pair("emergency_in_target_change", "emergency_in_target"),
                                              std::pair("emergency_wait_change", "emergency_wait_mean")}) {
            const double expected = policyIn(json, "so")["measures"].toObject()[measure].toDouble() -
                                    policyIn(json, "asap1")["measures"].toObject()[measure].toDouble();
            COMPARE_NEAR(saving[change].toDouble(), expected, 1e-9);
            COMPARE_NEAR(row[change].toDouble(), expected, 1e-9);
        }
    }

    void chartsTheTradeOfEveryPolicy()
    {
        const QStringList texts =
            svgTexts(written({"compare", usualStudy(), "--days", "20", "--chart", "trade"}, "trade.svg"));
        for (const char* name : {"First free room", "First come, first served", "Wait until due", "Cheapest slot",
                                 "Look ahead", "Look ahead, targets first"})
            QVERIFY2(texts.contains(name), name);
    }

    void chartsTheWaitsAndTargetsOfEveryPolicy()
    {
        for (const char* chart : {"waits", "targets"}) {
            const QStringList texts = svgTexts(written(
                {"compare", usualStudy(), "--policies", "asap1,ddip,mtc,asap2", "--days", "9", "--chart", chart},
                "all.svg"));
            for (const char* name : {"First free room", "First come, first served", "Wait until due", "Cheapest slot"})
                QVERIFY2(texts.contains(name), name);
        }
    }

    void makesFiguresForSlidesAndJournals()
    {
        const QStringList command{"compare", usualStudy(), "--policies", "asap1,mtc", "--days", "9"};
        QCOMPARE(pngSize(written(command + QStringList{"--preset", "slide"}, "slide.png")), QSize(1920, 1080));
        const QString png = written(command + QStringList{"--mm", "127x101.6", "--dpi", "300"}, "own.png");
        QCOMPARE(pngSize(png), QSize(1500, 1200));
        const QByteArray bytes = contentsOf(png);
        QCOMPARE(qFromBigEndian<qint32>(bytes.data() + bytes.indexOf("pHYs") + 4), 11811); // Dots a metre.
        VERIFY_CONTAINS(QString::fromLatin1(contentsOf(
                            written({"export", usualStudy(), "--policies", "mtc", "--mm", "254x127"}, "own.pdf"))),
                        QRegularExpression(R"(MediaBox \[0 0 720(\.0+)? 360(\.0+)?\])"));

        const QString svg = written(command + QStringList{"--preset", "column"}, "column.svg");
        VERIFY_CONTAINS(contentsOf(svg), "width=\"85mm\"");
        const QString text = svgTexts(svg).join(' ').simplified();
        QVERIFY(!text.contains("Cost of the average day") && !text.contains("MTC against ASAP1"));
        for (const char* part :
             {"Cost a day, in weighted minutes", "A minute costs 0.33", "Emergencies within target: ASAP1"})
            VERIFY_CONTAINS(text, part);
        VERIFY_CONTAINS(
            svgTexts(written(command + QStringList{"--preset", "column", "--captions", "on"}, "column.svg")).join(' '),
            "Cost of the average day");
        VERIFY_CONTAINS(runCli({"export", usualStudy(), "--policies", "mtc", "--mm", "40", "-o", svg}).errors,
                        "Labels print at only");
    }

    void makesAWorkbookInATemporaryFolderOfAnyName()
    {
        const QString folder = m_folder.filePath("Zoë 临时");
        QVERIFY(QDir().mkdir(folder));
        const QString book = written({"export", m_awkward, "--policies", "asap1"}, "Journée 手术.xlsx",
                                     {"TMPDIR=" + folder, "TMP=" + folder, "TEMP=" + folder});
        QVERIFY(sheetCells(book, 1).contains("A2"));
        QVERIFY(QDir(folder).isEmpty());
    }

    void savesAllChartsAtOnce()
    {
        const QTemporaryDir folder;
        const CliResult result = runCli({"compare", usualStudy(), "--policies", "asap1,mtc", "--days", "9", "--chart",
                                         "all", "-o", folder.filePath("ward 4.2.svg")});
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 7);
        VERIFY_CONTAINS(result.errors, "ward 4.2-waits.svg");
        QVERIFY(svgTexts(folder.filePath("ward 4.2-waits.svg")).contains("Mean wait, in minutes"));
    }

    void aBaselineIsNotBeatenByDroppingPatientsOrByWeights()
    {
        const QString path = m_folder.filePath("changed.opday");
        const QStringList command{"compare", path, "--baseline", usualStudy(), "--policies", "mtc", "--days", "30"};
        Study study = dataStudy("studies/sept-u.opday");
        study.costs = {10, 2, 30};
        study.electives[4].weight = 500;
        QVERIFY(!saveStudy(study, path));
        const CliResult repriced = runCli(command);
        VERIFY_CONTAINS(repriced.output, "“changed” and the baseline cost the same");
        VERIFY_CONTAINS(repriced.errors, "other weights");

        const QString id = QString::fromStdString(study.electives[0].id);
        study.electives.erase(study.electives.begin(), study.electives.begin() + 3);
        QVERIFY(!saveStudy(study, path));
        const QString output = runCli(command).output;
        VERIFY_CONTAINS(output, "with 3 patients left out");
        VERIFY_CONTAINS(output, "No longer operated on: " + id);
        const QJsonObject setup = runCli(command + QStringList("--json")).json()["setups"].toArray()[1].toObject();
        QCOMPARE(setup["electives"].toInt(), std::ssize(study.electives));
        QCOMPARE(setup["electives_lost"].toArray().size(), 3);
        const QString book = m_folder.filePath("changed.xlsx");
        QCOMPARE(runCli(command + QStringList{"-o", book}).exitCode, 0);
        QCOMPARE(sheetCells(book, 5)["C2"].value, id);
    }

    void refusesClearlyAndLeavesNothing()
    {
        const QTemporaryDir folder;
        const auto check = [&](const QStringList& options, const char* name, int exitCode, const char* message) {
            for (const char* command : {"export", "compare"}) {
                const CliResult result =
                    runCli(QStringList{command, usualStudy(), "-o", folder.filePath(name)} + options);
                QCOMPARE(result.exitCode, exitCode);
                VERIFY_CONTAINS(result.errors, message);
                QCOMPARE(result.output, "");
            }
        };
        check({}, "none/out.pdf", 1, "cannot be written");
        check({}, "out.doc", 2, "must end in");
        check({"--size", "99999x1"}, "out.png", 2, "--size");
        check({"--size", "800x600"}, "out.svg", 2, "--size");
        check({"--mm", "5"}, "out.svg", 2, "--mm");
        check({"--dpi", "300"}, "out.svg", 2, "--dpi");
        check({"--preset", "slide"}, "out.csv", 2, "--preset");
        check({"--preset", "slide", "--size", "800"}, "out.png", 2, "cannot be combined with --preset");
        check({"--policies", "best"}, "out.csv", 2, "no policy");
        QVERIFY(QDir(folder.path()).isEmpty());
    }
};

OPDAY_TEST(ResultCommandsTest, QCoreApplication)
#include "ResultCommandsTest.moc"
