#include "engine/io/sheets/NumberFormat.h"

#include "engine/io/sheets/Sheet.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace opday
{
namespace
{

/// ECMA-376 part 1, 18.8.30, as far as it matters here.
QString builtInCode(int id)
{
    if (id == 2 || id == 4)
        return "0.00";
    if (id == 46)
        return "[h]:mm:ss";
    if (id == 22)
        return "yyyy-mm-dd h:mm";
    if ((id >= 18 && id <= 21) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47))
        return "h:mm";
    if ((id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58))
        return "yyyy-mm-dd";
    return {};
}

} // namespace

NumberFormat::NumberFormat(int id, const QString& code)
{
    static const QRegularExpression literals(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am/pm)");
    static const QRegularExpression hoursSuffix(R"([0#l][\\ ]*["\\] ?(?:h|hrs?|hours?|heures?|std\.?|horas?)["]?$)");
    const QString whole = (code.isEmpty() ? builtInCode(id) : code).left(255).toLower();
    const QString symbols = QString(whole).remove(literals).section(';', 0, 0);
    const bool hasDate = symbols.contains('y') || symbols.contains('d') || symbols.contains("mmm");
    const bool hasTime = symbols.contains('h') || symbols.contains('s') || (!hasDate && symbols.contains('m'));
    if (hasDate)
        m_kind = hasTime ? Kind::DateAndTime : Kind::Date;
    else if (hasTime)
        m_kind = Kind::Time;
    else if (hoursSuffix.match(whole).hasMatch())
        m_kind = Kind::Hours;
    m_showsTimeOfDay = hasTime && !symbols.contains('[');
    static const QRegularExpression pairs(
        R"(^[0#?]+(?|\\([:.h])|" ?([:.h]) ?"|(:))[0#]{2}((?:\\:|":"|:)[0#]{2})?(?![0#]))");
    if (const QRegularExpressionMatch match = pairs.match(whole); match.hasMatch())
        m_marks = QString(match.capturedLength(2) > 0 ? 2 : 1, match.captured(1) == "." ? u'.' : u':');
    if (!symbols.contains('e')) {
        m_leastDigits = static_cast<int>(symbols.section('.', 0, 0).count('0'));
        m_leastDecimals = static_cast<int>(symbols.section('.', 1).count('0'));
    }
}

QString NumberFormat::textOf(double value, bool countsFrom1904) const
{
    constexpr double lastDay = 2'958'465;
    if (!m_marks.isEmpty() && value >= 0 && value < lastDay) {
        QString digits = QString::number(std::llround(value)).rightJustified(2 * m_marks.size() + 1, '0');
        for (qsizetype pair = m_marks.size(); pair > 0; --pair)
            digits.insert(digits.size() - 2 * pair, m_marks.front());
        return digits;
    }
    if (m_kind == Kind::Number || m_kind == Kind::Hours || value < 0 || value > lastDay) {
        // Zeros that the format adds are kept, since 8.30 and 0030 are times while 8.3 and 30 are not.
        QString number = QString::number(value, 'f', QLocale::FloatingPointShortest);
        if (number.section('.', 1).size() < m_leastDecimals)
            number = QString::number(value, 'f', m_leastDecimals);
        if (value >= 0)
            number.prepend(QString(std::max<qsizetype>(0, m_leastDigits - number.section('.', 0, 0).size()), '0'));
        return m_kind == Kind::Hours ? number + " h" : number;
    }

    const long long seconds = std::llround(value * 86'400);
    const long long days = seconds / 86'400;
    // No theatre list is from the calendar's first year, so this is a time or a duration.
    if (days < 366)
        return exactClockText(static_cast<double>(seconds) / 60);
    const QDate epoch = countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
    QString date = epoch.addDays(days).toString(Qt::ISODate);
    if (m_kind == Kind::Date && seconds % 86'400 == 0)
        return date;
    return date + ' ' + exactClockText(static_cast<double>(seconds % 86'400) / 60);
}

QString textOfIsoCell(const QString& value)
{
    static const QRegularExpression length(
        R"(^P(?:(\d{1,2})D)?T?(?:(\d{1,3}(?:\.\d+)?)H)?(?:(?<=[TH])(\d{1,5}(?:\.\d+)?)M)?(?:(\d{1,7}(?:\.\d+)?)S)?$)");
    static const QRegularExpression moment(R"(^(?:(\d{4}-\d\d-\d\d)T|T)?(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?Z?$)");
    QRegularExpressionMatch match = length.match(value);
    const bool isLength = match.hasMatch();
    if (!isLength)
        match = moment.match(value);
    if (!match.hasMatch())
        return value;
    const auto number = [&](int group) { return match.capturedView(group).toDouble(); };
    const double seconds = std::round(3600 * number(2) + 60 * number(3) + number(4));
    QString clock = exactClockText((isLength ? 1440 * number(1) : 0) + seconds / 60);
    // A bare time hangs on the first day of one of the calendars.
    const QString date = isLength ? QString() : match.captured(1);
    if (date.left(4).toInt() <= 1904)
        return clock;
    return seconds == 0 ? date : QString(date + ' ' + clock);
}

} // namespace opday
