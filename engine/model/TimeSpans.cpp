#include "engine/model/TimeSpans.h"

#include <algorithm>

namespace opday
{

TimeSpans merged(TimeSpans spans)
{
    std::ranges::sort(spans, {}, &TimeSpan::from);
    TimeSpans joined;
    for (const TimeSpan& span : spans) {
        if (!joined.empty() && span.from <= joined.back().to + kTolerance)
            joined.back().to = std::max(joined.back().to, span.to);
        else
            joined.push_back(span);
    }
    return joined;
}

TimeSpans commonTo(const TimeSpans& first, const TimeSpans& second)
{
    TimeSpans common;
    for (const TimeSpan& one : first) {
        for (const TimeSpan& other : second) {
            if (const TimeSpan both{std::max(one.from, other.from), std::min(one.to, other.to)}; both.from < both.to)
                common.push_back(both);
        }
    }
    return common;
}

double minutesWithin(const TimeSpans& spans, double from, double to)
{
    double minutes = 0;
    for (const TimeSpan& span : spans) {
        if (span.from >= to)
            break;
        minutes += std::max(0.0, std::min(to, span.to) - std::max(from, span.from));
    }
    return minutes;
}

const TimeSpans& nights()
{
    static const TimeSpans spans = [] {
        TimeSpans all;
        for (int day = 0; day <= 5; ++day)
            all.push_back({day * kMidnight - 2 * 60, day * kMidnight + 6 * 60});
        return all;
    }();
    return spans;
}

} // namespace opday
