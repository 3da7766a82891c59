#include "ui/export/Report.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Assumptions.h"
#include "engine/io/results/Baseline.h"
#include "engine/io/results/Breakdowns.h"
#include "engine/io/results/Figures.h"
#include "engine/io/results/MoneyText.h"
#include "engine/io/results/Period.h"
#include "engine/io/results/Verdict.h"
#include "ui/charts/ChartPainter.h"
#include "ui/gantt/DayPicture.h"
#include "ui/results/CompareCharts.h"
#include "ui/style/Theme.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>

namespace opday
{
namespace
{

constexpr int kWrapped = Qt::AlignLeft | Qt::AlignTop | Qt::TextWordWrap;

QString notMoneyText(bool changesLists)
{
    return changesLists
               ? Tr::tr("Cost is not money, but the weighted minutes of late emergencies, late electives and "
                        "overtime, and a charge for each elective that is cancelled or moved.")
               : Tr::tr(
                     "Cost is not money, but the weighted minutes of late emergencies, late electives and overtime.");
}

Verdict whatIfOpening(const ReportedWhatIf& whatIf)
{
    const SetupResults& results = *whatIf.results;
    const auto shown = std::ranges::find(results, whatIf.shownKey, &SetupResult::key);
    if (shown != results.end())
        return hasBaseline(results) ? whatIfVerdict(results.front(), *shown)
                                    : Verdict{.headline = rescueHeadline(results, *shown)};
    const auto unplayed = std::ranges::find(results.unplayed, whatIf.shownKey, &Unplayed::key);
    if (unplayed != results.unplayed.end() && unplayed->isOverloaded())
        return {.headline = Tr::tr("“%1” cannot keep up").arg(unplayed->name),
                .patients = failureText(unplayed->why),
                .losesTargets = true};
    return {.headline = Tr::tr("Cost of the average day, by set-up")};
}

/// The tables of each page. A long one goes on under its title and header again.
std::vector<std::vector<Breakdown>> breakdownPages(const Comparison& comparison)
{
    constexpr std::ptrdiff_t rowsAPage = 54;
    constexpr std::ptrdiff_t rowsAround = 4;
    const std::vector<Tally>& tallies = comparison.tallies;
    std::vector<std::vector<Breakdown>> pages;
    std::ptrdiff_t left = 0;
    for (const Breakdown& whole :
         breakdownsOf(comparison.study, tallies.front(), tallies[tallies.size() > 1 ? 1 : 0])) {
        for (auto next = whole.rows.begin() + 1; next != whole.rows.end();) {
            const std::ptrdiff_t count = std::min(whole.rows.end() - next, rowsAPage - rowsAround);
            if (count + rowsAround > left) {
                pages.emplace_back();
                left = rowsAPage;
            }
            Breakdown& part = pages.back().emplace_back(Breakdown{whole.title, {whole.rows.front()}});
            part.rows.insert(part.rows.end(), next, next + count);
            next += count;
            left -= count + rowsAround;
        }
    }
    return pages;
}

/// Fills one page from the top down.
class Sheet
{
public:
    Sheet(QPainter& painter, const QRectF& page, const Comparison& comparison, int number, int count)
        : m_painter(painter), m_space(page), m_comparison(comparison)
    {
        const QRectF foot(page.left(), page.bottom() - 14, page.width(), 14);
        line(foot,
             Tr::tr("OpDay %1 · days 1 to %2 of seed %3")
                 .arg(OPDAY_VERSION, numberText(comparison.days()), QString::number(comparison.seed)),
             productFont(10), m_theme.muted);
        line(foot, Tr::tr("Page %1 of %2").arg(number).arg(count), productFont(10), m_theme.muted, Qt::AlignRight);
        m_space.setBottom(foot.top() - 10);
    }

    void paintVerdict()
    {
        const QString title = text(m_comparison.study.title);
        opening(title.isEmpty() ? Tr::tr("Policies for emergencies, compared") : title, verdictOf(m_comparison));
        if (m_comparison.tallies.size() > 1)
            lists(m_comparison.study, m_comparison.tallies[0], m_comparison.tallies[1]);
        paragraph(boundText(m_comparison), productFont(12), m_theme.text);
        paragraph(notMoneyText(FurtherFigures(m_comparison.study).changesLists()), productFont(11), m_theme.muted);

        constexpr double gap = 18;
        rule(take(gap).center().y());
        const QRectF top = take(0.42 * m_space.height());
        const double tradeWidth = 0.57 * top.width();
        charts({top.topLeft(), QSizeF(tradeWidth, top.height())}, {tradeChart(m_comparison)});
        charts(top.adjusted(tradeWidth + gap, 0, 0, 0), {costChart(m_comparison)});
        const double height = (m_space.height() - 2 * gap) / 2;
        rule(take(gap).center().y());
        charts(take(height),
               {m_comparison.tallies.size() > 1 ? differencesChart(m_comparison) : inTargetChart(m_comparison),
                distributionChart(m_comparison)});
        rule(take(gap).center().y());
        const QRectF bottom = take(height);
        charts({bottom.topLeft(), QSizeF(tradeWidth, height)}, {waitsChart(m_comparison)});
        charts(bottom.adjusted(tradeWidth + gap, 0, 0, 0), {overtimeChart(m_comparison)});
    }

    void paintWhatIf(const ReportedWhatIf& whatIf)
    {
        const SetupResults& results = *whatIf.results;
        const auto shown = std::ranges::find(results, whatIf.shownKey, &SetupResult::key);
        const QString title = text(m_comparison.study.title);
        const QString topic = title.isEmpty() ? Tr::tr("What if") : Tr::tr("%1 · %2").arg(title, Tr::tr("What if"));
        opening(topic, whatIfOpening(whatIf));
        Breakdown weekdays;
        if (shown != results.end()) {
            const Study& after = shown->comparison.study;
            constexpr int mostNames = 12;
            paragraph((variantDetails(shown->key, whatIf.baseline, after) + ' ' +
                       casesText(whatIf.baseline, after, mostNames))
                          .trimmed(),
                      productFont(12), m_theme.text);
            if (hasBaseline(results)) {
                const Tally& a = results.front().comparison.tallies.front();
                const Tally& b = shown->comparison.tallies.front();
                const YearlyChange year = whatIfYear(results.front(), *shown);
                lists(whatIf.baseline, a, b);
                paragraph(costSentence(year), productFont(12, QFont::DemiBold), m_theme.text);
                paragraph(termsSentence(year.terms), productFont(11), m_theme.muted);
                weekdays = weekdayBreakdown(whatIf.baseline, a, b);
            } else {
                paragraph(staffingText(whatIf.baseline, after), productFont(12), m_theme.text);
            }
        }
        paragraph(unplayedText(results), productFont(12), m_theme.warning);
        paragraph(notMoneyText(std::ranges::any_of(
                      results,
                      [](const SetupResult& setup) { return FurtherFigures(setup.comparison.study).changesLists(); })),
                  productFont(11), m_theme.muted);

        constexpr double gap = 18;
        const std::vector<QStringList> rows = whatIfRows(results);
        const double tables = kRow * static_cast<double>(rows.size() + weekdays.rows.size()) + 3 * gap;
        rule(take(gap).center().y());
        charts(take(std::min(90 + 34.0 * static_cast<double>(results.size()), m_space.height() - tables)),
               {whatIfChart(results)});
        take(gap);
        table(rows, 0.3);
        take(gap);
        if (!weekdays.rows.empty())
            weekdays.rows.front().front() = weekdays.title;
        table(weekdays.rows, 0.14);
    }

    /// Each is short enough for a page.
    void paintBreakdowns(std::span<const Breakdown> tables)
    {
        for (const Breakdown& each : tables) {
            heading(each.title);
            std::vector<QStringList> rows = each.rows;
            if (m_comparison.tallies.size() > 1) {
                rows.front().front() = Tr::tr("%1 → %2").arg(policyAbbreviation(m_comparison.tallies[0].policy),
                                                             policyAbbreviation(m_comparison.tallies[1].policy));
            }
            table(rows, rows.front().size() > 4 ? 0.14 : 0.4);
            take(kRow);
        }
    }

    void paintSweeps(const SetupResults& all)
    {
        heading(Tr::tr("Does the answer hold?"));
        paragraph(Tr::tr("≈ marks a difference within noise. The figures for emergencies go from A to B."),
                  productFont(11), m_theme.muted);
        const double half = m_space.height() / 2;
        for (const auto& [prefix, make] : {std::pair("cost-", &costSweepChart), {"load-", &loadSweepChart}}) {
            const std::span sweep = resultsOfSweep(all, prefix);
            const std::vector<QStringList> rows = sweepRows(all, prefix);
            if (rows.size() < 2)
                continue;
            const double bottom = m_space.top() + half;
            rule(take(14).center().y());
            paragraph(wholeSweepText(all, prefix), productFont(12, QFont::DemiBold), m_theme.text);
            const ChartSpec chart = make(sweep, 2);
            paragraph(chart.caption, productFont(11), m_theme.text);
            if (!sweep.empty())
                charts(take(bottom - m_space.top() - kRow * rows.size() - 12), {chart});
            take(8);
            for (const QStringList& cells : rows)
                sweepRow(cells, &cells == &rows.front() ? m_theme.muted : m_theme.text);
        }
    }

    void paintFigures()
    {
        heading(Tr::tr("What is traded"));
        std::vector<std::vector<Figure>> columns;
        QStringList names{QString()};
        for (const Tally& tally : m_comparison.tallies) {
            columns.push_back(figuresOf(m_comparison.study, tally));
            names += policyAbbreviation(tally.policy);
        }
        const bool hasChange = columns.size() > 1;
        if (hasChange)
            names.insert(3, Tr::tr("Change"));
        row(names, productFont(11, QFont::DemiBold), m_theme.text, 0);

        constexpr std::size_t mostClasses = 4;
        const bool listsClasses = m_comparison.study.emergencies.classes.size() <= mostClasses;
        for (std::size_t index = 0; index < columns.front().size(); ++index) {
            const Figure& figure = columns.front()[index];
            if (figure.topic == Figure::Topic::Weekdays || figure.isRepeat)
                continue;
            if (index == 0 || figure.topic != columns.front()[index - 1].topic) {
                rule(m_space.top());
                line(take(kRow + 2), topicName(figure.topic), productFont(11, QFont::DemiBold), m_theme.accent);
            }
            const bool isOverall = figure.scope == Figure::Scope::All;
            if (!isOverall && !(figure.scope == Figure::Scope::Class && listsClasses))
                continue;
            QStringList cells{isOverall ? figure.name : figure.subject};
            for (const std::vector<Figure>& column : columns)
                cells += column[index].valueText();
            if (hasChange)
                cells.insert(3, columns[1][index].changeText(figure));
            row(cells, productFont(11), isOverall ? m_theme.text : m_theme.muted, isOverall ? 0 : 12);
        }
        rule(take(14).top());
    }

    /// Returns how many of them had room. On a page of their own, that is at least one.
    std::size_t paintAssumptions(std::span<const Assumption> assumptions, bool hasPageToItself)
    {
        heading(Tr::tr("Assumptions"));
        constexpr double topicWidth = 104;
        const QFont font = productFont(10);
        const QRectF column(0, 0, m_space.width() - topicWidth, 0);
        std::size_t painted = 0;
        for (const Assumption& assumption : assumptions) {
            const double height = QFontMetricsF(font).boundingRect(column, kWrapped, assumption.text).height() + 4;
            if (height > m_space.height() && (painted > 0 || !hasPageToItself))
                break;
            const QRectF rect = take(height);
            m_painter.setFont(font);
            m_painter.setPen(m_theme.muted);
            m_painter.drawText(rect, kWrapped, assumption.topic);
            m_painter.setPen(m_theme.text);
            m_painter.drawText(rect.adjusted(topicWidth, 0, 0, 0), kWrapped, assumption.text);
            ++painted;
        }
        return painted;
    }

    void paintDay(const std::vector<DayRun>& runs)
    {
        heading(Tr::tr("A typical day"));
        DayPicture day{.runs = runs, .range = rangeOf(runs, Hours::WorkingDay), .unit = 0.8, .patterns = true};
        QString caption = Tr::tr("%1 is the day nearest to the average, in its cost and in the saving.")
                              .arg(dayName(*runs.front().setup));
        if (const QString date = periodDayText(m_comparison.study, runs.front().setup->id.number); !date.isEmpty())
            caption += ' ' + Tr::tr("It has the lists of %1.").arg(date);
        const int rooms = m_comparison.study.rooms.size();
        if (const int fit = day.roomsThatFit(m_space.height() - 3 * kRow); fit < rooms) {
            day.roomCount = fit;
            caption +=
                ' ' +
                Tr::tr("These are the first %1 of %2 rooms; the day's own export shows them all.").arg(fit).arg(rooms);
        }
        paragraph(caption, productFont(11), m_theme.muted);
        day.paint(m_painter, m_space);
    }

private:
    static constexpr double kRow = 16.5;

    QRectF take(double height)
    {
        const QRectF rect(m_space.topLeft(), QSizeF(m_space.width(), height));
        m_space.setTop(rect.bottom());
        return rect;
    }

    void line(const QRectF& rect, const QString& text, const QFont& font, const QColor& colour,
              int side = Qt::AlignLeft)
    {
        m_painter.setFont(font);
        m_painter.setPen(colour);
        m_painter.drawText(rect, side | Qt::AlignVCenter | Qt::TextDontClip,
                           QFontMetricsF(font).elidedText(text.simplified(), Qt::ElideRight, rect.width()));
    }

    void paragraph(const QString& text, const QFont& font, const QColor& colour)
    {
        if (text.isEmpty())
            return;
        m_painter.setFont(font);
        m_painter.setPen(colour);
        m_painter.drawText(take(m_painter.boundingRect(m_space, kWrapped, text).height() + 6), kWrapped, text);
    }

    void heading(const QString& text) { paragraph(text, productFont(16, QFont::DemiBold), m_theme.text); }

    void opening(const QString& topic, const Verdict& verdict)
    {
        line(take(22), topic, productFont(13, QFont::DemiBold), m_theme.accent);
        paragraph(verdict.headline, productFont(21, QFont::DemiBold), m_theme.text);
        paragraph(verdict.patients, productFont(14, QFont::DemiBold),
                  verdict.harmsPatients() ? m_theme.warning : m_theme.text);
        paragraph((verdict.amount + ' ' + verdict.days).trimmed(), productFont(12), m_theme.text);
    }

    void lists(const Study& study, const Tally& a, const Tally& b)
    {
        paragraph((listsText(a, b) + ' ' + periodTotalsText(study, a, b)).trimmed(), productFont(12), m_theme.text);
    }

    /// The first row is the header. The first column has that share of the width, and the others are numbers.
    void table(const std::vector<QStringList>& rows, double firstShare)
    {
        for (const QStringList& cells : rows) {
            const bool isHeader = &cells == &rows.front();
            const QRectF rect = take(kRow);
            const double first = firstShare * rect.width();
            const double width = (rect.width() - first) / static_cast<double>(cells.size() - 1);
            for (int index = 0; index < cells.size(); ++index) {
                line(index == 0 ? QRectF(rect.topLeft(), QSizeF(first, kRow))
                                : QRectF(rect.left() + first + (index - 1) * width, rect.top(), width, kRow),
                     cells[index], productFont(10), isHeader ? m_theme.muted : m_theme.text,
                     index == 0 ? Qt::AlignLeft : Qt::AlignRight);
            }
            if (isHeader)
                rule(rect.bottom());
        }
    }

    void rule(double y)
    {
        m_painter.setPen(QPen(m_theme.line, 0.8));
        m_painter.drawLine(QPointF(m_space.left(), y), QPointF(m_space.right(), y));
    }

    /// The first cell is the name, and the rest are numbers.
    void row(const QStringList& cells, const QFont& font, const QColor& colour, double indent)
    {
        const QRectF rect = take(kRow);
        // The change from A to B has the longest unit.
        constexpr int changeColumn = 3;
        const double extra = cells.size() > changeColumn ? 18 : 0;
        const double width = std::min(120.0, (rect.width() - 150 - extra) / (cells.size() - 1));
        double x = rect.right() - extra - width * (cells.size() - 1);
        line({rect.left() + indent, rect.top(), x - rect.left() - indent, kRow}, cells.first(), font, colour);
        for (int index = 1; index < cells.size(); ++index) {
            const QRectF cell(x, rect.top(), width + (index == changeColumn ? extra : 0), kRow);
            line(cell, cells[index], font, colour, Qt::AlignRight);
            x = cell.right();
        }
    }

    void sweepRow(const QStringList& cells, const QColor& colour)
    {
        const auto edges = m_comparison.study.cancellations ? std::vector{0.0, 0.24, 0.6, 0.75, 0.88, 1.0}
                                                            : std::vector{0.0, 0.27, 0.68, 0.84, 1.0};
        const QRectF rect = take(kRow);
        for (int index = 0; index < cells.size(); ++index) {
            line({rect.left() + edges.at(index) * rect.width(), rect.top(),
                  (edges.at(index + 1) - edges.at(index)) * rect.width(), kRow},
                 cells[index], productFont(10), colour, index < 2 ? Qt::AlignLeft : Qt::AlignRight);
        }
    }

    /// Side by side, and a little smaller than on screen.
    void charts(const QRectF& rect, std::vector<ChartSpec> specs)
    {
        constexpr double scale = 0.85;
        constexpr double gap = 20;
        const double width = (rect.width() / scale + gap) / specs.size();
        m_painter.save();
        m_painter.translate(rect.topLeft());
        m_painter.scale(scale, scale);
        for (std::size_t index = 0; index < specs.size(); ++index) {
            // So many colours do not all differ in greyscale.
            specs[index].patterns = specs[index].barsInAGroup() > 2;
            paintChart(m_painter, {index * width, 0, width - gap, rect.height() / scale}, specs[index], m_theme);
        }
        m_painter.restore();
    }

    QPainter& m_painter;
    QRectF m_space;
    const Comparison& m_comparison;
    const Theme& m_theme = Theme::light();
};

} // namespace

DayRuns playTypicalDay(const Comparison& comparison, const std::stop_token& stop)
{
    std::vector policies{comparison.tallies.front().policy};
    if (comparison.tallies.size() > 1)
        policies.push_back(comparison.tallies[1].policy);
    const int day = notableDays(comparison.tallies.front().days, comparison.tallies[policies.size() - 1].days).typical;
    return playRuns(comparison.study, {comparison.seed, day}, false, policies, stop);
}

Pages reportPages(const std::shared_ptr<const Comparison>& comparison, const DayRuns& typicalDay,
                  const QString& studyFile, const std::shared_ptr<const SetupResults>& sweeps,
                  const ReportedWhatIf& whatIf)
{
    // The assumptions follow the figures, and go on to further pages. A trial run finds where those break.
    const auto assumptions = std::make_shared<const std::vector<Assumption>>(assumptionsOf(*comparison, studyFile));
    const auto paintPart = [=](Sheet sheet, std::size_t part, std::size_t from, std::size_t to) {
        if (part == 0)
            sheet.paintFigures();
        return sheet.paintAssumptions(std::span(*assumptions).subspan(from, to - from), part > 0);
    };
    QImage nothing(1, 1, QImage::Format_RGB32);
    QPainter trial(&nothing);
    std::vector<std::size_t> breaks{0};
    do {
        const Sheet sheet(trial, QRectF({}, pageSpace(QPageLayout::Portrait)), *comparison, 0, 0);
        breaks.push_back(breaks.back() + paintPart(sheet, breaks.size() - 1, breaks.back(), assumptions->size()));
    } while (breaks.back() < assumptions->size());

    std::vector<std::function<void(Sheet)>> sheets{[](Sheet sheet) { sheet.paintVerdict(); }};
    if (whatIf.results)
        sheets.emplace(sheets.begin(), [whatIf](Sheet sheet) { sheet.paintWhatIf(whatIf); });
    for (const std::vector<Breakdown>& tables : breakdownPages(*comparison))
        sheets.emplace_back([tables](Sheet sheet) { sheet.paintBreakdowns(tables); });
    if (sweeps && !sweeps->empty())
        sheets.emplace_back([sweeps](Sheet sheet) { sheet.paintSweeps(*sweeps); });
    for (std::size_t part = 0; part + 1 < breaks.size(); ++part)
        sheets.emplace_back([=](Sheet sheet) { paintPart(sheet, part, breaks[part], breaks[part + 1]); });
    sheets.emplace_back([typicalDay](Sheet sheet) { sheet.paintDay(*typicalDay); });

    const Verdict title = whatIf.results ? whatIfOpening(whatIf) : verdictOf(*comparison);
    Pages report{(title.headline + ". " + title.patients).trimmed(), QPageLayout::Portrait};
    const int count = static_cast<int>(sheets.size());
    for (int index = 0; index < count; ++index) {
        report.pages.emplace_back([=, paint = sheets[index]](QPainter& painter, const QRectF& page) {
            paint(Sheet(painter, page, *comparison, index + 1, count));
        });
    }
    return report;
}

} // namespace opday
