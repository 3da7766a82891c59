#include "engine/io/paper/Instances.h"

#include "engine/io/Tr.h"

#include <array>

namespace opday
{

QString planModelKey(PlanModel model)
{
    return model == PlanModel::Master ? "mss" : "os";
}

QString caseOrderKey(std::optional<CaseOrder> order)
{
    constexpr std::array keys{"sept", "lept", "bii"};
    return order ? keys.at(static_cast<std::size_t>(*order)) : "random";
}

QString loadKey(Load load)
{
    return load == Load::Single ? "u" : "2u";
}

QString planModelName(PlanModel model)
{
    return model == PlanModel::Master ? Tr::tr("Master schedule (MSS)") : Tr::tr("Open schedule (OS)");
}

QString instanceOrderName(std::optional<CaseOrder> order)
{
    const std::array names{Tr::tr("Shortest first (SEPT)"), Tr::tr("Longest first (LEPT)"),
                           Tr::tr("Spread break-ins (BII)")};
    return order ? names.at(static_cast<std::size_t>(*order)) : Tr::tr("Random order");
}

QString loadName(Load load)
{
    return load == Load::Single ? Tr::tr("Usual (u)") : Tr::tr("Double (2u)");
}

QString planModelWords(PlanModel model)
{
    return model == PlanModel::Master ? Tr::tr("Master schedule") : Tr::tr("Open schedule");
}

QString caseOrderWords(CaseOrder order)
{
    const std::array names{Tr::tr("Shortest first"), Tr::tr("Longest first"), Tr::tr("Spread break-ins")};
    return names.at(static_cast<std::size_t>(order));
}

QString loadWords(Load load)
{
    return load == Load::Single ? Tr::tr("Usual load") : Tr::tr("Double load");
}

QString planAndLoadWords(PlanModel model, Load load)
{
    if (model == PlanModel::Master)
        return load == Load::Single ? Tr::tr("Master, usual load") : Tr::tr("Master, double load");
    return load == Load::Single ? Tr::tr("Open, usual load") : Tr::tr("Open, double load");
}

Study describedInstance(const InstanceRecipe& recipe)
{
    Study study = generateInstance(recipe);
    const QString plan = recipe.model == PlanModel::Master
                             ? planModelKey(recipe.model).toUpper()
                             : planModelKey(recipe.model).toUpper() + ' ' +
                                   (recipe.order ? caseOrderKey(recipe.order).toUpper() : Tr::tr("in random order"));
    study.title = Tr::tr("The paper’s hospital: %1, load %2, seed %3")
                      .arg(plan, loadKey(recipe.load), QString::number(recipe.seed))
                      .toStdString();
    study.notes = {
        Tr::tr("The plan is made up, from the case mix and durations in Bargetto, Garaix and Xie (2019).")
            .toStdString(),
        Tr::tr("Emergencies arrive evenly for 24 hours from opening, in proportion to the number of rooms. The paper "
               "gives no such period.")
            .toStdString()};
    if (recipe.model == PlanModel::Open && recipe.order == CaseOrder::Bii)
        study.notes.push_back(
            Tr::tr("The BII order is an interpretation of a method that the paper only names.").toStdString());
    return study;
}

} // namespace opday
