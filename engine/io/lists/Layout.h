#pragma once

#include "engine/io/lists/Columns.h"
#include "engine/io/sheets/Sheet.h"

#include <algorithm>

namespace opday
{

/// The other columns that a time or duration is spread over, or -1.
struct TimeParts {
    int date = -1;
    int minutes = -1;           ///< The field's own column then holds the hours.
    int half = -1;              ///< AM or PM.
    bool halfIsSession = false; ///< It is that of the case's session, which may run over noon.
    bool holdsRanges = false;   ///< The start's own cells give the end too: 08:00-09:30.
};

/// Where a sheet's table begins, and what its columns hold.
struct Layout {
    int headerRow = 0;        ///< The row's number, or 0 if there is no header.
    std::size_t firstRow = 0; ///< Index into Sheet::rows of the first row below the header.
    QStringList header;       ///< One for each column, perhaps empty.
    int width = 0;            ///< Of the header of a text file.
    Columns columns;
    Columns rivals; ///< For a field that matters, a second column whose header fits just as well.
    std::map<Field, TimeParts> parts;

    /// The column's header, or else "column C".
    [[nodiscard]] QString nameOf(int column) const;
    [[nodiscard]] bool has(Field field) const { return columns.contains(field); }
    /// As has(), but an end may also be in the start's column.
    [[nodiscard]] bool gives(Field field) const;
    [[nodiscard]] TimeParts partsOf(Field field) const { return parts.contains(field) ? parts.at(field) : TimeParts(); }
    /// For a field, or as a part of one.
    [[nodiscard]] bool reads(int column) const;
    /// The first unread column whose header hintsAt() this field.
    [[nodiscard]] std::optional<int> suggestionFor(Field field) const;
    /// Whether the columns are enough for a table of this kind.
    [[nodiscard]] bool isEnoughFor(TableKind kind) const;
};

/// Finds the header, unless `headerRow` gives it, and guesses the columns from it.
Layout guessLayout(const Sheet& sheet, TableKind kind, std::optional<int> headerRow = {});

/// Whether days of the week or dates, or else rooms, run along the top of the sheet.
bool looksLikeGrid(const Sheet& sheet);

/// A column's first hundred cells that are not blank.
QStringList firstCellsOf(const Sheet& sheet, const Layout& layout, int column);

/// Whether more than half of the cells pass the test.
template <typename Test>
bool mostCells(const QStringList& cells, Test test)
{
    return 2 * std::ranges::count_if(cells, test) > cells.size();
}

} // namespace opday
