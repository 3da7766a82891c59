#pragma once

#include "engine/model/Study.h"

#include <vector>

namespace opday
{

/// No two cases of one surgeon in different rooms may be booked to overlap for longer than in the present plan. A case
/// lasts its mean, and its surgeon is free before the turnover.
class SurgeonLimits
{
public:
    /// For plans that hold only these electives of the present plan, in this order. The others stay as in `current`.
    SurgeonLimits(const Study& present, const Study& current, const std::vector<int>& electives);

    [[nodiscard]] bool allow(const Study& plan) const;

private:
    struct Side {
        int elective; ///< In the plan, or -1 for one that stays at `start`.
        double start;
        double mean;
    };
    struct Pair {
        Side one;
        Side other;
        double mostOverlap;
    };

    std::vector<Pair> m_pairs;
};

} // namespace opday
