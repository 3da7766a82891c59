#include "engine/io/lists/TableReader.h"

#include "engine/io/Tr.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/lists/RowWords.h"
#include "engine/io/lists/TimeColumns.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <span>

// Finding the table and its cases. TableCases.cpp says which of them count, TableCells.cpp reads their cells, and
// TableDoubts.cpp looks at the rest.
namespace opday
{
namespace
{

/// The one cell of a row, if it is a date without a time, as in a heading.
QString loneDate(const SheetRow& row)
{
    const QString cell = row.filledCells() == 1 ? row.cells.last().trimmed() : QString();
    const Stamp stamp = parseDecimal(cell) ? Stamp() : parseStamp(cell).value_or(Stamp());
    return stamp.date && !stamp.time ? cell : QString();
}

/// A ditto mark is a blank, and 1.0 is what some programs make of room 1.
QString tidyRoom(const QString& cell)
{
    static const QStringList dittos{"\"", "''", "〃", "ditto", "idem", "dito"};
    static const QRegularExpression whole(R"(^(\d+)[.,]0$)");
    QString room = cell.normalized(QString::NormalizationForm_KC).trimmed();
    return dittos.contains(room, Qt::CaseInsensitive) ? QString() : room.replace(whole, "\\1");
}

bool repeatsHeader(const SheetRow& row, const Layout& layout)
{
    return layout.headerRow > 0 && std::ranges::all_of(layout.columns, [&](const auto& entry) {
               return row.cell(entry.second).simplified().compare(layout.header[entry.second], Qt::CaseInsensitive) ==
                      0;
           });
}

} // namespace

Diagnostics TableReading::faultsAs(Diagnostic::Severity severity, std::size_t most) const
{
    std::vector<RowFault> byRow = faults;
    std::ranges::stable_sort(byRow, {}, [](const RowFault& fault) { return std::pair(fault.row, fault.column); });
    Diagnostics reasons;
    for (std::size_t index = 0; index < std::min(most, byRow.size()); ++index)
        reasons.push_back(byRow[index].reason);
    if (byRow.size() > most)
        reasons.push_back({.cause = Tr::tr("There (is|are) %n more fault(s).", nullptr, int(byRow.size() - most))});
    for (Diagnostic& reason : reasons)
        reason.severity = severity;
    return reasons;
}

TableReader::TableReader(const Book& book, TableKind kind, const TableChoices& choices, TableReading& reading,
                         const Progress& progress)
    : m_book(book), m_kind(kind), m_choices(choices), m_reading(reading), m_progress(progress)
{
    chooseSheet();
    if (book.hasWrongCodePage)
        stop(Question::Encoding,
             Tr::tr("The text is not Unicode, and some of its letters make no sense. Which alphabet is it in?"));
    chooseColumns();
    if (book.firstDamagedLine > 0) {
        note(Tr::tr("Some letters are damaged, first in line %1, and show as “�”.").arg(book.firstDamagedLine),
             Diagnostic::Severity::Warning);
    }
    if (!book.codePage.isEmpty())
        note(Tr::tr("The text was read in the encoding %1.").arg(book.codePage));
    noteColumns();
    findRows();
    if (m_rows.empty())
        stop({}, Tr::tr("The table holds no cases."), Tr::tr("Put each case in a row of its own, below the header."));
    if (has(Field::Site))
        nameRoomsBySite();
    else
        doubtSites();
    applyCodes(Field::Status);
    joinRepeatedRows();
    applyCodes(Field::Urgency);
}

void TableReader::note(const QString& text, Diagnostic::Severity severity)
{
    m_reading.diagnostics.push_back({.severity = severity, .cause = text});
}

void TableReader::noteRows(std::vector<int> rows, const QString& sentence, Diagnostic::Severity severity)
{
    if (rows.empty())
        return;
    constexpr std::size_t most = 12;
    std::ranges::sort(rows);
    QStringList shown;
    for (const int number : std::span(rows).first(std::min(most, rows.size())))
        shown += QString::number(number);
    const QString named = (rows.size() == 1 ? Tr::tr("row %1") : Tr::tr("rows %1")).arg(shown.join(", "));
    note(sentence.arg(rows.size() <= most ? named
                                          : Tr::tr("%1 and %n more", nullptr, int(rows.size() - most)).arg(named)),
         severity);
}

void TableReader::stop(std::optional<Question> question, const QString& cause, const QString& remedy)
{
    m_reading.question = question;
    m_reading.diagnostics.push_back({.cause = cause, .remedy = remedy});
    throw ReadingStopped();
}

void TableReader::step(const Row& row, int pass) const
{
    const qint64 index = &row - m_rows.data();
    if (index % 2048 == 0)
        m_progress.step(pass * std::ssize(m_rows) + index, 2 * std::ssize(m_rows));
}

void TableReader::chooseSheet()
{
    const std::vector<Sheet>& sheets = m_book.sheets;
    QStringList names;
    QStringList fitting;
    std::tuple<bool, bool, std::size_t, std::size_t> best;
    for (int index = 0; index < std::ssize(sheets); ++index) {
        const Sheet& sheet = sheets[index];
        names += sheet.name;
        if (!m_choices.sheet.isEmpty() && sheet.name.compare(m_choices.sheet, Qt::CaseInsensitive) != 0)
            continue;
        m_progress.step(0, 1);
        Layout layout = guessLayout(sheet, m_kind, m_choices.headerRow);
        const bool fits = layout.isEnoughFor(m_kind) && layout.firstRow < sheet.rows.size();
        if (fits && !sheet.isHidden)
            fitting += sheet.name;
        const std::tuple score(fits, !sheet.isHidden, layout.columns.size(), sheet.rows.size() + 1);
        if (score > best) {
            best = score;
            m_reading.sheet = index;
            m_reading.layout = std::move(layout);
        }
    }
    if (std::get<3>(best) == 0) {
        stop(Question::Sheet,
             sheets.front().name.isEmpty()
                 ? Tr::tr("The file is text, and has no sheets.")
                 : Tr::tr("There is no sheet “%1”. The sheets are: %2.").arg(m_choices.sheet, names.join(", ")));
    }
    if (fitting.size() > 1)
        stop(Question::Sheet, Tr::tr("Several sheets hold cases: %1. Which one is meant?").arg(fitting.join(", ")));
    if (sheets.size() > 1)
        note(Tr::tr("The cases come from the sheet “%1”.").arg(sheets[m_reading.sheet].name));
}

void TableReader::chooseColumns()
{
    Layout& layout = m_reading.layout;
    const Columns guessed = layout.columns;
    if (m_choices.columns) {
        layout.columns = *m_choices.columns;
        std::erase_if(layout.columns,
                      [&](const auto& entry) { return entry.second < 0 || entry.second >= layout.header.size(); });
        layout.rivals.clear();
    } else if (!m_choices.columnWords.isEmpty()) {
        const Result<Columns> given = applyColumnWords(guessed, m_choices.columnWords, m_kind, layout.header);
        if (!given.value)
            stop(Question::Columns, given.diagnostics.front().cause);
        layout.columns = *given.value;
        for (const QString& word : m_choices.columnWords) {
            if (word.trimmed().isEmpty())
                continue;
            const QString key = word.section('=', 0, 0).trimmed().toLower();
            std::erase_if(layout.rivals,
                          [&](const auto& rival) { return !word.contains('=') || fieldKey(rival.first) == key; });
        }
    }
    if (!m_choices.surgeonColumn.isEmpty()) {
        const QString word = fieldKey(Field::Surgeon) + '=' + m_choices.surgeonColumn;
        const Result<Columns> given = applyColumnWords(layout.columns, {word}, m_kind, layout.header);
        if (!given.value)
            stop({}, given.diagnostics.front().cause);
        layout.columns = *given.value;
    }
    if (layout.columns != guessed)
        findTimeParts(m_book.sheets[m_reading.sheet], layout);

    if (!layout.rivals.empty()) {
        const auto [field, rival] = *layout.rivals.begin();
        stop(Question::Columns,
             Tr::tr("Columns %1 (%2) and %3 (%4) could both be “%5”. Which one is meant?")
                 .arg(columnLetters(guessed.at(field)), layout.nameOf(guessed.at(field)), columnLetters(rival),
                      layout.nameOf(rival), fieldName(field)),
             field == Field::ActualStart || field == Field::ActualEnd
                 ? Tr::tr("Choose the times at which the patient enters and leaves the room.")
                 : QString());
    }
    refuseColumns();
}

void TableReader::refuseColumns()
{
    using enum Field;
    const Layout& layout = m_reading.layout;
    const bool isEnough = layout.isEnoughFor(m_kind);
    // The slots of a grid would pass for cases from start to end.
    if (isEnough && (has(Duration) || has(End) || has(ActualDuration) || has(ActualEnd)))
        return;
    if (looksLikeGrid(m_book.sheets[m_reading.sheet])) {
        stop({},
             Tr::tr("This looks like a weekly grid, with days or rooms along the top, and not like a list of cases."),
             Tr::tr("Export or type one row for each case, with its room, start and duration."));
    }
    if (isEnough)
        return;
    if (layout.columns.empty()) {
        stop(Question::Columns, layout.headerRow == 0
                                    ? Tr::tr("The table has no header. What does each column hold?")
                                    : Tr::tr("The header's words are unknown. What does each column hold?"));
    }
    if (m_kind == TableKind::Log)
        stop(Question::Columns, Tr::tr("No column gives the cases' actual duration, or their actual start and end."));
    if (has(Room) && (m_choices.usualDuration || (m_choices.lastUntilNextStart && has(Start))))
        return;
    const Field missing = has(Room) ? Duration : Room;
    m_reading.missing = missing;
    if (const std::optional<int> column = layout.suggestionFor(missing)) {
        stop(has(Room) ? Question::Durations : Question::Columns,
             Tr::tr("No column is plainly “%1”. Is it “%2”?").arg(fieldName(missing), layout.nameOf(*column)));
    }
    if (!has(Room)) {
        stop(Question::Columns,
             Tr::tr("No column gives the room, so this is a waiting list or a case log, not a plan."),
             Tr::tr("Add a Room column, or say which column holds the room."));
    }
    stop(Question::Durations,
         has(Start) ? Tr::tr("The list has starts, but no durations or ends. Does each case last until the next start, "
                             "or do all last equally long?")
                    : Tr::tr("No column gives the cases' duration, or their start and end."));
}

void TableReader::noteColumns()
{
    const Layout& layout = m_reading.layout;
    if (isPlan())
        return;
    QStringList parts;
    for (const auto& [field, column] : layout.columns) {
        const TimeParts others = layout.partsOf(field);
        QStringList names;
        for (const int part : {others.date, column, others.minutes, others.half}) {
            if (part >= 0)
                names += layout.nameOf(part);
        }
        parts += Tr::tr("%1 from “%2”").arg(fieldName(field), names.join(" + "));
    }
    note(Tr::tr("Only these columns were read: %1.").arg(parts.join(", ")));
    for (const Field field : {Field::Start, Field::End, Field::Duration}) {
        const QString header = has(field) ? layout.header[layout.columns.at(field)] : QString();
        if (meaningOfHeader(header).value_or(HeaderMeaning()).tense == HeaderMeaning::Tense::Actual)
            note(Tr::tr("“%1” tells what happened, and stands in for what was planned.").arg(header));
    }
}

/// "Total" begins many procedures too, so a row with a start is never a total, and the words after it count.
std::optional<TableReader::RowKind> TableReader::kindOfTotal(const Row& row) const
{
    if (isPlan() && !cell(row, Field::Id).isEmpty() && !cell(row, Field::Sd).isEmpty())
        return std::nullopt;
    const QString start = cell(row, m_kind == TableKind::List ? Field::Start : Field::ActualStart);
    const bool isShort = row.cells->filledCells() <= 3;
    const bool hasLabel =
        start.isEmpty() && (isShort || row.room.isEmpty()) && std::ranges::any_of(row.cells->cells, labelsATotal);
    if (labelsATotal(start) || (hasLabel && isShort))
        return RowKind::Total;
    const auto saysTotal = start.isEmpty() ? mentionsATotal : labelsATotal;
    if (hasLabel || saysTotal(row.room) || saysTotal(row.date))
        return RowKind::GroupTotal;
    return std::nullopt;
}

void TableReader::findRows()
{
    using enum Field;
    const std::span rows = std::span(m_book.sheets[m_reading.sheet].rows).subspan(m_reading.layout.firstRow);
    const Field length = m_kind == TableKind::List ? Duration : ActualDuration;
    QString room;
    const SheetRow* roomRow = nullptr;
    QString date;
    bool roomWasBlank = false;
    bool isUnderCancelledHeading = false;
    double sum = 0;
    double roomSum = 0;
    int roomCases = 0;
    std::vector<int> others;
    std::vector<int> remarks;
    m_kinds.reserve(rows.size());
    for (const SheetRow& cells : rows) {
        if (cells.number % 2048 == 0)
            m_progress.step(0, 1);
        const auto own = [&](Field field) {
            return has(field) ? cells.cells.value(m_reading.layout.columns[field]) : QString();
        };
        Row row{&cells, isPlan() ? own(Room) : tidyRoom(own(Room)), own(Date).trimmed()};
        RowKind& kind = m_kinds.emplace_back(RowKind::Case);
        const QString dateHeading = loneDate(cells);
        if (!has(Date) && !dateHeading.isEmpty()) {
            kind = RowKind::Date;
            date = dateHeading;
            isUnderCancelledHeading = false;
            continue;
        }
        const double minutes = parseMinutes(own(length)).value_or(0);
        const bool standsAlone = cells.filledCells() == 1;
        // A lone figure that adds up the rows above it is a total without a label.
        const bool isSum = standsAlone && ((m_rows.size() > 1 && std::abs(minutes - sum) < 0.01) ||
                                           (roomCases > 1 && std::abs(minutes - roomSum) < 0.01) ||
                                           own(length) == uncomputedFormula());
        if (isSum && !own(length).isEmpty())
            kind = RowKind::Total;
        else
            kind = repeatsHeader(cells, m_reading.layout) ? RowKind::Header : kindOfTotal(row).value_or(kind);
        if (kind != RowKind::Case) {
            others.push_back(cells.number);
            continue;
        }

        const bool isValue =
            minutes > 0 ||
            (standsAlone && row.room.isEmpty() && row.date.isEmpty() &&
             std::ranges::any_of(cells.cells, [](const QString& cell) { return parseClockTime(cell).has_value(); }));
        const bool isHeading = standsAlone && !isValue;
        if (!row.room.isEmpty())
            roomRow = isHeading ? nullptr : &cells;
        if (!row.room.isEmpty() && row.room != room) {
            room = row.room;
            roomSum = 0;
            roomCases = 0;
        }
        if (!row.date.isEmpty() && (!isHeading || parseStamp(row.date)))
            date = row.date;
        if (isHeading) {
            kind = dateHeading.isEmpty() ? RowKind::Heading : RowKind::Date;
            isUnderCancelledHeading = own(Procedure).isEmpty() && saysCancelled(cells.cells.last());
            (own(Procedure).isEmpty() ? others : remarks).push_back(cells.number);
            continue;
        }
        sum += minutes;
        roomSum += minutes;
        ++roomCases;
        if (m_kind == TableKind::List) {
            roomWasBlank = roomWasBlank || row.room != room;
            row.room = room;
            row.roomRow = roomRow;
        }
        row.date = date;
        row.isUnderCancelledHeading = isUnderCancelledHeading;
        m_rows.push_back(std::move(row));
    }

    dateRowsByTitle();
    noteRows(others, Tr::tr("Headings and totals were left out: %1."));
    noteRows(remarks, Tr::tr("A procedure with nothing else was taken for a remark, and left out: %1."),
             Diagnostic::Severity::Warning);
    if (m_book.sheets[m_reading.sheet].hasHiddenRows)
        note(Tr::tr("Rows that the sheet hides or filters out were read too."), Diagnostic::Severity::Warning);
    if (roomWasBlank)
        note(Tr::tr("A case with a blank room is in the room above it."));
}

QStringList TableReader::sitesIn(int column) const
{
    using enum RowKind;
    QStringList sites;
    QString site;
    const SheetRow* row = &m_book.sheets[m_reading.sheet].rows[m_reading.layout.firstRow];
    for (const RowKind kind : m_kinds) {
        if (row->number % 2048 == 0)
            m_progress.step(0, 1);
        const QString own = tidyRoom(row++->cell(column));
        const bool namesSite = kind == Case || ((kind == Heading || kind == GroupTotal) && !mentionsATotal(own));
        if (namesSite && (!own.isEmpty() || m_kind == TableKind::Log))
            site = isPlaceholder(own) ? QString() : own;
        if (kind == Case)
            sites += site;
    }
    return sites;
}

void TableReader::nameRoomsBySite()
{
    const QStringList sites = sitesIn(m_reading.layout.columns.at(Field::Site));
    for (qsizetype index = 0; index < sites.size(); ++index) {
        QString& room = m_rows[index].room;
        if (!sites[index].isEmpty() && !room.isEmpty() && !isPlaceholder(room) && room != uncomputedFormula())
            room = firstSpelling(Field::Site, sites[index]) + " / " + room;
    }
}

/// Where headings give the dates, the first of them may stand above the header.
void TableReader::dateRowsByTitle()
{
    if (has(Field::Date) || m_rows.empty() || m_rows.back().date.isEmpty())
        return;
    QString title;
    for (const SheetRow& row : std::span(m_book.sheets[m_reading.sheet].rows).first(m_reading.layout.firstRow)) {
        if (const QString date = loneDate(row); !date.isEmpty())
            title = date;
    }
    for (auto row = m_rows.begin(); row->date.isEmpty(); ++row)
        row->date = title;
    note(Tr::tr("The dates come from the headings between the cases."));
}

} // namespace opday
