#include "engine/policies/lookahead/FuturePlayer.h"

#include <algorithm>

namespace opday
{

FuturePlayer::FuturePlayer(const Theatre& theatre, const Day& future, Aim aim)
    : m_theatre(theatre), m_future(future), m_aim(aim), m_charges(theatre, aim),
      m_simulation(theatre, future, QueueOrder::ByDueTime, &m_events)
{
}

const FuturePlayer::Played& FuturePlayer::play(const State& state, int action, bool needsOnlyStarts)
{
    m_events.clear();
    m_simulation.resume(state);
    m_simulation.apply(action);
    (needsOnlyStarts ? playUntilServed : playFuture)(m_theatre, m_simulation, m_aim);

    m_played.cost = m_simulation.state().cost.total();
    if (m_theatre.carriesOver() && !needsOnlyStarts)
        m_played.cost += costHandedOn(m_theatre, m_future, state, m_events);
    m_played.missed = 0;
    m_played.charges = 0;
    m_played.starts.resize(state.queue.size());
    for (const Event& event : m_events) {
        if (event.kind != Event::Kind::Start || m_theatre.isElective(event.caseNumber))
            continue;
        if (const Emergency& emergency = m_future.emergency(event.caseNumber);
            event.time > emergency.due + kTolerance) {
            ++m_played.missed;
            m_played.charges += m_charges.of(emergency.urgency);
        }
        const auto waiting = std::ranges::find(state.queue, event.caseNumber, &WaitingEmergency::caseNumber);
        if (waiting != state.queue.end())
            m_played.starts[waiting - state.queue.begin()] = event.time;
    }
    return m_played;
}

} // namespace opday
