#include "engine/io/study/Notes.h"

#include "engine/io/Language.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"

#include <algorithm>
#include <array>
#include <tuple>

namespace opday
{
namespace
{

constexpr std::array kTopics{
    QT_TRANSLATE_NOOP("opday::Tr", "Starts"),
    QT_TRANSLATE_NOOP("opday::Tr", "Opening hours"),
    QT_TRANSLATE_NOOP("opday::Tr", "Night duty"),
    QT_TRANSLATE_NOOP("opday::Tr", "Turnover"),
    QT_TRANSLATE_NOOP("opday::Tr", "Durations"),
    QT_TRANSLATE_NOOP("opday::Tr", "Targets"),
    QT_TRANSLATE_NOOP("opday::Tr", "Arrivals"),
    QT_TRANSLATE_NOOP("opday::Tr", "Emergency duration"),
    QT_TRANSLATE_NOOP("opday::Tr", "Urgency"),
    QT_TRANSLATE_NOOP("opday::Tr", "Costs"),
    QT_TRANSLATE_NOOP("opday::Tr", "Late first starts"),
    QT_TRANSLATE_NOOP("opday::Tr", "Uneven turnover"),
    QT_TRANSLATE_NOOP("opday::Tr", "This list"),
};

std::optional<Topic> topicOf(const std::string& note)
{
    static const std::map<QString, Topic> topics = [] {
        std::map<QString, Topic> byName;
        for (std::size_t index = 0; index < kTopics.size(); ++index) {
            for (const QString& name : inEveryLanguage(kTopics[index]))
                byName[name] = static_cast<Topic>(index);
        }
        return byName;
    }();
    const std::size_t colon = note.find(": ");
    const auto found = colon == std::string::npos ? topics.end() : topics.find(text(note.substr(0, colon)));
    return found == topics.end() ? std::nullopt : std::optional(found->second);
}

/// Whether `part` differs for an item that has kept its id and place.
template <typename Item, typename Part>
bool anyDiffers(const std::vector<Item>& before, const std::vector<Item>& after, const Part& part)
{
    for (std::size_t index = 0; index < std::min(before.size(), after.size()); ++index) {
        if (before[index].id == after[index].id && std::invoke(part, before[index]) != std::invoke(part, after[index]))
            return true;
    }
    return false;
}

} // namespace

Diagnostic noteOn(Topic topic, const QString& sentence)
{
    return {.severity = Diagnostic::Severity::Note,
            .place = Tr::tr(kTopics.at(static_cast<std::size_t>(topic))),
            .cause = sentence};
}

Diagnostic splitNote(const std::string& note)
{
    if (const std::optional<Topic> topic = topicOf(note))
        return noteOn(*topic, text(note).section(": ", 1));
    return {.severity = Diagnostic::Severity::Note, .cause = text(note)};
}

void dropNotes(Study& study, Topic topic)
{
    std::erase_if(study.notes, [topic](const std::string& note) { return topicOf(note) == topic; });
}

void dropOutdatedNotes(Study& study, const Study& before)
{
    if (study.notes != before.notes)
        return;
    const auto dropIf = [&](bool isOutdated, Topic topic) {
        if (isOutdated)
            dropNotes(study, topic);
    };
    const EmergencyDemand& was = before.emergencies;
    const EmergencyDemand& is = study.emergencies;
    const auto hours = [usual = before.usualClosing()](const Room& room) {
        return std::pair(room.opens, room.closes.value_or(usual));
    };
    dropIf(anyDiffers(before.electives, study.electives, &Elective::start), Topic::Starts);
    dropIf(anyDiffers(before.electives, study.electives, &Elective::target), Topic::Targets);
    dropIf(anyDiffers(before.rooms, study.rooms, hours), Topic::Hours);
    dropIf(anyDiffers(before.rooms, study.rooms, [](const Room& room) { return room.closes.has_value(); }),
           Topic::NightDuty);
    const auto turnover = [](const Room& room) { return std::pair(room.turnover, room.turnoverSd); };
    dropIf(before.turnover != study.turnover || before.turnoverSd != study.turnoverSd ||
               anyDiffers(before.rooms, study.rooms, turnover),
           Topic::Turnover);
    dropIf(before.turnoverSd != study.turnoverSd, Topic::TurnoverSpread);
    dropIf(before.firstStart != study.firstStart, Topic::FirstStart);
    dropIf(was.arrivals != is.arrivals, Topic::Arrivals);
    dropIf(was.mean != is.mean || was.sd != is.sd, Topic::EmergencyDuration);
    // A note on assumed shares stays true when a class gets its own rooms, say.
    const auto urgency = [](const UrgencyClass& own) {
        return std::tie(own.name, own.target, own.share, own.neverHold);
    };
    dropIf(!std::ranges::equal(was.classes, is.classes, {}, urgency, urgency), Topic::Urgency);
    dropIf(before.costs != study.costs, Topic::Costs);
}

} // namespace opday
