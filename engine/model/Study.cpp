#include "engine/model/Study.h"

#include <algorithm>
#include <set>

namespace opday
{
namespace
{

double expectedArrivals(const std::vector<ArrivalPeriod>& curve)
{
    double count = 0;
    for (const ArrivalPeriod& period : curve)
        count += period.perHour * (period.to - period.from) / 60;
    return count;
}

} // namespace

double EmergencyDemand::perDay() const
{
    if (std::ranges::none_of(classes, [](const UrgencyClass& urgency) { return urgency.arrivals.has_value(); }))
        return expectedArrivals(arrivals);
    double count = 0;
    for (int urgency = 0; urgency < std::ssize(classes); ++urgency)
        count += perDayOf(urgency);
    return count;
}

double EmergencyDemand::perDayOf(int urgency) const
{
    if (classes[urgency].arrivals)
        return expectedArrivals(*classes[urgency].arrivals);
    double shares = 0;
    for (const UrgencyClass& other : classes)
        shares += other.share;
    return shares > 0 ? expectedArrivals(arrivals) * classes[urgency].share / shares : 0;
}

double EmergencyDemand::meanOf(int urgency) const
{
    return urgency < 0 ? mean : classes[urgency].mean.value_or(mean);
}

double EmergencyDemand::sdOf(int urgency) const
{
    if (urgency < 0)
        return sd;
    const UrgencyClass& own = classes[urgency];
    return own.sd.value_or(own.mean ? *own.mean * sd / mean : sd);
}

int EmergencyDemand::findClass(const std::string& name, double target) const
{
    const auto found = name.empty() ? std::ranges::find(classes, target, &UrgencyClass::target)
                                    : std::ranges::find(classes, name, &UrgencyClass::name);
    return found == classes.end() ? -1 : static_cast<int>(found - classes.begin());
}

void EmergencyDemand::setPerDay(double count)
{
    std::vector<std::vector<ArrivalPeriod>*> curves{&arrivals};
    for (UrgencyClass& urgency : classes) {
        if (urgency.arrivals)
            curves.push_back(&*urgency.arrivals);
    }
    for (std::size_t index = 0; index < curves.size() && perDay() <= 0; ++index) {
        if (curves[index]->empty())
            curves[index]->push_back({.from = 480, .to = 1920});
        for (ArrivalPeriod& period : *curves[index])
            period.perHour = 1;
    }
    const double factor = count / perDay();
    for (std::vector<ArrivalPeriod>* curve : curves) {
        for (ArrivalPeriod& period : *curve)
            period.perHour *= factor;
    }
}

void DatedPlan::setElectives(std::vector<Elective> electives)
{
    m_electives = std::make_shared<std::vector<Elective>>(std::move(electives));
}

bool DatedPlan::operator==(const DatedPlan& other) const
{
    return date == other.date && unknown == other.unknown &&
           (m_electives == other.m_electives || electives() == other.electives());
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
