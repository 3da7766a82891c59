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

/// A standard normal value that is exceeded with this chance.
HWY_INLINE Vec normalAt(const Quantiles& normal, Vec above)
{
    const Vec below = Sub(all(1), above);
    return CopySign(lookUp(normal, Min(above, below)), Sub(below, above));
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
        const Vec z = normalAt(normal, Mul(chances.at(lane), all(tail)));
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

        const Lognormal& duration = runningDuration(theatre, current);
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

/// As drawEmergencies(), where each may be of another kind. Its class is looked up one future at a time.
void drawKinds(const BlockDrawer::Given& given, RandomStream& random, FutureBlock& block)
{
    const Theatre& theatre = given.theatre;
    const Quantiles& normal = normalQuantiles();
    block.emergencies.clear();
    block.urgencies.clear();
    block.turnoverDraws.clear();
    const auto addTurnover = [&] {
        Row& draws = block.turnoverDraws.emplace_back();
        const Chances chances(random);
        for (std::size_t lane = 0; lane < kBlockSize; lane += width())
            store(normalAt(normal, chances.at(lane)), draws, lane);
    };
    for (const auto* list : {&given.state->passedOver, &given.state->queue}) {
        for (const WaitingEmergency& waiting : *list) {
            FutureBlock::Emergency& emergency = block.emergencies.emplace_back();
            emergency.arrives.values.fill(given.state->now);
            emergency.rank.values.fill(rankOf(waiting.due, waiting.neverHold));
            drawDurations(theatre.kind(waiting.urgency).duration, 1, normal, random, emergency.duration);
            block.urgencies.emplace_back().values.fill(theatre.hasKinds() ? waiting.urgency : -1);
            addTurnover();
        }
    }

    Row expected;
    for (bool arrived = true; arrived;) {
        FutureBlock::Emergency& emergency = block.emergencies.emplace_back();
        Row& urgencies = block.urgencies.emplace_back();
        const Chances gap(random);
        const Chances share(random);
        const Chances length(random);
        Row shares;
        for (std::size_t lane = 0; lane < kBlockSize; lane += width()) {
            store(Add(load(expected, lane), lookUp(exponentialQuantiles(), gap.at(lane))), expected, lane);
            store(timeOf(given, load(expected, lane)), emergency.arrives, lane);
            store(share.at(lane), shares, lane);
        }
        Row means;
        Row mus;
        Row sigmas;
        arrived = false;
        for (std::size_t lane = 0; lane < kBlockSize; ++lane) {
            const double arrives = emergency.rank.values[lane] = emergency.arrives.values[lane];
            const int urgency = arrives < kFar ? theatre.urgencyAt(arrives, shares.values[lane]) : -1;
            if (urgency >= 0) {
                emergency.rank.values[lane] +=
                    rankOf(theatre.urgencies()[urgency].target, theatre.urgencies()[urgency].neverHold);
                arrived = true;
            }
            const Lognormal& duration = theatre.kind(urgency).duration;
            urgencies.values[lane] = urgency;
            means.values[lane] = duration.mean();
            mus.values[lane] = duration.mu();
            sigmas.values[lane] = duration.sigma();
        }
        for (std::size_t lane = 0; lane < kBlockSize; lane += width()) {
            const Vec sigma = load(sigmas, lane);
            const Vec drawn = exponential(Add(load(mus, lane), Mul(sigma, normalAt(normal, length.at(lane)))));
            store(IfThenElse(Eq(sigma, all(0)), load(means, lane), Max(drawn, all(kLeastDuration))), emergency.duration,
                  lane);
        }
        addTurnover();
    }
}

/// A delay that has lasted `elapsed` minutes, and so ends after now.
void drawGiven(const Lognormal& delay, double elapsed, RandomStream& random, Row& row)
{
    if (elapsed <= 0) {
        drawDurations(delay, 1, normalQuantiles(), random, row);
        return;
    }
    for (double& value : row.values)
        value = std::max(delay.drawGiven(elapsed, random), elapsed + kLeastDuration);
}

void drawDelays(const BlockDrawer::Given& given, RandomStream& random, FutureBlock& block)
{
    const Theatre& theatre = given.theatre;
    const State& state = *given.state;
    block.turnovers.resize(block.electives.size());
    block.roomTurnovers.resize(theatre.roomCount());
    block.firstDelays.resize(theatre.roomCount());
    for (int room = 0; room < theatre.roomCount(); ++room) {
        const RoomState& current = state.rooms[room];
        const auto drawTurnover = [&](double elapsed, Row& row) {
            if (const std::optional<Lognormal>& uneven = theatre.unevenTurnover(room))
                drawGiven(*uneven, elapsed, random, row);
            else
                row.values.fill(theatre.rooms()[room].turnover);
        };
        for (int position = current.nextElective; position < theatre.rooms()[room].endElective; ++position)
            drawTurnover(0, block.turnovers[position]);
        drawTurnover(current.phase == RoomState::Phase::Turnover ? state.now - current.lastEnd : 0,
                     block.roomTurnovers[room]);
        if (current.awaitsFirst)
            drawGiven(*theatre.firstDelay(), state.now - theatre.electives()[current.nextElective].start, random,
                      block.firstDelays[room]);
    }
}

void drawBlock(const BlockDrawer::Given& given, RandomStream random, FutureBlock& block)
{
    block.electives.resize(given.theatre.electiveCount() + 1);
    block.runningEnds.resize(given.theatre.roomCount());
    drawRooms(given, random, block);
    if (given.theatre.hasKinds() || given.theatre.hasDelays()) {
        drawKinds(given, random, block);
        drawDelays(given, random, block);
    } else {
        drawEmergencies(given, random, block);
    }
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
    startUntil(state, kNever);
}

void BlockDrawer::startUntil(const State& state, double lastArrival)
{
    const Theatre& theatre = m_given.theatre;
    m_given.state = &state;
    m_given.tails.assign(theatre.roomCount(), 1);
    for (int room = 0; room < theatre.roomCount(); ++room) {
        const RoomState& current = state.rooms[room];
        if (current.phase != RoomState::Phase::Running || state.now <= current.startedAt)
            continue;
        if (const Lognormal& duration = runningDuration(theatre, current); duration.sigma() > 0) {
            const double z = (std::log(state.now - current.startedAt) - duration.mu()) / duration.sigma();
            m_given.tails[room] = std::erfc(z / std::numbers::sqrt2) / 2;
        }
    }

    m_given.periods.clear();
    m_given.expectedArrivals = 0;
    for (const Theatre::ArrivalRate& rate : theatre.arrivalRates()) {
        const double from = std::max(state.now, rate.from);
        const double to = std::min(lastArrival, rate.to);
        if (to <= from)
            continue;
        m_given.periods.push_back({from, 1 / rate.perMinute, m_given.expectedArrivals});
        m_given.expectedArrivals += (to - from) * rate.perMinute;
    }
}

void BlockDrawer::draw(RandomStream random, FutureBlock& block) const
{
    HWY_DYNAMIC_DISPATCH(drawBlock)(m_given, random, block);
}

} // namespace opday
#endif
