#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/model/Day.h"

#include <QByteArray>

namespace opday
{

/// The mixed-integer programme whose optimum is the day's hindsight bound, in the CPLEX LP format. Rows carry the
/// numbers of the paper's constraints. Fails on a day so large that the file would be of no use.
Result<QByteArray> hindsightProgramme(const Study& study, const Day& day);

} // namespace opday
