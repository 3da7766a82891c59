#pragma once

#include <QString>

#include <cstdint>

namespace opday
{

/// What a workbook's number format says that a number means.
class NumberFormat
{
public:
    NumberFormat() = default;
    /// `code` is empty for the formats that a workbook gives by number alone.
    NumberFormat(int id, const QString& code);

    /// Text that CellText.h and CellDate.h read as the value that the cell shows.
    [[nodiscard]] QString textOf(double value, bool countsFrom1904) const;
    /// Whether the cell shows a time of day, and so hides the whole days of its value.
    [[nodiscard]] bool showsTimeOfDay() const { return m_showsTimeOfDay; }

private:
    enum class Kind : std::uint8_t { Number, Hours, Date, Time, DateAndTime };

    Kind m_kind = Kind::Number;
    int m_leastDigits = 0;
    int m_leastDecimals = 0;
    bool m_showsTimeOfDay = false;
    QString m_marks; ///< What the format puts between pairs of digits, to show 130 as 1:30.
};

/// textOf() for a cell that holds a date, a time or a duration in ISO 8601. Other text stays as it is.
QString textOfIsoCell(const QString& value);

} // namespace opday
