#include "engine/io/study/LessonKey.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/JsonFields.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace opday
{
namespace
{

QJsonObject keptBesideLesson(const UnknownKeys& unknown)
{
    return QJsonDocument::fromJson(QByteArray::fromStdString(unknown)).object();
}

LessonScript readLesson(JsonFields fields)
{
    LessonScript lesson;
    fields.required("policies", lesson.policies);
    fields.list("stops", lesson.stops, [](JsonFields& item, LessonStop& stop) {
        item.required("time", stop.time);
        item.optional("emergency", stop.emergency);
        item.optional("question", stop.question);
    });
    fields.optional("moral", lesson.moral);
    lesson.unknown = fields.rest();
    return lesson;
}

} // namespace

void takeLesson(Study& study, Diagnostics& diagnostics)
{
    QJsonObject kept = keptBesideLesson(study.unknown);
    const QJsonObject json = kept.take("lesson").toObject();
    if (!json.contains("policies") && !json.contains("stops"))
        return;
    Diagnostics found;
    LessonScript lesson = readLesson({json, "lesson", found});
    if (!hasErrors(found)) {
        const Diagnostics errors = checkLesson(lesson);
        found.insert(found.end(), errors.begin(), errors.end());
    }
    if (!hasErrors(found)) {
        study.lesson = std::move(lesson);
        study.unknown =
            kept.isEmpty() ? UnknownKeys() : QJsonDocument(kept).toJson(QJsonDocument::Compact).toStdString();
    }
    for (Diagnostic& diagnostic : found) {
        if (diagnostic.severity == Diagnostic::Severity::Error)
            diagnostic.remedy = (diagnostic.remedy + ' ' + Tr::tr("The study opens without its lesson.")).trimmed();
        diagnostic.severity = Diagnostic::Severity::Warning;
        diagnostics.push_back(diagnostic);
    }
}

Diagnostics checkLesson(const LessonScript& lesson)
{
    Diagnostics errors;
    const auto fail = [&](const QString& place, const QString& cause) {
        errors.push_back({.place = "lesson." + place, .cause = cause});
    };
    const auto checkText = [&](const QString& place, const std::string& words) {
        if (const qsizetype length = text(words).size(); length > kLongestLessonText)
            fail(place, Tr::tr("The text has %1 characters, and the limit is %2.").arg(length).arg(kLongestLessonText));
    };
    if (lesson.policies.size() != 2)
        fail("policies", Tr::tr("A lesson needs two policies, A and B."));
    for (const std::string& key : lesson.policies) {
        if (!policyFromKey(key) && errors.empty())
            fail("policies", Tr::tr("There is no policy “%1”.").arg(text(key).left(40)));
    }
    if (lesson.stops.size() > kMostLessonStops) {
        fail("stops", Tr::tr("There are %1, and the limit is %2.").arg(lesson.stops.size()).arg(kMostLessonStops));
        return errors;
    }
    for (std::size_t index = 0; index < lesson.stops.size(); ++index) {
        const LessonStop& stop = lesson.stops[index];
        const QString place = QString("stops[%1].").arg(index);
        if (!(stop.time >= 0 && stop.time <= limits::latestTime)) {
            fail(place + "time",
                 Tr::tr("It must be from %1 to %2, but is %3.").arg(0).arg(limits::latestTime).arg(stop.time));
        } else if (index > 0 && stop.time <= lesson.stops[index - 1].time) {
            fail(place + "time",
                 Tr::tr("The stop at %1 must be later than the one before it.").arg(clockText(stop.time)));
        }
        checkText(place + "question", stop.question);
    }
    checkText("moral", lesson.moral);
    return errors;
}

QJsonObject withLesson(QJsonObject json, const Study& study)
{
    if (!study.lesson)
        return json;
    QString aside = "lesson";
    while (json.contains(aside))
        aside.prepend("x-");
    if (json.contains("lesson"))
        json.insert(aside, json.take("lesson"));

    const auto addText = [](QJsonObject& object, const QString& key, const std::string& words) {
        if (!words.empty())
            object.insert(key, text(words));
    };
    QJsonArray policies;
    for (const std::string& key : study.lesson->policies)
        policies.append(text(key));
    QJsonArray stops;
    for (const LessonStop& stop : study.lesson->stops) {
        QJsonObject object = keptBesideLesson(stop.unknown);
        object.insert("time", stop.time);
        addText(object, "emergency", stop.emergency);
        addText(object, "question", stop.question);
        stops.append(object);
    }
    QJsonObject lesson = keptBesideLesson(study.lesson->unknown);
    lesson.insert("policies", policies);
    lesson.insert("stops", stops);
    addText(lesson, "moral", study.lesson->moral);
    json.insert("lesson", lesson);
    return json;
}

} // namespace opday
