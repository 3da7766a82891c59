#include "engine/policies/lookahead/PlainLookAhead.h"

#include "engine/model/Cancel.h"
#include "engine/model/Moments.h"
#include "engine/policies/lookahead/FuturePlayer.h"
#include "engine/policies/lookahead/Misses.h"

#include <array>
#include <numeric>

namespace opday
{

void PlainLookAhead::startDay(RandomStream random, std::stop_token stop)
{
    m_random = random;
    m_stop = std::move(stop);
}

int PlainLookAhead::decide(const State& state, std::vector<Option>* options)
{
    const std::vector<int> actions = allowedActions(m_theatre, state);
    if (actions.size() == 1 && !options)
        return actions.front();

    std::vector<std::array<double, kFutures>> costs(actions.size());
    std::vector<std::array<double, kFutures>> charges(actions.size());
    std::vector<Misses> misses(actions.size(), {.ofQueue = std::vector<int>(state.queue.size())});
    Day future;
    FuturePlayer player(m_theatre, future, m_aim);
    for (int draw = 0; draw < kFutures; ++draw) {
        drawFuture(m_theatre, state, m_random.at(state.decisions).at(draw), future);
        for (std::size_t index = 0; index < actions.size(); ++index) {
            throwIfStopped(m_stop);
            const FuturePlayer::Played& played = player.play(state, actions[index]);
            costs[index][draw] = played.cost;
            charges[index][draw] = played.charges;
            misses[index].count += played.missed;
            misses[index].charges += played.charges;
            for (std::size_t position = 0; position < state.queue.size(); ++position)
                misses[index].ofQueue[position] +=
                    played.starts[position] > state.queue[position].due + kTolerance ? 1 : 0;
        }
    }

    const std::size_t usual = std::ranges::find(actions, usualRoom(m_theatre, state)) - actions.begin();
    const auto scoreOf = [&](std::size_t index, int draw) {
        return costs[index][draw] +
               withSurcharge(charges[index][draw], charges[usual][draw], misses[index].charges > misses[usual].charges);
    };
    std::vector<Option> weighed(actions.size());
    std::size_t best = 0;
    for (std::size_t index = 0; index < actions.size(); ++index) {
        Option& option = weighed[index];
        option = {actions[index], std::accumulate(costs[index].begin(), costs[index].end(), 0.0) / kFutures};
        if (m_aim == Aim::Targets) {
            misses[index].describe(m_theatre, state, option);
            misses[index].judge(m_theatre, state, misses[usual], option);
        }
        if (option.ruledOutBy == Limit::None && option.score() < weighed[best].score() - kTolerance)
            best = index;
    }

    for (std::size_t index = 0; options && index < actions.size(); ++index) {
        Moments cost;
        Moments extra;
        for (int draw = 0; draw < kFutures; ++draw) {
            cost.add(costs[index][draw]);
            extra.add(scoreOf(index, draw) - scoreOf(best, draw));
        }
        Option& option = options->emplace_back(weighed[index]);
        option.figure = cost.mean();
        option.ci95 = cost.ci95();
        option.extraCi95 = extra.ci95();
    }
    return actions[best];
}

} // namespace opday
