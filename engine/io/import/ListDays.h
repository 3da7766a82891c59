#pragma once

#include "engine/io/import/ListStudy.h"

namespace opday
{

/// As studyOfList(), for a list whose cases have dates, or that goes into Assumptions::hospital. The study holds the
/// notes that it keeps from the hospital, but not yet the new ones.
Result<Study> studyOfDays(DayList list, const Assumptions& assumptions);

/// On all of its dates.
int countElectives(const Study& study);

} // namespace opday
