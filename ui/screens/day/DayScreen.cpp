#include "ui/screens/day/DayScreen.h"

#include "engine/io/Tr.h"
#include "ui/editors/DatePicker.h"
#include "ui/export/ExportActions.h"
#include "ui/gantt/GanttView.h"
#include "ui/gantt/ZoomBar.h"
#include "ui/jobs/BusyBar.h"
#include "ui/results/VerdictLine.h"
#include "ui/screens/day/DayHeadline.h"
#include "ui/screens/day/LessonCard.h"
#include "ui/screens/day/RunPanel.h"
#include "ui/screens/day/SetupBar.h"
#include "ui/screens/day/Tour.h"
#include "ui/screens/day/TransportBar.h"
#include "ui/screens/day/TryChoice.h"
#include "ui/screens/day/WhatIf.h"
#include "ui/style/Controls.h"
#include "ui/style/Icons.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QTimer>
#include <QToolButton>

#include <algorithm>

namespace opday
{

DayScreen::DayScreen(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_session(new DaySession(workspace, this)), m_axis(new TimeAxis(this)),
      m_menu(new QMenu(Tr::tr("&Day"), this)), m_trainingMenu(new QMenu(Tr::tr("&Training"), this)),
      m_setupBar(new SetupBar(workspace))
{
    connect(m_session, &DaySession::runsChanged, this, &DayScreen::followRuns);
    addScreenAction(this, m_menu, Tr::tr("A&nother Day"), {Qt::Key_N}, [this] { m_setupBar->drawAnotherDay(); });
    static_cast<QBoxLayout*>(m_setupBar->layout())->insertWidget(0, makeDatePicker(workspace, this, m_menu));
    auto* whatIf = new WhatIf(*m_session, this, m_menu->addMenu(Tr::tr("&What If")));
    auto* tryChoice = new TryChoice(*m_session, this);
    m_menu->addSeparator();
    buildTrainingMenu();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kGap, 8, kGap, 8);
    layout->setSpacing(8);
    layout->addLayout(buildTopRow());
    auto* lessonCard = new LessonCard(*m_session, this, m_trainingMenu);
    layout->addWidget(lessonCard);
    m_panelLayout = new QVBoxLayout;
    layout->addLayout(m_panelLayout, 1);
    for (int side = 0; side < DaySession::sides; ++side) {
        auto* panel = m_panels.at(side) = new RunPanel(*m_session, side, *m_axis);
        m_panelLayout->addWidget(panel, 1);
        whatIf->attach(panel->gantt(), side);
        tryChoice->attach(panel->gantt(), side);
        connect(panel->gantt(), &GanttView::wholeDayRequested, this, [this] { m_axis->glideTo(m_wholeDay); });
        connect(panel, &RunPanel::eventsToggled, this, [this](bool events) {
            for (RunPanel* each : m_panels)
                each->showEvents(events);
        });
    }
    linkCharts();
    layout->addWidget(buildFoot());
    setFocusProxy(m_panels[0]->gantt());

    // Following the cursor leads the view into the night, where it should not stay once the day is over.
    connect(m_session, &DaySession::viewChanged, this, [this, wasOver = true]() mutable {
        const bool isOver = m_session->model(0).snapshot().isOver();
        const std::optional<TimeRange> fit = m_axis->fit();
        if (!std::exchange(wasOver, isOver) && isOver && fit && std::abs(m_axis->target().length() - fit->length()) < 1)
            m_axis->glideTo(*fit);
    });
    connect(m_session, &DaySession::viewChanged, this, [this] {
        m_legend->setLegend(m_session->model(0).snapshot().isOver() ? GanttLegend::FinishedDay : GanttLegend::Day,
                            ganttRulesOf(m_session->workspace().study(), !m_session->hidesB()));
    });
    connect(lessonCard, &LessonCard::lessonRequested, this, &DayScreen::lessonRequested);
    // Queued, since the step or the tick that came to the stop has yet to move the view.
    connect(lessonCard, &LessonCard::stopped, this, [this](double time) {
        m_transport->setPlaying(false);
        QTimer::singleShot(0, m_axis, [this, time] { m_axis->reveal(time); });
    });
    connect(&workspace.document(), &Document::replaced, this, [this] {
        m_axis->forgetFit();
        m_transport->setPlaying(false);
    });
}

void DayScreen::linkCharts()
{
    for (int side = 0; side < DaySession::sides; ++side) {
        GanttView* ours = m_panels.at(side)->gantt();
        GanttView* theirs = m_panels.at(1 - side)->gantt();
        connect(ours, &GanttView::roomsScrolled, theirs, &GanttView::scrollRoomsTo);
        connect(ours, &GanttView::rowHeightChanged, theirs,
                [ours, theirs] { theirs->setRowHeight(ours->rowHeight()); });
    }
    m_onlyDiffering = new QAction(Tr::tr("Only the Rooms That Differ"), this);
    m_onlyDiffering->setObjectName("onlyDiffering");
    m_onlyDiffering->setIconText(Tr::tr("Differences only"));
    m_onlyDiffering->setToolTip(Tr::tr("Hides the rooms whose day is the same under A and B (D)"));
    m_onlyDiffering->setCheckable(true);
    m_onlyDiffering->setShortcut(Qt::Key_D);
    m_onlyDiffering->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(m_onlyDiffering);
    connect(m_onlyDiffering, &QAction::toggled, this, &DayScreen::filterRooms);
    connect(m_session, &DaySession::viewChanged, this, &DayScreen::filterRooms);
    connect(m_session, &DaySession::stepped, this, &DayScreen::revealRooms);
    connect(&m_session->workspace().document(), &Document::replaced, this, [this] {
        m_onlyDiffering->setChecked(false);
        m_panels[0]->gantt()->setRowHeight(std::nullopt);
    });
}

void DayScreen::filterRooms()
{
    std::vector<int> rooms = m_onlyDiffering->isChecked() ? m_differingRooms : std::vector<int>();
    // Stepping shows where an emergency goes, even if A and B agree on that room.
    for (const RunPanel* panel : m_panels) {
        const int room = rooms.empty() ? -1 : panel->roomInQuestion();
        if (room >= 0 && !std::ranges::binary_search(rooms, room))
            rooms.insert(std::ranges::lower_bound(rooms, room), room);
    }
    for (const RunPanel* panel : m_panels)
        panel->gantt()->setRooms(rooms);
}

/// The charts scroll together, unless their two rooms are too far apart.
void DayScreen::revealRooms()
{
    GanttView* first = m_panels[0]->gantt();
    GanttView* second = m_panels[1]->gantt();
    first->revealRoom(m_panels[1]->roomInQuestion());
    first->revealRoom(m_panels[0]->roomInQuestion());
    second->scrollRoomsTo(first->verticalScrollBar()->value());
    second->revealRoom(m_panels[1]->roomInQuestion());
}

std::vector<int> DayScreen::visibleRooms() const
{
    std::vector<int> rooms;
    std::ranges::set_union(m_panels[0]->gantt()->visibleRooms(),
                           m_panels[m_session->hidesB() ? 0 : 1]->gantt()->visibleRooms(), std::back_inserter(rooms));
    return rooms;
}

void DayScreen::startTour()
{
    if (auto* running = findChild<QFrame*>("tour"))
        static_cast<Tour*>(running)->dismiss();
    new Tour(
        this, m_transport->parentWidget(),
        {{{m_panels[0]->gantt()->parentWidget(), m_panels[1]->gantt()->parentWidget()},
          Tr::tr("One day, played twice"),
          Tr::tr("Both charts have the same patients. They differ only in how emergencies get a room: by policy A, or "
                 "by policy B.")},
         {{m_panels[0]->gantt()->parentWidget()},
          Tr::tr("Each row is an operating room"),
          Tr::tr("Striped bars are emergencies. They push planned cases back, which turn blue if they start late. "
                 "Amber is overtime.")},
         {{m_transport},
          Tr::tr("Watch it happen"),
          Tr::tr(
              "Play the day, or step from one emergency to the next. Each policy tells you why it decided as it did.")},
         {{m_verdict},
          Tr::tr("One day can be luck"),
          Tr::tr("These lines give the result of 1,000 days. To try your own theatre, import its list from the File "
                 "menu.")}});
}

void DayScreen::offerTour()
{
    if (isVisible() && !Tour::wasSeen())
        startTour();
}

ShownDay DayScreen::shownDay()
{
    ShownDay day;
    if (!m_session->setup())
        return day;
    const bool hidesB = m_session->hidesB();
    const DayRun& first = m_session->run(0);
    if (!first.policy && (hidesB || (first.outcome && m_session->run(1).outcome)))
        day.decided = hidesB ? std::vector{first} : std::vector{first, m_session->run(1)};
    day.view.now = hidesB ? m_session->model(0).snapshot().now : m_session->cursor();
    // Behind another screen, this one may not have followed the study's rooms.
    if (isVisible())
        day.view = {m_axis->target(), day.view.now, visibleRooms()};
    return day;
}

void DayScreen::buildTrainingMenu()
{
    QAction* youDecide = addScreenAction(this, m_trainingMenu, Tr::tr("&You Decide"), {}, [this] {
        m_session->setDecider(m_session->personDecides() ? DaySession::Decider::Policy : DaySession::Decider::Person);
        emit m_session->workspace().dayScreenRequested();
    });
    youDecide->setObjectName("youDecide");
    youDecide->setCheckable(true);
    connect(m_session, &DaySession::runsChanged, youDecide,
            [this, youDecide] { youDecide->setChecked(m_session->personDecides()); });
}

QLayout* DayScreen::buildTopRow()
{
    auto* row = new QHBoxLayout;
    row->addWidget(new DayHeadline(*m_session), 1);
    row->addWidget(makeBusyBar(m_session->jobs(), [this] { m_session->replay(); }));
    row->addWidget(m_setupBar);
    row->addWidget(makeMenuButton(Tr::tr("What if"), m_menu->findChild<QMenu*>()));
    return row;
}

QWidget* DayScreen::buildFoot()
{
    m_transport = new TransportBar(*m_session, *m_axis, this, m_menu);
    auto* controls = new QHBoxLayout;
    controls->setSpacing(6);
    controls->addWidget(m_transport, 1);
    controls->addWidget(makeZoomBar(
        *m_panels[0]->gantt(), this, m_menu, [this] { return m_wholeDay; }, m_onlyDiffering));

    QFrame* card = makeCard();
    auto* layout = columnOf(card);
    layout->setContentsMargins(12, 5, 8, 4);
    layout->setSpacing(2);
    layout->addWidget(m_legend = new GanttLegendView(GanttLegend::Day));
    layout->addLayout(controls);
    layout->addWidget(m_verdict = new VerdictLine(m_session->workspace()));
    // It keeps its room while it is hidden, so that the buttons above it stay where they are.
    QSizePolicy keepsItsRoom = m_verdict->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    m_verdict->setSizePolicy(keepsItsRoom);
    connect(m_session, &DaySession::viewChanged, m_verdict, [this] {
        m_verdict->setVisible(m_session->decider() == DaySession::Decider::Policy && !m_session->hidesAnswer());
    });
    return card;
}

void DayScreen::followRuns()
{
    m_panels[1]->setVisible(!m_session->hidesB());
    if (!m_session->setup())
        return;
    // Side by side, each chart has twice the height for its rooms.
    const bool isLarge = m_session->setup()->theatre.roomCount() >= kManyRooms && !m_session->personDecides();
    m_panelLayout->setDirection(isLarge ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    for (RunPanel* panel : m_panels)
        panel->setUpright(isLarge);
    m_onlyDiffering->setEnabled(!m_session->hidesB());
    m_differingRooms.clear();
    if (m_session->run(0).outcome && m_session->run(1).outcome)
        m_differingRooms = roomsThatDiffer(m_session->run(0), m_session->run(1));

    m_wholeDay = united(wholeDay(m_session->run(0)), wholeDay(m_session->run(1)));
    // What a day inherits and hands on lies at its two midnights.
    const TimeRange working = m_session->setup()->day.endsAt == kNever ? workingDay(m_session->setup()->study)
                                                                       : TimeRange{-40, kMidnight + 40};
    m_axis->follow(working, united(m_wholeDay, {working.from - 120, working.from + 1500}));
}

void DayScreen::keyPressEvent(QKeyEvent* event)
{
    // Not a shortcut, so that Space still presses a button that has the focus.
    if (event->key() == Qt::Key_Space)
        m_transport->setPlaying(!m_transport->isPlaying());
    else
        event->ignore();
}

void DayScreen::hideEvent(QHideEvent* /*event*/)
{
    m_transport->setPlaying(false);
}

} // namespace opday
