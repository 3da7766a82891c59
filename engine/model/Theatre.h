#pragma once

#include "engine/model/Lognormal.h"
#include "engine/model/Study.h"
#include "engine/model/TimeSpans.h"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace opday
{

/// An emergency as it is known on arrival.
struct Emergency {
    double arrives = 0;
    double due = 0;
    int urgency = -1; ///< Index into the study's classes, or -1 for a recorded emergency that fits none.
    bool neverHold = false;
    bool operator==(const Emergency&) const = default;
};

/// What is known before the day starts, as flat tables without names. It holds nothing of any drawn or recorded day.
///
/// Cases are numbered: the study's electives in the study's order, then the day's emergencies in order of arrival.
class Theatre
{
public:
    struct Room {
        double opens;
        double closes; ///< kNever on night duty.
        double turnover;
        double overtimeWeight;
        bool takesEmergencies;
        int firstElective; ///< The room's list is electives()[firstElective, endElective).
        int endElective;
        /// An elective that would, by its mean, end later than this is cancelled.
        double cancelsAfter = kNever;
    };
    struct Elective {
        double start;
        double due;
        double weight;
        Lognormal duration;
        int caseNumber;
        int room = 0;      ///< In the plan.
        int surgeon = -1;  ///< From 0 to surgeonCount(), or -1 if it needs none.
        int specialty = 0; ///< Electives of one specialty have the same number.
        bool pinned = false;
    };
    /// Periods are in order, apart, and have a rate above zero.
    struct ArrivalRate {
        double from;
        double to;
        double perMinute;
    };
    struct Urgency {
        double target;
        double cumulativeShare; ///< Rises to 1 over the classes.
        bool neverHold;
    };
    /// What an emergency needs, and what its lateness costs.
    struct Kind {
        Lognormal duration;
        double weight;
        std::vector<double> lastStarts; ///< By room: the latest that it may start there; -kNever if never.
        int group = 0;   ///< Holding an emergency holds those behind it in its group. Others may overtake it.
        double lead = 0; ///< Minutes of a case that come before `duration` begins.
        /// By room, if the theatre hasTimetable(): when it may start there.
        std::vector<TimeSpans> windows;

        [[nodiscard]] bool mayStart(int room, double time) const { return earliestStart(room, time) <= time; }
        /// From `time` on, or kNever. It does not ask whether the room is free.
        [[nodiscard]] double earliestStart(int room, double time) const
        {
            if (time > lastStarts[room] + kTolerance)
                return kNever;
            return windows.empty() ? time : firstWithin(windows[room], time);
        }
        /// The whole length of a case that has lasted `elapsed` minutes.
        [[nodiscard]] double meanGiven(double elapsed) const { return lead + duration.meanGiven(elapsed - lead); }
        double drawGiven(double elapsed, RandomStream& random) const
        {
            return lead + duration.drawGiven(elapsed - lead, random);
        }
    };

    /// Throws std::invalid_argument if the day could not finish. Studies from users go through checkStudy() first.
    explicit Theatre(const Study& study);
    /// For a numbered day of a study whose days differ. The study is from studyOn(), and `whole` is the one that it
    /// was made from.
    Theatre(const Study& study, const Study& whole, int number);

    [[nodiscard]] std::span<const Room> rooms() const { return m_rooms; }
    [[nodiscard]] int roomCount() const { return static_cast<int>(m_rooms.size()); }
    /// Room by room, each in running order.
    [[nodiscard]] std::span<const Elective> electives() const { return m_electives; }
    [[nodiscard]] int electiveCount() const { return static_cast<int>(m_electives.size()); }
    [[nodiscard]] bool isElective(int caseNumber) const { return caseNumber < electiveCount(); }
    [[nodiscard]] const Elective& elective(int caseNumber) const { return m_electives[m_positions[caseNumber]]; }

    // These two are the study's common ones. A class may have its own: see kind().
    [[nodiscard]] const Lognormal& emergencyDuration() const { return m_kinds.front().duration; }
    [[nodiscard]] double emergencyWeight() const { return m_kinds.front().weight; }
    /// Of all classes together.
    [[nodiscard]] std::span<const ArrivalRate> arrivalRates() const { return m_arrivalRates; }
    [[nodiscard]] std::span<const Urgency> urgencies() const { return m_urgencies; }

    /// Whether emergencies differ in more than their targets.
    [[nodiscard]] bool hasKinds() const { return m_hasKinds; }
    /// For an Emergency::urgency.
    [[nodiscard]] const Kind& kind(int urgency) const { return m_kinds[m_hasKinds ? urgency + 1 : 0]; }
    /// For a case of a real day that is known better than its class. Returns the Emergency::urgency that names it.
    int addKind(Kind kind);

    /// Whether the first start or a turnover is left to chance.
    [[nodiscard]] bool hasDelays() const { return m_firstDelay || m_hasUnevenTurnover; }
    [[nodiscard]] const std::optional<Lognormal>& firstDelay() const { return m_firstDelay; }
    [[nodiscard]] bool hasUnevenTurnover() const { return m_hasUnevenTurnover; }
    /// Empty where every turnover takes Room::turnover.
    [[nodiscard]] const std::optional<Lognormal>& unevenTurnover(int room) const { return m_unevenTurnovers[room]; }

    /// Whether a room's hours are more than one opening and closing, or days run into each other. Room::opens and
    /// Room::closes are then only the first and the last staffed moment of the day.
    [[nodiscard]] bool hasTimetable() const { return m_hasTimetable; }
    [[nodiscard]] bool carriesOver() const { return m_carriesOver; }
    /// When the room has staff. With carry-over, that includes the days around this one.
    [[nodiscard]] const TimeSpans& staffedHours(int room) const { return m_hours[room].staffed; }
    /// When it has staff for this day's list. Night duty ends at the usual closing.
    [[nodiscard]] const TimeSpans& listHours(int room) const { return m_hours[room].lists; }
    /// The first moment from `time` on at which the room may start an elective: not before its hours for lists, nor
    /// between them, but always after them.
    [[nodiscard]] double electiveStartFrom(int room, double time) const
    {
        const double start = m_hasTimetable ? firstWithin(m_hours[room].lists, time) : time;
        return start == kNever ? time : start;
    }
    /// The minutes without staff from the room's opening until `time`.
    [[nodiscard]] double overtimeUntil(int room, double time) const
    {
        return m_hasTimetable ? minutesUnstaffed(room, m_rooms[room].opens, time)
                              : std::max(0.0, time - m_rooms[room].closes);
    }
    /// The overtime that a case adds by ending at `end`, where the one before it in the room ended at `lastEnd`.
    [[nodiscard]] double overtimeOfCase(int room, double lastEnd, double start, double end) const;
    /// The first time after this one at which staffed hours, or a class's hours, begin; or kNever. Only for a
    /// timetable.
    [[nodiscard]] double nextOpening(double time) const;
    /// With carry-over: how much the next day's projected cost rises if the room is taken for that time.
    [[nodiscard]] double costToTomorrow(int room, TimeSpan taken) const;

    [[nodiscard]] int surgeonCount() const { return m_surgeonCount; }
    [[nodiscard]] const std::optional<Cancellations>& cancellations() const { return m_cancellations; }
    [[nodiscard]] const std::optional<Moves>& moves() const { return m_moves; }
    [[nodiscard]] double usualClosing() const { return m_usualClosing; }
    /// Whether an elective can wait for its surgeon, be cancelled or move.
    [[nodiscard]] bool hasListRules() const { return m_surgeonCount > 0 || m_cancellations || m_moves; }
    /// Whether each room runs its own list in one stretch of hours, as the bound and the vector rollouts require.
    [[nodiscard]] bool hasPlainRooms() const { return !hasListRules() && !m_hasTimetable; }

    /// An elective's, or for any other number the common emergencyDuration().
    [[nodiscard]] const Lognormal& durationOf(int caseNumber) const
    {
        return isElective(caseNumber) ? elective(caseNumber).duration : emergencyDuration();
    }
    /// The class of an emergency that arrives at this time, picked by a number in [0, 1).
    [[nodiscard]] int urgencyAt(double arrives, double share) const;
    /// An emergency of a class drawn by the shares.
    Emergency drawEmergency(double arrives, RandomStream& random) const;

private:
    struct Hours {
        TimeSpans staffed;
        TimeSpans lists;
        std::vector<Elective> tomorrow; ///< With carry-over: the next day's list, in this day's time.
    };

    void setUpHours(const Study& whole, int number);
    void setUpTomorrow(const Study& whole, int number);
    void setUpWindows(const UrgencyClass& urgency, Kind& kind);
    void setUpListRules(const Study& study);
    [[nodiscard]] double minutesUnstaffed(int room, double from, double to) const;
    void setUpArrivals(const EmergencyDemand& demand);
    void setUpKinds(const Study& study);

    std::vector<Room> m_rooms;
    std::vector<Elective> m_electives;
    std::vector<int> m_positions;
    std::vector<ArrivalRate> m_arrivalRates;
    std::vector<Urgency> m_urgencies;
    /// Beside the rates, if a class has its own curve: the classes' cumulative shares in that period.
    std::vector<std::vector<double>> m_mixes;
    std::vector<Kind> m_kinds; ///< The common one, then one for each class.
    bool m_hasKinds = false;
    std::optional<Lognormal> m_firstDelay;
    std::vector<std::optional<Lognormal>> m_unevenTurnovers;
    bool m_hasUnevenTurnover = false;
    std::vector<Hours> m_hours;
    std::vector<double> m_openings;
    bool m_hasTimetable = false;
    bool m_carriesOver;
    double m_usualClosing;
    int m_surgeonCount = 0;
    std::optional<Cancellations> m_cancellations;
    std::optional<Moves> m_moves;
};

} // namespace opday
