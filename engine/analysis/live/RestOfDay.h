#pragma once

#include "engine/analysis/Snapshot.h"
#include "engine/policies/MarginalCost.h"
#include "engine/policies/lookahead/Misses.h"

#include <map>
#include <set>

namespace opday
{

/// A waiting emergency that is started now.
struct Start {
    int caseNumber;
    int room;
};

/// One way in which a live day goes on. Cases are numbered as in the live setup.
struct Continuation {
    Schedule schedule;            ///< Of the known cases; room -1 for one that was left out or cancelled.
    std::vector<double> finishes; ///< By room; -kNever if it has no work. Night duty counts only the known cases.
    Cost cost;                    ///< Of the whole day.
    int missed = 0;               ///< Emergencies that start after their due time, from now on.
    double charge = 0;            ///< What the aim counts for them.
    double handedOn = 0;          ///< With carry-over: what its cases after midnight cost the next day's list.
};

/// Turns a live day, however it has broken the model's rules, into a Theatre and a State from which Simulation goes on.
/// Each case that is running or waiting gets a Theatre::Kind, which holds what is known of it.
class RestOfDay
{
public:
    /// The setup is from liveSetup(), and the facts from liveFacts().
    RestOfDay(const DaySetup& setup, const Snapshot& facts, RandomStream random, Aim aim = Aim::Cost);

    /// The rooms in which a waiting emergency could start now, after those of `starts` have.
    [[nodiscard]] std::vector<int> freeRoomsFor(int caseNumber, std::span<const Start> starts) const;
    /// Whether it has its own duration or rooms.
    [[nodiscard]] bool isSpecial(int caseNumber) const;
    /// Whether holding one waiting emergency holds another, which is behind it.
    [[nodiscard]] bool holdsUp(int held, int behind) const;
    /// The free room that hospital practice gives it after `starts`, or kWait if there is none.
    [[nodiscard]] int usualRoom(int caseNumber, std::span<const Start> starts) const;
    /// Fills in what `safe` makes of an option for it after `starts`. The misses, the option's and those of
    /// usualRoom(), stand beside the facts' queue.
    void judge(int caseNumber, std::span<const Start> starts, const Misses& misses, const Misses& usual,
               Option& option) const;
    /// Whether something is sure to happen later, after `starts`, so that a waiting emergency is looked at again.
    [[nodiscard]] bool hasLaterEpoch(std::span<const Start> starts) const;
    /// How long a case is expected to take; for a running one, given what is known of it.
    [[nodiscard]] double expectedDuration(int caseNumber) const;
    /// The first moment from `time` on at which the hours let a case start in the room; `time` if none does.
    [[nodiscard]] double earliestStart(int caseNumber, int room, double time) const;
    /// The surgeon whom a running or remaining case keeps busy if it is in that room, or -1.
    [[nodiscard]] int surgeonOf(int caseNumber, int room) const;

    /// Whether MTC may start more of the queue at this instant, or all of it waits for the next epoch.
    enum class Others : std::uint8_t { MayStart, Wait };

    /// Plays future number `draw`, which is the same whatever is decided. `leftOut` is a waiting emergency that is
    /// taken never to have come, or -1.
    [[nodiscard]] Continuation play(int draw, std::span<const Start> starts, Others others, int leftOut = -1) const;
    /// The same, where the `held` emergencies, and the others of their groups, wait for the next epoch.
    [[nodiscard]] Continuation playHolding(int draw, std::span<const Start> starts, std::span<const int> held,
                                           int leftOut = -1) const;

private:
    void addOpenCase(const DaySetup& setup, int caseNumber);
    void limitToRooms(const DaySetup& setup, int urgency, const std::vector<int>& rooms, Theatre::Kind& kind) const;
    void setUpRooms(const DaySetup& setup);
    [[nodiscard]] int slotOf(int caseNumber) const;
    [[nodiscard]] const Theatre::Kind& kindOf(int caseNumber) const;
    /// The state in which that emergency is the head of the queue, with those that it holds up behind it, and the
    /// rooms of `starts` are taken.
    [[nodiscard]] State stateFor(int caseNumber, std::span<const Start> starts) const;

    const Snapshot& m_facts;
    RandomStream m_random;
    Aim m_aim;
    /// The theatre's electives: those that remain, then any that have started and that the rules still ask about.
    std::vector<int> m_listed;
    /// Of the simulation's cases: the theatre's electives, with -1 for one that has started, then the open cases.
    std::vector<int> m_caseNumbers;
    Theatre m_theatre;
    std::map<int, int> m_urgencies; ///< Of the open cases, by case number.
    std::set<int> m_special;
    State m_state;
    std::vector<double> m_missCharges; ///< By Emergency::urgency, from -1.
};

} // namespace opday
