#include "engine/io/tables/CsvWriter.h"
#include "engine/io/tables/TableFile.h"
#include "tests/support/ReadBack.h"
#include "tests/support/Support.h"

#include <QDir>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <limits>

using namespace opday;
using namespace opday::test;

namespace
{

Table mixedTable()
{
    return {"Cases",
            {"name", "number", "time"},
            {{"=1+1", -1234.5, Table::Clock{896}},
             {"Salle \"é\", 手术室", 1e-7, Table::Clock{1530.5}},
             {"_x0041_", std::numeric_limits<double>::infinity()}}};
}

Table countingTable(qsizetype rows)
{
    return {"Days", {"day", "name"}, {}, rows, [](qsizetype index) { return Table::Row{index + 1.0, "=A1"}; }};
}

} // namespace

class TablesTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void writesTheSameCsvInAnyLocale()
    {
        const auto restore = qScopeGuard([locale = QLocale()] { QLocale::setDefault(locale); });
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(csvText(mixedTable()), QByteArray("\xef\xbb\xbfname,number,time\r\n"
                                                   "'=1+1,-1234.5,14:56\r\n"
                                                   "\"Salle \"\"é\"\", 手术室\",0.0000001,25:30:30\r\n"
                                                   "_x0041_,,\r\n"));
    }

    void leavesAsciiWithoutAMark() { QCOMPARE(csvText({"", {"a"}, {{-0.0}}}), QByteArray("a\r\n0\r\n")); }

    void guardsFormulasReversibly()
    {
        for (const QString text : {"=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", "  =1", "'=1", "''-1"}) {
            QCOMPARE(guardFormula(text), '\'' + text);
            QCOMPARE(unguardFormula(guardFormula(text)), text);
        }
        for (const QString text : {"", "'", "'s-Hertogenbosch", "a=b", "<i>left</i>"}) {
            QCOMPARE(guardFormula(text), text);
            QCOMPARE(unguardFormula(text), text);
        }
    }

    void noSeparatorBringsOutAFormula()
    {
        QCOMPARE(guardFormula("Knee;=1+1;x"), "Knee;'=1+1;x");
        QCOMPARE(guardFormula("Knee; left, -5"), "Knee; left, -5");
        const QString letters = "a;\t\n\r\"' =";
        const QRegularExpression formula("[;\t\r\n][ \"]*=");
        for (int number = 0; number < 9 * 9 * 9 * 9; ++number) {
            QString text;
            for (int rest = number; text.size() < 4; rest /= 9)
                text += letters[rest % 9];
            QCOMPARE(unguardFormula(guardFormula(text)), text);
            QVERIFY2(!QString(csvText({"", {"a", "b"}, {{text, text}}})).contains(formula), qPrintable(text));
        }
    }

    void writesWhatXmlLacksAsCodes()
    {
        const QString path = m_folder.filePath("codes.xlsx");
        const QString text = QString("a") + QChar(0xffff) + QChar(0xfffe) + QChar(1) + "\r_x0041" + QChar(0);
        for (const qsizetype rows : {1, 20'001}) {
            Table table = countingTable(rows);
            table.name = table.columns[0] = text;
            QVERIFY(!saveTables({table}, path));
            QCOMPARE(sheetCells(path, 1)["A1"].value, "a_xFFFF__xFFFE__x0001__x000D__x005F_x0041_x0000_");
            QCOMPARE(sheetNames(path), QStringList("a _x0041"));
        }
    }

    void writesTypedCells()
    {
        const QString path = m_folder.filePath("typé 手术.XLSX");
        QVERIFY(!saveTables({mixedTable(), {"cases"}, {"a/b: a name that is much too long for a sheet"}}, path));
        QCOMPARE(sheetNames(path), QStringList({"Cases", "cases 2", "a b a name that is much too lon"}));
        const auto cells = sheetCells(path, 1);
        QVERIFY(cells["A2"].isText);
        QCOMPARE(cells["A2"].value, "=1+1");
        QCOMPARE(cells["A3"].value, "Salle \"é\", 手术室");
        QCOMPARE(cells["A4"].value, "_x005F_x0041_");
        QVERIFY(!cells["B2"].isText && !cells["C2"].isText);
        QCOMPARE(cells["B2"].value, "-1234.5");
        COMPARE_NEAR(cells["C3"].value.toDouble() * 1440, 1530.5, 1e-9);
        QCOMPARE(cells["C3"].numberFormat, "[hh]:mm:ss");
        QVERIFY(!cells.contains("B4"));
    }

    void streamsLongTables()
    {
        const QString path = m_folder.filePath("long.xlsx");
        QVERIFY(!saveTables({countingTable(20'001)}, path));
        const auto cells = sheetCells(path, 1);
        QCOMPARE(cells["A20002"].value, "20001");
        QCOMPARE(cells["B20002"].value, "=A1");
    }

    void leavesNothingAfterAnError()
    {
        const QTemporaryDir folder;
        VERIFY_CONTAINS(saveTables({countingTable(1 << 20)}, folder.filePath("a.xlsx"))->text(), "Save it as CSV");
        QVERIFY(saveTables({{"", {"a"}, {{QString(40'000, 'x')}}}}, folder.filePath("b.xlsx")));
        VERIFY_CONTAINS(saveTables({mixedTable()}, folder.filePath("none/c.csv"))->text(), "cannot be written");
        QVERIFY(QDir(folder.path()).isEmpty());
    }
};

OPDAY_TEST(TablesTest, QCoreApplication)
#include "TablesTest.moc"
