#include "engine/analysis/improve/TargetKeeper.h"

#include "engine/model/Moments.h"
#include "engine/policies/CannotPlay.h"
#include "engine/policies/lookahead/Aim.h"

#include <cmath>

namespace opday
{
namespace
{

/// At first, a missed target counts as this many minutes of the dearest kind.
constexpr double kFirstMissMinutes = 240;
constexpr double kRaiseCharge = 1.6;
constexpr double kLowerCharge = 0.75;

/// In standard errors: how far ahead in targets a plan must be, so that the check does not fail it by chance.
constexpr double kTargetLead = 2;

} // namespace

TargetKeeper::TargetKeeper(const Study& present, ManyDays days, int checkDays, const std::stop_token& stop)
    : m_days(std::move(days)), m_checkDays(checkDays), m_charge(kFirstMissMinutes * largestWeight(Theatre(present))),
      m_present(play(present, stop)), m_best(m_present), m_nextBest(m_present), m_last(m_present)
{
}

TargetKeeper::Played TargetKeeper::play(const Study& plan, const std::stop_token& stop) const
{
    Played result{plan};
    const auto add = [&](const PlayedDay& played) {
        const Outcome& outcome = played.outcomes.front();
        const Day& day = played.dayOf(0);
        int misses = 0;
        for (int number = day.electiveCount(); number < day.caseCount(); ++number) {
            const bool isLate = outcome.schedule[number].start > day.emergency(number).due + kTolerance;
            misses += isLate && !day.isElective(number) && startsToday(day, outcome.schedule, number) ? 1 : 0;
        }
        result.misses.push_back(misses);
        result.cost += outcome.total();
    };
    try {
        playDays(plan, m_days, add, stop);
    } catch (const CannotPlay&) {
        // No plan is worse than one with which the theatre cannot keep up.
        result.cost = kNever;
        result.misses.assign(m_days.days, limits::emergenciesPerDay);
    }
    return result;
}

bool TargetKeeper::review(const Study& plan, const std::stop_token& stop)
{
    if (plan != m_last.plan)
        m_last = plan == m_best.plan ? m_best : play(plan, stop);
    Moments fewer;
    for (int day = 0; day < m_days.days; ++day)
        fewer.add(m_present.misses[day] - m_last.misses[day]);
    const double lead = kTargetLead * fewer.sd() * std::sqrt(1.0 / m_days.days + 1.0 / m_checkDays);
    const bool keeps = fewer.mean() >= lead;
    if (!keeps)
        m_charge *= kRaiseCharge;
    else if (fewer.mean() >= 2 * lead)
        m_charge *= kLowerCharge;
    if (keeps && m_last.cost < m_best.cost)
        m_best = m_last;
    if (fewer.mean() >= 0 && m_last.cost < m_nextBest.cost)
        m_nextBest = m_last;
    return keeps;
}

} // namespace opday
