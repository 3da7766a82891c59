#pragma once

#include "engine/analysis/paper/Trial.h"

#include <cmath>

// The paper's indicators (20) to (22) and its correlations, over whichever trials are finished. Gaps are in per cent.
namespace opday
{

/// An indicator over several trials. Its figures are NaN while there are none.
struct Spread {
    int count = 0;
    double mean = std::nan("");
    double least = std::nan("");
    double most = std::nan("");
    double zeros = std::nan(""); ///< How many are 0: for a gap, how often this is the best.

    /// A value that is not finite is left out.
    void add(double value);
};

/// Picks trials. What is empty may be anything.
struct TrialFilter {
    std::optional<PlanModel> model;
    std::optional<Load> load;
    std::optional<int> costs;
    std::optional<CaseOrder> order;

    [[nodiscard]] bool matches(const Trial& trial) const;
};

/// (20): the best policy above the bound.
Spread boundGap(const Reproduction& run, const TrialFilter& filter);
/// (21): the policy above the best policy.
Spread policyGap(const Reproduction& run, const TrialFilter& filter, PolicyKind policy);
/// (22): the policy on an open schedule, above the best policy under the best order of the same instance.
Spread orderGap(const Reproduction& run, const TrialFilter& filter, PolicyKind policy);
/// How much less the policy costs than another.
Spread saving(const Reproduction& run, const TrialFilter& filter, PolicyKind policy, PolicyKind against);

/// Of one field with the decision to insert.
Spread decisionCorrelation(const Reproduction& run, const TrialFilter& filter, PolicyKind policy, int field);
/// The policy's logged decisions of all trials, as one data set.
DecisionMoments pooledDecisions(const Reproduction& run, PolicyKind policy);

} // namespace opday
