#pragma once

#include "engine/analysis/paper/Ordering.h"
#include "engine/model/Study.h"

// Changes to a study that are worth comparing. Cases keep their ids, and so their draws. A result may exceed the limits
// of a study, so it needs checking. Each covers all of the study's dates.
namespace opday
{

/// Adds a room with the usual hours and no electives.
void addEmergencyRoom(Study& study, const std::string& id);

/// Adds a room with the usual hours. It takes over the last elective of the room that is planned to finish latest,
/// again and again, for as long as that elective would then end earlier. Cases are planned back to back in it.
void addRelievingRoom(Study& study, const std::string& id);

/// Of a room with several staffed periods, the last one for lists ends later.
void closeLater(Study& study, double minutes);

/// As reorder(), and no case is planned to start outside its room's hours for lists, unless after them.
void reorderEachDay(Study& study, CaseOrder order);

/// Keeps one more room staffed after it closes, for emergencies only: the one that the most emergencies may use, on the
/// most days, and that closes latest. A time before the room opens is on the next day. It changes nothing if no room
/// that takes emergencies lacks staff before then.
void staffFurtherRoom(Study& study, double until);

// Where the study lacks the rule, it gets the usual cost, in proportion to the study's weights.
void allowMoves(Study& study, Moves::By by);
void allowCancelling(Study& study);

/// Emergencies a day at half, once, 1.5, 2 and 3 times the study's load, or 2 to 12 if it has none.
std::vector<double> sweptLoads(const Study& study);

} // namespace opday
