#include "engine/analysis/compare/Variants.h"

#include "engine/model/Theatre.h"

#include <algorithm>

namespace opday
{
namespace
{

double usualOpening(const Study& study)
{
    std::map<double, int> counts;
    for (const Room& room : study.rooms) {
        if (room.opens < study.usualClosing())
            ++counts[room.opens];
    }
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

/// When the room's list ends if every case lasts its mean.
double plannedFinish(const Study& study, int room, const std::vector<int>& list)
{
    double free = study.rooms[room].opens;
    double finish = -kNever;
    for (const int index : list) {
        finish = std::max(free, study.electives[index].start) + study.electives[index].mean;
        free = finish + study.turnoverOf(room);
    }
    return finish;
}

} // namespace

void addEmergencyRoom(Study& study, const std::string& id)
{
    study.rooms.push_back({.id = id, .opens = usualOpening(study), .closes = study.usualClosing()});
}

void addRelievingRoom(Study& study, const std::string& id)
{
    std::vector<std::vector<int>> lists = study.roomLists();
    std::vector<double> finishes(lists.size());
    for (int room = 0; room < std::ssize(lists); ++room)
        finishes[room] = plannedFinish(study, room, lists[room]);
    addEmergencyRoom(study, id);

    const int added = static_cast<int>(lists.size());
    for (double free = study.rooms[added].opens;;) {
        const int latest = static_cast<int>(std::ranges::max_element(finishes) - finishes.begin());
        if (lists[latest].empty())
            return;
        Elective& elective = study.electives[lists[latest].back()];
        if (free + elective.mean >= finishes[latest] - kTolerance)
            return;
        elective.room = added;
        elective.start = free;
        elective.block = 0;
        free += elective.mean + study.turnoverOf(added);
        lists[latest].pop_back();
        finishes[latest] = plannedFinish(study, latest, lists[latest]);
    }
}

void closeLater(Study& study, double minutes)
{
    for (Room& room : study.rooms) {
        if (room.closes)
            *room.closes += minutes;
    }
}

std::vector<double> sweptLoads(const Study& study)
{
    const double load = study.emergencies.perDay() > 0 ? study.emergencies.perDay() : 4;
    return {load / 2, load, 1.5 * load, 2 * load, 3 * load};
}

} // namespace opday
