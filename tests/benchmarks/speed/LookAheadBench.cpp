// SO against its plain version. Both are timed in turns within one case, so a busy machine slows both alike.

#include "engine/analysis/ManyDays.h"
#include "engine/model/Cancel.h"
#include "engine/policies/Player.h"
#include "engine/policies/lookahead/LookAhead.h"
#include "engine/policies/lookahead/PlainLookAhead.h"
#include "tests/benchmarks/speed/Timing.h"
#include "tests/support/Studies.h"

#include <benchmark/benchmark.h>
#include <hwy/targets.h>

#include <algorithm>
#include <chrono>
#include <thread>

using namespace opday;
using namespace opday::test;

namespace
{

using Clock = std::chrono::steady_clock;

double millisecondsSince(Clock::time_point start)
{
    return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

/// The states with more than one action that days under MTC pass through.
std::vector<State> choices(const Study& study, const Theatre& theatre, int days)
{
    std::vector<State> states;
    Player player(theatre, PolicyKind::Mtc);
    for (DayId id; id.number <= days; ++id.number) {
        player.play(drawDay(study, theatre, id), id, {}, [&](std::span<const Event>, const Decision* decision) {
            if (decision && allowedActions(theatre, decision->state).size() > 1)
                states.push_back(decision->state);
        });
    }
    return states;
}

/// A decision alone, with an estimate for every option, and in the plain version. Times are means over 100 decisions.
void soDecision(benchmark::State& run)
{
    constexpr std::size_t count = 100;
    const Study study = multiplied(septStudy(static_cast<int>(run.range(0))), static_cast<int>(run.range(1)) / 8);
    const Theatre theatre(study);
    const std::vector<State> states = choices(study, theatre, 100);
    const std::unique_ptr<Policy> tuned = makeLookAhead(theatre);
    PlainLookAhead plain(theatre);

    double alone = 0;
    double explained = 0;
    double slowest = 0;
    double baseline = 0;
    double actions = 0;
    for ([[maybe_unused]] const auto iteration : run) {
        for (std::size_t index = 0; index < count; ++index) {
            const State& state = states[index * states.size() / count];
            tuned->startDay(RandomStream(index), {});
            plain.startDay(RandomStream(index), {});
            std::vector<Option> options;
            const double withOptions = cpuMilliseconds([&] { tuned->decide(state, &options); });
            explained += withOptions;
            slowest = std::max(slowest, withOptions);
            alone += cpuMilliseconds([&] { tuned->decide(state, nullptr); });
            baseline += cpuMilliseconds([&] { plain.decide(state, nullptr); });
            actions += static_cast<double>(options.size());
        }
    }
    run.counters = {{"tuned_ms", alone / count},    {"options_ms", explained / count}, {"slowest_options_ms", slowest},
                    {"plain_ms", baseline / count}, {"ratio", baseline / alone},       {"actions", actions / count}};
}

void timeDays(benchmark::State& run, const Study& study, Aim aim, int days)
{
    const Theatre theatre(study);
    Player tuned(theatre, makeLookAheadFor(theatre, aim));
    Player plain(theatre, std::make_unique<PlainLookAhead>(theatre, aim));

    double tunedTime = 0;
    double plainTime = 0;
    for ([[maybe_unused]] const auto iteration : run) {
        for (DayId id; id.number <= days; ++id.number) {
            const Day day = drawDay(study, theatre, id);
            tunedTime += cpuMilliseconds([&] { tuned.play(day, id); });
            plainTime += cpuMilliseconds([&] { plain.play(day, id); });
        }
    }
    run.counters = {{"tuned_ms", tunedTime / days}, {"plain_ms", plainTime / days}, {"ratio", plainTime / tunedTime}};
}

void soDay(benchmark::State& run)
{
    timeDays(run, septStudy(static_cast<int>(run.range(0))), Aim::Cost, 200);
}

/// At load u, under the paper's rules (0), or with kinds of emergency and delays (1).
void safeDay(benchmark::State& run)
{
    timeDays(run, run.range(0) == 1 ? withKindsAndDelays(septStudy(1)) : septStudy(1), Aim::Targets, 200);
}

/// As soDay at load u, on the nth best instruction set that this processor has.
void soTarget(benchmark::State& run)
{
    const auto target = hwy::SupportedAndGeneratedTargets().at(run.range(0));
    hwy::SetSupportedTargetsForTest(target);
    run.SetLabel(hwy::TargetName(target));
    timeDays(run, septStudy(1), Aim::Cost, 100);
    hwy::SetSupportedTargetsForTest(0);
}

double wallMilliseconds(const Study& study, int days, int threads)
{
    const Clock::time_point start = Clock::now();
    playDays(study, {.policies = {PolicyKind::So}, .days = days, .threads = threads}, [](const PlayedDay&) {});
    return millisecondsSince(start);
}

/// 1,000 days on one thread and on two, by the clock: the best of three turns. It needs two quiet cores.
void soThreads(benchmark::State& run)
{
    const Study study = septStudy(static_cast<int>(run.range(0)));
    double one = kNever;
    double two = kNever;
    for ([[maybe_unused]] const auto iteration : run) {
        one = std::min(one, wallMilliseconds(study, 1000, 1));
        two = std::min(two, wallMilliseconds(study, 1000, 2));
    }
    run.counters = {{"one_ms", one}, {"two_ms", two}, {"ratio", one / two}};
}

void soTenTimesTheDays(benchmark::State& run)
{
    const Study study = septStudy(1);
    for ([[maybe_unused]] const auto iteration : run) {
        const double few = cpuMilliseconds([&] { wallMilliseconds(study, 1000, 1); });
        const double many = cpuMilliseconds([&] { wallMilliseconds(study, 10'000, 1); });
        run.counters = {{"1000_ms", few}, {"10000_ms", many}, {"ratio", many / few}};
    }
}

/// From a stop to the end of the work, in the largest study that is accepted. The slowest of ten.
void soCancel(benchmark::State& run)
{
    const Study study = largestStudy();
    double slowest = 0;
    for ([[maybe_unused]] const auto iteration : run) {
        std::stop_source stop;
        std::jthread work([&] {
            try {
                playDays(
                    study, {.policies = {PolicyKind::So}}, [](const PlayedDay&) {}, stop.get_token());
            } catch (const Cancelled&) {
                return;
            }
        });
        std::this_thread::sleep_for(std::chrono::milliseconds(200));
        const Clock::time_point start = Clock::now();
        stop.request_stop();
        work.join();
        slowest = std::max(slowest, millisecondsSince(start));
    }
    run.counters["slowest_ms"] = slowest;
}

} // namespace

BENCHMARK(soDecision)
    ->ArgNames({"load", "rooms"})
    ->Args({2, 8})
    ->ArgsProduct({{1}, {8, 16, 40, 80}})
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK(soDay)->ArgName("load")->DenseRange(1, 2)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(safeDay)->ArgName("rules")->DenseRange(0, 1)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(soTarget)
    ->DenseRange(0, static_cast<int>(hwy::SupportedAndGeneratedTargets().size()) - 1)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK(soThreads)->ArgName("load")->DenseRange(1, 2)->Iterations(3)->Unit(benchmark::kSecond);
BENCHMARK(soTenTimesTheDays)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(soCancel)->Iterations(10)->Unit(benchmark::kSecond);
