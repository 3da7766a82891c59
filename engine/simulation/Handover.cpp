#include "engine/simulation/Handover.h"

#include <cmath>

namespace opday
{

Handover handoverOf(const Study& study, const Theatre& theatre, const Day& day, const Schedule& schedule)
{
    Handover handover;
    for (int number = 0; number < day.caseCount(); ++number) {
        const auto& [room, start, end] = schedule[number];
        const bool isElective = theatre.isElective(number);
        if (room < 0 ? isElective : end + turnoverAfter(theatre, day, number, room) < day.endsAt - kTolerance)
            continue;
        const Inherited* inherited = day.inheritedAs(number);
        const std::string& id = caseId(study, day, number);
        HandedCase handed{{room, room < 0 ? 0 : start - day.endsAt, inherited ? inherited->wasElective : isElective},
                          isElective ? Emergency{start, start} : day.emergency(number),
                          day.durations[number],
                          day.turnoverDraws.empty() ? 0 : day.turnoverDraws[number],
                          inherited ? id.substr(0, id.rfind(" (")) : id};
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
