#include "ui/results/ResearchCharts.h"

#include "engine/analysis/paper/Indicators.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/paper/Conclusions.h"
#include "engine/io/paper/Instances.h"

#include <cmath>

namespace opday
{
namespace
{

using Kind = ChartSeries::Kind;

ChartSpec pairedBars(const QString& title)
{
    return {.title = title,
            .y = {.title = Tr::tr("Extra cost, %")},
            .series = {{Kind::Bars, Tr::tr("OpDay"), Ink::Accent}, {Kind::Bars, Tr::tr("Paper"), Ink::Faint}}};
}

void addPair(ChartSpec& spec, const QString& category, FigurePair figure)
{
    const auto x = static_cast<double>(spec.categories.size());
    spec.categories += category;
    if (std::isfinite(figure.ours))
        spec.series[0].points.push_back({.x = x, .y = figure.ours, .label = numberText(figure.ours, 1)});
    spec.series[1].points.push_back({.x = x, .y = figure.paper, .label = numberText(figure.paper, 1)});
}

QString noDecisionsText()
{
    return Tr::tr("Run the study to see this.");
}

} // namespace

ChartSpec policyGapChart(const Reproduction& run)
{
    ChartSpec spec = pairedBars(Tr::tr("Each policy above the best policy"));
    for (const PolicyKind kind : kPaperPolicies)
        addPair(spec, policyName(kind), meanPolicyGap(run, kind));
    return spec;
}

ChartSpec orderGapChart(const Reproduction& run)
{
    ChartSpec spec = pairedBars(Tr::tr("Each order above the best"));
    spec.horizontal = true;
    spec.subtitle = Tr::tr("Looking ahead, with balanced costs");
    for (const CaseOrder order : {CaseOrder::Sept, CaseOrder::Bii, CaseOrder::Lept})
        addPair(spec, caseOrderWords(order), meanOrderGap(run, order));
    return spec;
}

ChartSpec boundGapChart(const Reproduction& run)
{
    ChartSpec spec = pairedBars(Tr::tr("The best policy above hindsight"));
    spec.horizontal = true;
    for (const PlanModel model : kPlanModels) {
        for (const Load load : kLoads)
            addPair(spec, planAndLoadWords(model, load), meanBoundGap(run, model, load));
    }
    return spec;
}

ChartSpec varianceChart(const Reproduction& run)
{
    ChartSpec spec{.title = Tr::tr("Variance explained by each component"),
                   .y = {.format = ChartAxis::Format::Percent, .exportTitle = Tr::tr("Share of the variance")},
                   .emptyText = noDecisionsText()};
    for (const PolicyKind kind : kLoggedPolicies) {
        ChartSeries series{Kind::Bars, policyName(kind), inkOf(kind)};
        for (const PrincipalComponent& component : principalComponents(pooledDecisions(run, kind))) {
            const auto index = std::ssize(series.points);
            if (index == spec.categories.size())
                spec.categories += Tr::tr("PC%1").arg(index + 1);
            series.points.push_back(
                {.x = static_cast<double>(index), .y = component.share, .label = numberText(100 * component.share)});
        }
        spec.series.push_back(std::move(series));
    }
    return spec;
}

ChartSpec loadingsChart(const Reproduction& run, PolicyKind policy)
{
    ChartSpec spec{
        .title = Tr::tr("Loadings: %1").arg(policyName(policy)), .equalScales = true, .emptyText = noDecisionsText()};
    const std::vector<PrincipalComponent> components = principalComponents(pooledDecisions(run, policy));
    if (components.size() < 2)
        return spec;

    spec.subtitle = Tr::tr("D2 time, D3 overtime, D4 delay, D5 and D6 lateness, D7 night room, D8 starts now");
    spec.x = {.title = Tr::tr("First component (%1 of the variance)").arg(percentText(components[0].share)),
              .covers = {1}};
    spec.y = {.title = Tr::tr("Second component (%1)").arg(percentText(components[1].share)), .covers = {-0.8, 0.8}};
    spec.series = {{Kind::Arrows, {}, inkOf(policy)}, {Kind::Arrows, {}, Ink::Text}};
    for (int index = field::Time; index < field::Count; ++index) {
        const double x = components[0].loadings[index];
        const double y = components[1].loadings[index];
        spec.series[index == field::Inserts ? 1 : 0].points.push_back(
            {.x = x,
             .y = y,
             .label = fieldCode(index),
             .toolTip = Tr::tr("%1: %2 on the first component, %3 on the second")
                            .arg(fieldName(index), numberText(x, 2), numberText(y, 2))});
    }
    return spec;
}

} // namespace opday
