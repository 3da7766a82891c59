#include "engine/policies/lookahead/BlockDrawer.h"

#include "engine/policies/lookahead/Quantiles.h"

#include <algorithm>
#include <cmath>
#include <numbers>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/policies/lookahead/BlockDrawer.cpp"
#include <hwy/foreach_target.h>

#include "engine/policies/lookahead/Lanes.h"

HWY_BEFORE_NAMESPACE();
namespace opday::HWY_NAMESPACE
{
namespace
{

using Bits = hn::RebindToSigned<Doubles>;

/// Chances are drawn as 32 bits each, so that a block takes the same bits at any vector width.
struct Chances {
    alignas(32) std::array<std::int32_t, kBlockSize> bits;

    HWY_INLINE explicit Chances(RandomStream& random)
    {
        for (std::size_t lane = 0; lane < kBlockSize; lane += 2) {
            const std::uint64_t pair = random();
            bits[lane] = static_cast<std::int32_t>(pair);
            bits[lane + 1] = static_cast<std::int32_t>(pair >> 32U);
        }
    }

    /// Uniform, strictly between 0 and 1.
    [[nodiscard]] HWY_INLINE Vec at(std::size_t lane) const
    {
        const Vec whole = PromoteTo(Doubles(), LoadU(hn::Rebind<std::int32_t, Doubles>(), &bits[lane]));
        return Add(Mul(whole, all(0x1p-32)), all(0.5 + 0x1p-33));
    }
};

HWY_INLINE Vec lookUp(const Quantiles& table, Vec chance)
{
    const auto index =
        Sub(hn::ShiftRight<Quantiles::kDroppedBits>(BitCast(Bits(), chance)), Set(Bits(), Quantiles::kFirstIndex));
    return Add(GatherIndex(Doubles(), table.intercepts.data(), index),
               Mul(GatherIndex(Doubles(), table.slopes.data(), index), chance));
}

/// To 2 parts in 10 million. Highway's own Exp() fuses multiply-adds where it can, and so varies with the processor.
HWY_INLINE Vec exponential(Vec power)
{
    // Adding this rounds to a whole number, and leaves that in the lowest bits with the exponent's bias.
    const Vec rounder = all(0x1.8p52 + 1023);
    const Vec rounded = Add(Mul(power, all(std::numbers::log2e)), rounder);
    const Vec x = Sub(power, Mul(Sub(rounded, rounder), all(std::numbers::ln2)));
    const Vec square = Mul(x, x);
    const Vec high = Add(Add(all(1.0 / 24), Mul(x, all(1.0 / 120))), Mul(square, all(1.0 / 720)));
    const Vec middle = Add(Add(all(1.0 / 2), Mul(x, all(1.0 / 6))), Mul(square, high));
    const Vec series = Add(Add(all(1), x), Mul(square, middle));
    return Mul(series, BitCast(Doubles(), hn::ShiftLeft<52>(BitCast(Bits(), rounded))));
}

/// Draws among the longest durations, which have the chance `tail` together.
HWY_INLINE void drawDurations(const Lognormal& duration, double tail, const Quantiles& normal, RandomStream& random,
                              Row& row)
{
    if (duration.sigma() == 0) {
        row.values.fill(duration.mean());
        return;
    }
    const Chances chances(random);
    for (std::size_t lane = 0; lane < kBlockSize; lane += width()) {
        const Vec above = Mul(chances.at(lane), all(tail));
        const Vec below = Sub(all(1), above);
        const Vec z = CopySign(lookUp(normal, Min(above, below)), Sub(below, above));
        store(Max(exponential(Add(all(duration.mu()), Mul(all(duration.sigma()), z))), all(kLeastDuration)), row, lane);
    }
}

void drawRooms(const BlockDrawer::Given& given, RandomStream& random, FutureBlock& block)
{
    const Theatre& theatre = given.theatre;
    const State& state = *given.state;
    const Quantiles& normal = normalQuantiles();
    for (int room = 0; room < theatre.roomCount(); ++room) {
        const RoomState& current = state.rooms[room];
        for (int position = current.nextElective; position < theatre.rooms()[room].endElective; ++position)
            drawDurations(theatre.electives()[position].duration, 1, normal, random, block.electives[position]);
        if (current.phase != RoomState::Phase::Running)
            continue;

        const Lognormal& duration = theatre.durationOf(current.caseNumber);
        Row& ends = block.runningEnds[room];
        if (given.tails[room] * 0x1p-33 >= Quantiles::kLeastChance) {
            drawDurations(duration, given.tails[room], normal, random, ends);
        } else {
            for (double& value : ends.values)
                value = duration.drawGiven(state.now - current.startedAt, random);
        }
        for (std::size_t lane = 0; lane < kBlockSize; lane += width())
            store(Max(Add(all(current.startedAt), load(ends, lane)), all(state.now + kLeastDuration)), ends, lane);
    }
}

double rankOf(double due, bool neverHold)
{
    return neverHold ? due - kNeverHoldLead : due;
}

/// The time by which `expected` arrivals are expected, or kFar.
HWY_INLINE Vec timeOf(const BlockDrawer::Given& given, Vec expected)
{
    Vec time = all(kFar);
    for (const BlockDrawer::Given::Period& period : given.periods) {
        const Vec within = Sub(expected, all(period.expectedBefore));
        const Mask reached = Ge(within, all(0));
        if (none(reached))
            break;
        time = IfThenElse(reached, Add(all(period.from), Mul(within, all(period.meanGap))), time);
    }
    return IfThenElse(Lt(expected, all(given.expectedArrivals)), time, all(kFar));
}

/// The rank, less the arrival time, of the class that `share` picks.
HWY_INLINE Vec classRank(const Theatre& theatre, Vec share)
{
    Vec rank = all(0);
    double before = 0;
    for (const Theatre::Urgency& urgency : theatre.urgencies()) {
        rank = IfThenElse(Ge(share, all(before)), all(rankOf(urgency.target, urgency.neverHold)), rank);
        before = urgency.cumulativeShare;
    }
    return rank;
}

void drawEmergencies(const BlockDrawer::Given& given, RandomStream& random, FutureBlock& block)
{
    const Lognormal& duration = given.theatre.emergencyDuration();
    const Quantiles& normal = normalQuantiles();
    const Quantiles& gaps = exponentialQuantiles();
    block.emergencies.clear();
    for (const WaitingEmergency& waiting : given.state->queue) {
        FutureBlock::Emergency& emergency = block.emergencies.emplace_back();
        emergency.arrives.values.fill(given.state->now);
        emergency.rank.values.fill(rankOf(waiting.due, waiting.neverHold));
        drawDurations(duration, 1, normal, random, emergency.duration);
    }

    // Counted in expected arrivals, the gaps of any Poisson process are exponential with mean 1.
    Row expected;
    for (bool arrived = true; arrived;) {
        FutureBlock::Emergency& emergency = block.emergencies.emplace_back();
        const Chances gap(random);
        const Chances share(random);
        arrived = false;
        for (std::size_t lane = 0; lane < kBlockSize; lane += width()) {
            const Vec sum = Add(load(expected, lane), lookUp(gaps, gap.at(lane)));
            store(sum, expected, lane);
            const Vec arrives = timeOf(given, sum);
            store(arrives, emergency.arrives, lane);
            store(Add(arrives, classRank(given.theatre, share.at(lane))), emergency.rank, lane);
            arrived = arrived || !none(Lt(sum, all(given.expectedArrivals)));
        }
        drawDurations(duration, 1, normal, random, emergency.duration);
    }
}

void drawBlock(const BlockDrawer::Given& given, RandomStream random, FutureBlock& block)
{
    block.electives.resize(given.theatre.electiveCount() + 1);
    block.runningEnds.resize(given.theatre.roomCount());
    drawRooms(given, random, block);
    drawEmergencies(given, random, block);
}

} // namespace
} // namespace opday::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace opday
{

HWY_EXPORT(drawBlock);

void BlockDrawer::startFrom(const State& state)
{
    const Theatre& theatre = m_given.theatre;
    m_given.state = &state;
    m_given.tails.assign(theatre.roomCount(), 1);
    for (int room = 0; room < theatre.roomCount(); ++room) {
        const RoomState& current = state.rooms[room];
        if (current.phase != RoomState::Phase::Running || state.now <= current.startedAt)
            continue;
        if (const Lognormal& duration = theatre.durationOf(current.caseNumber); duration.sigma() > 0) {
            const double z = (std::log(state.now - current.startedAt) - duration.mu()) / duration.sigma();
            m_given.tails[room] = std::erfc(z / std::numbers::sqrt2) / 2;
        }
    }

    m_given.periods.clear();
    m_given.expectedArrivals = 0;
    for (const Theatre::ArrivalRate& rate : theatre.arrivalRates()) {
        if (rate.to <= state.now)
            continue;
        const double from = std::max(state.now, rate.from);
        m_given.periods.push_back({from, 1 / rate.perMinute, m_given.expectedArrivals});
        m_given.expectedArrivals += (rate.to - from) * rate.perMinute;
    }
}

void BlockDrawer::draw(RandomStream random, FutureBlock& block) const
{
    HWY_DYNAMIC_DISPATCH(drawBlock)(m_given, random, block);
}

} // namespace opday
#endif
