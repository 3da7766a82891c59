#include "ui/charts/ChartScale.h"

#include "engine/io/Wording.h"

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

constexpr double kSlack = 1e-9;

double clockStep(double range, int parts)
{
    for (const double step : {15, 30, 60, 120, 180, 240, 360, 720}) {
        if (step * parts >= range)
            return step;
    }
    constexpr double day = 1440;
    return day * std::ceil(range / parts / day);
}

} // namespace

ChartScale ChartScale::covering(double low, double high, int parts, ChartAxis::Format format)
{
    if (!(low <= high))
        low = high = 0;
    if (high - low <= kSlack * std::max(1.0, std::abs(high)))
        high = low + std::max(1.0, std::abs(low) / 10);
    parts = std::max(parts, 2);
    const double step =
        format == ChartAxis::Format::Clock ? clockStep(high - low, parts) : roundStep(high - low, parts);
    // An end moves out to the next tick only if that wastes little room.
    const double margin = (high - low) / 25;
    return {std::max(step * std::floor(low / step + kSlack), low - std::max(margin, step / 2)),
            std::min(step * std::ceil(high / step - kSlack), high + std::max(margin, step / 2)), step, format};
}

std::vector<double> ChartScale::ticks() const
{
    std::vector<double> ticks;
    for (auto index = std::llround(std::ceil(low / step - kSlack)); index * step <= high + kSlack * step; ++index)
        ticks.push_back(index * step);
    return ticks;
}

QString ChartScale::text(double value, int moreDecimals) const
{
    if (format == ChartAxis::Format::Clock)
        return timeOfDayText(value);
    const bool isPercent = format == ChartAxis::Format::Percent;
    const int needed = static_cast<int>(std::ceil(-std::log10(isPercent ? 100 * step : step) - kSlack));
    const int decimals = std::max(0, needed) + moreDecimals;
    constexpr QChar minus(0x2212);
    return (isPercent ? percentText(value, decimals) : numberText(value, decimals)).replace('-', minus);
}

} // namespace opday
