#include "engine/io/paper/PaperTables.h"

#include "engine/analysis/paper/Indicators.h"
#include "engine/analysis/paper/Published.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/paper/Conclusions.h"
#include "engine/io/paper/Instances.h"

#include <span>

namespace opday
{
namespace
{

using Column = PaperTable::Column;
using Figures = std::vector<double>;

const double kMissing = std::nan("");

Column costsColumn()
{
    return {"costs", Tr::tr("Costs")};
}

Column policyColumn()
{
    return {"policy", Tr::tr("Policy")};
}

class NumberedTable
{
public:
    NumberedTable(int number, const QString& shortTitle, const QString& title, const QString& explanation,
                  std::vector<Column> labels)
        : m_number(number),
          m_table{"table-" + QString::number(number).rightJustified(2, '0'),
                  Tr::tr("%1. %2").arg(QString::number(number), shortTitle),
                  Tr::tr("Table %1. %2").arg(QString::number(number), title), explanation, std::move(labels)}
    {
    }

    void addColumn(Column column) { m_table.figures.push_back(std::move(column)); }

    /// For each load: the mean, least and most, and if wanted how often it is the best.
    void addSpreadColumns(bool countsBest, int decimals = 1)
    {
        m_countsBest = countsBest;
        for (const Load load : kLoads) {
            const QString key = "load_" + loadKey(load) + '_';
            const QString group = loadWords(load);
            addColumn({key + "mean", Tr::tr("Mean"), group, decimals, 1});
            addColumn({key + "min", Tr::tr("Least"), group, decimals, 1});
            addColumn({key + "max", Tr::tr("Most"), group, decimals, 1});
            if (countsBest)
                addColumn({key + "best", Tr::tr("Best on"), group, 0});
        }
    }

    void addRow(const QStringList& labels, Figures ours)
    {
        const PublishedRow published = publishedRow(m_number, labels.join(' ').toStdString());
        Figures paper(published.begin(), published.begin() + std::ssize(ours));
        m_table.rows.push_back({labels, std::move(ours), std::move(paper)});
    }

    void addSpreadRow(const QStringList& labels, const std::function<Spread(Load)>& spreadAt)
    {
        Figures figures;
        for (const Load load : kLoads) {
            const Spread spread = spreadAt(load);
            figures.insert(figures.end(), {spread.mean, spread.least, spread.most});
            if (m_countsBest)
                figures.push_back(spread.zeros);
        }
        addRow(labels, std::move(figures));
    }

    PaperTable take() { return std::move(m_table); }

private:
    int m_number;
    PaperTable m_table;
    bool m_countsBest = false;
};

QString gapExplanation()
{
    return Tr::tr("Per cent by which a policy costs more than the best policy on the same plan, over the instances. "
                  "“Best on” counts the instances on which it is the best.");
}

PaperTable boundTable(const Reproduction& run)
{
    NumberedTable table(3, Tr::tr("Gap to hindsight"), Tr::tr("The best policy against hindsight"),
                        Tr::tr("Per cent by which the best policy costs more than the bound, over the instances, "
                               "orders and cost structures."),
                        {{"model", Tr::tr("Plan")}});
    table.addSpreadColumns(false);
    for (const PlanModel model : kPlanModels)
        table.addSpreadRow({planModelKey(model).toUpper()}, [&](Load load) { return boundGap(run, {model, load}); });
    PaperTable named = table.take();
    for (std::size_t row = 0; row < named.rows.size(); ++row)
        named.rows[row].inWords = planModelName(kPlanModels.at(row));
    return named;
}

PaperTable masterTable(const Reproduction& run)
{
    NumberedTable table(4, Tr::tr("Master schedules"), Tr::tr("Policies on a master schedule (MSS)"), gapExplanation(),
                        {costsColumn(), policyColumn()});
    table.addSpreadColumns(true);
    for (int costs = 0; costs < kCostStructures; ++costs) {
        for (const PolicyKind kind : kPaperPolicies) {
            table.addSpreadRow({costCode(costs), policyCode(kind)}, [&](Load load) {
                return policyGap(run, {PlanModel::Master, load, costs}, kind);
            });
        }
    }
    return table.take();
}

/// Tables 5 and 6 are for Cost1, and tables 9 and 10 are their like for the other costs.
PaperTable openTable(const Reproduction& run, int number)
{
    const bool isCost1 = number < 9;
    const bool comparesOrders = number == 6 || number == 10;
    const QString costsName = isCost1 ? Tr::tr("with balanced costs") : Tr::tr("with the other costs");
    NumberedTable table(
        number,
        (comparesOrders ? Tr::tr("Orders, %1") : Tr::tr("Open, %1"))
            .arg(isCost1 ? Tr::tr("balanced") : Tr::tr("other costs")),
        (comparesOrders ? Tr::tr("The order of the electives, %1") : Tr::tr("Policies on an open schedule (OS), %1"))
            .arg(costsName),
        comparesOrders ? Tr::tr("Per cent by which an order and a policy cost more than the best such pair for the "
                                "same cases.")
                       : gapExplanation(),
        {costsColumn(), {"order", Tr::tr("Order")}, policyColumn()});
    table.addSpreadColumns(true);
    const auto gap = comparesOrders ? orderGap : policyGap;
    for (int costs = isCost1 ? 0 : 1; costs < (isCost1 ? 1 : kCostStructures); ++costs) {
        for (const CaseOrder order : kCaseOrders) {
            for (const PolicyKind kind : kPaperPolicies) {
                table.addSpreadRow({costCode(costs), caseOrderKey(order).toUpper(), policyCode(kind)}, [&](Load load) {
                    return gap(run, {PlanModel::Open, load, costs, order}, kind);
                });
            }
        }
    }
    return table.take();
}

PaperTable accuracyTable(const Reproduction& run)
{
    NumberedTable table(
        7, Tr::tr("Accuracy"), Tr::tr("Mean costs and their accuracy"),
        Tr::tr("The mean cost of a day on the first instance of each kind (open ones with the shortest first), and "
               "the half-width of its 95 % interval. The paper’s instances are other ones."),
        {costsColumn(), policyColumn()});
    std::vector<Trial> trials;
    for (const PlanModel model : kPlanModels) {
        for (const Load load : kLoads) {
            const QString key = planModelKey(model) + '_' + loadKey(load);
            const QString group = planAndLoadWords(model, load);
            table.addColumn({key + "_mean", Tr::tr("Mean"), group, 0});
            table.addColumn({key + "_ci95", "±", group, 0});
            trials.push_back({1, model, load});
            if (model == PlanModel::Open)
                trials.back().order = CaseOrder::Sept;
        }
    }
    std::vector<PolicyKind> kinds(kPaperPolicies.begin(), kPaperPolicies.end());
    kinds.push_back(PolicyKind::Bound);
    for (int costs = 0; costs < kCostStructures; ++costs) {
        for (const PolicyKind kind : kinds) {
            Figures figures;
            for (Trial trial : trials) {
                trial.costs = costs;
                const auto found = run.trials.find(trial);
                const MeanCost cost =
                    found == run.trials.end() ? MeanCost{kMissing, kMissing} : found->second.costs.at(kind);
                figures.insert(figures.end(), {cost.mean, cost.ci95});
            }
            table.addRow({costCode(costs), policyCode(kind)}, figures);
        }
    }
    return table.take();
}

PaperTable timeTable(const Reproduction& run)
{
    NumberedTable table(
        8, Tr::tr("Time for a decision"), Tr::tr("Time for a decision"),
        Tr::tr("Milliseconds on one core, on two open instances with the shortest first. It depends on the "
               "computer, and is the only table that differs from run to run."),
        {policyColumn()});
    table.addColumn({"mean_ms", Tr::tr("Mean"), {}, 4, 1});
    table.addColumn({"sd_ms", Tr::tr("SD"), {}, 4, 1});
    table.addColumn({"min_ms", Tr::tr("Least"), {}, 4, 1});
    table.addColumn({"max_ms", Tr::tr("Most"), {}, 4, 1});
    for (const PolicyKind kind : kPaperPolicies) {
        const DecisionTime time =
            run.times ? run.times->at(kind) : DecisionTime{kMissing, kMissing, kMissing, kMissing};
        table.addRow({policyCode(kind)}, {time.mean, time.sd, time.least, time.most});
    }
    return table.take();
}

PaperTable correlationTable(const Reproduction& run, PlanModel model)
{
    const bool isMaster = model == PlanModel::Master;
    QStringList fields;
    for (int index = field::Time; index < field::Inserts; ++index)
        fields += Tr::tr("%1: %2.").arg(fieldCode(index), fieldName(index));
    NumberedTable table(isMaster ? 11 : 12, isMaster ? Tr::tr("Decisions, master") : Tr::tr("Decisions, open"),
                        isMaster ? Tr::tr("What goes with starting an emergency, on a master schedule")
                                 : Tr::tr("What goes with starting an emergency, on an open schedule in random order"),
                        Tr::tr("Correlation with the decision to start it now (D8). %1").arg(fields.join(' ')),
                        {costsColumn(), policyColumn(), {"field", Tr::tr("Field")}});
    table.addSpreadColumns(false, 2);
    for (int costs = 0; costs < kCostStructures; ++costs) {
        for (const PolicyKind kind : kLoggedPolicies) {
            for (int index = field::Time; index < field::Inserts; ++index) {
                table.addSpreadRow({costCode(costs), policyCode(kind), fieldCode(index)}, [&](Load load) {
                    return decisionCorrelation(run, {model, load, costs}, kind, index);
                });
            }
        }
    }
    return table.take();
}

PaperTable componentTable(const Reproduction& run)
{
    PaperTable table{.key = "pca",
                     .shortTitle = Tr::tr("Principal components"),
                     .title = Tr::tr("Principal components of the decisions"),
                     .explanation =
                         Tr::tr("Of the correlations of D2 to D8, over all logged decisions of a policy. A "
                                "loading is a field’s correlation with the component. The paper gives none."),
                     .labels = {policyColumn(), {"component", Tr::tr("Component")}},
                     .figures = {{"variance", Tr::tr("Amount"), Tr::tr("Variance"), 2},
                                 {"percent", "%", Tr::tr("Variance")},
                                 {"cumulative_percent", Tr::tr("Cumulative %"), Tr::tr("Variance")}},
                     .hasPaper = false};
    for (int index = field::Time; index < field::Count; ++index)
        table.figures.push_back({"loading_" + fieldCode(index), fieldCode(index), Tr::tr("Loading"), 2});
    for (const PolicyKind kind : kLoggedPolicies) {
        double cumulative = 0;
        int number = 0;
        for (const PrincipalComponent& component : principalComponents(pooledDecisions(run, kind))) {
            cumulative += component.share;
            Figures figures{component.variance, 100 * component.share, 100 * cumulative};
            for (const double loading : std::span(component.loadings).subspan(field::Time))
                figures.push_back(loading);
            table.rows.push_back({{policyCode(kind), "PC" + QString::number(++number)}, figures});
        }
    }
    return table;
}

} // namespace

std::vector<PaperTable> paperTables(const Reproduction& run)
{
    return {headlineTable(run),
            boundTable(run),
            masterTable(run),
            openTable(run, 5),
            openTable(run, 6),
            accuracyTable(run),
            timeTable(run),
            openTable(run, 9),
            openTable(run, 10),
            correlationTable(run, PlanModel::Master),
            correlationTable(run, PlanModel::Open),
            componentTable(run)};
}

Table plainTable(const PaperTable& table)
{
    Table plain{table.key};
    for (const Column& column : table.labels)
        plain.columns += column.key;
    for (const Column& column : table.figures) {
        plain.columns += column.key;
        if (table.hasPaper)
            plain.columns += "paper_" + column.key;
    }
    const auto rounded = [](double figure) { return std::round(figure * 1e6) / 1e6; };
    for (const PaperTable::Row& row : table.rows) {
        Table::Row& cells = plain.rows.emplace_back(row.labels.begin(), row.labels.end());
        for (std::size_t index = 0; index < row.ours.size(); ++index) {
            cells.emplace_back(rounded(row.ours[index]));
            if (table.hasPaper)
                cells.emplace_back(rounded(row.paper[index]));
        }
    }
    return plain;
}

QString policyCode(PolicyKind kind)
{
    return kind == PolicyKind::Bound ? "Bound" : policyKeyText(kind).toUpper();
}

QString costCode(int costs)
{
    return "Cost" + QString::number(costs + 1);
}

QString fieldCode(int field)
{
    return 'D' + QString::number(field + 1);
}

QString fieldName(int field)
{
    const std::array names{Tr::tr("Day"),
                           Tr::tr("Time of day"),
                           Tr::tr("Expected overtime"),
                           Tr::tr("Expected elective delay"),
                           Tr::tr("Lateness of the first waiting"),
                           Tr::tr("Lateness of all waiting"),
                           Tr::tr("Goes to a night-duty room"),
                           Tr::tr("Starts now")};
    return names.at(field);
}

} // namespace opday
