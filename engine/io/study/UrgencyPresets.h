#pragma once

#include "engine/model/Study.h"

#include <QString>

#include <vector>

namespace opday
{

struct UrgencyPreset {
    QString name;
    std::vector<UrgencyClass> classes; ///< The most urgent first, with equal shares.
    QString limits;                    ///< Sentences on where the preset departs from its system. May be empty.
    // Where days run into each other, the last `keptToDay` classes start only from the rooms' opening
    int keptToDay = 0;
    std::optional<double> lastStart; ///< until this time, or else the usual closing.
    QString limitsWithHours;         ///< In place of `limits` then. %1 and %2 are those times.
    bool carriesOver = false;        ///< Set by presetIn().
};

/// The paper's, the German N0 to N3 and N0 to N4, NELA, NEST and the Dutch. docs/plan.md has their sources.
std::vector<UrgencyPreset> urgencyPresets();

/// With the hours that its system gives its classes, if the study's days run into each other.
UrgencyPreset presetIn(const Study& study, UrgencyPreset preset);

/// That the shares are assumed, and its limits.
QString presetCaveat(const UrgencyPreset& preset);

/// Replaces the classes by those of presetIn(), and keeps the caveat among the study's notes.
void applyPreset(Study& study, const UrgencyPreset& preset);

/// Classes that are still a preset's gain or lose its hours.
void setCarryOver(Study& study, bool carriesOver);

} // namespace opday
