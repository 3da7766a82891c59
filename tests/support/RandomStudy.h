#pragma once

#include "engine/model/Study.h"

namespace opday::test
{

/// A small valid study that mixes every feature of the model. Times often lie on a coarse grid, so that events tie.
Study randomStudy(std::uint64_t seed);

} // namespace opday::test
