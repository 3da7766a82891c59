#pragma once

#include "engine/policies/Outcome.h"
#include "engine/policies/PolicyKind.h"

#include <functional>
#include <stop_token>

namespace opday
{

/// Days 1 to `days` of a seed, each the same for every policy. They are always drawn, never recorded.
struct ManyDays {
    std::vector<PolicyKind> policies;
    int days = 1000;
    std::uint64_t seed = 1;
    int threads = 0; ///< 0 is one for each core. Results do not depend on it.
};

struct PlayedDay {
    DayId id;
    Day day;
    std::vector<Outcome> outcomes; ///< Beside ManyDays::policies.
};

/// Hands each day to `consume` in order, one call at a time, from any thread. Throws Cancelled.
void playDays(const Study& study, const ManyDays& request, const std::function<void(const PlayedDay&)>& consume,
              const std::stop_token& stop = {});

} // namespace opday
