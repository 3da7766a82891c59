#pragma once

#include "engine/model/Day.h"
#include "engine/simulation/Event.h"
#include "engine/simulation/State.h"

#include <span>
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

    /// Runs until an emergency is waiting at an epoch and a room is available to it. It is then the head of the queue:
    /// one that has no room, or is behind a held one of its group, is passed over. False when the day is over, or
    /// has reached Day::endsAt.
    bool advance();

    /// Starts the head of the queue in an available room, or with kWait holds its group until the next epoch.
    void apply(int action);

    // For those who go through the queue themselves.
    /// Runs to the next epoch at which an emergency is waiting, whether or not a room is available.
    bool advanceToEpoch();
    /// Starts any waiting emergency in any free room.
    void startWaiting(int position, int room);

    [[nodiscard]] const State& state() const { return m_state; }

    // Only for use inside an imagined future.
    /// When the room's running case will really end.
    [[nodiscard]] double trueEnd(int room) const { return m_changes[room]; }
    /// When a room that is not free really will be.
    [[nodiscard]] double trueFree(int room) const;

private:
    /// What a room waits for. It follows from the state, and is kept because every instant asks it of every room.
    struct Next {
        double ready = kNever;   ///< Its next elective: the planned start, and any late start of the day.
        double movable = kNever; ///< The same while the room is busy, unless with the surgeon who would go with it.
        double start = kNever;   ///< While the room is free: when its hours first allow that elective.
        double instant = kNever; ///< The first of its times that is still to come.
    };

    bool findNextToDecide();
    [[nodiscard]] bool canDecide() const;
    void expectAll();
    void expectNextOf(int room);
    [[nodiscard]] double nextInstant() const;
    bool advanceOneInstant();
    bool applyEventsAt(double time);
    void changePhase(int room);
    void enqueue(const WaitingEmergency& emergency);
    void inherit();
    void endDay();
    std::span<int> roomsDue(double Next::*time);
    bool hoursAllowStart(int room);
    bool startElectives();
    bool startElectivesByRules();
    bool mayMove();
    void startNextOf(int home, int room);
    void cancelNextOf(int room);
    void chargeOvertime(int room, double end);
    void start(int caseNumber, int room);
    void record(Event::Kind kind, int caseNumber, int room);

    const Theatre& m_theatre;
    const Day& m_day;
    QueueOrder m_order;
    std::vector<Event>* m_log;
    State m_state;
    std::vector<double> m_changes; ///< By room: when its phase ends by itself; kNever while it is free.
    std::vector<int> m_leftOver;   ///< The day before's electives that have yet to start.
    std::vector<int> m_due;        ///< Working memory.
    bool m_isEpoch = false;
    std::vector<Next> m_next;
    double m_opening = kNever; ///< The theatre's next one.
    bool m_mayAwaitFirst = true;
};

} // namespace opday
