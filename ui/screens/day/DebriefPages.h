#pragma once

#include "engine/analysis/DayRun.h"
#include "ui/picture/Picture.h"

namespace opday
{

class Debrief;

/// The debrief as a handout: its words and tables, and then the charts of `runs`.
Pages debriefPages(const Debrief& debrief, std::vector<DayRun> runs);

} // namespace opday
