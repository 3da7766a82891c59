#include "engine/io/paper/PartFile.h"

#include "engine/io/Wording.h"
#include "engine/io/paper/Instances.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

constexpr const char* kFormat = "opday-reproduction-part";

QJsonArray toJson(const DecisionRow& row)
{
    QJsonArray array;
    for (const double value : row)
        array += value;
    return array;
}

QJsonObject toJson(const MeanCost& cost)
{
    return {{"mean", cost.mean}, {"ci95", std::isfinite(cost.ci95) ? QJsonValue(cost.ci95) : QJsonValue()}};
}

QJsonObject toJson(const DecisionTime& time)
{
    return {{"mean", time.mean}, {"sd", time.sd}, {"min", time.least}, {"max", time.most}};
}

QJsonObject toJson(const DecisionMoments& moments)
{
    QJsonArray products;
    for (const DecisionRow& row : moments.products)
        products.append(toJson(row));
    return {{"count", moments.count}, {"means", toJson(moments.means)}, {"products", products}};
}

template <typename T>
QJsonObject toJson(const std::map<PolicyKind, T>& byPolicy)
{
    QJsonObject object;
    for (const auto& [kind, value] : byPolicy)
        object[policyKeyText(kind)] = toJson(value);
    return object;
}

QJsonObject toJson(const Part& part)
{
    QJsonObject object{{"format", kFormat},
                       {"version", 1},
                       {"program", part.origin.program},
                       {"seed", static_cast<qint64>(part.origin.seed)},
                       {"days", part.origin.days},
                       {"part", partName(part.trial)}};
    if (part.trial) {
        object["costs"] = toJson(part.result.costs);
        object["decisions"] = toJson(part.result.decisions);
        object["inexact_days"] = part.result.inexactDays;
    } else {
        object["milliseconds"] = toJson(part.times);
    }
    return object;
}

DecisionRow rowOf(const QJsonValue& array)
{
    DecisionRow row;
    for (int index = 0; index < field::Count; ++index)
        row[index] = array[index].toDouble();
    return row;
}

TrialResult resultOf(const Trial& trial, const QJsonValue& json)
{
    TrialResult result{.inexactDays = json["inexact_days"].toInt()};
    for (const PolicyKind kind : kAllPolicies) {
        const bool isLogged = trial.logsDecisions() && std::ranges::count(kLoggedPolicies, kind) > 0;
        if (const QJsonValue cost = json["costs"][policyKeyText(kind)]; isLogged || trial.comparesPolicies())
            result.costs[kind] = {cost["mean"].toDouble(), cost["ci95"].toDouble(kNever)};
        if (const QJsonValue moments = json["decisions"][policyKeyText(kind)]; isLogged) {
            result.decisions[kind] = {moments["count"].toDouble(), rowOf(moments["means"])};
            for (int index = 0; index < field::Count; ++index)
                result.decisions[kind].products[index] = rowOf(moments["products"][index]);
        }
    }
    return result;
}

std::optional<Trial> trialNamed(const QString& name)
{
    static const std::map<QString, Trial> trials = [] {
        std::map<QString, Trial> byName;
        for (const Trial& trial : trialsOf(ReproductionSettings::mostInstances))
            byName[partName(trial)] = trial;
        return byName;
    }();
    const auto found = trials.find(name);
    return found == trials.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

PartOrigin originOf(const ReproductionSettings& settings)
{
    return {.seed = settings.seed, .days = settings.days};
}

QString partName(const std::optional<Trial>& trial)
{
    if (!trial)
        return "times";
    return QString("%1-%2-%3-%4-cost%5")
        .arg(planModelKey(trial->model), loadKey(trial->load), QString::number(trial->instance).rightJustified(2, '0'),
             caseOrderKey(trial->order), QString::number(trial->costs + 1));
}

QByteArray partText(const Part& part)
{
    return QJsonDocument(toJson(part)).toJson();
}

std::optional<Part> parsePart(const QByteArray& contents)
{
    const QJsonValue json = QJsonDocument::fromJson(contents).object();
    Part part{{json["program"].toString(), static_cast<std::uint64_t>(json["seed"].toInteger()), json["days"].toInt()},
              trialNamed(json["part"].toString())};
    if (part.trial) {
        part.result = resultOf(*part.trial, json);
    } else {
        for (const PolicyKind kind : kPaperPolicies) {
            const QJsonValue time = json["milliseconds"][policyKeyText(kind)];
            part.times[kind] = {time["mean"].toDouble(), time["sd"].toDouble(), time["min"].toDouble(),
                                time["max"].toDouble()};
        }
    }
    // A field that is missing, extra or of the wrong type does not survive the round trip.
    if (part.origin.days < 1 || toJson(part) != json.toObject())
        return std::nullopt;
    return part;
}

} // namespace opday
