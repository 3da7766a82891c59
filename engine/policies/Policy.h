#pragma once

#include "engine/model/Random.h"
#include "engine/simulation/State.h"

#include <stop_token>
#include <vector>

namespace opday
{

/// Why `safe` may not hold an emergency.
enum class Limit : std::uint8_t {
    None,
    Due,      ///< It is due or overdue.
    Harmless, ///< It can start without making an elective late or causing overtime.
    Chance,   ///< It, or one that would be held behind it, would have too small a chance of starting within target.
};

/// One thing that a policy weighed, with the figure that it gave it. Lower is better.
///
/// ASAP1, ASAP2, DDIP: the room's projected finish (waiting: the due time). MTC: the slot's price. SO and `safe`: the
/// expected cost of the whole day, including what has been incurred.
struct Option {
    int action = kWait;
    double figure = 0;
    double ci95 = 0;      ///< SO: half-width of the figure's 95 % interval.
    double extraCi95 = 0; ///< SO: the same for score() less the chosen option's, paired on the same futures.
    int laterRoom = -1;   ///< MTC: the slot that waiting is for.
    double laterStart = 0;
    // Only a look-ahead fills in the rest, and only `safe` the charge and the limit.
    double missed = 0;       ///< The targets that are expected to be missed from now on.
    double charge = 0;       ///< What it counts for them. That guides the choice, and is no part of the cost.
    double withinTarget = 0; ///< The chance that `concerns` starts by its due time.
    int concerns = -1; ///< The head of the queue or, of those that waiting would hold, the one with the least chance.
    Limit ruledOutBy = Limit::None; ///< It is shown for comparison, and could not be chosen.
    bool isKeptForLater = false;    ///< This wait was chosen for a cheaper slot that is in sight, and not by its score.
    bool operator==(const Option&) const = default;

    /// What the policy chooses by.
    [[nodiscard]] double score() const { return figure + charge; }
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
