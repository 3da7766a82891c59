#pragma once

#include "engine/policies/lookahead/Rollouts.h"

#include <memory>

namespace opday
{

/// Draws blocks of futures, and plays actions on them.
class BlockPlayer
{
public:
    virtual ~BlockPlayer() = default;

    /// How many blocks a decision is worth.
    [[nodiscard]] virtual std::size_t mostBlocks() const = 0;
    /// The state must outlive the draws and plays. Their futures have no arrival after `lastArrival`.
    virtual void startFrom(const State& state, double lastArrival) = 0;
    virtual void draw(RandomStream random) = 0;
    /// On the block that was drawn last. Throws Cancelled.
    virtual void play(int action, Rollouts::Played& played, const std::stop_token& stop) = 0;
};

/// The vector rollouts if the theatre hasPlainRooms(). Otherwise Simulation itself, on fewer futures. The theatre must
/// outlive it.
std::unique_ptr<BlockPlayer> makeBlockPlayer(const Theatre& theatre, Aim aim);

} // namespace opday
