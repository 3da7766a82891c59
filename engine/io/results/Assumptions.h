#pragma once

#include "engine/analysis/compare/Comparison.h"

#include <QString>

namespace opday
{

struct Assumption {
    QString topic;
    QString text;
};

/// What a minute costs, with a word on any weights that differ from those.
QString weightsText(const Study& study);

/// What a comparison rests on, for its readers: first the seed, version and command that repeat it, and last the
/// study's notes. `studyFile` is the name to use in that command, or empty if no file holds this very study.
std::vector<Assumption> assumptionsOf(const Comparison& comparison, const QString& studyFile);

} // namespace opday
