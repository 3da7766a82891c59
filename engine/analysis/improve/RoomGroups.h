#pragma once

#include "engine/model/Study.h"

#include <vector>

namespace opday
{

/// A larger theatre is searched in groups of rooms, since a day's work grows with the square of their number.
constexpr int kLargestRoomGroup = 12;

/// Some of a theatre's rooms as a study of their own, with their share of the emergencies, no other dates, and only the
/// text that the rules read. It may have one more room, which stands for the night-duty rooms of the other groups.
struct RoomGroup {
    std::vector<int> rooms;     ///< Indices in the whole study.
    std::vector<int> electives; ///< Likewise.
    Study study;
};

std::vector<RoomGroup> roomGroupsOf(const Study& study);

} // namespace opday
