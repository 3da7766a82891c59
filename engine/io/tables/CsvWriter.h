#pragma once

#include "engine/io/tables/Table.h"

#include <QByteArray>

#include <stop_token>

namespace opday
{

/// RFC 4180 in UTF-8, with a point for decimals and times such as 08:05, 08:05:30 or 25:30. It starts with a byte-order
/// mark only if it is not plain ASCII, since Excel needs one then. Text goes through guardFormula(). Throws Cancelled.
QByteArray csvText(const Table& table, const std::stop_token& stop = {});

/// Puts an apostrophe before text that a spreadsheet would run as a formula, or that looks guarded already: at its
/// start, and after each semicolon, tab or line break.
QString guardFormula(const QString& text);
/// unguardFormula(guardFormula(text)) is `text`, whatever it is.
QString unguardFormula(const QString& text);

} // namespace opday
