#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/model/Study.h"

namespace opday
{

/// What is impossible about the study's live day, whose ids and rooms must all exist. Breaking the model's rules, as
/// by starting early, out of order or in another room, is possible.
Diagnostics checkLiveDay(const Study& study);

} // namespace opday
