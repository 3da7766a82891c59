#pragma once

#include "engine/analysis/DayRun.h"
#include "ui/gantt/TimeScale.h"

#include <QRectF>
#include <QString>

class QPainter;

namespace opday
{

/// Runs of one day as a picture for export or print: a heading, each run's cost and Gantt chart, and a legend.
/// It may be painted in any thread, and always in the light theme.
struct DayPicture {
    std::span<const DayRun> runs;
    QString heading;                ///< Left out if empty.
    std::optional<TimeRange> range; ///< The whole day if empty.
    int firstRoom = 0;
    int roomCount = -1;     ///< -1 is all from `firstRoom`.
    double unit = 1;        ///< Scales type and spacing; at 1, labels are 11 of the painter's units high.
    double now = kNever;    ///< The cursor. What comes after it is a projection.
    std::vector<int> rooms; ///< See GanttFrame::rooms.
    bool patterns = false;

    /// How many rooms of each run stay legible in this height. At least 1.
    [[nodiscard]] int roomsThatFit(double height) const;
    /// The height in which the rooms look their best.
    [[nodiscard]] double comfortableHeight() const;
    /// Shrinks its type if the rooms would not fit otherwise. It leaves the background alone.
    void paint(QPainter& painter, const QRectF& rect) const;
};

/// Its policy, or who else decided.
QString runName(const DayRun& run);

/// "Day 17, seed 1", or the words for a recorded day.
QString dayName(const DaySetup& setup);

} // namespace opday
