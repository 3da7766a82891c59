#include "engine/io/tables/CsvWriter.h"

#include "engine/model/Cancel.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

/// Matches `guard` wherever a spreadsheet may begin a cell with a formula. One that splits lines at semicolons or tabs
/// does not see the quotes around a field that follows a comma, so a cell may also begin inside the text.
QRegularExpression beforeFormulas(const QString& guard)
{
    return QRegularExpression(
        QString(R"(\A%1(?='*[\t\r])|(?<![^;\t\r\n])%1(?='*[\p{Zs}\x0b\f"]*[=+\-@\x{ff1d}\x{ff0b}\x{ff0d}\x{ff20}]))")
            .arg(guard));
}

struct FieldText {
    QByteArray operator()(std::monostate) const { return {}; }

    QByteArray operator()(const QString& text) const
    {
        // Semicolons and tabs too, for readers that guess the separator.
        static const QRegularExpression special(R"([",;\t\r\n]|\A\s|\s\z)");
        QByteArray field = guardFormula(text).toUtf8();
        return special.match(text).hasMatch() ? '"' + field.replace('"', "\"\"") + '"' : field;
    }

    QByteArray operator()(double number) const
    {
        return std::isfinite(number) ? QByteArray::number(number + 0.0, 'f', QLocale::FloatingPointShortest)
                                     : QByteArray();
    }

    QByteArray operator()(Table::Clock clock) const
    {
        if (!std::isfinite(clock.minutes))
            return {};
        const auto twoDigits = [](long long number) { return QByteArray::number(number).rightJustified(2, '0'); };
        const long long seconds = std::llround(std::abs(clock.minutes) * 60);
        QByteArray field =
            (clock.minutes < 0 ? "-" : "") + twoDigits(seconds / 3600) + ':' + twoDigits(seconds / 60 % 60);
        if (seconds % 60 != 0)
            field += ':' + twoDigits(seconds % 60);
        return field;
    }
};

void appendLine(QByteArray& csv, const Table::Row& row, qsizetype columns)
{
    for (qsizetype column = 0; column < std::max<qsizetype>(columns, std::ssize(row)); ++column) {
        if (column > 0)
            csv += ',';
        if (column < std::ssize(row))
            csv += std::visit(FieldText(), row[column]);
    }
    csv += "\r\n";
}

} // namespace

QByteArray csvText(const Table& table, const std::stop_token& stop)
{
    QByteArray csv;
    appendLine(csv, Table::Row(table.columns.begin(), table.columns.end()), table.columns.size());
    for (qsizetype index = 0; index < table.rowCount(); ++index) {
        throwIfStopped(stop);
        appendLine(csv, table.row(index), table.columns.size());
    }
    if (std::any_of(csv.cbegin(), csv.cend(), [](unsigned char byte) { return byte > 0x7f; }))
        csv.prepend("\xef\xbb\xbf");
    return csv;
}

QString guardFormula(const QString& text)
{
    static const QRegularExpression places = beforeFormulas("");
    return QString(text).replace(places, "'");
}

QString unguardFormula(const QString& text)
{
    static const QRegularExpression guards = beforeFormulas("'");
    return QString(text).replace(guards, "");
}

} // namespace opday
