#include "engine/io/paper/Conclusions.h"

#include "engine/analysis/paper/Indicators.h"
#include "engine/analysis/paper/Published.h"
#include "engine/io/PolicyPhrase.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/paper/Instances.h"

#include <algorithm>

namespace opday
{
namespace
{

using Verdict = Conclusion::Verdict;

/// Adds a printed row's means at both loads.
void addPublishedMeans(Spread& spread, int table, const QString& labels)
{
    const PublishedRow row = publishedRow(table, labels.toStdString());
    spread.add(row[0]);
    spread.add(row[row.size() / 2]);
}

bool agrees(FigurePair figure)
{
    return std::abs(figure.ours - figure.paper) <= figure.paper / 4;
}

QString percent(double figure)
{
    return percentText(figure / 100, 1);
}

Conclusion judged(Conclusion conclusion, bool isKnown, bool holds)
{
    conclusion.verdict = !isKnown ? Verdict::Open : holds ? Verdict::Holds : Verdict::Differs;
    if (!isKnown)
        conclusion.finding.clear();
    return conclusion;
}

using NamedGaps = std::vector<std::pair<QString, double>>;

/// `gaps` is in the paper's order, from the best. `form` takes the list in ours.
Conclusion ranking(const QString& key, const QString& claim, const QString& form, NamedGaps gaps)
{
    if (std::ranges::any_of(gaps, [](const auto& gap) { return std::isnan(gap.second); }))
        return {key, claim};
    const bool holds = std::ranges::is_sorted(gaps, {}, &NamedGaps::value_type::second);
    std::ranges::stable_sort(gaps, {}, &NamedGaps::value_type::second);
    QStringList entries;
    for (const auto& [name, gap] : gaps)
        entries += name + QChar::Nbsp + percent(gap);
    return judged({key, claim, form.arg(entries.join(", "))}, true, holds);
}

Conclusion policyRanking(const Reproduction& run)
{
    NamedGaps gaps;
    for (const PolicyKind kind : kPaperPolicies)
        gaps.emplace_back(policyAbbreviation(kind), policyGap(run, {}, kind).mean);
    return ranking("policy_ranking",
                   Tr::tr("From the cheapest, the policies rank: look ahead (SO), cheapest slot (MTC), first free room "
                          "(ASAP1), first come (ASAP2), wait until due (DDIP)."),
                   Tr::tr("Above the best policy: %1."), gaps);
}

Conclusion orderRanking(const Reproduction& run)
{
    NamedGaps gaps;
    for (const CaseOrder order : {CaseOrder::Sept, CaseOrder::Bii, CaseOrder::Lept})
        gaps.emplace_back(caseOrderWords(order), orderGap(run, {.order = order}, PolicyKind::So).mean);
    return ranking("order_ranking",
                   Tr::tr("A list is best run with its shortest cases first. Spreading the break-ins, at which a room "
                          "comes free, is next, and longest first is the worst."),
                   Tr::tr("Above the best order, when looking ahead and over all costs: %1."), gaps);
}

Conclusion gain(const Reproduction& run)
{
    const FigurePair gap{policyGap(run, {}, PolicyKind::Asap1).mean, kPublishedGainOverAsap};
    return judged({"gain_over_asap1",
                   Tr::tr("Looking ahead gains %1 on hospital practice, the first free room.").arg(percent(gap.paper)),
                   Tr::tr("By the paper’s measure, the first free room costs %1 more than the best policy. Looking "
                          "ahead saves %2 of its cost.")
                       .arg(percent(gap.ours), percent(saving(run, {}, PolicyKind::So, PolicyKind::Asap1).mean))},
                  !std::isnan(gap.ours), agrees(gap));
}

Conclusion boundGaps(const Reproduction& run)
{
    Spread ours;
    Spread paper;
    bool holds = true;
    for (const PlanModel model : kPlanModels) {
        for (const Load load : kLoads) {
            const FigurePair gap = meanBoundGap(run, model, load);
            ours.add(gap.ours);
            paper.add(gap.paper);
            holds = holds && agrees(gap);
        }
    }
    return judged(
        {"bound_gaps",
         Tr::tr("The best policy costs %1 to %2 more than hindsight.").arg(percent(paper.least), percent(paper.most)),
         Tr::tr("It costs %1 to %2 more, by kind of plan and load.").arg(percent(ours.least), percent(ours.most))},
        ours.count == paper.count, holds);
}

Conclusion strongerForMtc(const Reproduction& run, int field, const QString& key, const QString& claim)
{
    const double mtc = decisionCorrelation(run, {}, PolicyKind::Mtc, field).mean;
    const double so = decisionCorrelation(run, {}, PolicyKind::So, field).mean;
    return judged({key, claim,
                   Tr::tr("The mean correlation is %1 for the cheapest slot and %2 for looking ahead.")
                       .arg(numberText(mtc, 2), numberText(so, 2))},
                  !std::isnan(mtc + so), mtc > so);
}

} // namespace

FigurePair meanPolicyGap(const Reproduction& run, PolicyKind policy)
{
    Spread paper;
    for (int costs = 0; costs < kCostStructures; ++costs) {
        const QString prefix = costCode(costs) + ' ';
        addPublishedMeans(paper, 4, prefix + policyCode(policy));
        for (const CaseOrder order : kCaseOrders)
            addPublishedMeans(paper, costs == 0 ? 5 : 9,
                              prefix + caseOrderKey(order).toUpper() + ' ' + policyCode(policy));
    }
    return {policyGap(run, {}, policy).mean, paper.mean};
}

FigurePair meanOrderGap(const Reproduction& run, CaseOrder order)
{
    Spread paper;
    addPublishedMeans(paper, 6, "Cost1 " + caseOrderKey(order).toUpper() + " SO");
    return {orderGap(run, {.costs = 0, .order = order}, PolicyKind::So).mean, paper.mean};
}

FigurePair meanBoundGap(const Reproduction& run, PlanModel model, Load load)
{
    return {boundGap(run, {model, load}).mean,
            publishedRow(3, planModelKey(model).toUpper().toStdString())[load == Load::Single ? 0 : 3]};
}

PaperTable headlineTable(const Reproduction& run)
{
    PaperTable table{.key = "headline",
                     .shortTitle = Tr::tr("Headline figures"),
                     .title = Tr::tr("Headline figures"),
                     .explanation = Tr::tr("Means over the other tables, ours and the paper’s alike."),
                     .labels = {{"figure", Tr::tr("Figure")}},
                     .figures = {{"percent", Tr::tr("Per cent")}}};
    const auto add = [&](const QString& name, FigurePair figure, const QString& inWords) {
        table.rows.push_back({{name}, {figure.ours}, {figure.paper}, inWords});
    };
    for (const PolicyKind kind : kPaperPolicies)
        add(Tr::tr("%1 above the best policy").arg(policyAbbreviation(kind)), meanPolicyGap(run, kind),
            Tr::tr("%1 above the best policy").arg(policyPhrase(kind)));
    for (const CaseOrder order : {CaseOrder::Sept, CaseOrder::Bii, CaseOrder::Lept})
        add(Tr::tr("%1 above the best order (SO, Cost1)").arg(caseOrderKey(order).toUpper()), meanOrderGap(run, order),
            Tr::tr("“%1” above the best order, when looking ahead with balanced costs").arg(caseOrderWords(order)));
    for (const PlanModel model : kPlanModels) {
        for (const Load load : kLoads) {
            add(Tr::tr("Best policy above the bound (%1, %2)").arg(planModelKey(model).toUpper(), loadKey(load)),
                meanBoundGap(run, model, load),
                Tr::tr("Best policy above hindsight: %1 · %2").arg(planModelWords(model), loadWords(load)));
        }
    }
    return table;
}

std::vector<Conclusion> conclusionsOf(const Reproduction& run)
{
    return {policyRanking(run),
            gain(run),
            orderRanking(run),
            boundGaps(run),
            strongerForMtc(run, field::Time, "mtc_follows_time",
                           Tr::tr("The cheapest slot goes by the time of day more than looking ahead does.")),
            strongerForMtc(run, field::NightRoom, "mtc_follows_night_room",
                           Tr::tr("The cheapest slot goes by the night-duty room more than looking ahead does."))};
}

QString verdictName(Verdict verdict)
{
    const std::array names{Tr::tr("Not run"), Tr::tr("Holds"), Tr::tr("Differs")};
    return names.at(static_cast<std::size_t>(verdict));
}

} // namespace opday
