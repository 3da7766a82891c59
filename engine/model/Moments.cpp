#include "engine/model/Moments.h"

#include <boost/math/distributions/students_t.hpp>

#include <cmath>
#include <limits>

namespace opday
{

double Moments::sd() const
{
    return m_count < 2 ? 0 : std::sqrt(m_squares / static_cast<double>(m_count - 1));
}

double Moments::ci95() const
{
    if (m_count < 2)
        return std::numeric_limits<double>::infinity();
    const auto count = static_cast<double>(m_count);
    return boost::math::quantile(boost::math::students_t(count - 1), 0.975) * sd() / std::sqrt(count);
}

} // namespace opday
