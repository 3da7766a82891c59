#include "app/cli/results/ComparisonText.h"

#include "app/cli/Console.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Baseline.h"
#include "engine/io/results/Breakdowns.h"
#include "engine/io/results/Figures.h"
#include "engine/io/results/MoneyText.h"
#include "engine/io/results/Patients.h"
#include "engine/io/results/Period.h"
#include "engine/io/results/RuleAssumptions.h"
#include "engine/io/results/Verdict.h"
#include "engine/model/Calendar.h"

#include <QJsonArray>

#include <algorithm>
#include <cmath>
#include <map>

namespace opday::cli
{
namespace
{

QJsonObject amountJson(const Saving& saving)
{
    return {{"mean", saving.perDay.mean()},
            {"ci95", numberOrNull(saving.perDay.ci95())},
            {"share", numberOrNull(saving.share.value())},
            {"share_ci95", numberOrNull(saving.share.ci95())},
            {"beyond_noise", saving.isBeyondNoise()}};
}

/// `study` is B's.
QJsonObject savingJson(const Study& study, const Tally& a, const Tally& b)
{
    const Saving saving = savingOf(a.days, b.days);
    const NotableDays days = notableDays(a.days, b.days);
    const EmergencyChange change(a, b);
    QJsonObject json{{"cancelled_change", change.cancelled()},
                     {"emergency_in_target_change", numberOrNull(change.inTarget())},
                     {"emergency_wait_change", numberOrNull(change.wait())},
                     {"loses_targets", change.losesTargets()},
                     {"days_better", saving.better},
                     {"days_equal", saving.equal},
                     {"days_worse", saving.worse},
                     {"typical_day", days.typical},
                     {"best_day", days.best},
                     {"worst_day", days.worst}};
    const QJsonObject amount = amountJson(saving);
    for (const QString& key : amount.keys())
        json[key] = amount[key];
    if (hasPeriod(study) && shareWeekdays(a, b)) {
        QJsonObject weekdays;
        for (const int weekday : weekdaysPlayed(b))
            weekdays[weekdayKeyText(weekday)] = amountJson(savingOf(daysOn(a, weekday), daysOn(b, weekday)));
        json["weekdays"] = weekdays;
    }
    return json;
}

QJsonObject tallyJson(const Study& study, const Tally& tally)
{
    // A program can count on these, whatever the study's rules.
    FurtherFigures further(study);
    further.cancellations = further.moves = true;
    std::map<Figure::Scope, std::map<QString, QJsonObject>> objects;
    for (const Figure& figure : figuresOf(study, tally, further))
        objects[figure.scope][figure.subject][figure.key] = numberOrNull(figure.value);
    for (const int weekday : further.weekdays ? weekdaysPlayed(tally) : std::vector<int>()) {
        QJsonObject& object = objects[Figure::Scope::Weekday][weekdayKeyText(weekday)];
        const Moments cost = DayMeans(daysOn(tally, weekday)).cost;
        object["days"] = static_cast<qint64>(cost.count());
        object["ci95"] = numberOrNull(cost.ci95());
    }
    const auto byName = [&](Figure::Scope scope) {
        QJsonObject json;
        for (const auto& [name, object] : objects[scope])
            json[name] = object;
        return json;
    };
    QJsonObject json{{"mean", tally.cost.mean()},
                     {"ci95", numberOrNull(tally.cost.ci95())},
                     {"inexact_days", tally.inexactDays},
                     {"measures", objects[Figure::Scope::All][QString()]},
                     {"classes", byName(Figure::Scope::Class)},
                     {"rooms", byName(Figure::Scope::Room)},
                     {"specialties", byName(Figure::Scope::Specialty)}};
    if (further.weekdays)
        json["weekdays"] = byName(Figure::Scope::Weekday);
    return json;
}

QStringList costHeader(const QString& subject, bool cancels)
{
    QStringList header{subject, Tr::tr("Cost a day"), Tr::tr("Saving"), Tr::tr("Emergencies within target"),
                       Tr::tr("Mean wait")};
    if (cancels)
        header += Tr::tr("Cancelled a day");
    return header + QStringList{Tr::tr("Days better"), Tr::tr("Equal"), Tr::tr("Worse")};
}

QStringList costRow(const QString& name, const Tally& tally, const Tally& baseline)
{
    if (&tally == &baseline)
        return {name, costText(tally)};
    const Saving saving = savingOf(baseline.days, tally.days);
    const EmergencyChange change(baseline, tally);
    QStringList row{name, costText(tally), savingText(saving, true), change.inTargetText(), change.waitText()};
    if (change.mayCancel())
        row += change.cancelledText();
    return row +
           QStringList{numberText(saving.better), numberText(saving.equal), numberText(saving.worse),
                       saving.isBeyondNoise() || saving.equal == saving.days() ? QString() : Tr::tr("within noise")};
}

void printFigures(const Comparison& comparison, bool details)
{
    std::vector<std::vector<Figure>> columns;
    std::vector<QStringList> rows{{QString()}};
    for (const Tally& tally : comparison.tallies) {
        columns.push_back(figuresOf(comparison.study, tally));
        rows.front() += policyAbbreviation(tally.policy);
    }
    for (std::size_t index = 0; index < columns.front().size(); ++index) {
        const Figure& figure = columns.front()[index];
        if (figure.topic == Figure::Topic::Weekdays || (figure.isRepeat && !details))
            continue;
        if (index == 0 || figure.topic != columns.front()[index - 1].topic)
            rows.push_back({topicName(figure.topic)});
        if (figure.scope != Figure::Scope::All && !details)
            continue;
        rows.push_back({figure.scope == Figure::Scope::All ? "  " + figure.name : "    " + figure.label()});
        for (const std::vector<Figure>& column : columns)
            rows.back() += column[index].valueText();
    }
    printTable(rows);
}

QJsonArray idsJson(const std::vector<const Elective*>& electives)
{
    QJsonArray ids;
    for (const Elective* elective : electives)
        ids += text(elective->id);
    return ids;
}

void printLines(const QStringList& lines)
{
    for (const QString& line : lines) {
        if (!line.isEmpty())
            print(line);
    }
    print();
}

/// Empty unless a policy loses targets, and `safe` was not run.
QString safeHint(const Comparison& comparison)
{
    if (comparison.find(PolicyKind::Safe) || comparison.tallies.size() < 2)
        return {};
    const Tally& first = comparison.tallies.front();
    const std::optional<int> side = sideThatLosesTargets(comparison);
    const Tally* loser = side ? &comparison.tallies[*side] : comparison.find(PolicyKind::So);
    const Tally& other = loser == &first ? comparison.tallies[1] : first;
    const QString harm = loser ? harmText(other, *loser) : QString();
    if (harm.isEmpty())
        return {};
    return Tr::tr("%1: %2 To put targets first, try %3")
        .arg(policyAbbreviation(loser->policy), harm,
             "--policies " + policyKeyText(other.policy) + ',' + policyKeyText(PolicyKind::Safe));
}

void printWeekdays(const Study& study, const Tally& a, const Tally& b, const QString& sides)
{
    std::vector<QStringList> rows = weekdayBreakdown(study, a, b).rows;
    if (rows.empty())
        return;
    rows.front().front() = sides;
    printTable(rows);
    print();
}

void printDays(const Comparison& comparison)
{
    for (const Assumption& rule : ruleAssumptions(comparison.study))
        print(Tr::tr("%1: %2").arg(rule.topic, rule.text));
    if (hasPeriod(comparison.study))
        print(roundsText(comparison.study, comparison.days()));
    print(Tr::tr("Days 1 to %1 of seed %2; ± gives the 95\u00a0% interval.")
              .arg(numberText(comparison.days()), QString::number(comparison.seed)));
}

} // namespace

QJsonObject comparisonJson(const Comparison& comparison)
{
    QJsonObject policies;
    const Tally& first = comparison.tallies.front();
    for (const Tally& tally : comparison.tallies) {
        QJsonObject json = tallyJson(comparison.study, tally);
        if (&tally != &first)
            json["saving"] = savingJson(comparison.study, first, tally);
        policies[policyKeyText(tally.policy)] = json;
    }
    QJsonObject json{{"days", comparison.days()},
                     {"seed", static_cast<qint64>(comparison.seed)},
                     {"against", policyKeyText(first.policy)},
                     {"policies", policies}};
    if (hasPeriod(comparison.study)) {
        QJsonObject period{{"days", cycleLength(comparison.study)}};
        if (const std::vector<std::string> dates = datesOf(comparison.study); !dates.empty()) {
            period["from"] = text(dates.front());
            period["to"] = text(dates.back());
        }
        json["period"] = period;
    }
    return json;
}

QJsonArray setupsJson(const SetupResults& results)
{
    QJsonArray setups;
    for (const SetupResult& setup : results) {
        QJsonObject json{{"id", setup.key},
                         {"emergencies_per_day", setup.comparison.study.emergencies.perDay()},
                         {"electives", electivesADay(setup.comparison.study)},
                         {"staffed_hours", staffedHoursOf(setup.comparison.study).all},
                         {"policies", comparisonJson(setup.comparison).value("policies")}};
        if (hasBaseline(results) && &setup != &results.front()) {
            QJsonObject savings;
            for (std::size_t index = 0; const Tally& tally : setup.comparison.tallies) {
                QJsonObject saving =
                    savingJson(setup.comparison.study, results.front().comparison.tallies[index], tally);
                if (const YearlyChange year = whatIfYear(results.front(), setup, index++);
                    year.cash && year.terms.money) {
                    saving["money_a_year_change"] = year.cash->value;
                    saving["money_ci95"] = numberOrNull(year.cash->ci95);
                    saving["currency"] = text(year.terms.money->currency);
                }
                savings[policyKeyText(tally.policy)] = saving;
            }
            json["against_baseline"] = savings;
            const Study& baseline = results.front().comparison.study;
            json["electives_lost"] = idsJson(electivesOnlyIn(baseline, setup.comparison.study));
            json["electives_gained"] = idsJson(electivesOnlyIn(setup.comparison.study, baseline));
        }
        setups += json;
    }
    return setups;
}

QJsonArray unplayedJson(const SetupResults& results)
{
    QJsonArray setups;
    for (const Unplayed& setup : results.unplayed) {
        setups += QJsonObject{{"id", setup.key},
                              {"policy", policyKeyText(setup.why.policy)},
                              {"waiting", setup.why.waiting},
                              {"after_days", setup.why.days}};
    }
    return setups;
}

void printComparison(const Comparison& comparison, bool details)
{
    const Verdict verdict = verdictOf(comparison);
    const Tally& a = comparison.tallies.front();
    const Tally& b = comparison.tallies[comparison.tallies.size() > 1 ? 1 : 0];
    printLines({verdict.headline + '.', verdict.patients, verdict.amount, verdict.days,
                periodTotalsText(comparison.study, a, b), boundText(comparison), safeHint(comparison)});
    std::vector rows{costHeader(Tr::tr("Policy"), a.mayCancel)};
    for (const Tally& tally : comparison.tallies)
        rows.push_back(costRow(policyName(tally.policy), tally, a));
    if (comparison.tallies.size() == 1)
        rows.front().resize(2);
    printTable(rows);
    print();
    printFigures(comparison, details);
    print();
    printWeekdays(comparison.study, a, b,
                  &a == &b ? policyAbbreviation(a.policy)
                           : Tr::tr("%1 → %2").arg(policyAbbreviation(a.policy), policyAbbreviation(b.policy)));
    printDays(comparison);
}

void printSweep(const SetupResults& sweep)
{
    std::vector<QStringList> rows{{QString(), Tr::tr("Cheapest first")}};
    for (const Tally& tally : sweep.front().comparison.tallies)
        rows.front() += policyAbbreviation(tally.policy);
    const std::vector<Tally>& policies = sweep.front().comparison.tallies;
    if (policies.size() > 1)
        rows.front() += {Tr::tr("%1 saves").arg(policyAbbreviation(policies[1].policy)),
                         Tr::tr("Emergencies within target"), Tr::tr("Mean wait")};
    if (policies.size() > 1 && policies.front().mayCancel)
        rows.front() += Tr::tr("Cancelled a day");
    for (const SetupResult& setup : sweep) {
        rows.push_back({setup.name, rankingText(setup.comparison)});
        for (const Tally& tally : setup.comparison.tallies)
            rows.back() += costText(tally);
        if (policies.size() > 1) {
            const std::vector<Tally>& tallies = setup.comparison.tallies;
            const EmergencyChange change(tallies[0], tallies[1]);
            rows.back() += {savingText(savingOf(tallies[0].days, tallies[1].days), true), change.inTargetText(),
                            change.waitText()};
            if (change.mayCancel())
                rows.back() += change.cancelledText();
        }
    }
    for (const Unplayed& setup : sweep.unplayed)
        rows.push_back({setup.name, Tr::tr("Cannot keep up")});
    if (policies.size() > 1) {
        QStringList lines{wholeSweepText(sweep, {})};
        for (std::size_t policy = 1; policy < policies.size(); ++policy)
            lines += worstOfSweepText(sweep, policy);
        const auto losing =
            std::ranges::find_if(sweep, [](const SetupResult& setup) { return !safeHint(setup.comparison).isEmpty(); });
        if (losing != sweep.end())
            lines += Tr::tr("“%1”").arg(losing->name) + ", " + safeHint(losing->comparison);
        printLines(lines);
    }
    printTable(rows, 2);
    print();
    printDays(sweep.front().comparison);
}

void printWhatIf(const SetupResults& results, const Study& baseline, const Study& study)
{
    if (!results.unplayed.empty()) {
        const Unplayed& unplayed = results.unplayed.front();
        printLines({Tr::tr("%1: %2").arg(unplayed.name, failureText(unplayed.why)),
                    Tr::tr("%1: %2").arg(unplayed.key == kBaselineKey ? results.front().name : unplayed.name,
                                         staffingText(baseline, study)),
                    Tr::tr("The figures below are those of “%1”.").arg(results.front().name)});
        printComparison(results.front().comparison, false);
        return;
    }
    const Comparison& before = results.front().comparison;
    const Comparison& after = results.back().comparison;
    const Verdict verdict = whatIfVerdict(results.front(), results.back());
    printLines({Tr::tr("%1: %2").arg(policyName(before.tallies.front().policy), verdict.headline) + '.',
                casesText(baseline, study), verdict.patients,
                costSentence(whatIfYear(results.front(), results.back()))});
    for (std::size_t index = 0; index < before.tallies.size(); ++index) {
        const Tally& a = before.tallies[index];
        const Tally& b = after.tallies[index];
        printTable({costHeader(policyName(a.policy), a.mayCancel || b.mayCancel), costRow(results.front().name, a, a),
                    costRow(results.back().name, b, a)});
        print();
        printWeekdays(baseline, a, b, policyAbbreviation(a.policy));
    }
    printDays(after);
}

} // namespace opday::cli
