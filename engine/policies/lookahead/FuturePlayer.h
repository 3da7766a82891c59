#pragma once

#include "engine/policies/lookahead/Future.h"

namespace opday
{

/// Plays an action on one future with Simulation itself, and so under every rule.
class FuturePlayer
{
public:
    struct Played {
        double cost = 0;            ///< Of the whole day, and what it hands on.
        int missed = 0;             ///< Emergencies that start after their due time, from the state on.
        double charges = 0;         ///< What the aim counts for them.
        std::vector<double> starts; ///< Beside the state's queue.
    };

    /// The theatre and the future must outlive it. The future may be drawn again between plays.
    FuturePlayer(const Theatre& theatre, const Day& future, Aim aim);
    FuturePlayer(const FuturePlayer&) = delete;
    FuturePlayer& operator=(const FuturePlayer&) = delete;

    /// The result holds until the next call. With `needsOnlyStarts`, nothing else in it has a meaning.
    const Played& play(const State& state, int action, bool needsOnlyStarts = false);

private:
    const Theatre& m_theatre;
    const Day& m_future;
    Aim m_aim;
    MissCharges m_charges;
    std::vector<Event> m_events;
    Simulation m_simulation;
    Played m_played;
};

} // namespace opday
