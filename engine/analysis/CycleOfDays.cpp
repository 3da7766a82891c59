#include "engine/analysis/CycleOfDays.h"

#include "engine/model/Calendar.h"

namespace opday
{

CycleOfDays::CycleOfDays(const Study& study) : m_study(study), m_plans(cycleLength(study)) {}

PlayedDay CycleOfDays::draw(DayId id) const
{
    const int place = placeInCycle(m_study, id.number);
    std::unique_lock lock(m_mutex);
    if (!m_plans[place])
        m_plans[place] = std::make_shared<DayPlan>(m_study, place + 1);
    const std::shared_ptr<const DayPlan>& plan = m_plans[place];
    lock.unlock();
    return {id, drawDay(plan->study, plan->theatre, id), {}, plan};
}

Outcome CyclePlayer::play(const PlayedDay& drawn, const Day& day, const std::stop_token& stop)
{
    if (m_plan != drawn.plan) {
        m_player = std::make_unique<Player>(drawn.plan->theatre, m_policy);
        m_plan = drawn.plan;
    }
    return m_player->play(day, drawn.id, stop);
}

} // namespace opday
