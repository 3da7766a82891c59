#include "engine/io/results/MoneyText.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"

#include <QLocale>

#include <cmath>

namespace opday
{
namespace
{

double toThreeFigures(double amount)
{
    const double unit = std::pow(10, std::max(0.0, std::floor(std::log10(std::max(1.0, std::abs(amount)))) - 2));
    return std::round(amount / unit) * unit;
}

QString staffedHoursClause(const YearlyChange& change)
{
    const double aDay = change.staffedHours() / change.terms.days;
    if (std::abs(aDay) < 0.005)
        return Tr::tr("It takes the same staffed hours");
    return (aDay > 0 ? Tr::tr("It takes %1\u00a0h more of staffed rooms a day")
                     : Tr::tr("It takes %1\u00a0h less of staffed rooms a day"))
        .arg(shortNumberText(std::abs(aDay), std::abs(aDay) < 1 ? 2 : 1));
}

} // namespace

QString currencySign(const std::string& currency)
{
    static const std::map<QString, QString> signs{{"EUR", "€"}, {"GBP", "£"}, {"USD", "$"}};
    const QString typed = text(currency).trimmed();
    const auto known = signs.find(typed.toUpper());
    return known == signs.end() ? typed : known->second;
}

QString moneyText(double amount, const std::string& currency)
{
    const double size = std::abs(amount);
    const bool hasCents = size < 1000 && std::llround(100 * size) % 100 != 0;
    const QString number = numberText(size, hasCents ? 2 : 0);
    const QString sign = currencySign(currency);
    const QString minus = amount <= -0.005 ? "−" : "";
    const QLocale locale;
    if (locale.language() != QLocale::C && !locale.toCurrencyString(1, "¤").startsWith("¤"))
        return minus + number + "\u00a0" + sign;
    return minus + sign + (!sign.isEmpty() && sign.back().isLetter() ? "\u00a0" : "") + number;
}

QString roundMoneyText(double amount, const std::string& currency)
{
    return moneyText(toThreeFigures(amount), currency);
}

QString signedMoneyText(double amount, const std::string& currency)
{
    return (toThreeFigures(amount) > 0 ? "+" : "") + roundMoneyText(amount, currency);
}

QString signedHoursText(double hours)
{
    const QString sign = std::abs(hours) < 0.05 ? "" : hours > 0 ? "+" : "−";
    return Tr::tr("%1\u00a0h").arg(sign + shortNumberText(std::abs(hours), std::abs(hours) < 100 ? 1 : 0));
}

QString costSentence(const YearlyChange& change)
{
    const QString hours = staffedHoursClause(change);
    if (!change.cash || !change.terms.money) {
        const double overtime = toThreeFigures(change.overtimeHours.value);
        if (!change.overtimeHours.isBeyondNoise() || overtime == 0)
            return Tr::tr("%1, with no clear change in overtime.").arg(hours);
        return (overtime > 0 ? Tr::tr("%1, with %2\u00a0h more overtime a year.")
                             : Tr::tr("%1, with %2\u00a0h less overtime a year."))
            .arg(hours, numberText(std::abs(overtime)));
    }
    if (!change.cash->isBeyondNoise())
        return Tr::tr("%1, with no clear change in the yearly cost.").arg(hours);
    return (change.cash->value > 0 ? Tr::tr("%1, and in all it costs %2 more a year.")
                                   : Tr::tr("%1, and in all it costs %2 less a year."))
        .arg(hours, roundMoneyText(std::abs(change.cash->value), change.terms.money->currency));
}

QString termsSentence(const YearTerms& terms)
{
    const QString year = Tr::tr("A year counts as %1 such days.").arg(shortNumberText(terms.days, 1));
    if (!terms.money)
        return Tr::tr("No prices have been entered, so costs are in hours.") + ' ' + year;
    const Money& money = *terms.money;
    const auto price = [&](double amount) { return moneyText(amount, money.currency); };
    const QString staffed = money.nightHour
                                ? Tr::tr("%1 (%2 at night)").arg(price(money.staffedHour), price(*money.nightHour))
                                : price(money.staffedHour);
    if (money.cancellation <= 0) {
        return Tr::tr("A staffed room costs %1 an hour, and overtime %2 an hour. Cancellations have no price.")
                   .arg(staffed, price(money.overtimeHour)) +
               ' ' + year;
    }
    return Tr::tr("A staffed room costs %1 an hour, overtime %2 an hour, and a cancellation %3.")
               .arg(staffed, price(money.overtimeHour), price(money.cancellation)) +
           ' ' + year;
}

} // namespace opday
