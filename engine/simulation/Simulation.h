#pragma once

#include "engine/model/Day.h"
#include "engine/simulation/Event.h"
#include "engine/simulation/State.h"

#include <vector>

namespace opday
{

/// The rules of a day. It runs until someone must decide, and knows nothing of who does:
///
///     while (simulation.advance())
///         simulation.apply(choose(simulation.state()));
///
/// The theatre, the day and the log must outlive it.
class Simulation
{
public:
    /// Events are appended to `log` if there is one.
    Simulation(const Theatre& theatre, const Day& day, QueueOrder order = QueueOrder::ByDueTime,
               std::vector<Event>* log = nullptr);

    /// Jumps to a state in which a decision is open. The day must agree with all that the state has seen.
    void resume(const State& state);

    /// Runs until an emergency is waiting at an epoch and a room is available. False when the day is over.
    bool advance();

    /// Starts the head of the queue in an available room, or with kWait leaves the queue until the next epoch.
    void apply(int action);

    // A real day has emergencies that only some rooms can take, and needs finer steps than those two.
    /// Runs to the next epoch at which an emergency is waiting, whether or not a room is available.
    bool advanceToEpoch();
    /// Starts any waiting emergency in any free room.
    void startWaiting(int position, int room);

    [[nodiscard]] const State& state() const { return m_state; }

    /// When the room's running case will really end. Only for use inside an imagined future.
    [[nodiscard]] double trueEnd(int room) const { return m_changes[room]; }

private:
    [[nodiscard]] bool canDecide() const;
    [[nodiscard]] double nextInstant() const;
    bool advanceOneInstant();
    bool applyEventsAt(double time);
    void changePhase(int room);
    void enqueue(const WaitingEmergency& emergency);
    void startElectives();
    void start(int caseNumber, int room);
    void record(Event::Kind kind, int caseNumber, int room);

    const Theatre& m_theatre;
    const Day& m_day;
    QueueOrder m_order;
    std::vector<Event>* m_log;
    State m_state;
    std::vector<double> m_changes; ///< By room: when its phase ends by itself; kNever while it is free.
    bool m_isEpoch = false;
};

} // namespace opday
