#include "engine/model/Theatre.h"

#include "engine/model/Calendar.h"

#include <boost/random/uniform_01.hpp>

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>

namespace opday
{
namespace
{

double ratePerMinute(const std::vector<ArrivalPeriod>& curve, double from, double to)
{
    double perMinute = 0;
    for (const ArrivalPeriod& period : curve) {
        if (period.from <= from && to <= period.to)
            perMinute += period.perHour / 60;
    }
    return perMinute;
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

/// Where days run into each other, what arrives after midnight arrives on the next day, and so on every day.
void foldIntoOneDay(std::vector<ArrivalPeriod>& curve)
{
    std::vector<ArrivalPeriod> folded;
    for (const ArrivalPeriod& period : curve) {
        for (int day = 0; day * kMidnight < period.to; ++day) {
            const double from = std::max(0.0, period.from - day * kMidnight);
            if (from < kMidnight)
                folded.push_back({from, std::min(kMidnight, period.to - day * kMidnight), period.perHour});
        }
    }
    curve = std::move(folded);
}

EmergencyDemand foldedIntoOneDay(EmergencyDemand demand)
{
    foldIntoOneDay(demand.arrivals);
    for (UrgencyClass& urgency : demand.classes) {
        if (urgency.arrivals)
            foldIntoOneDay(*urgency.arrivals);
    }
    return demand;
}

} // namespace

Theatre::Theatre(const Study& study) : Theatre(study, study, ownDayNumber(study)) {}

Theatre::Theatre(const Study& study, const Study& whole, int number)
    : m_positions(study.electives.size()), m_urgencies(accumulateShares(study.emergencies.classes)),
      m_unevenTurnovers(study.rooms.size()), m_carriesOver(study.carryOver), m_usualClosing(study.usualClosing()),
      m_cancellations(study.cancellations), m_moves(study.moves)
{
    const std::vector<std::vector<int>> lists = study.roomLists();
    for (int index = 0; index < std::ssize(study.rooms); ++index) {
        const int first = electiveCount();
        for (const int caseNumber : lists[index]) {
            const opday::Elective& source = study.electives[caseNumber];
            m_positions[caseNumber] = electiveCount();
            m_electives.push_back({source.start, source.start + source.target,
                                   source.weight.value_or(study.costs.elective), Lognormal(source.mean, source.sd),
                                   caseNumber, index});
        }
        const opday::Room& room = study.rooms[index];
        m_rooms.push_back({room.opens, room.closes.value_or(kNever), study.turnoverOf(index),
                           room.overtimeWeight.value_or(study.costs.overtime), room.takesEmergencies, first,
                           electiveCount()});
        if (study.turnoverSdOf(index) > 0) {
            if (const Lognormal turnover(study.turnoverOf(index), study.turnoverSdOf(index)); turnover.sigma() > 0) {
                m_unevenTurnovers[index] = turnover;
                m_hasUnevenTurnover = true;
            }
        }
    }
    if (study.firstStart && study.firstStart->mean > 0)
        m_firstDelay.emplace(study.firstStart->mean, study.firstStart->sd);
    setUpHours(whole, number);
    if (m_carriesOver)
        setUpTomorrow(whole, number);
    setUpListRules(study);
    setUpKinds(study);
    setUpArrivals(m_carriesOver ? foldedIntoOneDay(study.emergencies) : study.emergencies);
}

void Theatre::setUpListRules(const Study& study)
{
    const bool listsHaveSurgeons = m_moves && m_moves->by == Moves::By::OwnSurgeon;
    // A surgeon has a name, or else a room. One who never leaves a room holds up nobody.
    const auto surgeonOf = [&](const Elective& elective) {
        const std::string& name = study.electives[elective.caseNumber].surgeon;
        return std::pair(std::string_view(name), name.empty() ? elective.room : -1);
    };
    std::map<std::pair<std::string_view, int>, std::set<int>> roomsOf;
    for (const Elective& elective : m_electives)
        roomsOf[surgeonOf(elective)].insert(elective.room);

    std::map<std::pair<std::string_view, int>, int> surgeons;
    std::map<std::string_view, int> specialties;
    for (Elective& elective : m_electives) {
        const opday::Elective& source = study.electives[elective.caseNumber];
        elective.pinned = source.pinned;
        elective.specialty = specialties.try_emplace(source.specialty, std::ssize(specialties)).first->second;
        if (listsHaveSurgeons || roomsOf[surgeonOf(elective)].size() > 1)
            elective.surgeon = surgeons.try_emplace(surgeonOf(elective), std::ssize(surgeons)).first->second;
    }
    m_surgeonCount = static_cast<int>(surgeons.size());

    for (int room = 0; m_cancellations && room < roomCount(); ++room) {
        const TimeSpans& hours = listHours(room);
        const double closing = hours.empty() ? study.rooms[room].closes.value_or(m_usualClosing) : hours.back().to;
        m_rooms[room].cancelsAfter = closing + m_cancellations->overrun;
    }
}

void Theatre::setUpKinds(const Study& study)
{
    const EmergencyDemand& demand = study.emergencies;
    m_kinds.reserve(demand.classes.size() + 1);
    for (int urgency = -1; urgency < std::ssize(demand.classes); ++urgency) {
        const UrgencyClass none;
        const UrgencyClass& own = urgency < 0 ? none : demand.classes[urgency];
        Kind kind{Lognormal(demand.meanOf(urgency), demand.sdOf(urgency)), own.weight.value_or(study.costs.emergency)};
        for (int room = 0; room < roomCount(); ++room) {
            const bool suits = own.rooms.empty() || std::ranges::count(own.rooms, room) > 0;
            kind.lastStarts.push_back(suits && m_rooms[room].takesEmergencies ? m_rooms[room].closes : -kNever);
        }
        if (m_hasTimetable)
            setUpWindows(own, kind);
        if (std::ranges::count(kind.lastStarts, kNever) == 0)
            throw std::invalid_argument("no night-duty room takes emergencies" +
                                        (urgency < 0 ? "" : " of class " + own.name));

        const auto alike = std::ranges::find_if(m_kinds, [&](const Kind& other) {
            return other.duration.mean() == kind.duration.mean() && other.duration.sigma() == kind.duration.sigma() &&
                   other.lastStarts == kind.lastStarts && other.windows == kind.windows;
        });
        kind.group = static_cast<int>(alike - m_kinds.begin());
        m_hasKinds = m_hasKinds || kind.group > 0 || kind.weight != study.costs.emergency;
        m_kinds.push_back(std::move(kind));
    }
}

void Theatre::setUpArrivals(const EmergencyDemand& demand)
{
    std::set<double> edges;
    const auto addEdges = [&](const std::vector<ArrivalPeriod>& curve) {
        for (const ArrivalPeriod& period : curve)
            edges.insert({period.from, period.to});
    };
    addEdges(demand.arrivals);
    bool hasOwnCurves = false;
    for (const UrgencyClass& urgency : demand.classes) {
        if (urgency.arrivals) {
            addEdges(*urgency.arrivals);
            hasOwnCurves = true;
        }
    }

    double from = -kNever;
    for (const double to : edges) {
        const double common = ratePerMinute(demand.arrivals, from, to);
        double total = hasOwnCurves ? 0 : common;
        std::vector<double> mix;
        for (std::size_t index = 0; hasOwnCurves && index < m_urgencies.size(); ++index) {
            const auto& own = demand.classes[index].arrivals;
            const double share =
                m_urgencies[index].cumulativeShare - (index > 0 ? m_urgencies[index - 1].cumulativeShare : 0);
            total += own ? ratePerMinute(*own, from, to) : common * share;
            mix.push_back(total);
        }
        if (total > 0) {
            m_arrivalRates.push_back({from, to, total});
            for (double& share : mix)
                share /= total;
            if (hasOwnCurves)
                m_mixes.push_back(std::move(mix));
        }
        from = to;
    }
    if (!hasOwnCurves && !m_arrivalRates.empty() && (m_urgencies.empty() || m_urgencies.back().cumulativeShare <= 0))
        throw std::invalid_argument("emergencies arrive, but no urgency class has a share");
    m_hasKinds = m_hasKinds || hasOwnCurves;
}

int Theatre::addKind(Kind kind)
{
    m_hasKinds = true;
    m_kinds.push_back(std::move(kind));
    return static_cast<int>(m_kinds.size()) - 2;
}

int Theatre::urgencyAt(double arrives, double share) const
{
    if (m_mixes.empty()) {
        return static_cast<int>(std::ranges::upper_bound(m_urgencies, share, {}, &Urgency::cumulativeShare) -
                                m_urgencies.begin());
    }
    const auto period =
        std::ranges::upper_bound(m_arrivalRates.begin(), m_arrivalRates.end() - 1, arrives, {}, &ArrivalRate::to);
    const std::vector<double>& mix = m_mixes[period - m_arrivalRates.begin()];
    return static_cast<int>(std::ranges::upper_bound(mix, share) - mix.begin());
}

Emergency Theatre::drawEmergency(double arrives, RandomStream& random) const
{
    const int urgency = urgencyAt(arrives, boost::random::uniform_01<>()(random));
    return {arrives, arrives + m_urgencies[urgency].target, urgency, m_urgencies[urgency].neverHold};
}

} // namespace opday
