#pragma once

#include "engine/model/Study.h"

// Changes to a study that are worth comparing. Cases keep their ids, and so their draws. A result may exceed the limits
// of a study, so it needs checking.
namespace opday
{

/// Adds a room with the usual hours and no electives.
void addEmergencyRoom(Study& study, const std::string& id);

/// Adds a room with the usual hours. It takes over the last elective of the room that is planned to finish latest,
/// again and again, for as long as that elective would then end earlier. Cases are planned back to back in it.
void addRelievingRoom(Study& study, const std::string& id);

void closeLater(Study& study, double minutes);

/// Emergencies a day at half, once, 1.5, 2 and 3 times the study's load, or 2 to 12 if it has none.
std::vector<double> sweptLoads(const Study& study);

} // namespace opday
