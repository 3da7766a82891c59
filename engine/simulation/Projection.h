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
        const double start = theatre.electiveStartFrom(room, std::max(freeAt, elective.start));
        visit(elective, start);
        projection.cost += elective.weight * std::max(0.0, start - elective.due);
        projection.finish = start + elective.duration.mean();
        freeAt = projection.finish + rules.turnover;
    }
    projection.cost += rules.overtimeWeight * theatre.overtimeUntil(room, projection.finish);
    return projection;
}

inline Projection project(const Theatre& theatre, int room, int first, double freeAt, double lastEnd)
{
    return project(theatre, room, first, freeAt, lastEnd, [](const Theatre::Elective&, double) {});
}

/// Whether an elective that would start then in that room is cancelled.
inline bool wouldOverrun(const Theatre::Room& room, const Theatre::Elective& elective, double start)
{
    return start + elective.duration.mean() > room.cancelsAfter + kTolerance;
}

struct RuledProjection {
    double cost = 0;
    int cancelled = 0;
};

/// As project(), and it also foresees cancellations, and waits until `surgeonFreeAt(surgeon)`.
template <typename SurgeonFreeAt>
RuledProjection projectWithRules(const Theatre& theatre, int room, int first, double freeAt, double lastEnd,
                                 const SurgeonFreeAt& surgeonFreeAt)
{
    const Theatre::Room& rules = theatre.rooms()[room];
    RuledProjection projection;
    for (const Theatre::Elective& elective : theatre.electives().subspan(first, rules.endElective - first)) {
        freeAt = std::max({freeAt, elective.start, elective.surgeon >= 0 ? surgeonFreeAt(elective.surgeon) : -kNever});
        freeAt = theatre.electiveStartFrom(room, freeAt);
        if (wouldOverrun(rules, elective, freeAt)) {
            ++projection.cancelled;
            projection.cost += theatre.cancellations()->cost;
            continue;
        }
        projection.cost += elective.weight * std::max(0.0, freeAt - elective.due);
        lastEnd = freeAt + elective.duration.mean();
        freeAt = lastEnd + rules.turnover;
    }
    projection.cost += rules.overtimeWeight * theatre.overtimeUntil(room, lastEnd);
    return projection;
}

} // namespace opday
