#include "ui/screens/research/ResultPages.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/paper/Conclusions.h"
#include "engine/io/results/Patients.h"
#include "ui/charts/ChartView.h"
#include "ui/results/ResearchCharts.h"
#include "ui/screens/research/PaperTableModel.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTableView>

#include <algorithm>

namespace opday
{
namespace
{

ChartView* addChart(QGridLayout* grid, const char* name, int row, int column, int columns = 1)
{
    auto* chart = new ChartView;
    chart->setObjectName(name);
    QFrame* card = cardAround(chart);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    grid->addWidget(card, row, column, 1, columns);
    return chart;
}

QString termsText()
{
    return Tr::tr(
        "A master schedule gives each block of time to one specialty, and an open one mixes them. At the "
        "usual load emergencies are 16 % of the work, and at the double load 32 %. The paper writes MSS, OS, u "
        "and 2u.");
}

QGridLayout* makeGrid(QWidget* page)
{
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins({});
    grid->setSpacing(kGap);
    return grid;
}

} // namespace

ResultPages::ResultPages(QWidget* parent)
    : QWidget(parent), m_list(new QListWidget), m_stack(new QStackedWidget), m_model(new PaperTableModel(this))
{
    m_list->setObjectName("pages");
    m_list->setAccessibleName(Tr::tr("Results to show"));
    m_list->setStyleSheet("QListView::item { padding: 4px; }");
    m_list->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->addItem(Tr::tr("Conclusions"));
    for (const PaperTable& table : paperTables(m_run))
        m_list->addItem(table.shortTitle);
    m_list->addItem(Tr::tr("Component plots"));
    QFrame* listCard = makeCard();
    listCard->layout()->setContentsMargins(6, 8, 6, 8);
    listCard->layout()->addWidget(m_list);
    QLabel* terms = makeLabel(termsText(), TextRole::Muted);
    terms->setContentsMargins(5, 0, 4, 0);
    terms->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    listCard->layout()->addWidget(terms);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(kGap);
    layout->addWidget(listCard);
    layout->addWidget(m_stack, 1);
    m_stack->addWidget(makeOverview());
    m_stack->addWidget(makeTablePage());
    m_stack->addWidget(makeComponentsPage());

    connect(m_list, &QListWidget::currentRowChanged, this, &ResultPages::refresh);
    m_list->setCurrentRow(0);
}

void ResultPages::setRun(Reproduction run)
{
    m_run = std::move(run);
    refresh();
}

int ResultPages::currentTable() const
{
    return std::clamp(m_list->currentRow() - 1, 0, m_list->count() - 3);
}

QWidget* ResultPages::makeOverview()
{
    auto* list = new QWidget;
    auto* rows = new QGridLayout(list);
    rows->setContentsMargins(0, 4, 4, 0);
    rows->setVerticalSpacing(2);
    rows->setHorizontalSpacing(kGap);
    rows->setColumnStretch(1, 1);
    int row = 0;
    for (const Conclusion& conclusion : conclusionsOf(m_run)) {
        const ConclusionLabels labels{makeLabel(), makeLabel({}, TextRole::Muted)};
        labels.verdict->setObjectName(conclusion.key);
        labels.verdict->setWordWrap(false);
        rows->addWidget(labels.verdict, row, 0, Qt::AlignTop);
        rows->addWidget(makeLabel(conclusion.claim), row++, 1);
        rows->addWidget(labels.finding, row++, 1);
        rows->setRowMinimumHeight(row++, kGap);
        m_conclusions.push_back(labels);
    }
    rows->setRowStretch(row, 1);
    QFrame* card = makeCard(Tr::tr("Do the paper’s conclusions hold?"));
    m_provisional = makeLabel(Tr::tr("Not all trials are done, so these may still change."), TextRole::Warning);
    m_provisional->setObjectName("provisional");
    card->layout()->addWidget(makeLabel(costAloneText(), TextRole::Warning));
    card->layout()->addWidget(makeScrollArea(list, Tr::tr("The paper’s conclusions")));
    card->layout()->addWidget(m_provisional);
    card->layout()->addWidget(
        makeLabel(Tr::tr("A figure holds if ours is within a quarter of the paper’s."), TextRole::Muted));

    auto* page = new QWidget;
    QGridLayout* grid = makeGrid(page);
    grid->addWidget(card, 0, 0, 2, 1);
    m_policyChart = addChart(grid, "policyChart", 0, 1, 2);
    m_orderChart = addChart(grid, "orderChart", 1, 1);
    m_boundChart = addChart(grid, "boundChart", 1, 2);
    grid->setColumnStretch(0, 6);
    for (const int index : {1, 2}) {
        grid->setColumnStretch(index, 5);
        grid->setRowStretch(index - 1, 1);
    }
    return page;
}

QWidget* ResultPages::makeTablePage()
{
    m_title = makeLabel({}, TextRole::Heading);
    m_explanation = makeLabel({}, TextRole::Muted);
    m_abbreviations = makeLabel({}, TextRole::Muted);
    m_abbreviations->setObjectName("abbreviations");
    m_table = new QTableView;
    m_table->setObjectName("table");
    m_table->setModel(m_model);
    styleTable(m_table, {});
    m_table->horizontalHeader()->setMinimumSectionSize(m_table->fontMetrics().horizontalAdvance("0000"));
    QFrame* card = makeCard();
    for (QWidget* part : std::initializer_list<QWidget*>{m_title, m_explanation, m_table, m_abbreviations})
        card->layout()->addWidget(part);
    return card;
}

QWidget* ResultPages::makeComponentsPage()
{
    auto* page = new QWidget;
    QGridLayout* grid = makeGrid(page);
    m_loadingsCharts[PolicyKind::So] = addChart(grid, "soLoadings", 0, 0);
    m_loadingsCharts[PolicyKind::Mtc] = addChart(grid, "mtcLoadings", 0, 1);
    m_varianceChart = addChart(grid, "varianceChart", 1, 0);

    QFrame* card = makeCard(Tr::tr("How to read this"));
    card->layout()->addWidget(makeLabel(Tr::tr(
        "Each time “Look ahead” or “Cheapest slot” decides about an emergency, the state of the day is logged. The "
        "components are the main ways in which those records vary.")));
    card->layout()->addWidget(
        makeLabel(Tr::tr("Arrows that point the same way rise and fall together. Those near D8 go with starting an "
                         "emergency; those at right angles to it have little to do with that.")));
    columnOf(card)->addStretch();
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    grid->addWidget(card, 1, 1);
    for (const int index : {0, 1})
        grid->setColumnStretch(index, 1);
    grid->setRowStretch(0, 2);
    grid->setRowStretch(1, 1);
    grid->setRowMinimumHeight(1, 190);
    return page;
}

void ResultPages::refresh()
{
    if (m_list->currentRow() <= 0) {
        m_stack->setCurrentIndex(0);
        refreshOverview();
    } else if (m_list->currentRow() < m_list->count() - 1) {
        m_stack->setCurrentIndex(1);
        refreshTable();
    } else {
        m_stack->setCurrentIndex(2);
        m_varianceChart->setSpec(varianceChart(m_run));
        for (const auto& [policy, chart] : m_loadingsCharts)
            chart->setSpec(loadingsChart(m_run, policy));
    }
}

void ResultPages::refreshOverview()
{
    constexpr std::array roles{TextRole::Muted, TextRole::Good, TextRole::Warning};
    const std::vector<Conclusion> conclusions = conclusionsOf(m_run);
    for (std::size_t index = 0; index < conclusions.size(); ++index) {
        const Conclusion& conclusion = conclusions[index];
        const auto [verdict, finding] = m_conclusions[index];
        verdict->setText(verdictName(conclusion.verdict));
        setTextRole(verdict, roles.at(static_cast<std::size_t>(conclusion.verdict)));
        finding->setText(conclusion.finding);
    }
    m_provisional->setVisible(!m_run.trials.empty() && !m_run.isComplete());
    m_policyChart->setSpec(policyGapChart(m_run));
    m_orderChart->setSpec(orderGapChart(m_run));
    m_boundChart->setSpec(boundGapChart(m_run));
}

void ResultPages::refreshTable()
{
    m_model->setTable(paperTables(m_run).at(currentTable()));
    m_title->setText(m_model->table().title);
    m_explanation->setText(m_model->table().explanation);
    m_abbreviations->setText(m_model->abbreviations());
    m_table->setAccessibleName(m_model->table().title);
    m_table->resizeColumnsToContents();
}

} // namespace opday
