#pragma once

#include "engine/policies/lookahead/Aim.h"
#include "engine/policies/lookahead/FutureBlock.h"

#include <stop_token>

namespace opday
{

/// Plays an action on a block of futures, and the rest of the day under MTC. It gives what playFuture()
/// gives, one future in each lane of a vector, and the same on every instruction set.
class Rollouts
{
public:
    /// A night-duty room closes after every real time, but before kFar.
    static constexpr double kNightClosing = kFar / 2;

    /// A place in a room's list is named by its offset: the mean durations and turnovers before it, added up. A time
    /// less the offset is "shifted", and stays the same along a projection for as long as the room is never idle.
    struct Elective {
        double start;
        double due;
        double weight;
        double offset;
        double shiftedStart;
        double shiftedDue;
        double offsetAfter;
        double followingStart; ///< Of the room's next elective, or kFar.
        double followingOffsetAfter;
    };

    struct Room {
        Row freeAt;
        Row lastEnd;
        Row cost;       ///< Elective lateness since the state.
        Row offset;     ///< Of the next elective.
        Row nextStart;  ///< Its planned start, or kFar.
        Row nextLength; ///< Its true duration.
        Row offsetAfterNext;

        int index;
        int first; ///< No future has an elective left before this position.
        int end;
        double closes;
        double turnover;
        double overtimeWeight;
        double endOffset;
        std::vector<double> lastStarts; ///< By urgency + 1.
        Row lastStart;                  ///< For the head of the queue.
    };

    /// What an action leads to in each future of a block.
    struct Played {
        Row costs;                    ///< Of the whole day.
        Row missed;                   ///< Emergencies that start after their due time, from the state on.
        Row charges;                  ///< What the aim counts for them.
        std::vector<Row> starts;      ///< Beside the state's queue, if the caller has made it that long.
        bool needsOnlyStarts = false; ///< From the caller. The play may then end once the queue has started.
    };

    /// The tables and the working memory.
    struct Work {
        const Theatre& theatre;
        const State* state = nullptr;
        std::vector<Elective> electives;
        std::vector<Room> rooms;
        std::vector<Room*> inPlay; ///< All but those whose day is over.
        std::vector<Room*> open;   ///< Those that may still take an emergency in some future.
        std::vector<Row> pending;  ///< Beside the block's emergencies: the arrival, or kFar once it has started.
        Aim aim = Aim::Cost;
        // By urgency + 1.
        std::vector<double> means;
        std::vector<double> weights;
        std::vector<double> charges;
        std::vector<double> groups;
        // Beside the block's emergencies.
        std::vector<Row> groupOf;
        std::vector<Row> passedAt; ///< The last epoch at which it was passed over.
    };

    /// The theatre must outlive it.
    explicit Rollouts(const Theatre& theatre, Aim aim = Aim::Cost);

    /// The state must outlive the calls of play().
    void startFrom(const State& state);

    /// The cost of the whole day in each future. The action must be allowed. Throws Cancelled.
    void play(const FutureBlock& block, int action, Row& costs, const std::stop_token& stop);
    void playInFull(const FutureBlock& block, int action, Played& played, const std::stop_token& stop);

private:
    Work m_work;
};

} // namespace opday
