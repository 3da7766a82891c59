#pragma once

#include "engine/analysis/compare/Comparison.h"
#include "engine/analysis/compare/Saving.h"
#include "engine/analysis/improve/PlanSearch.h"

namespace opday
{

struct ImproveRequest {
    PlanSearch search;
    PolicyKind policy = PolicyKind::Mtc; ///< Places the emergencies when the plans are judged.
    std::optional<int> days;             ///< To judge on. Empty for as many as take a moment.
};

/// The present plan and the best that was found, both on the first days of the seed, which the search never saw.
struct Improvement {
    Comparison present;
    Comparison found;
    Saving saving;

    /// Whether the plan that was found is cheaper beyond noise.
    [[nodiscard]] bool isReal() const { return saving.isBeyondNoise() && saving.perDay.mean() > 0; }
    /// The plan to use: the present one unless the gain is real.
    [[nodiscard]] const Study& plan() const { return isReal() ? found.study : present.study; }
};

/// Throws Cancelled.
Improvement improvePlan(const Study& study, const ImproveRequest& request, const ShareDone& progress = {},
                        const std::stop_token& stop = {});

/// An elective whose planned start differs between two plans.
struct Rebooking {
    int elective = 0;
    int placeBefore = 0; ///< In its room's list, from 1.
    int placeAfter = 0;
};

/// Room by room, in the new running order.
std::vector<Rebooking> rebookings(const Study& before, const Study& after);

} // namespace opday
