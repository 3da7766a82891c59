#pragma once

#include "engine/model/Study.h"

// The paper's 8 rooms, or fewer, under the rules of a real hospital.
namespace opday::test
{

/// It cancels what would overrun, and moves cases to another team.
Study cancellingStudy();

/// Monday 3 to Wednesday 5 January 2022. Each date has one elective fewer than the one before, and the same ids.
Study threeDateStudy();

/// No electives, and one room from 08:00 to 16:00 for `perDay` emergencies of an hour that come round the clock. It
/// cannot keep up with more than about 8.
Study oneRoomStudy(double perDay);

} // namespace opday::test
