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

const Tally* Comparison::find(PolicyKind policy) const
{
    const auto found = std::ranges::find(tallies, policy, &Tally::policy);
    return found == tallies.end() ? nullptr : &*found;
}

Comparison compare(const Study& study, const ManyDays& request, const std::function<void(const Comparison&)>& afterDay,
                   const std::stop_token& stop)
{
    const Theatre theatre(study);
    Comparison comparison(study, request);
    const auto add = [&](const PlayedDay& played) {
        comparison.emergencyCounts.push_back(static_cast<int>(played.day.emergencies.size()));
        for (std::size_t index = 0; index < played.outcomes.size(); ++index)
            comparison.tallies[index].add(theatre, played.day, played.outcomes[index]);
        if (afterDay)
            afterDay(comparison);
    };
    playDays(study, request, add, stop);
    return comparison;
}

} // namespace opday
