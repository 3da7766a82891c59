#pragma once

#include "engine/analysis/ManyDays.h"
#include "engine/analysis/improve/SearchDays.h"

#include <optional>

namespace opday
{

/// Whether SearchDays and PlanPlayer know all of the study's rules.
bool isQuickToPlay(const Study& study);

/// The days on which the search tries plans: SearchDays if that will do, and otherwise days for Simulation. The study
/// has one plan. Where the weekday matters and the plan has no date, the blocks go through those that have a list.
class TrialDays
{
public:
    TrialDays(const Study& study, int blocks, RandomStream random);

    [[nodiscard]] int blockCount() const { return m_blocks; }

private:
    friend class TrialPlayer;

    int m_blocks;
    std::optional<SearchDays> m_quick;
    std::vector<int> m_numbers; ///< Of the days of the study's cycle that the blocks go through.
    std::vector<Day> m_days;    ///< Block by block.
};

/// Plays one plan on them as PlanPlayer does. With carry-over, a day begins empty and pays for what it hands on.
class TrialPlayer
{
public:
    /// The days must outlive it.
    TrialPlayer(const Study& plan, const TrialDays& days, Aim aim);

    /// The cost of each day of a block, with that charge for each missed target. Throws Cancelled.
    Row play(int block, double missCharge, const std::stop_token& stop);

private:
    const TrialDays& m_days;
    Aim m_aim;
    std::optional<PlanPlayer> m_quick;
    std::vector<Theatre> m_theatres; ///< Beside TrialDays::m_numbers.
    std::vector<Event> m_events;
};

} // namespace opday
