#pragma once

#include "engine/policies/lookahead/LookAhead.h"

#include <algorithm>
#include <vector>

namespace opday
{

/// The targets that one action has missed, added up over the futures that it has been played on.
struct Misses {
    double count = 0;
    double charges = 0;
    std::vector<int> ofQueue; ///< Beside the state's queue.
    int futures = kFutures;   ///< That it is to be played on in all.

    /// Of these positions in the queue, the first that is late most often.
    [[nodiscard]] int worstOf(const std::vector<int>& positions) const
    {
        return std::ranges::max(positions, {}, [this](int position) { return ofQueue[position]; });
    }
    /// Whether they already rule out holding those at these positions, whatever the other futures bring.
    [[nodiscard]] bool ruleOutHolding(const std::vector<int>& positions) const
    {
        return !hasEnoughChance(ofQueue[worstOf(positions)], futures);
    }

    /// Fills in what the option means for the targets, once it has been played on all futures.
    void describe(const Theatre& theatre, const State& state, Option& option) const
    {
        const int worst = option.action == kWait ? worstOf(heldWithHead(theatre, state)) : 0;
        option.missed = count / futures;
        option.withinTarget = static_cast<double>(futures - ofQueue[worst]) / futures;
        option.concerns = state.queue[worst].caseNumber;
    }

    /// Adds what `safe` makes of that. `usual` are the misses of usualRoom().
    void judge(const Theatre& theatre, const State& state, const Misses& usual, Option& option) const
    {
        option.charge = withSurcharge(charges, usual.charges, charges > usual.charges) / futures;
        if (option.action != kWait)
            return;
        option.ruledOutBy = limitOnHolding(theatre, state);
        if (option.ruledOutBy == Limit::None && ruleOutHolding(heldWithHead(theatre, state)))
            option.ruledOutBy = Limit::Chance;
    }
};

} // namespace opday
