#pragma once

#include "engine/analysis/ManyDays.h"
#include "engine/analysis/compare/Tally.h"

namespace opday
{

/// Policies on the same days of one study. It holds all that is needed to describe and repeat it.
struct Comparison {
    Comparison(Study source, const ManyDays& request);

    Study study;
    std::uint64_t seed;
    std::vector<int> emergencyCounts; ///< By day.
    std::vector<Tally> tallies;       ///< Beside the request's policies. The first two are A and B.

    /// The next day, as playDays() hands it over.
    void add(const PlayedDay& played);

    [[nodiscard]] int days() const { return static_cast<int>(emergencyCounts.size()); }
    /// Null if the policy was not run.
    [[nodiscard]] const Tally* find(PolicyKind policy) const;
};

/// `afterDay` sees the comparison grow. It is called from any thread, one call at a time. Throws Cancelled and
/// CannotPlay.
Comparison compare(const Study& study, const ManyDays& request,
                   const std::function<void(const Comparison&)>& afterDay = {}, const std::stop_token& stop = {});

} // namespace opday
