#pragma once

#include <QStringList>

#include <functional>
#include <variant>
#include <vector>

namespace opday
{

/// Typed cells for other programs to read. Nothing in it depends on the locale.
struct Table {
    /// Minutes after the midnight that starts the day. It is written to the second, and past 24:00 on later days.
    struct Clock {
        double minutes = 0;
        bool operator==(const Clock&) const = default;
    };
    /// Empty, text, a number or a clock time. A number that is not finite is written as empty.
    using Cell = std::variant<std::monostate, QString, double, Clock>;
    using Row = std::vector<Cell>;

    QString name; ///< Of its sheet in a workbook.
    QStringList columns;
    std::vector<Row> rows;
    /// A long table may have further rows that are made one at a time as they are written.
    qsizetype madeRowCount = 0;
    std::function<Row(qsizetype index)> makeRow;

    [[nodiscard]] qsizetype rowCount() const { return std::ssize(rows) + madeRowCount; }
    [[nodiscard]] Row row(qsizetype index) const
    {
        return index < std::ssize(rows) ? rows[index] : makeRow(index - std::ssize(rows));
    }
};

} // namespace opday
