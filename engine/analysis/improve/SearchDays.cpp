#include "engine/analysis/improve/SearchDays.h"

#include "engine/policies/lookahead/BlockDrawer.h"

namespace opday
{
namespace
{

// A rollout begins with a decision. So that it can play a whole day, that decision is a token one on the eve: an
// emergency of no length goes into an extra room, which closes at once. It costs nothing and delays nobody.
constexpr double kEve = -1;

Theatre withTokenRoom(Study study)
{
    study.rooms.push_back({.opens = kEve, .closes = kEve, .turnover = 0, .overtimeWeight = 0});
    return Theatre(study);
}

State stateOnTheEve(const Theatre& theatre)
{
    State state{.now = kEve};
    for (const Theatre::Room& room : theatre.rooms())
        state.rooms.push_back({.nextElective = room.firstElective, .readyAt = room.opens});
    state.rooms.back().phase = RoomState::Phase::Free;
    state.queue.push_back({{.arrives = kEve, .due = kEve}, theatre.electiveCount()});
    return state;
}

} // namespace

SearchDays::SearchDays(const Study& study, int blocks, RandomStream random) : m_blocks(blocks)
{
    const Theatre theatre = withTokenRoom(study);
    const State state = stateOnTheEve(theatre);
    BlockDrawer drawer(theatre);
    drawer.startFrom(state);
    FutureBlock drawn;
    for (int index = 0; index < blocks; ++index) {
        drawer.draw(random.at(index), drawn);
        drawn.emergencies.front().duration.values.fill(kLeastDuration);
        m_blocks[index] = drawn;
        for (int position = 0; position < theatre.electiveCount(); ++position)
            m_blocks[index].electives[theatre.electives()[position].caseNumber] = drawn.electives[position];
    }
}

PlanPlayer::PlanPlayer(const Study& plan)
    : m_theatre(withTokenRoom(plan)), m_state(stateOnTheEve(m_theatre)), m_rollouts(m_theatre)
{
    m_rollouts.startFrom(m_state);
    m_block.electives.resize(m_theatre.electiveCount() + 1);
    m_block.runningEnds.resize(m_theatre.roomCount());
}

Row PlanPlayer::play(const FutureBlock& days, const std::stop_token& stop)
{
    for (int position = 0; position < m_theatre.electiveCount(); ++position)
        m_block.electives[position] = days.electives[m_theatre.electives()[position].caseNumber];
    m_block.emergencies = days.emergencies;
    Row costs;
    m_rollouts.play(m_block, m_theatre.roomCount() - 1, costs, stop);
    return costs;
}

} // namespace opday
