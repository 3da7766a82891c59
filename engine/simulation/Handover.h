#pragma once

#include "engine/simulation/Schedule.h"

#include <string>

namespace opday
{

/// A case that one day leaves to the next, in the next day's time.
struct HandedCase {
    Inherited as;
    Emergency emergency; ///< For an elective, its planned start is its arrival.
    double duration = 0;
    double turnoverDraw = 0;
    std::string id; ///< On the day of its arrival.
    bool operator==(const HandedCase&) const = default;
};

/// The cases that at midnight still wait, run, or keep their rooms in turnover.
using Handover = std::vector<HandedCase>;

/// What a day that ends at midnight leaves. The schedule is that of the whole day.
Handover handoverOf(const Study& study, const Theatre& theatre, const Day& day, const Schedule& schedule);

/// The day with those cases ahead of its own emergencies, and ending at midnight. Their ids tell how many days old they
/// are: "E3 (-1)".
Day dayAfter(const Handover& handover, Day day);

} // namespace opday
