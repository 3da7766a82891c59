#include "ui/gantt/GanttPainter.h"

#include "engine/io/Tr.h"
#include "ui/gantt/GanttMarks.h"

#include <QFontMetricsF>

#include <cmath>
#include <functional>

namespace opday
{
namespace
{

struct Entry {
    QString name;
    std::function<void(const QRectF&)> paint;
};

std::vector<Entry> entriesOf(GanttLegend legend, GanttRules rules, const GanttMarks& marks, const Theme& theme)
{
    const auto middle = [](const QRectF& box) { return box.center().y(); };
    std::vector<Entry> entries;
    if (legend == GanttLegend::Plan) {
        entries.push_back({Tr::tr("Elective, coloured by specialty"), [&](const QRectF& box) {
                               for (int part = 0; part < 2; ++part)
                                   marks.elective(
                                       {box.left() + part * box.width() / 2, box.top(), box.width() / 2, box.height()},
                                       marks.electiveColour(part, false));
                           }});
        entries.push_back({Tr::tr("Needs attention"), [&](const QRectF& box) { marks.outline(box, theme.warning); }});
        entries.push_back({Tr::tr("Break-in moment"), [&](const QRectF& box) { marks.breakIn(box.center()); }});
    } else {
        entries.push_back(
            {Tr::tr("Elective"), [&](const QRectF& box) { marks.elective(box, marks.electiveColour(-1, false)); }});
        entries.push_back({Tr::tr("Late by + minutes"),
                           [&](const QRectF& box) { marks.elective(box, marks.electiveColour(-1, true)); }});
        entries.push_back({Tr::tr("Emergency"), [&](const QRectF& box) { marks.emergency(box); }});
        entries.push_back({Tr::tr("Arrives, waits, is due"), [&, middle](const QRectF& box) {
                               marks.waiting(box.left() + 3, box.right(), middle(box), false);
                               marks.arrival({box.left() + 3, middle(box)});
                               marks.due({box.right() - 1, middle(box)});
                           }});
    }
    entries.push_back({Tr::tr("Overtime"), [&, rules](const QRectF& box) {
                           marks.overtime(box, rules.patterns);
                           marks.closing(box.left(), box.top() - 1, box.bottom() + 1);
                       }});
    if (rules.cancellations)
        entries.push_back(
            {Tr::tr("Case cancelled"), [&](const QRectF& box) { marks.cancelled(box.adjusted(3, 0, 0, 0)); }});
    if (rules.moves) {
        entries.push_back({Tr::tr("Case moved"), [&, middle](const QRectF& box) {
                               marks.move({box.left() + 2, middle(box)}, {box.right(), middle(box)});
                           }});
    }
    if (rules.surgeons)
        entries.push_back({Tr::tr("Waits for its surgeon"), [&](const QRectF& box) { marks.surgeonWait(box); }});
    if (rules.emergencyHours)
        entries.push_back({Tr::tr("Emergencies only"), [&](const QRectF& box) { marks.emergencyHours(box); }});
    if (rules.turnover)
        entries.push_back({Tr::tr("Turnover"), [&](const QRectF& box) { marks.turnover(box); }});
    if (rules.nightDuty)
        entries.push_back(
            {Tr::tr("Night duty"), [&](const QRectF& box) { marks.nightDuty(box.center() + QPointF(3, 0)); }});
    if (rules.parting)
        entries.push_back(
            {Tr::tr("First difference"), [&](const QRectF& box) { marks.parting(box.center() + QPointF(3, 0)); }});
    if (legend == GanttLegend::Day || legend == GanttLegend::Live) {
        entries.push_back({Tr::tr("Projected"),
                           [&](const QRectF& box) { marks.projection(box, false, marks.electiveColour(-1, false)); }});
    }
    if (legend == GanttLegend::Live) {
        entries.push_back({Tr::tr("Finish, 80 % range"), [&, middle](const QRectF& box) {
                               marks.finishRange(box.left(), box.right(), middle(box));
                           }});
    }
    return entries;
}

} // namespace

void paintGanttLegend(QPainter& painter, const QRectF& rect, GanttLegend legend, const Theme& theme, double unit,
                      GanttRules rules)
{
    constexpr double swatch = 16;
    constexpr double beforeName = 5;
    constexpr double afterName = 14;
    const GanttMarks marks(painter, theme, 1);
    const std::vector<Entry> entries = entriesOf(legend, rules, marks, theme);
    const QFont font = productFont(11);
    const QFontMetricsF metrics(font);
    double width = -afterName;
    for (const Entry& entry : entries)
        width += swatch + beforeName + metrics.horizontalAdvance(entry.name) + afterName;

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(rect.left(), std::round(rect.center().y()));
    const double scale = std::min(unit, rect.width() / (width + 1));
    painter.scale(scale, scale);
    painter.setFont(font);
    double x = 1;
    for (const Entry& entry : entries) {
        entry.paint({x, -6.5, swatch, 13});
        x += swatch + beforeName;
        painter.setPen(theme.muted);
        painter.drawText(QPointF(x, metrics.capHeight() / 2), entry.name);
        x += metrics.horizontalAdvance(entry.name) + afterName;
    }
    painter.restore();
}

} // namespace opday
