#include "engine/io/study/ClassText.h"

#include "engine/io/Language.h"
#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/model/PlanEdits.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

// By language.
const QStringList& wordsForNow()
{
    static const QStringList words = inEveryLanguage(QT_TRANSLATE_NOOP("opday::Tr", "Now"));
    return words;
}

const QStringList& wordsForWithin()
{
    static const QStringList words = inEveryLanguage(QT_TRANSLATE_NOOP("opday::Tr", "Within %1"));
    return words;
}

/// A length of time within a name.
struct NamedTime {
    QString form; ///< The name, with %1 in its place.
    double minutes = 0;
};

/// Empty unless the name holds exactly one, such as "90 min", "1,5 Std.", "2 h 30" or "3 jours".
std::optional<NamedTime> timeIn(const QString& name)
{
    static const QRegularExpression time(
        R"((?<![\w.,–-])(\d+(?:[.,]\d+)?)\s*(?:(days?|tag(?:en?)?|jours?)|(hours?|heures?|stunden?|std\.?|hrs?|h))"
        R"((?:\s*(\d\d?)(?:\s*min)?)?|min(?:ute[sn]?|s)?)(?!\w))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    const QRegularExpressionMatch found = time.match(name);
    if (!found.hasMatch() || time.match(name, found.capturedEnd()).hasMatch() || name.contains('%'))
        return std::nullopt;
    const double unit = found.hasCaptured(2) ? 1440 : found.hasCaptured(3) ? 60 : 1;
    return NamedTime{QString(name).replace(found.capturedStart(), found.capturedLength(), "%1"),
                     found.captured(1).replace(',', '.').toDouble() * unit + found.captured(4).toDouble()};
}

/// Without the number that tells it from another class with the same target.
QString bareName(const UrgencyClass& urgency)
{
    static const QRegularExpression number(R"( \(\d+\)\z)");
    return text(urgency.name).remove(number);
}

/// For "Now" or "Within 1 h" and nothing more, the index of its language. Otherwise -1.
qsizetype languageOfPlainName(const UrgencyClass& urgency)
{
    const QString name = bareName(urgency);
    if (const std::optional<NamedTime> time = timeIn(name))
        return wordsForWithin().indexOf(time->form);
    return urgency.target == 0 ? wordsForNow().indexOf(name) : -1;
}

/// Empty if the name does not tell the class's target.
QString nameFor(const UrgencyClass& urgency, double target)
{
    const QString length = (std::round(target) == 60 ? QString("1 h") : minutesText(target)).replace(QChar::Nbsp, ' ');
    if (const qsizetype language = languageOfPlainName(urgency); language >= 0)
        return target == 0 ? wordsForNow().at(language) : wordsForWithin().at(language).arg(length);
    const std::optional<NamedTime> time = timeIn(bareName(urgency));
    return time && std::abs(time->minutes - urgency.target) <= 0.5 ? time->form.arg(length) : QString();
}

QString ownRoomNames(const Study& study, const UrgencyClass& urgency)
{
    QStringList names;
    for (const int room : urgency.rooms)
        names += roomName(study, room);
    return names.join(", ");
}

} // namespace

bool hasOwnRules(const UrgencyClass& urgency)
{
    return urgency.mean || urgency.sd || urgency.weight || !urgency.rooms.empty() || urgency.arrivals || urgency.hours;
}

QStringList ownRulesOf(const Study& study, int urgency)
{
    const EmergencyDemand& demand = study.emergencies;
    const UrgencyClass& own = demand.classes[urgency];
    QStringList rules;
    if (own.mean || own.sd)
        rules += Tr::tr("%1 (SD %2)").arg(minutesText(demand.meanOf(urgency)), minutesText(demand.sdOf(urgency)));
    if (!own.rooms.empty())
        rules += Tr::tr("only in %1").arg(ownRoomNames(study, own));
    if (own.hours)
        rules += Tr::tr("starts only from %1 to %2").arg(timeOfDayText(own.hours->from), timeOfDayText(own.hours->to));
    if (own.weight)
        rules += Tr::tr("a late minute costs %1").arg(shortNumberText(*own.weight, 4));
    if (own.arrivals)
        rules += Tr::tr("%1 a day at its own times").arg(shortNumberText(demand.perDayOf(urgency)));
    return rules;
}

QString ownRoomsSentence(const Study& study, int urgency)
{
    const std::vector<UrgencyClass>& classes = study.emergencies.classes;
    if (urgency < 0 || urgency >= std::ssize(classes) || classes[urgency].rooms.empty())
        return {};
    return Tr::tr("It can only go to %1.").arg(ownRoomNames(study, classes[urgency]));
}

QString ownWeightsSentence(const EmergencyDemand& demand)
{
    QStringList classes;
    for (const UrgencyClass& urgency : demand.classes) {
        if (urgency.weight)
            classes += QString("%1 (%2)").arg(text(urgency.name), shortNumberText(*urgency.weight, 4));
    }
    return classes.isEmpty() ? QString() : Tr::tr("With their own cost of a late minute: %1.").arg(classes.join(", "));
}

QStringList delaySentences(const Study& study)
{
    QStringList sentences;
    if (study.firstStart && study.firstStart->mean > 0) {
        sentences += Tr::tr("First cases are ready %1 late on average (SD %2).")
                         .arg(minutesText(study.firstStart->mean), minutesText(study.firstStart->sd));
    }
    if (std::ranges::any_of(study.rooms, [](const Room& room) { return room.turnoverSd.has_value(); }))
        sentences += Tr::tr("Turnover varies, with an SD that depends on the room.");
    else if (study.turnoverSd > 0)
        sentences += Tr::tr("Turnover varies (SD %1).").arg(minutesText(study.turnoverSd));
    return sentences;
}

QString kindName(const EmergencyDemand& demand, int urgency)
{
    if (urgency < 0 || urgency >= std::ssize(demand.classes))
        return {};
    const UrgencyClass& own = demand.classes[urgency];
    const bool saysMore = std::ranges::any_of(demand.classes, hasOwnRules) || languageOfPlainName(own) < 0;
    return saysMore ? text(own.name).simplified() : QString();
}

void changeTarget(Study& study, int urgency, double target)
{
    const std::vector<UrgencyClass>& classes = study.emergencies.classes;
    if (classes[urgency].target == target)
        return;
    const QString name = nameFor(classes[urgency], target);
    retargetUrgency(study, urgency, target);
    if (name.isEmpty())
        return;
    std::string unused = name.toStdString();
    for (int number = 2;
         unused != classes[urgency].name && std::ranges::count(classes, unused, &UrgencyClass::name) > 0; ++number)
        unused = name.toStdString() + " (" + std::to_string(number) + ')';
    renameUrgency(study, urgency, unused);
}

} // namespace opday
