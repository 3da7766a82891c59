#include "tests/io/lists/ListSupport.h"

#include "engine/io/import/FitStudy.h"
#include "engine/io/import/FitWording.h"
#include "engine/io/import/Replay.h"
#include "engine/io/lists/CaseLog.h"
#include "engine/io/lists/RowWords.h"
#include "engine/io/study/StudyCheck.h"
#include "engine/io/study/StudyFile.h"
#include "engine/policies/Player.h"

using namespace opday;
using namespace opday::test;

namespace
{

LogReading logOf(const QByteArray& contents)
{
    return readLog(*readBook(contents).value, {});
}

Study studyWithClasses()
{
    Study study = *imported("Room,Start,Duration\n1,9:00,15").study;
    study.emergencies.classes = {{"N0", 0}, {"N1", 60}, {"N2", 360}, {.name = "N3", .target = 720, .mean = 75}};
    return study;
}

/// "share mean" for each.
QString classesOf(const Study& study)
{
    QStringList classes;
    for (const UrgencyClass& urgency : study.emergencies.classes)
        classes += QString("%1 %2").arg(urgency.share).arg(urgency.mean ? QString::number(*urgency.mean) : "-");
    return classes.join("; ");
}

} // namespace

class CaseLogTest : public QObject
{
    Q_OBJECT

private slots:
    void theCheckNamesARoomThatIsFarOff()
    {
        LogCheck check{.finishes = {10, 36, 0}, .rooms = {{"A", {0, 23, 0}}, {"B", {16, 7, 0}}}};
        VERIFY_CONTAINS(checkSentences(check).join(' '), "In room “B” it did so on only 30");
        check.rooms[1].finishes = {7, 16, 0};
        QVERIFY(!checkSentences(check).join(' ').contains("In room"));
    }

    void takesRoomTimesBeforePlannedAndSurgicalOnes()
    {
        const LogReading log =
            logOf("OR Suite,Booked Time (min),OR Schedule,Wheels In,Start Time,End Time,Wheels Out\n"
                  "1,90,01/13/22 07:00 AM,01/13/22 07:05 AM,01/13/22 07:32 AM,01/13/22 09:05 AM,01/13/22 09:17 AM");
        QCOMPARE(log.cases.size(), 1U);
        QCOMPARE(log.cases[0].duration, 132);
        QCOMPARE(log.cases[0].start, 425.0);
        QCOMPARE(log.cases[0].plannedStart, 420.0);
        QCOMPARE(log.cases[0].day, int(QDate(2022, 1, 13).toJulianDay()));
    }

    void keepsTheRoomsOfEachSiteApart()
    {
        const QByteArray contents = "Standort;Saal;Ist-Dauer\nNord;1;60\nSüd;1;45\n;1;30";
        VERIFY_CONTAINS(messagesOf(logOf(contents)), "“1” was taken as one room, but “Standort” differs");
        QStringList rooms;
        for (const LoggedCase& logged : readLog(*readBook(contents).value, {.columnWords = {"site=A"}}).cases)
            rooms += text(logged.room);
        QCOMPARE(rooms, QStringList({"Nord / 1", "Süd / 1", "1"}));
    }

    void skipsAndNamesRowsThatCannotBeUsed()
    {
        const LogReading log = logOf("Surgery Team;Arrive at OR;Depart from OR;Actual Surgery TIME;Emergency;;;\n"
                                     "Gyn;13/01/2006 23:30;14/01/2006 00:15;45;Yes;;;\n"
                                     "Gyn;13/01/2006 08:35;;-55765955;No;;;\n"
                                     "Gyn;13/01/2006 10:56;13/01/2006 10:57;0;No;;;\n"
                                     "Gyn;13/01/2006 11:00;13/01/2006 12:00;an hour;No;;;\n");
        QCOMPARE(log.skipped, 3);
        QCOMPARE(log.caseRows, std::vector{2});
        QVERIFY(log.cases[0].isEmergency);
        VERIFY_CONTAINS(messagesOf(log), "row 3, Actual Surgery TIME");
        VERIFY_CONTAINS(messagesOf(log), "row 5, Actual Surgery TIME");
        QCOMPARE(logOf("Duration,Emergency\n45,Yes\n60,Perhaps").question, Question::Codes);
        QCOMPARE(logOf("Date,Duration\n03/04/2026,60").question, Question::DateOrder);
        QCOMPARE(logOf("Room,Planned duration\nA,60").question, Question::Columns);
    }

    void arrivalsComeFromRequestsWhereThereAreAny()
    {
        const LogReading log = logOf("Datum,Anmeldung,Beginn,Ende,Dringlichkeit\n04.06.2026,23:10,00:20,01:00,N1\n"
                                     "04.06.2026,,08:00,09:00,elektiv\n04.06.2026,09:10,23:30,00:30,N3");
        const LogFit fit = fitLog(log.cases);
        QCOMPARE(fit.emergencies.mean, 50);
        QCOMPARE(fit.arrivals->standIns, 0);
        QCOMPARE(fit.arrivals->perHour[23], 1);
        QCOMPARE(fit.arrivals->perHour[9], 1);

        const Study study = *replayDay(log.cases, fit, QDate(2026, 6, 4), "log").value;
        QVERIFY(study.recorded->emergencies == (std::vector<RecordedEmergency>{{"E1", 550, 720, 60, "N3"}}));
        VERIFY_CONTAINS(studyText(study), "stand-in rooms");
    }

    void aReplayGivesEachEmergencyTheTargetOfItsClass()
    {
        const auto replayed = [](const QByteArray& first, const QByteArray& second, const ReplayClasses& chosen = {}) {
            const LogReading log =
                readLog(*readBook(codedDayLog(first, second)).value, {.emergencyValues = {first, second}});
            return replayDay(log.cases, fitLog(log.cases), QDate(2026, 6, 4), "log", chosen).value.value();
        };
        const auto targets = [](const Study& study) {
            return QList{study.recorded->emergencies->at(0).target, study.recorded->emergencies->at(1).target};
        };
        QCOMPARE(targets(replayed("N 2", "n4")), (QList<double>{360, 1440}));
        QCOMPARE(targets(replayed("2A", "2B Urgent")), (QList<double>{360, 1080}));
        QCOMPARE(targets(replayed("NEST 3", "NEST 1")), (QList<double>{240, 0}));
        QCOMPARE(targets(replayed("Immediate", "P2")), (QList<double>{0, 60}));
        VERIFY_CONTAINS(studyText(replayed("Immediate", "P2")), "No class was chosen for “P2”");

        // The rooms of a class are those of another study.
        const std::vector<UrgencyClass> own{{.name = "Red", .target = 15, .rooms = {7}}, {"Amber", 200}};
        const Study chosen = replayed("P1", "P2", {own, {0, 0}});
        QCOMPARE(targets(chosen), (QList<double>{15, 15}));
        QCOMPARE(chosen.recorded->emergencies->at(0).urgency, "Red");
        QVERIFY(!studyText(chosen).contains("the paper)") && !studyText(chosen).contains("No class"));
        QCOMPARE(targets(replayed("N1", "N3", {own, {kUnmatched, kUnmatched}})), (QList<double>{60, 720}));
    }

    void appliesTheFitAndReplacesWhatWasAssumed()
    {
        const LogFit fit = fitLog(logOf(sampleLog()).cases);
        const Study before = *imported("Room,Start,Duration,Specialty,Procedure\n"
                                       "1,9:00,15,,CATARACT\n1,10:00,15,bones,Knee\n2,9:00,15,Skin,Graft")
                                  .study;
        Study study = before;
        applyFit(study, fit, {}, "log");
        QVERIFY(checkStudy(study).empty());
        QCOMPARE(casesOf(study), "1 09:00 40; 1 10:00 480; 2 09:00 15");
        QCOMPARE(study.turnover, 20);
        QVERIFY(study.rooms == (std::vector<Room>{{"1", 480, 960}, {"2", 480, std::nullopt}}));
        QCOMPARE(study.emergencies.mean, 90);
        QCOMPARE(study.emergencies.perDay(), 1);
        QCOMPARE(study.emergencies.arrivals[12].from, 1200);
        QCOMPARE(study.emergencies.arrivals[12].perHour, 1);
        VERIFY_CONTAINS(studyText(study), "The arrival curve is a stand-in");
        QVERIFY(studyText(before).contains("no turnover") && !studyText(study).contains("no turnover"));

        study = before;
        QCOMPARE(applyFit(study, fit, {false, false, false, true, false, false, false}, "log").size(), 1);
        QVERIFY(study.electives == before.electives && study.emergencies == before.emergencies &&
                study.rooms == before.rooms);
    }

    void appliesDelaysWithTheMeanTurnover()
    {
        const LogReading log = logOf(delayedLog());
        const LogFit fit = fitLog(log.cases);
        Study study = studyWithClasses();
        applyFit(study, fit, {.delays = false}, "log");
        QCOMPARE(study.turnover, 20);
        QVERIFY(study.turnoverSd == 0 && !study.firstStart);

        applyFit(study, fit, {}, "log");
        QVERIFY(checkStudy(study).empty());
        QCOMPARE(study.turnover, 30);
        QCOMPARE(study.turnoverSd, 15.5);
        QVERIFY(study.firstStart == (FirstStart{10, 5.5}));
        applyFit(study, fit, {.delays = false}, "log");
        QCOMPARE(study.turnover, 30);

        study.turnover = 60;
        applyFit(study, fit, {.turnover = false}, "log");
        QCOMPARE(study.turnoverSd, 31);
        applyFit(study, fitLog(logOf(sampleLog()).cases), {}, "log");
        QVERIFY(study.turnoverSd == 0 && !study.firstStart && !studyText(study).contains("varies"));

        const Study replay = *replayDay(log.cases, fit, QDate(2026, 6, 2), "log").value;
        QVERIFY(replay.turnoverSd == 0 && !replay.firstStart);
    }

    void sharesWaitUntilEveryValueHasAClass()
    {
        const LogFit fit = fitLog(logOf(classedLog()).cases);
        const auto applied = [&](const QStringList& words) {
            Study study = studyWithClasses();
            const Result<ClassMatches> matches = matchClasses(fit, study.emergencies.classes, words);
            if (!matches.value)
                return textOf(matches.diagnostics);
            applyFit(study, fit, {}, "log", matches.value);
            return classesOf(study) + textOf(checkStudy(study)) + unmatchedSentence(fit, *matches.value);
        };
        QCOMPARE(applied({}), "1 -; 1 45; 1 120; 1 75"
                              "The classes keep their shares, because the study has no class for “Urgent”.");
        QCOMPARE(applied({"urgent=n3"}), "0 -; 40 45; 50 120; 10 75");
        QCOMPARE(applied({"Urgent=-"}), "0 -; 44.44 45; 55.56 120; 0 75");
        QCOMPARE(applied({"Urgent=N2", "N2=N3"}), "0 -; 40 45; 10 -; 50 120");
        VERIFY_CONTAINS(applied({"Urgnet=N2"}), "No emergency in the log has the urgency “Urgnet”");
        VERIFY_CONTAINS(applied({"Urgent=N7"}), "“N7” is not one of the study's classes");
        VERIFY_CONTAINS(applied({"Urgent"}), "VALUE=CLASS");
    }

    void guessesNoClass()
    {
        QVERIFY(isSameUrgency("P1a", "p1a - Emergency") && isSameUrgency("2A", "2a urgent"));
        for (const char* other : {"N10", "N1a", "N1/N2", "N1-3", "N1 or N2", "N1.5", "1"})
            QVERIFY2(!isSameUrgency("N1", other), other);
        QVERIFY(!isSameUrgency("< 6 h", "> 6 h") && !isSameUrgency("in 2 h", "in 2 days"));

        const LogFit fit = fitLog(logOf("Duration,Urgency\n60,N1\n60,N1\n60,N2").cases);
        const std::vector<UrgencyClass> classes{{"N1 general"}, {"N1 obstetric"}, {"N2 (6 h)"}};
        QCOMPARE(matchClasses(fit, classes), (ClassMatches{kUnmatched, 2}));
        VERIFY_CONTAINS(unmatchedSentence(fit, matchClasses(fit, classes)), "has all the log's classes");

        // A log that only marks emergencies says nothing about a class of that name.
        Study study = studyWithClasses();
        study.emergencies.classes[0].name = "Emergency";
        applyFit(study, fitLog(logOf("Duration,Urgency\n60,Emergency\n90,Emergency").cases), {}, "log");
        QCOMPARE(classesOf(study), "1 -; 1 -; 1 -; 1 75");
        QVERIFY(!tellsClassesApart(fitLog(logOf("Duration,Emergency\n60,Y\n90,yes").cases)));
    }

    void theUserSaysWhichValuesAreEmergencies()
    {
        const auto read = [](const QStringList& values, const char* header = "Duration,Urgency") {
            return readLog(*readBook(QByteArray(header) + "\n30,1\n60,2\n90,3\n120,").value,
                           {.emergencyValues = values});
        };
        const LogReading log = read({"2", "3", "4"});
        QCOMPARE(fitLog(log.cases).emergencies.durations, (std::vector<double>{60, 90}));
        QCOMPARE(fitLog(log.cases).electives.durations, (std::vector<double>{30, 120}));
        VERIFY_CONTAINS(messagesOf(log), "No row has the urgency “4”.");
        VERIFY_CONTAINS(messagesOf(log), "count as elective: “1”.");
        QVERIFY(read({"4"}).cases.empty());
        VERIFY_CONTAINS(messagesOf(read({"4"})), "The log has: “1”, “2”, “3”.");
        QCOMPARE(read({"1"}, "Duration,Other").question, Question::Columns);
    }

    void replaysADayWithItsRealDurations()
    {
        const LogReading log = logOf(sampleLog());
        const LogFit fit = fitLog(log.cases);
        const Study study = *replayDay(log.cases, fit, QDate(2026, 6, 2), "log").value;
        QCOMPARE(casesOf(study), "A 08:00 40; A 08:30 40; B 08:00 480");
        QVERIFY(!studyText(study).contains("Zzz"));
        const Theatre theatre(study);
        const Outcome outcome = Player(theatre, PolicyKind::Asap1).play(recordedDay(study, theatre, {}), {});
        QVERIFY(outcome.schedule == (Schedule{{0, 480, 530}, {0, 550, 590}, {1, 480, 970}, {2, 1230, 1330}}));
        VERIFY_CONTAINS(textOf(replayDay(log.cases, fit, QDate(2020, 1, 1), "log").diagnostics),
                        "no cases on 2020-01-01");
    }

    void aYesUnderElectiveIsNoEmergency()
    {
        const LogFit fit = fitLog(logOf("Duration,Elective (Y/N)\n60,Y\n70,Y\n200,N").cases);
        QCOMPARE(fit.electives.mean, 65);
        QCOMPARE(fit.emergencies.mean, 200);
    }

    void noRoomOpensAfterItsFirstCase()
    {
        Study study = *imported("Room,Start,Duration\n1,7:00,15\n2,9:00,15").study;
        applyFit(study, fitLog(logOf(sampleLog()).cases), {}, "log");
        QCOMPARE(study.rooms[0].opens, 420);
        QCOMPARE(study.rooms[1].opens, 480);
    }
};

OPDAY_TEST(CaseLogTest, QCoreApplication)
#include "CaseLogTest.moc"
