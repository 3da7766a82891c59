#pragma once

#include "engine/analysis/paper/DecisionLog.h"
#include "engine/analysis/paper/Generator.h"
#include "engine/policies/PolicyKind.h"

#include <functional>
#include <map>
#include <stop_token>

// The experiments of the paper's section 5 and its appendices, cut into trials that do not depend on each other.
namespace opday
{

/// The defaults are the paper's sizes.
struct ReproductionSettings {
    static constexpr int mostInstances = 99;
    static constexpr std::uint64_t largestSeed = 1'000'000'000;

    std::uint64_t seed = 1;
    int days = 1000;
    int instances = 12; ///< For each model and load. No trial's result depends on it.
    bool operator==(const ReproductionSettings&) const = default;
};

constexpr ReproductionSettings kQuickReproduction{.days = 200, .instances = 4};

// In the order of the paper's tables.
inline constexpr auto kPlanModels = std::to_array({PlanModel::Master, PlanModel::Open});
inline constexpr auto kLoads = std::to_array({Load::Single, Load::Double});
inline constexpr auto kCaseOrders = std::to_array({CaseOrder::Bii, CaseOrder::Lept, CaseOrder::Sept});
inline constexpr auto kPaperPolicies =
    std::to_array({PolicyKind::So, PolicyKind::Mtc, PolicyKind::Asap1, PolicyKind::Asap2, PolicyKind::Ddip});
inline constexpr auto kLoggedPolicies = std::to_array({PolicyKind::So, PolicyKind::Mtc});
constexpr int kCostStructures = 4;

/// One instance under one order and one cost structure.
struct Trial {
    int instance = 1;
    PlanModel model = PlanModel::Master;
    Load load = Load::Single;
    std::optional<CaseOrder> order; ///< Empty for the order as drawn. A master schedule has no other.
    int costs = 0;
    auto operator<=>(const Trial&) const = default;

    /// Whether all the policies and the bound play. Otherwise only those that are logged do.
    [[nodiscard]] bool comparesPolicies() const { return model == PlanModel::Master || order; }
    [[nodiscard]] bool logsDecisions() const { return !order; }
    /// Its seed also names the days that are played.
    [[nodiscard]] InstanceRecipe recipe(std::uint64_t studySeed) const;
};

/// Instance by instance, so that a run that is cut short has covered every table.
std::vector<Trial> trialsOf(int instances);

struct MeanCost {
    double mean = 0;
    double ci95 = 0;
    bool operator==(const MeanCost&) const = default;
};

struct TrialResult {
    std::map<PolicyKind, MeanCost> costs;
    std::map<PolicyKind, DecisionMoments> decisions;
    int inexactDays = 0; ///< On these the bound is a proven lower one.
    bool operator==(const TrialResult&) const = default;
};

using DecisionSink = std::function<void(PolicyKind, const DecisionRow&)>;

/// On one thread. `sink`, if given, sees each logged decision. Throws Cancelled.
TrialResult runTrial(const Trial& trial, const ReproductionSettings& settings, const std::stop_token& stop = {},
                     const DecisionSink& sink = {});

/// Milliseconds by the clock for one decision.
struct DecisionTime {
    double mean = 0;
    double sd = 0;
    double least = 0;
    double most = 0;
};
using DecisionTimes = std::map<PolicyKind, DecisionTime>;

/// Times up to 100 days of the first open instance of each load, under SEPT and Cost1. Throws Cancelled.
DecisionTimes timeDecisions(const ReproductionSettings& settings, const std::stop_token& stop = {});

/// All or some of the results of one run.
struct Reproduction {
    ReproductionSettings settings;
    std::map<Trial, TrialResult> trials;
    std::optional<DecisionTimes> times;

    [[nodiscard]] int trialCount() const { return static_cast<int>(trialsOf(settings.instances).size()); }
    [[nodiscard]] bool isComplete() const { return times && std::ssize(trials) == trialCount(); }
};

} // namespace opday
