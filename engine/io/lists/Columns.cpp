#include "engine/io/lists/Columns.h"

#include "engine/io/Tr.h"
#include "engine/io/lists/CellText.h"
#include "engine/io/sheets/Sheet.h"

#include <algorithm>
#include <array>

namespace opday
{
namespace
{

struct FieldWords {
    const char* key;
    const char* name;
};

constexpr std::array<FieldWords, 29> kFields{{
    {"date", QT_TRANSLATE_NOOP("opday::Tr", "Date")},
    {"room", QT_TRANSLATE_NOOP("opday::Tr", "Room")},
    {"start", QT_TRANSLATE_NOOP("opday::Tr", "Planned start")},
    {"end", QT_TRANSLATE_NOOP("opday::Tr", "Planned end")},
    {"duration", QT_TRANSLATE_NOOP("opday::Tr", "Planned duration")},
    {"specialty", QT_TRANSLATE_NOOP("opday::Tr", "Specialty")},
    {"procedure", QT_TRANSLATE_NOOP("opday::Tr", "Procedure")},
    {"status", QT_TRANSLATE_NOOP("opday::Tr", "Status")},
    {"actual-start", QT_TRANSLATE_NOOP("opday::Tr", "Actual start")},
    {"actual-end", QT_TRANSLATE_NOOP("opday::Tr", "Actual end")},
    {"actual-duration", QT_TRANSLATE_NOOP("opday::Tr", "Actual duration")},
    {"urgency", QT_TRANSLATE_NOOP("opday::Tr", "Emergency or not")},
    {"requested", QT_TRANSLATE_NOOP("opday::Tr", "Time of request")},
    {"id", QT_TRANSLATE_NOOP("opday::Tr", "Name of the elective")},
    {"sd", QT_TRANSLATE_NOOP("opday::Tr", "Spread (SD)")},
    {"target", QT_TRANSLATE_NOOP("opday::Tr", "Target")},
    {"weight", QT_TRANSLATE_NOOP("opday::Tr", "Lateness weight")},
    {"block", QT_TRANSLATE_NOOP("opday::Tr", "Block")},
    {"pinned", QT_TRANSLATE_NOOP("opday::Tr", "Pinned")},
    {"room-order", QT_TRANSLATE_NOOP("opday::Tr", "Room order")},
    {"opens", QT_TRANSLATE_NOOP("opday::Tr", "Room opens")},
    {"closes", QT_TRANSLATE_NOOP("opday::Tr", "Room closes")},
    {"takes-emergencies", QT_TRANSLATE_NOOP("opday::Tr", "Takes emergencies")},
    {"turnover", QT_TRANSLATE_NOOP("opday::Tr", "Turnover")},
    {"overtime-weight", QT_TRANSLATE_NOOP("opday::Tr", "Overtime weight")},
    {"session-start", QT_TRANSLATE_NOOP("opday::Tr", "Start of the session")},
    {"position", QT_TRANSLATE_NOOP("opday::Tr", "Place in the list")},
    {"site", QT_TRANSLATE_NOOP("opday::Tr", "Hospital or building")},
    {"surgeon", QT_TRANSLATE_NOOP("opday::Tr", "Surgeon")},
}};

/// By header first, since a header may well be "OR" or "2".
std::optional<int> columnNamed(const QString& name, const QStringList& header)
{
    for (int column = 0; column < header.size(); ++column) {
        if (!header[column].isEmpty() && plainWords(header[column]) == plainWords(name))
            return column;
    }
    for (int column = 0; column < header.size(); ++column) {
        if (name.toUpper() == columnLetters(column) || name == QString::number(column + 1))
            return column;
    }
    return std::nullopt;
}

} // namespace

std::vector<Field> fieldsOf(TableKind kind)
{
    using enum Field;
    if (kind == TableKind::Log) {
        return {Date,      Room,    ActualStart, ActualEnd, ActualDuration, Specialty,
                Procedure, Urgency, Requested,   Start,     Status,         Site};
    }
    return {Date,
            Room,
            Start,
            Duration,
            End,
            Specialty,
            Procedure,
            Status,
            Urgency,
            Surgeon,
            Site,
            SessionStart,
            Position,
            Id,
            Sd,
            Target,
            Weight,
            Block,
            Pinned,
            RoomOrder,
            Opens,
            Closes,
            TakesEmergencies,
            Turnover,
            OvertimeWeight};
}

QString fieldKey(Field field)
{
    return kFields.at(static_cast<std::size_t>(field)).key;
}

QString fieldName(Field field)
{
    return Tr::tr(kFields.at(static_cast<std::size_t>(field)).name);
}

void assignColumn(Columns& columns, int column, std::optional<Field> field)
{
    std::erase_if(columns, [column](const auto& entry) { return entry.second == column; });
    if (field)
        columns[*field] = column;
}

std::optional<Field> fieldOfColumn(const Columns& columns, int column)
{
    const auto found = std::ranges::find(columns, column, &Columns::value_type::second);
    return found == columns.end() ? std::nullopt : std::optional(found->first);
}

Result<Columns> applyColumnWords(Columns guessed, const QStringList& words, TableKind kind, const QStringList& header)
{
    const auto fail = [](const QString& cause) { return Result<Columns>{{}, {{.cause = cause}}}; };
    const bool byName = words.join(QString()).contains('=');
    const std::vector<Field> fields = fieldsOf(kind);
    QStringList keys;
    for (const Field field : fields)
        keys += fieldKey(field);

    Columns columns = byName ? std::move(guessed) : Columns();
    QStringList given;
    for (int index = 0; index < words.size(); ++index) {
        if (words[index].trimmed().isEmpty())
            continue;
        if (words[index].contains('=') != byName)
            return fail(Tr::tr("Give all columns as field=column, or all as fields in order, but do not mix the two."));
        const QString key = words[index].section('=', 0, 0).trimmed().toLower();
        const QString name = words[index].section('=', 1).trimmed();
        if (!byName && (key == "-" || key == "skip"))
            continue;
        if (!keys.contains(key))
            return fail(Tr::tr("There is no field “%1”. Choose from %2.").arg(key, keys.join(", ")));
        if (given.contains(key))
            return fail(Tr::tr("The field “%1” is given twice.").arg(key));
        given += key;
        const Field field = fields[keys.indexOf(key)];
        if (name == "-") {
            columns.erase(field);
            continue;
        }
        const std::optional<int> column = byName ? columnNamed(name, header) : index;
        if (!column || *column >= header.size())
            return fail(Tr::tr("The table has no column “%1”.").arg(byName ? name : QString::number(index + 1)));
        assignColumn(columns, *column, field);
    }
    return {columns};
}

} // namespace opday
