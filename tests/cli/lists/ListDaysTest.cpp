#include "tests/io/lists/ListSupport.h"

#include "engine/io/Files.h"
#include "engine/io/study/StudyFile.h"
#include "engine/model/Calendar.h"

#include <QTemporaryDir>

using namespace opday;
using namespace opday::test;

class ListDaysTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_list = m_folder.filePath("list.csv");
    QString m_hospital = m_folder.filePath("hospital.opday");
    QString m_output = m_folder.filePath("new.opday");

    /// Monday, Tuesday and Thursday, out of order.
    const QByteArray m_week = "Date,Room,Start,Duration,Specialty,Procedure\n"
                              "2026-06-02,B,07:30,50,Eyes,Cataract\n"
                              "2026-06-01,A,08:00,60,Eyes,Cataract\n"
                              "2026-06-01,B,08:00,200,Bones,Hip\n"
                              "2026-06-02,B,to follow,520,Bones,Knee\n"
                              "2026-06-04,C,08:00,70,Skin,Graft\n";

    CliResult importWith(const QByteArray& list, const QStringList& options)
    {
        QFile::remove(m_output);
        return writeFile(m_list, list) ? CliResult() : runCli(QStringList{"import", m_list, "-o", m_output} + options);
    }

    [[nodiscard]] Study written() const { return loadStudy(m_output).value.value_or(Study()); }

private slots:
    void makesOneStudyOfAllDays()
    {
        const CliResult result = importWith(m_week, {"--all-days", "--json"});
        QVERIFY2(result.json()["cases"] == 5 && result.json()["days"] == 3, qPrintable(result.errors));
        VERIFY_CONTAINS(result.errors, "4 dates without a list, such as weekends, are not played");
        VERIFY_CONTAINS(result.errors, "1 case is booked outside");
        const Study study = written();
        QCOMPARE(datesOf(study), (std::vector<std::string>{"2026-06-01", "2026-06-02", "2026-06-04"}));
        QCOMPARE(casesOf(study), "A 08:00 60; B 08:00 200");
        QCOMPARE(casesOf(studyOn(study, 2)), "B 07:30 50; B 08:20 520");
        QCOMPARE(casesOf(studyOn(study, 3)), "C 08:00 70");
        QVERIFY(study.rooms[1].opens == 480 && study.rooms[1].closes == 1020);
        QVERIFY(!study.rooms[0].closes && study.rooms[2].closes == 960 && study.specialties.size() == 3);
    }

    void daysDoNotRunTogetherInTheReading()
    {
        importWith("Date,Room,Start\n2026-06-01,A,08:00\n2026-06-01,A,10:00\n2026-06-02,A,08:30\n2026-06-02,A,09:30\n",
                   {"--all-days", "--until-next-start", "--duration", "45"});
        QCOMPARE(casesOf(written()), "A 08:00 120; A 10:00 45");
        QCOMPARE(casesOf(studyOn(written(), 2)), "A 08:30 60; A 09:30 45");

        const QByteArray faulty = m_week + "2026-06-04,C,10:00,long,Skin,Graft\n";
        QCOMPARE(importWith(faulty, {"--date", "2026-06-01"}).exitCode, 0);
        QCOMPARE(importWith(faulty, {"--all-days"}).exitCode, 2);
        VERIFY_CONTAINS(importWith(m_week + "2062-06-04,C,10:00,30,,\n", {"--all-days"}).errors, "to 2062-06-04");
    }

    void addsEmptyDaysAndClosesRoomsOnThem()
    {
        const CliResult result = importWith(m_week, {"--all-days", "--empty-days"});
        VERIFY_CONTAINS(result.errors, "they have lists: Mon, Tue (B); Thu (C).");
        Study study = written();
        QVERIFY(cycleLength(study) == 7 && study.rooms[1].weekdays == 0b11 && study.rooms[0].weekdays == kEveryWeekday);

        study.carryOver = true;
        QVERIFY(!saveStudy(study, m_hospital));
        importWith(m_week, {"--all-days", "--hospital", m_hospital});
        QCOMPARE(cycleLength(written()), 7);
        QCOMPARE(runCli({"compare", m_output, "--policies", "asap1", "--days", "14"}).exitCode, 0);
        importWith(m_week, {"--all-days", "--hospital", m_hospital, "--no-empty-days"});
        QCOMPARE(cycleLength(written()), 3);
        importWith(m_week, {"--date", "2026-06-04", "--hospital", m_hospital});
        QCOMPARE(written().date, "2026-06-04");
    }

    void keepsAllOfTheHospitalButItsCases()
    {
        Study hospital = dataStudy("version-2.opday");
        hospital.money = Money{"EUR", 900, 1400, 2500};
        hospital.moves.emplace();
        QVERIFY(!saveStudy(hospital, m_hospital));
        const QByteArray room = QByteArray::fromStdString(hospital.rooms[1].id);
        QCOMPARE(
            importWith("Room,Start,Duration\n" + room.toLower() + ",09:00,33\n", {"--hospital", m_hospital}).exitCode,
            0);
        Study study = written();
        QCOMPARE(casesOf(study), room + " 09:00 33");
        QVERIFY(!study.recorded && !study.live);
        const auto withoutTheDay = [](Study whole) {
            whole.title = whole.date = "";
            whole.notes.clear();
            whole.electives.clear();
            whole.otherDays.clear();
            whole.recorded.reset();
            whole.live.reset();
            return whole;
        };
        QVERIFY(withoutTheDay(study) == withoutTheDay(hospital));
        VERIFY_CONTAINS(importWith("Room,Duration\nAnnex,33\n", {"--hospital", m_hospital}).errors,
                        "were added: Annex.");
    }

    void keepsLearnedDurationsButNotAnotherDaysBookings()
    {
        importWith(m_week, {"--all-days", "--spread", "20", "--target", "15"});
        QVERIFY(!saveStudy(written(), m_hospital));
        const QByteArray next = "Room,Start,Duration,Specialty,Procedure\nA,08:00,25,Eyes,Cataract\n"
                                "A,10:00,100,Eyes,Retina\nB,08:00,150,Bones,Hip\n";
        importWith(next, {"--hospital", m_hospital});
        QCOMPARE(casesOf(written()), "A 08:00 25; A 10:00 100; B 08:00 150");
        QVERIFY(written().electives[0].sd == 5 && written().electives[0].target == 15);

        const QString log = m_folder.filePath("log.csv");
        QVERIFY(!writeFile(log, sampleLog()));
        const QString fitted = m_folder.filePath("fitted.opday");
        QCOMPARE(runCli({"fit", log, "--apply", m_hospital, "-o", fitted}).exitCode, 0);
        const Study learned = *loadStudy(fitted).value;
        COMPARE_NEAR(learned.otherDays[0].electives()[0].mean, 40, 1);
        importWith(next, {"--hospital", fitted});
        const std::vector<Elective> cases = written().electives;
        QVERIFY(cases[0].mean == learned.electives[0].mean && cases[0].sd == learned.electives[0].sd);
        QCOMPARE(cases[2].mean, learned.electives[1].mean);
        QCOMPARE(cases[1].mean, 100.0);
        const Specialty& eyes = *std::ranges::find(learned.specialties, "Eyes", &Specialty::name);
        COMPARE_NEAR(cases[1].sd, 100 * eyes.sd / eyes.mean, 0.06);
    }

    void refusesOptionsThatContradict()
    {
        VERIFY_CONTAINS(importWith(m_week, {"--all-days", "--date", "2026-06-01"}).errors, "--date");
        VERIFY_CONTAINS(importWith(m_week, {"--empty-days"}).errors, "It goes with --all-days");
        VERIFY_CONTAINS(importWith(m_week, {"--hospital", m_hospital, "--opens", "7:00"}).errors, "from that study");
        QCOMPARE(importWith(m_week, {"--all-days", "--hospital", m_folder.filePath("none.opday")}).exitCode, 2);
        QVERIFY(!QFile::exists(m_output));
    }
};

OPDAY_TEST(ListDaysTest, QCoreApplication)
#include "ListDaysTest.moc"
