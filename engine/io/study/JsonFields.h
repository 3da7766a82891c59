#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/model/Study.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>

#include <set>

namespace opday
{

/// Reads the fields of one JSON object, and reports each that is missing or of the wrong type by its path.
class JsonFields
{
public:
    /// `path` names the object, such as "rooms[2]", and is empty at the top.
    JsonFields(const QJsonValue& value, QString path, Diagnostics& diagnostics);

    /// Whether an optional key is there and not null. Asking makes it a known key.
    bool has(const QString& key)
    {
        const QJsonValue value = take(key);
        return !value.isUndefined() && !value.isNull();
    }
    [[nodiscard]] QStringList keys() const { return m_object.keys(); }

    [[nodiscard]] bool isText(const QString& key) const { return m_object[key].isString(); }
    [[nodiscard]] bool isEmptyList(const QString& key) const { return m_object[key] == QJsonArray(); }

    /// Types: double, int, std::uint64_t, bool, std::string, std::vector<std::string>, and std::optional<double>,
    /// which also takes null.
    template <typename T>
    void required(const QString& key, T& target)
    {
        if (m_object.contains(key))
            read(key, take(key), target);
        else if (m_isObject)
            fail(key, missing());
    }

    /// Leaves `target` alone if the key is missing or null.
    template <typename T>
    void optional(const QString& key, T& target)
    {
        if (has(key))
            read(key, m_object[key], target);
    }

    JsonFields object(const QString& key);

    /// Reads a required list of objects with `readItem(JsonFields&, T&)`.
    template <typename T, typename ReadItem>
    void list(const QString& key, std::vector<T>& target, const ReadItem& readItem)
    {
        const QJsonArray items = array(key);
        for (qsizetype index = 0; index < items.size(); ++index) {
            JsonFields fields(items[index], QString("%1[%2]").arg(pathTo(key), QString::number(index)), m_diagnostics);
            T& item = target.emplace_back();
            readItem(fields, item);
            item.unknown = fields.rest();
        }
    }

    template <typename T, typename ReadItem>
    void optionalList(const QString& key, std::vector<T>& target, const ReadItem& readItem)
    {
        if (has(key))
            list(key, target, readItem);
    }

    /// The keys that nothing has read. Those that look like a misspelt known key get a warning, unless they begin with
    /// "x-".
    UnknownKeys rest();

    void fail(const QString& key, const QString& cause, const QString& remedy = {});
    void warn(const QString& key, const QString& cause);

private:
    static QString missing();
    [[nodiscard]] QString pathTo(const QString& key) const;
    QJsonValue take(const QString& key);
    QJsonArray array(const QString& key);
    bool readWhole(const QString& key, const QJsonValue& value, double most);

    void read(const QString& key, const QJsonValue& value, double& target);
    void read(const QString& key, const QJsonValue& value, std::optional<double>& target);
    void read(const QString& key, const QJsonValue& value, int& target);
    void read(const QString& key, const QJsonValue& value, std::uint64_t& target);
    void read(const QString& key, const QJsonValue& value, bool& target);
    void read(const QString& key, const QJsonValue& value, std::string& target);
    void read(const QString& key, const QJsonValue& value, std::vector<std::string>& target);

    const QJsonObject m_object;
    bool m_isObject;
    QString m_path;
    std::set<QString> m_known;
    Diagnostics& m_diagnostics;
};

} // namespace opday
