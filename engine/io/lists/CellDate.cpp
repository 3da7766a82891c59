#include "engine/io/lists/CellDate.h"

#include "engine/io/lists/CellText.h"

#include <QRegularExpression>
#include <QStringList>

#include <array>
#include <cmath>

namespace opday
{
namespace
{

const QRegularExpression& weekday()
{
    static const QRegularExpression name(
        R"(^(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|mon|tues?|wed|thu(?:rs?)?|fri|sat|sun)"
        R"(|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|lun|mar|mer|jeu|ven|sam|dim)"
        R"(|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch|mo|di|mi|do|fr|sa|so)"
        R"(|lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bado|domingo|mi[eé]|jue|vie|s[aá]b|dom)(?!\pL)\.?,? ?)");
    return name;
}

int monthNamed(const QString& name)
{
    static const std::array<QStringList, 12> names{{{"january", "janvier", "januar", "janner", "enero"},
                                                    {"february", "fevrier", "februar", "febrero"},
                                                    {"march", "mars", "marz", "mrz", "marzo"},
                                                    {"april", "avril", "abril"},
                                                    {"may", "mai", "mayo"},
                                                    {"june", "juin", "juni", "junio"},
                                                    {"july", "juillet", "juli", "julio"},
                                                    {"august", "aout", "agosto"},
                                                    {"september", "septembre", "septiembre"},
                                                    {"october", "octobre", "oktober", "octubre"},
                                                    {"november", "novembre", "noviembre"},
                                                    {"december", "decembre", "dezember", "diciembre"}}};
    const QString word = plainWords(name);
    int found = 0;
    for (int month = 1; month <= 12; ++month) {
        for (const QString& full : names.at(month - 1)) {
            if (!full.startsWith(word))
                continue;
            if (found != 0 && found != month)
                return 0;
            found = month;
        }
    }
    return found;
}

int fullYear(const QString& digits)
{
    const int year = digits.toInt();
    return digits.size() > 2 ? year : year + (year < 70 ? 2000 : 1900);
}

/// Takes a date off the front of the text.
std::optional<WrittenDate> takeDate(QString& text)
{
    static const QRegularExpression yearFirst(R"(^(?|(\d{4})[-/.](\d\d?)[-/.](\d\d?)|(20\d\d)(\d\d)(\d\d))(?!\d))");
    static const QRegularExpression yearLast(R"(^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d))");
    static const QRegularExpression dayThenName(
        R"(^(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de )?(\pL{3,})\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)(?!\d))");
    static const QRegularExpression nameThenDay(R"(^(\pL{3,})\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})(?!\d))");

    WrittenDate date;
    QRegularExpressionMatch match = yearFirst.match(text);
    const auto number = [&](int group) { return match.capturedView(group).toInt(); };
    const auto certain = [](int year, int month, int day) {
        return WrittenDate{QDate(year, month, day), QDate(year, month, day)};
    };
    if (match.hasMatch()) {
        date = certain(number(1), number(2), number(3));
    } else if (match = yearLast.match(text); match.hasMatch()) {
        const int year = fullYear(match.captured(4));
        date = certain(year, number(3), number(1));
        // Nobody who puts the month first writes points.
        if (match.captured(2) != ".")
            date.monthFirst = QDate(year, number(1), number(3));
    } else if (match = dayThenName.match(text); match.hasMatch()) {
        date = certain(fullYear(match.captured(3)), monthNamed(match.captured(2)), number(1));
    } else if (match = nameThenDay.match(text); match.hasMatch()) {
        date = certain(number(3), monthNamed(match.captured(1)), number(2));
    }
    if (!date.dayFirst.isValid() && !date.monthFirst.isValid())
        return std::nullopt;
    text = text.mid(match.capturedEnd());
    return date;
}

/// A spreadsheet's count of days since 1900, for the years 1954 to 2119.
std::optional<Stamp> serialStamp(double days)
{
    if (days < 20'000 || days > 80'000)
        return std::nullopt;
    const QDate date = QDate(1899, 12, 30).addDays(static_cast<qint64>(days));
    const double fraction = days - std::floor(days);
    return Stamp{WrittenDate{date, date}, fraction > 0 ? std::optional(minutesOfDayFraction(fraction)) : std::nullopt};
}

} // namespace

bool isDayFraction(const QString& text)
{
    static const QRegularExpression form(R"(^\s*(?:0[.,](?:\d|[6-9]\d|\d{3,})|1[.,]\d{3,})\s*$)");
    return form.match(text).hasMatch();
}

bool startsWithWeekday(const QString& text)
{
    return weekday().match(text.simplified().toLower()).hasMatch();
}

std::optional<std::pair<QString, QString>> splitTimeRange(const QString& text)
{
    static const QString clock = R"((\d\d?(?:[:.h]?\d\d|h)?(?: ?[ap]\.?m\.?| ?uhr| ?h)?))";
    static const QRegularExpression form("^(.* )??" + clock + "( ?[-–—] ?| (?:to|bis|à|a) )" + clock + "$");
    if (text.size() < 6 || text.size() > 60)
        return std::nullopt;
    const QRegularExpressionMatch match = form.match(text.simplified().toLower());
    QString first = match.captured(2);
    const QString last = match.captured(4);
    const std::optional<double> start = parseClockTime(first);
    const std::optional<double> end = parseClockTime(last);
    if (!start || !end || (first.size() <= 2 && last.size() <= 2))
        return std::nullopt;
    // After a date, 08:00-05:00 has a time zone.
    const QString date = match.captured(1);
    if (!date.isEmpty() && (!parseStamp(date + first) || (*end <= *start && !match.captured(3).endsWith(' '))))
        return std::nullopt;
    if (last.contains('p') && !first.contains('m') && *start + 720 < *end)
        first += " pm";
    return std::pair<QString, QString>(date + first, last);
}

std::optional<bool> parseAfternoon(const QString& text)
{
    static const QStringList morning{"a", "am", "a m", "morning", "matin", "vormittag", "vormittags", "vorm", "manana"};
    static const QStringList afternoon{"p",          "pm",         "p m",         "afternoon", "evening", "eve",
                                       "apres midi", "nachmittag", "nachmittags", "nachm",     "tarde"};
    const QString words = plainWords(text);
    return morning.contains(words) || afternoon.contains(words) ? std::optional(afternoon.contains(words))
                                                                : std::nullopt;
}

std::optional<Stamp> parseStamp(const QString& text, bool fractions)
{
    if (const std::optional<double> number = parseDecimal(text)) {
        if (isDayFraction(text) || (fractions && *number >= 0 && *number < 2))
            return Stamp{.time = minutesOfDayFraction(*number)};
        if (const std::optional<Stamp> stamp = serialStamp(*number))
            return stamp;
    }

    QString rest = text.normalized(QString::NormalizationForm_KC).simplified().toLower();
    Stamp stamp{.date = takeDate(rest)};
    if (!stamp.date && !rest.isEmpty() && rest.front().isLetter()) {
        QString afterWeekday = QString(rest).remove(weekday());
        stamp.date = takeDate(afterWeekday);
        if (stamp.date)
            rest = afterWeekday;
    }
    if (stamp.date) {
        static const QRegularExpression joint(R"(^(?:t(?=\d)|,? ?(?:(?:at|à|um|a las|-) )?))");
        static const QRegularExpression zone(R"((?<=\d) ?(?:z|utc|gmt|[-+]\d\d(?::?\d\d)?)$)");
        rest.remove(joint);
        if (rest.isEmpty())
            return stamp;
        const qsizetype withZone = rest.size();
        stamp.hasTimeZone = rest.remove(zone).size() < withZone;
    }

    stamp.time = parseClockTime(rest);
    if (!stamp.time) {
        static const QStringList toFollow{
            "tf",           "t f",           "to follow", "follow",         "follows",   "following",
            "a suivre",     "a la suite",    "suite",     "im anschluss",   "anschluss", "danach",
            "anschließend", "anschliessend", "folgt",     "a continuacion", "a seguir",  "sigue"};
        static const QRegularExpression place(R"(^(\d\d?)(?:st|nd|rd|th)? ?(?=tf|to f)|(?<=\pL) ?(\d\d?)$)");
        QString words = plainWords(rest);
        const QRegularExpressionMatch numbered = place.match(words);
        stamp.place = numbered.captured(1).toInt() + numbered.captured(2).toInt();
        stamp.toFollow = toFollow.contains(words.remove(place));
        return stamp.toFollow ? std::optional(stamp) : std::nullopt;
    }
    // Spreadsheets and databases hang a bare time on the first day of their calendar.
    if (stamp.date && stamp.date->dayFirst.year() <= 1900 && stamp.date->monthFirst.year() <= 1900)
        stamp.date.reset();
    return stamp;
}

} // namespace opday
