#pragma once

#include <QDate>
#include <QString>

#include <cstdint>
#include <optional>
#include <utility>

namespace opday
{

enum class DateOrder : std::uint8_t { DayFirst, MonthFirst };

/// The two readings of a date such as 03/04/2026. At least one is valid, and most forms give the same for both.
struct WrittenDate {
    QDate dayFirst;
    QDate monthFirst;

    [[nodiscard]] QDate in(DateOrder order) const { return order == DateOrder::DayFirst ? dayFirst : monthFirst; }
};

/// What a cell says about when: a date, a wall-clock time, "to follow", or a date with one of the two.
struct Stamp {
    std::optional<WrittenDate> date;
    std::optional<double> time;
    bool toFollow = false;
    bool hasTimeZone = false; ///< It has been ignored.
    int place = 0;            ///< Among those that follow: 2 for “TF2”.
};

/// `fractions` says that the cell's column holds fractions of a day, so that 0.25 is 06:00 and not 00:25.
std::optional<Stamp> parseStamp(const QString& text, bool fractions = false);

/// The start and end in "08:00-09:30", each as text for parseStamp().
std::optional<std::pair<QString, QString>> splitTimeRange(const QString& text);

/// True for "PM" and false for "AM".
std::optional<bool> parseAfternoon(const QString& text);

/// Whether the text can only be a spreadsheet's fraction of a day.
bool isDayFraction(const QString& text);

/// Whether the text begins with the name of a day of the week.
bool startsWithWeekday(const QString& text);

} // namespace opday
