#pragma once

#include "engine/analysis/ManyDays.h"
#include "engine/simulation/Handover.h"

// Days that run into each other. Under each policy they are one unbroken run, which begins empty before day 1.
namespace opday
{

/// So many days are played before day 1, and do not count.
constexpr int kWarmUpDays = 28;

/// A theatre cannot keep up if more cases than this wait at midnight: ten days' arrivals, one for each room, and 30.
int mostLeftWaiting(const Study& study);

/// playDays() for a study with carry-over. It first tries 1,000 days under ASAP1, so that a theatre that cannot keep up
/// is found out at once, and however few days are asked for.
void playLinkedDays(const Study& study, const ManyDays& request, const std::function<void(const PlayedDay&)>& consume,
                    const std::stop_token& stop);

/// What a day inherits in that run. For a late day it starts further and further back until that makes no difference,
/// which all but always gives the same. Throws Cancelled and CannotPlay.
Handover inheritanceOf(const Study& study, DayId id, PolicyKind policy, const std::stop_token& stop);

} // namespace opday
