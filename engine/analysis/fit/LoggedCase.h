#pragma once

#include <optional>
#include <string>

namespace opday
{

/// A case that has happened. Its times are minutes after the midnight that starts its day; names may be empty.
struct LoggedCase {
    std::optional<int> day; ///< A Julian day number.
    std::string room;
    std::string specialty;
    std::string procedure;
    bool isEmergency = false;
    std::string urgency; ///< The log's own word for it.
    double duration = 0;
    std::optional<double> start;
    std::optional<double> requested;
    std::optional<double> plannedStart;
    bool roomDayHasGap = false; ///< A row of the same room and day could not be read.

    /// When an emergency was asked for or, failing that, when it began.
    [[nodiscard]] std::optional<double> arrival() const { return requested ? requested : start; }
};

} // namespace opday
