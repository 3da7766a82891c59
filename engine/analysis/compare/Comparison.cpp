#include "engine/analysis/compare/Comparison.h"

#include <algorithm>

namespace opday
{

Comparison::Comparison(Study source, const ManyDays& request) : study(std::move(source)), seed(request.seed)
{
    tallies.reserve(request.policies.size());
    for (const PolicyKind policy : request.policies)
        tallies.emplace_back(study, policy);
}

void Comparison::add(const PlayedDay& played)
{
    emergencyCounts.push_back(static_cast<int>(played.day.emergencies.size()));
    for (std::size_t index = 0; index < played.outcomes.size(); ++index)
        tallies[index].addDay(*played.plan, played.dayOf(index), played.outcomes[index]);
}

const Tally* Comparison::find(PolicyKind policy) const
{
    const auto found = std::ranges::find(tallies, policy, &Tally::policy);
    return found == tallies.end() ? nullptr : &*found;
}

Comparison compare(const Study& study, const ManyDays& request, const std::function<void(const Comparison&)>& afterDay,
                   const std::stop_token& stop)
{
    Comparison comparison(study, request);
    const auto add = [&](const PlayedDay& played) {
        comparison.add(played);
        if (afterDay)
            afterDay(comparison);
    };
    playDays(study, request, add, stop);
    return comparison;
}

} // namespace opday
