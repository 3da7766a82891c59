#pragma once

#include "engine/analysis/paper/Generator.h"

#include <QString>

// The names of the generator's choices, and instances that carry their own description.
namespace opday
{

// On the command line and in file names: "os", "sept" or "random", "2u".
QString planModelKey(PlanModel model);
QString caseOrderKey(std::optional<CaseOrder> order);
QString loadKey(Load load);

/// "Open schedule (OS)"
QString planModelName(PlanModel model);
/// "Shortest first (SEPT)"
QString instanceOrderName(std::optional<CaseOrder> order);
/// "Double (2u)"
QString loadName(Load load);

// The same without the paper's abbreviations, for sentences and charts.
QString planModelWords(PlanModel model);
QString caseOrderWords(CaseOrder order);
QString loadWords(Load load);
/// "Open, double load"
QString planAndLoadWords(PlanModel model, Load load);

/// generateInstance(), with a title and notes that say how it was made.
Study describedInstance(const InstanceRecipe& recipe);

} // namespace opday
