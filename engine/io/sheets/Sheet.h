#pragma once

#include "engine/io/Diagnostic.h"

#include <QByteArray>
#include <QStringList>

#include <functional>
#include <stop_token>
#include <vector>

// The cells of a text file or a workbook, before any meaning is given to them.
namespace opday
{

/// The largest list or case log that is read.
namespace limits
{
constexpr int listMegabytes = 200;
constexpr int unpackedMegabytes = 600;
constexpr int listRows = 1'000'000;
constexpr int listColumns = 1000;
constexpr qint64 listCells = 20'000'000;
} // namespace limits

/// Follows and stops long reading.
struct Progress {
    std::function<void(qint64 done, qint64 total)> report;
    std::stop_token stop;

    /// Throws Cancelled.
    void step(qint64 done, qint64 total) const;
};

struct SheetRow {
    int number = 0;    ///< As a spreadsheet shows it.
    QStringList cells; ///< Up to the last that holds something.

    int width = 0;                  ///< In a text file, its cells with the empty ones.
    bool isStruckOut = false;       ///< In a workbook, a line runs through the text of a cell.
    bool lostStruckText = false;    ///< A line runs through a part of a cell's text, and the cell holds only the rest.
    std::vector<int> mergedColumns; ///< Those whose cell is one with the cell above.

    /// Without the spaces around it; empty if there is no such column.
    [[nodiscard]] QString cell(int column) const { return cells.value(column).trimmed(); }
    [[nodiscard]] int filledCells() const;
};

/// A workbook's dates and times stand here as 2026-06-04 08:30, and its numbers with a decimal point.
struct Sheet {
    QString name; ///< Empty for a text file.
    bool isHidden = false;
    bool hasHiddenRows = false;
    std::vector<SheetRow> rows; ///< Without the blank ones.
    int columns = 0;
    qint64 cellCount = 0;

    /// Adds a row unless it is blank. Returns the error if the sheet has outgrown a limit.
    [[nodiscard]] std::optional<Diagnostic> add(SheetRow row);
};

Diagnostic tableTooLarge();

/// Stands in the cell of a formula whose result the workbook does not hold.
QString uncomputedFormula();

struct Book {
    std::vector<Sheet> sheets;     ///< At least one.
    QString codePage;              ///< The one used, if the file is text but not Unicode.
    bool hasWrongCodePage = false; ///< It was only assumed, and the text makes no sense in it.
    int firstDamagedLine = 0;      ///< Of UTF-8 with a few stray bytes, which now stand as U+FFFD.
    bool countsFrom1904 = false;   ///< The epoch of a date that stands in a cell as a plain number.
};

/// What a text file does not say about itself. Each is worked out if it is empty.
struct TextFormat {
    QString encoding;
    QChar separator;
};

/// Tells the kind of file from its contents. Throws Cancelled.
Result<Book> readBook(const QByteArray& contents, const TextFormat& format = {}, const Progress& progress = {});
Result<Book> loadBook(const QString& path, const TextFormat& format = {}, const Progress& progress = {});

/// "08:30" or "25:15", with seconds if there are any. It is how a time stands in a cell.
QString exactClockText(double minutes);

/// "A" for 0, and "AA" for 26.
QString columnLetters(int column);

} // namespace opday
