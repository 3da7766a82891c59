#include "engine/policies/lookahead/Future.h"

#include <boost/random/exponential_distribution.hpp>

#include <algorithm>

namespace opday
{

void drawFuture(const Theatre& theatre, const State& state, RandomStream random, Day& future)
{
    future.emergencies.resize(state.arrivals);
    future.durations.resize(theatre.electiveCount() + state.arrivals);

    for (int room = 0; room < theatre.roomCount(); ++room) {
        const RoomState& current = state.rooms[room];
        if (current.phase == RoomState::Phase::Running) {
            future.durations[current.caseNumber] =
                theatre.durationOf(current.caseNumber).drawGiven(state.now - current.startedAt, random);
        }
        for (int position = current.nextElective; position < theatre.rooms()[room].endElective; ++position) {
            const Theatre::Elective& elective = theatre.electives()[position];
            future.durations[elective.caseNumber] = elective.duration.draw(random);
        }
    }
    for (const WaitingEmergency& waiting : state.queue)
        future.durations[waiting.caseNumber] = theatre.emergencyDuration().draw(random);

    for (const Theatre::ArrivalRate& rate : theatre.arrivalRates()) {
        if (rate.to <= state.now)
            continue;
        boost::random::exponential_distribution<> gap(rate.perMinute);
        double time = std::max(state.now, rate.from) + gap(random);
        while (time < rate.to) {
            future.emergencies.push_back(theatre.drawEmergency(time, random));
            future.durations.push_back(theatre.emergencyDuration().draw(random));
            time += gap(random);
        }
    }
}

} // namespace opday
