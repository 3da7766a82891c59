#pragma once

#include "engine/model/Theatre.h"

#include <algorithm>

namespace opday
{

struct Projection {
    double finish = 0;
    double cost = 0; ///< Elective lateness and overtime, weighted.
};

/// Plays a room's electives from position `first` with mean durations, none before its planned start. The room is
/// free at `freeAt`. `lastEnd` is the finish if no elective remains. `visit(elective, start)` sees each one.
template <typename Visit>
Projection project(const Theatre& theatre, int room, int first, double freeAt, double lastEnd, const Visit& visit)
{
    const Theatre::Room& rules = theatre.rooms()[room];
    Projection projection{lastEnd, 0};
    for (const Theatre::Elective& elective : theatre.electives().subspan(first, rules.endElective - first)) {
        const double start = std::max(freeAt, elective.start);
        visit(elective, start);
        projection.cost += elective.weight * std::max(0.0, start - elective.due);
        projection.finish = start + elective.duration.mean();
        freeAt = projection.finish + rules.turnover;
    }
    projection.cost += rules.overtimeWeight * std::max(0.0, projection.finish - rules.closes);
    return projection;
}

inline Projection project(const Theatre& theatre, int room, int first, double freeAt, double lastEnd)
{
    return project(theatre, room, first, freeAt, lastEnd, [](const Theatre::Elective&, double) {});
}

} // namespace opday
