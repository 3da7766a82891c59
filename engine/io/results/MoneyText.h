#pragma once

#include "engine/analysis/staffing/Yearly.h"

#include <QString>

// Cash and staffed hours in words. Without prices they speak of hours, and never guess at money.
namespace opday
{

/// "€1,250" or "1.250 €", as the user's locale has it. Cents show only where a small amount has them.
QString moneyText(double amount, const std::string& currency);
/// For an estimate: to three figures, such as "€412,000".
QString roundMoneyText(double amount, const std::string& currency);
/// As roundMoneyText() with its sign, such as "+€412,000". Zero has none.
QString signedMoneyText(double amount, const std::string& currency);
/// "€" for "EUR", and any other currency as it was typed.
QString currencySign(const std::string& currency);

/// "+4 h", "−1.5 h" or "0 h", for a table.
QString signedHoursText(double hours);

/// "It takes 4 h more of staffed rooms a day, and in all it costs €412,000 more a year."
/// Without prices, it gives the change in hours of overtime instead. Show what happens to patients beside it.
QString costSentence(const YearlyChange& change);

/// The prices and the days a year, or that there are no prices.
QString termsSentence(const YearTerms& terms);

} // namespace opday
