#include "engine/io/lists/Layout.h"

#include "engine/io/Tr.h"
#include "engine/io/lists/CellDate.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/lists/Codes.h"
#include "engine/io/lists/HeaderWords.h"
#include "engine/io/lists/RowWords.h"
#include "engine/io/lists/TimeColumns.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>
#include <span>

namespace opday
{
namespace
{

using Tense = HeaderMeaning::Tense;

std::span<const SheetRow> topOf(const Sheet& sheet)
{
    constexpr std::size_t mostTitleRows = 50;
    return std::span(sheet.rows).first(std::min(sheet.rows.size(), mostTitleRows));
}

bool isValue(const QString& cell)
{
    return parseMinutes(cell) || parseStamp(cell) || splitTimeRange(cell);
}

int findHeaderRow(const Sheet& sheet)
{
    int best = 0;
    std::size_t mostFields = 1;
    int widest = 0;
    for (const SheetRow& row : topOf(sheet)) {
        std::set<Field> fields;
        for (const QString& cell : row.cells) {
            if (const std::optional<HeaderMeaning> meaning = meaningOfHeader(cell);
                meaning && meaning->rank != HeaderMeaning::vague)
                fields.insert(meaning->field);
        }
        if (fields.size() > mostFields && std::ranges::count_if(row.cells, isValue) < std::ssize(fields)) {
            mostFields = fields.size();
            best = row.number;
        }
        widest = std::max(widest, row.filledCells());
    }
    if (best > 0)
        return best;

    // A header in unknown words is the first wide row, if it holds no time or number.
    for (const SheetRow& row : topOf(sheet)) {
        if (2 * row.filledCells() > widest)
            return std::ranges::none_of(row.cells, isValue) ? row.number : 0;
    }
    return 0;
}

/// A row such as "(min)" below the header is part of it.
void takeUnitsRow(const Sheet& sheet, Layout& layout)
{
    if (layout.headerRow == 0 || layout.firstRow >= sheet.rows.size())
        return;
    static const QRegularExpression unit(R"(^(in |en )?(mins?|minutes|minuten|minutos|h|hrs|hours|std|hh mm|h mm)$)");
    const auto isUnit = [](const QString& cell) { return plainWords(cell).contains(unit); };
    const QStringList& cells = sheet.rows[layout.firstRow].cells;
    if (std::ranges::none_of(cells, isUnit) || std::ranges::any_of(cells, isValue))
        return;
    for (int column = 0; column < cells.size(); ++column) {
        if (isUnit(cells[column]))
            layout.header[column] += ' ' + cells[column].trimmed();
    }
    ++layout.firstRow;
}

class ColumnGuesser
{
public:
    ColumnGuesser(const Sheet& sheet, Layout& layout, TableKind kind) : m_sheet(sheet), m_layout(layout), m_kind(kind)
    {
        for (int column = 0; column < layout.header.size(); ++column) {
            std::optional<HeaderMeaning> meaning = meaningOfHeader(layout.header[column]);
            if (!meaning)
                continue;
            const QStringList cells = sampleOf(column);
            if (fitsCells(*meaning, column, cells))
                m_candidates.push_back({column, *meaning, !cells.isEmpty()});
        }
    }

    void guess()
    {
        using enum Field;
        const TableKind kind = m_kind;
        for (const Field field : fieldsOf(kind)) {
            if (kind == TableKind::Log && (field == Date || field == Room))
                choose(field, field, {Tense::Actual, Tense::Unsaid, Tense::Planned});
            else if (field != Start && field != End && field != Duration && field != SessionStart && field != Position)
                choose(field, field, {Tense::Planned, Tense::Unsaid, Tense::Actual});
        }
        if (kind == TableKind::List)
            guessListTimes();
        else
            guessLogTimes();
        const Field start = kind == TableKind::List ? Start : ActualStart;
        if (!m_layout.has(start) && m_layout.has(Date) && holdsTimesOfDay(sampleOf(m_layout.columns[Date])))
            assignColumn(m_layout.columns, m_layout.columns[Date], start);
        if (kind == TableKind::List && !m_layout.has(Start)) {
            for (const Field field : {SessionStart, Position})
                choose(field, field, {Tense::Planned, Tense::Unsaid});
        }
        findTimeParts(m_sheet, m_layout);
        guessByCells(start);
        if (m_layout.isEnoughFor(kind))
            rivalEnclosedTimes(m_sheet, m_layout, kind);
    }

private:
    struct Candidate {
        int column;
        HeaderMeaning meaning;
        bool isFilled;
    };

    [[nodiscard]] QStringList sampleOf(int column) const { return firstCellsOf(m_sheet, m_layout, column); }

    /// The distinct values from all over a column. None if there are too many for them to be codes.
    [[nodiscard]] QStringList valuesOf(int column) const
    {
        constexpr std::size_t mostSampled = 20'000;
        constexpr int mostCodes = 30;
        QStringList values;
        for (std::size_t row = m_layout.firstRow; row < m_sheet.rows.size();
             row += 1 + m_sheet.rows.size() / mostSampled) {
            const QString cell = m_sheet.rows[row].cell(column);
            if (!cell.isEmpty() && cell != m_layout.header[column] && !values.contains(cell))
                values += cell;
            if (values.size() > mostCodes)
                return {};
        }
        return values;
    }

    /// Under a header that says nothing, the cells may leave no doubt.
    void guessByCells(Field start)
    {
        for (int column = 0; column < m_layout.header.size() && m_layout.headerRow > 0; ++column) {
            const std::optional<HeaderMeaning> meaning = meaningOfHeader(m_layout.header[column]);
            if (m_layout.reads(column) || (meaning && meaning->rank != HeaderMeaning::vague))
                continue;
            const QStringList values = valuesOf(column);
            const auto holdsOnly = [&](std::optional<bool> (*says)(const QString&)) {
                return std::ranges::any_of(values, [&](const QString& value) { return says(value) == true; }) &&
                       mostCells(values,
                                 [&](const QString& value) { return isTerse(value) && says(value).has_value(); });
            };
            if (!m_layout.has(Field::Status) && holdsOnly(callsOff)) {
                m_layout.columns[Field::Status] = column;
            } else if (!m_layout.has(Field::Urgency) && holdsOnly(marksEmergency) &&
                       std::ranges::any_of(values,
                                           [](const QString& value) { return marksEmergency(value) == false; })) {
                m_layout.columns[Field::Urgency] = column;
            } else if (!m_layout.has(start) && !m_layout.isEnoughFor(m_kind) && holdsTimeRanges(sampleOf(column))) {
                m_layout.columns[start] = column;
                findTimeParts(m_sheet, m_layout);
            }
        }
    }

    static bool holdsTimesOfDay(const QStringList& cells)
    {
        return holdsTimeRanges(cells) || mostCells(cells, [](const QString& cell) {
                   static const QRegularExpression pointed(R"(^([6-9]|\d\d)\.\d\d$)");
                   const std::optional<Stamp> stamp = parseStamp(cell);
                   if (!stamp || !(stamp->toFollow || stamp->time > 0))
                       return false;
                   constexpr double longCase = 360;
                   const double minutes = isDayFraction(cell) ? *stamp->time : parseMinutes(cell).value_or(longCase);
                   return minutes >= longCase || cell.contains(pointed);
               });
    }

    /// Settles what a vague header means, or rejects it, by the cells below it.
    bool fitsCells(HeaderMeaning& meaning, int column, const QStringList& cells) const
    {
        if (meaning.mayBeClockTime && (holdsTimesOfDay(cells) || holdsHalves(sampleOf(column + 1))))
            meaning.field = Field::Start;
        // "Start date" is the case's date, and "Request date" at most a part of a time.
        const bool isTime =
            meaning.field == Field::Start || meaning.field == Field::End || meaning.field == Field::Requested;
        if (isTime && holdsOnlyDates(cells)) {
            const bool isStart = meaning.field == Field::Start;
            meaning = {Field::Date, 0};
            return isStart;
        }
        if (meaning.field == Field::Date && meaning.rank == 1)
            return mostCells(cells,
                             [](const QString& cell) { return parseStamp(cell).value_or(Stamp()).date.has_value(); });
        if (meaning.field == Field::Urgency && meaning.rank <= 1) {
            const auto isKnown = [](const QString& cell) {
                return marksEmergency(cell).has_value() || (!parseDecimal(cell) && parseYesNo(cell).has_value());
            };
            if (mostCells(cells, isKnown) || std::ranges::any_of(valuesOf(column), [](const QString& value) {
                    return marksEmergency(value) == true;
                })) {
                meaning.rank = 2;
                return true;
            }
            // On a list, a priority in numbers is as likely the running order.
            return m_kind == TableKind::Log && (meaning.rank == 1 || mostCells(cells, [](const QString& cell) {
                                                    return !urgencyCode(cell).isEmpty();
                                                }));
        }
        if (meaning.field == Field::Status && meaning.rank == HeaderMeaning::vague)
            return std::ranges::any_of(valuesOf(column), [](const QString& value) { return callsOff(value) == true; });
        // An order may also be a booking's number.
        if (meaning.field == Field::Position)
            return std::ranges::all_of(cells,
                                       [](const QString& cell) { return parseDecimal(cell).value_or(1000) < 1000; });
        return true;
    }

    /// In a blank list or an exported plan, a column is meant even if it is empty.
    [[nodiscard]] bool takesEmptyColumns() const
    {
        return m_layout.firstRow >= m_sheet.rows.size() ||
               std::ranges::any_of(m_candidates,
                                   [](const Candidate& candidate) { return candidate.meaning.field == Field::Id; });
    }

    /// Gives `field` the best free column whose header means `meant`. Earlier tenses are preferred.
    bool choose(Field field, Field meant, const std::vector<Tense>& tenses)
    {
        std::optional<std::tuple<bool, std::ptrdiff_t, int>> best;
        for (const Candidate& candidate : m_candidates) {
            const auto tense = std::ranges::find(tenses, candidate.meaning.tense);
            if (candidate.meaning.field != meant || tense == tenses.end() ||
                fieldOfColumn(m_layout.columns, candidate.column))
                continue;
            if (!candidate.isFilled && !takesEmptyColumns() && meant != Field::Room)
                continue;
            const std::tuple score(candidate.isFilled, tenses.end() - tense, candidate.meaning.rank);
            if (!best || score > *best) {
                best = score;
                m_layout.columns[field] = candidate.column;
                m_layout.rivals.erase(field);
            } else if (score == *best && meant <= Field::Duration &&
                       sampleOf(candidate.column) != sampleOf(m_layout.columns[field])) {
                m_layout.rivals[field] = candidate.column;
            }
        }
        return best.has_value();
    }

    [[nodiscard]] bool any(Field meant, Tense tense, int mostRank = 9) const
    {
        return std::ranges::any_of(m_candidates, [&](const Candidate& candidate) {
            const HeaderMeaning& meaning = candidate.meaning;
            return candidate.isFilled && meaning.field == meant && meaning.tense == tense && meaning.rank <= mostRank;
        });
    }

    [[nodiscard]] bool isRanked(Field field, int rank) const
    {
        return m_layout.has(field) && std::ranges::any_of(m_candidates, [&](const Candidate& candidate) {
                   return candidate.column == m_layout.columns.at(field) && candidate.meaning.rank == rank;
               });
    }

    void guessListTimes()
    {
        using enum Field;
        using enum Tense;
        // Beside a planned start, a plain start is the real one, and so is the plain end that goes with it.
        const bool plainMeansActual = any(Start, Planned) && any(Start, Unsaid);
        const bool isPlanned = choose(Start, Start, {Planned, Unsaid});
        if (!isPlanned)
            choose(Start, Start, {Actual});
        if (choose(Duration, Duration, {Planned}) || choose(End, End, {Planned})) {
            if (!m_layout.has(End))
                choose(End, End, {Planned});
            return;
        }
        choose(Duration, Duration, {Unsaid});
        if (!plainMeansActual)
            choose(End, End, {Unsaid});
        if (!m_layout.has(Duration) && !m_layout.has(End) && !choose(Duration, Duration, {Actual}) && !isPlanned)
            choose(End, End, {Actual});
    }

    void guessLogTimes()
    {
        using enum Field;
        using enum Tense;
        // Beside "Actual start", a plain start is the planned one. Beside "Wheels in", it is the incision.
        const bool plainMeansPlanned = any(Start, Actual, 4) && any(Start, Unsaid);
        choose(ActualStart, Start, {Actual, Unsaid});
        choose(ActualEnd, End, {Actual, Unsaid});
        const bool hasRoomTimes = any(Start, Actual) && any(End, Actual);
        choose(ActualDuration, Duration, hasRoomTimes ? std::vector{Actual} : std::vector{Actual, Unsaid});
        // From incision to closure is less than the time in the room.
        if (isRanked(ActualDuration, 1) && isRanked(ActualStart, HeaderMeaning::roomTime) &&
            isRanked(ActualEnd, HeaderMeaning::roomTime))
            m_layout.columns.erase(ActualDuration);
        choose(Start, Start, plainMeansPlanned ? std::vector{Planned, Unsaid} : std::vector{Planned});
    }

    const Sheet& m_sheet;
    Layout& m_layout;
    TableKind m_kind;
    std::vector<Candidate> m_candidates;
};

} // namespace

QString Layout::nameOf(int column) const
{
    return header.value(column).isEmpty() ? Tr::tr("column %1").arg(columnLetters(column)) : header[column];
}

bool Layout::gives(Field field) const
{
    return has(field) || (field == Field::End && partsOf(Field::Start).holdsRanges) ||
           (field == Field::ActualEnd && partsOf(Field::ActualStart).holdsRanges);
}

bool Layout::reads(int column) const
{
    return fieldOfColumn(columns, column) || std::ranges::any_of(parts, [column](const auto& entry) {
               return column >= 0 &&
                      (entry.second.date == column || entry.second.minutes == column || entry.second.half == column);
           });
}

std::optional<int> Layout::suggestionFor(Field field) const
{
    for (int column = 0; column < header.size(); ++column) {
        if (!reads(column) && hintsAt(header[column], field))
            return column;
    }
    return std::nullopt;
}

QStringList firstCellsOf(const Sheet& sheet, const Layout& layout, int column)
{
    QStringList cells;
    for (std::size_t row = layout.firstRow; row < sheet.rows.size() && cells.size() < 100; ++row) {
        if (const QString cell = sheet.rows[row].cell(column); !cell.isEmpty())
            cells += cell;
    }
    return cells;
}

bool Layout::isEnoughFor(TableKind kind) const
{
    using enum Field;
    if (kind == TableKind::Log)
        return has(ActualDuration) || (has(ActualStart) && gives(ActualEnd));
    return has(Room) && (has(Duration) || (has(Start) && gives(End)));
}

Layout guessLayout(const Sheet& sheet, TableKind kind, std::optional<int> headerRow)
{
    Layout layout{.headerRow = headerRow ? *headerRow : findHeaderRow(sheet)};
    layout.firstRow =
        std::ranges::upper_bound(sheet.rows, layout.headerRow, {}, &SheetRow::number) - sheet.rows.begin();
    if (layout.firstRow > 0 && sheet.rows[layout.firstRow - 1].number == layout.headerRow) {
        layout.width = sheet.rows[layout.firstRow - 1].width;
        for (const QString& cell : sheet.rows[layout.firstRow - 1].cells)
            layout.header += cell.simplified();
    }
    layout.header.resize(std::max<qsizetype>(sheet.columns, layout.header.size()));
    takeUnitsRow(sheet, layout);
    ColumnGuesser(sheet, layout, kind).guess();
    return layout;
}

bool looksLikeGrid(const Sheet& sheet)
{
    const auto isHeading = [](const QString& cell) {
        static const QRegularExpression room(R"(^(or|op|ot|room|theatre|theater|salle|saal|sala|quirofano) ?\d+$)");
        const Stamp stamp = parseStamp(cell).value_or(Stamp());
        return startsWithWeekday(cell) || (stamp.date && !stamp.time) || plainWords(cell).contains(room);
    };
    return std::ranges::any_of(topOf(sheet).first(std::min<std::size_t>(sheet.rows.size(), 8)),
                               [&](const SheetRow& row) {
                                   const auto headings = std::ranges::count_if(row.cells, isHeading);
                                   // Several weeks side by side each have a column of their own for the time or the
                                   // room.
                                   const auto others = row.filledCells() - headings;
                                   return headings >= 3 && (others <= 2 || headings >= 2 * others) &&
                                          std::ranges::none_of(row.cells, [](const QString& cell) {
                                              return parseMinutes(cell) || parseClockTime(cell) || splitTimeRange(cell);
                                          });
                               });
}

} // namespace opday
