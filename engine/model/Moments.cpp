#include "engine/model/Moments.h"

#include <boost/math/distributions/students_t.hpp>

#include <cmath>
#include <limits>
#include <utility>

namespace opday
{

Moments Moments::ofSeries()
{
    Moments series;
    series.m_batchSize = 1;
    return series;
}

void Moments::addToBatch(double value)
{
    m_unbatched += value;
    if (m_count % m_batchSize != 0)
        return;
    m_batchSums.push_back(std::exchange(m_unbatched, 0));
    if (m_batchSums.size() <= kMostBatches)
        return;
    for (std::size_t batch = 0; batch < kFewestBatches; ++batch)
        m_batchSums[batch] = m_batchSums[2 * batch] + m_batchSums[2 * batch + 1];
    m_batchSums.resize(kFewestBatches);
    m_batchSize *= 2;
}

double Moments::sd() const
{
    return m_count < 2 ? 0 : std::sqrt(m_squares / static_cast<double>(m_count - 1));
}

double Moments::ci95() const
{
    if (m_count < 2)
        return std::numeric_limits<double>::infinity();
    const auto count = static_cast<double>(m_count);
    if (m_batchSize > 1) {
        Moments batches;
        for (const double sum : m_batchSums)
            batches.add(sum / static_cast<double>(m_batchSize));
        return batches.ci95() * std::sqrt(static_cast<double>(m_batchSize * batches.count()) / count);
    }
    return boost::math::quantile(boost::math::students_t(count - 1), 0.975) * sd() / std::sqrt(count);
}

} // namespace opday
