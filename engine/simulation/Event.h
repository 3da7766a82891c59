#pragma once

#include <cstdint>

namespace opday
{

struct Event {
    /// In the order in which they apply within one instant.
    enum class Kind : std::uint8_t {
        End,       ///< case, room
        RoomReady, ///< room: its turnover is over
        RoomOpens, ///< room
        Arrival,   ///< case
        Due,       ///< case: it reaches its due time while waiting
        Decision,  ///< case, and room or kWait
        Start,     ///< case, room
        // Among the starts, as they happen.
        Cancel,        ///< case, room
        Move,          ///< case, and the room that it leaves. Its Start is the next event.
        AwaitsSurgeon, ///< case, room: until the room's next Start or Cancel
    };

    double time = 0;
    Kind kind = Kind::Start;
    int caseNumber = -1;
    int room = -1;
    bool operator==(const Event&) const = default;
};

} // namespace opday
