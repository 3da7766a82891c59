#pragma once

#include "engine/analysis/staffing/Screening.h"

// Which rooms to staff, and when, so that a share of emergencies starts within target at the least cost.
namespace opday
{

struct StaffingRequest {
    double share = 0.9;
    PolicyKind policy = PolicyKind::Safe; ///< One that decides.
    bool mayRebook = true;                ///< Whether a room may be cleared of its electives.
    int days = 0;                         ///< Of the check. 0 leaves it to the study's load and rules.
    std::uint64_t seed = 1;               ///< Of the check. The screening has the next one.
    int threads = 0;                      ///< As in ManyDays.
    std::string roomName = "Emergency room";
    bool operator==(const StaffingRequest&) const = default;
};

/// An arrangement that was checked on the fresh days, under the request's policy.
struct StaffingOption {
    StaffingScore score;
    std::shared_ptr<const Comparison> played; ///< Holds its study. It has no days if it cannot keep up.
    bool hasTodaysHours = false;
    bool cancelsMore = false; ///< Then it is never the answer.

    [[nodiscard]] const Study& study() const { return played->study; }
    [[nodiscard]] const Tally& tally() const { return played->tallies.front(); }
};

struct Staffing {
    StaffingRequest request; ///< With the days that were played.
    YearTerms terms;
    std::vector<StaffingOption> options; ///< Today's first, then by cost.
    /// The cheapest option that surely reaches the share; today's need only reach it. Or else the cheapest that reaches
    /// it, or else the nearest. Today's, if none keeps up.
    std::size_t answer = 0;
    /// Those that were only screened and might be chosen, scaled to the policy by what the answer's check showed.
    std::vector<StaffingScore> others;
    int tried = 0;
    int overloaded = 0; ///< Of those, how many could not keep up.

    [[nodiscard]] const StaffingOption& today() const { return options.front(); }
    [[nodiscard]] const StaffingOption& best() const { return options[answer]; }
    [[nodiscard]] bool reaches(const StaffingOption& option) const
    {
        return option.score.keepsUp && option.score.inTarget >= request.share;
    }
    /// Whether its whole 95 % interval does. The cheapest of several that only just pass is often a lucky one.
    [[nodiscard]] bool surelyReaches(const StaffingOption& option) const
    {
        return reaches(option) && option.score.inTarget - option.tally().emergencies.inTarget.ci95() >= request.share;
    }
    [[nodiscard]] bool isReached() const { return reaches(best()); }
};

/// The result does not depend on the number of threads. `onProgress` gets the share of the work that is done, from any
/// thread, one call at a time. Throws Cancelled.
Staffing findStaffing(const Study& study, const StaffingRequest& request,
                      const std::function<void(double)>& onProgress = {}, const std::stop_token& stop = {});

} // namespace opday
