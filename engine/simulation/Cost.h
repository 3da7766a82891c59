#pragma once

#include <algorithm>

namespace opday
{

/// One number for each of the three things that cost.
struct Split {
    double elective = 0;
    double emergency = 0;
    double overtime = 0;
    bool operator==(const Split&) const = default;

    [[nodiscard]] double total() const { return elective + emergency + overtime; }
};

struct Cost {
    Split minutes;  ///< Late or overtime.
    Split weighted; ///< The minutes times their weights.
    bool operator==(const Cost&) const = default;

    [[nodiscard]] double total() const { return weighted.total(); }

    /// Adds the minutes by which `time` is past `limit`, if it is, to one part.
    void charge(double Split::*part, double time, double limit, double weight)
    {
        const double late = std::max(0.0, time - limit);
        minutes.*part += late;
        weighted.*part += weight * late;
    }
};

} // namespace opday
