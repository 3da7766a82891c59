#pragma once

#include "engine/model/Study.h"

#include <compare>

// Ways to staff a theatre for its emergencies, each as a change to the user's own study. No elective is ever dropped.
namespace opday
{

/// Where emergencies go by day.
enum class Sharing : std::uint8_t {
    Shared,    ///< Into the rooms with elective lists; none is kept for them.
    Dedicated, ///< Only into rooms without lists, apart from those that an urgency class names.
    Mixed,     ///< Into both.
};

Sharing sharingOf(const Study& study);

/// With every member at its default, it is today's set-up.
struct Arrangement {
    /// Whether the rooms with lists take emergencies.
    enum class Lists : std::uint8_t { AsToday, Closed, Opened };

    int addedRooms = 0;   ///< For emergencies, with the usual hours. Below 0, rooms without a list close.
    int clearedRooms = 0; ///< Kept for emergencies, while their electives go to the ends of the other lists.
    Lists lists = Lists::AsToday;
    int nightRooms = 0;               ///< More or fewer than today.
    int eveningRooms = 0;             ///< Stay staffed for emergencies
    int eveningUntil = 0;             ///< until this time.
    bool dropsEmergencyHours = false; ///< Today's further periods for emergencies only go first.
    bool atWeekendsToo = false;       ///< New hours are also on the days without lists.
    auto operator<=>(const Arrangement&) const = default;
};

/// The usual hours of the rooms with lists.
StaffedPeriod workingDayOf(const Study& study);

/// New rooms are called `roomName` and a number. Empty if the study has not the rooms for it, an emergency would have
/// nowhere to go, or an elective would have to be booked to end after 22:00.
std::optional<Study> arranged(const Study& today, const Arrangement& arrangement, const std::string& roomName);

/// The electives that have another room or planned start afterwards.
struct Rebooked {
    double perDay = 0;
    double minutesLater = 0; ///< Their mean; below 0 if they are booked earlier.
};

/// Cases are matched by date and id, and rooms by id.
Rebooked rebookedBetween(const Study& before, const Study& after);

/// Beside the rooms: the minutes of electives on all of the study's dates.
std::vector<double> bookedMinutes(const Study& study);

} // namespace opday
