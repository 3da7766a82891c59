#include "engine/io/paper/Readable.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/paper/Conclusions.h"

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

/// Cells from top to bottom, made equally wide.
QStringList aligned(QStringList cells, Qt::Alignment side)
{
    qsizetype width = 0;
    for (const QString& cell : cells)
        width = std::max(width, cell.size());
    for (QString& cell : cells)
        cell = side == Qt::AlignLeft ? cell.leftJustified(width) : cell.rightJustified(width);
    return cells;
}

QStringList linesOf(const PaperTable& table)
{
    QStringList lines(std::ssize(table.rows) + 2);
    const auto addColumn = [&](const QStringList& cells, const char* gap) {
        for (qsizetype line = 0; line < lines.size(); ++line)
            lines[line] += gap + cells[line];
    };
    for (int index = 0; index < std::ssize(table.labels); ++index) {
        QStringList cells{QString(), table.labels[index].title};
        for (const PaperTable::Row& row : table.rows)
            cells += row.labels[index];
        addColumn(aligned(cells, Qt::AlignLeft), index == 0 ? "" : "  ");
    }
    for (std::size_t index = 0; index < table.figures.size(); ++index) {
        const PaperTable::Column& column = table.figures[index];
        const bool startsGroup = index == 0 || column.group != table.figures[index - 1].group;
        QStringList ours{startsGroup ? column.group : QString(), column.title};
        QStringList paper(2);
        for (const PaperTable::Row& row : table.rows) {
            ours += figureText(row.ours[index], column.decimals);
            paper += table.hasPaper ? " (" + figureText(row.paper[index], column.paperDecimals) + ')' : QString();
        }
        addColumn(aligned(ours, Qt::AlignRight), "  ");
        addColumn(aligned(paper, Qt::AlignLeft), "");
    }
    for (QString& line : lines) {
        while (line.endsWith(' '))
            line.chop(1);
    }
    lines.removeAll(QString());
    return lines;
}

} // namespace

QString figureText(double figure, int decimals)
{
    return std::isfinite(figure) ? numberText(figure, decimals) : QStringLiteral("–");
}

QString reproductionSummary(const Reproduction& run)
{
    const ReproductionSettings& settings = run.settings;
    QString summary = Tr::tr("%1 + %1 instances, %n day(s) each, seed %2.", nullptr, settings.days)
                          .arg(QString::number(2 * settings.instances), QString::number(settings.seed));
    if (std::ssize(run.trials) < run.trialCount())
        summary += ' ' + Tr::tr("Trials done: %1 of %2.").arg(run.trials.size()).arg(run.trialCount());
    int inexactDays = 0;
    for (const auto& [trial, result] : run.trials)
        inexactDays += result.inexactDays;
    if (inexactDays > 0)
        summary += ' ' + Tr::tr("On %n day(s) the bound is a proven lower one.", nullptr, inexactDays);
    return summary;
}

QStringList readableReport(const Reproduction& run)
{
    QStringList lines{Tr::tr("The study of Bargetto, Garaix and Xie (2019), run again"), reproductionSummary(run),
                      Tr::tr("The paper’s figures are in brackets. A dash is a figure that is not available.")};
    std::vector<PaperTable> tables = paperTables(run);
    // On a terminal the end is what stays in view, so the headline figures go there.
    std::rotate(tables.begin(), tables.begin() + 1, tables.end());
    for (const PaperTable& table : tables)
        lines << QString() << table.title << table.explanation << QString() << linesOf(table);
    lines << QString() << Tr::tr("The paper’s conclusions") << QString();
    for (const Conclusion& conclusion : conclusionsOf(run))
        lines << Tr::tr("%1: %2").arg(verdictName(conclusion.verdict), conclusion.claim) << "    " + conclusion.finding;
    return lines;
}

} // namespace opday
