#include "ui/export/DayExport.h"

#include "engine/analysis/paper/Ordering.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "ui/gantt/DayPicture.h"
#include "ui/gantt/GanttPainter.h"
#include "ui/style/Theme.h"

#include <QPainter>

#include <algorithm>

namespace opday
{
namespace
{

constexpr double kMargin = 18;
constexpr double kLeastWidth = 1100;

QString headingOf(const DaySetup& setup)
{
    // The day comes first, so that a long title cannot push it out.
    return setup.study.title.empty() ? dayName(setup) : Tr::tr("%1 · %2").arg(dayName(setup), text(setup.study.title));
}

} // namespace

DayRuns playRuns(const Study& study, DayId id, bool recorded, std::span<const PolicyKind> policies,
                 const std::stop_token& stop)
{
    const auto setup = std::make_shared<const DaySetup>(study, id, recorded);
    auto runs = std::make_shared<std::vector<DayRun>>();
    for (const PolicyKind policy : policies)
        runs->push_back(playRun(setup, policy, stop));
    return runs;
}

TimeRange rangeOf(std::span<const DayRun> runs, Hours hours)
{
    constexpr double margin = 15;
    TimeRange range = workingDay(runs.front().setup->study);
    for (const DayRun& run : runs) {
        if (hours == Hours::WholeDay)
            range = united(range, wholeDay(run));
        for (int number = 0; number < run.setup->day.caseCount(); ++number) {
            const Placement& placement = run.outcome->schedule[number];
            if (placement.room < 0)
                continue;
            if (run.setup->theatre.isElective(number) || run.setup->study.rooms[placement.room].closes)
                range.to = std::max(range.to, placement.end + margin);
        }
    }
    return range;
}

Picture ganttPicture(const DayRuns& runs, Hours hours)
{

    const DayPicture day{*runs, headingOf(*runs->front().setup), rangeOf(*runs, hours)};
    const double width = std::clamp(day.range->length(), kLeastWidth, 1600.0);
    return {day.heading,
            {width, day.comfortableHeight() + 2 * kMargin},
            [runs, day](QPainter& painter, const QRectF& rect) {
                day.paint(painter, rect.adjusted(kMargin, kMargin, -kMargin, -kMargin));
            }};
}

Picture planPicture(const Study& study)
{
    constexpr double line = 24;
    GanttChart chart = ganttOf(study);
    chart.breakIns = breakIns(study).moments;
    const QString title = study.title.empty() ? Tr::tr("Plan") : Tr::tr("Plan · %1").arg(text(study.title));
    const int rooms = static_cast<int>(chart.rows.size());
    const double height = GanttLayout::leastHeight(chart, rooms, 1) + 10 * rooms + 2 * (line + kMargin);
    return {title, {kLeastWidth, height}, [=, range = workingDay(study)](QPainter& painter, const QRectF& rect) {
                const QRectF inside = rect.adjusted(kMargin, kMargin, -kMargin, -kMargin);
                painter.setFont(productFont(17, QFont::DemiBold));
                painter.setPen(Theme::light().text);
                painter.drawText(inside, Qt::AlignTop | Qt::TextDontClip,
                                 painter.fontMetrics().elidedText(title.simplified(), Qt::ElideRight, inside.width()));
                const GanttFrame frame{inside.adjusted(0, line, 0, -line), range};
                paintGantt(painter, chart, frame, Theme::light());
                const double bottom = GanttLayout(chart, frame).rowsRect().bottom();
                paintGanttLegend(painter, {inside.left(), bottom + 6, inside.width(), line - 6}, GanttLegend::Plan,
                                 Theme::light(), 1);
            }};
}

Pages ganttPages(const DayRuns& runs, Hours hours)
{
    Pages pages{headingOf(*runs->front().setup)};
    const int rooms = runs->front().setup->theatre.roomCount();
    for (std::size_t first = 0; first < runs->size(); first += 2) {
        DayPicture day{std::span(*runs).subspan(first, std::min<std::size_t>(2, runs->size() - first)), pages.title,
                       rangeOf(*runs, hours)};
        const int fit = day.roomsThatFit(pageSpace(pages.orientation).height());
        const int pageCount = (rooms + fit - 1) / fit;
        day.roomCount = (rooms + pageCount - 1) / pageCount;
        for (; day.firstRoom < rooms; day.firstRoom += day.roomCount) {
            if (pageCount > 1) {
                day.heading =
                    Tr::tr("Rooms %1 to %2 of %3 · %4")
                        .arg(numberText(day.firstRoom + 1), numberText(std::min(rooms, day.firstRoom + day.roomCount)),
                             numberText(rooms), pages.title);
            }
            pages.pages.emplace_back([runs, day](QPainter& painter, const QRectF& rect) { day.paint(painter, rect); });
        }
    }
    return pages;
}

} // namespace opday
