#include "ui/results/CompareCharts.h"

#include "engine/io/PolicyPhrase.h"
#include "engine/io/RoomName.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Assumptions.h"
#include "engine/io/results/Baseline.h"
#include "engine/io/results/Figures.h"
#include "engine/io/results/MoneyText.h"
#include "engine/io/results/Patients.h"
#include "engine/io/results/Period.h"
#include "engine/io/results/Verdict.h"

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

using Format = ChartAxis::Format;
using Kind = ChartSeries::Kind;

QString daysOf(const Comparison& comparison)
{
    const QString days =
        Tr::tr("Days 1 to %1 of seed %2").arg(numberText(comparison.days()), QString::number(comparison.seed));
    return comparison.study.title.empty() ? days : Tr::tr("%1 · %2").arg(text(comparison.study.title), days);
}

QString sourceOf(const Comparison& comparison)
{
    return Tr::tr("%1 · %2").arg(daysOf(comparison), weightsText(comparison.study));
}

std::span<const Tally> pairOf(const Comparison& comparison)
{
    return std::span(comparison.tallies).first(std::min<std::size_t>(2, comparison.tallies.size()));
}

/// Beside B, A is pale: the policies' own colours do not all differ in greyscale.
Ink pairInk(const Comparison& comparison, const Tally& tally)
{
    if (comparison.tallies.size() > 1 && &tally == &comparison.tallies.front())
        return Ink::Faint;
    return looksAhead(tally.policy) ? inkOf(tally.policy) : Ink::Accent;
}

ChartSpec costSplitChart(const Comparison& comparison, bool changesLists, const QString& title, const QString& subtitle)
{
    ChartSpec spec{.title = title,
                   .subtitle = subtitle,
                   .source = sourceOf(comparison),
                   .y = {.exportTitle = Tr::tr("Cost a day, in weighted minutes")},
                   .stacked = true,
                   .horizontal = true};
    const std::array inks{Ink::Emergency, Ink::Elective, Ink::Overtime};
    for (int part = 0; part < std::ssize(kCostParts); ++part)
        spec.series.push_back({Kind::Bars, costPartName(part), inks.at(part)});
    if (changesLists)
        spec.series.push_back({Kind::Bars, changeCostName(), Ink::Muted});
    return spec;
}

void addCostBar(ChartSpec& spec, const QString& name, const Tally& tally)
{
    const double x = spec.categories.size();
    spec.categories += name;
    for (std::size_t part = 0; part < kCostParts.size(); ++part)
        spec.series[part].points.push_back({x, tally.costs[part].mean()});
    if (spec.series.size() > kCostParts.size())
        spec.series.back().points.push_back({x, tally.changeCost.mean()});
    ChartPoint& top = spec.series.back().points.back();
    top.interval = ChartPoint::around(x, tally.cost.mean(), tally.cost.ci95()).interval;
    top.label = numberText(tally.cost.mean(), costDecimals(tally.cost.mean()));
}

/// The caption has a line for each later policy on how emergencies fare against the first.
void addPatientsCaption(ChartSpec& spec, std::span<const Tally> tallies)
{
    QStringList lines;
    for (const Tally& tally : tallies.subspan(1)) {
        if (const QString sentence = EmergencyChange(tallies.front(), tally).sentence(); !sentence.isEmpty())
            lines += Tr::tr("%1 against %2: %3")
                         .arg(policyAbbreviation(tally.policy), policyAbbreviation(tallies.front().policy), sentence);
    }
    spec.caption = lines.join('\n');
    if (lines.isEmpty())
        return;
    QStringList shares;
    QStringList cancelled;
    for (const Tally& tally : tallies) {
        const QString name = policyAbbreviation(tally.policy) + u'\u00a0';
        shares += name + percentText(tally.emergencies.inTarget.value(), 1);
        cancelled += name + numberText(tally.allRooms.planned.cancelled.mean(), 2);
    }
    QStringList parts;
    if (!std::isnan(tallies.front().emergencies.inTarget.value()))
        parts += Tr::tr("%1: %2").arg(Tr::tr("Emergencies within target"), shares.join(", "));
    if (tallies.front().mayCancel)
        parts += Tr::tr("%1: %2").arg(Tr::tr("Cancelled a day"), cancelled.join(", "));
    spec.shortCaption = parts.join(" · ");
}

QString verdictToolTip(const Tally& a, const Tally& b)
{
    const Verdict verdict = verdictOf(a, b, policyPhrase(a.policy), policyPhrase(b.policy));
    return (verdict.headline + ".\n" + verdict.patients).trimmed();
}

std::vector<double> totalsOf(const Tally& tally)
{
    std::vector<double> totals(tally.days.size());
    std::ranges::transform(tally.days, totals.begin(), &DayResult::total);
    return totals;
}

/// The range without the rarest extremes, which would squeeze all other days into a few bins.
std::pair<double, double> usualRange(std::vector<double> values)
{
    if (values.empty())
        return {};
    const auto skipped = std::ssize(values) / 200;
    std::nth_element(values.begin(), values.begin() + skipped, values.end());
    const double low = values[skipped];
    std::nth_element(values.begin(), values.end() - 1 - skipped, values.end());
    return {low, *(values.end() - 1 - skipped)};
}

/// Few days in narrow bins would show only noise.
double binWidthFor(double range, int days)
{
    return roundStep(range, std::clamp(static_cast<int>(1.25 * std::sqrt(days)), 10, 60));
}

/// Values outside the range count in its end bins.
ChartSeries binsOf(std::vector<double> values, double low, double high, double binWidth, double shareOfAll = 1)
{
    for (double& value : values)
        value = std::clamp(value, low, high);
    ChartSeries series = histogramOf(values, binWidth);
    for (ChartPoint& bin : series.points)
        bin.y *= shareOfAll;
    return series;
}

ChartSpec policyBars(ChartSpec spec, const Comparison& comparison, std::span<const Tally> tallies,
                     const std::function<ChartPoint(const Tally&, int)>& bar)
{
    spec.source = Tr::tr("%1 · %2").arg(Tr::tr("Whiskers are 95\u00a0% intervals"), sourceOf(comparison));
    for (const Tally& tally : tallies) {
        if (tallies.size() > 2)
            spec.series.push_back({Kind::Bars, policyShortName(tally.policy), inkOf(tally.policy)});
        else
            spec.series.push_back({Kind::Bars, policyName(tally.policy), pairInk(comparison, tally)});
        for (int index = 0; index < spec.categories.size(); ++index)
            spec.series.back().points.push_back(bar(tally, index));
    }
    return spec;
}

/// An interval cannot reach outside what is possible.
ChartPoint boundedPoint(int index, double value, double ci95, double most, const QString& label)
{
    ChartPoint point{static_cast<double>(index), value, {}, label};
    if (std::isfinite(ci95))
        point.interval = {std::max(0.0, value - ci95), std::min(most, value + ci95)};
    return point;
}

QStringList classNames(const Study& study)
{
    QStringList names;
    for (const UrgencyClass& urgency : study.emergencies.classes)
        names += text(urgency.name);
    return names;
}

ChartSpec weekdayBars(ChartSpec spec, const Comparison& comparison,
                      const std::function<ChartPoint(const DayMeans&, int)>& bar)
{
    const std::vector<int> weekdays = weekdaysPlayed(comparison.tallies.front());
    for (const int weekday : weekdays)
        spec.categories += weekdayLabel(weekday);
    addPatientsCaption(spec, pairOf(comparison));
    return policyBars(std::move(spec), comparison, pairOf(comparison), [&](const Tally& tally, int index) {
        return bar(DayMeans(daysOn(tally, weekdays[index])), index);
    });
}

ChartSpec sweepChart(ChartSpec spec, std::span<const SetupResult> results, std::size_t policyCount, Kind kind)
{
    if (results.empty())
        return spec;
    const std::vector<Tally>& policies = results.front().comparison.tallies;
    spec.subtitle = Tr::tr("Saving against %1, with 95\u00a0% intervals").arg(policyPhrase(policies.front().policy));
    if (spec.source.isEmpty())
        spec.source = sourceOf(results.front().comparison);
    spec.emptyText = Tr::tr("There is no saving to show.");
    spec.y = {{}, Format::Percent, {0}, Tr::tr("Saving against %1").arg(policyAbbreviation(policies.front().policy))};
    QStringList worstChanges;
    for (std::size_t policy = 1; policy < std::min(policyCount, policies.size()); ++policy) {
        spec.caption = (spec.caption + '\n' + worstOfSweepText(results, policy)).trimmed();
        spec.series.push_back({kind, policyName(policies[policy].policy), inkOf(policies[policy].policy)});
        double worst = kNever;
        for (int index = 0; index < std::ssize(results); ++index) {
            const Comparison& comparison = results[index].comparison;
            worst = std::min(worst, EmergencyChange(comparison.tallies.front(), comparison.tallies[policy]).inTarget());
            const Ratio share = savingOf(comparison.tallies.front().days, comparison.tallies[policy].days).share;
            spec.series.back().points.push_back(ChartPoint::around(
                kind == Kind::Line ? comparison.study.emergencies.perDay() : index, share.value(), share.ci95()));
            spec.series.back().points.back().toolTip =
                results[index].name + '\n' + verdictToolTip(comparison.tallies.front(), comparison.tallies[policy]);
        }
        if (worst < kNever) {
            worstChanges += policyAbbreviation(policies[policy].policy) + u'\u00a0' +
                            Tr::tr("%1\u00a0points").arg(signedText(100 * worst, 1));
        }
    }
    if (!worstChanges.isEmpty())
        spec.shortCaption = Tr::tr("Emergencies within target, at worst: %1").arg(worstChanges.join(", "));
    return spec;
}

} // namespace

ChartSpec tradeChart(const Comparison& comparison)
{
    ChartSpec spec{.title = Tr::tr("Cost against targets"),
                   .subtitle = Tr::tr("Lower is cheaper, and further right is safer for emergencies"),
                   .source = sourceOf(comparison),
                   .x = {Tr::tr("Emergencies within target"), Format::Percent},
                   .y = {Tr::tr("Cost a day")},
                   .emptyText = Tr::tr("No emergency arrived.")};
    const Tally& first = comparison.tallies.front();
    for (const Tally& tally : comparison.tallies) {
        const WaitTally& waits = tally.emergencies;
        if (std::isnan(waits.inTarget.value()))
            continue;
        ChartPoint point{waits.inTarget.value(), tally.cost.mean()};
        QString figures = Tr::tr("wait %1\u00a0min").arg(numberText(waits.wait.value()));
        if (const double saved = savingOf(first.days, tally.days).share.value(); &tally != &first && !std::isnan(saved))
            figures = Tr::tr("cost %1\u00a0%, %2").arg(signedText(-100 * saved, 0), figures);
        if (tally.mayCancel)
            figures += ", " + Tr::tr("%1 cancelled").arg(numberText(tally.allRooms.planned.cancelled.mean(), 2));
        point.label = policyShortName(tally.policy) + '\n' + figures;
        point.toolTip =
            &tally == &first ? policyName(tally.policy) + '\n' + emergencyLabel(tally) : verdictToolTip(first, tally);
        spec.series.push_back({Kind::Points, {}, inkOf(tally.policy), {point}});
    }
    // What lies to the left of this line misses more targets than A does.
    spec.markers = {
        {Qt::Vertical, first.emergencies.inTarget.value(), percentText(first.emergencies.inTarget.value())}};
    return spec;
}

ChartSpec costChart(const Comparison& comparison)
{
    ChartSpec spec =
        costSplitChart(comparison, FurtherFigures(comparison.study).changesLists(), Tr::tr("Cost of the average day"),
                       Tr::tr("Weighted minutes, not money, with 95\u00a0% intervals"));
    for (const Tally& tally : comparison.tallies)
        addCostBar(spec, policyShortName(tally.policy), tally);
    addPatientsCaption(spec, comparison.tallies);
    return spec;
}

ChartSpec distributionChart(const Comparison& comparison)
{
    ChartSpec spec{.title = Tr::tr("How much days vary"),
                   .subtitle = Tr::tr("Share of days; the last bar holds the extremes"),
                   .source = sourceOf(comparison),
                   .x = {Tr::tr("Cost of the day"), Format::Number, {0}},
                   .y = {.format = Format::Percent, .exportTitle = Tr::tr("Share of days")}};
    addPatientsCaption(spec, pairOf(comparison));
    double high = 0;
    for (const Tally& tally : pairOf(comparison))
        high = std::max(high, usualRange(totalsOf(tally)).second);
    for (const Tally& tally : pairOf(comparison)) {
        ChartSeries series = binsOf(totalsOf(tally), 0, high, binWidthFor(high, comparison.days()));
        series.kind = spec.series.empty() ? Kind::Histogram : Kind::Outline;
        series.name = policyName(tally.policy);
        series.ink = pairInk(comparison, tally);
        spec.series.push_back(std::move(series));
    }
    return spec;
}

ChartSpec differencesChart(const Comparison& comparison)
{
    ChartSpec spec{.title = Tr::tr("Day by day"),
                   .source = sourceOf(comparison),
                   .y = {.format = Format::Percent, .exportTitle = Tr::tr("Share of days")},
                   .emptyText = Tr::tr("This needs two policies.")};
    if (comparison.tallies.size() < 2)
        return spec;
    const Tally& a = comparison.tallies[0];
    const Tally& b = comparison.tallies[1];
    const QString name = policyAbbreviation(b.policy);

    spec.x = {Tr::tr("What %1 saves against %2 on the same day").arg(name, policyAbbreviation(a.policy)),
              Format::Number,
              {0}};
    addPatientsCaption(spec, pairOf(comparison));
    spec.emptyText = Tr::tr("The two cost the same on every day.");

    std::vector<double> savings;
    for (int day = 0; day < comparison.days(); ++day) {
        if (const double saved = a.days[day].total - b.days[day].total; std::abs(saved) > kTolerance)
            savings.push_back(saved);
    }
    spec.subtitle = Tr::tr("Share of days, without the %1 that tie; end bars hold the extremes")
                        .arg(percentText(1 - static_cast<double>(savings.size()) / comparison.days()));
    auto [low, high] = usualRange(savings);
    low = std::min(low, -kTolerance);
    high = std::max(high, kTolerance);
    for (const bool isBetter : {false, true}) {
        std::vector<double> side = savings;
        std::erase_if(side, [&](double saved) { return (saved > 0) != isBetter; });
        const double share = static_cast<double>(side.size()) / comparison.days();
        ChartSeries series = binsOf(std::move(side), low, high, binWidthFor(high - low, comparison.days()), share);
        series.name = (isBetter ? Tr::tr("%1 is better") : Tr::tr("%1 is worse")).arg(name);
        series.ink = isBetter ? Ink::Accent : Ink::Worse;
        spec.series.push_back(std::move(series));
    }
    const double mean = a.cost.mean() - b.cost.mean();
    spec.markers = {{Qt::Vertical, mean, Tr::tr("Mean %1").arg(signedText(mean, costDecimals(mean)))}};
    return spec;
}

ChartSpec waitsChart(const Comparison& comparison)
{
    const ChartSpec spec{.title = Tr::tr("How long emergencies wait"),
                         .subtitle = Tr::tr("Mean minutes from arrival to surgery, by class"),
                         .x = {.exportTitle = Tr::tr("Urgency class")},
                         .y = {.exportTitle = Tr::tr("Mean wait, in minutes")},
                         .categories = classNames(comparison.study),
                         .emptyText = Tr::tr("No emergency arrived.")};
    return policyBars(spec, comparison, comparison.tallies, [&](const Tally& tally, int index) {
        const WaitTally& waits = tally.classes[index];
        ChartPoint point = boundedPoint(index, waits.wait.value(), waits.wait.ci95(), kNever,
                                        numberText(waits.wait.value(), comparison.tallies.size() > 2 ? 0 : 1));
        if (!std::isnan(point.y)) {
            point.toolTip =
                Tr::tr("%1\nThe mean wait is %2\u00a0min, and 9 in 10 start within %3.")
                    .arg(policyName(tally.policy), numberText(point.y, 1), minutesText(waits.waits.percentile(90)));
        }
        return point;
    });
}

ChartSpec inTargetChart(const Comparison& comparison)
{
    const ChartSpec spec{.title = Tr::tr("Started within target"),
                         .subtitle = Tr::tr("Emergencies by class, and electives"),
                         .x = {.exportTitle = Tr::tr("Urgency class")},
                         .y = {{}, Format::Percent, {1}, Tr::tr("Started within target")},
                         .categories = classNames(comparison.study) << Tr::tr("Electives", "under a narrow bar"),
                         .emptyText = Tr::tr("There were no cases.")};
    return policyBars(spec, comparison, comparison.tallies, [](const Tally& tally, int index) {
        const Ratio& share = (index < std::ssize(tally.classes) ? tally.classes[index] : tally.electives).inTarget;
        return boundedPoint(index, share.value(), share.ci95(), 1, numberText(100 * share.value()));
    });
}

ChartSpec overtimeChart(const Comparison& comparison)
{
    ChartSpec spec{.title = Tr::tr("Chance of overtime"),
                   .subtitle = Tr::tr("Share of days on which a room runs past closing"),
                   .x = {.exportTitle = Tr::tr("Room")},
                   .y = {.format = Format::Percent, .exportTitle = Tr::tr("Days with overtime")},
                   .emptyText = Tr::tr("Every room is on night duty.")};
    addPatientsCaption(spec, pairOf(comparison));
    std::vector<int> rooms;
    for (int room = 0; room < std::ssize(comparison.study.rooms); ++room) {
        if (comparison.study.rooms[room].closes)
            rooms.push_back(room);
    }
    constexpr int most = 8;
    if (std::ssize(rooms) > most) {
        const Tally& shown = pairOf(comparison).back();
        std::ranges::stable_sort(rooms, std::greater(), [&](int room) { return shown.rooms[room].runsOver.mean(); });
        rooms.resize(most);
        spec.subtitle = Tr::tr("The %1 rooms that most often run past closing under %2")
                            .arg(QString::number(most), policyAbbreviation(shown.policy));
    }
    for (const int room : rooms)
        spec.categories += roomName(comparison.study, room);
    constexpr int longestUnderABar = 7;
    spec.horizontal =
        std::ranges::any_of(spec.categories, [](const QString& name) { return name.size() > longestUnderABar; });
    return policyBars(spec, comparison, pairOf(comparison), [&](const Tally& tally, int index) {
        const Moments& runsOver = tally.rooms[rooms[index]].runsOver;
        return boundedPoint(index, runsOver.mean(), runsOver.ci95(), 1, numberText(100 * runsOver.mean()));
    });
}

std::vector<NamedChart> comparisonCharts()
{
    return {{"trade", tradeChart},
            {"cost", costChart},
            {"waits", waitsChart},
            {"targets", inTargetChart},
            {"overtime", overtimeChart},
            {"differences", differencesChart},
            {"distribution", distributionChart}};
}

ChartSpec weekdayCostChart(const Comparison& comparison)
{
    const int decimals = costDecimals(comparison.tallies.front().cost.mean());
    return weekdayBars({.title = Tr::tr("Cost by weekday"),
                        .subtitle = Tr::tr("Weighted minutes, not money, with 95\u00a0% intervals"),
                        .y = {.exportTitle = Tr::tr("Cost a day, in weighted minutes")}},
                       comparison, [decimals](const DayMeans& means, int index) {
                           return boundedPoint(index, means.cost.mean(), means.cost.ci95(), kNever,
                                               numberText(means.cost.mean(), decimals));
                       });
}

ChartSpec weekdayTargetsChart(const Comparison& comparison)
{
    return weekdayBars({.title = Tr::tr("Targets by weekday"),
                        .subtitle = Tr::tr("Emergencies within target, by the day on which they start"),
                        .y = {{}, Format::Percent, {1}, Tr::tr("Started within target")},
                        .emptyText = Tr::tr("No emergency arrived.")},
                       comparison, [](const DayMeans& means, int index) {
                           const double share = means.inTarget.value();
                           return boundedPoint(index, share, means.inTarget.ci95(), 1, numberText(100 * share));
                       });
}

ChartSpec whatIfChart(const SetupResults& results)
{
    if (results.empty())
        return {};
    const Comparison& first = results.front().comparison;
    const auto changesLists = [](const SetupResult& setup) {
        return FurtherFigures(setup.comparison.study).changesLists();
    };
    ChartSpec spec =
        costSplitChart(first, std::ranges::any_of(results, changesLists), Tr::tr("Cost of the average day, by set-up"),
                       Tr::tr("Under %1, on the same days. In brackets, staffed hours a day.")
                           .arg(policyPhrase(first.tallies.front().policy)));
    const auto electivesOf = [](const SetupResult& setup) { return qRound(electivesADay(setup.comparison.study)); };
    const int electivesBefore = electivesOf(results.front());
    const bool listsDiffer = std::ranges::count(results, electivesBefore, electivesOf) < std::ssize(results);
    QStringList captions;
    for (const SetupResult& setup : results) {
        const Study& study = setup.comparison.study;
        const Tally& tally = setup.comparison.tallies.front();
        QStringList notes{hasBaseline(results)
                              ? staffingLabel(first.study, study)
                              : Tr::tr("%1\u00a0h").arg(shortNumberText(staffedHoursOf(study).all, 1))};
        if (&setup == &results.front() ? listsDiffer : electivesOf(setup) != electivesBefore)
            notes += Tr::tr("%n elective(s)", nullptr, electivesOf(setup));
        notes.removeAll(QString());
        addCostBar(spec, notes.isEmpty() ? setup.name : Tr::tr("%1 (%2)").arg(setup.name, notes.join(", ")), tally);
        if (const QString label = emergencyLabel(tally); !label.isEmpty())
            spec.series.back().points.back().label += " · " + label;
        if (&setup != &results.front() && hasBaseline(results)) {
            constexpr int mostNames = 12;
            const Verdict verdict = whatIfVerdict(results.front(), setup);
            captions += verdict.headline + ". " + casesText(first.study, study, mostNames) + ' ' + verdict.patients;
            if (const YearlyChange year = whatIfYear(results.front(), setup); year.cash)
                captions.back() += ' ' + costSentence(year);
        }
    }
    spec.shortCaption = unplayedText(results);
    spec.caption = (captions << spec.shortCaption).join('\n').trimmed();
    return spec;
}

ChartSpec loadSweepChart(std::span<const SetupResult> results, std::size_t policyCount)
{
    return sweepChart({.title = Tr::tr("With fewer or more emergencies"), .x = {Tr::tr("Emergencies a day")}}, results,
                      policyCount, Kind::Line);
}

ChartSpec costSweepChart(std::span<const SetupResult> results, std::size_t policyCount)
{
    ChartSpec spec{.title = Tr::tr("With other priorities"), .horizontal = true};
    QStringList weights;
    for (const SetupResult& setup : results) {
        spec.categories += setup.name;
        const CostWeights& costs = setup.comparison.study.costs;
        weights += Tr::tr("%1: %2").arg(setup.name,
                                        QStringList{shortNumberText(costs.emergency), shortNumberText(costs.elective),
                                                    shortNumberText(costs.overtime)}
                                            .join("\u00a0/\u00a0"));
    }
    if (!results.empty()) {
        spec.source = Tr::tr("%1 · Weights of a late emergency, a late elective and overtime. %2")
                          .arg(daysOf(results.front().comparison), weights.join("; "));
    }
    return sweepChart(spec, results, policyCount, Kind::Bars);
}

} // namespace opday
