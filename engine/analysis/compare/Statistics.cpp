#include "engine/analysis/compare/Statistics.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace opday
{

Ratio Ratio::ofSeries()
{
    Ratio ratio;
    ratio.m_numerator = ratio.m_denominator = ratio.m_difference = Moments::ofSeries();
    return ratio;
}

void Ratio::add(double numerator, double denominator)
{
    m_numerator.add(numerator);
    m_denominator.add(denominator);
    m_difference.add(numerator - denominator);
}

double Ratio::value() const
{
    return m_denominator.mean() == 0 ? std::numeric_limits<double>::quiet_NaN()
                                     : m_numerator.mean() / m_denominator.mean();
}

double Ratio::ci95() const
{
    const double ratio = value();
    if (std::isnan(ratio) || m_numerator.count() < 2)
        return std::numeric_limits<double>::infinity();
    // Squared half-widths are variances times one common factor, so they combine as variances do.
    const double above = std::pow(m_numerator.ci95(), 2);
    const double below = std::pow(m_denominator.ci95(), 2);
    const double shared = (above + below - std::pow(m_difference.ci95(), 2)) / 2;
    return std::sqrt(std::max(0.0, above - 2 * ratio * shared + ratio * ratio * below)) /
           std::abs(m_denominator.mean());
}

void MinuteCounts::add(double minutes)
{
    ++m_counts[std::llround(minutes)];
    ++m_total;
}

double MinuteCounts::percentile(int percent) const
{
    std::int64_t seen = 0;
    for (const auto& [minute, count] : m_counts) {
        seen += count;
        if (100 * seen >= percent * m_total)
            return static_cast<double>(minute);
    }
    return std::numeric_limits<double>::quiet_NaN();
}

} // namespace opday
