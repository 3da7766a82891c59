#include "tests/io/lists/ListSupport.h"

#include "engine/io/Language.h"
#include "engine/io/lists/PlanList.h"
#include "engine/io/study/StudyFile.h"
#include "engine/io/tables/CsvWriter.h"

using namespace opday;
using namespace opday::test;

class ListImportTest : public QObject
{
    Q_OBJECT

private slots:
    void readsList_data()
    {
        QTest::addColumn<QByteArray>("list");
        QTest::addColumn<QString>("cases");
        const auto sample = [](const char* name, const char* cases) {
            QTest::newRow(name) << contentsOf(dataPath(QString("inputs/") + name)) << cases;
        };
        sample("french-excel.csv", "Salle 1 08:00 150; Salle 1 10:30 60; Salle 2 08:15 42.5");
        sample("to-follow.csv", "T1 08:30 60; T1 09:30 90; T1 11:00 30; T2 09:00 120");
        sample("past-midnight.csv", "A 20:00 210; A 23:30 75; B 22:00 120; B 24:30 45");
        sample("time-cells.xlsx", "1 08:30 90; 1 14:56 45; 2 08:00 120");
        sample("no-starts.csv", "803 08:00 70; 805 08:00 40; 805 08:40 45");
        sample("markup.csv", "<b>1</b> 08:00 60; R&D 08:00 45");

        const auto row = [](const char* name, const char* list, const char* cases = "A 08:00 60; A 09:30 45") {
            QTest::newRow(name) << QByteArray(list) << cases;
        };
        row("sep line", "sep=;\r\nRoom;Start;Duration\r\nA;8:00;60\r\nA;9:30;45\r\n");
        row("tabs and old Mac line ends", "Room\tStart\tDuration\rA\t8:00\t60\rA\t9:30\t45");
        row("quoted line break",
            "Room,Procedure,Start,\"Duration\n(min)\"\nA,\"Hip;\nleft\",8:00,60\nA,5\" nail,9:30,45");
        row("commas in a semicolon file", "Saal;Beginn;Dauer;Eingriff\nA;8:00;60,0;a, b, c, d\nA;9:30;45,0;a, b, c, d");
        row("Spanish", "Quirófano;Hora de inicio;Hora de fin\nA;8:00;9:00\nA;9:30;10:15");
        row("case and spaces", ", ROOM ,,start ,DURATION\n, A ,, 8:00 , 60\n,a,,9:30,45");
        row("unsorted", "Room,Start,Duration\nOR 10,9:30,45\nOR 2,9:30,45\nOR 2,8:00,60",
            "OR 2 08:00 60; OR 2 09:30 45; OR 10 09:30 45");
        row("titles and totals",
            "List,,\n\nRoom,Start,Duration\nA,8:00,60\nRoom,Start,Duration\nA,9:30,45\nTotal,,105\nPage 1");
        row("total without a label", "Room,Start,Duration\nA,8:00,60\nA,9:30,45\n,,105");
        row("total hip", "Room,Procedure,Duration\nA,Total hip,90\n,Total knee,45\n,Total,135",
            "A 08:00 90; A 09:30 45");
        row("room as a heading", "Room,Start,Duration\nA,,\n,8:00,60\n,9:30,45");
        row("row of units", "Room,Start,Duration\n,hh:mm,(h)\nA,8:00,1\nA,9:30,0.75");
        row("cancelled", "Room,Start,Duration,Status\nA,8:00,60,ok\nA,9:00,30,Cancelled\nA,9:30,45,");
        row("cancelled as a flag", "Room,Start,Duration,Cancelled,\nA,8:00,60,no,remark\nA,9:00,30,yes\nA,9:30,45");
        row("not cancelled", "Room,Start,Duration,Status\nA,8:00,60,Not cancelled\nA,9:00,30,Canx\nA,9:10,30,entfällt\n"
                             "A,9:30,45,Confirmed (previously postponed)");
        row("cancelled with a reason", "Room,Start,Duration,Cancelled\nA,8:00,60,-\nA,9:00,30,Unfit\nA,9:30,45,N");
        row("sessions and places", "Room,Session start,Order,Duration\nA,13:30,1,20\nA,8:30,2,90\nA,,1,60\nB,9:00,1,45",
            "A 08:30 60; A 09:30 90; A 13:30 20; B 09:00 45");
        row("an order's number is no place", "Room,Order,Duration\nA,55123,90\nA,55001,45", "A 08:00 90; A 09:30 45");
        row("padded room", "Room,Start,Duration\nOR 1,8:00,60\nOR 01,9:30,45\nOR 10,8:00,5",
            "OR 1 08:00 60; OR 1 09:30 45; OR 10 08:00 5");
        row("planned before actual",
            "Room,Actual start,Actual duration,Planned start,Planned end\nA,8:10,70,8:00,9:00\nA,9:50,20,9:30,10:15");
        row("planned before plain",
            "Room,Start Time,End Time,OR Schedule,Booked Time\nA,8:10,9:40,8:00,60\nA,9:50,11:00,9:30,45");
        row("time as a start", "Room,Time,Surgery time\nA,8:00,1:00\nA,9:30,0:45");
        row("fractions", "Room,Start,Duration\nA,0.25,0.041666667\nA,0.622222222,0.03125", "A 06:00 60; A 14:56 45");
        row("next morning", "Room,Start,End\nA,22:00,00:30\nA,00:45,01:30", "A 22:00 150; A 24:45 45");
        row("next morning by date", "Room,Start,Duration\nA,2026-06-05 00:45,45\nA,2026-06-04 22:00,60",
            "A 22:00 60; A 24:45 45");
        row("clocks go forward",
            "Room,Start,End\nA,2026-03-29 01:30,2026-03-29 02:30\nA,2026-03-29 02:30,2026-03-29 03:15",
            "A 01:30 60; A 02:30 45");
        row("follows to an end", "Room,Start,End\nA,8:00,9:30\nA,TF,10:15", "A 08:00 90; A 09:30 45");
        row("one unclear date", "Date,Room,Start,Duration\n03/04/2026,A,8:00,60\n,A,9:30,45");
        row("room as a decimal", "Room,Start,Duration\n1.0,8:00,60\n１,9:30,45", "1 08:00 60; 1 09:30 45");
    }

    void readsList()
    {
        QFETCH(QByteArray, list);
        QFETCH(QString, cases);
        qputenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
        QCOMPARE(casesOf(imported(list)), cases);
    }

    void refuses_data()
    {
        QTest::addColumn<QByteArray>("list");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const QByteArray& list, const char* message) {
            QTest::newRow(name) << list << message;
        };
        const QByteArray head = "Room,Start,Duration\nA,0800,60\n";
        row("time", head + "A,9:7O,45", "row 3, Start: “9:7O” is not a time");
        row("hours or minutes", head + "A,15,45", "row 3, Start");
        row("negative", head + "A,9:00,-30", "row 3, Duration");
        row("no duration", head + "A,9:00,", "row 3, Duration: The case has no duration");
        row("thousands", head + "A,9:00,1.200", "over a thousand");
        row("minutes and seconds", head + "A,9:00,45:00", "longer than a day");
        row("no room", head + "#N/A,9:00,45", "row 3, Room");
        row("decimal comma between commas", head + "A,9:00,42,5", "row 3: It has more cells");
        row("open quote", head + "\"A,9:00,45\nA,10:00,30", "row 3: A quotation mark");
        row("end before start", "Room,Start,End\nA,11:00,1:00", "row 2, End");
        row("bad date", "Date,Room,Duration\n2026-06-04,A,60\n2026-06-31,A,60", "row 3, Date");
        row("no rooms", "Start,Duration\n8:00,60", "No column gives the room");
        row("weekly grid", "Theatre,Monday,Tuesday,Wednesday\n1,Ortho,ENT,Eyes", "weekly grid");
        row("grid of rooms", "Time,OR 1,OR 2,OR 3\n08:00,Hip,Knee,Eye", "weekly grid");
        row("days as headings", "Room,Start,Duration\nMonday 1 June 2026\nA,8:00,60\nTuesday 2 June 2026\nA,8:00,45",
            "covers 2 days");
        row("durations like times", "Room,Duration\nA,0130\nA,0045", "does 0130 count minutes, or hours and minutes");
        row("session on a 12-hour clock", "Room,Session start,Duration\nA,1:30,60", "row 2, Session start");
        row("header alone", "Room,Start,Duration", "no cases");
    }

    void refuses()
    {
        QFETCH(QByteArray, list);
        QFETCH(QString, message);
        const ListImport result = imported(list);
        QVERIFY2(!result.study, qPrintable(casesOf(result)));
        VERIFY_CONTAINS(messagesOf(result.reading), message);
    }

    void asksAndTakesTheAnswer()
    {
        const QByteArray dates = contentsOf(dataPath("inputs/ambiguous-dates.csv"));
        const QDate day(2026, 4, 3);
        QCOMPARE(imported(dates, {.date = day}).reading.question, Question::DateOrder);
        QCOMPARE(imported(dates, {{.dateOrder = DateOrder::DayFirst}}).reading.question, Question::Day);
        QCOMPARE(casesOf(imported(dates, {{.dateOrder = DateOrder::DayFirst}, day})), "1 08:00 60");
        QCOMPARE(casesOf(imported(dates, {{.dateOrder = DateOrder::MonthFirst}, day})), "1 08:00 90");
        QCOMPARE(casesOf(imported(dates + "04/13/2026,1,never,1\n", {.date = day})), "1 08:00 90");

        const QByteArray hours = "Room,Duration\nA,1.30\nA,2";
        QCOMPARE(imported(hours).reading.question, Question::DurationUnit);
        QCOMPARE(casesOf(imported(hours, {{.durationUnit = DurationUnit::Hours}})), "A 08:00 78; A 09:18 120");
        QCOMPARE(casesOf(imported(hours, {{.durationUnit = DurationUnit::HoursAndMinutes}})),
                 "A 08:00 90; A 09:30 120");

        const QByteArray early = "Room,Start,End\nA,11:00,1:00\nA,1:30,2:15";
        QCOMPARE(imported(early).reading.question, Question::EarlyStarts);
        QCOMPARE(casesOf(imported(early, {.earlyStarts = EarlyStarts::Afternoon})), "A 11:00 120; A 13:30 45");

        const QByteArray twice = "Room,Start,Start,Duration\nA,8:00,9:00,60";
        QCOMPARE(imported(twice).reading.question, Question::Columns);
        QCOMPARE(casesOf(imported(twice, {{.columnWords = {"start=C"}}})), "A 09:00 60");

        const QByteArray bare = contentsOf(dataPath("inputs/no-header.csv"));
        QCOMPARE(imported(bare).reading.question, Question::Columns);
        QCOMPARE(casesOf(imported(bare, {{.columnWords = {"start", "specialty", "room", "duration"}}})),
                 "A1 08:30 120; A1 10:30 60; A2 08:30 45");
        QCOMPARE(casesOf(imported("Zaal,Duur\nA,60", {{.columnWords = {"room", "duration"}}})), "A 08:00 60");

        const ListImport skipped = imported(contentsOf(dataPath("inputs/bad-time.csv")), {.skipFaultyRows = true});
        QCOMPARE(casesOf(skipped), "1 08:00 60");
        VERIFY_CONTAINS(studyText(*skipped.study), "left out: rows 3, 4");
    }

    void statesEachAssumption()
    {
        const QByteArray list = "Room,Start,Duration\nA,7:30,120\nA,9:00,460\nB,8:00,60";
        const Study study = *imported(list).study;
        QCOMPARE(casesOf(study), "A 07:30 120; A 09:00 460; B 08:00 60");
        QVERIFY(study.rooms == (std::vector<Room>{{"A", 450, 1020}, {"B", 450, std::nullopt}}));
        QCOMPARE(study.electives[0].sd, 36);
        COMPARE_NEAR(study.emergencies.perDay(), 1.4, 1e-9);
        QVERIFY(study.emergencies.classes[0].neverHold && !study.emergencies.classes[1].neverHold);
        for (const char* part : {"open at 07:30", "“A” at 17:00", "night duty is “B”", "30\u00a0%", "1.4 a day",
                                 "never held", "1 booking overlaps", "no turnover"})
            VERIFY_CONTAINS(studyText(study), part);

        const Study told = *imported(list, {}, {420, 900, "a", 0.1, 30, 15, 3, 1, false}).study;
        QVERIFY(told.rooms == (std::vector<Room>{{"A", 420, std::nullopt}, {"B", 420, 900}}));
        QCOMPARE(told.electives[0].sd, 12);
        QCOMPARE(told.electives[0].target, 30);
        QCOMPARE(told.turnover, 15);
        COMPARE_NEAR(told.emergencies.perDay(), 3, 1e-9);
        QCOMPARE(told.emergencies.classes.back().target, 720);
        QVERIFY(!told.emergencies.classes[0].neverHold);
        VERIFY_CONTAINS(casesOf(imported(list, {}, {.nightDutyRoom = "Z"})), "no room “Z”");
    }

    void storesOnlyTheColumnsThatAreRead()
    {
        const ListImport list =
            imported("List for Zzz\nCase ID,Patient,Room,Start,Duration\n987654,Zzz,A,8:00,60\n,Zzz's allergy");
        QCOMPARE(casesOf(list), "A 08:00 60");
        QVERIFY(!studyText(*list.study).contains("Zzz"));
        QVERIFY(!studyText(*list.study).contains("987654"));
    }

    void readsSurgeonsOnlyIfChosen()
    {
        const QByteArray list = "Room,Duration,Surgeon\nA,60,Dr Zzz\nA,45,Dr Yyy\nB,30,dr  zzz\nB,20,TBC";
        const auto surgeonsOf = [](const Study& study) {
            QStringList surgeons;
            for (const Elective& elective : study.electives)
                surgeons += text(elective.surgeon);
            return surgeons.join(',');
        };
        QCOMPARE(surgeonsOf(*imported(list).study), ",,,");
        const TableChoices chosen{.surgeonColumn = "Surgeon"};
        const ListImport numbered = imported(list, {chosen});
        Study study = *numbered.study;
        QCOMPARE(surgeonsOf(study), "S1,S2,S1,");
        QVERIFY(!studyText(study).contains("Zzz"));
        const Study named = *imported(list, {.table = chosen, .keepSurgeonNames = true}).study;
        QCOMPARE(surgeonsOf(named), "Dr Zzz,Dr Yyy,Dr Zzz,");

        addListedCases(study, *numbered.reading.list);
        QCOMPARE(surgeonsOf(study), "S1,S2,S1,,S3,S4,S3,");
        std::swap(study.electives[0].surgeon, study.electives[1].surgeon);
        QVERIFY(imported(csvText(planTable(study)), {chosen}).study->electives == study.electives);
        QCOMPARE(surgeonsOf(*imported(csvText(planTable(named))).study), ",,,");
        QCOMPARE(surgeonsOf(*imported(electivesAsCells(study, {0, 1}).toUtf8(), {chosen}).study), "S2,S1");
    }

    void takesDatesFromHeadingsAndDurationsFromFourDigits()
    {
        const QByteArray list = "1 June 2026\nRoom,Start,Duration\nA,8:00,0130\n2 June 2026\nA,8:00,0045";
        const TableChoices clock{.durationUnit = DurationUnit::HoursAndMinutes};
        QCOMPARE(casesOf(imported(list, {clock, QDate(2026, 6, 1)})), "A 08:00 90");
        QCOMPARE(casesOf(imported(list, {clock, QDate(2026, 6, 2)})), "A 08:00 45");
    }

    void keepsTheRoomsOfEachSiteApart()
    {
        const ListChoices bySite{{.columnWords = {"site=Site"}}};
        const QByteArray header = "Site,Room,Start,Duration,Status\n";
        const ListImport list = imported(header + "North,1,8:00,60\n,,TF,30\nTotal,,,90\n" + header +
                                             ",2,8:00,20\nSouth,1,7:00,10,Cancelled\n,1,8:00,45\nSOUTH.,01,TF,15",
                                         bySite);
        QCOMPARE(casesOf(list), "North / 1 08:00 60; North / 1 09:00 30; North / 2 08:00 20; "
                                "South / 1 08:00 45; South / 1 08:45 15");
        QVERIFY(!messagesOf(list.reading).contains("one room"));
        // A heading, or a room's total above its cases, begins a site. Other totals do not.
        QCOMPARE(casesOf(imported(header + "North\n,1,8:00,60\nNorth total\n,2,8:00,20\nSouth,OR 1 total,,45\n"
                                           ",1,8:00,45\n3 cases,Total,,125\n,2,8:00,15",
                                  bySite)),
                 "North / 1 08:00 60; North / 2 08:00 20; South / 1 08:00 45; South / 2 08:00 15");
        VERIFY_CONTAINS(casesOf(imported(header + "North,TBC,8:00,60", bySite)), "row 2, Room: The case has no room.");
    }

    void warnsOfWhatItDoesNotRead_data()
    {
        QTest::addColumn<QByteArray>("list");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const char* list, const char* warning) {
            QTest::newRow(name) << QByteArray(list) << warning;
        };
        row("dates", "Room,Duration,TCI\nA,60,04/06/2026\nA,45,05/06/2026", "“TCI” names several");
        row("weekdays", "Day,Room,Duration\nMon,A,60\nTue,A,45", "“Day” names several");
        row("dates of birth", "Room,Duration,DOB\nA,60,04/06/1956\nA,45,05/06/1981", "");
        row("times", "Room,Duration,Send for\nA,60,08:00\nA,45,10:00", "“Send for” holds times");
        row("comment", "Room,Duration,Comment\nA,60,not cancelled\nA,45,Cancelled by ward", "kept: row 3.");
        row("reason", "Room,Duration,Cancellation reason\nA,60,\nA,45,Unfit", "kept: row 3.");
        row("heading", "Room,Duration\nA,60\nCancelled cases\nA,45\nB,30", "kept: rows 4, 5.");
        row("lunch", "Room,Duration,Procedure\nA,60,Hip\nA,45,LUNCH", "a break was kept as a case: row 3.");
        row("sites", "Site,Room,Duration\nNorth,OR 1,60\n,OR 2,60\nSouth,OR 3,45\n,OR 02,45", "but “Site” differs");
        row("suites", "Bloc,Salle,Durée\nCentral,1,60\nAmbulatoire,1,45", "“1” was taken as one room");
        row("sites with their own rooms", "Site,Room,Duration\nNorth,A,60\nNORTH,A,60\nSouth,B,45", "");
        row("parts of the body", "Site,Room,Duration\nLeft knee,A,60\nAbdomen,A,45", "");
        row("record numbers", "Hospital No,Room,Duration\n123,A,60\n456,A,45", "");
    }

    void warnsOfWhatItDoesNotRead()
    {
        QFETCH(QByteArray, list);
        QFETCH(QString, warning);
        ListImport result = imported(list);
        QVERIFY2(result.study, qPrintable(casesOf(result)));
        std::erase_if(result.reading.diagnostics,
                      [](const Diagnostic& diagnostic) { return diagnostic.severity == Diagnostic::Severity::Note; });
        QCOMPARE(result.reading.diagnostics.size(), warning.isEmpty() ? 0U : 1U);
        VERIFY_CONTAINS(textOf(result.reading.diagnostics), warning);
    }

    void warnsOfOddHours()
    {
        const QByteArray list = "Room,Start,Duration\nA,7:00,60";
        VERIFY_CONTAINS(messagesOf(imported(list, {}, {.opens = 480}).reading), "1 case is planned before opening");
        VERIFY_CONTAINS(messagesOf(imported(list, {}, {.closes = 300}).reading), "use the 24-hour clock");
    }

    void aNoteGoesWithTheValueThatItDescribes()
    {
        useLanguage("de");
        const Study before = *imported("Room,Duration\nA,60\nB,90").study;
        useLanguage("en");
        const auto topicsLost = [&](const std::function<void(Study&)>& change) {
            Study study = before;
            change(study);
            dropOutdatedNotes(study, before);
            QStringList lost;
            for (const std::string& note : before.notes) {
                if (std::ranges::count(study.notes, note) == 0)
                    lost += splitNote(note).place;
            }
            return lost.join(", ");
        };
        QCOMPARE(topicsLost([](Study& study) { study.turnover = 15; }), "Turnover");
        QCOMPARE(topicsLost([](Study& study) { study.emergencies.setPerDay(4); }), "Arrivals");
        QCOMPARE(topicsLost([](Study& study) { std::swap(study.rooms[0].closes, study.rooms[1].closes); }),
                 "Night duty");
        QCOMPARE(topicsLost([](Study& study) { study.title = "Monday"; }), "");
    }
};

OPDAY_TEST(ListImportTest, QCoreApplication)
#include "ListImportTest.moc"
