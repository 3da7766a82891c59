#pragma once

#include <algorithm>

namespace opday
{

/// A stretch of the day, in minutes.
struct TimeRange {
    double from = 480;
    double to = 960;
    bool operator==(const TimeRange&) const = default;

    static constexpr double shortest = 30;

    [[nodiscard]] double length() const { return to - from; }
    [[nodiscard]] bool contains(double time) const { return from <= time && time <= to; }
    [[nodiscard]] TimeRange shifted(double minutes) const { return {from + minutes, to + minutes}; }

    /// `factor` times closer, with `anchor` staying where it is.
    [[nodiscard]] TimeRange zoomed(double factor, double anchor) const
    {
        factor = std::min(factor, length() / shortest);
        return {anchor - (anchor - from) / factor, anchor + (to - anchor) / factor};
    }

    /// Moved, and if need be shortened, to lie inside `bounds`.
    [[nodiscard]] TimeRange within(TimeRange bounds) const
    {
        if (length() >= bounds.length())
            return bounds;
        return shifted(std::max(0.0, bounds.from - from) - std::max(0.0, to - bounds.to));
    }
};

/// Maps times to x and back.
struct TimeScale {
    TimeRange range;
    double left = 0;
    double width = 1;

    [[nodiscard]] double pixelsPerMinute() const { return width / range.length(); }
    [[nodiscard]] double x(double time) const { return left + (time - range.from) * pixelsPerMinute(); }
    /// As x(), but never outside the range.
    [[nodiscard]] double clampedX(double time) const { return x(std::clamp(time, range.from, range.to)); }
    [[nodiscard]] double time(double x) const { return range.from + (x - left) / pixelsPerMinute(); }

    /// The smallest round number of minutes that is at least `pixels` wide.
    [[nodiscard]] int tickStep(double pixels) const
    {
        for (const int step : {5, 10, 15, 30, 60, 120, 180, 240, 360, 720}) {
            if (step * pixelsPerMinute() >= pixels)
                return step;
        }
        return 1440 * (1 + static_cast<int>(pixels / pixelsPerMinute() / 1440));
    }
};

} // namespace opday
