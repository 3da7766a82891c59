#include "ui/gantt/CostSummary.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/words/Disruptions.h"
#include "ui/style/Theme.h"

#include <QFontMetricsF>
#include <QPainter>

#include <cmath>

namespace opday
{
namespace
{

struct CostPart {
    QString name;
    double Split::*member;
};

std::array<CostPart, 3> parts()
{
    return {{{Tr::tr("Emergencies late"), &Split::emergency},
             {Tr::tr("Electives late"), &Split::elective},
             {Tr::tr("Overtime"), &Split::overtime}}};
}

QString differenceText(double total, double baseline)
{
    if (std::abs(total - baseline) < 0.05)
        return Tr::tr("as A");
    const double share = std::abs(total - baseline) / baseline;
    const QString size = share < 10 ? percentText(share, share < 0.01 ? 1 : 0) : numberText(total - baseline);
    return (total < baseline ? "−" : "+") + size;
}

QString waitOf(const QString& number)
{
    return Tr::tr("wait %1\u00a0min").arg(number);
}

double widthIn(const QFont& font, const QString& text)
{
    return QFontMetricsF(font).horizontalAdvance(text);
}

/// Returns where the text ends.
double write(QPainter& painter, double x, double baseline, const QString& text, const QFont& font, const QColor& colour)
{
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(QPointF(x, baseline), text);
    return x + QFontMetricsF(font).horizontalAdvance(text);
}

/// A caption over a value and a note. The widest that they get keep the figures in place while a day plays.
struct SummaryFigure {
    QString caption;
    QString value;
    QString widestValue;
    QColor colour;
    QString note;
    QString widestNote;
    QColor noteColour;
};

std::vector<SummaryFigure> summaryFigures(const CostSummary& summary, const Theme& theme)
{
    const DayEmergencies& emergencies = summary.emergencies;
    const Cost& cost = summary.cost;
    const bool losesTargets = emergencies.inTarget < summary.baselineInTarget;
    constexpr double manyMinutes = 20 * 60 + 20;
    const QString widestCount = Tr::tr("%1 of %2").arg("00", "00");
    const double saving = summary.baseline.value_or(cost.total()) - cost.total();
    std::vector<SummaryFigure> figures{
        {Tr::tr("Emergencies within target"), emergencies.inTargetText(), widestCount,
         losesTargets ? theme.warning : theme.text,
         emergencies.count > 0 ? waitOf(numberText(emergencies.meanWait())) : QString(), waitOf("000"), theme.muted},
        {Tr::tr("Electives late"), Tr::tr("%1 of %2").arg(summary.lateElectives).arg(summary.electives), widestCount,
         theme.text, summary.lateElectives > 0 ? minutesText(cost.minutes.elective) : QString(),
         minutesText(manyMinutes), theme.muted},
        {Tr::tr("Overtime"), minutesText(cost.minutes.overtime), minutesText(manyMinutes), theme.text},
        {!summary.isFinal     ? Tr::tr("Cost so far")
         : summary.lowerBound ? Tr::tr("Best found, not proven")
                              : Tr::tr("Cost of the day"),
         numberText(cost.total()), numberText(1000), theme.muted,
         summary.baseline ? differenceText(cost.total(), *summary.baseline) : QString(), "−" + percentText(1),
         std::abs(saving) < 0.05 || (saving > 0 && losesTargets) ? theme.muted
         : saving > 0                                            ? theme.good
                                                                 : theme.warning}};
    if (summary.mayMove)
        figures.insert(figures.begin() + 2, {Tr::tr("Moves"), numberText(cost.changes.moved), "00", theme.text});
    if (summary.mayCancel)
        figures.insert(figures.begin() + 2,
                       {Tr::tr("Cancellations"), numberText(cost.changes.cancelled), "00", theme.text});
    return figures;
}

} // namespace

CostSummary CostSummary::of(const DayRun& run, const Snapshot& snapshot, const CostSummary* other)
{
    const DaySetup& setup = *run.setup;
    CostSummary summary{.cost = snapshot.cost, .isFinal = snapshot.isOver()};
    summary.emergencies = emergenciesOf(setup.day, snapshot);
    if (run.outcome)
        summary.lowerBound = run.outcome->lowerBound;
    summary.mayCancel = setup.study.cancellations.has_value();
    summary.mayMove = setup.study.moves.has_value();
    summary.electives = setup.theatre.electiveCount();
    for (int number = 0; number < summary.electives; ++number) {
        const CaseStatus& status = snapshot.cases[number];
        if (status.stage != CaseStatus::Stage::Cancelled)
            summary.lateElectives += (status.hasStarted() ? status.start : snapshot.now) - setup.dueAt(number) >= 0.5;
    }
    if (other) {
        summary.baseline = other->cost.total();
        summary.baselineInTarget = other->emergencies.inTarget;
    }
    return summary;
}

QString CostSummary::description() const
{
    QStringList lines{
        (isFinal ? Tr::tr("Cost of the day: %1") : Tr::tr("Cost so far: %1")).arg(numberText(cost.total(), 1))};
    for (const CostPart& part : parts()) {
        lines += Tr::tr("%1: %2 min, which cost %3")
                     .arg(part.name, numberText(cost.minutes.*part.member), numberText(cost.weighted.*part.member, 1));
    }
    if (cost.changes != ListChanges())
        lines += Tr::tr("%1, which cost %2").arg(changesText(cost.changes), numberText(cost.changes.cost, 1));
    if (emergencies.count > 0)
        lines += emergencies.sentence();
    lines += Tr::tr("Each minute past a target or a closing time costs its weight. Lower is better.");
    if (lowerBound)
        lines += unsolvedDaySentence(*lowerBound);
    return lines.join('\n');
}

void paintCostSummary(QPainter& painter, const QRectF& rect, const CostSummary& summary, const Theme& theme,
                      double unit)
{
    constexpr double beforeNote = 6;
    constexpr double between = 14;
    const QFont small = productFont(11);
    const QFont strong = productFont(15, QFont::DemiBold);
    const auto widthOf = [&](const SummaryFigure& figure) {
        const double widest = widthIn(strong, figure.widestValue) + beforeNote + widthIn(small, figure.widestNote);
        const double actual = widthIn(strong, figure.value) + beforeNote + widthIn(small, figure.note);
        return std::max({widthIn(small, figure.caption), widest, actual}) + between;
    };
    const std::vector<SummaryFigure> figures = summaryFigures(summary, theme);
    double width = 0;
    for (const SummaryFigure& figure : figures)
        width += widthOf(figure);
    const double lastWidth = widthOf(figures.back());
    const double keptLast = std::max(lastWidth, between + std::max(widthIn(small, Tr::tr("Cost so far")),
                                                                   widthIn(small, Tr::tr("Cost of the day"))));
    width += keptLast - lastWidth - between;

    const double scale = std::min(unit, rect.width() / width);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(rect.right(), std::round(rect.center().y()));
    painter.scale(scale, scale);
    double x = -width;
    for (const SummaryFigure& figure : figures) {
        write(painter, x, -5, figure.caption, small, theme.muted);
        const double end = write(painter, x, 13, figure.value, strong, figure.colour);
        write(painter, end + beforeNote, 13, figure.note, small, figure.noteColour);
        x += widthOf(figure);
    }
    painter.restore();
}

} // namespace opday
