#pragma once

#include "engine/analysis/improve/PlanRules.h"
#include "engine/policies/PolicyKind.h"

#include <cstdint>
#include <functional>
#include <stop_token>

namespace opday
{

struct PlanSearch {
    Levers levers;
    std::uint64_t seed = 1;
    int threads = 0;           ///< 0 is one for each core. Results do not depend on it.
    double effort = 1;         ///< Scales the number of days that are simulated. The clock plays no part.
    bool keepsTargets = false; ///< Whether the share of emergencies that start within target may not fall.
    // improvePlan() sets these two from its check.
    PolicyKind policy = PolicyKind::Mtc; ///< That the plan is meant for. The search plays quick rules that are like it.
    int checkDays = 10'000;              ///< On how many days the targets will be confirmed.
};

/// Receives the share of the work that is done, from any thread, one call at a time.
using ShareDone = std::function<void(double)>;

/// Whether the levers and pins leave anything to try.
bool hasFreedom(const Study& study, Levers levers);

/// The best plan found. It differs from the study only in planned starts and in which rooms are on night duty,
/// keeps the SurgeonLimits, and leaves other dates alone. The days that it is found on are none of any seed's numbered
/// days. Throws Cancelled.
Study searchPlan(const Study& study, const PlanSearch& search, const ShareDone& progress = {},
                 const std::stop_token& stop = {});

} // namespace opday
