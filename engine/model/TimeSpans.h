#pragma once

#include <limits>
#include <vector>

namespace opday
{

/// Times and costs this close are equal.
constexpr double kTolerance = 1e-6;
constexpr double kNever = std::numeric_limits<double>::infinity();
/// The minutes of a day.
constexpr double kMidnight = 1440;

/// Both ends belong to it.
struct TimeSpan {
    double from = 0;
    double to = 0;
    bool operator==(const TimeSpan&) const = default;
};

/// In order and apart, as merged() leaves them.
using TimeSpans = std::vector<TimeSpan>;

/// Sorts them, and joins those that touch or overlap.
TimeSpans merged(TimeSpans spans);
/// Where they only touch, they have nothing in common.
TimeSpans commonTo(const TimeSpans& first, const TimeSpans& second);
/// How much of the time from `from` to `to` lies within the spans.
double minutesWithin(const TimeSpans& spans, double from, double to);

/// The first moment from `time` on that lies within the spans, or kNever.
inline double firstWithin(const TimeSpans& spans, double time)
{
    for (const TimeSpan& span : spans) {
        if (time <= span.to + kTolerance)
            return time >= span.from - kTolerance ? time : span.from;
    }
    return kNever;
}

/// 22:00 to 06:00, from the night before the day to the fourth after it.
const TimeSpans& nights();

} // namespace opday
