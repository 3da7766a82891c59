#include "engine/policies/lookahead/LookAhead.h"

#include "engine/model/Cancel.h"
#include "engine/model/Moments.h"
#include "engine/policies/lookahead/BlockDrawer.h"
#include "engine/policies/lookahead/Rollouts.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace opday
{
namespace
{

constexpr std::size_t kBlocks = kFutures / kBlockSize;
static_assert(kFutures % kBlockSize == 0);

/// After this many blocks, the actions that are clearly worse than the leader are dropped.
constexpr std::array<std::size_t, 9> kRounds{4, 6, 9, 13, 18, 24, 31, 40, kBlocks};

/// How many standard errors of the paired difference make an action clearly worse.
constexpr double kClearly = 2.5;

/// An action with its costs in the futures that it has been played on.
struct Runner {
    std::array<Row, kBlocks> costs;
    int action = kWait;
    std::size_t played = 0; ///< Blocks.
    double sum = 0;
    bool isDropped = false;
};

/// The cost of a rare turn for the worse: four cases held up by an emergency, at the largest weight.
double costOfMishap(const Theatre& theatre)
{
    double weight = theatre.emergencyWeight();
    for (const Theatre::Elective& elective : theatre.electives())
        weight = std::max(weight, elective.weight);
    for (const Theatre::Room& room : theatre.rooms())
        weight = std::max(weight, room.overtimeWeight);
    return 4 * weight * theatre.emergencyDuration().mean();
}

/// SO as a race: all actions are played on the same futures, and each only until it is clearly worse than another.
class TunedLookAhead final : public Policy
{
public:
    explicit TunedLookAhead(const Theatre& theatre)
        : m_theatre(theatre), m_drawer(theatre), m_rollouts(theatre), m_mishap(costOfMishap(theatre))
    {
    }

    void startDay(RandomStream random, std::stop_token stop) override
    {
        m_random = random;
        m_stop = std::move(stop);
    }

    int decide(const State& state, std::vector<Option>* options) override
    {
        const std::vector<int> actions = allowedActions(m_theatre, state);
        m_runners.clear();
        for (const int action : actions) {
            if (!runnerFor(state, action))
                m_runners.emplace_back().action = action;
        }
        if (m_runners.size() == 1 && !options)
            return actions.front();

        m_drawer.startFrom(state);
        m_rollouts.startFrom(state);
        const Runner& winner = race(state);
        if (options) {
            // The race is over, so what the further futures show cannot change the action.
            for (Runner& runner : m_runners)
                runner.isDropped = false;
            playUpTo(state, kBlocks);
            for (const int action : actions)
                options->push_back(estimate(action, *runnerFor(state, action), winner));
        }
        return winner.action;
    }

private:
    /// The runner that stands for the action. Available rooms with the same rules and no electives left share one.
    [[nodiscard]] const Runner* runnerFor(const State& state, int action) const
    {
        const auto isEmpty = [&](int room) {
            return room != kWait && state.rooms[room].nextElective == m_theatre.rooms()[room].endElective;
        };
        const auto found = std::ranges::find_if(m_runners, [&](const Runner& runner) {
            if (!isEmpty(action) || !isEmpty(runner.action))
                return action == runner.action;
            const Theatre::Room& one = m_theatre.rooms()[action];
            const Theatre::Room& other = m_theatre.rooms()[runner.action];
            return one.closes == other.closes && one.turnover == other.turnover &&
                   one.overtimeWeight == other.overtimeWeight;
        });
        return found == m_runners.end() ? nullptr : &*found;
    }

    const Runner& race(const State& state)
    {
        const Runner* leader = nullptr;
        for (const std::size_t blocks : kRounds) {
            playUpTo(state, blocks);
            leader = nullptr;
            for (const Runner& runner : m_runners) {
                if (!runner.isDropped && (!leader || runner.sum < leader->sum - kTolerance * blocks * kBlockSize))
                    leader = &runner;
            }
            bool isOpen = false;
            for (Runner& runner : m_runners) {
                if (runner.isDropped || &runner == leader)
                    continue;
                runner.isDropped = isClearlyWorse(runner, *leader);
                isOpen = isOpen || !runner.isDropped;
            }
            if (!isOpen)
                break;
        }
        return *leader;
    }

    void playUpTo(const State& state, std::size_t blocks)
    {
        std::size_t from = blocks;
        for (const Runner& runner : m_runners)
            from = runner.isDropped ? from : std::min(from, runner.played);
        const RandomStream random = m_random.at(state.decisions);
        for (std::size_t block = from; block < blocks; ++block) {
            throwIfStopped(m_stop);
            m_drawer.draw(random.at(block), m_block);
            for (Runner& runner : m_runners) {
                if (runner.isDropped || runner.played != block)
                    continue;
                Row& costs = runner.costs[runner.played++];
                m_rollouts.play(m_block, runner.action, costs, m_stop);
                for (const double cost : costs.values)
                    runner.sum += cost;
            }
        }
    }

    /// Differences are mostly 0 and now and then large, so a short run understates their spread. One mishap that has
    /// not been drawn yet is counted in.
    [[nodiscard]] bool isClearlyWorse(const Runner& runner, const Runner& leader) const
    {
        const double behind = runner.sum - leader.sum;
        const double mean = behind / static_cast<double>(runner.played * kBlockSize);
        Row squares;
        for (std::size_t block = 0; block < runner.played; ++block) {
            for (std::size_t lane = 0; lane < kBlockSize; ++lane) {
                const double deviation = runner.costs[block].values[lane] - leader.costs[block].values[lane] - mean;
                squares.values[lane] += deviation * deviation;
            }
        }
        double variance = m_mishap * m_mishap;
        for (const double square : squares.values)
            variance += square;
        return behind > kClearly * std::sqrt(variance);
    }

    static Option estimate(int action, const Runner& runner, const Runner& winner)
    {
        Moments cost;
        Moments extra;
        for (std::size_t block = 0; block < kBlocks; ++block) {
            for (std::size_t lane = 0; lane < kBlockSize; ++lane) {
                cost.add(runner.costs[block].values[lane]);
                extra.add(runner.costs[block].values[lane] - winner.costs[block].values[lane]);
            }
        }
        return {action, cost.mean(), cost.ci95(), extra.ci95()};
    }

    const Theatre& m_theatre;
    BlockDrawer m_drawer;
    Rollouts m_rollouts;
    double m_mishap;
    FutureBlock m_block;
    std::vector<Runner> m_runners;
    RandomStream m_random{0};
    std::stop_token m_stop;
};

} // namespace

std::unique_ptr<Policy> makeLookAhead(const Theatre& theatre)
{
    return std::make_unique<TunedLookAhead>(theatre);
}

} // namespace opday
