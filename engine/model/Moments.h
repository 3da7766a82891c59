#pragma once

#include <cstdint>
#include <vector>

namespace opday
{

/// The running mean and spread of a sample (Welford's method).
class Moments
{
public:
    /// For values that resemble their neighbours, such as days that run into each other. Its interval comes from the
    /// means of long batches.
    static Moments ofSeries();
    static constexpr std::size_t kFewestBatches = 5;
    static constexpr std::size_t kMostBatches = 2 * kFewestBatches - 1;

    void add(double value)
    {
        const double step = value - m_mean;
        m_mean += step / static_cast<double>(++m_count);
        m_squares += step * (value - m_mean);
        if (m_batchSize > 0)
            addToBatch(value);
    }

    [[nodiscard]] std::int64_t count() const { return m_count; }
    [[nodiscard]] double mean() const { return m_mean; }
    /// The sample standard deviation; 0 below two values.
    [[nodiscard]] double sd() const;
    /// The half-width of the mean's 95 % interval, by Student's t; infinite below two values.
    [[nodiscard]] double ci95() const;

private:
    void addToBatch(double value);

    std::int64_t m_count = 0;
    double m_mean = 0;
    double m_squares = 0;
    std::int64_t m_batchSize = 0; ///< 0 for independent values.
    std::vector<double> m_batchSums;
    double m_unbatched = 0;
};

} // namespace opday
