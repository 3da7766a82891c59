#pragma once

#include "engine/model/Study.h"

#include <QStringList>

// What differs between two set-ups, as a board would want it said.
namespace opday
{

/// "from 08:00 to 20:00 (Mon–Fri)", or "around the clock".
QString staffedHoursPhrase(const Room& room);

/// A sentence for each change to the rooms, the bookings and the load. Rooms are matched by id.
QStringList changeSentences(const Study& before, const Study& after);

/// Who is booked elsewhere, and how much later. Empty if nobody is.
QString rebookedSentence(const Study& before, const Study& after);

} // namespace opday
