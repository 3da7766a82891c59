#include "engine/policies/MarginalCost.h"

namespace opday
{

int MarginalCost::decide(const State& state, std::vector<Option>* options)
{
    return chooseByMarginalCost(
        m_theatre, state, [&](int room) { return expectedEnd(m_theatre, state, room); }, options);
}

} // namespace opday
