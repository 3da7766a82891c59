#include "tests/io/lists/ListSupport.h"

#include "engine/io/lists/CaseLog.h"

using namespace opday;
using namespace opday::test;

namespace
{

/// A file of tests/data/faults, or else the table itself.
QByteArray sampleOrTable(const QByteArray& source)
{
    return source.contains('\n') ? source : contentsOf(dataPath("faults/" + QString::fromUtf8(source)));
}

void addTableColumns()
{
    QTest::addColumn<QByteArray>("source");
    QTest::addColumn<QString>("cases");
    QTest::addColumn<QString>("message");
}

/// With no cases, the table must be refused.
void addTable(const char* source, const char* cases, const char* message = "")
{
    QTest::newRow(QByteArray(source).replace('\n', '|').constData()) << QByteArray(source) << cases << message;
}

} // namespace

/// Tables that are easily misread without a word.
class MisreadTest : public QObject
{
    Q_OBJECT

private slots:
    void list_data()
    {
        addTableColumns();
        const char* three = "OR 1 08:00 90; OR 1 14:56 45; OR 2 08:30 120";
        addTable("log-status.csv", "OR 1 08:00 300", "Cancelled cases were left out: row 2.");
        addTable("Room,Duration,Zustand\nA,60,operiert\nA,45,abgesagt", "A 08:00 60");
        addTable("Room,Duration,ASA status\nA,60,II\nA,45,III", "A 08:00 60; A 09:00 45");
        addTable("Room,Duration,Status\nA,60,Booked\nA,45,X9", "A 08:00 60; A 09:00 45", "of “Status” mean: “X9”");
        addTable("list-emergency-rows.csv", "OR 1 08:00 90", "were left out: row 3.");
        addTable("Room,Duration,Emergency\nA,60,0\nA,45,1", "A 08:00 60", "were left out: row 3.");
        addTable("Room,Duration,Priority\nA,60,Routine\nA,45,Urgent", "A 08:00 60; A 09:00 45", "mean: “Urgent”");
        addTable("Room,Duration,Priority\nA,60,1\nA,45,2", "A 08:00 60; A 09:00 45");
        addTable("Room,Duration,Route\nA,60,Ward\nA,45,Emergency", "A 08:00 60; A 09:00 45",
                 "“Route” speaks of emergencies");

        addTable("merged-case.xlsx", "OR 1 08:00 120; OR 1 10:00 60", "counts once");
        addTable("Case ID,Room,Start,Duration\n7,A,8:00,60\n7,A,8:00,60\n8,A,9:00,45", "A 08:00 60; A 09:00 45",
                 "row 3.");
        addTable("Room,Start,Duration\nA,8:00,20\nA,8:00,20", "A 08:00 20; A 08:00 20", "cases of their own: row 3.");

        addTable("am-pm-column.csv", "OR 1 08:00 90; OR 1 19:00 60");
        addTable("Room,Start,A/P,Duration\nA,8:00,A,30\nA,7:00,P,45", "A 08:00 30; A 19:00 45");
        addTable("Room,Start,,End,\nA,11:30,AM,12:15,PM\nA,12:30,PM,2:00,PM", "A 11:30 45; A 12:30 90");
        addTable("Room,Start,End,AM/PM\nA,11:00,1:00,AM\nA,7:00,8:00,PM", "A 11:00 120; A 19:00 60");
        addTable("Session,Room,Start,Duration\nAM,A,12:15,30\nPM,A,1:30,45", "A 12:15 30; A 13:30 45");
        addTable("Room,Start,AM/PM,Duration\nA,11:45,PM,30\nA,14:00,PM,45", "A 11:45 30; A 14:00 45");
        addTable("Room,Start,AM/PM,Duration\nA,6:00,PM,30\nA,7:00,,45", "", "row 3, Start");
        addTable("Room,Start hour,Start minute,Hours,Minutes\nA,8,30,1,5\nA,10,0,0,45", "A 08:30 65; A 10:00 45");
        addTable("Room,Start date,Start time,End date,End time\nA,2026-06-04,10:00,2026-06-05,01:00", "A 10:00 900");
        addTable("starts-in-hours.csv", "OR 1 08:30 45; OR 2 10:15 120", "8.50 is 08:30");
        addTable("Room,Start (h),Duration\nA,8.30,60\nA,10.15,45", "A 08:30 60; A 10:15 45");
        addTable("Room,Start (h),Duration\nA,8.10,60\nA,10.20,45", "", "or a fraction of an hour?");
        addTable("Room,Start (min),End (min)\nA,510,600", "A 08:30 90");
        addTable("Room,Start (hrs),Duration\nA,0830,60", "A 08:30 60");
        addTable("time-range.csv", "OR 1 08:00 90; OR 1 09:30 45");
        addTable("Salle;Quand\nA;8h00 à 9h30\nA;1:00–2:15 PM", "A 08:00 90; A 13:00 75");
        addTable("Room,Start,Duration\nA,2026-06-04 08:00-05:00,60", "A 08:00 60", "time zone");
        addTable("starts-only.csv", "", "until the next start");

        addTable("tf-numbered.csv", "A1 08:30 180; A1 11:30 90; A1 13:00 60");
        addTable("tf-before-first.csv", "A1 08:30 180; A1 11:30 60; A1 12:30 120", "rows 2, 3");
        addTable("Room,Start,Duration\nA,TF 2,10\nB,9:00,20\nA,TF 1,30\nA,8:00,60",
                 "A 08:00 60; A 09:00 30; A 09:30 10; B 09:00 20");
        addTable("blank-room-other-day.csv", "", "row 4, Room: The case has no room.");
        addTable("Date,Room,Start,Duration\n2026-06-04,A,22:00,60\n2026-06-05,,00:30,45", "A 22:00 60; A 24:30 45");
        addTable("Date,Room,Duration\n2026-06-03,A,10\n2026-06-04,,20\n2026-06-03,B,30\n2026-06-04,,40",
                 "A 08:00 20; B 08:00 40", "room by room");

        addTable("bool-false.xlsx", "OR 1 08:00 90; OR 2 08:00 45");
        addTable("colon-format.xlsx", "OR 1 08:00 90; OR 1 10:00 45; OR 1 13:00 120");
        addTable("iso-duration.xlsx", "OR 1 08:00 90; OR 1 10:00 90; OR 1 13:00 90");
        for (const char* name :
             {"time-on-day-one.xlsx", "1904-unformatted-date.xlsx", "zip-backslashes.xlsx", "nan-in-unread-cell.xlsx"})
            addTable(name, three);
        addTable("formula-str.xlsx", "", "row 3, Room: The cell holds a formula");
        addTable("formula-zero-room.xlsx", "", "row 5, Room: The cell holds a formula");
        addTable("struck-run.xlsx", "OR 1 08:00 90; OR 1 12:00 60; OR 2 10:00 60",
                 "only the rest was read: row 3.\nCases that look cancelled were kept: row 4.");
        addTable("mac-roman.csv", "", "Which alphabet");
        addTable("grid-several-weeks.csv", "", "weekly grid");
        addTable("Room,Time,Monday,Tuesday,Wednesday\nA,8:00-12:00,Eyes,ENT,Eyes", "", "weekly grid");
        addTable("original-or.csv", "", "Is it “Original_OR”?");
    }

    void list()
    {
        QFETCH(QByteArray, source);
        QFETCH(QString, cases);
        QFETCH(QString, message);
        const ListImport list = imported(sampleOrTable(source), {.date = QDate(2026, 6, 4)});
        QVERIFY2(list.study.has_value() != cases.isEmpty(), qPrintable(casesOf(list)));
        if (list.study)
            QCOMPARE(casesOf(list), cases);
        VERIFY_CONTAINS(messagesOf(list.reading), message);
    }

    void log_data()
    {
        addTableColumns();
        addTable("urgency-acute.csv", "60; 90; 60!");
        addTable("urgency-numbers.csv", "", "“1”, “2”, “3”?");
        addTable("urgency-p-codes.csv", "", "“Case Classification” are emergencies: “P3 - within three months”?");
        addTable("Duration,Priority\n60,1\n45,1", "", "“1”?");
        addTable("Duration,Emergency\n60,0\n45,1\n30,", "60; 45!; 30");
        addTable("Duration,Soort\n60,Elective\n45,Emergency", "60; 45!");
        addTable("Duration,Urgency,Case status\n60,Elective,Done\n45,Odd,Not performed", "60");
        addTable("log-row-per-procedure.csv", "240!; 60!", "left out: rows 3, 4.");
        addTable("Date,Room,Start,End\n2026-06-04,A,8:00,9:00\n2026-06-04,A,8:00,9:00\n2026-06-05,A,8:00,9:00",
                 "60; 60", "row 3.");
        addTable("Date,Start,End\n2026-06-04,8:00,9:00\n2026-06-04,8:00,9:00", "60; 60", "cases of their own: row 3.");
        addTable("Date,Room,Start,End\n2026-06-04,OR 1,8:00,9:00\n04.06.2026,or 01,０８:００,09:00", "60");
        addTable("Case,Date,Room,Start,End\n1,2026-06-04,A,8:00,9:00\n2,2026-06-04,A,8:00,9:00", "60; 60",
                 "cases of their own: row 3.");
        addTable("Room Start,Surgery Start,Surgery End,Room End,Type\n8:00,8:30,9:00,9:15,EM", "75!");
        addTable("saal-times.csv", "105");
        addTable("mixed-time-pair.csv", "75");
        addTable("Saal ein;Schnitt-Naht-Zeit;Saal aus\n8:00;40;9:15", "75");
        addTable("Binnen,Start,End,Buiten\n8:00,8:30,9:00,9:15", "", "enters and leaves the room");
        addTable("Binnen,Start,End,Buiten,Duration\n8:00,8:30,9:00,9:15,30", "", "enters and leaves the room");
        addTable("Wheels in,End,Buiten\n8:00,9:00,9:15", "", "(Buiten) could both be “Actual end”");
        addTable("Sent for,Wheels in,Wheels out,Ward\n7:40,8:00,9:00,9:45", "60");
        addTable("Wheels in,AM/PM,Wheels out\n11:30,AM,1:00\n11:30,PM,1:00", "90; 90");
    }

    /// Each case is its duration, with a ! for an emergency.
    void log()
    {
        QFETCH(QByteArray, source);
        QFETCH(QString, cases);
        QFETCH(QString, message);
        const LogReading log = readLog(*readBook(sampleOrTable(source)).value, {});
        QStringList read;
        for (const LoggedCase& logged : log.cases)
            read += QString::number(logged.duration) + (logged.isEmergency ? "!" : "");
        QVERIFY2(read.join("; ") == cases, qPrintable(read.join("; ") + messagesOf(log)));
        QCOMPARE(log.skipped, 0);
        VERIFY_CONTAINS(messagesOf(log), message);
    }

    void aLogPrefersWhatHappened()
    {
        const LogReading log =
            readLog(*readBook("Booked date,Date,Planned room,Room,Duration\n2026-06-02,2026-06-04,A,B,60").value, {});
        QCOMPARE(log.cases.at(0).day, int(QDate(2026, 6, 4).toJulianDay()));
        QCOMPARE(text(log.cases[0].room), "B");
    }

    void aRequestHasItsOwnDate()
    {
        const LogReading log = readLog(*readBook(sampleOrTable("request-date-and-time.csv")).value, {});
        QCOMPARE(log.cases.size(), 2U);
        QCOMPARE(log.cases[0].requested, 9 * 60 - 2 * kDay);
    }

    void asksAboutTheAlphabetOnlyIfLettersAreGarbled()
    {
        const ListImport list = imported(sampleOrTable("mac-roman.csv"), {}, {}, {"macintosh"});
        QCOMPARE(text(list.study->electives[0].procedure), "Hémorroïdes à gauche");
        for (const char* word : {"Gef\x8A\xA7", "R\x9Antgen",
                                 "Cirug\x92"
                                 "a",
                                 "H\x81"
                                 "fte",
                                 "Art\x8Are"})
            QCOMPARE(imported(QByteArray("Room,Duration\n") + word + ",60").reading.question, Question::Encoding);
        for (const char* word : {"C\x9Cur", "l\x92\xE9paule", "Milo\x9A", "hip\x96left", "\x84Redo\x93"})
            QVERIFY2(imported(QByteArray("Room,Duration\n") + word + ",60").study, word);
    }
};

OPDAY_TEST(MisreadTest, QCoreApplication)
#include "MisreadTest.moc"
