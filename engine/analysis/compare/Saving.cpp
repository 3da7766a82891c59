#include "engine/analysis/compare/Saving.h"

#include <algorithm>
#include <cmath>

namespace opday
{

bool Saving::isBeyondNoise() const
{
    return std::abs(perDay.mean()) > std::max(perDay.ci95(), kTolerance);
}

Saving savingOf(std::span<const DayResult> a, std::span<const DayResult> b)
{
    Saving saving;
    if (isSeries(a) || isSeries(b))
        saving = {Moments::ofSeries(), Ratio::ofSeries()};
    for (std::size_t day = 0; day < std::min(a.size(), b.size()); ++day) {
        const double difference = a[day].total - b[day].total;
        const double saved = std::abs(difference) > kTolerance ? difference : 0;
        saving.perDay.add(saved);
        saving.share.add(saved, a[day].total);
        ++(saved > 0 ? saving.better : saved < 0 ? saving.worse : saving.equal);
    }
    return saving;
}

NotableDays notableDays(std::span<const DayResult> a, std::span<const DayResult> b)
{
    const int count = static_cast<int>(std::min(a.size(), b.size()));
    const auto saved = [&](int number) { return a[number - 1].total - b[number - 1].total; };
    Moments costs;
    Moments savings;
    for (int number = 1; number <= count; ++number) {
        costs.add(a[number - 1].total);
        savings.add(saved(number));
    }
    const auto deviations = [](double value, const Moments& sample) {
        return sample.sd() > kTolerance ? (value - sample.mean()) / sample.sd() : 0;
    };

    NotableDays days;
    double nearest = kNever;
    for (int number = 1; number <= count; ++number) {
        const double distance = std::hypot(deviations(a[number - 1].total, costs), deviations(saved(number), savings));
        if (distance < nearest) {
            nearest = distance;
            days.typical = number;
        }
        if (saved(number) > saved(days.best))
            days.best = number;
        if (saved(number) < saved(days.worst))
            days.worst = number;
    }
    return days;
}

} // namespace opday
