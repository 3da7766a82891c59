#include "engine/analysis/paper/Trial.h"

#include "engine/model/Moments.h"
#include "engine/policies/Player.h"

#include <algorithm>
#include <chrono>

namespace opday
{
namespace
{

/// A policy that reports its decisions. A DayObserver would make SO weigh even the choices that have one action.
class Watched final : public Policy
{
public:
    using Report = std::function<void(const State& state, int action, double milliseconds)>;

    Watched(std::unique_ptr<Policy> policy, Report report) : m_policy(std::move(policy)), m_report(std::move(report)) {}

    [[nodiscard]] QueueOrder queueOrder() const override { return m_policy->queueOrder(); }
    void startDay(RandomStream random, std::stop_token stop) override { m_policy->startDay(random, std::move(stop)); }

    int decide(const State& state, std::vector<Option>* options) override
    {
        const auto start = std::chrono::steady_clock::now();
        const int action = m_policy->decide(state, options);
        m_report(state, action,
                 std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
        return action;
    }

private:
    std::unique_ptr<Policy> m_policy;
    Report m_report;
};

} // namespace

InstanceRecipe Trial::recipe(std::uint64_t studySeed) const
{
    const int group = 1 + 2 * static_cast<int>(model) + static_cast<int>(load);
    return {model, order, load, costs, 1000 * studySeed + 100 * group + instance};
}

std::vector<Trial> trialsOf(int instances)
{
    std::vector<Trial> trials;
    const auto addCosts = [&](Trial trial) {
        for (; trial.costs < kCostStructures; ++trial.costs)
            trials.push_back(trial);
    };
    for (int instance = 1; instance <= instances; ++instance) {
        for (const Load load : kLoads) {
            for (const PlanModel model : kPlanModels)
                addCosts({instance, model, load});
            for (const CaseOrder order : kCaseOrders)
                addCosts({instance, PlanModel::Open, load, order});
        }
    }
    return trials;
}

TrialResult runTrial(const Trial& trial, const ReproductionSettings& settings, const std::stop_token& stop,
                     const DecisionSink& sink)
{
    const InstanceRecipe recipe = trial.recipe(settings.seed);
    const Study study = generateInstance(recipe);
    const Theatre theatre(study);
    TrialResult result;
    DayId id{recipe.seed};

    std::map<PolicyKind, Player> players;
    for (const PolicyKind kind : kAllPolicies) {
        if (trial.logsDecisions() && std::ranges::count(kLoggedPolicies, kind) > 0) {
            const auto log = [&, kind, &moments = result.decisions[kind]](const State& state, int action, double) {
                const DecisionRow row = describeDecision(theatre, state, action, id.number);
                moments.add(row);
                if (sink)
                    sink(kind, row);
            };
            players.try_emplace(kind, theatre, std::make_unique<Watched>(makePolicy(kind, theatre), log));
        } else if (trial.comparesPolicies()) {
            players.try_emplace(kind, theatre, kind);
        }
    }

    std::map<PolicyKind, Moments> costs;
    for (; id.number <= settings.days; ++id.number) {
        const Day day = drawDay(study, theatre, id);
        for (auto& [kind, player] : players) {
            const Outcome outcome = player.play(day, id, stop);
            costs[kind].add(outcome.total());
            result.inexactDays += outcome.lowerBound ? 1 : 0;
        }
    }
    for (const auto& [kind, cost] : costs)
        result.costs[kind] = {cost.mean(), cost.ci95()};
    return result;
}

DecisionTimes timeDecisions(const ReproductionSettings& settings, const std::stop_token& stop)
{
    constexpr int mostDays = 100;
    DecisionTimes times;
    for (const PolicyKind kind : kPaperPolicies) {
        Moments moments;
        double least = kNever;
        double most = 0;
        const auto note = [&](const State&, int, double milliseconds) {
            moments.add(milliseconds);
            least = std::min(least, milliseconds);
            most = std::max(most, milliseconds);
        };
        for (const Load load : kLoads) {
            const InstanceRecipe recipe = Trial{1, PlanModel::Open, load, CaseOrder::Sept}.recipe(settings.seed);
            const Study study = generateInstance(recipe);
            const Theatre theatre(study);
            Player player(theatre, std::make_unique<Watched>(makePolicy(kind, theatre), note));
            for (DayId id{recipe.seed}; id.number <= std::min(settings.days, mostDays); ++id.number)
                player.play(drawDay(study, theatre, id), id, stop);
        }
        times[kind] = {moments.mean(), moments.sd(), std::min(least, most), most};
    }
    return times;
}

} // namespace opday
