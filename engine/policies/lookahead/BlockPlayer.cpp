#include "engine/policies/lookahead/BlockPlayer.h"

#include "engine/model/Cancel.h"
#include "engine/policies/lookahead/BlockDrawer.h"
#include "engine/policies/lookahead/FuturePlayer.h"
#include "engine/policies/lookahead/LookAhead.h"

#include <array>

namespace opday
{
namespace
{

class VectorBlockPlayer final : public BlockPlayer
{
public:
    VectorBlockPlayer(const Theatre& theatre, Aim aim) : m_drawer(theatre), m_rollouts(theatre, aim) {}

    [[nodiscard]] std::size_t mostBlocks() const override { return kFutures / kBlockSize; }
    void startFrom(const State& state, double lastArrival) override
    {
        m_drawer.startUntil(state, lastArrival);
        m_rollouts.startFrom(state);
    }
    void draw(RandomStream random) override { m_drawer.draw(random, m_block); }
    void play(int action, Rollouts::Played& played, const std::stop_token& stop) override
    {
        m_rollouts.playInFull(m_block, action, played, stop);
    }

private:
    BlockDrawer m_drawer;
    Rollouts m_rollouts;
    FutureBlock m_block;
};

class SimulatedBlockPlayer final : public BlockPlayer
{
public:
    SimulatedBlockPlayer(const Theatre& theatre, Aim aim) : m_theatre(theatre), m_player(theatre, m_future, aim) {}

    [[nodiscard]] std::size_t mostBlocks() const override { return kSimulatedFutures / kBlockSize; }
    void startFrom(const State& state, double lastArrival) override
    {
        m_state = &state;
        m_lastArrival = lastArrival;
    }
    void draw(RandomStream random) override
    {
        for (std::size_t lane = 0; lane < kBlockSize; ++lane)
            drawFutureUntil(m_theatre, *m_state, m_lastArrival, random.at(lane), m_block[lane]);
    }
    void play(int action, Rollouts::Played& played, const std::stop_token& stop) override
    {
        for (std::size_t lane = 0; lane < kBlockSize; ++lane) {
            throwIfStopped(stop);
            std::swap(m_future, m_block[lane]);
            const FuturePlayer::Played& one = m_player.play(*m_state, action, played.needsOnlyStarts);
            std::swap(m_future, m_block[lane]);
            played.costs.values[lane] = one.cost;
            played.missed.values[lane] = one.missed;
            played.charges.values[lane] = one.charges;
            for (std::size_t position = 0; position < played.starts.size(); ++position)
                played.starts[position].values[lane] = one.starts[position];
        }
    }

private:
    const Theatre& m_theatre;
    const State* m_state = nullptr;
    double m_lastArrival = kNever;
    std::array<Day, kBlockSize> m_block;
    Day m_future; ///< The one that the player sees.
    FuturePlayer m_player;
};

} // namespace

std::unique_ptr<BlockPlayer> makeBlockPlayer(const Theatre& theatre, Aim aim)
{
    if (theatre.hasPlainRooms())
        return std::make_unique<VectorBlockPlayer>(theatre, aim);
    return std::make_unique<SimulatedBlockPlayer>(theatre, aim);
}

} // namespace opday
