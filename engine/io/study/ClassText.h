#pragma once

#include "engine/model/Study.h"

#include <QStringList>

// The names of urgency classes, and their own rules in words. All of it is plain text.
namespace opday
{

/// Whether the class has a duration, weight, rooms, hours or arrivals of its own.
bool hasOwnRules(const UrgencyClass& urgency);

/// A phrase for each: "45 min (SD 15 min)", "only in OR 2, OR 3".
QStringList ownRulesOf(const Study& study, int urgency);

/// "It can only go to OR 2, OR 3." Empty if it has no class, or one that every room may take.
QString ownRoomsSentence(const Study& study, int urgency);

/// The classes that have their own cost of a late minute. Empty if none has.
QString ownWeightsSentence(const EmergencyDemand& demand);

/// The first start's delay and the spread of turnover, a sentence for each that the study has.
QStringList delaySentences(const Study& study);

/// The name to show beside an emergency. Empty if it has no class, or if the class says no more than its due time.
QString kindName(const EmergencyDemand& demand, int urgency);

/// As retargetUrgency(), and a name that tells the target, in any language, tells the new one.
void changeTarget(Study& study, int urgency, double target);

} // namespace opday
