#pragma once

#include "engine/model/Random.h"
#include "engine/simulation/State.h"

#include <stop_token>
#include <vector>

namespace opday
{

/// One thing that a policy weighed, with the figure that it gave it. Lower is better.
///
/// ASAP1, ASAP2, DDIP: the room's projected finish (waiting: the due time). MTC: the slot's price. SO: the expected
/// cost of the whole day, including what has been incurred.
struct Option {
    int action = kWait;
    double figure = 0;
    double ci95 = 0;      ///< SO: half-width of the figure's 95 % interval.
    double extraCi95 = 0; ///< SO: the same for the figure less the chosen option's, paired on the same futures.
    int laterRoom = -1;   ///< MTC: the slot that waiting is for.
    double laterStart = 0;
    bool operator==(const Option&) const = default;
};

/// Decides about the head of the queue. One object serves one thread, and may serve many days in turn.
class Policy
{
public:
    virtual ~Policy() = default;

    [[nodiscard]] virtual QueueOrder queueOrder() const { return QueueOrder::ByDueTime; }

    /// `random` is the policy's own randomness for the day, and is independent of the day's draws.
    // NOLINTNEXTLINE(performance-unnecessary-value-param): those that override it keep the token.
    virtual void startDay(RandomStream /*random*/, std::stop_token /*stop*/) {}

    /// Returns an allowed action, and appends what was weighed to `options` if given. The action depends only on the
    /// state and the day's `random`: not on `options`, nor on earlier calls. Throws Cancelled.
    virtual int decide(const State& state, std::vector<Option>* options) = 0;
};

} // namespace opday
