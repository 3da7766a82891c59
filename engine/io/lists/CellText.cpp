#include "engine/io/lists/CellText.h"

#include "engine/model/Study.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

/// Also turns full-width digits and no-break spaces into ordinary ones.
QString tidied(const QString& text)
{
    return text.normalized(QString::NormalizationForm_KC).simplified().toLower();
}

double numberIn(const QRegularExpressionMatch& match, int group)
{
    return match.captured(group).replace(',', '.').toDouble();
}

/// Drops the binary noise of dividing seconds by 60, so that 09:37:24 is exactly 577.4.
double withoutNoise(double minutes)
{
    return std::round(minutes * 1e9) / 1e9;
}

} // namespace

std::optional<double> parseClockTime(const QString& text)
{
    static const QRegularExpression form(R"(^(?|(\d{1,2})(?: ?(?:[:.,]|h|uhr) ?(\d\d)(?:[:.](\d\d(?:[.,]\d+)?))?)?)"
                                         R"(|(\d{1,2})(\d\d)))"
                                         R"( ?(?:([ap])\.? ?(?:m\.?)?|h|hs|hrs?\.?|uhr|heures?|horas?)?)"
                                         R"((?: ?\(?\+ ?([1-3]) ?d?\)?)?$)");
    static const QStringList noon{"noon", "12 noon", "midday", "midi", "mittag", "mediodía"};
    static const QStringList midnight{"midnight", "minuit", "mitternacht", "medianoche"};
    const QString typed = tidied(text);
    const QRegularExpressionMatch match = form.match(typed);
    if (!match.hasMatch()) {
        if (noon.contains(typed))
            return 720;
        return midnight.contains(typed) ? std::optional(1440.0) : std::nullopt;
    }

    double hours = numberIn(match, 1);
    const double minutes = numberIn(match, 2);
    const double seconds = numberIn(match, 3);
    if (minutes >= 60 || seconds >= 60 || (hours > 24 && match.capturedLength(2) == 0))
        return std::nullopt;
    if (const QString half = match.captured(4); !half.isEmpty()) {
        if (hours > (half == "a" ? 12 : 23))
            return std::nullopt;
        hours = std::fmod(hours, 12) + (half == "p" ? 12 : 0);
    }
    const double time = withoutNoise(1440 * numberIn(match, 5) + 60 * hours + minutes + seconds / 60);
    return time <= limits::latestTime ? std::optional(time) : std::nullopt;
}

std::optional<double> parseMinutes(const QString& text)
{
    if (const std::optional<double> number = parseDecimal(text))
        return *number >= 0 ? number : std::nullopt;

    static const QString hourWord = R"((?:h|hs|hrs?|hours?|heures?|std|stunden?|horas?)\.?)";
    static const QString minuteWord = R"((?:m|mn|mins?|minutes?|minuten|minutos?|'|′|’)\.?)";
    static const QRegularExpression clock(R"(^(\d{1,3}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))? ?(?:)" + hourWord + ")?$");
    static const QRegularExpression hoursAndMinutes(R"(^(?:pt)?(\d{1,3}) ?)" + hourWord + R"(,? ?([0-5]?\d) ?(?:)" +
                                                    minuteWord + ")?$");
    static const QRegularExpression oneUnit(R"(^(?:pt)?(\d{1,9}(?:[.,]\d+)?) ?(?:()" + hourWord + ")|" + minuteWord +
                                            ")$");
    static const QRegularExpression iso(R"(^p(?:0d)?t(?:(\d{1,3})h)?(?:(\d{1,4})m)?(\d{1,6}(?:[.,]\d+)?)s$)");
    const QString typed = tidied(text);
    for (const QRegularExpression* form : {&clock, &hoursAndMinutes, &iso}) {
        if (const QRegularExpressionMatch match = form->match(typed); match.hasMatch())
            return withoutNoise(60 * numberIn(match, 1) + numberIn(match, 2) + numberIn(match, 3) / 60);
    }
    if (const QRegularExpressionMatch match = oneUnit.match(typed); match.hasMatch())
        return withoutNoise(numberIn(match, 1) * (match.capturedLength(2) > 0 ? 60 : 1));
    return std::nullopt;
}

std::optional<double> parseDecimal(const QString& text)
{
    bool isNumber = false;
    const double number = tidied(text).replace(',', '.').replace(u'−', '-').toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

std::optional<bool> parseYesNo(const QString& text)
{
    static const QStringList yes{"yes", "y", "true", "x", "oui", "vrai", "ja", "j", "wahr", "si", "verdadero"};
    static const QStringList no{"no", "n", "false", "non", "faux", "nein", "falsch", "falso"};
    if (const std::optional<double> number = parseDecimal(text))
        return *number == 0 || *number == 1 ? std::optional(*number == 1) : std::nullopt;
    const QString word = plainWords(text);
    return yes.contains(word) || no.contains(word) ? std::optional(yes.contains(word)) : std::nullopt;
}

double minutesOfDayFraction(double days)
{
    // A fraction cut to four decimals is up to 0.072 min out.
    const double minutes = days * 1440;
    return std::abs(minutes - std::round(minutes)) < 0.075 ? std::round(minutes) : std::round(minutes * 60) / 60;
}

QString nameKey(const QString& name)
{
    QString key = tidied(name).remove(' ');
    if (key.endsWith('.'))
        key.chop(1);
    return key;
}

QString roomKey(const QString& name)
{
    static const QRegularExpression padding(R"((?<![\d.,])0+(?=\d))");
    return nameKey(name).remove(padding);
}

QString plainWords(const QString& text)
{
    QString words;
    for (const QChar letter : text.normalized(QString::NormalizationForm_KD)) {
        if (!letter.isMark())
            words += letter.isLetterOrNumber() ? letter.toLower() : QChar(' ');
    }
    return words.simplified();
}

} // namespace opday
