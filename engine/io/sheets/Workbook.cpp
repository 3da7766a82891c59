#include "engine/io/sheets/Workbook.h"

#include "engine/io/Tr.h"
#include "engine/io/sheets/NumberFormat.h"
#include "engine/io/sheets/ZipArchive.h"

#include <QBuffer>
#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace opday
{
namespace
{

struct Refusal {
    Diagnostic reason;
};

[[noreturn]] void refuseAsDamaged()
{
    throw Refusal{{.cause = Tr::tr("The workbook is damaged or cut short."),
                   .remedy = Tr::tr("Open it in your spreadsheet program, and save it again as .xlsx or CSV.")}};
}

struct CellAddress {
    int row = 0;
    int column = -1;
};

CellAddress addressOf(QStringView reference)
{
    CellAddress address;
    qsizetype letters = 0;
    for (; letters < std::min<qsizetype>(reference.size(), 3) && reference[letters].isLetter(); ++letters)
        address.column = (address.column + 1) * 26 + reference[letters].toUpper().unicode() - 'A';
    address.row = reference.sliced(letters).toInt();
    if (address.column < 0 || address.column >= 16'384 || address.row < 1)
        refuseAsDamaged();
    return address;
}

/// A workbook writes the characters that XML lacks as _x000D_.
QString unescaped(const QString& text)
{
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain += text.sliced(copied, match.capturedStart() - copied) + QChar(match.captured(1).toUShort(nullptr, 16));
        copied = match.capturedEnd();
    }
    return plain + text.sliced(copied);
}

QString attribute(const QXmlStreamReader& xml, QStringView name)
{
    for (const QXmlStreamAttribute& candidate : xml.attributes()) {
        if (candidate.name() == name)
            return candidate.value().toString();
    }
    return {};
}

bool isTrue(const QString& value)
{
    return value == u"1" || value == u"true";
}

bool isStrike(const QXmlStreamReader& xml)
{
    return xml.name() == u"strike" && (attribute(xml, u"val").isEmpty() || isTrue(attribute(xml, u"val")));
}

struct CellContents {
    enum class Struck : std::uint8_t { No, Partly, Wholly };

    QString text; ///< Where only a part is struck out, the rest.
    Struck struck = Struck::No;
};

/// The text of an <si> or <is> element: its runs, without their phonetic guides.
CellContents readRichText(QXmlStreamReader& xml)
{
    QString standing;
    QString struck;
    bool isStruck = false;
    for (int depth = 1; depth > 0 && !xml.hasError();) {
        if (!xml.readNextStartElement()) {
            --depth;
            isStruck = isStruck && depth > 1;
        } else if (xml.name() == u"t") {
            (isStruck ? struck : standing) += xml.readElementText();
        } else if (xml.name() == u"r" || xml.name() == u"rPr") {
            ++depth;
        } else {
            isStruck = isStruck || isStrike(xml);
            xml.skipCurrentElement();
        }
    }
    if (struck.trimmed().isEmpty())
        return {unescaped(standing)};
    if (standing.trimmed().isEmpty())
        return {unescaped(struck), CellContents::Struck::Wholly};
    return {unescaped(standing), CellContents::Struck::Partly};
}

class WorkbookReader
{
public:
    WorkbookReader(const QByteArray& contents, const Progress& progress) : m_archive(contents), m_progress(progress) {}

    Book read()
    {
        if (!m_archive.isOpen())
            refuseAsDamaged();
        const QString main = partOfType(relationsOf({}), "/officeDocument");
        if (!main.endsWith(".xml") || main.startsWith("word/") || main.startsWith("ppt/")) {
            throw Refusal{{.cause = Tr::tr("This is an .ods or .xlsb spreadsheet, a document or a zip archive, but not "
                                           "an .xlsx workbook."),
                           .remedy = Tr::tr("Open it in your spreadsheet program, and save it as .xlsx or CSV.")}};
        }

        const Relations relations = relationsOf(main);
        const QString strings = partOfType(relations, "/sharedStrings");
        const QString styles = partOfType(relations, "/styles");
        Book book;
        QStringList sheetParts;
        scan(main, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr" && xml.attributes().hasAttribute("date1904"))
                m_countsFrom1904 = isTrue(attribute(xml, u"date1904"));
            if (xml.name() == u"calcPr")
                m_awaitsCalculation = isTrue(attribute(xml, u"fullCalcOnLoad"));
            const auto part = xml.name() == u"sheet" ? relations.find(attribute(xml, u"id")) : relations.end();
            if (part != relations.end() && part->second.type.endsWith("/worksheet")) {
                book.sheets.push_back({.name = attribute(xml, u"name"),
                                       .isHidden = attribute(xml, u"state").endsWith("hidden", Qt::CaseInsensitive)});
                sheetParts += part->second.part;
            }
        });
        if (book.sheets.empty())
            refuseAsDamaged();
        for (const QString& part : sheetParts + QStringList{strings, styles})
            m_total += checkedSize(part, m_total);

        if (!styles.isEmpty())
            readStyles(styles);
        if (!strings.isEmpty()) {
            scan(strings, [this](QXmlStreamReader& xml) {
                if (xml.name() != u"si")
                    return;
                spendCells(1);
                m_strings.push_back(readRichText(xml));
            });
        }
        m_cells = 0;
        book.countsFrom1904 = m_countsFrom1904;
        for (qsizetype index = 0; index < sheetParts.size(); ++index)
            readSheet(sheetParts[index], book.sheets[index]);
        return book;
    }

private:
    struct Relation {
        QString type;
        QString part;
    };
    using Relations = std::map<QString, Relation>;

    [[nodiscard]] qint64 checkedSize(const QString& part, qint64 before = 0) const
    {
        const quint64 size = m_archive.sizeOf(part).value_or(0);
        if (size > static_cast<quint64>(limits::unpackedMegabytes * 1024LL * 1024 - before)) {
            throw Refusal{
                {.cause =
                     Tr::tr("Unpacked, the workbook is larger than the limit of %1 MB.").arg(limits::unpackedMegabytes),
                 .remedy = Tr::tr("Save the one sheet that you need as CSV.")}};
        }
        return static_cast<qint64>(size);
    }

    /// Counts over all sheets, and before the memory is taken.
    void spendCells(qint64 count)
    {
        m_cells += count;
        if (m_cells > limits::listCells)
            throw Refusal{tableTooLarge()};
    }

    /// Calls `visit` at the start of each element that an earlier call has not read past.
    void scan(const QString& part, const std::function<void(QXmlStreamReader&)>& visit)
    {
        const qint64 size = checkedSize(part);
        std::optional<QByteArray> contents = m_archive.unpack(part);
        if (!contents)
            refuseAsDamaged();
        QBuffer buffer(&*contents);
        buffer.open(QIODevice::ReadOnly);
        QXmlStreamReader xml(&buffer);
        for (qint64 count = 1; !xml.atEnd(); ++count) {
            if (xml.readNext() == QXmlStreamReader::DTD)
                refuseAsDamaged();
            if (xml.isStartElement())
                visit(xml);
            if (count % 16'384 == 0)
                m_progress.step(m_done + buffer.pos(), m_total);
        }
        if (xml.hasError())
            refuseAsDamaged();
        m_done += m_total > 0 ? size : 0;
    }

    Relations relationsOf(const QString& part)
    {
        const QString folder = part.left(part.lastIndexOf('/') + 1);
        const QString list = folder + "_rels/" + part.sliced(folder.size()) + ".rels";
        Relations relations;
        if (!m_archive.sizeOf(list))
            return relations;
        scan(list, [&](QXmlStreamReader& xml) {
            const QString target = attribute(xml, u"Target").replace('\\', '/');
            relations[attribute(xml, u"Id")] = {
                attribute(xml, u"Type"), QDir::cleanPath(target.startsWith('/') ? target.sliced(1) : folder + target)};
        });
        return relations;
    }

    [[nodiscard]] QString partOfType(const Relations& relations, const char* type) const
    {
        for (const auto& [id, relation] : relations) {
            if (relation.type.endsWith(type) && m_archive.sizeOf(relation.part))
                return relation.part;
        }
        return {};
    }

    void readStyles(const QString& part)
    {
        std::map<int, QString> codes;
        std::set<int> struckFonts;
        int font = -1;
        scan(part, [&](QXmlStreamReader& xml) {
            font += xml.name() == u"font" ? 1 : 0;
            if (isStrike(xml))
                struckFonts.insert(font);
            if (xml.name() == u"numFmt")
                codes[attribute(xml, u"numFmtId").toInt()] = attribute(xml, u"formatCode");
            if (xml.name() != u"cellXfs")
                return;
            while (xml.readNextStartElement()) {
                // Excel stops short of this many.
                if (m_formats.size() > 65'536)
                    refuseAsDamaged();
                const int id = attribute(xml, u"numFmtId").toInt();
                if (struckFonts.contains(attribute(xml, u"fontId").toInt()))
                    m_struckStyles.insert(m_formats.size());
                m_formats.emplace_back(id, codes[id]);
                xml.skipCurrentElement();
            }
        });
    }

    CellContents readCell(QXmlStreamReader& xml, int column)
    {
        const QString type = attribute(xml, u"t");
        const std::size_t style = attribute(xml, u"s").toUInt();
        CellContents stored;
        bool isFormula = false;
        bool isStored = false;
        while (xml.readNextStartElement()) {
            isFormula = isFormula || xml.name() == u"f";
            isStored = isStored || xml.name() == u"v" || xml.name() == u"is";
            if (xml.name() == u"v")
                stored = {xml.readElementText()};
            else if (xml.name() == u"is")
                stored = readRichText(xml);
            else
                xml.skipCurrentElement();
        }
        const QString& value = stored.text;
        // A program that cannot calculate stores nothing or a zero, and asks the next one to do it.
        const bool isEmptyText = isStored && type == u"str" && !m_awaitsCalculation;
        if (isFormula && (value.isEmpty() ? !isEmptyText : m_awaitsCalculation && value == u"0" && type != u"s"))
            return {uncomputedFormula()};
        if (value.isEmpty())
            return {};
        if (type == u"b")
            return {isTrue(value.trimmed().toLower()) ? "TRUE" : "FALSE"};
        if (type == u"str")
            return {unescaped(value)};
        if (type == u"d")
            return {textOfIsoCell(value.trimmed())};
        if (!type.isEmpty() && type != u"n" && type != u"s")
            return stored;

        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        isNumber = isNumber && std::isfinite(number);
        if (type != u"s")
            return {isNumber ? shownText(number, style, column) : value};
        if (!isNumber || number < 0 || number >= double(m_strings.size()))
            refuseAsDamaged();
        return m_strings[static_cast<std::size_t>(number)];
    }

    QString shownText(double number, std::size_t style, int column)
    {
        if (style >= m_formats.size())
            return NumberFormat().textOf(number, m_countsFrom1904);
        if (m_formats[style].showsTimeOfDay() && number >= 0 && number < 366) {
            // Only below times of the first day do the small hours of the second mean the next morning.
            if (number < 1)
                m_columnsWithTimes.insert(column);
            else if (number >= 1.25 || !m_columnsWithTimes.contains(column))
                number -= std::floor(number);
        }
        return m_formats[style].textOf(number, m_countsFrom1904);
    }

    void put(SheetRow& row, int column, const QString& text)
    {
        if (text.isEmpty())
            return;
        if (column >= limits::listColumns)
            throw Refusal{tableTooLarge()};
        if (column >= row.cells.size()) {
            spendCells(column + 1 - row.cells.size());
            row.cells.resize(column + 1);
        }
        row.cells[column] = text;
    }

    void fillMerged(Sheet& sheet, const QString& range)
    {
        const CellAddress first = addressOf(range.section(':', 0, 0));
        const CellAddress last = addressOf(range.section(':', -1));
        auto row = std::ranges::lower_bound(sheet.rows, first.row, {}, &SheetRow::number);
        if (row == sheet.rows.end() || row->number != first.row)
            return;
        const QString text = row->cells.value(first.column);
        while (++row != sheet.rows.end() && row->number <= last.row) {
            spendCells(1);
            put(*row, first.column, text);
            row->mergedColumns.push_back(first.column);
        }
    }

    void readSheet(const QString& part, Sheet& sheet)
    {
        SheetRow row;
        int column = -1;
        QStringList merged;
        bool isHidden = false;
        m_columnsWithTimes.clear();
        const auto finishRow = [&] {
            sheet.hasHiddenRows |= isHidden && !row.cells.isEmpty();
            if (const std::optional<Diagnostic> error = sheet.add(row))
                throw Refusal{*error};
        };
        scan(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"c") {
                const QString reference = attribute(xml, u"r");
                column = reference.isEmpty() ? column + 1 : addressOf(reference).column;
                const bool isStruck = !m_struckStyles.empty() && m_struckStyles.contains(attribute(xml, u"s").toUInt());
                const auto [text, struck] = readCell(xml, column);
                row.isStruckOut |= (isStruck && !text.isEmpty()) || struck == CellContents::Struck::Wholly;
                row.lostStruckText |= struck == CellContents::Struck::Partly;
                put(row, column, text);
            } else if (xml.name() == u"row") {
                finishRow();
                const int number = attribute(xml, u"r").toInt();
                row = {number > 0 && number < 100'000'000 ? number : row.number + 1};
                column = -1;
                isHidden = isTrue(attribute(xml, u"hidden"));
            } else if (xml.name() == u"mergeCell") {
                merged += attribute(xml, u"ref");
            }
        });
        finishRow();
        std::ranges::stable_sort(sheet.rows, {}, &SheetRow::number);
        for (const QString& range : merged)
            fillMerged(sheet, range);
    }

    ZipArchive m_archive;
    const Progress& m_progress;
    std::vector<CellContents> m_strings;
    std::vector<NumberFormat> m_formats;
    std::set<std::size_t> m_struckStyles;
    bool m_countsFrom1904 = false;
    bool m_awaitsCalculation = false;
    std::set<int> m_columnsWithTimes;
    qint64 m_total = 0;
    qint64 m_done = 0;
    qint64 m_cells = 0;
};

} // namespace

Result<Book> readWorkbook(const QByteArray& contents, const Progress& progress)
{
    try {
        return {WorkbookReader(contents, progress).read()};
    } catch (const Refusal& refusal) {
        return {{}, {refusal.reason}};
    }
}

} // namespace opday
