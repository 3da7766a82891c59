#pragma once

#include "engine/io/paper/PaperTables.h"

#include <cstdint>

// What the paper concludes, set against a run.
namespace opday
{

/// Ours and the paper's. The paper's is the mean of its printed means.
struct FigurePair {
    double ours;
    double paper;
};

/// Per cent above the best policy, over all plans, loads and cost structures.
FigurePair meanPolicyGap(const Reproduction& run, PolicyKind policy);
/// Per cent above the best order and policy, under SO and Cost1.
FigurePair meanOrderGap(const Reproduction& run, CaseOrder order);
/// Per cent by which the best policy is above the bound.
FigurePair meanBoundGap(const Reproduction& run, PlanModel model, Load load);

PaperTable headlineTable(const Reproduction& run);

struct Conclusion {
    /// Open while there are no results. A size holds if ours is within a quarter of the paper's.
    enum class Verdict : std::uint8_t { Open, Holds, Differs };

    QString key; ///< For programs.
    QString claim;
    QString finding; ///< Empty while it is open.
    Verdict verdict = Verdict::Open;
};

/// The list is the same for every run.
std::vector<Conclusion> conclusionsOf(const Reproduction& run);
QString verdictName(Conclusion::Verdict verdict);

} // namespace opday
