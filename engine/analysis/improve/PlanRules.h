#pragma once

#include "engine/model/Random.h"
#include "engine/model/Study.h"
#include "engine/model/TimeSpans.h"

#include <optional>
#include <vector>

// What improving a plan may change, and the limits that it keeps.
namespace opday
{

struct Levers {
    bool order = true;
    bool starts = true; ///< Without it, reordered cases trade places and the gaps between them stay.
    bool nightDuty = true;
    bool overlaps = false; ///< Whether a case may be booked for before the one ahead of it is expected to end.
    std::optional<double> mostMinutesLater; ///< By which any case may be booked later than it is now.
    std::optional<int> mostCasesLater;      ///< How many cases may be booked later at all.
};

/// A start that changes is a multiple of this many minutes, unless it is the first of its room.
constexpr double kStartStep = 5;

struct Booking {
    int elective = 0;
    double start = 0;
    bool operator==(const Booking&) const = default;
};

/// One room's bookings in running order.
using RoomList = std::vector<Booking>;

RoomList roomListOf(const Study& study, int room);
void book(Study& study, const RoomList& list);

/// Whether the room may hand night duty over or take it on. It must take emergencies and keep the usual hours, so that
/// a trade neither adds nor removes staffed time.
bool mayTradeNightDuty(const Room& room, double usualClosing);

/// Whether the study has night duty, and it is this plan's to move: no other date's plan counts on it.
bool mayMoveNightDuty(const Study& study);

/// When the room has staff for its list: on the study's date, or else on every weekday on which it has any.
TimeSpans bookableHours(const Study& study, int room);

/// Whether nothing but their names tells the two apart, so that it is of no use for them to trade places.
bool areAlike(const Study& study, const Elective& one, const Elective& other);

/// The minutes by which each case that starts later in `after` does so.
std::vector<double> postponements(const Study& before, const Study& after);

inline bool servesTheNight(const Room& room)
{
    return room.takesEmergencies && !room.closes;
}

/// Whether every urgency class that is bound to certain rooms has one on night duty among them.
bool coversTheNight(const Study& study);

/// The lists that one room may be given in place of its present one:
/// - Each place in the list keeps its block, and a pinned case keeps its start.
/// - Cases that are alike keep their order, and none is booked later than Levers::mostMinutesLater allows.
/// - The first start stays, or moves to the opening if it was before it.
/// - The list ends by closing time, or by its present end if that is later.
/// - Opening and closing are those of bookableHours(). No start moves into a break between them, and bookings reach
/// into
///   breaks no more in all than now.
/// - Unless Levers::overlaps is set, bookings overlap no more in all than now, or than rounding forces in a list with
///   no time to spare.
class RoomRules
{
public:
    /// The study is the present plan, and must outlive it.
    RoomRules(const Study& study, int room, Levers levers, double usualClosing);

    /// False if the levers and pins leave nothing to try.
    [[nodiscard]] bool isFree() const { return m_mayReorder || m_mayRetime; }

    /// An allowed list one random move away, or nothing if that move breaks a rule. The room must be free.
    [[nodiscard]] std::optional<RoomList> neighbour(RoomList list, RandomStream& random) const;

private:
    struct Extent {
        double bookedEnd = 0;    ///< The latest start plus mean.
        double projectedEnd = 0; ///< When overlapping cases wait for each other.
        double overlap = 0;
        double inBreaks = 0;
    };

    [[nodiscard]] const Elective& caseOf(const Booking& booking) const { return m_study.electives[booking.elective]; }
    [[nodiscard]] double freeAfter(const Booking& booking) const;
    /// The first start from that one on which the breaks allow.
    [[nodiscard]] double clearOfBreaks(const Booking& booking) const;
    [[nodiscard]] Extent extentOf(const RoomList& list) const;
    [[nodiscard]] bool endsInTime(const Extent& extent) const;
    [[nodiscard]] bool allows(const RoomList& list) const;

    /// Gives the places of cases that are alike back to them in their present order. Returns whether any has moved.
    bool sortAlike(RoomList& list) const;

    /// By place: the steps by which a case starts after the first step at which the room is free.
    [[nodiscard]] std::vector<int> gapsOf(const RoomList& list) const;
    /// Sets the starts from place `from` on. Returns the first place that comes too late for a pin, or the list's size.
    int layOut(RoomList& list, const std::vector<int>& gaps, int from) const;
    /// Lays the list out, and narrows its widest gaps until it fits.
    void fit(RoomList& list, std::vector<int> gaps, int from) const;

    const Study& m_study;
    RoomList m_present;
    TimeSpans m_hours;
    TimeSpans m_breaks;
    double m_latestStart;
    double m_opens;
    double m_turnover;
    Extent m_most;
    bool m_mayReorder = false;
    bool m_mayRetime = false;
    double m_mostLater;
    std::vector<std::vector<int>> m_alike; ///< Each set of two or more such electives, in their present order.
};

} // namespace opday
