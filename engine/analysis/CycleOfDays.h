#pragma once

#include "engine/analysis/ManyDays.h"
#include "engine/policies/Player.h"

#include <mutex>

namespace opday
{

/// The plans of a study's days, each made when it is first needed. Threads may share it. The study must outlive it.
class CycleOfDays
{
public:
    explicit CycleOfDays(const Study& study);

    [[nodiscard]] const Study& study() const { return m_study; }
    /// Draws the day, and plays nothing.
    [[nodiscard]] PlayedDay draw(DayId id) const;

private:
    const Study& m_study;
    mutable std::mutex m_mutex;
    mutable std::vector<std::shared_ptr<const DayPlan>> m_plans;
};

/// A Player for days whose plans may differ.
class CyclePlayer
{
public:
    explicit CyclePlayer(PolicyKind policy) : m_policy(policy) {}

    [[nodiscard]] PolicyKind policy() const { return m_policy; }
    /// `day` is the drawn day, with or without what it inherits. Throws Cancelled and CannotPlay.
    Outcome play(const PlayedDay& drawn, const Day& day, const std::stop_token& stop);

private:
    PolicyKind m_policy;
    std::shared_ptr<const DayPlan> m_plan;
    std::unique_ptr<Player> m_player;
};

} // namespace opday
