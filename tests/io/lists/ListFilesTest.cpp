#include "engine/io/sheets/CodePage.h"
#include "tests/io/lists/ListSupport.h"

#include "engine/io/Files.h"
#include "engine/io/lists/PlanList.h"
#include "engine/io/sheets/NumberFormat.h"
#include "engine/io/tables/CsvWriter.h"
#include "engine/io/tables/XlsxWriter.h"
#include "engine/model/Cancel.h"
#include "tests/support/RandomStudy.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QtEndian>
#include <zip.h>

#include <random>

using namespace opday;
using namespace opday::test;

namespace
{

QByteArray workbook(const char* name)
{
    return contentsOf(dataPath(QString("lists/") + name));
}

constexpr const char* kListPart = "xl/worksheets/sheet2.xml";

/// A sample workbook with other rows on its second sheet.
QByteArray workbookWith(const QByteArray& rows)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("book.xlsx");
    const QByteArray sheet = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
    zip_t* archive = writeFile(path, workbook("openpyxl.xlsx")) ? nullptr : zip_open(qUtf8Printable(path), 0, nullptr);
    if (!archive ||
        zip_file_add(archive, kListPart, zip_source_buffer(archive, sheet.constData(), sheet.size(), 0),
                     ZIP_FL_OVERWRITE) < 0 ||
        zip_close(archive) != 0)
        qFatal("The workbook cannot be made");
    return contentsOf(path);
}

void comparePlans(const ListImport& list, const Study& original)
{
    QVERIFY2(list.study, qPrintable(messagesOf(list.reading)));
    Study read = *list.study;
    QCOMPARE(read.electives.size(), original.electives.size());
    QCOMPARE(read.rooms.size(), original.rooms.size());
    // A workbook keeps 16 digits, and a clock time nine decimals of a minute.
    const auto settle = [](double& value, double expected) {
        value = std::abs(value - expected) < 1e-8 ? expected : value;
    };
    for (std::size_t index = 0; index < read.electives.size(); ++index) {
        Elective& elective = read.electives[index];
        const Elective& expected = original.electives[index];
        for (const auto part : {&Elective::start, &Elective::mean, &Elective::sd, &Elective::target})
            settle(elective.*part, expected.*part);
        if (elective.weight)
            settle(*elective.weight, expected.weight.value_or(-1));
        QVERIFY2(elective == expected, expected.id.c_str());
    }
    for (int index = 0; index < std::ssize(read.rooms); ++index) {
        Room room = read.rooms[index];
        const Room& expected = original.rooms[index];
        COMPARE_NEAR(read.turnoverOf(index), original.turnoverOf(index), 1e-8);
        room.turnover = expected.turnover;
        if (room.overtimeWeight)
            settle(*room.overtimeWeight, expected.overtimeWeight.value_or(-1));
        QVERIFY2(room == expected, expected.id.c_str());
    }
}

} // namespace

class ListFilesTest : public QObject
{
    Q_OBJECT

private slots:
    void readsEachEncoding()
    {
        const QString list = "Room;Start;Duration\r\nCœur é;8:00;60\r\n";
        for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE"}) {
            QCOMPARE(casesOf(imported(QStringEncoder(encoding)(list))), "Cœur é 08:00 60");
            QCOMPARE(casesOf(imported(QStringEncoder(encoding)(QChar::ByteOrderMark + list))), "Cœur é 08:00 60");
        }
        QCOMPARE(casesOf(imported("Room;Duration\r\nL\x92\x9Cil \xE9;60\r\n")), "L’œil é 08:00 60");
        const QByteArray cyrillic = "Room,Duration\n\xCF\xE5\xF0\xE2\xE0\xFF,60";
        QCOMPARE(imported(cyrillic).reading.question, Question::Encoding);
        QCOMPARE(casesOf(imported(cyrillic, {}, {}, {"windows-1251"})), "Первая 08:00 60");
        VERIFY_CONTAINS(casesOf(imported(cyrillic, {}, {}, {"runes"})), "no encoding “runes”");

        const ListImport stray = imported(list.toUtf8() + "B\xE9;8:00;60");
        QCOMPARE(casesOf(stray), "B\uFFFD 08:00 60; Cœur é 08:00 60");
        VERIFY_CONTAINS(messagesOf(stray.reading), "first in line 3");
    }

    void readsEachCodePage_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("letters");
        const auto row = [](const char* encoding, const char* hex, const QString& letters) {
            QTest::newRow(encoding) << QByteArray::fromHex(hex) << letters;
        };
        row("windows-1250", "53e16c20e82e20a3f3649f", "Sál č. Łódź");
        row("windows-1251", "cfe5f0e2e0ff", "Первая");
        row("Windows-1252", "4c929c696c2080", "L’œil €");
        row("windows-1253", "c1dfe8eff5f3e1", "Αίθουσα");
        row("windows-1254", "47f6f0fc7320ddfe", "Göğüs İş");
        row("windows-1255", "e7e3f820f9d1", "חדר ש\u05C1");
        row("windows-1256", "dbd1ddc9", "غرفة");
        row("windows-1257", "4f7065726163696eeb20ef", "Operacinė ļ");
        row("macintosh", "43cf7572208e209f", "Cœur é ü");
        row("IBM850", "5381642082209b", "Süd é ø");
        row("GB18030", "cad6caf5cad2", "手术室");
        row("Shift_JIS", "8ee88f708eba8740b17e", "手術室①ｱ~");
        row("windows-949", "bcf6bcfabdc78c63", "수술실똠");
        row("ISO-8859-1", "53fc64", "Süd");
        row("UTF-8", "43c5937572", "Cœur");
    }

    void readsEachCodePage()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, letters);
        QCOMPARE(decodeAs(bytes, QTest::currentDataTag()).value.value_or("refused"), letters);
        QCOMPARE(decodeAs({}, QTest::currentDataTag()).value.value_or("refused"), "");
    }

    void refusesBytesThatACodePageLacks()
    {
        VERIFY_CONTAINS(textOf(decodeAs("\xD2", "windows-1253").diagnostics), "not in the encoding windows-1253");
        for (const char* encoding : {"GB18030", "Shift_JIS", "windows-949"})
            QVERIFY2(!decodeAs("cut short \x90", encoding).value, encoding);
        // The unused bytes of windows-1252 lead to the question, and not to a refusal.
        QCOMPARE(imported("Room,Duration\nS\x81t,60").reading.question, Question::Encoding);
    }

    void readsWorkbooks()
    {
        for (const char* name : {"openpyxl.xlsx", "openpyxl-1904.xlsx", "libreoffice.xlsx", "libreoffice-1904.xlsx"}) {
            const ListImport list = imported(workbook(name));
            QCOMPARE(casesOf(list), "Saal 1 08:30 90; Saal 1 14:56 45; Saal 2 08:30 90; Saal 2 10:15 45");
            QCOMPARE(list.reading.list->date, QDate(2026, 6, 4));
            QCOMPARE(text(list.study->electives[1].specialty), "Orthopädie");
        }
        VERIFY_CONTAINS(casesOf(imported(workbook("openpyxl-formula.xlsx"))), "row 7, Dauer: The cell holds a formula");
        VERIFY_CONTAINS(casesOf(imported(workbook("two-days.xlsx"))), "Monday, Tuesday. Which");
        QCOMPARE(casesOf(imported(workbook("two-days.xlsx"), {{.sheet = "tuesday"}})), "A 08:00 61");

        const QByteArray runs =
            "<row><c t='inlineStr'><is><r><rPr><b/></rPr><t>Ro</t></r><r><t>om</t></r><rPh><t>x</t></rPh></is></c>"
            "<c t='str'><f>A9</f><v>Duration</v></c></row>"
            "<row hidden='1'><c t='inlineStr'><is><t>_x0041_</t></is></c><c><v>1.5E2</v></c></row>";
        QCOMPARE(casesOf(imported(workbookWith(runs))), "A 08:00 150");
        VERIFY_CONTAINS(messagesOf(imported(workbookWith(runs)).reading), "hides");
    }

    void readsWhatACellShows()
    {
        const auto shown = [](const char* format, double value) {
            return NumberFormat(164, format).textOf(value, false);
        };
        QCOMPARE(shown("00\":\"00", 45), "0:45");
        QCOMPARE(shown("0\"h\"00", 1230), "12:30");
        QCOMPARE(shown("00\\:00\\:00", 13005), "1:30:05");
        QCOMPARE(shown("0.00", 1.5), "1.50");
        QCOMPARE(textOfIsoCell("2026-06-04T08:30:00.000Z"), "2026-06-04 08:30");
        QCOMPARE(textOfIsoCell("2026-06-04T00:00:00"), "2026-06-04");
        QCOMPARE(textOfIsoCell("PT45M"), "00:45");
        QCOMPARE(textOfIsoCell("P1M"), "P1M");

        const QByteArray rows =
            "<row><c t='str'><v>Room</v></c><c t='str'><v>Duration</v></c><c t='str'><v>Status</v></c></row>"
            "<row><c t='str'><v>A</v></c><c><v>60</v></c><c t='str'><f>Z1</f></c></row>";
        VERIFY_CONTAINS(casesOf(imported(workbookWith(rows))), "row 2, Status: The cell holds a formula");
    }

    void namesOtherKindsOfFile()
    {
        VERIFY_CONTAINS(casesOf(imported("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1")), "legacy Excel workbook (.xls)");
        VERIFY_CONTAINS(casesOf(imported("<html><table>")), "web page");
        VERIFY_CONTAINS(casesOf(imported("%PDF-1.7")), "PDF");
        VERIFY_CONTAINS(casesOf(imported("\n,,\n")), "empty");
        VERIFY_CONTAINS(casesOf(imported(workbook("openpyxl.xlsx").chopped(100))), "damaged");
        VERIFY_CONTAINS(casesOf(imported(workbookWith("<row><c t='s'><v>9999</v></c></row>"))), "damaged");
    }

    void refusesWhatIsBeyondTheLimits()
    {
        VERIFY_CONTAINS(casesOf(imported(QByteArray("a,").repeated(limits::listColumns + 1))), "beyond the limit");
        VERIFY_CONTAINS(casesOf(imported(QByteArray("a\n").repeated(limits::listRows + 1))), "beyond the limit");
        VERIFY_CONTAINS(casesOf(imported(workbookWith("<row><c r='XFD1'><v>1</v></c></row>"))), "beyond the limit");

        // The zip directory gives a member's unpacked size 22 bytes before its name.
        QByteArray large = workbook("openpyxl.xlsx");
        qToLittleEndian<quint32>(2'000'000'000, large.data() + large.lastIndexOf(kListPart) - 22);
        VERIFY_CONTAINS(casesOf(imported(large)), "Unpacked, the workbook is larger");
    }

    void readsALargeListWithProgressAndCanBeStopped()
    {
        QByteArray list = "Date,Room,Start,Duration\n";
        for (int day = 0; day < 1000; ++day)
            list += (QDate(2024, 1, 1).addDays(day).toString(Qt::ISODate).toUtf8() + ",A,8:00,60\n").repeated(200);
        int reports = 0;
        const Progress progress{[&reports](qint64, qint64) { ++reports; }};
        const Book book = *readBook(list, {}, progress).value;
        const ListReading reading = readList(book, {.date = QDate(2026, 6, 4)}, progress);
        QCOMPARE(reading.days.size(), 1000U);
        QCOMPARE(reading.list->cases.size(), 200U);
        QVERIFY(reports > 100);

        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, readBook(list, {}, {.stop = stop.get_token()}));
        QVERIFY_THROWS_EXCEPTION(Cancelled, readList(book, {}, {.stop = stop.get_token()}));
    }

    void damagedListsGiveAStudyOrAnError()
    {
        std::mt19937 random(1);
        for (const char* name :
             {"french-excel.csv", "to-follow.csv", "past-midnight.csv", "markup.csv", "time-cells.xlsx"}) {
            const QByteArray whole = contentsOf(dataPath(QString("inputs/") + name));
            for (int round = 0; round < 150; ++round) {
                QByteArray damaged = whole;
                for (int change = 0; change < 3; ++change)
                    damaged[qsizetype(random() % whole.size())] = whole[qsizetype(random() % whole.size())];
                const ListImport list = imported(damaged);
                QCOMPARE(list.study.has_value(), !hasErrors(list.reading.diagnostics));
            }
        }
    }

    void planReadsBackUnchanged()
    {
        Study odd = *imported(contentsOf(dataPath("inputs/markup.csv"))).study;
        odd.rooms.insert(odd.rooms.end(), {{"Total", 30, 1500, false, 12.5, 0.75}, {"r&d"}, {"007"}});
        odd.electives.push_back({"-1", 2, " 'x ", "'=a\nb;\t_x0041_", 45.123456, 1.234, 0.5, 0, 2.5, 3});
        odd.electives.push_back({"+2", 3, "N/A", "Total", 1530, 2000, 0});
        std::vector<Study> studies{odd, {.rooms = {{"Alone", 480, std::nullopt}}}, dataStudy("studies/sept-u.opday")};
        for (int seed = 1; seed <= 10; ++seed)
            studies.push_back(randomStudy(seed));
        for (const char* locale : {"de_DE", "ar_EG", "C"}) {
            QLocale::setDefault(QLocale(locale));
            for (const Study& study : studies) {
                comparePlans(imported(csvText(planTable(study))), study);
                comparePlans(imported(*xlsxBytes({planTable(study)}).value), study);
            }
        }
    }

    void templateIsReadOnceFilledIn()
    {
        QCOMPARE(casesOf(imported(csvText(templateTable()) + "A,8:00,60,Eyes,Cataract")), "A 08:00 60");
    }

    void warnsOfARowThatIsStruckOut()
    {
        const ListImport list = imported(workbook("struck-out.xlsx"));
        QCOMPARE(casesOf(list), "A 08:00 60; A 09:00 45");
        VERIFY_CONTAINS(messagesOf(list.reading), "look cancelled were kept: row 3.");
    }
};

OPDAY_TEST(ListFilesTest, QCoreApplication)
#include "ListFilesTest.moc"
