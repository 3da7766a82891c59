// How the look-ahead grows with the theatre and with its rules. The sides of a ratio take turns within one case.

#include "engine/analysis/ManyDays.h"
#include "engine/analysis/paper/Generator.h"
#include "tests/benchmarks/speed/Timing.h"
#include "tests/support/Studies.h"

#include <QDate>
#include <QFile>

#include <benchmark/benchmark.h>

using namespace opday;
using namespace opday::test;

namespace
{

double millisecondsADay(const Study& study, PolicyKind policy, int days)
{
    const ManyDays request{.policies = {policy}, .days = days, .threads = 1};
    return cpuMilliseconds([&] { playDays(study, request, [](const PlayedDay&) {}); }) / days;
}

/// Means over eight generated theatres of each size.
void dayByRooms(benchmark::State& run)
{
    constexpr int theatres = 8;
    const PolicyKind policy = run.range(0) == 0 ? PolicyKind::So : PolicyKind::Safe;
    std::map<int, double> times;
    for ([[maybe_unused]] const auto iteration : run) {
        for (std::uint64_t seed = 1; seed <= theatres; ++seed) {
            for (const int rooms : {8, 24, 40, 80})
                times[rooms] +=
                    millisecondsADay(generateInstance({.seed = seed, .rooms = rooms}), policy, 2400 / rooms);
        }
    }
    for (const auto& [rooms, time] : times)
        run.counters[std::to_string(rooms) + "_ms"] = time / theatres;
    run.counters["ratio"] = times[80] / times[8];
}

/// `safe` with every rule of a day (0), also with carry-over (1), and also with a class that may wait a day and starts
/// only from 08:00 to 22:00 (2). The ratio is to SO under the paper's rules.
void dayWithEveryRule(benchmark::State& run)
{
    Study study = withListRules(withKindsAndDelays(septStudy(1)), Moves::By::OwnSurgeon);
    study.carryOver = run.range(0) >= 1;
    if (run.range(0) == 2) {
        study.emergencies.classes.back().target = kMidnight;
        study.emergencies.classes.back().hours = ClockHours{480, 1320};
    }
    for ([[maybe_unused]] const auto iteration : run) {
        const double before = millisecondsADay(septStudy(1), PolicyKind::So, 1000);
        const double ruled = millisecondsADay(study, PolicyKind::Safe, study.carryOver ? 300 : 1000);
        const double paper = (before + millisecondsADay(septStudy(1), PolicyKind::So, 1000)) / 2;
        run.counters = {{"safe_ms", ruled}, {"paper_so_ms", paper}, {"ratio", ruled / paper}};
    }
}

/// Since the last call, as Linux counts it; or 0.
double peakMegabytes()
{
    QFile status("/proc/self/status");
    QFile reset("/proc/self/clear_refs");
    if (!status.open(QIODevice::ReadOnly) || !reset.open(QIODevice::WriteOnly))
        return 0;
    const double kilobytes = QString(status.readAll()).section("VmHWM:", 1).section("kB", 0, 0).toDouble();
    reset.write("5");
    return kilobytes / 1024;
}

/// 365 dates of 40 rooms, each with a plan of its own, under ASAP1 (0) or `safe` (1).
void yearOfFortyRooms(benchmark::State& run)
{
    constexpr int days = 365;
    const QDate first(2027, 1, 1);
    Study study = generateInstance({.rooms = 40});
    study.carryOver = true;
    study.date = first.toString(Qt::ISODate).toStdString();
    for (int day = 1; day < days; ++day) {
        DatedPlan& plan = study.otherDays.emplace_back();
        plan.date = first.addDays(day).toString(Qt::ISODate).toStdString();
        plan.setElectives(generateInstance({.seed = day + 1U, .rooms = 40}).electives);
    }
    for ([[maybe_unused]] const auto iteration : run) {
        peakMegabytes();
        const double time = millisecondsADay(study, run.range(0) == 0 ? PolicyKind::Asap1 : PolicyKind::Safe, days);
        run.counters = {{"year_s", time * days / 1000}, {"peak_mb", peakMegabytes()}};
    }
}

} // namespace

BENCHMARK(dayByRooms)->ArgName("safe")->DenseRange(0, 1)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(dayWithEveryRule)->ArgName("weeks")->DenseRange(0, 2)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(yearOfFortyRooms)->ArgName("safe")->DenseRange(0, 1)->Iterations(1)->Unit(benchmark::kSecond);
