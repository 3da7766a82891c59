#pragma once

#include "engine/policies/lookahead/FutureBlock.h"
#include "engine/simulation/State.h"

namespace opday
{

/// Draws from the same distribution as drawFuture(), a block at a time, and the same on every instruction set.
class BlockDrawer
{
public:
    /// What the draws for one state have in common.
    struct Given {
        const Theatre& theatre;
        const State* state = nullptr;
        std::vector<double> tails; ///< By room: the chance that its running case would last as long as it has.

        /// An arrival period, or what is left of it.
        struct Period {
            double from;
            double meanGap;
            double expectedBefore; ///< Arrivals between now and `from`.
        };
        std::vector<Period> periods;
        double expectedArrivals = 0;
    };

    /// The theatre must outlive it.
    explicit BlockDrawer(const Theatre& theatre) : m_given{theatre} {}

    /// The state must outlive the draws.
    void startFrom(const State& state);
    /// The same, with no arrival after `lastArrival`.
    void startUntil(const State& state, double lastArrival);

    void draw(RandomStream random, FutureBlock& block) const;

private:
    Given m_given;
};

} // namespace opday
