#pragma once

#include "engine/analysis/Snapshot.h"
#include "engine/policies/MarginalCost.h"

namespace opday
{

class Simulation;

/// A waiting emergency that is started now.
struct Start {
    int caseNumber;
    int room;
};

/// One way in which a live day goes on. Cases are numbered as in the live setup.
struct Continuation {
    Schedule schedule;            ///< Of the known cases; room -1 for one that was left out.
    std::vector<double> finishes; ///< By room; -kNever if it has no work. Night duty counts only the known cases.
    Cost cost;                    ///< Of the whole day.
};

/// Turns a live day, however it has broken the model's rules, into a state from which the model goes on: each room
/// works through its remaining electives in order, and MTC places the emergencies.
class RestOfDay
{
public:
    /// The setup is from liveSetup(), and the facts from liveFacts().
    RestOfDay(const DaySetup& setup, const Snapshot& facts, RandomStream random);

    /// The rooms in which a waiting emergency could start now, after those of `starts` have.
    [[nodiscard]] std::vector<int> freeRoomsFor(int caseNumber, std::span<const Start> starts) const;
    /// Whether it has its own duration or rooms.
    [[nodiscard]] bool isSpecial(int caseNumber) const;
    /// Whether something is sure to happen later, after `starts`, so that a waiting emergency is looked at again.
    [[nodiscard]] bool hasLaterEpoch(std::span<const Start> starts) const;
    /// How long a case is expected to take; for a running one, given what is known of it.
    [[nodiscard]] double expectedDuration(int caseNumber) const;

    /// Whether MTC may start more of the queue at this instant, or all of it waits for the next epoch.
    enum class Others : std::uint8_t { MayStart, Wait };

    /// Plays future number `draw`, which is the same whatever is decided. `leftOut` is a waiting emergency that is
    /// taken never to have come, or -1.
    [[nodiscard]] Continuation play(int draw, std::span<const Start> starts, Others others, int leftOut = -1) const;

private:
    /// A running case or a waiting emergency.
    struct Open : Candidate {
        int caseNumber;
        Lognormal duration;
        double before = 0;  ///< Minutes of a running case that came before `duration` began: the time of an estimate.
        double elapsed = 0; ///< Of `duration`.
        std::vector<int> rooms;
        bool ignoresClosing = false; ///< None of its rooms is on night duty, so it may have to start after closing.

        [[nodiscard]] bool mayStart(const Theatre& theatre, int room, double time) const;
    };

    [[nodiscard]] Open describe(const DaySetup& setup, int caseNumber) const;
    void setUpRooms(const DaySetup& setup);
    [[nodiscard]] const Open& open(int caseNumber) const;
    [[nodiscard]] int slotOf(int caseNumber) const;
    void serveQueue(Simulation& simulation) const;

    const Snapshot& m_facts;
    RandomStream m_random;
    std::vector<int> m_caseNumbers; ///< Of the simulation's cases: the remaining electives, then the open cases.
    Theatre m_theatre;
    std::vector<Open> m_open;
    State m_state;
};

} // namespace opday
