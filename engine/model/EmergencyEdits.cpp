// The part of PlanEdits.h that works on urgency classes and arrivals.

#include "engine/model/PlanEdits.h"

#include <algorithm>
#include <map>

namespace opday
{
namespace
{

bool hasOwnCurves(const std::vector<UrgencyClass>& classes)
{
    return std::ranges::any_of(classes, [](const UrgencyClass& urgency) { return urgency.arrivals.has_value(); });
}

template <typename Visit>
void visitEmergencies(Study& study, const Visit& visit)
{
    if (study.recorded && study.recorded->emergencies)
        std::ranges::for_each(*study.recorded->emergencies, visit);
    if (study.live)
        std::ranges::for_each(study.live->emergencies, visit);
}

} // namespace

void renameUrgency(Study& study, int urgency, const std::string& name)
{
    std::string& current = study.emergencies.classes[urgency].name;
    visitEmergencies(
        study, [&](auto& emergency) { emergency.urgency = emergency.urgency == current ? name : emergency.urgency; });
    current = name;
}

void retargetUrgency(Study& study, int urgency, double target)
{
    const EmergencyDemand before = study.emergencies;
    study.emergencies.classes[urgency].target = target;
    visitEmergencies(study, [&](auto& emergency) {
        const int was = before.findClass(emergency.urgency, emergency.target);
        if (was == urgency && emergency.target == before.classes[urgency].target)
            emergency.target = target;
        if (was >= 0 && study.emergencies.findClass(emergency.urgency, emergency.target) != was)
            emergency.urgency = before.classes[was].name;
    });
}

void replaceUrgencies(Study& study, std::vector<UrgencyClass> classes)
{
    if (!hasOwnCurves(classes))
        study.emergencies.arrivals = allArrivals(study.emergencies);
    for (int index = 0; index < std::ssize(study.emergencies.classes); ++index) {
        if (std::ranges::count(classes, study.emergencies.classes[index].name, &UrgencyClass::name) == 0)
            renameUrgency(study, index, {});
    }
    study.emergencies.classes = std::move(classes);
}

double hourlyRate(const EmergencyDemand& demand, double from)
{
    return hourlyRateOf(demand.arrivals, from);
}

void setHourlyRate(EmergencyDemand& demand, double from, double perHour)
{
    setHourlyRateOf(demand.arrivals, from, perHour);
}

double hourlyRateOf(const std::vector<ArrivalPeriod>& curve, double from)
{
    double rate = 0;
    for (const ArrivalPeriod& period : curve)
        rate += period.perHour * (std::max(0.0, std::min(period.to, from + 60) - std::max(period.from, from)) / 60);
    return rate;
}

void setHourlyRateOf(std::vector<ArrivalPeriod>& curve, double from, double perHour)
{
    const double to = from + 60;
    std::vector<ArrivalPeriod> pieces{{from, to, perHour}};
    for (const ArrivalPeriod& period : curve) {
        if (period.from < from)
            pieces.push_back({period.from, std::min(period.to, from), period.perHour, period.unknown});
        if (period.to > to)
            pieces.push_back({std::max(period.from, to), period.to, period.perHour, period.unknown});
    }
    std::ranges::stable_sort(pieces, {}, &ArrivalPeriod::from);

    std::vector<ArrivalPeriod> merged;
    for (const ArrivalPeriod& piece : pieces) {
        if (!merged.empty() && merged.back().to == piece.from && merged.back().perHour == piece.perHour &&
            merged.back().unknown == piece.unknown)
            merged.back().to = piece.to;
        else
            merged.push_back(piece);
    }
    curve = std::move(merged);
}

std::vector<ArrivalPeriod> arrivalsOf(const EmergencyDemand& demand, int urgency)
{
    const UrgencyClass& own = demand.classes[urgency];
    if (own.arrivals)
        return *own.arrivals;
    double shares = 0;
    for (const UrgencyClass& other : demand.classes)
        shares += other.share;
    std::vector<ArrivalPeriod> curve = demand.arrivals;
    for (ArrivalPeriod& period : curve)
        period.perHour *= shares > 0 ? own.share / shares : 0;
    return curve;
}

std::vector<ArrivalPeriod> allArrivals(const EmergencyDemand& demand)
{
    if (!hasOwnCurves(demand.classes))
        return demand.arrivals;
    std::map<std::pair<double, double>, double> rates;
    for (int urgency = 0; urgency < std::ssize(demand.classes); ++urgency) {
        for (const ArrivalPeriod& period : arrivalsOf(demand, urgency))
            rates[{period.from, period.to}] += period.perHour;
    }
    std::vector<ArrivalPeriod> curve;
    for (const auto& [period, perHour] : rates) {
        if (perHour > 0)
            curve.push_back({period.first, period.second, perHour});
    }
    return curve;
}

} // namespace opday
