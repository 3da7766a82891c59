#include "ui/gantt/DayPicture.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "ui/gantt/CostSummary.h"
#include "ui/gantt/GanttPainter.h"
#include "ui/style/Theme.h"

#include <QFontMetricsF>
#include <QPainter>

namespace opday
{
namespace
{

constexpr double kHeadingHeight = 32;
constexpr double kSummaryHeight = CostSummary::height + 6;
constexpr double kRunGap = 14;
constexpr double kLegendHeight = 18;

std::vector<GanttChart> chartsOf(std::span<const DayRun> runs, double now)
{
    std::vector<GanttChart> charts;
    int lanes = 0;
    for (const DayRun& run : runs) {
        charts.push_back(ganttOf(*run.setup, snapshotAt(run, now)));
        lanes = std::max(lanes, charts.back().waitLanes);
    }
    for (GanttChart& chart : charts) {
        chart.waitLanes = lanes;
        if (runs.size() == 2 && partingTime(runs[0], runs[1]).value_or(kNever) <= now + kTolerance)
            chart.parting = partingTime(runs[0], runs[1]);
    }
    return charts;
}

int roomsShown(const DayPicture& picture)
{
    const int all = picture.rooms.empty() ? picture.runs.front().setup->theatre.roomCount()
                                          : static_cast<int>(picture.rooms.size());
    const int rest = all - picture.firstRoom;
    return picture.roomCount < 0 ? rest : std::min(picture.roomCount, rest);
}

/// At unit 1.
double leastHeight(const DayPicture& picture, const GanttChart& chart, int rooms)
{
    return (picture.heading.isEmpty() ? 0 : kHeadingHeight) + kLegendHeight +
           picture.runs.size() * (kSummaryHeight + GanttLayout::leastHeight(chart, rooms, 1) + kRunGap);
}

void writeLine(QPainter& painter, const QRectF& rect, const QString& text, const QFont& font)
{
    painter.setFont(font);
    painter.setPen(Theme::light().text);
    painter.drawText(rect, Qt::AlignVCenter | Qt::TextDontClip,
                     QFontMetricsF(font).elidedText(text.simplified(), Qt::ElideRight, rect.width()));
}

} // namespace

int DayPicture::roomsThatFit(double height) const
{
    const GanttChart chart = chartsOf(runs, now).front();
    const double fixed = leastHeight(*this, chart, 0);
    return std::max(1, static_cast<int>((height / unit - fixed) / (leastHeight(*this, chart, 1) - fixed)));
}

double DayPicture::comfortableHeight() const
{
    constexpr double extraForEachRow = 8;
    const int count = roomsShown(*this);
    return unit * (leastHeight(*this, chartsOf(runs, now).front(), count) + extraForEachRow * count * runs.size());
}

void DayPicture::paint(QPainter& painter, const QRectF& rect) const
{
    const Theme& theme = Theme::light();
    const std::vector<GanttChart> charts = chartsOf(runs, now);
    const double scale = std::min(unit, rect.height() / leastHeight(*this, charts.front(), roomsShown(*this)));
    const double width = rect.width() / scale;
    const double height = rect.height() / scale;
    painter.save();
    painter.translate(rect.topLeft());
    painter.scale(scale, scale);

    double y = 0;
    if (!heading.isEmpty()) {
        writeLine(painter, {0, 0, width, kHeadingHeight - 8}, heading, productFont(17, QFont::DemiBold));
        y += kHeadingHeight;
    }
    TimeRange whole = wholeDay(runs.front());
    for (const DayRun& run : runs)
        whole = united(whole, wholeDay(run));
    const CostSummary first = CostSummary::of(runs.front(), snapshotAt(runs.front(), now));

    const double chartHeight = (height - y - kLegendHeight) / runs.size() - kSummaryHeight - kRunGap;
    const double nameWidth = std::min(280.0, width / 3);
    for (std::size_t index = 0; const DayRun& run : runs) {
        const QString name = runName(run);
        writeLine(painter, {0, y, nameWidth, CostSummary::height},
                  runs.size() == 2 ? Tr::tr("%1: %2").arg(index == 0 ? Tr::tr("A") : Tr::tr("B"), name) : name,
                  productFont(14, QFont::DemiBold));
        const CostSummary summary = CostSummary::of(run, snapshotAt(run, now), index > 0 ? &first : nullptr);
        paintCostSummary(painter, {nameWidth, y, width - nameWidth, CostSummary::height}, summary, theme, 1);

        const GanttFrame frame{.rect = {0, y + kSummaryHeight, width, chartHeight},
                               .range = range.value_or(whole),
                               .firstRow = firstRoom,
                               .rowCount = roomCount,
                               .rooms = rooms,
                               .patterns = patterns};
        paintGantt(painter, charts[index], frame, theme);
        y = GanttLayout(charts[index++], frame).rowsRect().bottom() + kRunGap;
    }
    GanttRules rules = ganttRulesOf(runs.front().setup->study, runs.size() == 2);
    rules.patterns = patterns;
    paintGanttLegend(painter, {0, y, width, kLegendHeight}, now == kNever ? GanttLegend::FinishedDay : GanttLegend::Day,
                     theme, 1, rules);
    painter.restore();
}

QString runName(const DayRun& run)
{
    return run.policy ? policyName(*run.policy) : run.isActual ? Tr::tr("As it happened") : Tr::tr("You decide");
}

QString dayName(const DaySetup& setup)
{
    const std::optional<RecordedDay>& recorded = setup.study.recorded;
    const auto isKnown = [&](const RecordedEmergency& emergency) {
        return emergency.duration || recorded->durations.contains(emergency.id);
    };
    if (setup.recorded && recorded->emergencies && std::ranges::all_of(*recorded->emergencies, isKnown) &&
        std::ranges::all_of(setup.study.electives,
                            [&](const Elective& elective) { return recorded->durations.contains(elective.id); }))
        return Tr::tr("Recorded day");
    const QString name =
        setup.recorded ? Tr::tr("Recorded day (the rest from day %1, seed %2)") : Tr::tr("Day %1, seed %2");
    const QString numbered = name.arg(setup.id.number).arg(setup.id.seed);
    return setup.study.date.empty() ? numbered : text(setup.study.date) + " · " + numbered;
}

} // namespace opday
