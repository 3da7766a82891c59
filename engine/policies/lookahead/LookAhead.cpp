#include "engine/policies/lookahead/LookAhead.h"

#include "engine/model/Cancel.h"
#include "engine/model/Moments.h"
#include "engine/policies/lookahead/BlockPlayer.h"
#include "engine/policies/lookahead/Focus.h"
#include "engine/policies/lookahead/LongWait.h"
#include "engine/policies/lookahead/Misses.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

namespace opday
{
namespace
{

constexpr std::size_t kBlocks = kFutures / kBlockSize;
static_assert(kFutures % kBlockSize == 0);

/// After this many blocks, the actions that are clearly worse than the leader are dropped.
constexpr std::array<std::size_t, 9> kRounds{4, 6, 9, 13, 18, 24, 31, 40, kBlocks};
static_assert(std::ranges::count(kRounds, kSimulatedFutures / kBlockSize) == 1);

/// How many standard errors of the paired difference make an action clearly worse.
constexpr double kClearly = 2.5;
/// The same where Simulation plays the futures, each of which takes many times as long.
constexpr double kClearlyIfSimulated = 1;

/// An action with its costs in the futures that it has been played on.
struct Runner {
    std::array<Row, kBlocks> costs;
    std::array<Row, kBlocks> charges;
    Misses misses;
    int action = kWait;
    std::size_t played = 0; ///< Blocks.
    double costSum = 0;
    bool isDropped = false;
};

/// The cost of a rare turn for the worse: four cases held up by an emergency, at the largest weight.
double costOfMishap(const Theatre& theatre)
{
    const double weight = largestWeight(theatre);
    double mishap = theatre.cancellations() ? theatre.cancellations()->cost : 0;
    for (int urgency = -1; urgency < std::ssize(theatre.urgencies()); ++urgency) {
        const Theatre::Kind& kind = theatre.kind(urgency);
        mishap = std::max(mishap, 4 * std::max(weight, kind.weight) * kind.duration.mean());
    }
    return mishap;
}

/// Whether it is the same which of two rooms with no electives left takes an emergency.
bool haveSameRules(const Theatre& theatre, int first, int second)
{
    // The rooms' lists decide what may move to them, and tomorrow's what they can spare.
    const bool mayHostOthers = theatre.moves() && (theatre.moves()->by == Moves::By::Specialty ||
                                                   theatre.listHours(first) != theatre.listHours(second));
    const auto wouldCostTomorrow = [&](int room) { return theatre.costToTomorrow(room, {0, 3 * kMidnight}) > 0; };
    if (mayHostOthers || (theatre.hasTimetable() && theatre.staffedHours(first) != theatre.staffedHours(second)) ||
        wouldCostTomorrow(first) || wouldCostTomorrow(second))
        return false;
    for (int urgency = -1; urgency < std::ssize(theatre.urgencies()); ++urgency) {
        if (theatre.kind(urgency).lastStarts[first] != theatre.kind(urgency).lastStarts[second])
            return false;
    }
    const auto rulesOf = [&](int room) {
        const std::optional<Lognormal>& uneven = theatre.unevenTurnover(room);
        return std::tuple(theatre.rooms()[room].turnover, uneven ? uneven->sigma() : 0,
                          theatre.rooms()[room].overtimeWeight);
    };
    return rulesOf(first) == rulesOf(second);
}

/// SO or `safe` as a race: all actions are played on the same futures, and each only until it is clearly worse than
/// another.
class TunedLookAhead final : public Policy
{
public:
    TunedLookAhead(const Theatre& theatre, Aim aim)
        : m_theatre(theatre), m_aim(aim), m_player(makeBlockPlayer(theatre, aim)),
          m_blocks(needsFocus(theatre) ? kSimulatedFutures / kBlockSize : m_player->mostBlocks()),
          m_mishap(costOfMishap(theatre)), m_clearly(theatre.hasPlainRooms() ? kClearly : kClearlyIfSimulated)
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
        m_played.starts.resize(m_aim == Aim::Targets || options ? state.queue.size() : 0);
        m_played.needsOnlyStarts = false;
        m_runners.clear();
        for (const int action : actions) {
            if (!runnerFor(state, action))
                enter(m_runners.emplace_back(), action);
        }
        // Waiting is the last action.
        Runner* const limited = m_aim == Aim::Targets && actions.back() == kWait ? &m_runners.back() : nullptr;
        if (limited)
            limited->isDropped = limitOnHolding(m_theatre, state) != Limit::None;
        if (std::ranges::count(m_runners, false, &Runner::isDropped) == 1 && !options)
            return actions.front();

        m_usual = m_aim == Aim::Targets ? runnerFor(state, usualRoom(m_theatre, state)) : nullptr;
        m_lastArrival = arrivalsInFocusUntil(m_theatre, state.now);
        m_player->startFrom(state, m_lastArrival);
        bool isKept = actions.back() == kWait && !m_runners.back().isDropped && isKeptForLater(m_theatre, state, m_aim);
        const Runner* leader = isKept ? &m_runners.back() : &race(state);
        if (leader == limited && !leavesEnoughChance(state, *limited)) {
            isKept = false;
            for (Runner& runner : m_runners)
                enter(runner, runner.action);
            limited->isDropped = true;
            leader = &race(state);
        }
        const Runner& winner = *leader;
        if (options) {
            explain(state, actions, winner, *options);
            options->back().isKeptForLater = isKept;
        }
        return winner.action;
    }

private:
    void enter(Runner& runner, int action) const
    {
        runner.misses = {.ofQueue = std::vector<int>(m_played.starts.size()),
                         .futures = static_cast<int>(m_blocks * kBlockSize)};
        runner.action = action;
        runner.played = 0;
        runner.costSum = 0;
        runner.isDropped = false;
    }

    /// The chance is that over all futures, with every arrival, so the figure that explains a wait is the one that
    /// allowed it. With hours to spare, the first round's futures are enough if nobody is late in any of them.
    bool leavesEnoughChance(const State& state, const Runner& waiting)
    {
        const std::vector<int> held = heldWithHead(m_theatre, state);
        if (hasHoursToSpare(m_theatre, state)) {
            const Misses first = missesIfHeld(state, kRounds.front());
            if (first.ofQueue[first.worstOf(held)] == 0)
                return true;
        }
        if (m_lastArrival != kNever)
            return !missesIfHeld(state, m_blocks).ruleOutHolding(held);
        while (waiting.played < m_blocks && !waiting.misses.ruleOutHolding(held))
            playUpTo(state, waiting.played + 1, &waiting);
        return !waiting.misses.ruleOutHolding(held);
    }

    /// Only Misses::ofQueue has a meaning. No arrival after a patient's due time can make them miss it.
    Misses missesIfHeld(const State& state, std::size_t blocks)
    {
        m_played.needsOnlyStarts = true;
        const Runner waiting = playAnew(state, kWait, std::ranges::max(state.queue, {}, &Emergency::due).due, blocks);
        m_played.needsOnlyStarts = false;
        return waiting.misses;
    }

    /// With other arrivals than the race's.
    Runner playAnew(const State& state, int action, double lastArrival, std::size_t blocks)
    {
        Runner runner;
        enter(runner, action);
        m_player->startFrom(state, lastArrival);
        while (runner.played < blocks) {
            throwIfStopped(m_stop);
            m_player->draw(m_random.at(state.decisions).at(runner.played));
            playBlock(state, runner);
        }
        m_player->startFrom(state, m_lastArrival);
        return runner;
    }

    /// The race is over, so what the further futures show cannot change the action.
    void explain(const State& state, const std::vector<int>& actions, const Runner& winner,
                 std::vector<Option>& options)
    {
        for (Runner& runner : m_runners)
            runner.isDropped = false;
        playUpTo(state, m_blocks);
        const bool isCutShort = m_lastArrival != kNever;
        if (isCutShort && actions.back() == kWait)
            m_runners.back().misses.ofQueue = missesIfHeld(state, m_blocks).ofQueue;
        for (const int action : actions)
            options.push_back(estimate(state, action, *runnerFor(state, action), winner));
        if (!isCutShort)
            return;

        // The figures are for the whole day. Later arrivals are taken to add to each what they add to the winner's.
        const Option cut = estimate(state, winner.action, winner, winner);
        const Option whole = estimate(state, winner.action, playAnew(state, winner.action, kNever, m_blocks), winner);
        for (Option& option : std::span(options).last(actions.size())) {
            option.figure += whole.figure - cut.figure;
            option.ci95 = whole.ci95;
            option.missed = std::max(0.0, option.missed + whole.missed - cut.missed);
        }
    }

    void dropRoomsOutOfFocus(const State& state)
    {
        std::vector<int> rooms;
        for (const Runner& runner : m_runners) {
            if (runner.action != kWait)
                rooms.push_back(runner.action);
        }
        const std::vector<int> kept = roomsInFocus(m_theatre, state, rooms);
        for (Runner& runner : m_runners) {
            if (runner.action != kWait && &runner != m_usual)
                runner.isDropped = std::ranges::count(kept, runner.action) == 0;
        }
    }

    /// The runner that stands for the action. Available rooms with the same rules and no electives left share one.
    [[nodiscard]] const Runner* runnerFor(const State& state, int action) const
    {
        const auto isEmpty = [&](int room) {
            return room != kWait && state.rooms[room].nextElective == m_theatre.rooms()[room].endElective;
        };
        const auto found = std::ranges::find_if(m_runners, [&](const Runner& runner) {
            return action == runner.action ||
                   (isEmpty(action) && isEmpty(runner.action) && haveSameRules(m_theatre, action, runner.action));
        });
        return found == m_runners.end() ? nullptr : &*found;
    }

    const Runner& race(const State& state)
    {
        if (needsFocus(m_theatre))
            dropRoomsOutOfFocus(state);
        const Runner* leader = nullptr;
        for (const std::size_t blocks : kRounds) {
            playUpTo(state, blocks);
            leader = nullptr;
            for (const Runner& runner : m_runners) {
                if (!runner.isDropped && (!leader || sumOf(runner) < sumOf(*leader) - kTolerance * blocks * kBlockSize))
                    leader = &runner;
            }
            bool isOpen = false;
            for (Runner& runner : m_runners) {
                if (runner.isDropped || &runner == leader)
                    continue;
                runner.isDropped = isClearlyWorse(runner, *leader);
                isOpen = isOpen || !runner.isDropped;
            }
            if (!isOpen || blocks >= m_blocks)
                break;
        }
        return *leader;
    }

    /// Plays all that are still in the race and the one that they are measured against, or `only` one.
    void playUpTo(const State& state, std::size_t blocks, const Runner* only = nullptr)
    {
        const auto isIn = [&](const Runner& runner) {
            return only ? &runner == only : !runner.isDropped || &runner == m_usual;
        };
        std::size_t from = blocks;
        for (const Runner& runner : m_runners)
            from = isIn(runner) ? std::min(from, runner.played) : from;
        const RandomStream random = m_random.at(state.decisions);
        for (std::size_t block = from; block < blocks; ++block) {
            throwIfStopped(m_stop);
            m_player->draw(random.at(block));
            for (Runner& runner : m_runners) {
                if (isIn(runner) && runner.played == block)
                    playBlock(state, runner);
            }
        }
    }

    void playBlock(const State& state, Runner& runner)
    {
        m_player->play(runner.action, m_played, m_stop);
        runner.costs[runner.played] = m_played.costs;
        runner.charges[runner.played++] = m_played.charges;
        for (const double cost : m_played.costs.values)
            runner.costSum += cost;
        for (std::size_t lane = 0; !m_played.starts.empty() && lane < kBlockSize; ++lane) {
            runner.misses.count += m_played.missed.values[lane];
            runner.misses.charges += m_played.charges.values[lane];
            for (std::size_t position = 0; position < state.queue.size(); ++position)
                runner.misses.ofQueue[position] +=
                    m_played.starts[position].values[lane] > state.queue[position].due + kTolerance ? 1 : 0;
        }
    }

    /// The cost, and what the aim counts for missed targets.
    [[nodiscard]] double scoreOf(const Runner& runner, std::size_t block, std::size_t lane) const
    {
        const double cost = runner.costs[block].values[lane];
        if (!m_usual)
            return cost;
        return cost + withSurcharge(runner.charges[block].values[lane], m_usual->charges[block].values[lane],
                                    missesMore(runner));
    }

    [[nodiscard]] double sumOf(const Runner& runner) const
    {
        if (!m_usual)
            return runner.costSum;
        return runner.costSum + withSurcharge(runner.misses.charges, m_usual->misses.charges, missesMore(runner));
    }

    [[nodiscard]] bool missesMore(const Runner& runner) const
    {
        return runner.misses.charges > m_usual->misses.charges;
    }

    /// Differences are mostly 0 and now and then large, so a short run understates their spread. One mishap that has
    /// not been drawn yet is counted in.
    [[nodiscard]] bool isClearlyWorse(const Runner& runner, const Runner& leader) const
    {
        const double behind = sumOf(runner) - sumOf(leader);
        const double mean = behind / static_cast<double>(runner.played * kBlockSize);
        Row squares;
        for (std::size_t block = 0; block < runner.played; ++block) {
            for (std::size_t lane = 0; lane < kBlockSize; ++lane) {
                const double deviation = scoreOf(runner, block, lane) - scoreOf(leader, block, lane) - mean;
                squares.values[lane] += deviation * deviation;
            }
        }
        double variance = m_mishap * m_mishap;
        for (const double square : squares.values)
            variance += square;
        return behind > m_clearly * std::sqrt(variance);
    }

    [[nodiscard]] Option estimate(const State& state, int action, const Runner& runner, const Runner& winner) const
    {
        Moments cost;
        Moments extra;
        for (std::size_t block = 0; block < m_blocks; ++block) {
            for (std::size_t lane = 0; lane < kBlockSize; ++lane) {
                cost.add(runner.costs[block].values[lane]);
                extra.add(scoreOf(runner, block, lane) - scoreOf(winner, block, lane));
            }
        }
        Option option{action, cost.mean(), cost.ci95(), extra.ci95()};
        runner.misses.describe(m_theatre, state, option);
        if (m_usual)
            runner.misses.judge(m_theatre, state, m_usual->misses, option);
        // The first futures may have allowed a wait that all of them, very rarely, would not.
        if (&runner == &winner && hasHoursToSpare(m_theatre, state))
            option.ruledOutBy = Limit::None;
        return option;
    }

    const Theatre& m_theatre;
    Aim m_aim;
    std::unique_ptr<BlockPlayer> m_player;
    std::size_t m_blocks;
    double m_mishap;
    double m_clearly;
    double m_lastArrival = kNever; ///< In the futures of the race.
    Rollouts::Played m_played;
    std::vector<Runner> m_runners;
    const Runner* m_usual = nullptr; ///< Under `safe`, the one for usualRoom().
    RandomStream m_random{0};
    std::stop_token m_stop;
};

} // namespace

std::unique_ptr<Policy> makeLookAhead(const Theatre& theatre)
{
    return makeLookAheadFor(theatre, Aim::Cost);
}

std::unique_ptr<Policy> makeLookAheadFor(const Theatre& theatre, Aim aim)
{
    return std::make_unique<TunedLookAhead>(theatre, aim);
}

} // namespace opday
