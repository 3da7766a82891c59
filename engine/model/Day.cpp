#include "engine/model/Day.h"

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/uniform_01.hpp>

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

struct Arrival {
    Emergency emergency;
    double duration;
    std::string id;
};

double drawDuration(const Lognormal& duration, DayId day, const std::string& id)
{
    RandomStream random = RandomStream(day.seed).at(day.number).at(Purpose::Duration).at(id);
    return duration.draw(random);
}

void sortByArrival(std::vector<Arrival>& arrivals)
{
    std::ranges::stable_sort(arrivals, {}, [](const Arrival& arrival) { return arrival.emergency.arrives; });
}

/// Each clock hour holds a fixed Poisson scatter of points over time and rate, generated from rate 0 upwards. The
/// emergencies are the points under the arrival curve, so a change to the curve leaves the other points alone.
std::vector<Arrival> drawArrivals(const Theatre& theatre, DayId day)
{
    const RandomStream hours = RandomStream(day.seed).at(day.number).at(Purpose::Arrivals);
    boost::random::exponential_distribution<> gap(60);
    std::vector<Arrival> arrivals;
    for (const Theatre::ArrivalRate& rate : theatre.arrivalRates()) {
        for (int hour = static_cast<int>(std::floor(rate.from / 60)); hour * 60 < rate.to; ++hour) {
            RandomStream points = hours.at(hour);
            double height = gap(points);
            while (height < rate.perMinute) {
                RandomStream point(points());
                const double time = (hour + boost::random::uniform_01<>()(point)) * 60;
                if (rate.from <= time && time < rate.to) {
                    const Emergency emergency = theatre.drawEmergency(time, point);
                    arrivals.push_back({emergency, theatre.kind(emergency.urgency).duration.draw(point)});
                }
                height += gap(points);
            }
        }
    }
    sortByArrival(arrivals);
    return arrivals;
}

void nameArrivals(std::vector<Arrival>& arrivals, const Study& study)
{
    int number = 0;
    for (Arrival& arrival : arrivals) {
        do
            arrival.id = "E" + std::to_string(++number);
        while (std::ranges::find(study.electives, arrival.id, &Elective::id) != study.electives.end());
    }
}

std::vector<Arrival> recordedArrivals(const Study& study, const Theatre& theatre, DayId day)
{
    const std::vector<UrgencyClass>& classes = study.emergencies.classes;
    std::vector<Arrival> arrivals;
    for (const RecordedEmergency& recorded : *study.recorded->emergencies) {
        const int urgency = study.emergencies.findClass(recorded.urgency, recorded.target);
        const Emergency emergency{recorded.arrives, recorded.arrives + recorded.target, urgency,
                                  urgency >= 0 && classes[urgency].neverHold};
        arrivals.push_back({emergency,
                            recorded.duration.value_or(drawDuration(theatre.kind(urgency).duration, day, recorded.id)),
                            recorded.id});
    }
    sortByArrival(arrivals);
    return arrivals;
}

Day assemble(const Study& study, const Theatre& theatre, DayId id, const std::vector<Arrival>& arrivals)
{
    Day day;
    day.durations.reserve(study.electives.size() + arrivals.size());
    for (int caseNumber = 0; caseNumber < theatre.electiveCount(); ++caseNumber)
        day.durations.push_back(drawDuration(theatre.durationOf(caseNumber), id, study.electives[caseNumber].id));
    for (const Arrival& arrival : arrivals) {
        day.durations.push_back(arrival.duration);
        day.emergencies.push_back(arrival.emergency);
        day.emergencyIds.push_back(arrival.id);
    }

    const RandomStream today = RandomStream(id.seed).at(id.number);
    for (int room = 0; theatre.firstDelay() && room < theatre.roomCount(); ++room) {
        RandomStream random = today.at(Purpose::FirstStart).at(study.rooms[room].id);
        day.firstDelays.push_back(theatre.firstDelay()->draw(random));
    }
    for (int caseNumber = 0; theatre.hasUnevenTurnover() && caseNumber < day.caseCount(); ++caseNumber) {
        RandomStream random = today.at(Purpose::Turnover).at(caseId(study, day, caseNumber));
        day.turnoverDraws.push_back(drawNormal(random));
    }
    return day;
}

} // namespace

Day drawDay(const Study& study, const Theatre& theatre, DayId id)
{
    std::vector<Arrival> arrivals = drawArrivals(theatre, id);
    nameArrivals(arrivals, study);
    return assemble(study, theatre, id, arrivals);
}

Day recordedDay(const Study& study, const Theatre& theatre, DayId id)
{
    if (!study.recorded)
        return drawDay(study, theatre, id);
    Day day = study.recorded->emergencies ? assemble(study, theatre, id, recordedArrivals(study, theatre, id))
                                          : drawDay(study, theatre, id);
    const std::map<std::string, double>& durations = study.recorded->durations;
    for (int caseNumber = 0; caseNumber < day.caseCount(); ++caseNumber) {
        if (const auto found = durations.find(caseId(study, day, caseNumber)); found != durations.end())
            day.durations[caseNumber] = found->second;
    }
    return day;
}

const Lognormal& durationOf(const Theatre& theatre, const Day& day, int caseNumber)
{
    return theatre.isElective(caseNumber) ? theatre.elective(caseNumber).duration
                                          : theatre.kind(day.emergency(caseNumber).urgency).duration;
}

double weightOf(const Theatre& theatre, const Day& day, int caseNumber)
{
    if (const Inherited* inherited = day.inheritedAs(caseNumber); inherited && inherited->wasElective)
        return inherited->weight;
    return theatre.isElective(caseNumber) ? theatre.elective(caseNumber).weight
                                          : theatre.kind(day.emergency(caseNumber).urgency).weight;
}

double turnoverAfter(const Theatre& theatre, const Day& day, int caseNumber, int room)
{
    const std::optional<Lognormal>& uneven = theatre.unevenTurnover(room);
    // A real day has no draws.
    return uneven && caseNumber < std::ssize(day.turnoverDraws) ? uneven->at(day.turnoverDraws[caseNumber])
                                                                : theatre.rooms()[room].turnover;
}

const std::string& caseId(const Study& study, const Day& day, int caseNumber)
{
    const int electives = day.electiveCount();
    return caseNumber < electives ? study.electives[caseNumber].id : day.emergencyIds[caseNumber - electives];
}

} // namespace opday
