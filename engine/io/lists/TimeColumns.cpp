#include "engine/io/lists/TimeColumns.h"

#include "engine/io/lists/CellDate.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/lists/HeaderWords.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>

namespace opday
{
namespace
{

constexpr std::array kTimeFields{Field::Start, Field::ActualStart, Field::SessionStart,
                                 Field::End,   Field::ActualEnd,   Field::Requested};

std::optional<double> timeOfDayIn(const QString& cell)
{
    return parseStamp(cell).value_or(Stamp()).time;
}

HeaderMeaning meaningOfColumn(const Layout& layout, int column)
{
    return meaningOfHeader(layout.header[column]).value_or(HeaderMeaning());
}

bool mayBeOn12HourClock(const QStringList& cells)
{
    return std::ranges::none_of(cells, [](const QString& cell) {
        return timeOfDayIn(cell) >= 13 * 60 || cell.endsWith('m', Qt::CaseInsensitive);
    });
}

class PartFinder
{
public:
    PartFinder(const Sheet& sheet, Layout& layout) : m_sheet(sheet), m_layout(layout) {}

    void find()
    {
        using enum Field;
        m_layout.parts.clear();
        for (const auto& [field, column] : m_layout.columns) {
            const bool isTime = std::ranges::count(kTimeFields, field) > 0;
            if (isTime || field == Duration || field == ActualDuration)
                findMinutes(field, column);
            if (isTime)
                findDate(field, column);
            if ((field == Start || field == ActualStart) && holdsTimeRanges(cellsOf(column)))
                m_layout.parts[field].holdsRanges = true;
        }
        for (int column = 0; column < m_layout.header.size(); ++column) {
            if (!m_layout.reads(column) && holdsHalves(cellsOf(column)))
                placeHalves(column);
        }
        std::erase_if(m_layout.rivals,
                      [this](const auto& rival) { return m_layout.partsOf(rival.first).minutes == rival.second; });
    }

private:
    [[nodiscard]] QStringList cellsOf(int column) const { return firstCellsOf(m_sheet, m_layout, column); }

    void findMinutes(Field field, int column)
    {
        const QString& header = m_layout.header.at(column);
        const QString next = m_layout.header.value(column + 1);
        const auto holdsWholeNumbers = [this](int which, uint limit) {
            const QStringList cells = cellsOf(which);
            return mostCells(cells, [](const QString& cell) { return parseDecimal(cell).has_value(); }) &&
                   std::ranges::all_of(cells, [limit](const QString& cell) {
                       const double number = parseDecimal(cell).value_or(0);
                       return number == std::floor(number) && number < limit;
                   });
        };
        if (unitOfHeader(header) != DurationUnit::Hours || unitOfHeader(next) != DurationUnit::Minutes ||
            (stemOfHeader(header) != stemOfHeader(next) && !stemOfHeader(next).isEmpty()))
            return;
        if (!m_layout.reads(column + 1) && holdsWholeNumbers(column, 48) && holdsWholeNumbers(column + 1, 60))
            m_layout.parts[field].minutes = column + 1;
    }

    void findDate(Field field, int column)
    {
        const QString stem = stemOfHeader(m_layout.header[column]);
        for (int other = 0; other < m_layout.header.size() && !stem.isEmpty(); ++other) {
            const bool belongs = stemOfHeader(m_layout.header[other]) == stem ||
                                 (field == Field::Requested && meaningOfColumn(m_layout, other).field == field);
            if (belongs && !m_layout.reads(other) && holdsOnlyDates(cellsOf(other))) {
                m_layout.parts[field].date = other;
                return;
            }
        }
    }

    /// AM and PM belong to the time on their left, or to the one that their header names, or else to the start.
    void placeHalves(int column)
    {
        using enum Field;
        static const QRegularExpression halfWords(R"(\b(am|pm|ampm|a m|p m|meridiem|period)\b)");
        static const QRegularExpression sessionWords("session|shift|list|block|slot|vacation|schicht|turno");
        const QString stem = stemOfHeader(m_layout.header[column]).remove(halfWords).simplified();
        const bool isSession = stem.contains(sessionWords);
        const Field start = m_layout.has(ActualStart) ? ActualStart : m_layout.has(Start) ? Start : SessionStart;
        std::optional<Field> owner;
        for (const Field field : kTimeFields) {
            if (!m_layout.has(field) || isSession)
                continue;
            const int own = m_layout.columns.at(field);
            if (!stem.isEmpty() && stemOfHeader(m_layout.header[own]) == stem) {
                owner = field;
                break;
            }
            if (std::max(own, m_layout.partsOf(field).minutes) == column - 1)
                owner = field;
        }
        if (!owner && !isSession && column > 0 && !m_layout.reads(column - 1) &&
            mostCells(cellsOf(column - 1), [](const QString& cell) { return cell.contains(':') && timeOfDayIn(cell); }))
            return;
        // One column after both times speaks of the case as a whole.
        const bool isOfCase =
            (owner == End || owner == ActualEnd) && stem.isEmpty() && m_layout.partsOf(start).half < 0;
        const Field field = owner && !isOfCase ? *owner : start;
        if (!m_layout.has(field) || !mayBeOn12HourClock(cellsOf(m_layout.columns.at(field))))
            return;
        TimeParts& parts = m_layout.parts[field];
        const bool isLoose = isSession || isOfCase || (!owner && !stem.isEmpty());
        if (parts.half < 0 || (parts.halfIsSession && !isLoose)) {
            parts.half = column;
            parts.halfIsSession = isLoose;
        }
    }

    const Sheet& m_sheet;
    Layout& m_layout;
};

/// By how many minutes the times of `later` follow those of `earlier` on average, if they nearly always do, and soon.
std::optional<double> usualLag(const Sheet& sheet, const Layout& layout, int earlier, int later)
{
    constexpr double longestLag = 180;
    int pairs = 0;
    int following = 0;
    double sum = 0;
    for (std::size_t index = layout.firstRow; index < std::min(sheet.rows.size(), layout.firstRow + 100); ++index) {
        const std::optional<double> first = timeOfDayIn(sheet.rows[index].cell(earlier));
        const std::optional<double> second = timeOfDayIn(sheet.rows[index].cell(later));
        if (!first || !second)
            continue;
        ++pairs;
        if (const double lag = std::remainder(*second - *first, 1440); lag >= 0 && lag <= longestLag) {
            ++following;
            sum += lag;
        }
    }
    return sum > 0 && 10 * following >= 9 * pairs ? std::optional(sum / following) : std::nullopt;
}

} // namespace

bool holdsTimeRanges(const QStringList& cells)
{
    return mostCells(cells, [](const QString& cell) { return splitTimeRange(cell).has_value(); });
}

bool holdsHalves(const QStringList& cells)
{
    // A lone A or P could stand for anything.
    const auto isHalf = [](const QString& cell) { return parseAfternoon(cell).has_value(); };
    return mostCells(cells, [&](const QString& cell) { return cell.size() > 1 && isHalf(cell); }) ||
           (cells.contains("A", Qt::CaseInsensitive) && cells.contains("P", Qt::CaseInsensitive) &&
            std::ranges::all_of(cells, isHalf));
}

bool holdsOnlyDates(const QStringList& cells)
{
    int dates = 0;
    for (const QString& cell : cells) {
        const Stamp stamp = parseStamp(cell).value_or(Stamp());
        if (stamp.toFollow || stamp.time > 0)
            return false;
        dates += stamp.date ? 1 : 0;
    }
    return 2 * qsizetype(dates) > cells.size();
}

void findTimeParts(const Sheet& sheet, Layout& layout)
{
    PartFinder(sheet, layout).find();
}

void rivalEnclosedTimes(const Sheet& sheet, Layout& layout, TableKind kind)
{
    using enum Field;
    const bool isLog = kind == TableKind::Log;
    const Field start = isLog ? ActualStart : Start;
    const Field end = isLog ? ActualEnd : End;
    const Field duration = isLog ? ActualDuration : Duration;
    if (!layout.has(start) || !layout.has(end))
        return;
    if (layout.has(duration) &&
        (!isLog || meaningOfColumn(layout, layout.columns.at(duration)).tense == HeaderMeaning::Tense::Actual))
        return;
    Columns nearest;
    for (const Field field : {start, end}) {
        const int own = layout.columns.at(field);
        const HeaderMeaning chosen = meaningOfColumn(layout, own);
        if (chosen.tense == HeaderMeaning::Tense::Planned)
            return;
        if (chosen.rank == HeaderMeaning::roomTime)
            continue;
        std::optional<double> least;
        for (int column = 0; column < layout.header.size(); ++column) {
            const HeaderMeaning meaning = meaningOfColumn(layout, column);
            if (layout.reads(column) || meaning.tense == HeaderMeaning::Tense::Planned || meaning.field == Requested ||
                (!isLog && meaning.rank != HeaderMeaning::roomTime))
                continue;
            const std::optional<double> lag =
                field == start ? usualLag(sheet, layout, column, own) : usualLag(sheet, layout, own, column);
            // A small number, such as a room's, is no time.
            if (lag && (!least || lag < least) &&
                mostCells(firstCellsOf(sheet, layout, column), [](const QString& cell) { return cell.size() > 2; })) {
                least = lag;
                nearest[field] = column;
            }
        }
        if (!least)
            return;
    }
    // A plain duration may be that of either pair.
    if (!nearest.empty())
        layout.columns.erase(duration);
    layout.rivals.merge(nearest);
}

} // namespace opday
