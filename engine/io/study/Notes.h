#pragma once

// A study's note on an assumption begins with its topic, so that better knowledge can replace it.

#include "engine/io/Diagnostic.h"
#include "engine/model/Study.h"

namespace opday
{

enum class Topic : std::uint8_t {
    Starts,
    Hours,
    NightDuty,
    Turnover,
    Durations,
    Targets,
    Arrivals,
    EmergencyDuration,
    Urgency,
    Costs,
    FirstStart,
    TurnoverSpread,
    Import
};

Diagnostic noteOn(Topic topic, const QString& sentence);

/// The note, split into its topic as the place and its sentence as the cause. The place is empty if it has no topic.
Diagnostic splitNote(const std::string& note);

/// In whichever language they were written.
void dropNotes(Study& study, Topic topic);

/// Drops the notes on what has changed since `before`, unless the change has seen to the notes itself.
void dropOutdatedNotes(Study& study, const Study& before);

} // namespace opday
