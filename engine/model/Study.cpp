#include "engine/model/Study.h"

#include <algorithm>
#include <set>

namespace opday
{

double EmergencyDemand::perDay() const
{
    double count = 0;
    for (const ArrivalPeriod& period : arrivals)
        count += period.perHour * (period.to - period.from) / 60;
    return count;
}

int EmergencyDemand::findClass(const std::string& name, double target) const
{
    const auto found = name.empty() ? std::ranges::find(classes, target, &UrgencyClass::target)
                                    : std::ranges::find(classes, name, &UrgencyClass::name);
    return found == classes.end() ? -1 : static_cast<int>(found - classes.begin());
}

void EmergencyDemand::setPerDay(double count)
{
    if (perDay() <= 0) {
        if (arrivals.empty())
            arrivals.push_back({.from = 480, .to = 1920});
        for (ArrivalPeriod& period : arrivals)
            period.perHour = 1;
    }
    const double factor = count / perDay();
    for (ArrivalPeriod& period : arrivals)
        period.perHour *= factor;
}

std::vector<std::vector<int>> Study::roomLists() const
{
    std::vector<std::vector<int>> lists(rooms.size());
    for (int index = 0; index < std::ssize(electives); ++index)
        lists.at(electives[index].room).push_back(index);
    for (std::vector<int>& list : lists)
        std::ranges::stable_sort(list, {}, [this](int index) { return electives[index].start; });
    return lists;
}

double Study::usualClosing() const
{
    std::map<double, int> counts;
    for (const Room& room : rooms) {
        if (room.closes)
            ++counts[*room.closes];
    }
    if (!counts.empty())
        return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
    constexpr double shift = 480;
    return (rooms.empty() ? Room().opens : std::ranges::min_element(rooms, {}, &Room::opens)->opens) + shift;
}

std::string Study::unusedCaseId(const std::string& prefix) const
{
    std::set<std::string> used;
    for (const Elective& elective : electives)
        used.insert(elective.id);
    if (recorded && recorded->emergencies) {
        for (const RecordedEmergency& emergency : *recorded->emergencies)
            used.insert(emergency.id);
    }
    if (live) {
        for (const LiveEmergency& emergency : live->emergencies)
            used.insert(emergency.id);
    }
    int number = 1;
    while (used.contains(prefix + std::to_string(number)))
        ++number;
    return prefix + std::to_string(number);
}

const std::array<CostWeights, 4>& paperCosts()
{
    static const std::array<CostWeights, 4> costs{
        {{0.33, 0.33, 0.33}, {0.5, 0.25, 0.25}, {0.25, 0.25, 0.5}, {0.25, 0.5, 0.25}}};
    return costs;
}

} // namespace opday
