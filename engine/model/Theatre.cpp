#include "engine/model/Theatre.h"

#include <boost/random/uniform_01.hpp>

#include <algorithm>
#include <set>
#include <stdexcept>

namespace opday
{
namespace
{

std::vector<Theatre::ArrivalRate> flatten(const std::vector<ArrivalPeriod>& periods)
{
    std::set<double> edges;
    for (const ArrivalPeriod& period : periods)
        edges.insert({period.from, period.to});

    std::vector<Theatre::ArrivalRate> rates;
    double from = -kNever;
    for (const double to : edges) {
        double perMinute = 0;
        for (const ArrivalPeriod& period : periods) {
            if (period.from <= from && to <= period.to)
                perMinute += period.perHour / 60;
        }
        if (perMinute > 0)
            rates.push_back({from, to, perMinute});
        from = to;
    }
    return rates;
}

std::vector<Theatre::Urgency> accumulateShares(const std::vector<UrgencyClass>& classes)
{
    std::vector<Theatre::Urgency> urgencies;
    double total = 0;
    for (const UrgencyClass& urgency : classes) {
        total += urgency.share;
        urgencies.push_back({urgency.target, total, urgency.neverHold});
    }
    for (Theatre::Urgency& urgency : urgencies)
        urgency.cumulativeShare = total > 0 ? urgency.cumulativeShare / total : 0;
    return urgencies;
}

} // namespace

Theatre::Theatre(const Study& study)
    : m_positions(study.electives.size()), m_emergencyDuration(study.emergencies.mean, study.emergencies.sd),
      m_emergencyWeight(study.costs.emergency), m_arrivalRates(flatten(study.emergencies.arrivals)),
      m_urgencies(accumulateShares(study.emergencies.classes))
{
    const std::vector<std::vector<int>> lists = study.roomLists();
    for (int index = 0; index < std::ssize(study.rooms); ++index) {
        const int first = electiveCount();
        for (const int caseNumber : lists[index]) {
            const opday::Elective& source = study.electives[caseNumber];
            m_positions[caseNumber] = electiveCount();
            m_electives.push_back({source.start, source.start + source.target,
                                   source.weight.value_or(study.costs.elective), Lognormal(source.mean, source.sd),
                                   caseNumber});
        }
        const opday::Room& room = study.rooms[index];
        m_rooms.push_back({room.opens, room.closes.value_or(kNever), study.turnoverOf(index),
                           room.overtimeWeight.value_or(study.costs.overtime), room.takesEmergencies, first,
                           electiveCount()});
    }

    if (std::ranges::none_of(m_rooms, [](const Room& room) { return room.takesEmergencies && room.closes == kNever; }))
        throw std::invalid_argument("no night-duty room takes emergencies");
    if (!m_arrivalRates.empty() && (m_urgencies.empty() || m_urgencies.back().cumulativeShare <= 0))
        throw std::invalid_argument("emergencies arrive, but no urgency class has a share");
}

Emergency Theatre::drawEmergency(double arrives, RandomStream& random) const
{
    const double share = boost::random::uniform_01<>()(random);
    const auto urgency = std::ranges::upper_bound(m_urgencies, share, {}, &Urgency::cumulativeShare);
    return {arrives, arrives + urgency->target, static_cast<int>(urgency - m_urgencies.begin()), urgency->neverHold};
}

} // namespace opday
