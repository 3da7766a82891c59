#pragma once

#include "engine/policies/Policy.h"

// What `safe` adds to SO, for every look-ahead: the tuned one, the plain one and Live's.
namespace opday
{

enum class Aim : std::uint8_t {
    Cost,    ///< SO.
    Targets, ///< `safe`: it heeds the limits, charges for missed targets, and so does MTC within its futures.
};

/// `safe` holds an emergency only if that leaves it this chance of starting within target.
constexpr double kLeastChanceOfTarget = 0.9;

/// Within a future, MTC knows when rooms come free, and so could cut it finer than `safe` ever will. To resemble it,
/// MTC waits only for a slot within this share of the time until the due time.
constexpr double kShareToWait = 0.5;

/// Whether an emergency that starts late in `misses` of `futures` has that chance.
inline bool hasEnoughChance(int misses, int futures)
{
    return futures - misses >= kLeastChanceOfTarget * futures - kTolerance;
}

/// The largest weight that a minute can have, but for those of single classes.
double largestWeight(const Theatre& theatre);

/// What `safe` counts for each missed target, by Emergency::urgency. It is in proportion to the weights.
class MissCharges
{
public:
    MissCharges(const Theatre& theatre, Aim aim);

    [[nodiscard]] double of(int urgency) const;

private:
    const Theatre& m_theatre;
    double m_minutes;
    double m_leastWeight;
    double m_leastCharge;
};

/// The room that hospital practice (ASAP1) gives the head of the queue.
int usualRoom(const Theatre& theatre, const State& state);

/// To lose a target that practice would have kept is worse than not to win one. So an action that misses more than
/// usualRoom() does, over all its futures, is charged again this many times for the difference.
constexpr double kSurcharge = 4;

/// What an action is charged in all. The first two are its MissCharges and those of usualRoom(), in one future or on
/// average, and `missesMore` compares them over all futures.
inline double withSurcharge(double charge, double usual, bool missesMore)
{
    return missesMore ? charge + kSurcharge * (charge - usual) : charge;
}

/// Which of the limits that need no futures forbids holding the head of the queue, if one does.
Limit limitOnHolding(const Theatre& theatre, const State& state);

/// The positions in the queue of those that would be held with its head, the head included.
std::vector<int> heldWithHead(const Theatre& theatre, const State& state);

} // namespace opday
