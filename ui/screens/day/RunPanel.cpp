#include "ui/screens/day/RunPanel.h"

#include "engine/analysis/live/LiveFacts.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/words/Narration.h"
#include "ui/document/Workspace.h"
#include "ui/gantt/CostSummary.h"
#include "ui/gantt/GanttView.h"
#include "ui/screens/day/DaySession.h"
#include "ui/screens/day/DecisionPanel.h"
#include "ui/screens/day/ShrinkToFit.h"
#include "ui/screens/day/TrainerPanel.h"
#include "ui/style/Controls.h"
#include "ui/style/Theme.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QHeaderView>
#include <QPainter>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTableView>
#include <QTimer>
#include <QToolButton>

namespace opday
{

class CostMeter : public QWidget
{
public:
    CostMeter() { setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed); }

    void setSummary(const CostSummary& summary)
    {
        m_summary = summary;
        setAccessibleName(summary.description());
        setToolTip(plainToolTip(summary.description()));
        update();
    }

    [[nodiscard]] QSize sizeHint() const override { return {300, qRound(CostSummary::height * ganttUnit(this))}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        paintCostSummary(painter, rect(), m_summary, Theme::current(), ganttUnit(this));
    }

private:
    CostSummary m_summary;
};

namespace
{

enum Page : std::uint8_t { DecisionPage, EventsPage, TrainerPage };

/// In the policy list, after the policies.
constexpr int kYouDecide = kOfferedPolicies.size();
constexpr int kAsItHappened = kYouDecide + 1;

using Decider = DaySession::Decider;

QToolButton* makeTab(const QString& text)
{
    auto* tab = new QToolButton;
    tab->setText(text);
    tab->setCheckable(true);
    tab->setFocusPolicy(Qt::TabFocus);
    return tab;
}

} // namespace

RunPanel::RunPanel(DaySession& session, int side, TimeAxis& axis, QWidget* parent)
    : QWidget(parent), m_session(session), m_side(side), m_letter(side == 0 ? Tr::tr("A") : Tr::tr("B")),
      m_policy(new QComboBox), m_meter(new CostMeter), m_gantt(new GanttView(axis))
{
    setObjectName(side == 0 ? "sideA" : "sideB");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(kGap);
    layout->addWidget(buildChartCard(), 1);
    m_sideCard = buildSideCard();
    layout->addWidget(m_sideCard);
    fitToFont(this, [this] {
        fitSideCard();
        followView();
    });

    connect(&session, &DaySession::runsChanged, this, &RunPanel::followRuns);
    connect(&session, &DaySession::viewChanged, this, &RunPanel::followView);
    connect(&session.workspace(), &Workspace::dayChoiceChanged, this, &RunPanel::followRuns);
    followRuns();
}

QWidget* RunPanel::buildChartCard()
{
    for (const PolicyKind policy : kOfferedPolicies) {
        m_policy->addItem(policyShortName(policy));
        m_policy->setItemData(m_policy->count() - 1,
                              plainToolTip(policyName(policy) + '\n' + policyExplanation(policy)), Qt::ToolTipRole);
    }
    if (m_side == 0) {
        m_policy->addItem(Tr::tr("You decide"));
        m_policy->setItemData(kYouDecide,
                              plainToolTip(Tr::tr("The day stops at each decision, and you pick a room or wait.")),
                              Qt::ToolTipRole);
    }
    m_policy->setObjectName("policy");
    m_policy->setAccessibleName(Tr::tr("Policy %1").arg(m_letter));
    m_policy->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_policy, &QComboBox::activated, this, &RunPanel::pickPolicy);

    m_meter->setObjectName("cost");
    m_gantt->setAccessibleName(Tr::tr("Gantt chart of policy %1").arg(m_letter));
    m_gantt->setDescriber([this](const GanttHit& hit) { return describe(hit); });
    connect(m_gantt, &GanttView::casePicked, this, [this](int number) { m_session.select(number, m_side); });
    connect(m_gantt, &GanttView::timePicked, &m_session, &DaySession::setCursor);

    QLabel* badge = makeLabel(m_letter, TextRole::Heading);
    badge->setObjectName("badge");
    auto* header = new QHBoxLayout;
    header->setSpacing(6);
    header->addWidget(badge, 0, Qt::AlignVCenter);
    header->addWidget(m_policy);
    header->addWidget(m_meter, 1);

    QFrame* card = makeCard();
    auto* layout = columnOf(card);
    layout->setContentsMargins(12, 6, 12, 6);
    layout->setSpacing(2);
    layout->addLayout(header);
    layout->addWidget(m_gantt, 1);
    return card;
}

QWidget* RunPanel::buildSideCard()
{
    m_decisionTab = makeTab(Tr::tr("Decision"));
    m_eventsTab = makeTab(Tr::tr("Event log"));
    m_eventsTab->setObjectName("eventsTab");
    connect(m_decisionTab, &QToolButton::clicked, this, [this] { emit eventsToggled(false); });
    connect(m_eventsTab, &QToolButton::clicked, this, [this] { emit eventsToggled(true); });
    auto* tabs = m_tabs = new QHBoxLayout;
    tabs->setSpacing(2);
    tabs->addWidget(m_decisionTab);
    tabs->addWidget(m_eventsTab);
    tabs->addStretch();

    m_log = buildLog();
    m_pages = new QStackedWidget;
    m_pages->addWidget(shrinkingToFit(
        makeScrollArea(new DecisionPanel(m_session, m_side), Tr::tr("Decision of policy %1").arg(m_letter))));
    m_pages->addWidget(m_log);
    if (m_side == 0)
        m_pages->addWidget(makeScrollArea(new TrainerPanel(m_session), Tr::tr("Your decision")));
    m_queue = makeLabel({}, TextRole::Muted);
    m_queue->setObjectName("queue");

    QFrame* card = makeCard();
    auto* layout = columnOf(card);
    layout->setContentsMargins(12, 8, 10, 8);
    layout->addLayout(tabs);
    layout->addWidget(m_pages, 1);
    layout->addWidget(m_queue);
    return card;
}

QTableView* RunPanel::buildLog()
{
    auto* log = new QTableView;
    log->setModel(&m_session.model(m_side));
    styleTable(log, Tr::tr("Event log of policy %1").arg(m_letter), 5);
    log->setSelectionMode(QAbstractItemView::NoSelection);
    log->horizontalHeader()->hide();
    log->horizontalHeader()->setStretchLastSection(true);
    log->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto pick = [this](const QModelIndex& index) {
        m_session.select(m_session.run(m_side).events[index.row()].caseNumber, m_side);
    };
    connect(log, &QTableView::clicked, this, pick);
    connect(log, &QTableView::activated, this, pick);
    return log;
}

void RunPanel::fitSideCard()
{
    // An audience cannot scroll, so in large type a decision gets more of the width.
    const int side = qRound((m_isUpright ? 136 : hasLargeType(this) ? 380 : 300) * ganttUnit(this));
    m_sideCard->setMinimumSize(m_isUpright ? QSize(0, side) : QSize(side, 0));
    m_sideCard->setMaximumSize(m_isUpright ? QSize(QWIDGETSIZE_MAX, side) : QSize(side, QWIDGETSIZE_MAX));
    m_queue->setMaximumWidth(m_isUpright ? std::max(m_eventsTab->sizeHint().width(), m_decisionTab->sizeHint().width())
                                         : QWIDGETSIZE_MAX);
    m_log->setColumnWidth(EventModel::Time, fontMetrics().horizontalAdvance(clockText(1440)) + 10);
}

void RunPanel::setUpright(bool isUpright)
{
    if (std::exchange(m_isUpright, isUpright) == isUpright)
        return;
    static_cast<QBoxLayout*>(layout())->setDirection(isUpright ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    layout()->setSpacing(isUpright ? 8 : kGap);
    // A low card has its tabs and its queue beside the text.
    auto* card = static_cast<QBoxLayout*>(m_sideCard->layout());
    card->setDirection(isUpright ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_tabs->setDirection(isUpright ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    (isUpright ? card : m_tabs)->removeWidget(m_queue);
    (isUpright ? m_tabs : card)->addWidget(m_queue);
    fitSideCard();
}

int RunPanel::roomInQuestion() const
{
    const Snapshot& snapshot = m_session.model(m_side).snapshot();
    if (m_session.selected(m_side) >= 0 && snapshot.cases[m_session.selected(m_side)].room >= 0)
        return snapshot.cases[m_session.selected(m_side)].room;
    int room = -1;
    for (const Event& event : m_session.run(m_side).events) {
        if (event.kind == Event::Kind::Decision && event.room != kWait &&
            std::abs(event.time - snapshot.now) <= kTolerance)
            room = event.room;
    }
    return room;
}

void RunPanel::showEvents(bool events)
{
    m_showsEvents = events;
    m_decisionTab->setChecked(!events);
    m_eventsTab->setChecked(events);
    const bool trains = m_side == 0 && m_session.personDecides() && m_session.cursor() == kNever;
    m_pages->setCurrentIndex(events ? EventsPage : trains ? TrainerPage : DecisionPage);
    // After the layout has settled, since the queue's line takes space from the log.
    if (events && m_session.setup())
        QTimer::singleShot(0, this, &RunPanel::scrollLog);
}

void RunPanel::pickPolicy(int index)
{
    if (m_side == 0)
        m_session.setDecider(index == kYouDecide      ? Decider::Person
                             : index == kAsItHappened ? Decider::History
                                                      : Decider::Policy);
    if (index >= kYouDecide)
        return;
    DayChoice choice = m_session.workspace().dayChoice();
    choice.policies.at(m_side) = kOfferedPolicies.at(index);
    m_session.workspace().setDayChoice(choice);
}

void RunPanel::followRuns()
{
    const PolicyKind policy = m_session.workspace().dayChoice().policies.at(m_side);
    const Study& study = m_session.workspace().study();
    offerBound(m_policy, m_session.workspace().offersBound());
    m_policy->removeItem(kAsItHappened);
    if (m_side == 0 && study.live && isFinished(study))
        m_policy->addItem(Tr::tr("As it happened"));
    const Decider decider = m_side == 0 ? m_session.decider() : Decider::Policy;
    m_policy->setCurrentIndex(decider == Decider::Person    ? kYouDecide
                              : decider == Decider::History ? kAsItHappened
                                                            : offeredIndex(policy));
    m_policy->setToolTip(m_policy->currentData(Qt::ToolTipRole).toString());
    m_gantt->setMovable(m_session.personDecides()                ? GanttView::Movable::EmergencyRooms
                        : m_session.decider() != Decider::Policy ? GanttView::Movable::Nothing
                                                                 : GanttView::Movable::Emergencies);
    showEvents(m_showsEvents);
}

void RunPanel::followView()
{
    if (!m_session.setup())
        return;
    const DayRun& run = m_session.run(m_side);
    const Snapshot& snapshot = m_session.model(m_side).snapshot();
    GanttChart chart = ganttOf(*run.setup, snapshot);
    chart.waitLanes = std::max(chart.waitLanes, m_session.waitLanes());
    if (m_session.parting().value_or(kNever) <= m_session.cursor() + kTolerance)
        chart.parting = m_session.parting();
    m_gantt->setChart(std::move(chart));
    m_gantt->setSelected(m_session.selected(m_side));

    const Snapshot& other = m_session.model(0).snapshot();
    const CostSummary first = CostSummary::of(m_session.run(0), other);
    const CostSummary summary =
        CostSummary::of(run, snapshot, m_side == 1 && other.now == snapshot.now ? &first : nullptr);
    m_meter->setSummary(summary);

    // A lesson's card takes the height that the tabs had.
    for (QWidget* tab : {m_decisionTab, m_eventsTab})
        tab->setVisible(m_showsEvents || !hasLargeType(this) || !run.setup->study.lesson);
    m_queue->setText(summary.isFinal ? describeHandover(*run.setup, snapshot) : describeQueue(*run.setup, snapshot));
    m_queue->setVisible(!m_queue->text().isEmpty() && (!hasLargeType(this) || m_session.hidesB()));
    showEvents(m_showsEvents);
}

/// To the selected case's latest event, or else to the latest of all.
void RunPanel::scrollLog()
{
    const EventModel& model = m_session.model(m_side);
    for (int row = model.rowCount() - 1; row >= 0; --row) {
        if (m_session.selected(m_side) < 0 || model.run().events[row].caseNumber == m_session.selected(m_side)) {
            if (!m_log->hasFocus() || m_session.selected(m_side) < 0)
                m_log->scrollTo(model.index(row, 0));
            return;
        }
    }
}

QString RunPanel::describe(const GanttHit& hit) const
{
    if (!m_session.setup())
        return {};
    if (hit.caseNumber >= 0)
        return describeCase(*m_session.run(m_side).setup, m_session.model(m_side).snapshot(), hit.caseNumber);
    if (hit.part == GanttHit::Part::RowName)
        return describeRoom(m_session.setup()->study, hit.row);
    if (hit.part == GanttHit::Part::WaitingLane && m_session.decider() == Decider::Policy)
        return Tr::tr("Double-click to add an emergency at %1.").arg(clockText(hit.time));
    return hit.part == GanttHit::Part::Beyond ? Tr::tr("Click to see the whole day.") : QString();
}

} // namespace opday
