#include "engine/io/study/StudyVersions.h"

#include "engine/io/Tr.h"
#include "engine/io/study/ClassText.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <set>

namespace opday
{
namespace
{

/// Calls `visit(path, unknown, names)` for each object that has kept keys, with the names that version 2 adds to it.
template <typename AnyStudy, typename Visit>
void visitKeptKeys(AnyStudy& study, const Visit& visit)
{
    const auto visitList = [&](const char* path, auto& items, const QStringList& names) {
        for (std::size_t index = 0; index < items.size(); ++index) {
            if (!items[index].unknown.empty())
                visit(QString("%1[%2].").arg(path).arg(index), items[index].unknown, names);
        }
    };
    if (!study.unknown.empty())
        visit(QString(), study.unknown,
              {"turnover_sd", "first_start", "carry_over", "cancellations", "moves", "money", "date", "other_days"});
    visitList("rooms", study.rooms, {"turnover_sd", "weekdays", "emergencies_only", "periods"});
    visitList("electives", study.electives, {"surgeon"});
    visitList("emergencies.classes", study.emergencies.classes, {"mean", "sd", "weight", "rooms", "arrivals", "hours"});
}

QJsonObject keptObject(const UnknownKeys& unknown)
{
    return QJsonDocument::fromJson(QByteArray::fromStdString(unknown)).object();
}

} // namespace

int versionNeeded(const Study& study)
{
    const auto hasLaterKey = [](const Room& room) {
        return room.turnoverSd || room.weekdays != kEveryWeekday || room.emergenciesOnly || !room.periods.empty();
    };
    const auto hasSurgeon = [](const Elective& elective) { return !elective.surgeon.empty(); };
    const bool usesRule =
        study.firstStart || study.turnoverSd != 0 || study.cancellations || study.moves || study.carryOver ||
        study.money || !study.date.empty() || std::ranges::any_of(study.rooms, hasLaterKey) ||
        std::ranges::any_of(study.electives, hasSurgeon) || std::ranges::any_of(study.emergencies.classes, hasOwnRules);
    return usesRule ? 2 : 1;
}

Diagnostics warnOfLaterKeys(const Study& study)
{
    Diagnostics warnings;
    std::set<QString> told;
    visitKeptKeys(study, [&](const QString& path, const UnknownKeys& unknown, const QStringList& names) {
        const QJsonObject kept = keptObject(unknown);
        for (const QString& name : names) {
            if (kept.contains(name) && told.insert(name).second) {
                warnings.push_back({.severity = Diagnostic::Severity::Warning,
                                    .place = path + name,
                                    .cause = Tr::tr("This key belongs to format version 2, and has no effect in a "
                                                    "study that says \"version\": 1.")});
            }
        }
    });
    return warnings;
}

Study withLaterKeysSetAside(Study study)
{
    visitKeptKeys(study, [](const QString&, UnknownKeys& unknown, const QStringList& names) {
        QJsonObject kept = keptObject(unknown);
        for (const QString& name : names) {
            QString aside = name;
            while (kept.contains(aside))
                aside.prepend("x-");
            if (aside != name)
                kept.insert(aside, kept.take(name));
        }
        unknown = QJsonDocument(kept).toJson(QJsonDocument::Compact).toStdString();
    });
    return study;
}

} // namespace opday
