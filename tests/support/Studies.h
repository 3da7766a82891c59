#pragma once

#include "engine/model/Study.h"

namespace opday::test
{

/// The paper's 8 rooms under SEPT, with emergencies at load u (1) or 2u (2).
Study septStudy(int load);

/// Late first starts, uneven turnover, a class with its own duration and weight, and one that only three rooms take.
Study withKindsAndDelays(Study study);

/// It cancels what would end 30 minutes late, at a cost of 150, and may move cases at a cost of 10. The first two rooms
/// share a surgeon for their last cases.
Study withListRules(Study study, std::optional<Moves::By> moves);

/// Its last class may wait 12 hours, and the one before it 6.
Study withLongTargets(Study study);

/// That many copies of the study's rooms and electives, with emergencies in proportion.
Study multiplied(const Study& study, int copies);

/// As many rooms, electives and emergencies as a study may have.
Study largestStudy();

} // namespace opday::test
