#pragma once

#include "engine/analysis/Snapshot.h"

namespace opday
{

/// One thing that could be done with a waiting emergency now, and what follows from it over the policy's futures.
struct Alternative {
    struct Slip {
        int caseNumber;
        double minutes;
    };
    /// An elective's chance of being cancelled, had this emergency not come and with it.
    struct Risk {
        int caseNumber;
        double without;
        double with;
    };

    Option option;           ///< The action, and the day's expected cost as the policy gives it.
    double withinTarget = 0; ///< The chance that it starts by its due time.
    int likelyRoom = -1;
    double likelyStart = 0;   ///< The median, or when that room is expected to be free if that is later.
    double overtime = 0;      ///< Expected minutes, over all rooms.
    double extraOvertime = 0; ///< The part of them that is owed to this emergency.
    std::vector<Slip> slips;  ///< Electives that are expected to start 5 minutes later or more for it, worst first.
    std::vector<Risk> risks;  ///< Those whose chance of being cancelled rises by 5 points or more for it, worst first.
    double cancelled = 0;     ///< The electives that are expected to be cancelled from now on.
};

struct EmergencyAdvice {
    enum class Reason : std::uint8_t {
        Cheapest,
        NeverHold,     ///< Only the room was chosen.
        NothingToGain, ///< Nothing else is going to happen that it could wait for.
        NoRoom,
        BehindAnother, ///< One that is due earlier and needs the same is waiting.
        // Only under `safe`, when waiting is ruled out. Its alternative is listed last, and says by which limit.
        Due,
        Harmless,
        TooRisky,
    };

    int caseNumber = -1;
    Reason reason = Reason::Cheapest;
    int behind = -1;
    std::vector<Alternative> alternatives; ///< Best first. The first is the advice.

    [[nodiscard]] int action() const { return alternatives.front().option.action; }
};

/// An elective that the study's rule for moves would start in another room now.
struct MoveAdvice {
    int caseNumber = -1;
    int from = -1;
    int to = -1;
    double ownRoomFree = 0; ///< When `from` is expected to be free.
};

/// A live day's advice and forecast.
struct Outlook {
    std::shared_ptr<const DaySetup> setup; ///< From liveSetup().
    /// In the order of the queue. Each assumes that the advice before it is followed.
    std::vector<EmergencyAdvice> advice;
    /// The facts, with what is still to come projected. A waiting emergency has the room and times that are likely.
    Snapshot forecast;
    /// By room: the 10th and 90th percentile of its finish, if it has known work left.
    std::vector<std::optional<std::pair<double, double>>> finishes;
    PolicyKind policy = PolicyKind::So;
    // Both assume that the advice is followed, and that rooms start the electives that are ready.
    std::vector<MoveAdvice> moves;
    /// By case number, if the study cancels cases: the chance of that. It is 0 for a case that has started.
    std::vector<double> cancelChances;
};

/// The study must be valid and have a live day. The policy is SO or `safe`. Throws Cancelled.
Outlook adviseLiveDayUnder(PolicyKind policy, const Study& study, std::uint64_t seed = 1,
                           const std::stop_token& stop = {});
/// Under SO.
Outlook adviseLiveDay(const Study& study, std::uint64_t seed = 1, const std::stop_token& stop = {});

} // namespace opday
