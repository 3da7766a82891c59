#include "ui/export/DayExport.h"

#include "engine/analysis/paper/Ordering.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Assumptions.h"
#include "ui/gantt/DayPicture.h"
#include "ui/gantt/GanttPainter.h"
#include "ui/style/Theme.h"

#include <QPainter>

#include <algorithm>

namespace opday
{
namespace
{

constexpr double kNarrowestGantt = 760;
constexpr double kUsualGantt = 1068;

/// All its runs, so that each page has the same hours.
DayPicture dayPictureOf(std::span<const DayRun> runs, const DayView& view)
{
    const DaySetup& setup = *runs.front().setup;
    // A view may have been taken just before rooms were removed.
    std::vector<int> rooms = view.rooms;
    std::erase_if(rooms, [&](int room) { return room >= setup.theatre.roomCount(); });
    // The day comes first, so that a long title cannot push it out.
    QStringList heading{dayName(setup)};
    if (view.now != kNever)
        heading += Tr::tr("at %1").arg(clockText(view.now));
    if (!rooms.empty() && std::ssize(rooms) < setup.theatre.roomCount())
        heading += Tr::tr("%1 of %2 rooms").arg(rooms.size()).arg(setup.theatre.roomCount());
    if (!setup.study.title.empty())
        heading += text(setup.study.title);
    TimeRange whole = workingDay(setup.study);
    for (const DayRun& run : runs)
        whole = united(whole, wholeDay(run));
    return {.runs = runs,
            .heading = heading.join(" · "),
            .range = view.range.value_or(whole),
            .now = view.now,
            .rooms = rooms};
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

Picture ganttPicture(const DayRuns& runs, const DayView& view, const PictureFormat& format)
{
    DayPicture day = dayPictureOf(*runs, view);
    const QString title = day.heading;
    day.patterns = format.patterns;
    if (!format.captions)
        day.heading.clear();
    const double width = format.layoutWidth(kNarrowestGantt, std::clamp(day.range->length(), kUsualGantt, 1600.0));
    const auto paint = [runs, day](QPainter& painter, const QRectF& rect) { day.paint(painter, rect); };
    const QString weights = weightsText(runs->front().setup->study);
    return withNotes({title, {width, day.comfortableHeight()}, paint, format}, {},
                     format.captions ? weights : Tr::tr("%1 · %2").arg(title.simplified(), weights));
}

Picture planPicture(const Study& study, const PictureFormat& format)
{
    constexpr double line = 24;
    GanttChart chart = ganttOf(study);
    chart.breakIns = breakIns(study).moments;
    const QString title = study.title.empty() ? Tr::tr("Plan") : Tr::tr("Plan · %1").arg(text(study.title));
    const double top = format.captions ? line : 0;
    const int rooms = static_cast<int>(chart.rows.size());
    const double height = GanttLayout::leastHeight(chart, rooms, 1) + 10 * rooms + top + line;
    const auto paint = [=, range = workingDay(study)](QPainter& painter, const QRectF& rect) {
        painter.setFont(productFont(17, QFont::DemiBold));
        painter.setPen(Theme::light().text);
        if (format.captions)
            painter.drawText(rect, Qt::AlignTop | Qt::TextDontClip,
                             painter.fontMetrics().elidedText(title.simplified(), Qt::ElideRight, rect.width()));
        const GanttFrame frame{rect.adjusted(0, top, 0, -line), range};
        paintGantt(painter, chart, frame, Theme::light());
        const double bottom = GanttLayout(chart, frame).rowsRect().bottom();
        paintGanttLegend(painter, {rect.left(), bottom + 6, rect.width(), line - 6}, GanttLegend::Plan, Theme::light(),
                         1);
    };
    return withNotes({title, {format.layoutWidth(kNarrowestGantt, kUsualGantt), height}, paint, format}, {}, {});
}

Pages ganttPages(const DayRuns& runs, const DayView& view)
{
    const DayPicture all = dayPictureOf(*runs, view);
    Pages pages{all.heading};
    const int rooms = all.rooms.empty() ? runs->front().setup->theatre.roomCount() : static_cast<int>(all.rooms.size());
    for (std::size_t first = 0; first < runs->size(); first += 2) {
        DayPicture day = all;
        day.runs = all.runs.subspan(first, std::min<std::size_t>(2, runs->size() - first));
        day.patterns = true;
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
