#include "engine/analysis/paper/Indicators.h"

#include <algorithm>

namespace opday
{
namespace
{

double percentAbove(double cost, double base)
{
    return std::abs(cost - base) <= kTolerance ? 0 : 100 * (cost / base - 1);
}

double bestCost(const TrialResult& result)
{
    double best = kNever;
    for (const PolicyKind kind : kPaperPolicies)
        best = std::min(best, result.costs.at(kind).mean);
    return best;
}

template <typename Indicator>
Spread overComparisons(const Reproduction& run, const TrialFilter& filter, const Indicator& indicator)
{
    Spread spread;
    for (const auto& [trial, result] : run.trials) {
        if (trial.comparesPolicies() && filter.matches(trial))
            spread.add(indicator(trial, result));
    }
    return spread;
}

} // namespace

void Spread::add(double value)
{
    if (!std::isfinite(value))
        return;
    if (count == 0)
        *this = {0, value, value, value, 0};
    mean += (value - mean) / ++count;
    least = std::min(least, value);
    most = std::max(most, value);
    zeros += value == 0 ? 1 : 0;
}

bool TrialFilter::matches(const Trial& trial) const
{
    return (!model || model == trial.model) && (!load || load == trial.load) && (!costs || costs == trial.costs) &&
           (!order || order == trial.order);
}

Spread boundGap(const Reproduction& run, const TrialFilter& filter)
{
    return overComparisons(run, filter, [](const Trial&, const TrialResult& result) {
        return percentAbove(bestCost(result), result.costs.at(PolicyKind::Bound).mean);
    });
}

Spread policyGap(const Reproduction& run, const TrialFilter& filter, PolicyKind policy)
{
    return overComparisons(run, filter, [&](const Trial&, const TrialResult& result) {
        return percentAbove(result.costs.at(policy).mean, bestCost(result));
    });
}

Spread orderGap(const Reproduction& run, const TrialFilter& filter, PolicyKind policy)
{
    return overComparisons(run, filter, [&](Trial trial, const TrialResult& result) {
        double best = kNever;
        for (const CaseOrder order : kCaseOrders) {
            trial.order = order;
            const auto sibling = run.trials.find(trial);
            if (sibling == run.trials.end())
                return std::nan("");
            best = std::min(best, bestCost(sibling->second));
        }
        return percentAbove(result.costs.at(policy).mean, best);
    });
}

Spread saving(const Reproduction& run, const TrialFilter& filter, PolicyKind policy, PolicyKind against)
{
    return overComparisons(run, filter, [&](const Trial&, const TrialResult& result) {
        return -percentAbove(result.costs.at(policy).mean, result.costs.at(against).mean);
    });
}

Spread decisionCorrelation(const Reproduction& run, const TrialFilter& filter, PolicyKind policy, int field)
{
    Spread spread;
    for (const auto& [trial, result] : run.trials) {
        if (trial.logsDecisions() && filter.matches(trial))
            spread.add(result.decisions.at(policy).correlation(field, field::Inserts));
    }
    return spread;
}

DecisionMoments pooledDecisions(const Reproduction& run, PolicyKind policy)
{
    DecisionMoments pooled;
    for (const auto& [trial, result] : run.trials) {
        if (trial.logsDecisions())
            pooled.merge(result.decisions.at(policy));
    }
    return pooled;
}

} // namespace opday
