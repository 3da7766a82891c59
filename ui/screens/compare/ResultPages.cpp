#include "ui/screens/compare/ResultPages.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Breakdowns.h"
#include "engine/io/results/Patients.h"
#include "engine/io/results/Period.h"
#include "ui/charts/ChartView.h"
#include "ui/document/Workspace.h"
#include "ui/results/CompareCharts.h"
#include "ui/results/SafeOffer.h"
#include "ui/screens/compare/FiguresModel.h"
#include "ui/screens/compare/VerdictCard.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QTableView>

#include <algorithm>
#include <array>
#include <functional>
#include <iterator>

namespace opday
{
namespace
{

/// The first row is the header, and the first `leftColumns` hold words.
QString rowsAsHtml(const std::vector<QStringList>& rows, int leftColumns,
                   const std::function<bool(int row, int column)>& isWarning = {})
{
    const Theme& theme = Theme::current();
    QString html;
    for (int row = 0; row < std::ssize(rows); ++row) {
        html += "<tr>";
        for (int column = 0; column < rows[row].size(); ++column) {
            const QColor colour = row == 0                              ? theme.muted
                                  : isWarning && isWarning(row, column) ? theme.warning
                                                                        : theme.text;
            html += QString("<td align='%1' style='padding: 4px 3px; color: %2'>%3</td>")
                        .arg(column < leftColumns ? "left" : "right", colour.name(), rows[row][column].toHtmlEscaped());
        }
        html += "</tr>";
    }
    return rows.size() < 2 ? QString() : "<table width='100%' cellspacing='0'>" + html + "</table>";
}

/// The verdict's sentence on patients, or why there is none.
void showPatients(QLabel* label, const ComparisonRun& run)
{
    Verdict verdict{.headline = waitingText(run)};
    if (!run.results().empty())
        verdict = verdictOf(run.results().front().comparison);
    else if (run.refusal())
        verdict.patients = failureText(run.refusal()->why);
    label->setText(verdict.patients.isEmpty() ? verdict.headline : verdict.patients);
    setTextRole(label, verdict.harmsPatients() || run.refusal() ? TextRole::Warning : TextRole::Strong);
}

/// A page about the open study as it is.
class StudyPage : public ResultPage
{
public:
    explicit StudyPage(Workspace& workspace)
        : m_workspace(workspace), m_grid(new QGridLayout(this)), m_offer(new SafeOffer(workspace, this))
    {
        m_grid->setContentsMargins(0, kGap, 0, 0);
        m_grid->setSpacing(kGap);
    }

    [[nodiscard]] ComparisonRequest complete(ComparisonRequest request) const override
    {
        request.setups = {setupOf(m_workspace.study())};
        return request;
    }

protected:
    using ChartMaker = ChartSpec (*)(const Comparison&);

    void addChart(ChartMaker make, int row, int column, int rows = 1)
    {
        m_charts.emplace_back(new ChartView, make);
        m_grid->addWidget(cardAround(m_charts.back().first), row, column, rows, 1);
        m_grid->setRowStretch(row, 1);
    }

    /// Returns null if there are no results yet.
    const Comparison* showCharts(const ComparisonRun& run)
    {
        const Comparison* comparison = run.results().empty() ? nullptr : &run.results().front().comparison;
        for (const auto& [view, make] : m_charts) {
            view->setSpec(comparison ? make(*comparison)
                                     : ChartSpec{.title = view->spec().title, .emptyText = waitingText(run)});
            view->parentWidget()->setVisible(!run.refusal());
        }
        return comparison;
    }

    void showOffer(const ComparisonRun& run, bool isStale)
    {
        m_offer->follow(isStale ? std::span<const SetupResult>() : run.results());
    }

    /// A row of the label and the offer.
    QHBoxLayout* besideOffer(QLabel* label)
    {
        auto* row = new QHBoxLayout;
        row->addWidget(label, 1);
        row->addWidget(m_offer);
        return row;
    }

    Workspace& m_workspace;
    QGridLayout* m_grid;
    SafeOffer* m_offer;

private:
    std::vector<std::pair<ChartView*, ChartMaker>> m_charts;
};

class VerdictPage : public StudyPage
{
public:
    explicit VerdictPage(Workspace& workspace) : StudyPage(workspace), m_card(new VerdictCard)
    {
        m_grid->addWidget(m_card, 0, 0, 1, 2);
        addDayButton("typicalDay", Tr::tr("Typical day"),
                     Tr::tr("Show the day nearest to the average, in its cost and in the saving."),
                     &NotableDays::typical);
        addDayButton("bestDay", Tr::tr("Best day"), Tr::tr("Show the day on which B does best against A."),
                     &NotableDays::best);
        addDayButton("worstDay", Tr::tr("Worst day"), Tr::tr("Show the day on which B does worst against A."),
                     &NotableDays::worst);
        m_card->addOffer(m_offer);
        addChart(tradeChart, 1, 0, 2);
        addChart(costChart, 1, 1);
        addChart(waitsChart, 2, 1);
    }

    void showResults(const ComparisonRun& run, bool isStale) override
    {
        const Comparison* comparison = showCharts(run);
        showOffer(run, isStale);
        const bool hasPair = comparison && comparison->tallies.size() > 1;
        for (const DayButton& each : m_dayButtons)
            each.button->setEnabled(hasPair && !isStale);
        if (run.refusal()) {
            m_card->setRefusal(waitingText(run), failureText(run.refusal()->why));
            return;
        }
        if (!hasPair) {
            m_card->setMessage(comparison ? verdictOf(*comparison).headline : waitingText(run),
                               comparison ? Tr::tr("Choose another policy as B to compare it with.") : QString());
            return;
        }
        const Tally& a = comparison->tallies[0];
        const Tally& b = comparison->tallies[1];
        Verdict verdict = verdictOf(*comparison);
        if (!run.isComplete())
            verdict.headline = Tr::tr("So far: %1").arg(verdict.headline);
        m_card->setVerdict(verdict, a, b,
                           (periodTotalsText(comparison->study, a, b) + '\n' + boundText(*comparison)).trimmed());
        m_days = notableDays(a.days, b.days);
        for (const auto& [button, help, day] : m_dayButtons)
            button->setToolTip(plainToolTip((help + '\n' + periodDayText(comparison->study, m_days.*day)).trimmed()));
        m_choice = {{a.policy, b.policy}, {comparison->seed}};
    }

private:
    struct DayButton {
        QPushButton* button;
        QString help;
        int NotableDays::*day;
    };

    void addDayButton(const char* name, const QString& text, const QString& help, int NotableDays::*day)
    {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setToolTip(plainToolTip(help));
        m_card->addButton(button);
        m_dayButtons.push_back({button, help, day});
        connect(button, &QPushButton::clicked, this, [this, day] {
            m_workspace.showDay({m_choice.policies, {m_choice.id.seed, m_days.*day}});
        });
    }

    VerdictCard* m_card;
    std::vector<DayButton> m_dayButtons;
    NotableDays m_days;
    DayChoice m_choice;
};

class TradeOffsPage : public StudyPage
{
public:
    explicit TradeOffsPage(Workspace& workspace)
        : StudyPage(workspace), m_model(new FiguresModel(this)), m_hint(makeLabel())
    {
        QTableView* table = makeFiguresTable(m_model, Tr::tr("Figures by policy"));
        table->setObjectName("figures");
        QFrame* card = makeCard(Tr::tr("What is traded"));
        columnOf(card)->addLayout(besideOffer(m_hint));
        card->layout()->addWidget(table);
        m_grid->addWidget(card, 0, 0);
    }

    void showResults(const ComparisonRun& run, bool isStale) override
    {
        showOffer(run, isStale);
        m_hint->setText(run.refusal() ? failureText(run.refusal()->why)
                                      : Tr::tr("Point at a figure for its definition and its interval."));
        setTextRole(m_hint, run.refusal() ? TextRole::Warning : TextRole::Muted);
        std::vector<FiguresModel::Column> columns;
        if (const Comparison* comparison = showCharts(run)) {
            for (const Tally& tally : comparison->tallies)
                columns.push_back(
                    {policyAbbreviation(tally.policy), policyName(tally.policy), figuresOf(comparison->study, tally)});
        }
        if (columns.size() > 1) {
            const FiguresModel::Column change{Tr::tr("Change"),
                                              Tr::tr("From %1 to %2. A small change may be noise.")
                                                  .arg(columns[0].explanation, columns[1].explanation),
                                              columns[1].figures, true};
            columns.insert(columns.begin() + 2, change);
        }
        m_model->setColumns(columns);
    }

private:
    FiguresModel* m_model;
    QLabel* m_hint;
};

class ChartsPage : public StudyPage
{
public:
    explicit ChartsPage(Workspace& workspace) : StudyPage(workspace), m_patients(makeLabel())
    {
        m_patients->setStyleSheet("font-weight: 600");
        QFrame* card = makeCard();
        columnOf(card)->addLayout(besideOffer(m_patients));
        m_grid->addWidget(card, 0, 0, 1, 2);
        addChart(inTargetChart, 1, 0);
        addChart(overtimeChart, 1, 1);
        addChart(differencesChart, 2, 0);
        addChart(distributionChart, 2, 1);
    }

    void showResults(const ComparisonRun& run, bool isStale) override
    {
        showCharts(run);
        showOffer(run, isStale);
        showPatients(m_patients, run);
    }

private:
    QLabel* m_patients;
};

class WeekdaysPage : public StudyPage
{
public:
    explicit WeekdaysPage(Workspace& workspace)
        : StudyPage(workspace), m_patients(makeLabel()), m_period(makeLabel()), m_table(makeLabel())
    {
        m_patients->setStyleSheet("font-weight: 600");
        m_table->setObjectName("weekdays");
        m_table->setTextFormat(Qt::RichText);
        QFrame* card = makeCard();
        columnOf(card)->addLayout(besideOffer(m_patients));
        columnOf(card)->addWidget(m_period);
        columnOf(card)->addWidget(m_table);
        m_grid->addWidget(card, 0, 0, 1, 2);
        addChart(weekdayCostChart, 1, 0);
        addChart(weekdayTargetsChart, 1, 1);
    }

    void showResults(const ComparisonRun& run, bool isStale) override
    {
        const Comparison* comparison = showCharts(run);
        showOffer(run, isStale);
        showPatients(m_patients, run);
        m_period->clear();
        m_table->clear();
        if (!comparison)
            return;
        const Tally& a = comparison->tallies.front();
        const Tally& b = comparison->tallies[comparison->tallies.size() > 1 ? 1 : 0];
        m_period->setText(periodTotalsText(comparison->study, a, b));
        std::vector<QStringList> rows = weekdayBreakdown(comparison->study, a, b).rows;
        if (!rows.empty() && &a != &b)
            rows.front().front() = Tr::tr("%1 → %2").arg(policyShortName(a.policy), policyShortName(b.policy));
        m_table->setText(rowsAsHtml(rows, 1));
    }

private:
    QLabel* m_patients;
    QLabel* m_period;
    QLabel* m_table;
};

class SweepsPage : public StudyPage
{
public:
    explicit SweepsPage(Workspace& workspace) : StudyPage(workspace)
    {
        for (int row = 0; row < std::ssize(m_sweeps); ++row) {
            Sweep& sweep = m_sweeps.at(row);
            sweep.finding->setObjectName(sweep.prefix + QString("finding"));
            sweep.table->setObjectName(sweep.prefix + QString("table"));
            sweep.table->setTextFormat(Qt::RichText);
            QFrame* card = makeCard();
            auto* layout = columnOf(card);
            layout->addWidget(sweep.finding);
            layout->addWidget(sweep.table);
            layout->addStretch();
            QLabel* note =
                makeLabel(Tr::tr("≈ marks a difference within noise. The figures for emergencies go from A to B."),
                          TextRole::Muted);
            if (row == 0)
                layout->addLayout(besideOffer(note));
            else
                layout->addWidget(note);
            m_grid->addWidget(cardAround(sweep.chart), row, 0);
            m_grid->addWidget(card, row, 1);
            m_grid->setRowStretch(row, 1);
        }
        m_grid->setColumnStretch(0, 1);
        m_grid->setColumnStretch(1, 2);
    }

    /// Hindsight is no choice, and is slow under heavy load, so it runs only as A or B.
    [[nodiscard]] ComparisonRequest complete(ComparisonRequest request) const override
    {
        if (Study study = setupOf(m_workspace.study()).study; m_setups.empty() || study != m_swept) {
            m_setups = costSweep(study);
            std::ranges::move(loadSweep(study), std::back_inserter(m_setups));
            m_swept = std::move(study);
        }
        request.setups = m_setups;
        if (std::ranges::count(m_workspace.dayChoice().policies, PolicyKind::Bound) == 0)
            std::erase(request.policies, PolicyKind::Bound);
        return request;
    }

    void showResults(const ComparisonRun& run, bool isStale) override
    {
        showOffer(run, isStale);
        const SetupResults& all = run.results();
        for (const Sweep& sweep : m_sweeps) {
            const auto belongs = [&](const auto& setup) { return setup.key.startsWith(sweep.prefix); };
            const std::span results = resultsOfSweep(all, sweep.prefix);
            const auto ended = std::ssize(results) + std::ranges::count_if(all.unplayed, belongs);
            const bool isWhole = ended > 0 && ended == std::ranges::count_if(run.request().setups, belongs) &&
                                 (results.empty() || results.back().comparison.days() == run.request().days);
            // Only B's saving, since the table beside it says only what B does to emergencies.
            ChartSpec spec = sweep.make(results, 2);
            if (results.empty())
                spec.emptyText = isWhole ? Tr::tr("The theatre cannot keep up") : waitingText(run);
            spec.caption = (spec.caption + '\n' + unplayedText(all, sweep.prefix)).trimmed();
            sweep.chart->setSpec(spec);
            sweep.finding->setText(isWhole ? wholeSweepText(all, sweep.prefix) : waitingText(run));
            sweep.table->setText(tableOf(all, sweep.prefix));
        }
    }

private:
    static QString tableOf(const SetupResults& all, const QString& prefix)
    {
        const std::span played = resultsOfSweep(all, prefix);
        return rowsAsHtml(sweepRows(all, prefix), 2, [&](int row, int column) {
            if (row > std::ssize(played))
                return column > 0;
            const std::vector<Tally>& tallies = played[row - 1].comparison.tallies;
            const EmergencyChange change(tallies.front(), tallies[tallies.size() > 1 ? 1 : 0]);
            return (column == 2 && change.losesTargets()) || (column == 4 && change.cancelsMore());
        });
    }

    struct Sweep {
        const char* prefix;
        ChartSpec (*make)(std::span<const SetupResult>, std::size_t);
        ChartView* chart = new ChartView;
        QLabel* finding = makeLabel({}, TextRole::Strong);
        QLabel* table = makeLabel();
    };

    std::array<Sweep, 2> m_sweeps{{{"cost-", costSweepChart}, {"load-", loadSweepChart}}};
    // They are asked for at every refresh, and checking a year of lists takes time.
    mutable Study m_swept;
    mutable std::vector<Setup> m_setups;
};

} // namespace

int ResultPage::heightForWidth(int width) const
{
    return layout()->minimumHeightForWidth(width);
}

ResultPage* makeVerdictPage(Workspace& workspace)
{
    return new VerdictPage(workspace);
}

ResultPage* makeTradeOffsPage(Workspace& workspace)
{
    return new TradeOffsPage(workspace);
}

ResultPage* makeChartsPage(Workspace& workspace)
{
    return new ChartsPage(workspace);
}

ResultPage* makeWeekdaysPage(Workspace& workspace)
{
    return new WeekdaysPage(workspace);
}

ResultPage* makeSweepsPage(Workspace& workspace)
{
    return new SweepsPage(workspace);
}

QString waitingText(const ComparisonRun& run)
{
    if (run.refusal())
        return run.statusText();
    if (run.isComplete())
        return Tr::tr("This study gives nothing to compare here.");
    return run.isRunning() || run.request().setups.empty() ? Tr::tr("Simulating…")
                                                           : Tr::tr("Stopped. Press Run to start again.");
}

} // namespace opday
