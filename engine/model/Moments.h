#pragma once

#include <cstdint>

namespace opday
{

/// The running mean and spread of a sample (Welford's method).
class Moments
{
public:
    void add(double value)
    {
        const double step = value - m_mean;
        m_mean += step / static_cast<double>(++m_count);
        m_squares += step * (value - m_mean);
    }

    [[nodiscard]] std::int64_t count() const { return m_count; }
    [[nodiscard]] double mean() const { return m_mean; }
    /// The sample standard deviation; 0 below two values.
    [[nodiscard]] double sd() const;
    /// The half-width of the mean's 95 % interval, by Student's t; infinite below two values.
    [[nodiscard]] double ci95() const;

private:
    std::int64_t m_count = 0;
    double m_mean = 0;
    double m_squares = 0;
};

} // namespace opday
