#include "engine/analysis/improve/TrialDays.h"

#include "engine/model/Calendar.h"
#include "engine/model/Cancel.h"
#include "engine/policies/lookahead/Future.h"

namespace opday
{

bool isQuickToPlay(const Study& study)
{
    return cycleLength(study) == 1 && Theatre(study).hasPlainRooms();
}

TrialDays::TrialDays(const Study& study, int blocks, RandomStream random) : m_blocks(blocks)
{
    if (isQuickToPlay(study)) {
        m_quick.emplace(study, blocks, random);
        return;
    }
    for (int number = 1; number <= cycleLength(study); ++number) {
        if (!electivesOn(study, number).empty())
            m_numbers.push_back(number);
    }
    if (m_numbers.empty())
        m_numbers.push_back(1);
    std::vector<DayPlan> plans;
    plans.reserve(m_numbers.size());
    for (const int number : m_numbers)
        plans.emplace_back(study, number);

    const std::uint64_t seed = random();
    m_days.reserve(blocks * kBlockSize);
    for (std::size_t index = 0; index < blocks * kBlockSize; ++index) {
        const DayPlan& plan = plans[index / kBlockSize % plans.size()];
        m_days.push_back(drawDay(plan.study, plan.theatre, {seed, static_cast<int>(index) + 1}));
    }
}

TrialPlayer::TrialPlayer(const Study& plan, const TrialDays& days, Aim aim) : m_days(days), m_aim(aim)
{
    if (days.m_quick)
        m_quick.emplace(plan, aim);
    m_theatres.reserve(days.m_numbers.size());
    for (const int number : days.m_numbers)
        m_theatres.emplace_back(studyOn(plan, number), plan, number);
}

Row TrialPlayer::play(int block, double missCharge, const std::stop_token& stop)
{
    Row costs;
    if (m_quick) {
        costs = m_quick->play(m_days.m_quick->block(block), stop);
        for (std::size_t lane = 0; lane < kBlockSize; ++lane)
            costs.values[lane] += missCharge * m_quick->missed().values[lane];
        return costs;
    }
    const Theatre& theatre = m_theatres[block % m_theatres.size()];
    for (std::size_t lane = 0; lane < kBlockSize; ++lane) {
        throwIfStopped(stop);
        const Day& day = m_days.m_days[block * kBlockSize + lane];
        m_events.clear();
        Simulation simulation(theatre, day, QueueOrder::ByDueTime, &m_events);
        playFuture(theatre, simulation, m_aim);
        costs.values[lane] =
            simulation.state().cost.total() + missCharge * static_cast<double>(missedTargets(day, m_events).size());
        if (theatre.carriesOver())
            costs.values[lane] += costHandedOn(theatre, day, stateAtDawn(theatre), m_events);
    }
    return costs;
}

} // namespace opday
