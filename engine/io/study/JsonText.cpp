#include "engine/io/study/JsonText.h"

#include "engine/io/Tr.h"

#include <QHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QSet>
#include <QStringDecoder>

#include <algorithm>

namespace opday
{
namespace
{

Result<QJsonObject> failAt(const QByteArray& utf8, qsizetype offset, const QString& cause)
{
    const QString before = QString::fromUtf8(utf8.left(offset));
    const qsizetype column = before.size() - before.lastIndexOf('\n');
    return {{}, {{.place = Tr::tr("line %1, column %2").arg(before.count('\n') + 1).arg(column), .cause = cause}}};
}

/// Where a key stands for the second time in one object, or -1. The text is valid JSON.
qsizetype findRepeatedKey(const QByteArray& json)
{
    std::vector<QSet<QString>> open;
    qsizetype stringStart = 0;
    qsizetype stringEnd = 0;
    for (qsizetype at = 0; at < json.size(); ++at) {
        if (json[at] == '{') {
            open.emplace_back();
        } else if (json[at] == '}') {
            open.pop_back();
        } else if (json[at] == '"') {
            stringStart = at++;
            while (json[at] != '"')
                at += json[at] == '\\' ? 2 : 1;
            stringEnd = at + 1;
        } else if (json[at] == ':') {
            const QByteArray quoted = json.sliced(stringStart, stringEnd - stringStart);
            const QString key = quoted.contains('\\') ? QJsonDocument::fromJson('[' + quoted + ']')[0].toString()
                                                      : QString::fromUtf8(quoted.sliced(1, quoted.size() - 2));
            if (open.back().contains(key))
                return stringStart;
            open.back().insert(key);
        }
    }
    return -1;
}

QByteArray compact(const QJsonValue& value)
{
    // A year's plan has half a million values, and nearly all are small whole numbers or need no escape.
    constexpr int shortestWithExponent = 10'000;
    if (const int whole = value.toInt(-1); whole > 0 && whole < shortestWithExponent)
        return QByteArray::number(whole);
    const auto isPlain = [](QChar letter) {
        return letter >= ' ' && letter != '"' && letter != '\\' && !letter.isSurrogate();
    };
    if (const QString string = value.toString(); value.isString() && std::ranges::all_of(string, isPlain))
        return '"' + string.toUtf8() + '"';
    const QByteArray wrapped = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return wrapped.sliced(1, wrapped.size() - 2);
}

QByteArray write(const QJsonValue& value, const QHash<QString, qsizetype>& keyOrder, const QByteArray& indent)
{
    if (!value.isObject() && !value.isArray())
        return compact(value);

    QByteArrayList members;
    bool isFlat = value.isObject() && !indent.isEmpty();
    const QByteArray inner = indent + "  ";
    for (const QJsonValueRef element : value.toArray())
        members += write(element, keyOrder, inner);

    const QJsonObject object = value.toObject();
    std::vector<std::pair<qsizetype, QByteArray>> ranked;
    ranked.reserve(object.size());
    for (auto member = object.begin(); member != object.end(); ++member) {
        const QString key = member.key();
        const QJsonValue held = member.value();
        ranked.emplace_back(keyOrder.value(key, keyOrder.size()), compact(key) + ": " + write(held, keyOrder, inner));
        isFlat = isFlat && !held.isObject() && !held.isArray();
    }
    std::ranges::stable_sort(ranked, {}, &std::pair<qsizetype, QByteArray>::first);
    for (const auto& [rank, member] : ranked)
        members += member;

    const char opening = value.isObject() ? '{' : '[';
    const char closing = value.isObject() ? '}' : ']';
    if (isFlat || members.isEmpty())
        return opening + members.join(", ") + closing;
    return opening + ('\n' + inner) + members.join(",\n" + inner) + '\n' + indent + closing;
}

} // namespace

Result<QJsonObject> parseJsonObject(const QByteArray& contents)
{
    QByteArray utf8 = contents;
    if (const auto encoding = QStringConverter::encodingForData(contents)) {
        QStringDecoder decoder(*encoding);
        const QString decoded = decoder(contents);
        if (!decoder.hasError())
            utf8 = decoded.toUtf8();
    }
    if (utf8.trimmed().isEmpty())
        return {{}, {{.cause = Tr::tr("The file is empty.")}}};

    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error == QJsonParseError::IllegalUTF8String)
        return failAt(utf8, error.offset, Tr::tr("The text is not in UTF-8. Save the file again with that encoding."));
    if (error.error != QJsonParseError::NoError)
        return failAt(utf8, error.offset, Tr::tr("This is not valid JSON (%1).").arg(error.errorString()));
    if (!document.isObject())
        return failAt(utf8, 0, Tr::tr("The file must hold one JSON object."));
    if (const qsizetype repeated = findRepeatedKey(utf8); repeated >= 0)
        return failAt(utf8, repeated, Tr::tr("This key stands twice in the same object."));
    return {document.object()};
}

QByteArray readableJson(const QJsonObject& object, const QStringList& keyOrder)
{
    QHash<QString, qsizetype> ranks;
    for (const QString& key : keyOrder) {
        if (!ranks.contains(key))
            ranks.insert(key, ranks.size());
    }
    return write(object, ranks, {}) + '\n';
}

} // namespace opday
