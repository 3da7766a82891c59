#include "ui/import/ColumnMemory.h"

#include "engine/io/lists/CellText.h"

#include <QCryptographicHash>
#include <QSettings>

namespace opday
{
namespace
{

QString digestOf(const QString& words)
{
    return QString::fromLatin1(QCryptographicHash::hash(words.toUtf8(), QCryptographicHash::Sha256).toHex().left(32));
}

QString settingsKey(TableKind kind, const Layout& layout)
{
    return (kind == TableKind::List ? "listColumns/" : "logColumns/") +
           digestOf(layout.header.join('\n').trimmed().toLower());
}

} // namespace

std::optional<Columns> rememberedColumns(TableKind kind, const Layout& layout)
{
    const QStringList words = QSettings().value(settingsKey(kind, layout)).toStringList();
    if (words.isEmpty())
        return std::nullopt;
    return applyColumnWords({}, words, kind, QStringList(layout.header.size())).value;
}

QString codeMemoryKey(TableKind kind, const Layout& layout, const Code& code)
{
    const QStringList parts{settingsKey(kind, layout), fieldKey(code.field),
                            columnLetters(layout.columns.at(code.field)), nameKey(code.value)};
    return "codes/" + digestOf(parts.join('\n'));
}

void rememberColumns(TableKind kind, const Layout& layout, const std::optional<Columns>& columns)
{
    if (!columns || layout.headerRow == 0) {
        QSettings().remove(settingsKey(kind, layout));
        return;
    }
    QStringList words;
    for (const auto& [field, column] : *columns)
        words += fieldKey(field) + '=' + columnLetters(column);
    QSettings().setValue(settingsKey(kind, layout), words);
}

} // namespace opday
