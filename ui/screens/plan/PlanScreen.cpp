#include "ui/screens/plan/PlanScreen.h"

#include "engine/analysis/paper/Ordering.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/words/Narration.h"
#include "ui/document/Workspace.h"
#include "ui/editors/DatePicker.h"
#include "ui/gantt/GanttView.h"
#include "ui/gantt/TimeAxis.h"
#include "ui/gantt/ZoomBar.h"
#include "ui/import/ImportActions.h"
#include "ui/improve/ImproveDialog.h"
#include "ui/screens/plan/PlanTables.h"
#include "ui/screens/plan/RulesPage.h"
#include "ui/screens/plan/SettingsPages.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>

#include <cmath>

namespace opday
{

PlanScreen::PlanScreen(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_axis(new TimeAxis(this)), m_menu(new QMenu(Tr::tr("&Plan"), this)),
      m_gantt(new GanttView(*m_axis)),
      m_cases(makeStudyTable(makeCasesModel(workspace, m_asksForSurgeons), Tr::tr("Cases"))), m_pages(new QTabWidget),
      m_summary(makeLabel()), m_attention(makeLabel({}, TextRole::Warning))
{
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("plan");
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(8);
    splitter->addWidget(buildChartCard());
    splitter->addWidget(buildPagesCard());
    splitter->setSizes({1000, 1000});

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kGap, 8, kGap, 8);
    layout->setSpacing(8);
    layout->addLayout(buildTopRow());
    layout->addWidget(splitter, 1);
    setFocusProxy(m_gantt);

    connect(&workspace.document(), &Document::replaced, this, [this] {
        m_axis->forgetFit();
        m_asksForSurgeons = false;
    });
    connect(&workspace, &Workspace::planChanged, this, &PlanScreen::followStudy);
    connect(m_cases->selectionModel(), &QItemSelectionModel::selectionChanged, this, &PlanScreen::followSelection);
    followStudy();
}

/// Its keys work in the chart and the table of cases, and leave the other pages theirs.
QAction* PlanScreen::addCaseAction(const QString& text, const QList<QKeySequence>& keys,
                                   const std::function<void()>& run)
{
    QAction* action = addScreenAction(m_cases, m_menu, text, keys, run);
    m_gantt->addAction(action);
    return action;
}

QLayout* PlanScreen::buildTopRow()
{
    QAction* add = addCaseAction(Tr::tr("&Add Case"), {Qt::Key_Insert}, [this] {
        const std::vector<int> selected = selectedItems(m_cases);
        addCase(selected.empty() ? 0 : m_workspace.plan().electives[selected.back()].room, std::nullopt);
    });
    QAction* remove = addCaseAction(Tr::tr("&Delete Cases"), {QKeySequence::Delete}, [this] { deleteCases(); });
    QAction* copy = addCaseAction(Tr::tr("&Copy Cases"), {QKeySequence::Copy},
                                  [this] { copyCases(m_workspace.plan(), selectedItems(m_cases)); });
    QAction* paste =
        addCaseAction(Tr::tr("&Paste Cases"), {QKeySequence::Paste}, [this] { pasteCases(m_workspace, this); });
    m_menu->addSeparator();
    m_needSelection = {
        remove, copy,
        addCaseAction(Tr::tr("Move &Earlier in Its List"), {Qt::ALT | Qt::Key_Up}, [this] { moveSelected(-1); }),
        addCaseAction(Tr::tr("Move &Later in Its List"), {Qt::ALT | Qt::Key_Down}, [this] { moveSelected(1); })};

    auto* row = new QHBoxLayout;
    row->addWidget(makeActionButton(add, Tr::tr("Add case"), "addCase"));
    row->addWidget(makeActionButton(remove, Tr::tr("Delete"), "deleteCases"));
    row->addWidget(makeActionButton(paste, Tr::tr("Paste from a spreadsheet"), "pasteCases"));
    row->addWidget(makeMenuButton(Tr::tr("Reorder"), buildOrderMenu()));
    QAction* improve = addScreenAction(this, m_menu, Tr::tr("&Improve Plan…"), {Qt::CTRL | Qt::Key_M},
                                       [this] { showImproveDialog(m_workspace, this); });
    QPushButton* improveButton = makeActionButton(improve, Tr::tr("Improve plan…"), "improvePlan");
    improveButton->setProperty("role", "primary");
    row->addWidget(improveButton);
    row->addStretch();
    row->addWidget(makeZoomBar(*m_gantt, this, m_menu));
    return row;
}

QMenu* PlanScreen::buildOrderMenu()
{
    QMenu* menu = m_menu->addMenu(Tr::tr("&Reorder Every Room"));
    const auto addOrder = [&](const QString& text, const char* name, CaseOrder order) {
        menu->addAction(
                text, this,
                [this, order] { edit(Tr::tr("Reorder cases"), [order](Study& study) { reorder(study, order); }); })
            ->setObjectName(name);
    };
    addOrder(Tr::tr("&Shortest First (SEPT)"), "sept", CaseOrder::Sept);
    addOrder(Tr::tr("&Longest First (LEPT)"), "lept", CaseOrder::Lept);
    addOrder(Tr::tr("Spread the &Break-In Moments (BII)"), "bii", CaseOrder::Bii);
    menu->addSeparator();
    menu->addAction(Tr::tr("&Same Order, Back to Back"), this,
                    [this] { edit(Tr::tr("Put cases back to back"), leftShift); });
    return menu;
}

QWidget* PlanScreen::buildChartCard()
{
    m_gantt->setAccessibleName(Tr::tr("Gantt chart of the plan"));
    m_gantt->setMovable(GanttView::Movable::Electives);
    m_gantt->setDescriber([this](const GanttHit& hit) { return describe(hit); });
    connect(m_gantt, &GanttView::casePicked, this, &PlanScreen::pick);
    connect(m_gantt, &GanttView::activated, this, &PlanScreen::activate);
    connect(m_gantt, &GanttView::menuRequested, this,
            [this](const GanttHit&, QPoint position) { QMenu::exec(m_gantt->actions(), position, nullptr, this); });
    connect(m_gantt, &GanttView::caseMoved, this, [this](int elective, int room, double start) {
        edit(Tr::tr("Move case"), [&](Study& study) { moveElective(study, elective, room, start); });
        pick(elective);
    });
    connect(m_gantt, &GanttView::caseResized, this, [this](int elective, double mean) {
        edit(Tr::tr("Change duration"), [&](Study& study) { resizeElective(study, elective, mean); });
        pick(elective);
    });

    m_summary->setObjectName("planSummary");
    m_attention->setObjectName("attention");
    m_attention->setWordWrap(false);
    m_attention->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_attention->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QLabel* hint = makeLabel(Tr::tr("Drag a case to reorder it or change its room, or its end to change its length."),
                             TextRole::Muted);
    hint->setAlignment(Qt::AlignRight);
    auto* foot = new QHBoxLayout;
    foot->addWidget(makeGanttLegend(GanttLegend::Plan), 4);
    // The warning covers the hint, so that it takes no room from the chart.
    auto* corner = new QGridLayout;
    corner->addWidget(hint, 0, 0);
    corner->addWidget(m_attention, 0, 0);
    foot->addLayout(corner, 3);

    QFrame* card = makeCard();
    auto* layout = columnOf(card);
    auto* head = new QHBoxLayout;
    head->addWidget(makeDatePicker(m_workspace, this, m_menu));
    head->addWidget(m_summary, 1);
    layout->addLayout(head);
    layout->addWidget(m_gantt, 1);
    layout->addLayout(foot);
    return card;
}

QWidget* PlanScreen::buildPagesCard()
{
    m_cases->setObjectName("cases");
    m_cases->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_pages->setAccessibleName(Tr::tr("Parts of the study"));
    m_pages->tabBar()->setAccessibleName(m_pages->accessibleName());
    m_pages->addTab(m_cases, Tr::tr("Cases"));
    m_pages->addTab(makeRoomsPage(m_workspace), Tr::tr("Rooms"));
    m_pages->addTab(makeSpecialtiesPage(m_workspace), Tr::tr("Specialties"));
    m_pages->addTab(makeEmergenciesPage(m_workspace), Tr::tr("Emergencies"));
    m_pages->addTab(makeRulesPage(m_workspace, [this] { nameSurgeons(); }), Tr::tr("Rules"));
    m_pages->addTab(makeCostsPage(m_workspace), Tr::tr("Costs and assumptions"));
    QFrame* card = makeCard();
    card->layout()->setContentsMargins(12, 4, 12, 8);
    card->layout()->addWidget(m_pages);
    return card;
}

void PlanScreen::edit(const QString& text, const std::function<void(Study&)>& change)
{
    m_workspace.editPlan(text, change);
}

void PlanScreen::addCase(int room, std::optional<double> start)
{
    int added = -1;
    edit(Tr::tr("Add case"), [&](Study& study) {
        added = addElective(study, room);
        if (start)
            moveElective(study, added, room, *start);
    });
    pick(added);
    m_cases->setFocus();
}

void PlanScreen::nameSurgeons()
{
    m_asksForSurgeons = true;
    m_pages->setCurrentWidget(m_cases);
    const QAbstractItemModel* model = m_cases->model();
    for (int column = 0; column < model->columnCount(); ++column) {
        if (model->headerData(column, Qt::Horizontal) == Tr::tr("Surgeon")) {
            m_cases->showColumn(column);
            m_cases->setCurrentIndex(model->index(std::max(0, m_cases->currentIndex().row()), column));
        }
    }
    m_cases->setFocus();
}

void PlanScreen::deleteCases()
{
    const int row = m_cases->currentIndex().row();
    edit(Tr::tr("Delete cases"), [this](Study& study) { removeElectives(study, selectedItems(m_cases)); });
    m_cases->selectRow(std::min(row, m_cases->model()->rowCount() - 1));
}

void PlanScreen::moveSelected(int direction)
{
    const int elective = selectedItems(m_cases).front();
    edit(Tr::tr("Move case"), [&](Study& study) { swapWithNeighbour(study, elective, direction); });
    pick(elective);
}

void PlanScreen::pick(int elective)
{
    if (elective >= 0)
        m_pages->setCurrentWidget(m_cases);
    selectItem(m_cases, elective);
}

void PlanScreen::activate(const GanttHit& hit)
{
    if (hit.caseNumber >= 0) {
        pick(hit.caseNumber);
        m_cases->setFocus();
    } else if (hit.part == GanttHit::Part::Row) {
        addCase(hit.row, std::max(0.0, 5 * std::round(hit.time / 5)));
    }
}

void PlanScreen::followStudy()
{
    const Study& study = m_workspace.plan();
    const std::vector<BookingFaults> faults = bookingFaults(study);
    const BreakIns moments = breakIns(study);
    GanttChart chart = ganttOf(study);
    for (GanttRow& row : chart.rows) {
        for (GanttBar& bar : row.bars)
            bar.flagged = faults[bar.caseNumber].any();
    }
    QString summary = Tr::tr("%1 in %2.")
                          .arg(Tr::tr("%n case(s)", nullptr, static_cast<int>(study.electives.size())),
                               Tr::tr("%n room(s)", nullptr, static_cast<int>(study.rooms.size())));
    chart.breakIns = moments.moments;
    if (study.electives.empty() && !study.otherDays.empty()) {
        summary = Tr::tr("No cases are planned on this date.");
    } else if (study.electives.empty()) {
        summary += ' ' + Tr::tr("Add cases, paste them from a spreadsheet, or open a list with File > Open.");
    } else if (moments.gapTo > moments.gapFrom) {
        chart.longestGap = {moments.gapFrom, moments.gapTo};
        summary +=
            ' ' + Tr::tr("The longest stretch in which no room comes free for an emergency is %1, from %2 to %3.")
                      .arg(minutesText(moments.gapTo - moments.gapFrom), clockText(moments.gapFrom),
                           clockText(moments.gapTo));
    }
    m_gantt->setChart(std::move(chart));
    m_summary->setText(summary);
    const int flagged = static_cast<int>(std::ranges::count_if(faults, &BookingFaults::any));
    m_attention->setText(flagged > 0 ? Tr::tr("%n (case needs|cases need) attention", nullptr, flagged) : QString());
    m_attention->setVisible(flagged > 0);

    // Once shown, the range only grows, so that the chart does not shift under an edit.
    const TimeRange working = united(workingDay(study), m_axis->fit().value_or(workingDay(study)));
    m_axis->follow(working, {working.from - 240, working.to + 480});
    followSelection();
}

void PlanScreen::followSelection()
{
    const std::vector<int> selected = selectedItems(m_cases);
    m_gantt->setSelected(selected.size() == 1 ? selected.front() : -1);
    for (QAction* action : m_needSelection)
        action->setEnabled(!selected.empty());
}

QString PlanScreen::describe(const GanttHit& hit) const
{
    const Study& study = m_workspace.plan();
    if (hit.caseNumber >= 0 && hit.caseNumber < std::ssize(study.electives))
        return (describeBooking(study.electives[hit.caseNumber]) + '\n' +
                describeFaults(study, bookingFaults(study)[hit.caseNumber]))
            .trimmed();
    if (hit.part == GanttHit::Part::WaitingLane)
        return Tr::tr("A break-in moment is when a room that takes emergencies is planned to come free. The longest "
                      "gap between two is shaded.");
    if (hit.part == GanttHit::Part::Row)
        return Tr::tr("Double-click to add a case.");
    return hit.part == GanttHit::Part::RowName ? describeRoom(study, hit.row) : QString();
}

} // namespace opday
