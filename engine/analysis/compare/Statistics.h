#pragma once

#include "engine/model/Moments.h"

#include <cstdint>
#include <map>

namespace opday
{

/// One total over another, such as minutes waited for each emergency. Cases of one day are not independent, so it
/// takes one pair of sums for each day, and its interval comes from those.
class Ratio
{
public:
    /// As Moments::ofSeries().
    static Ratio ofSeries();

    void add(double numerator, double denominator);

    /// NaN while the denominator is zero.
    [[nodiscard]] double value() const;
    /// The half-width of the 95 % interval, by the delta method. Not finite below two days.
    [[nodiscard]] double ci95() const;

private:
    Moments m_numerator;
    Moments m_denominator;
    Moments m_difference; ///< Its spread gives the covariance.
};

/// Lengths of time counted by whole minute, so that memory does not grow with their number.
class MinuteCounts
{
public:
    void add(double minutes);

    /// The least whole minute that `percent` of the values, rounded, do not exceed. NaN if there are none.
    [[nodiscard]] double percentile(int percent) const;

private:
    std::map<std::int64_t, std::int64_t> m_counts;
    std::int64_t m_total = 0;
};

} // namespace opday
