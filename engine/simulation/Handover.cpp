#include "engine/simulation/Handover.h"

#include <cmath>
#include <numeric>

namespace opday
{

Handover handoverOf(const Study& study, const Theatre& theatre, const Day& day, const Schedule& schedule)
{
    // Electives in running order, after those of earlier days.
    std::vector<int> numbers(day.emergencies.size());
    std::iota(numbers.begin(), numbers.end(), day.electiveCount());
    for (const Theatre::Elective& elective : theatre.electives())
        numbers.push_back(elective.caseNumber);

    Handover handover;
    for (const int number : numbers) {
        const auto& [room, start, end] = schedule[number];
        if (room < 0 ? wasCancelled(day, schedule, number)
                     : end + turnoverAfter(theatre, day, number, room) < day.endsAt - kTolerance)
            continue;
        HandedCase handed{.duration = day.durations[number],
                          .turnoverDraw = day.turnoverDraws.empty() ? 0 : day.turnoverDraws[number],
                          .id = caseId(study, day, number)};
        if (theatre.isElective(number)) {
            const Theatre::Elective& elective = theatre.elective(number);
            handed.as = {elective.room, kNever, true, elective.weight};
            handed.emergency = {elective.start, elective.due};
        } else {
            handed.emergency = day.emergency(number);
        }
        if (const Inherited* inherited = day.inheritedAs(number)) {
            handed.as = *inherited;
            handed.id.erase(handed.id.rfind(" ("));
        }
        if (room >= 0) {
            handed.as.room = room;
            handed.as.start = start - day.endsAt;
        }
        handed.emergency.arrives -= day.endsAt;
        handed.emergency.due -= day.endsAt;
        handover.push_back(std::move(handed));
    }
    return handover;
}

Day dayAfter(const Handover& handover, Day day)
{
    const int electives = day.electiveCount();
    const bool hasDraws = day.turnoverDraws.size() == day.durations.size();
    for (int index = 0; index < std::ssize(handover); ++index) {
        const HandedCase& handed = handover[index];
        const auto daysAgo = static_cast<int>(std::floor(handed.emergency.arrives / kMidnight));
        day.inherited.push_back(handed.as);
        day.emergencies.insert(day.emergencies.begin() + index, handed.emergency);
        day.emergencyIds.insert(day.emergencyIds.begin() + index, handed.id + " (" + std::to_string(daysAgo) + ")");
        day.durations.insert(day.durations.begin() + electives + index, handed.duration);
        if (hasDraws)
            day.turnoverDraws.insert(day.turnoverDraws.begin() + electives + index, handed.turnoverDraw);
    }
    day.endsAt = kMidnight;
    return day;
}

} // namespace opday
