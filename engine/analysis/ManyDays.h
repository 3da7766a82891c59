#pragma once

#include "engine/policies/Outcome.h"
#include "engine/policies/PolicyKind.h"

#include <functional>
#include <memory>
#include <stop_token>

namespace opday
{

/// Days 1 to `days` of a seed, each the same for every policy. They are always drawn, never recorded. A study
/// with several dates goes through them in turn, as Calendar.h tells.
struct ManyDays {
    std::vector<PolicyKind> policies;
    int days = 1000;
    std::uint64_t seed = 1;
    int threads = 0; ///< 0 is one for each core. Results do not depend on it.
};

/// What one numbered day of a study has planned.
struct DayPlan {
    DayPlan(const Study& whole, int number);

    Study study; ///< As studyOn() gives it.
    Theatre theatre;
    int weekday;
};

struct PlayedDay {
    DayId id;
    Day day;
    std::vector<Outcome> outcomes; ///< Beside ManyDays::policies.
    std::shared_ptr<const DayPlan> plan;
    std::vector<Day> daysWithInherited; ///< With carry-over, beside `outcomes`.

    /// The day whose case numbers an outcome has.
    [[nodiscard]] const Day& dayOf(std::size_t outcome) const
    {
        return daysWithInherited.empty() ? day : daysWithInherited[outcome];
    }
};

/// Hands each day to `consume` in order, one call at a time, from any thread. Throws Cancelled and CannotPlay.
void playDays(const Study& study, const ManyDays& request, const std::function<void(const PlayedDay&)>& consume,
              const std::stop_token& stop = {});

} // namespace opday
