#include "engine/io/lists/TableReader.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/lists/RowWords.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

// The half of TableReader that reads cells. What one cell leaves open, the rest of its column may settle.
namespace opday
{
namespace
{

constexpr double kLongestCase = 24 * 60;

/// 0130, which may be an hour and a half.
bool isLikeFourDigitClock(const QString& text)
{
    static const QRegularExpression form(R"(^0\d[0-5]\d$)");
    return text.size() == 4 && text.contains(form);
}

/// What the plain numbers of a column have in common.
struct PlainNumbers {
    double largest = 0;
    QString largestText;
    bool hasLongFraction = false;
    bool allLikeClock = true;  ///< As 1.30 is, and 1.75 is not.
    bool anyLikeClock = false; ///< It ends in .15, .30 or .45.
    bool allFourDigits = true;

    void add(const QString& text, double number)
    {
        if (number <= 0)
            return;
        if (number > largest)
            largestText = text;
        largest = std::max(largest, number);
        allFourDigits = allFourDigits && isLikeFourDigitClock(text);
        const double hundredths = std::round((number - std::floor(number)) * 1e6) / 1e4;
        hasLongFraction |= hundredths != std::floor(hundredths);
        allLikeClock &= hundredths < 60 && hundredths == std::floor(hundredths);
        anyLikeClock |= hundredths == 15 || hundredths == 30 || hundredths == 45;
    }
};

std::optional<double> inMinutes(double number, DurationUnit unit)
{
    switch (unit) {
    case DurationUnit::Minutes:
        return number;
    case DurationUnit::Hours:
        return std::round(number * 60 * 1e6) / 1e6;
    case DurationUnit::Days:
        return minutesOfDayFraction(number);
    case DurationUnit::Seconds:
        return number / 60;
    case DurationUnit::HoursAndMinutes:
        break;
    }
    const double minutes = std::round((number - std::floor(number)) * 100);
    return minutes < 60 ? std::optional(60 * std::floor(number) + minutes) : std::nullopt;
}

} // namespace

QString TableReader::cell(const Row& row, Field field) const
{
    if (field == Field::Room || field == Field::Date)
        return field == Field::Room ? row.room : row.date;
    const Layout& layout = m_reading.layout;
    if (!layout.gives(field))
        return {};
    const Field own = has(field) ? field : field == Field::End ? Field::Start : Field::ActualStart;
    const TimeParts parts = layout.partsOf(own);
    QString text = row.cells->cell(layout.columns.at(own));
    if (const auto range = parts.holdsRanges ? splitTimeRange(text) : std::nullopt)
        return own == field ? range->first : range->second;
    if (own != field)
        return {};
    if (parts.minutes < 0)
        return text;
    const QString minutes = row.cells->cell(parts.minutes);
    if (minutes.isEmpty() && parseDecimal(text).value_or(0) == 0)
        return text;
    return text.rightJustified(1, '0') + ':' + minutes.rightJustified(2, '0');
}

QString TableReader::name(const Row& row, Field field)
{
    const auto isUncomputed = [&](Field part) {
        if (cell(row, part) != uncomputedFormula())
            return false;
        unreadable(row, part, {});
        return true;
    };
    if (isUncomputed(field) || (field == Field::Room && isUncomputed(Field::Site)))
        return {};
    if (isPlan() && has(field) && field != Field::Room)
        return row.cells->cells.value(m_reading.layout.columns.at(field));
    if (isPlan())
        return cell(row, field);
    if (field != Field::Urgency && isPlaceholder(cell(row, field)))
        return {};
    return firstSpelling(field, cell(row, field));
}

QString TableReader::firstSpelling(Field field, const QString& written)
{
    const QString spelling = written.normalized(QString::NormalizationForm_C).simplified();
    const bool isPlace = field == Field::Room || field == Field::Site;
    QString& first = m_spellings[field][isPlace ? roomKey(spelling) : nameKey(spelling)];
    if (first.isEmpty())
        first = spelling;
    return first;
}

QString TableReader::placeOf(const Row& row, Field field) const
{
    const QString number = QString::number(row.cells->number);
    return has(field) ? Tr::tr("row %1, %2").arg(number, m_reading.layout.nameOf(m_reading.layout.columns.at(field)))
                      : Tr::tr("row %1").arg(number);
}

void TableReader::fault(const Row& row, Field field, const QString& cause, const QString& remedy)
{
    const int column = has(field) ? m_reading.layout.columns.at(field) : -1;
    // A cell that cannot be read is not also missing.
    const std::vector<RowFault>& faults = m_reading.faults;
    for (auto fault = faults.rbegin(); fault != faults.rend() && fault->row == row.cells->number; ++fault) {
        if (fault->column == column)
            return;
    }
    m_reading.faults.push_back(
        {row.cells->number, column, {.place = placeOf(row, field), .cause = cause, .remedy = remedy}});
}

void TableReader::checkRow(const Row& row)
{
    for (const Field field : {Field::Urgency, Field::Status}) {
        if (cell(row, field) == uncomputedFormula())
            unreadable(row, field, {});
    }
    const int width = m_reading.layout.width;
    if (width == 0 || row.cells->cells.size() <= width)
        return;
    m_reading.faults.push_back(
        {row.cells->number,
         width,
         {.place = Tr::tr("row %1").arg(row.cells->number),
          .cause = Tr::tr("It has more cells than the header, so they may have shifted."),
          .remedy = Tr::tr("Put quotation marks around a cell that holds a comma, such as 42,5.")}});
}

void TableReader::unreadable(const Row& row, Field field, const QString& cause, const QString& remedy)
{
    const QString text = cell(row, field);
    if (text == uncomputedFormula()) {
        fault(row, field, Tr::tr("The cell holds a formula whose result was never stored."),
              Tr::tr("Open the workbook in your spreadsheet program, and save it again."));
    } else {
        fault(row, field, cause.arg(text.size() > 40 ? text.left(40).simplified() + u'…' : text.simplified()), remedy);
    }
}

TableReader::ClockStyle TableReader::clockStyle(Field field)
{
    const auto [style, isNew] = m_clockStyles.try_emplace(field);
    if (isNew) {
        for (const Row& row : m_rows) {
            const QString text = cell(row, field);
            style->second.fractions |= text.size() > 1 && !text[1].isDigit() && isDayFraction(text);
            style->second.fourDigits |= (text.size() == 3 || text.size() == 4) && text.toInt() > 0;
        }
        style->second.unit = timeUnit(field);
    }
    return style->second;
}

/// 8.50 is ten to nine on a clock, but half past eight in hours.
std::optional<DurationUnit> TableReader::timeUnit(Field field)
{
    if (field == Field::Date || !has(field) || isPlan())
        return std::nullopt;
    const int column = m_reading.layout.columns.at(field);
    const std::optional<DurationUnit> said = unitOfHeader(m_reading.layout.header[column]);
    PlainNumbers numbers;
    QString example;
    bool allOnFiveMinutes = true;
    bool allAsOnAClock = true;
    for (const Row& row : m_rows) {
        const QString text = cell(row, field);
        const std::optional<double> number = text.contains(':') ? std::nullopt : parseDecimal(text);
        if (!number || *number > 2 * kDay)
            continue;
        numbers.add(text, *number);
        if (*number != std::floor(*number) && (example.isEmpty() || (allAsOnAClock && !parseClockTime(text))))
            example = text;
        allOnFiveMinutes = allOnFiveMinutes && std::abs(std::remainder(60 * *number, 5)) < 0.41;
        allAsOnAClock = allAsOnAClock && parseClockTime(text);
    }
    const QString name = m_reading.layout.nameOf(column);
    std::optional<DurationUnit> unit = m_choices.timeUnit;
    if (numbers.largest == 0 || (numbers.largest < 2 && !unit))
        return std::nullopt;
    if (!unit && said == DurationUnit::Minutes)
        unit = said;
    if (unit != DurationUnit::Minutes && (numbers.largest > 48 || example.isEmpty()))
        return std::nullopt;
    if (!unit && said == DurationUnit::Hours && (allOnFiveMinutes || !numbers.allLikeClock))
        unit = said;
    if (!unit && allAsOnAClock && (said != DurationUnit::Hours || numbers.anyLikeClock))
        return std::nullopt;
    if (!unit)
        stop(Question::TimeUnit,
             Tr::tr("In “%1”, does %2 have minutes after the point, or a fraction of an hour?").arg(name, example));
    if (unit != DurationUnit::HoursAndMinutes) {
        note((unit == DurationUnit::Hours ? Tr::tr("Plain numbers in “%1” are hours, so that 8.50 is 08:30.")
                                          : Tr::tr("Plain numbers in “%1” are minutes after midnight."))
                 .arg(name));
    }
    return unit;
}

std::optional<Stamp> TableReader::parsed(const QString& text, Field field)
{
    if (text.isEmpty())
        return std::nullopt;
    QHash<QString, std::optional<Stamp>>& known = m_stamps[field];
    if (const auto found = known.constFind(text); found != known.constEnd())
        return *found;
    const ClockStyle style = clockStyle(field);
    const std::optional<double> number = style.unit || m_book.countsFrom1904 ? parseDecimal(text) : std::nullopt;
    std::optional<Stamp> stamp = parseStamp(text, style.fractions);
    if (number && style.unit && *number >= 0 && *number <= 2 * kDay) {
        // Two decimals of an hour are up to 18 seconds out.
        const std::optional<double> minutes = inMinutes(*number, *style.unit);
        stamp = minutes ? std::optional(Stamp{.time = std::round(*minutes)}) : std::nullopt;
    } else if (m_book.countsFrom1904 && number && *number < 1e6 && stamp && stamp->date) {
        const QDate date = stamp->date->dayFirst.addDays(QDate(1899, 12, 30).daysTo(QDate(1904, 1, 1)));
        stamp->date = WrittenDate{date, date};
    }
    return *known.insert(text, stamp);
}

std::optional<Stamp> TableReader::peek(const Row& row, Field field)
{
    std::optional<Stamp> stamp = parsed(cell(row, field), field);
    if (!stamp)
        return stamp;
    const TimeParts parts = m_reading.layout.partsOf(field);
    if (parts.date >= 0 && !stamp->date)
        stamp->date = parsed(row.cells->cell(parts.date), Field::Date).value_or(Stamp()).date;
    if (parts.half < 0 || !stamp->time || *stamp->time >= 13 * 60)
        return stamp;
    const std::optional<bool> isAfternoon = parseAfternoon(row.cells->cell(parts.half));
    // A morning's session may run past noon, and an afternoon's may begin before it.
    if (isAfternoon && (!parts.halfIsSession || (*isAfternoon && *stamp->time < 10 * 60)))
        stamp->time = std::fmod(*stamp->time, kDay / 2) + (*isAfternoon ? kDay / 2 : 0);
    return stamp;
}

bool TableReader::lacksHalf(Field start, Field end) const
{
    return m_reading.layout.partsOf(start).half >= 0 && m_reading.layout.partsOf(end).half < 0;
}

bool TableReader::settleDateOrder(bool oneDayNeedsNoOrder)
{
    using enum Field;
    if (m_choices.dateOrder) {
        m_dateOrder = *m_choices.dateOrder;
        return true;
    }
    // The first cell of each sort: it can only be day first, only be month first, or be either.
    std::array<QString, 3> examples;
    std::set<QDate> dates;
    for (const Row& row : m_rows) {
        step(row, 0);
        for (const Field field : {Date, Start, End, ActualStart, ActualEnd, Requested}) {
            const std::optional<WrittenDate> date = peek(row, field).value_or(Stamp()).date;
            if (!date)
                continue;
            if (dates.size() < 2)
                dates.insert(date->dayFirst);
            const int sort = !date->monthFirst.isValid() ? 0 : !date->dayFirst.isValid() ? 1 : 2;
            if (date->dayFirst != date->monthFirst && examples.at(sort).isEmpty()) {
                const QString written = row.cells->cell(m_reading.layout.partsOf(field).date) + ' ' + cell(row, field);
                examples.at(sort) = Tr::tr("“%1” (%2)").arg(written.trimmed(), placeOf(row, field));
            }
        }
    }
    const auto& [dayFirst, monthFirst, either] = examples;
    if (!dayFirst.isEmpty() && !monthFirst.isEmpty()) {
        stop(Question::DateOrder,
             Tr::tr("The day comes first in %1, but the month in %2. Which is right?").arg(dayFirst, monthFirst));
    }
    if (dayFirst.isEmpty() && monthFirst.isEmpty() && !either.isEmpty()) {
        if (oneDayNeedsNoOrder && dates.size() == 1)
            return false;
        stop(Question::DateOrder, Tr::tr("Does the day or the month come first in %1?").arg(either));
    }
    m_dateOrder = monthFirst.isEmpty() ? DateOrder::DayFirst : DateOrder::MonthFirst;
    if (!either.isEmpty()) {
        note(monthFirst.isEmpty() ? Tr::tr("Dates have the day first, as some of them show.")
                                  : Tr::tr("Dates have the month first, as some of them show."));
    }
    return true;
}

QDate TableReader::date(const Row& row)
{
    const QDate date = dateOf(peek(row, Field::Date).value_or(Stamp()));
    if (!date.isValid() && !row.date.isEmpty())
        unreadable(row, Field::Date, Tr::tr("“%1” is not a date."), Tr::tr("Write it like 2026-06-04."));
    return date;
}

std::optional<Stamp> TableReader::stamp(const Row& row, Field field)
{
    const QString text = cell(row, field);
    if (text.isEmpty())
        return std::nullopt;
    const std::optional<Stamp> stamp = peek(row, field);
    if (!stamp || (!stamp->time && !stamp->toFollow) || (stamp->date && !dateOf(*stamp).isValid())) {
        unreadable(row, field, Tr::tr("“%1” is not a time."), Tr::tr("Write it like 08:30."));
        return std::nullopt;
    }
    const TimeParts parts = m_reading.layout.partsOf(field);
    if (const QString date = row.cells->cell(parts.date); !date.isEmpty() && !stamp->date) {
        fault(row, field, Tr::tr("“%1” is not a date.").arg(date.left(40)), Tr::tr("Write it like 2026-06-04."));
        return std::nullopt;
    }
    if (parts.half >= 0 && !parts.halfIsSession && stamp->time &&
        !parseAfternoon(row.cells->cell(parts.half)).has_value()) {
        unreadable(row, field, Tr::tr("“%1” has neither AM nor PM beside it."));
        return std::nullopt;
    }
    if (text.size() <= 2 && text.toInt() > 0 && clockStyle(field).fourDigits && !clockStyle(field).unit) {
        unreadable(row, field, Tr::tr("Among times like 0830, “%1” could be hours or minutes."),
                   Tr::tr("Write it like 08:30."));
        return std::nullopt;
    }
    if (stamp->hasTimeZone && !std::exchange(m_metTimeZone, true))
        note(Tr::tr("Times are read as they are written, and their time zone is ignored."),
             Diagnostic::Severity::Warning);
    return stamp;
}

DurationUnit TableReader::durationUnit(Field field)
{
    if (const auto known = m_units.find(field); known != m_units.end())
        return known->second;
    const int column = m_reading.layout.columns.at(field);
    const QString name = m_reading.layout.nameOf(column);
    std::optional<DurationUnit> unit = m_choices.durationUnit;
    if (!unit) {
        PlainNumbers numbers;
        for (const Row& row : m_rows)
            numbers.add(cell(row, field), parseDecimal(cell(row, field)).value_or(0));
        const auto& [largest, example, hasLongFraction, allLikeClock, anyLikeClock, allFourDigits] = numbers;
        constexpr double mostHours = 12;
        unit = unitOfHeader(m_reading.layout.header[column]);
        if (unit == DurationUnit::Hours && allLikeClock && anyLikeClock)
            stop(Question::DurationUnit, Tr::tr("In “%1”, is 1.30 an hour and a half, or 1.3 hours?").arg(name));
        if (!unit && allFourDigits && largest >= 100)
            stop(Question::DurationUnit,
                 Tr::tr("In “%1”, does %2 count minutes, or hours and minutes?").arg(name, example));
        if (largest > 0 && largest < 1 && hasLongFraction && unit != DurationUnit::Hours && !isPlan())
            unit = DurationUnit::Days;
        if (!unit && largest > 0 && largest <= mostHours) {
            stop(Question::DurationUnit,
                 Tr::tr("The largest plain number in “%1” is %2. Does it count minutes or hours?").arg(name, example));
        }
    }
    const std::array sentences{QString(), Tr::tr("Plain numbers in “%1” are hours."),
                               Tr::tr("Plain numbers in “%1” are hours and minutes, so that 1.30 is 90 minutes."),
                               Tr::tr("Plain numbers in “%1” are fractions of a day."),
                               Tr::tr("Plain numbers in “%1” are seconds.")};
    if (unit && unit != DurationUnit::Minutes)
        note(sentences.at(static_cast<std::size_t>(*unit)).arg(name));
    return m_units[field] = unit.value_or(DurationUnit::Minutes);
}

std::optional<double> TableReader::duration(const Row& row, Field field)
{
    const QString text = cell(row, field);
    if (text.isEmpty())
        return std::nullopt;
    std::optional<double> number = parseDecimal(text);
    if (number && isLikeFourDigitClock(text) && durationUnit(field) == DurationUnit::HoursAndMinutes)
        *number /= 100;
    const std::optional<double> minutes = number ? inMinutes(*number, durationUnit(field)) : parseMinutes(text);
    static const QRegularExpression grouped(R"(^1[.,][0-4]\d\d$)");
    const bool isText = m_book.sheets[m_reading.sheet].name.isEmpty();
    if (!minutes)
        unreadable(row, field, Tr::tr("“%1” is not a duration."), Tr::tr("Write it like 90 or 1:30."));
    else if (*minutes <= 0)
        unreadable(row, field, Tr::tr("A duration must be above zero, but this is “%1”."));
    else if (*minutes > (isPlan() ? limits::longestDuration : kLongestCase))
        unreadable(row, field, Tr::tr("“%1” is longer than a day."));
    else if (*minutes < (isPlan() ? limits::shortestDuration : 1))
        unreadable(row, field, Tr::tr("“%1” is less than a minute."));
    else if (isText && !isPlan() && minutes == number && text.contains(grouped))
        unreadable(row, field, Tr::tr("“%1” could be a decimal or over a thousand."),
                   Tr::tr("Write it in whole minutes."));
    else
        return minutes;
    return std::nullopt;
}

std::optional<double> TableReader::number(const Row& row, Field field, double most)
{
    const QString text = cell(row, field);
    const std::optional<double> number = parseMinutes(text);
    if (text.isEmpty() || (number && *number <= most))
        return number;
    unreadable(row, field, Tr::tr("“%2” is not a number from 0 to %1.").arg(numberText(most)));
    return std::nullopt;
}

} // namespace opday
