#include "ui/improve/ImproveResult.h"

#include "engine/io/Tr.h"
#include "engine/io/words/ImprovementText.h"
#include "engine/io/words/Narration.h"
#include "ui/gantt/GanttView.h"
#include "ui/gantt/TimeAxis.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QTableWidget>

#include <algorithm>

namespace opday
{
namespace
{

/// The first row is the header. The first `textColumns` share the spare width, and the rest are aligned right. Returns
/// the width at which nothing is cut short.
int fillTable(QTableWidget* table, const std::vector<QStringList>& rows, int textColumns)
{
    table->setRowCount(0);
    table->setColumnCount(static_cast<int>(rows.front().size()));
    table->setHorizontalHeaderLabels(rows.front());
    table->setRowCount(static_cast<int>(rows.size()) - 1);
    int widestText = 0;
    int figures = 0;
    for (int column = 0; column < table->columnCount(); ++column) {
        const bool isText = column < textColumns;
        const Qt::Alignment alignment = Qt::AlignVCenter | (isText ? Qt::AlignLeft : Qt::AlignRight);
        table->horizontalHeaderItem(column)->setTextAlignment(alignment);
        for (int row = 0; row < table->rowCount(); ++row) {
            auto* item = new QTableWidgetItem(rows[row + 1][column]);
            item->setTextAlignment(alignment);
            if (isText)
                item->setToolTip(plainToolTip(item->text()));
            table->setItem(row, column, item);
        }
        int width = 0;
        for (const QStringList& cells : rows)
            width = std::max(width, table->fontMetrics().horizontalAdvance(cells[column]) + kGap);
        table->horizontalHeader()->setSectionResizeMode(column, isText ? QHeaderView::Stretch : QHeaderView::Fixed);
        if (isText) {
            widestText = std::max(widestText, width);
        } else {
            table->setColumnWidth(column, width + kGap / 2);
            figures += width + kGap / 2;
        }
    }
    return textColumns * widestText + figures;
}

} // namespace

ImproveResult::ImproveResult(const Study& present)
    : m_before(present), m_after(present), m_axis(new TimeAxis(this)), m_headline(makeLabel({}, TextRole::Title)),
      m_emergencies(makeLabel()), m_cancellations(makeLabel()), m_later(makeLabel()), m_electives(makeLabel()),
      m_details(makeLabel({}, TextRole::Muted)), m_changesSummary(makeLabel()),
      m_costs(makeReadOnlyTable("costs", Tr::tr("The parts of the cost"), 5)),
      m_changes(makeReadOnlyTable("changes", Tr::tr("Changes"))), m_beforeChart(new GanttView(*m_axis)),
      m_afterChart(new GanttView(*m_axis))
{
    // A plan has no overtime to leave space for.
    const TimeRange day = workingDay(present);
    m_axis->follow({day.from, day.to - 120}, day);
    m_beforeChart->setChart(ganttOf(present));
    connect(m_beforeChart->verticalScrollBar(), &QScrollBar::valueChanged, m_afterChart->verticalScrollBar(),
            &QScrollBar::setValue);
    connect(m_afterChart->verticalScrollBar(), &QScrollBar::valueChanged, m_beforeChart->verticalScrollBar(),
            &QScrollBar::setValue);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(kGap);
    layout->addWidget(buildVerdict());
    auto* plans = new QHBoxLayout;
    layout->addLayout(plans, 1);
    auto* charts = new QVBoxLayout;
    plans->addLayout(charts, 1);
    charts->addWidget(buildChart(m_beforeChart, Tr::tr("Present plan"), "before", m_before), 1);
    m_afterCard = buildChart(m_afterChart, Tr::tr("New plan"), "after", m_after);
    charts->addWidget(m_afterCard, 1);
    m_changesCard = buildChanges();
    plans->addWidget(m_changesCard);
}

QWidget* ImproveResult::buildVerdict()
{
    m_headline->setObjectName("headline");
    m_emergencies->setObjectName("emergencies");
    m_cancellations->setObjectName("cancellations");
    m_later->setObjectName("later");
    m_later->setToolTip(
        plainToolTip(Tr::tr("An elective's lateness counts from its planned start. The gain that is only later booking "
                            "would not be there if it still counted from the old one.")));
    m_electives->setIndent(kGap / 3);
    m_details->setObjectName("details");
    m_details->setAlignment(Qt::AlignTop);

    m_costs->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_costs->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* words = new QVBoxLayout;
    words->addWidget(m_headline);
    words->addWidget(m_emergencies);
    words->addWidget(m_cancellations);
    words->addWidget(m_later);
    words->addWidget(m_details, 1);
    auto* row = new QHBoxLayout;
    row->addLayout(words, 1);
    row->addSpacing(kGap);
    auto* figures = new QVBoxLayout;
    figures->addWidget(m_costs);
    figures->addWidget(m_electives);
    figures->addStretch();
    row->addLayout(figures);
    QFrame* card = makeCard();
    columnOf(card)->addLayout(row);
    return card;
}

QWidget* ImproveResult::buildChart(GanttView* view, const QString& heading, const char* name, const Study& study)
{
    view->setObjectName(name);
    view->setAccessibleName(heading);
    view->setDescriber([&study](const GanttHit& hit) {
        if (hit.caseNumber >= 0)
            return describeBooking(study.electives.at(hit.caseNumber));
        return hit.part == GanttHit::Part::RowName ? describeRoom(study, hit.row) : QString();
    });
    connect(view, &GanttView::casePicked, this, &ImproveResult::electivePicked);
    QFrame* card = makeCard(heading);
    card->layout()->setSpacing(2);
    card->layout()->addWidget(view);
    return card;
}

QWidget* ImproveResult::buildChanges()
{
    m_changesSummary->setObjectName("nightDutyChange");
    connect(m_changes, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (row >= 0 && row < std::ssize(m_rebookings))
            emit electivePicked(m_rebookings[row].elective);
    });
    QFrame* card = makeCard(Tr::tr("Changes"));

    card->layout()->addWidget(m_changesSummary);
    card->layout()->addWidget(m_changes);
    return card;
}

void ImproveResult::showMessage(const QString& headline, const QString& details)
{
    m_headline->setText(headline);
    m_details->setText((details + ' ' + improvedDateText(m_before)).trimmed());
    for (QWidget* widget : std::initializer_list<QWidget*>{m_emergencies, m_cancellations, m_later, m_electives,
                                                           m_costs, m_afterCard, m_changesCard})
        widget->hide();
}

void ImproveResult::showImprovement(const Improvement& improvement, Levers levers)
{
    showMessage(improvementHeadline(improvement, levers), improvementDetails(improvement, levers));
    m_emergencies->setText(improvementForEmergencies(improvement));
    setTextRole(m_emergencies, improvement.losesTargets() ? TextRole::Warning : TextRole::Strong);
    m_emergencies->setVisible(!m_emergencies->text().isEmpty());
    m_cancellations->setText(improvementForCancellations(improvement));
    setTextRole(m_cancellations, improvement.cancelsMore() ? TextRole::Warning : TextRole::Strong);
    m_cancellations->setVisible(!m_cancellations->text().isEmpty());
    if (!improvement.isReal())
        return;

    m_later->setText(laterBookingText(improvement));
    m_electives->setText(improvementForElectives(improvement));
    m_after = improvement.plan();
    m_afterChart->setChart(ganttOf(m_after));
    m_rebookings = rebookings(m_before, m_after);
    const int width = fillTable(m_changes, rebookingRows(m_before, m_after), 2) + 4 * kGap;
    m_changesCard->setFixedWidth(std::min(width, qRound(400 * ganttUnit(this))));
    m_changesSummary->setText((nightDutyText(m_before, m_after) + '\n' + overlapsText(m_before, m_after, 4)).trimmed());
    m_changesSummary->setToolTip(plainToolTip(overlapsText(m_before, m_after, 100)));
    m_changesSummary->setVisible(!m_changesSummary->text().isEmpty());

    m_costs->setFixedWidth(fillTable(m_costs, costRows(improvement), 1) + kGap);
    QFont bold = m_costs->font();
    bold.setWeight(QFont::DemiBold);
    for (int column = 0; column < m_costs->columnCount(); ++column)
        m_costs->item(m_costs->rowCount() - 1, column)->setFont(bold);
    m_costs->setFixedHeight(m_costs->horizontalHeader()->sizeHint().height() + m_costs->verticalHeader()->length());
    for (QWidget* widget : std::initializer_list<QWidget*>{m_later, m_electives, m_costs, m_afterCard, m_changesCard})
        widget->show();
}

void ImproveResult::showElective(int elective)
{
    m_beforeChart->setSelected(elective);
    m_afterChart->setSelected(elective);
    const auto found = std::ranges::find(m_rebookings, elective, &Rebooking::elective);
    const int row = found == m_rebookings.end() ? -1 : static_cast<int>(found - m_rebookings.begin());
    if (row != m_changes->currentRow())
        m_changes->setCurrentCell(row, 0);
}

} // namespace opday
