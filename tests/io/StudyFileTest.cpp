#include "engine/io/study/StudyFile.h"
#include "engine/io/Files.h"
#include "tests/support/RandomStudy.h"
#include "tests/support/Support.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace opday;
using namespace opday::test;

class StudyFileTest : public QObject
{
    Q_OBJECT

    const QByteArray m_fixture = contentsOf(dataPath("version-1.opday"));

private slots:
    void readsEveryKeyOfVersion1()
    {
        const Result<Study> result = parseStudy(m_fixture);
        QCOMPARE(textOf(result.diagnostics), QString());
        const Study& study = *result.value;
        QCOMPARE(study.notes.at(0), "Orthopédie, 骨科");
        QCOMPARE(study.costs.emergency, 0.5);
        QVERIFY((study.rooms[0] == Room{"OR 1", 480, 960, false, 20, 2}));
        QVERIFY(!study.rooms[1].closes);
        QCOMPARE(study.turnoverOf(1), 15.0);
        QVERIFY((study.electives[0] ==
                 Elective{"P1", 1, "Urology", "TURP", 510, 97.4, 100.8, 60, 1, 1, true, R"({"x-ward":"B"})"}));
        QVERIFY(study.emergencies.classes[0].neverHold);
        QVERIFY((study.recorded->drawnFrom == DayId{4, 17}));
        QVERIFY((study.live->cases.at(0) == LiveCase{"E7", 0, 485, std::nullopt, 640, 600, R"({"x-team":"B"})"}));
        QVERIFY((study.live->emergencies.at(1) == LiveEmergency{"E8", 600, 60, "Within 1 h", 45, {1}}));
        QCOMPARE(study.live->cancelled.at(0), "P1");
        QCOMPARE(study.recorded->durations.at("P1"), 88.0);
        QCOMPARE(study.recorded->emergencies->at(0).urgency, "Within 1 h");
    }

    void savingKeepsEverythingEvenUnknownKeys() { QCOMPARE(studyText(*parseStudy(m_fixture).value), m_fixture); }

    void randomStudiesComeBackExactly()
    {
        for (int seed = 0; seed < 100; ++seed) {
            Study study = randomStudy(seed);
            study.emergencies.setPerDay(seed / 7.0);
            QVERIFY(parseStudy(studyText(study)).value == study);
        }
    }

    void readsWhatWindowsEditorsSave()
    {
        const QString windows = QString::fromUtf8(m_fixture).replace("\n", "\r\n");
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            const QByteArray bytes = QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(windows);
            QVERIFY(parseStudy(bytes).value == parseStudy(m_fixture).value);
        }
    }

    void namesThePlaceAndTheCause_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* before, const QByteArray& after, const char* message) {
            QTest::newRow(message) << QByteArray(before) << after << QString(message);
        };
        row("opday-study", "other", "format: This is not an OpDay study");
        row(R"("version": 1)", R"("version": 3)", "version: The study has format version 3");
        row(R"("turnover": 15,)", R"("turnover": 15)", "line 10, column");
        row(R"("turnover": 15)", R"("turnover": NaN)", "line 9, column");
        row(R"("turnover": 15)", R"("turnover": 15, "turnover": 0)", "line 9, column 19: This key stands twice");
        row(R"("turnover": 15)", R"("a": )" + QByteArray(100'000, '['), "This is not valid JSON");
        row("TURP", "R\xe9section", "not in UTF-8");
        row(R"("opens": 480)", R"("opens": "08:00")",
            "rooms[0].opens (OR 1): It must be a number, but is the text “08:00”. Times");
        row(R"("closes": 960,)", "", "rooms[0].closes (OR 1): It is missing.");
        row(R"("closes": 960)", R"("closes": 120)", "rooms[0].closes (OR 1): The room closes at 02:00");
        row(R"("closes": null)", R"("closes": 960)", "rooms: No room that takes emergencies is on night duty.");
        row(R"("OR 1")", R"("OR 2")", "rooms[1].id (OR 2): “OR 2” is used twice.");
        row(R"("room": "OR 2")", R"("room": "OR 9")", "electives[0].room (P1): There is no room “OR 9”.");
        row(R"("start": 510, "mean": 97.4)", R"("start": 510, "mean": -5)",
            "electives[0].mean (P1): It must be from 0.01 to 2880, but is -5.");
        row("0.2335", "1e9", "emergencies.arrivals[0].per_hour: It must be from 0 to 500");
        row("0.2335", "100", "emergencies.arrivals: The rates add up to 2,400 emergencies a day");
        row(R"("to": 1920)", R"("to": 60)", "emergencies.arrivals[0].to: The period ends at 01:00");
        row(R"("never_hold": true)", R"("never_hold": "yes")", "classes[0].never_hold: It must be true or false");
        row(R"({"P1": 88})", R"({"P9": 88})", "recorded.durations.P9: There is no such elective");
        row(R"("id": "E1")", R"("id": "P1")", "recorded.emergencies[0].id (P1): “P1” is used twice.");
        row(R"("day": 17)", R"("day": 1.5)", "recorded.day: It must be a whole number");
        row(R"("rooms": [)", R"("rooms": [)" + QByteArray("{},").repeated(1'000'000), "rooms: There are 1000002");
    }

    void namesThePlaceAndTheCause()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        QFETCH(QString, message);
        const Result<Study> result = parseStudy(QByteArray(m_fixture).replace(before, after));
        QVERIFY(!result.value);
        VERIFY_CONTAINS(textOf(result.diagnostics), message);
    }

    void warnsOfAMisspeltKey()
    {
        const Result<Study> result = parseStudy(QByteArray(m_fixture).replace("never_hold", "neverHold"));
        QVERIFY(result.value);
        VERIFY_CONTAINS(textOf(result.diagnostics), "Did you mean “never_hold”?");
    }

    void aFailedSaveLeavesTheOldFile()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("Bloc opératoire 手术.opday");
        Study study = *parseStudy(m_fixture).value;
        QVERIFY(!saveStudy(study, path));
        VERIFY_CONTAINS(saveStudy(study, folder.filePath("missing/a.opday"))->text(), "cannot be written");
        study.rooms[1].closes = 960;
        VERIFY_CONTAINS(saveStudy(study, path)->text(), "night duty");
        QCOMPARE(contentsOf(path), m_fixture);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 1);
    }

    void refusesWhatIsNoFileOrTooLarge()
    {
        const QTemporaryDir folder;
        VERIFY_CONTAINS(textOf(loadStudy(folder.path()).diagnostics), "folder");
        const QString path = folder.filePath("a.opday");
        VERIFY_CONTAINS(textOf(loadStudy(path).diagnostics), "a.opday: The file cannot be opened");
        QVERIFY(!writeFile(path, QByteArray(qsizetype{25} << 20U, ' ')));
        VERIFY_CONTAINS(textOf(loadStudy(path).diagnostics), "limit of 24 MB");

        Study huge = *parseStudy(m_fixture).value;
        huge.title.assign(std::size_t{25} << 20U, 'x');
        VERIFY_CONTAINS(saveStudy(huge, folder.filePath("b.opday")).value_or(Diagnostic()).cause, "limit of 24 MB");
        QVERIFY(!QFile::exists(folder.filePath("b.opday")));
    }
};

OPDAY_TEST(StudyFileTest, QCoreApplication)
#include "StudyFileTest.moc"
