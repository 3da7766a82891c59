#include "engine/io/results/Baseline.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Figures.h"
#include "engine/io/results/MoneyText.h"
#include "engine/io/results/Patients.h"
#include "engine/model/Calendar.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace opday
{
namespace
{

enum class Renaming : std::uint8_t { Never, InPlace };

/// `scale` is the new common weight over the old.
template <typename Item>
void takeOwnWeights(std::vector<Item>& items, const std::vector<Item>& others, std::string Item::*name,
                    std::optional<double> Item::*weight, double scale, Renaming renaming)
{
    std::map<std::string, std::optional<double>> weights;
    for (const Item& other : others)
        weights[other.*name] = other.*weight;
    for (std::size_t index = 0; index < items.size(); ++index) {
        Item& item = items[index];
        if (const auto found = weights.find(item.*name); found != weights.end())
            item.*weight = found->second;
        else if (renaming == Renaming::InPlace && items.size() == others.size() &&
                 std::ranges::count(items, others[index].*name, name) == 0)
            item.*weight = others[index].*weight;
        else if (std::optional<double>& own = item.*weight)
            own = *own * scale;
    }
}

QString patientNames(const std::vector<const Elective*>& electives, int most)
{
    QStringList names;
    for (const Elective* elective : electives) {
        if (names.size() == most)
            return Tr::tr("%1 and %n more", nullptr, std::ssize(electives) - most).arg(names.join(", "));
        const QString what = text(elective->procedure.empty() ? elective->specialty : elective->procedure);
        names += what.isEmpty() ? text(elective->id) : Tr::tr("%1 (%2)").arg(text(elective->id), what);
    }
    return names.join(", ");
}

QString caseCountText(const Study& study)
{
    const double electives = electivesADay(study);
    const QString emergencies = shortNumberText(study.emergencies.perDay(), 1);
    if (electives != std::floor(electives))
        return Tr::tr("%1 electives and %2 emergencies").arg(numberText(electives, 1), emergencies);
    return Tr::tr("%n elective(s) and %1 emergencies", nullptr, static_cast<int>(electives)).arg(emergencies);
}

using PlansByDate = std::map<std::string_view, const std::vector<Elective>*>;

PlansByDate plansByDate(const Study& study)
{
    PlansByDate plans{{study.date, &study.electives}};
    for (const DatedPlan& plan : study.otherDays)
        plans[plan.date] = &plan.electives();
    return plans;
}

/// Those whose ids the other study lacks on that date.
std::vector<const Elective*> unmatchedByDate(const PlansByDate& plans, const PlansByDate& others)
{
    std::vector<const Elective*> unmatched;
    for (const auto& [date, electives] : plans) {
        std::set<std::string_view> ids;
        if (const auto same = others.find(date); same != others.end()) {
            if (std::ranges::equal(*electives, *same->second, {}, &Elective::id, &Elective::id))
                continue;
            for (const Elective& elective : *same->second)
                ids.insert(elective.id);
        }
        for (const Elective& elective : *electives) {
            if (!ids.contains(elective.id))
                unmatched.push_back(&elective);
        }
    }
    return unmatched;
}

double furtherHours(const Study& baseline, const Study& changed)
{
    const double hours = staffedHoursOf(changed).all - staffedHoursOf(baseline).all;
    return std::abs(hours) < 0.05 ? 0 : hours;
}

/// What a saving is had at, beside the patients that are left out.
QString withItsPrice(QString headline, const Study& before, const Study& after, const EmergencyChange& change)
{
    if (change.cancelsMore())
        headline = Tr::tr("%1, with %2 more cancellations a day")
                       .arg(headline, numberText(change.cancelled(), change.cancelled() < 1 ? 2 : 1));
    if (const double hours = furtherHours(before, after); hours != 0) {
        headline = (hours > 0 ? Tr::tr("%1, for %2\u00a0h more staffing a day")
                              : Tr::tr("%1, with %2\u00a0h less staffing a day"))
                       .arg(headline, shortNumberText(std::abs(hours), 1));
    }
    return headline;
}

} // namespace

Study withWeightsOf(Study baseline, const Study& other)
{
    const auto take = [&](double CostWeights::*part) {
        const double before = std::exchange(baseline.costs.*part, other.costs.*part);
        return before > 0 ? other.costs.*part / before : 1;
    };
    const double scale = take(&CostWeights::elective);
    const PlansByDate others = plansByDate(other);
    const auto takeElectives = [&](std::vector<Elective>& electives, const std::string& date) {
        const auto same = others.find(date);
        takeOwnWeights(electives, same == others.end() ? other.electives : *same->second, &Elective::id,
                       &Elective::weight, scale, Renaming::Never);
    };
    takeElectives(baseline.electives, baseline.date);
    for (DatedPlan& plan : baseline.otherDays) {
        std::vector<Elective> electives = plan.electives();
        takeElectives(electives, plan.date);
        if (electives != plan.electives())
            plan.setElectives(std::move(electives));
    }
    if (baseline.cancellations && other.cancellations)
        baseline.cancellations->cost = other.cancellations->cost;
    if (baseline.moves && other.moves)
        baseline.moves->cost = other.moves->cost;
    takeOwnWeights(baseline.rooms, other.rooms, &Room::id, &Room::overtimeWeight, take(&CostWeights::overtime),
                   Renaming::InPlace);
    takeOwnWeights(baseline.emergencies.classes, other.emergencies.classes, &UrgencyClass::name, &UrgencyClass::weight,
                   take(&CostWeights::emergency), Renaming::InPlace);
    return baseline;
}

QString repricingText(const Study& baseline, const Study& other)
{
    if (withWeightsOf(baseline, other) == baseline)
        return {};
    return Tr::tr("The baseline had other weights. Every set-up is priced with the study's present ones.");
}

double electivesADay(const Study& study)
{
    std::size_t count = 0;
    if (study.date.empty()) {
        for (int number = 1; number <= cycleLength(study); ++number)
            count += electivesOn(study, number).size();
    } else {
        for (const auto& [date, electives] : plansByDate(study))
            count += electives->size();
    }
    return static_cast<double>(count) / cycleLength(study);
}

/// Ids may come again on each date, so they are matched on the same date first. A patient may also change date.
std::vector<const Elective*> electivesOnlyIn(const Study& study, const Study& other)
{
    const PlansByDate ours = plansByDate(study);
    const PlansByDate theirs = plansByDate(other);
    std::map<std::string_view, int> spare;
    for (const Elective* elective : unmatchedByDate(theirs, ours))
        ++spare[elective->id];
    std::vector<const Elective*> only;
    for (const Elective* elective : unmatchedByDate(ours, theirs)) {
        if (spare[elective->id]-- <= 0)
            only.push_back(elective);
    }
    return only;
}

QString casesText(const Study& baseline, const Study& changed, int mostNames)
{
    const QString before = caseCountText(baseline);
    const QString after = caseCountText(changed);
    const bool cancels = baseline.cancellations || changed.cancellations;
    QStringList sentences;
    if (before == after)
        sentences += (cancels ? Tr::tr("Both have %1 a day.") : Tr::tr("Both do %1 a day.")).arg(after);
    else
        sentences += (cancels ? Tr::tr("It has %1 a day, and the baseline %2.")
                              : Tr::tr("It does %1 a day, and the baseline %2."))
                         .arg(after, before);
    if (const auto lost = electivesOnlyIn(baseline, changed); !lost.empty())
        sentences += Tr::tr("No longer operated on: %1.").arg(patientNames(lost, mostNames));
    if (const auto gained = electivesOnlyIn(changed, baseline); !gained.empty())
        sentences += Tr::tr("Also operated on: %1.").arg(patientNames(gained, mostNames));
    return sentences.join(' ');
}

bool dropsCases(const Study& baseline, const Study& changed)
{
    return !electivesOnlyIn(baseline, changed).empty() ||
           electivesADay(changed) < electivesADay(baseline) - kTolerance ||
           changed.emergencies.perDay() < baseline.emergencies.perDay() - kTolerance;
}

YearlyChange whatIfYear(const SetupResult& baseline, const SetupResult& changed, std::size_t policy)
{
    const Study& before = baseline.comparison.study;
    const Study& after = changed.comparison.study;
    // The days of a year are the baseline's, so that a change of hours does not also change them.
    YearTerms terms = termsOf(before);
    if (after.money) {
        terms.money = after.money;
        terms.days = after.money->daysAYear.value_or(terms.days);
    }
    return yearlyChange(baseline.comparison, changed.comparison, terms, policy);
}

QString staffingLabel(const Study& baseline, const Study& changed)
{
    const double hours = furtherHours(baseline, changed);
    return hours == 0 ? QString() : signedHoursText(hours);
}

Verdict whatIfVerdict(const SetupResult& baseline, const SetupResult& changed, std::size_t policy)
{
    const Study& before = baseline.comparison.study;
    const Study& after = changed.comparison.study;
    Verdict verdict = verdictOf(baseline.comparison.tallies.at(policy), changed.comparison.tallies.at(policy),
                                Tr::tr("the baseline"), Tr::tr("“%1”").arg(changed.name));
    if (const int lost = std::ssize(electivesOnlyIn(before, after)))
        verdict.headline = Tr::tr("%1, with %n patient(s) left out", nullptr, lost).arg(verdict.headline);
    else if (electivesADay(after) < electivesADay(before) - kTolerance)
        verdict.headline = Tr::tr("%1, with fewer electives").arg(verdict.headline);
    else if (dropsCases(before, after))
        verdict.headline = Tr::tr("%1, with fewer emergencies").arg(verdict.headline);
    else if (const int gained = std::ssize(electivesOnlyIn(after, before)))
        verdict.headline = Tr::tr("%1, with %n more patient(s)", nullptr, gained).arg(verdict.headline);
    verdict.headline = withItsPrice(verdict.headline, before, after,
                                    {baseline.comparison.tallies.at(policy), changed.comparison.tallies.at(policy)});
    return verdict;
}

QString staffingText(const Study& baseline, const Study& changed)
{
    return Tr::tr("It staffs rooms for %1\u00a0h a day, and the baseline for %2\u00a0h.")
        .arg(shortNumberText(staffedHoursOf(changed).all, 1), shortNumberText(staffedHoursOf(baseline).all, 1));
}

QString rescueHeadline(const SetupResults& results, const SetupResult& changed)
{
    const bool isOverloaded = !results.unplayed.empty() && results.unplayed.front().isOverloaded();
    return (isOverloaded ? Tr::tr("“%1” keeps up, and the baseline does not")
                         : Tr::tr("“%1” has no baseline under this policy"))
        .arg(changed.name);
}

std::vector<QStringList> whatIfRows(const SetupResults& results)
{
    const bool cancels = std::ranges::any_of(
        results, [](const SetupResult& setup) { return setup.comparison.tallies.front().mayCancel; });
    const bool compares = hasBaseline(results) && results.size() > 1;
    const bool hasPrices = compares && whatIfYear(results.front(), results.back()).cash;
    std::vector<QStringList> rows;
    const auto add = [&](QStringList cells, const QString& cancelled, const QString& hours, const QString& money) {
        if (cancels)
            cells += cancelled;
        cells += hours;
        if (hasPrices)
            cells += money;
        rows.push_back(cells);
    };
    add({QString(), Tr::tr("Cost a day"), Tr::tr("Saving"), Tr::tr("Within target")}, Tr::tr("Cancelled"),
        Tr::tr("Staffed a day"), Tr::tr("Money a year"));
    for (const SetupResult& setup : results) {
        const Tally& baseline = results.front().comparison.tallies.front();
        const Tally& tally = setup.comparison.tallies.front();
        QString saving;
        QString money;
        if (compares && &tally != &baseline) {
            saving = savingText(savingOf(baseline.days, tally.days), true);
            if (const YearlyChange year = whatIfYear(results.front(), setup); year.cash && year.terms.money)
                money = signedMoneyText(year.cash->value, year.terms.money->currency);
        }
        const double inTarget = tally.emergencies.inTarget.value();
        add({setup.name, numberText(tally.cost.mean(), costDecimals(baseline.cost.mean())), saving,
             std::isnan(inTarget) ? QString("–") : percentText(inTarget, 1)},
            numberText(tally.allRooms.planned.cancelled.mean(), 2),
            Tr::tr("%1\u00a0h").arg(shortNumberText(staffedHoursOf(setup.comparison.study).all, 1)), money);
    }
    return rows;
}

} // namespace opday
