#include "ui/import/ColumnMemory.h"

#include <QCryptographicHash>
#include <QSettings>

namespace opday
{
namespace
{

QString settingsKey(TableKind kind, const Layout& layout)
{
    const QByteArray words = layout.header.join('\n').trimmed().toLower().toUtf8();
    const QByteArray digest = QCryptographicHash::hash(words, QCryptographicHash::Sha256).toHex().left(32);
    return (kind == TableKind::List ? "listColumns/" : "logColumns/") + QString::fromLatin1(digest);
}

} // namespace

std::optional<Columns> rememberedColumns(TableKind kind, const Layout& layout)
{
    const QStringList words = QSettings().value(settingsKey(kind, layout)).toStringList();
    if (words.isEmpty())
        return std::nullopt;
    return applyColumnWords({}, words, kind, QStringList(layout.header.size())).value;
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
