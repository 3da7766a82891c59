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
/// They are played under all of the study's rules. Of a study with dates only its own is, over and over.
struct Improvement {
    Comparison present;
    Comparison found;
    Saving saving;
    bool mustKeepTargets = false; ///< As PlanSearch::keepsTargets.
    /// The cost a day that is saved only on paper. For each case that is booked later, it is the part of the fall in
    /// its mean lateness that would not be there if lateness still counted from its present booking.
    double savedByLaterBooking = 0;

    /// Whether the plan that was found is cheaper beyond noise.
    [[nodiscard]] bool isCheaper() const { return saving.isBeyondNoise() && saving.perDay.mean() > 0; }
    /// Whether fewer emergencies start within target under it.
    [[nodiscard]] bool losesTargets() const;
    /// Whether more electives are cancelled under it.
    [[nodiscard]] bool cancelsMore() const;
    /// Whether it is cheaper, and keeps the targets if it must.
    [[nodiscard]] bool isReal() const { return isCheaper() && !(mustKeepTargets && losesTargets()); }
    /// The share of a real gain that is only later booking, from 0 to 1.
    [[nodiscard]] double laterBookingShare() const;
    /// The plan to use: the present one unless the gain is real.
    [[nodiscard]] const Study& plan() const { return isReal() ? found.study : present.study; }
};

/// Throws Cancelled and CannotPlay.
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

/// An elective that is booked for before another in its room is expected to be over, with its turnover.
struct Overlap {
    int elective = 0;
    int with = 0;
    double minutes = 0;
    bool isOld = false; ///< Whether the two overlapped in the plan before as well.
};

/// Those of `after`, room by room in running order.
std::vector<Overlap> overlapsOf(const Study& before, const Study& after);

} // namespace opday
