#include "engine/io/staffing/ChangeText.h"

#include "engine/analysis/staffing/Arrangement.h"
#include "engine/io/RoomName.h"
#include "engine/io/results/Baseline.h"
#include "engine/model/Calendar.h"

#include <QLocale>

#include <cmath>

namespace opday
{
namespace
{

/// Groups items by a key, in the order in which the keys first come.
template <typename Key, typename Items>
Items& groupFor(std::vector<std::pair<Key, Items>>& groups, const Key& key)
{
    const auto found = std::ranges::find(groups, key, &std::pair<Key, Items>::first);
    return found == groups.end() ? groups.emplace_back(key, Items()).second : found->second;
}

QString weekdayRuns(const std::vector<int>& weekdays)
{
    const auto name = [](int weekday) { return QLocale().dayName(weekday + 1, QLocale::ShortFormat); };
    QStringList runs;
    for (std::size_t first = 0, last = 0; first < weekdays.size(); first = ++last) {
        while (last + 1 < weekdays.size() && weekdays[last + 1] == weekdays[last] + 1)
            ++last;
        runs += first == last ? name(weekdays[first]) : name(weekdays[first]) + "–" + name(weekdays[last]);
    }
    return runs.join(", ");
}

struct RoomChange {
    enum class Kind : std::uint8_t {
        Added,
        AddedForEmergencies,
        Closed,
        Kept,
        Hours,
        HoursForEmergencies,
        Stops,
        Starts
    };

    Kind kind;
    QString hours;
    QString oldHours;
    bool operator==(const RoomChange&) const = default;
};

QString roomSentence(const RoomChange& change, const QStringList& rooms)
{
    constexpr int mostNamed = 7;
    const int count = static_cast<int>(rooms.size());
    const QString names = count > mostNamed ? Tr::tr("%n room(s)", nullptr, count) : rooms.join(", ");
    switch (change.kind) {
    case RoomChange::Kind::Added:
        return Tr::tr("%1 (is|are) added, and staffed %2.", nullptr, count).arg(names, change.hours);
    case RoomChange::Kind::AddedForEmergencies:
        return Tr::tr("%1 (is|are) added for emergencies, and staffed %2.", nullptr, count).arg(names, change.hours);
    case RoomChange::Kind::Closed:
        return Tr::tr("%1 (is|are) no longer staffed.", nullptr, count).arg(names);
    case RoomChange::Kind::Kept:
        return Tr::tr("%1 (is|are) kept free for emergencies.", nullptr, count).arg(names);
    case RoomChange::Kind::Hours:
        return Tr::tr("%1 (is|are) staffed %2, instead of %3.", nullptr, count)
            .arg(names, change.hours, change.oldHours);
    case RoomChange::Kind::HoursForEmergencies:
        return Tr::tr("%1 (is|are) staffed %2, instead of %3. The extra hours are for emergencies.", nullptr, count)
            .arg(names, change.hours, change.oldHours);
    case RoomChange::Kind::Stops:
        return Tr::tr("%1 no longer (takes|take) emergencies.", nullptr, count).arg(names);
    case RoomChange::Kind::Starts:
        return Tr::tr("%1 now (takes|take) emergencies.", nullptr, count).arg(names);
    }
    return {};
}

bool gainsOnlyEmergencyHours(const Room& old, const Room& room)
{
    for (int weekday = 0; weekday < 7; ++weekday) {
        const TimeSpans had = staffedHoursOn(old, weekday);
        if (listHoursOn(old, weekday) != listHoursOn(room, weekday) ||
            commonTo(had, staffedHoursOn(room, weekday)) != had)
            return false;
    }
    return true;
}

QStringList roomSentences(const Study& before, const Study& after)
{
    using enum RoomChange::Kind;
    const std::vector<double> bookedBefore = bookedMinutes(before);
    const std::vector<double> booked = bookedMinutes(after);
    std::vector<std::pair<RoomChange, QStringList>> groups;
    const auto note = [&](const RoomChange& change, const Room& room) {
        groupFor(groups, change) += roomName(text(room.id));
    };
    for (std::size_t index = 0; index < after.rooms.size(); ++index) {
        const Room& room = after.rooms[index];
        const QString hours = staffedHoursPhrase(room);
        const bool isForEmergencies = booked[index] <= 0 && room.takesEmergencies;
        const auto old = std::ranges::find(before.rooms, room.id, &Room::id);
        if (old == before.rooms.end()) {
            note({isForEmergencies ? AddedForEmergencies : Added, hours}, room);
            continue;
        }
        if (isForEmergencies && bookedBefore[old - before.rooms.begin()] > 0)
            note({Kept}, room);
        if (const QString oldHours = staffedHoursPhrase(*old); oldHours != hours)
            note({gainsOnlyEmergencyHours(*old, room) ? HoursForEmergencies : Hours, hours, oldHours}, room);
        if (room.takesEmergencies != old->takesEmergencies)
            note({room.takesEmergencies ? Starts : Stops}, room);
    }
    for (const Room& room : before.rooms) {
        if (std::ranges::count(after.rooms, room.id, &Room::id) == 0)
            note({Closed}, room);
    }
    std::ranges::stable_sort(groups, {}, [](const auto& group) { return group.first.kind; });
    QStringList sentences;
    for (const auto& [change, rooms] : groups)
        sentences += roomSentence(change, rooms);
    return sentences;
}

bool differsInRules(const Study& before, const Study& after)
{
    const auto rulesOf = [](const Study& study) {
        return std::tie(study.costs, study.turnover, study.turnoverSd, study.firstStart, study.cancellations,
                        study.moves, study.carryOver, study.emergencies.mean, study.emergencies.sd);
    };
    const auto classRules = [](const UrgencyClass& urgency) {
        return std::tuple(urgency.target, urgency.share, urgency.neverHold, urgency.mean, urgency.sd, urgency.weight,
                          urgency.hours, urgency.rooms.size());
    };
    return rulesOf(before) != rulesOf(after) ||
           !std::ranges::equal(before.emergencies.classes, after.emergencies.classes, {}, classRules, classRules);
}

} // namespace

QString staffedHoursPhrase(const Room& room)
{
    if (!room.closes)
        return Tr::tr("around the clock");
    std::vector<std::pair<TimeSpans, std::vector<int>>> groups;
    for (int weekday = 0; weekday < 7; ++weekday) {
        if (const TimeSpans spans = staffedHoursOn(room, weekday); !spans.empty())
            groupFor(groups, spans).push_back(weekday);
    }
    QStringList phrases;
    for (const auto& [spans, weekdays] : groups) {
        QStringList times;
        for (const TimeSpan& span : spans) {
            times += Tr::tr("from %1 to %2", "clock times")
                         .arg(timeOfDayText(span.from), span.to == kMidnight ? "24:00" : timeOfDayText(span.to));
        }
        phrases += times.join(", ") + (weekdays.size() == 7 ? QString() : " (" + weekdayRuns(weekdays) + ')');
    }
    return phrases.join("; ");
}

QString rebookedSentence(const Study& before, const Study& after)
{
    const Rebooked rebooked = rebookedBetween(before, after);
    if (rebooked.perDay <= 0)
        return {};
    const QString count = shortNumberText(rebooked.perDay, rebooked.perDay < 1 ? 2 : 1);
    if (std::abs(rebooked.minutesLater) < 1)
        return Tr::tr("Electives that get another room or time: %1 a day.").arg(count);
    return (rebooked.minutesLater > 0
                ? Tr::tr("Electives that get another room or time: %1 a day, booked %2 later on average.")
                : Tr::tr("Electives that get another room or time: %1 a day, booked %2 earlier on average."))
        .arg(count, minutesText(std::abs(rebooked.minutesLater)));
}

QStringList changeSentences(const Study& before, const Study& after)
{
    QStringList sentences = roomSentences(before, after);
    sentences += rebookedSentence(before, after);
    const auto noteCounts = [&](const QString& sentence, double from, double to) {
        if (shortNumberText(from, 1) != shortNumberText(to, 1))
            sentences += sentence.arg(shortNumberText(from, 1), shortNumberText(to, 1));
    };
    noteCounts(Tr::tr("Planned electives go from %1 to %2 a day."), electivesADay(before), electivesADay(after));
    noteCounts(Tr::tr("Emergencies go from %1 to %2 a day."), before.emergencies.perDay(), after.emergencies.perDay());
    if (differsInRules(before, after))
        sentences += Tr::tr("Rules or durations differ, as the appendix lists.");
    sentences.removeAll(QString());
    return sentences;
}

} // namespace opday
