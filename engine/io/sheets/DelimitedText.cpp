#include "engine/io/sheets/DelimitedText.h"

#include "engine/io/Tr.h"
#include "engine/io/sheets/CodePage.h"
#include "engine/io/tables/CsvWriter.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <map>

namespace opday
{
namespace
{

/// By its byte-order mark or, for UTF-16 without one, by the zero byte beside each Latin letter.
std::optional<QStringConverter::Encoding> markedEncoding(const QByteArray& contents)
{
    if (const auto marked = QStringConverter::encodingForData(contents))
        return marked;
    const qsizetype length = std::min<qsizetype>(contents.size(), 400);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype index = 0; index < length; ++index)
        zeros.at(index % 2) += contents[index] == '\0' ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) <= length / 4 || std::min(zeros[0], zeros[1]) > length / 10)
        return std::nullopt;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

bool isMostlyRight(const QString& utf8)
{
    const qsizetype wrong = utf8.count(QChar::ReplacementCharacter);
    return std::ranges::count_if(utf8, [](QChar letter) { return letter.unicode() > 0x7F; }) > 2 * wrong;
}

/// Western words never have four accented letters in a row, or these signs; other alphabets read as Western do.
bool looksWestern(const QString& text)
{
    static const QRegularExpression foreign(R"([\x{a1}-\x{ac}\x{ae}-\x{ff}]{4}|[\x{80}-\x{9f}\x{192}])");
    // The accented letters of a Mac or of DOS come out as signs and capitals inside words.
    static const QRegularExpression garbled(
        R"(ˆ|\pL[‚„†‡‰‹˜›¡¢¤]\p{Ll}|\p{Ll}[•™“”]\p{Ll}|\p{Ll}[ŽŠŸŒ‡]|\p{Lu}[ŽŠŸ]\p{Ll})"
        R"(|[B-DF-HK-NP-TWZb-df-hlmpt]š[b-df-hl-nr-t]|ci—n\b|—fano|[gm]’a\b)");
    return !text.contains(foreign) && !text.contains(garbled);
}

/// Tells the book how it went.
Result<QString> decode(const QByteArray& contents, const QString& encoding, Book& book)
{
    QString& codePage = book.codePage;
    const auto marked = markedEncoding(contents);
    if (marked || encoding.isEmpty()) {
        QStringDecoder unicode(marked.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
        const QString text = unicode(contents);
        if (!unicode.hasError())
            return {text};
        if (marked == QStringConverter::Utf8 || (!marked && isMostlyRight(text))) {
            book.firstDamagedLine =
                1 + static_cast<int>(QStringView(text).left(text.indexOf(QChar::ReplacementCharacter)).count('\n'));
            return {text};
        }
        if (marked)
            return {{}, {{.cause = Tr::tr("The file is marked as Unicode text, but it is damaged or cut short.")}}};
    }

    codePage = encoding.isEmpty() ? "windows-1252" : encoding;
    Result<QString> decoded = decodeAs(contents, codePage);
    book.hasWrongCodePage = encoding.isEmpty() && decoded.value && !looksWestern(*decoded.value);
    return decoded;
}

/// Cuts text into rows, as RFC 4180 says but with any separator and line end. A quote inside a cell is a letter.
class Splitter
{
public:
    Splitter(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    [[nodiscard]] bool atEnd() const { return m_at >= m_text.size(); }
    [[nodiscard]] qsizetype position() const { return m_at; }
    [[nodiscard]] bool hasOpenQuote() const { return m_hasOpenQuote; }

    QStringList nextRow()
    {
        QStringList cells;
        for (;;) {
            QString cell = nextCell();
            // One cell beyond the limit is enough to have the row refused.
            if (cells.size() < limits::listColumns || (cells.size() == limits::listColumns && !cell.isEmpty()))
                cells += std::move(cell);
            if (atEnd())
                return cells;
            const QChar end = m_text[m_at++];
            if (end == m_separator)
                continue;
            if (end == '\r' && !atEnd() && m_text[m_at] == '\n')
                ++m_at;
            return cells;
        }
    }

private:
    [[nodiscard]] bool endsCell(qsizetype at) const
    {
        return at >= m_text.size() || m_text[at] == m_separator || m_text[at] == '\n' || m_text[at] == '\r';
    }

    [[nodiscard]] qsizetype afterSpaces(qsizetype at) const
    {
        while (!endsCell(at) && m_text[at].isSpace())
            ++at;
        return at;
    }

    QString nextCell()
    {
        const qsizetype first = afterSpaces(m_at);
        if (!endsCell(first) && m_text[first] == '"') {
            if (std::optional<QString> cell = quotedCell(first + 1))
                return *cell;
        }
        const qsizetype start = m_at;
        while (!endsCell(m_at))
            ++m_at;
        return m_at == start ? QString() : m_text.sliced(start, m_at - start).toString();
    }

    /// Empty for a cell such as `"Redo" hip`, which only begins with a quote.
    std::optional<QString> quotedCell(qsizetype start)
    {
        qsizetype close = m_text.indexOf('"', start);
        while (close >= 0 && close + 1 < m_text.size() && m_text[close + 1] == '"')
            close = m_text.indexOf('"', close + 2);
        if (close < 0) {
            m_hasOpenQuote = true;
            m_at = m_text.size();
            return QString();
        }
        if (!endsCell(afterSpaces(close + 1)))
            return std::nullopt;
        m_at = afterSpaces(close + 1);
        return m_text.sliced(start, close - start).toString().replace("\"\"", "\"").replace("\r\n", "\n");
    }

    QStringView m_text;
    QChar m_separator;
    qsizetype m_at = 0;
    bool m_hasOpenQuote = false;
};

/// The one that gives the most rows the same width. Commas come last, since they also stand inside numbers and names.
QChar likelySeparator(QStringView text)
{
    QChar best = ',';
    std::pair<int, qsizetype> bestScore;
    for (const QChar separator : {u'\t', u';', u'|', u','}) {
        Splitter splitter(text.left(200'000), separator);
        std::map<qsizetype, int> rowsOfWidth;
        for (int row = 0; row < 200 && !splitter.atEnd(); ++row)
            ++rowsOfWidth[splitter.nextRow().size()];
        // Rows may leave off their empty last cells, so all rows of three cells or more count together.
        int wideRows = 0;
        for (const auto& [width, count] : rowsOfWidth)
            wideRows += width > 2 ? count : 0;
        for (const auto& [width, count] : rowsOfWidth) {
            const std::pair<int, qsizetype> score(width > 2 ? wideRows : count, std::min<qsizetype>(width, 3));
            if (width > 1 && score > bestScore) {
                bestScore = score;
                best = separator;
            }
        }
    }
    return best;
}

/// Undoes the two ways of keeping a spreadsheet from taking text for a formula or a number.
void unguard(QString& cell)
{
    if (cell.startsWith(u"=\"") && cell.endsWith('"') && cell.count('"') == 2)
        cell = cell.sliced(2, cell.size() - 3);
    else if (cell.contains('\''))
        cell = unguardFormula(cell);
}

} // namespace

Result<Book> readDelimitedText(const QByteArray& contents, const TextFormat& format, const Progress& progress)
{
    Book book;
    const Result<QString> decoded = decode(contents, format.encoding, book);
    if (!decoded.value)
        return {{}, decoded.diagnostics};
    QStringView text = *decoded.value;
    while (text.startsWith(QChar::ByteOrderMark))
        text = text.sliced(1);
    while (text.endsWith(u'\x1A') || text.endsWith(QChar::Null))
        text.chop(1);
    if (text.contains(QChar::Null)) {
        return {{},
                {{.cause = Tr::tr("This is neither text nor an .xlsx workbook."),
                  .remedy = Tr::tr("Save the list as .xlsx or CSV.")}}};
    }

    QChar separator = format.separator;
    static const QRegularExpression declaration(R"(^["]?sep=(.)["]?[,;\t]*(?:\r\n|\r|\n))",
                                                QRegularExpression::CaseInsensitiveOption);
    if (const auto declared = declaration.match(text.left(1000).toString()); declared.hasMatch()) {
        text = text.sliced(declared.capturedEnd());
        if (separator.isNull())
            separator = declared.captured(1).front();
    }

    Splitter splitter(text, separator.isNull() ? likelySeparator(text) : separator);
    Sheet& sheet = book.sheets.emplace_back();
    for (int number = 1; !splitter.atEnd(); ++number) {
        SheetRow row{number, splitter.nextRow()};
        if (splitter.hasOpenQuote()) {
            return {{},
                    {{.place = Tr::tr("row %1").arg(number),
                      .cause = Tr::tr("A quotation mark opens a cell, and none closes it."),
                      .remedy = Tr::tr("Remove it, or export the file again if it was cut short.")}}};
        }
        row.width = static_cast<int>(row.cells.size());
        std::ranges::for_each(row.cells, unguard);
        if (const std::optional<Diagnostic> error = sheet.add(std::move(row)))
            return {{}, {*error}};
        if (number % 2048 == 0)
            progress.step(splitter.position(), text.size());
    }
    return {std::move(book)};
}

} // namespace opday
