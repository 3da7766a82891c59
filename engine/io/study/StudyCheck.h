#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/model/Study.h"

namespace opday
{

/// The errors that keep a study from being simulated, each naming its field.
Diagnostics checkStudy(const Study& study);

} // namespace opday
