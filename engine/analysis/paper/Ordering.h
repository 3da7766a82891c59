#pragma once

#include "engine/model/Study.h"

#include <cstdint>
#include <vector>

namespace opday
{

/// Shortest expected first, longest expected first, or so that break-in moments are evenly spread.
enum class CaseOrder : std::uint8_t { Sept, Lept, Bii };

/// Orders each room's electives, then left-shifts them. Only planned starts change: a case keeps its room, its block
/// and its index in the study. BII leaves the order alone in a room that takes no emergencies.
void reorder(Study& study, CaseOrder order);

/// Plans each room's electives back to back from its opening, in their present order, with means and turnover.
void leftShift(Study& study);

/// When an emergency could get in if every elective lasted its mean.
struct BreakIns {
    /// In order: a room that takes emergencies opens, or is ready again after a case, by its closing time.
    std::vector<double> moments;
    /// The longest stretch, up to a moment, in which no such room is free; the earliest, if several tie. An idle room
    /// ends a stretch, so the two are equal if some room is always free.
    double gapFrom = 0;
    double gapTo = 0;
};

/// The study must be valid.
BreakIns breakIns(const Study& study);

} // namespace opday
