#include "engine/policies/bound/Bound.h"

#include <stdexcept>

namespace opday
{

Outcome solveWithHindsight(const Theatre& /*theatre*/, const Day& /*day*/, const std::stop_token& /*stop*/)
{
    throw std::runtime_error("the hindsight bound is not available in this version");
}

} // namespace opday
