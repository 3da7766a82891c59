#pragma once

#include "engine/model/Study.h"

namespace opday::test
{

/// A small valid study with every feature of format version 1. Times often lie on a coarse grid, so that events tie.
Study randomStudy(std::uint64_t seed);

/// randomStudy() with kinds of emergency, a late first start and uneven turnover, each of them most of the time.
Study randomHospital(std::uint64_t seed);

/// randomHospital() with surgeons, cancellations, moves, staffed periods and carry-over, each of them half of the time.
Study randomHospitalWithRules(std::uint64_t seed);

} // namespace opday::test
