#include "engine/policies/lookahead/PlainLookAhead.h"

#include "engine/model/Cancel.h"
#include "engine/model/Moments.h"
#include "engine/policies/MarginalCost.h"
#include "engine/policies/lookahead/Future.h"
#include "engine/policies/lookahead/LookAhead.h"
#include "engine/simulation/Simulation.h"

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
    Day future;
    Simulation simulation(m_theatre, future);
    const auto trueEnd = [&](int room) { return simulation.trueEnd(room); };
    for (int draw = 0; draw < kFutures; ++draw) {
        drawFuture(m_theatre, state, m_random.at(state.decisions).at(draw), future);
        for (std::size_t index = 0; index < actions.size(); ++index) {
            throwIfStopped(m_stop);
            simulation.resume(state);
            simulation.apply(actions[index]);
            while (simulation.advance())
                simulation.apply(chooseByMarginalCost(m_theatre, simulation.state(), trueEnd));
            costs[index][draw] = simulation.state().cost.total();
        }
    }

    std::size_t best = 0;
    double lowest = kNever;
    for (std::size_t index = 0; index < actions.size(); ++index) {
        const double mean = std::accumulate(costs[index].begin(), costs[index].end(), 0.0) / kFutures;
        if (mean < lowest - kTolerance) {
            best = index;
            lowest = mean;
        }
    }

    for (std::size_t index = 0; options && index < actions.size(); ++index) {
        Moments cost;
        Moments extra;
        for (int draw = 0; draw < kFutures; ++draw) {
            cost.add(costs[index][draw]);
            extra.add(costs[index][draw] - costs[best][draw]);
        }
        options->push_back({actions[index], cost.mean(), cost.ci95(), extra.ci95()});
    }
    return actions[best];
}

} // namespace opday
