#include "engine/analysis/improve/SurgeonLimits.h"

#include "engine/model/TimeSpans.h"

#include <algorithm>

namespace opday
{
namespace
{

double minutesAtOnce(double start, double mean, double otherStart, double otherMean)
{
    return std::max(0.0, std::min(start + mean, otherStart + otherMean) - std::max(start, otherStart));
}

} // namespace

SurgeonLimits::SurgeonLimits(const Study& present, const Study& current, const std::vector<int>& electives)
{
    std::vector<int> places(present.electives.size(), -1);
    for (int place = 0; const int index : electives)
        places[index] = place++;
    const auto sideOf = [&](int index) {
        return Side{places[index], current.electives[index].start, current.electives[index].mean};
    };
    for (const int index : electives) {
        const Elective& one = present.electives[index];
        for (int second = 0; !one.surgeon.empty() && second < std::ssize(present.electives); ++second) {
            const Elective& other = present.electives[second];
            if (places[second] < places[index] && other.room != one.room && other.surgeon == one.surgeon)
                m_pairs.push_back(
                    {sideOf(index), sideOf(second), minutesAtOnce(one.start, one.mean, other.start, other.mean)});
        }
    }
}

bool SurgeonLimits::allow(const Study& plan) const
{
    const auto startOf = [&](const Side& side) {
        return side.elective < 0 ? side.start : plan.electives[side.elective].start;
    };
    return std::ranges::all_of(m_pairs, [&](const Pair& pair) {
        return minutesAtOnce(startOf(pair.one), pair.one.mean, startOf(pair.other), pair.other.mean) <=
               pair.mostOverlap + kTolerance;
    });
}

} // namespace opday
