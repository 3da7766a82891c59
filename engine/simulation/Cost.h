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

/// Electives that did not run as planned.
struct ListChanges {
    int cancelled = 0;
    int moved = 0;
    double cost = 0; ///< Of both.
    bool operator==(const ListChanges&) const = default;

    void addCancelled(double price) { *this = {cancelled + 1, moved, cost + price}; }
    void addMoved(double price) { *this = {cancelled, moved + 1, cost + price}; }
};

struct Cost {
    Split minutes;  ///< Late or overtime.
    Split weighted; ///< The minutes times their weights.
    ListChanges changes;
    bool operator==(const Cost&) const = default;

    [[nodiscard]] double total() const { return weighted.total() + changes.cost; }

    /// Adds the minutes by which `time` is past `limit`, if it is, to one part.
    void charge(double Split::*part, double time, double limit, double weight)
    {
        const double late = std::max(0.0, time - limit);
        minutes.*part += late;
        weighted.*part += weight * late;
    }
};

} // namespace opday
