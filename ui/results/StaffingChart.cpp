#include "ui/results/StaffingChart.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/MoneyText.h"
#include "engine/io/staffing/StaffingText.h"

#include <algorithm>
#include <cmath>

namespace opday
{

ChartSpec staffingChart(const Staffing& staffing, std::size_t chosen)
{
    const std::optional<Money>& money = staffing.terms.money;
    const double outlay = staffing.best().score.outlay;
    ChartSpec spec{.title = Tr::tr("What each level of service costs"),
                   .subtitle = Tr::tr("Emergencies within target, in shared rooms, dedicated rooms or a mix of both"),
                   .x = {Tr::tr("Staffed hours and overtime a day")},
                   .y = {{}, ChartAxis::Format::Percent, {staffing.request.share}},
                   .emptyText = staffingHeadline(staffing)};
    double unit = staffing.terms.days;
    if (money) {
        unit = outlay >= 2e6 ? 1e6 : 1;
        spec.x.title = (unit > 1 ? Tr::tr("Cost a year, in millions (%1)") : Tr::tr("Cost a year (%1)"))
                           .arg(currencySign(money->currency));
    }
    spec.markers.push_back(
        {Qt::Horizontal, staffing.request.share, Tr::tr("Wanted: %1").arg(wantedShareText(staffing.request))});

    const auto pointOf = [&](const StaffingScore& score) {
        const QString cost = money ? roundMoneyText(score.outlay, money->currency)
                                   : Tr::tr("%1\u00a0h").arg(numberText(score.outlay / unit, 1));
        return ChartPoint{.x = score.outlay / unit,
                          .y = score.inTarget,
                          .toolTip = arrangementName(score.arrangement) + '\n' + percentText(score.inTarget, 1) +
                                     " · " + cost};
    };
    constexpr auto points = ChartSeries::Kind::Points;
    spec.series = {{points, Tr::tr("Estimated only"), Ink::Faint},
                   {points, sharingName(Sharing::Shared), Ink::Accent},
                   {points, sharingName(Sharing::Dedicated), Ink::Overtime},
                   {points, sharingName(Sharing::Mixed), Ink::Good},
                   {points, {}, Ink::Text}};
    double cheapest = kNever;
    double dearest = 0;
    double lowest = staffing.request.share;
    for (std::size_t index = 0; index < staffing.options.size(); ++index) {
        const StaffingScore& score = staffing.options[index].score;
        if (!score.keepsUp)
            continue;
        ChartPoint point = pointOf(score);
        if (index == 0)
            point.label = Tr::tr("Today");
        else if (index == chosen)
            point.label = Tr::tr("Proposed");
        spec.series[index == 0 ? 4 : 1 + static_cast<std::size_t>(score.sharing)].points.push_back(point);
        cheapest = std::min(cheapest, score.outlay);
        dearest = std::max(dearest, score.outlay);
        lowest = std::min(lowest, score.inTarget);
    }

    // All the others would bury the answer: only the best at each cost are drawn, and none far from it.
    std::vector<StaffingScore> others = staffing.others;
    std::ranges::sort(others, {}, &StaffingScore::outlay);
    const double margin = std::max(0.25 * (dearest - cheapest), 0.1 * outlay);
    double best = lowest - 0.05;
    for (const StaffingScore& score : others) {
        if (score.inTarget > best + 0.002 && score.outlay >= cheapest - margin && score.outlay <= dearest + margin) {
            best = score.inTarget;
            spec.series.front().points.push_back(pointOf(score));
        }
    }
    std::erase_if(spec.series, [](const ChartSeries& series) { return series.points.empty(); });
    return spec;
}

ChartSpec beforeAndAfterChart(const Comparison& before, const Comparison& after, std::size_t tally)
{
    ChartSpec spec{.title = Tr::tr("Emergencies within target"),
                   .subtitle = Tr::tr("By urgency class"),
                   .y = {{}, ChartAxis::Format::Percent, {1}},
                   .categories = {Tr::tr("All emergencies")},
                   .emptyText = Tr::tr("No emergency came on the simulated days.")};
    const std::vector<UrgencyClass>& classes = after.study.emergencies.classes;
    constexpr std::size_t mostClasses = 6;
    const bool listsClasses =
        classes.size() > 1 && classes.size() <= mostClasses &&
        std::ranges::equal(classes, before.study.emergencies.classes, {}, &UrgencyClass::name, &UrgencyClass::name);
    for (std::size_t index = 0; listsClasses && index < classes.size(); ++index)
        spec.categories += text(classes[index].name);
    const auto addBars = [&](const Tally& played, const QString& name, Ink ink) {
        ChartSeries& series = spec.series.emplace_back(ChartSeries{.name = name, .ink = ink});
        for (int index = 0; index < spec.categories.size(); ++index) {
            const double share = (index == 0 ? played.emergencies : played.classes[index - 1]).inTarget.value();
            if (!std::isnan(share))
                series.points.push_back({.x = static_cast<double>(index), .y = share, .label = percentText(share)});
        }
    };
    addBars(before.tallies.at(tally), Tr::tr("Today"), Ink::Faint);
    addBars(after.tallies.at(tally), Tr::tr("Proposed"), Ink::Accent);
    return spec;
}

} // namespace opday
