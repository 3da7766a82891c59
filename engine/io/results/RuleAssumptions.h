#pragma once

#include "engine/io/results/Assumptions.h"

namespace opday
{

/// One for each of the hospital's rules that the study uses: dates, staffed periods, class hours, carry-over, surgeons,
/// cancelling and moving.
std::vector<Assumption> ruleAssumptions(const Study& study);

QString cancellationsAssumption(const Cancellations& rule);
QString movesAssumption(const Moves& rule);

} // namespace opday
