#pragma once

#include "engine/analysis/DayRun.h"
#include "ui/gantt/TimeScale.h"
#include "ui/picture/Picture.h"

namespace opday
{

/// Runs of one day, shared with the pictures that paint them.
using DayRuns = std::shared_ptr<const std::vector<DayRun>>;

/// Throws Cancelled.
DayRuns playRuns(const Study& study, DayId id, bool recorded, std::span<const PolicyKind> policies,
                 const std::stop_token& stop = {});

enum class Hours : std::uint8_t {
    WholeDay,
    WorkingDay, ///< Until the last elective and the last overtime end. The chart counts the emergencies that follow.
};

/// Of finished runs.
TimeRange rangeOf(std::span<const DayRun> runs, Hours hours);

/// How much of a day to show.
struct DayView {
    std::optional<TimeRange> range; ///< The whole day if empty.
    double now = kNever;            ///< The cursor. What comes after it is a projection.
    std::vector<int> rooms;         ///< Ascending, or all if it is empty.
};

Picture ganttPicture(const DayRuns& runs, const DayView& view, const PictureFormat& format = {});

/// The plan as booked.
Picture planPicture(const Study& study, const PictureFormat& format);

/// As many pages as keep the rooms legible. The same rooms stand together under two policies at a time.
Pages ganttPages(const DayRuns& runs, const DayView& view);

} // namespace opday
