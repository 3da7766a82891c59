#include "ui/screens/live/LiveScreen.h"

#include "engine/analysis/live/LiveFacts.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/words/AdviceText.h"
#include "engine/io/words/Narration.h"
#include "engine/io/words/Reasons.h"
#include "ui/document/Workspace.h"
#include "ui/gantt/GanttView.h"
#include "ui/gantt/TimeAxis.h"
#include "ui/gantt/ZoomBar.h"
#include "ui/jobs/BusyBar.h"
#include "ui/screens/live/AdvicePanel.h"
#include "ui/screens/live/EntryTables.h"
#include "ui/screens/live/LiveDialogs.h"
#include "ui/screens/live/LiveLog.h"
#include "ui/screens/live/RoomBoard.h"
#include "ui/screens/live/RoomPicker.h"
#include "ui/screens/live/TypedTime.h"
#include "ui/style/ClockSpinBox.h"
#include "ui/style/Controls.h"
#include "ui/style/UrgencyBox.h"
#include "ui/style/Widgets.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace opday
{

LiveScreen::LiveScreen(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_log(new LiveLog(workspace, this)), m_guard(*m_log),
      m_axis(new TimeAxis(this)), m_menu(new QMenu(Tr::tr("&Live"), this)),
      m_arrivalMenu(m_menu->addMenu(Tr::tr("An &Emergency Has Arrived"))), m_gantt(new GanttView(*m_axis)),
      m_board(new RoomBoard(m_guard)), m_advice(new AdvicePanel(m_guard)), m_clock(new ClockSpinBox),
      m_realClock(new QCheckBox(Tr::tr("Real clock"))), m_saveState(makeLabel({}, TextRole::Muted)),
      m_notice(makeLabel({}, TextRole::Muted))
{
    m_needBegun = {
        m_arrivalMenu->menuAction(),
        addScreenAction(this, m_menu, Tr::tr("A Case Has &Started…"), {Qt::Key_F2},
                        [this] { askToStart(m_guard, this); }),
        addScreenAction(this, m_menu, Tr::tr("A Case Is &Cancelled…"), {}, [this] { askToCancel(*m_log, this); })};
    m_needBegun[1]->setObjectName("startCase");
    m_menu->addSeparator();
    m_replay =
        addScreenAction(this, m_menu, Tr::tr("&Replay Against the Policies"), {}, [this] { emit replayRequested(); });
    m_replay->setToolTip(Tr::tr("Once every case has ended or been cancelled, the day can be set beside any policy."));
    m_needBegun += addScreenAction(this, m_menu, Tr::tr("C&lear the Live Day"), {}, [this] { m_log->clear(); });

    auto* top = new QHBoxLayout;
    top->addWidget(m_beginBar = buildBeginBar(), 1);
    top->addWidget(m_clockBar = buildClockBar(), 1);
    m_clockBar->hide();
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("live");
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(8);
    splitter->addWidget(buildChartCard());
    splitter->addWidget(buildEntriesCard());
    splitter->setSizes({1000, 1000});
    auto* body = new QHBoxLayout;
    body->setSpacing(kGap);
    body->addWidget(splitter, 5);
    body->addWidget(buildAdviceCard(), 2);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kGap, 8, kGap, 8);
    layout->setSpacing(8);
    layout->addLayout(top);
    layout->addLayout(body, 1);
    setFocusProxy(m_gantt);

    connect(m_log, &LiveLog::changed, this, &LiveScreen::refresh);
    connect(&workspace.document(), &Document::replaced, this, [this] { m_axis->forgetFit(); });
    connect(&workspace.document(), &Document::statusChanged, this, &LiveScreen::showSaveState);
    connect(&m_jobs, &JobRunner::failed, &workspace, &Workspace::problem);
}

QWidget* LiveScreen::buildBeginBar()
{
    QPushButton* real = makePrimaryButton(Tr::tr("Begin today, on the real clock"));
    real->setObjectName("beginReal");
    auto* byHand = new QPushButton(Tr::tr("Begin with the clock set by hand"));
    byHand->setObjectName("beginByHand");
    connect(real, &QPushButton::clicked, m_log, &LiveLog::followRealClock);
    connect(byHand, &QPushButton::clicked, this, [this] { m_log->setClock(m_log->now()); });

    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(real);
    row->addWidget(byHand);
    row->addSpacing(6);
    row->addWidget(makeLabel(Tr::tr("Record the day as it goes, and get advice on each emergency."), TextRole::Muted),
                   1);
    return bar;
}

QWidget* LiveScreen::buildClockBar()
{
    QPushButton* arrived = makeMenuButton(Tr::tr("Emergency arrived"), m_arrivalMenu);
    arrived->setObjectName("emergencyArrived");
    arrived->setProperty("role", "primaryMenu");
    m_clock->setObjectName("liveClock");
    m_realClock->setObjectName("realClock");
    m_saveState->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    connect(m_clock, &QSpinBox::valueChanged, this, &LiveScreen::takeTypedClock);
    connect(m_realClock, &QCheckBox::clicked, this, [this](bool isReal) {
        if (isReal)
            m_log->followRealClock();
        else
            m_log->setClock(m_log->now());
    });

    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(arrived);
    row->addSpacing(6);
    addField(row, Tr::tr("Time"), m_clock);
    row->addWidget(m_realClock);
    row->addWidget(m_saveState, 1);
    row->addSpacing(6);
    row->addWidget(makeActionButton(m_replay, Tr::tr("Replay against the policies"), "replay"));
    return bar;
}

QWidget* LiveScreen::buildChartCard()
{
    m_gantt->setAccessibleName(Tr::tr("Gantt chart of today"));
    m_gantt->setDescriber([this](const GanttHit& hit) { return describe(hit); });
    connect(m_gantt, &GanttView::casePicked, m_gantt, &GanttView::setSelected);
    connect(m_gantt, &GanttView::menuRequested, this, &LiveScreen::showCaseMenu);
    connect(m_gantt, &GanttView::activated, this, [this](const GanttHit& hit) { showCaseMenu(hit, QCursor::pos()); });
    connect(m_gantt, &GanttView::wholeDayRequested, this, [this] { m_axis->glideTo(*m_axis->fit()); });

    auto* header = new QHBoxLayout;
    header->addWidget(makeLabel(Tr::tr("Today so far, and the forecast"), TextRole::Heading), 1);
    header->addWidget(makeZoomBar(*m_gantt, this, m_menu));
    QFrame* card = makeCard();
    auto* layout = columnOf(card);
    layout->setContentsMargins(12, 4, 12, 6);
    layout->setSpacing(2);
    layout->addLayout(header);
    layout->addWidget(m_gantt, 1);
    layout->addWidget(makeGanttLegend(GanttLegend::Live));
    return card;
}

QWidget* LiveScreen::buildEntriesCard()
{
    auto* pages = new QTabWidget;
    pages->setAccessibleName(Tr::tr("Rooms and entries"));
    pages->tabBar()->setAccessibleName(pages->accessibleName());
    pages->addTab(makeScrollArea(m_board, Tr::tr("Rooms")), Tr::tr("Rooms"));
    addEntryPages(pages, *m_log);
    QFrame* card = makeCard();
    card->layout()->setContentsMargins(12, 4, 8, 6);
    card->layout()->addWidget(pages);
    return card;
}

QWidget* LiveScreen::buildAdviceCard()
{
    auto* header = new QHBoxLayout;
    header->addWidget(makeLabel(Tr::tr("Advice"), TextRole::Heading), 1);
    header->addWidget(buildPolicyButton());
    QFrame* card = makeCard();
    auto* layout = columnOf(card);
    layout->addLayout(header);
    layout->addWidget(makeScrollArea(m_advice, Tr::tr("Advice")), 1);
    // Below the advice, whose buttons must not move when it shows.
    layout->addWidget(makeBusyBar(m_jobs, [this] { refresh(); }));
    layout->addWidget(m_notice);
    // Advice that is out of date must not be taken for current.
    connect(&m_jobs, &JobRunner::overdue, m_advice, [this] { m_advice->setEnabled(false); });
    return card;
}

QWidget* LiveScreen::buildPolicyButton()
{
    m_menu->addSeparator();
    QMenu* menu = m_menu->addMenu(Tr::tr("&Advise By"));
    menu->setToolTipsVisible(true);
    auto* button = new QToolButton;
    button->setObjectName("advicePolicy");
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    const auto showPolicy = [this, button] {
        button->setText(policyShortName(m_guard.policy()) + " ▾");
        button->setToolTip(plainToolTip(policyExplanation(m_guard.policy())));
    };
    showPolicy();
    auto* group = new QActionGroup(menu);
    for (const PolicyKind policy : {PolicyKind::Safe, PolicyKind::So}) {
        QAction* action = menu->addAction(policyName(policy), this, [this, policy, showPolicy] {
            m_guard.setPolicy(policy);
            showPolicy();
            refresh();
        });
        action->setObjectName("adviseBy " + policyKeyText(policy));
        action->setToolTip(plainToolTip(policyExplanation(policy)));
        action->setCheckable(true);
        action->setChecked(policy == m_guard.policy());
        group->addAction(action);
    }
    return button;
}

void LiveScreen::takeTypedClock(double wallTime)
{
    const LiveDay live = m_log->day();
    // A step goes straight through a change of the clocks.
    if (const double step = wallTime - qRound(live.clock.wallTime(live.now)); std::abs(step) <= m_clock->singleStep()) {
        m_log->setClock(qRound(live.now) + step);
        return;
    }
    const std::vector<double> readings = readingsOf(live.clock, wallTime, 0, kNever);
    if (const std::optional<double> time = pickReading(this, live.clock, readings)) {
        m_log->setClock(*time);
        return;
    }
    if (readings.empty())
        emit m_workspace.problem(skippedTimeSentence(live.clock, wallTime));
    refresh();
}

void LiveScreen::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void LiveScreen::refresh()
{
    if (!isVisible()) {
        m_jobs.cancel();
        return;
    }
    const Study study = m_log->current();
    // Both bars at once, even for a moment, would widen the window.
    (m_log->hasBegun() ? m_beginBar : m_clockBar)->hide();
    (m_log->hasBegun() ? m_clockBar : m_beginBar)->show();
    for (QAction* action : m_needBegun)
        action->setEnabled(m_log->hasBegun());
    m_replay->setEnabled(isFinished(study));
    const QSignalBlocker quiet(m_clock);
    m_clock->setValue(qRound(study.live->clock.wallTime(study.live->now)));
    m_clock->setEnabled(!m_log->followsRealClock());
    m_realClock->setChecked(m_log->followsRealClock());
    showSaveState();
    QStringList notices{weekdayNotice(study), clockChangeNotice(study.live->clock), planningAidNotice()};
    notices.removeAll(QString());
    m_notice->setText(notices.join('\n'));

    std::vector<UrgencyClass> classes = mostUrgentFirst(study.emergencies.classes);
    if (classes.empty())
        classes.emplace_back();
    for (QAction* old : m_arrivalMenu->actions()) {
        m_arrivalMenu->removeAction(old);
        old->deleteLater();
    }
    for (const UrgencyClass& urgency : classes) {
        m_arrivalMenu->addAction(urgency.name.empty() ? Tr::tr("Now") : plainCaption(text(urgency.name)), this,
                                 [this, urgency] { m_log->addEmergency(urgency); });
    }
    m_board->refresh();

    m_jobs.start([this, study, policy = m_guard.policy()](const Job& job) {
        job.post(
            [this, study, outlook = adviseLiveDayUnder(policy, study, 1, job.stop())] { showOutlook(study, outlook); });
    });
}

void LiveScreen::showSaveState()
{
    const Document& document = m_workspace.document();
    m_saveState->setText(document.path().isEmpty()
                             ? Tr::tr("Entries go into a recovery copy until you save the study.")
                             : Tr::tr("Each entry is saved to “%1” at once.").arg(document.name()));
}

void LiveScreen::showOutlook(const Study& study, const Outlook& outlook)
{
    m_guard.setOutlook(study, outlook);
    GanttChart chart = ganttOf(*outlook.setup, outlook.forecast);
    chart.clock = study.live->clock;
    TimeRange needed = workingDay(outlook.setup->study);
    for (std::size_t room = 0; room < chart.rows.size(); ++room) {
        if (const auto& range = outlook.finishes[room])
            chart.rows[room].finish = {range->first, range->second};
        for (GanttBar& bar : chart.rows[room].bars) {
            if (const QString procedure = liveProcedure(*outlook.setup, bar.caseNumber); !procedure.isEmpty())
                bar.kind = procedure;
        }
        needed.to = std::max(needed.to, 60 * std::ceil(chart.rows[room].lastEnd / 60));
    }
    if (const double now = outlook.forecast.now; !needed.contains(now))
        needed = united(needed, {60 * std::floor(now / 60) - 20, 60 * std::ceil(now / 60) + 20});
    m_gantt->setSelected(-1);
    m_gantt->setChart(std::move(chart));
    m_axis->follow(needed, united(needed, {needed.from - 240, needed.from + 1500}));
    m_board->refresh();
    m_advice->setEnabled(true);
    m_advice->showOutlook(outlook);
}

QString LiveScreen::describe(const GanttHit& hit) const
{
    if (hit.caseNumber < 0)
        return hit.part == GanttHit::Part::RowName ? describeRoom(m_guard.advisedStudy(), hit.row) : QString();
    const DaySetup& setup = *m_guard.outlook()->setup;
    const LiveDay& live = *setup.study.live;
    QStringList lines{liveProcedure(setup, hit.caseNumber),
                      describeCase(setup, m_guard.outlook()->forecast, hit.caseNumber, live.clock)};
    if (const Outlook& outlook = *m_guard.outlook(); std::ranges::count(byCancelChance(outlook), hit.caseNumber) > 0)
        lines += Tr::tr("%1 chance of being cancelled").arg(chanceText(outlook.cancelChances[hit.caseNumber]));
    if (const auto entry = std::ranges::find(live.emergencies, setup.idOf(hit.caseNumber), &LiveEmergency::id);
        entry != live.emergencies.end()) {
        QStringList own{entry->mean ? minutesText(*entry->mean) : QString(), roomListText(setup.study, entry->rooms)};
        own.removeAll(QString());
        if (!own.isEmpty())
            lines += Tr::tr("For this case: %1").arg(own.join(" · "));
    }
    return lines.join('\n').trimmed();
}

void LiveScreen::showCaseMenu(const GanttHit& hit, QPoint position)
{
    if (hit.caseNumber < 0 || !m_log->hasBegun())
        return;
    const std::string id = m_guard.outlook()->setup->idOf(hit.caseNumber);
    const CaseStatus status = m_guard.outlook()->forecast.cases[hit.caseNumber];
    QMenu menu(this);
    if (status.stage == CaseStatus::Stage::Running) {
        menu.addAction(Tr::tr("It Has Ended"), this, [&] { m_log->end(id, m_log->now()); });
        menu.addAction(Tr::tr("It Needs More Time…"), this, [&] { askForEstimate(*m_log, this, id); });
    } else if (!status.hasStarted()) {
        menu.addAction(Tr::tr("It Has Started…"), this, [&] { askToStart(m_guard, this, id, status.room); });
        menu.addAction(Tr::tr("It Is Cancelled"), this, [&] { m_log->cancel(id); });
    }
    if (!m_guard.outlook()->setup->theatre.isElective(hit.caseNumber))
        menu.addAction(Tr::tr("Details…"), this, [&] { askAboutLiveEmergency(*m_log, this, id); });
    if (!menu.isEmpty())
        menu.exec(position);
}

} // namespace opday
