#include "ui/charts/ChartSpec.h"

#include "ui/style/Theme.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace opday
{

Ink inkOf(PolicyKind kind)
{
    return static_cast<Ink>(static_cast<int>(Ink::Policies) + static_cast<int>(kind));
}

QColor colourOf(Ink ink, const Theme& theme)
{
    const auto index = static_cast<std::size_t>(ink);
    const std::array colours{theme.emergency, theme.elective, theme.overtime, theme.accent, theme.good,
                             theme.warning,   theme.muted,    theme.text,     theme.faint,  theme.worse};
    static_assert(std::tuple_size_v<decltype(colours)> == static_cast<std::size_t>(Ink::Policies));
    if (index < colours.size())
        return colours.at(index);
    const PolicyInfo& policy = policyInfo(static_cast<PolicyKind>(index - colours.size()));
    return theme.isDark ? policy.darkColour : policy.lightColour;
}

ChartPoint ChartPoint::around(double x, double y, double halfWidth, const QString& label)
{
    return {x, y, Interval{y - halfWidth, y + halfWidth}, label};
}

bool ChartSpec::isEmpty() const
{
    return std::ranges::all_of(series, [](const ChartSeries& one) { return one.points.empty(); });
}

int ChartSpec::barsInAGroup() const
{
    return stacked ? 1 : std::max<int>(1, std::ranges::count(series, ChartSeries::Kind::Bars, &ChartSeries::kind));
}

double ChartSpec::listHeight() const
{
    constexpr double titlesAndAxis = 115;
    return horizontal ? titlesAndAxis + categories.size() * std::max(14.0, 12.0 * barsInAGroup()) : 0;
}

ChartSeries histogramOf(std::span<const double> values, double binWidth)
{
    std::map<double, int> counts;
    for (const double value : values) {
        if (std::isfinite(value))
            ++counts[std::floor(value / binWidth)];
    }
    ChartSeries series{.kind = ChartSeries::Kind::Histogram, .binWidth = binWidth};
    for (const auto& [bin, count] : counts)
        series.points.push_back({bin * binWidth, count / static_cast<double>(values.size())});
    return series;
}

double roundStep(double range, int parts)
{
    const double least = range / std::max(parts, 1);
    if (!(least > 0) || !std::isfinite(least))
        return 1;
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least * (1 - 1e-9))
            return factor * power;
    }
    return 10 * power;
}

} // namespace opday
