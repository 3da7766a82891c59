#include "ui/screens/compare/CompareScreen.h"

#include "engine/io/Tr.h"
#include "engine/io/results/Period.h"
#include "ui/charts/ChartView.h"
#include "ui/document/Workspace.h"
#include "ui/export/ExportRunner.h"
#include "ui/screens/compare/CompareControls.h"
#include "ui/screens/compare/WhatIfPage.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QGraphicsOpacityEffect>
#include <QLabel>
#include <QMenu>
#include <QScrollArea>
#include <QTabBar>
#include <QTabWidget>

#include <algorithm>

namespace opday
{

CompareScreen::CompareScreen(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_exportMenu(new QMenu(this)),
      m_exports(new ExportRunner(workspace, this)), m_controls(new CompareControls(workspace, m_exportMenu)),
      m_tabWidget(new QTabWidget),
      m_staleNote(makeLabel(Tr::tr("Out of date: the study has changed. Press Run."), TextRole::Warning)),
      m_whatIfRun(new ComparisonRun(this)), m_sweepsRun(new ComparisonRun(this)), m_settings(m_controls->request())
{
    m_staleNote->setObjectName("stale");
    m_staleNote->setWordWrap(false);
    m_staleNote->setContentsMargins(0, 0, 4, 6);
    m_tabWidget->setObjectName("compareTabs");
    m_tabWidget->setCornerWidget(m_staleNote);
    m_tabWidget->setAccessibleName(Tr::tr("Results"));
    m_tabWidget->tabBar()->setAccessibleName(Tr::tr("Results"));
    m_staleNote->hide();
    addTabs();

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(kGap, kGap, kGap, kGap);
    layout->setSpacing(kGap);
    layout->addWidget(m_controls);
    layout->addWidget(m_tabWidget, 1);
    setFocusProxy(m_controls);

    m_pause.setSingleShot(true);
    m_pause.setInterval(150);
    connect(&m_pause, &QTimer::timeout, this, &CompareScreen::startIfDue);
    connect(m_tabWidget, &QTabWidget::currentChanged, this, &CompareScreen::startIfDue);
    connect(m_exportMenu, &QMenu::aboutToShow, this, &CompareScreen::fillExportMenu);
    connect(m_controls, &CompareControls::runOrStop, this, &CompareScreen::runOrStop);
    connect(m_controls, &CompareControls::costsPicked, this, &CompareScreen::markAllDue);
    connect(m_controls, &CompareControls::requestChanged, this, &CompareScreen::followChoice);
    connect(&workspace, &Workspace::dayChoiceChanged, this, &CompareScreen::followChoice);
    connect(&workspace.document(), &Document::changed, this, &CompareScreen::followStudy);
    connect(&workspace.document(), &Document::replaced, this, [this] {
        for (const Tab& each : m_tabs)
            each.run->clear();
        markAllDue();
    });
    // Whoever follows the Day screen's verdict expects to find the same one here.
    connect(&workspace, &Workspace::compareScreenRequested, this, [this] {
        markDue(m_tabs.front().run);
        m_tabWidget->setCurrentIndex(0);
    });
    markAllDue();
    followStudy();
}

void CompareScreen::addTabs()
{
    auto* studyRun = new ComparisonRun(this);
    m_whatIf = new WhatIfPage(m_workspace);
    addTab(Tr::tr("Verdict"), makeVerdictPage(m_workspace), studyRun);
    addTab(Tr::tr("Trade-offs"), makeTradeOffsPage(m_workspace), studyRun);
    addTab(Tr::tr("What if"), m_whatIf, m_whatIfRun);
    addTab(Tr::tr("Sweeps"), makeSweepsPage(m_workspace), m_sweepsRun);
    addTab(Tr::tr("More charts"), makeChartsPage(m_workspace), studyRun);
    addTab(Tr::tr("By weekday"), makeWeekdaysPage(m_workspace), studyRun);
    connect(m_whatIf, &WhatIfPage::requestChanged, this, [this] { markDue(m_whatIfRun); });
    connect(m_whatIf, &WhatIfPage::viewChanged, this, &CompareScreen::refresh);
}

void CompareScreen::addTab(const QString& name, ResultPage* page, ComparisonRun* run)
{
    m_tabs.push_back({page, run});
    auto* fade = new QGraphicsOpacityEffect(page);
    fade->setOpacity(0.45);
    fade->setEnabled(false);
    page->setGraphicsEffect(fade);
    QScrollArea* area = makeScrollArea(page, name);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    m_tabWidget->addTab(area, name);
    for (const ChartView* chart : page->findChildren<ChartView*>())
        connect(chart, &ChartView::saved, m_exports, &ExportRunner::announce);
    connect(run, &ComparisonRun::changed, page, [this, page] {
        if (page == tab().page)
            refresh();
    });
}

void CompareScreen::showEvent(QShowEvent* /*event*/)
{
    startIfDue();
}

const CompareScreen::Tab& CompareScreen::tab() const
{
    return m_tabs.at(m_tabWidget->currentIndex());
}

ComparisonRequest CompareScreen::wanted(const Tab& tab) const
{
    return tab.page->complete(m_controls->request());
}

void CompareScreen::markDue(ComparisonRun* run)
{
    m_due.insert(run);
    m_pause.start();
}

void CompareScreen::markAllDue()
{
    for (const Tab& each : m_tabs)
        markDue(each.run);
}

void CompareScreen::followChoice()
{
    if (m_controls->request() == m_settings)
        return;
    m_settings = m_controls->request();
    markAllDue();
    stopStaleRuns();
}

void CompareScreen::followStudy()
{
    // The study has a say in the days and policies, and yet a change to it starts nothing.
    m_settings = m_controls->request();
    m_tabWidget->setTabVisible(m_tabWidget->count() - 1, hasPeriod(m_workspace.study()));
    stopStaleRuns();
}

void CompareScreen::stopStaleRuns()
{
    for (const Tab& each : m_tabs) {
        if (each.run->isRunning() && each.run->request() != wanted(each)) {
            each.run->cancel();
            markDue(each.run);
        }
    }
    refresh();
}

void CompareScreen::startIfDue()
{
    if (isVisible() && m_due.erase(tab().run) > 0) {
        if (ComparisonRequest request = wanted(tab());
            request != tab().run->request() || !(tab().run->isComplete() || tab().run->isRunning()))
            tab().run->start(std::move(request));
    }
    refresh();
}

void CompareScreen::runOrStop()
{
    m_due.erase(tab().run);
    if (tab().run->isRunning())
        tab().run->cancel();
    else
        tab().run->start(wanted(tab()));
}

void CompareScreen::refresh()
{
    if (!isVisible())
        return;
    const auto& [page, run] = tab();
    const bool isStale = (!run->results().empty() || run->refusal()) && run->request() != wanted(tab());
    const bool waitsForUser = isStale && !m_due.contains(run);
    m_staleNote->setVisible(waitsForUser);
    page->graphicsEffect()->setEnabled(isStale);
    page->showResults(*run, isStale);
    m_controls->showStatus(*run, isStale);
}

/// The Verdict tab's results, which are played first if another tab is on show and they are not current.
ComparisonSource CompareScreen::reportSource() const
{
    const Tab& verdict = m_tabs.front();
    const ComparisonRequest request = wanted(verdict);
    if (verdict.run->request() != request || !(verdict.run->isComplete() || verdict.run == tab().run))
        return playedComparison(request.setups.front().study, {request.policies, request.days, request.seed});
    auto comparison = std::make_shared<const Comparison>(verdict.run->results().front().comparison);
    return [comparison](const ExportProgress&) { return comparison; };
}

bool CompareScreen::isCurrent(const Tab& tab) const
{
    return tab.run->isComplete() && tab.run->request() == wanted(tab);
}

/// The Sweeps tab's results if they are current. If they are not but the tab is on show, they are played first.
SetupsSource CompareScreen::sweepsSource() const
{
    const Tab& sweeps = *std::ranges::find(m_tabs, m_sweepsRun, &Tab::run);
    if (isCurrent(sweeps))
        return [results = std::make_shared<const SetupResults>(m_sweepsRun->results())](const ExportProgress&) {
            return results;
        };
    if (&sweeps != &tab())
        return {};
    const ComparisonRequest request = wanted(sweeps);
    return playedSetups(request.setups, {request.policies, request.days, request.seed});
}

/// Those of the What if, Sweeps and By weekday tabs, if they are current or on show.
std::vector<ChartSpec> CompareScreen::furtherCharts() const
{
    std::vector<ChartSpec> charts;
    for (const Tab& each : m_tabs) {
        const bool isByWeekday = &each == &m_tabs.back() && hasPeriod(m_workspace.study());
        if ((each.run == m_tabs.front().run && !isByWeekday) || (&each != &tab() && !isCurrent(each)))
            continue;
        each.page->showResults(*each.run, false);
        for (const ChartView* chart : each.page->findChildren<ChartView*>())
            charts.push_back(chart->spec());
    }
    return charts;
}

void CompareScreen::fillExportMenu()
{
    m_exportMenu->clear();
    qDeleteAll(m_exportMenu->findChildren<QMenu*>());
    const ComparisonRun* run = tab().run;
    if (run->results().empty())
        return;
    const auto results = std::make_shared<const SetupResults>(run->results());
    ReportSource source{reportSource(), sweepsSource()};
    if (run == m_whatIfRun)
        source.whatIf = {results, m_whatIf->shownKey(), run->request().setups.front().study};
    m_exportMenu->addAction(Tr::tr("&Report as PDF…"), this, [this, source] { saveReport(*m_exports, source); })
        ->setObjectName("export-report");
    m_exportMenu->addAction(Tr::tr("&Print Report…"), this, [this, source] { printReport(*m_exports, source); });
    m_exportMenu->addSeparator();
    addResultTableActions(m_exportMenu, *m_exports, results,
                          run == m_whatIfRun ? Against::FirstSetup : Against::FirstPolicy);
    m_exportMenu->addSeparator();
    m_exportMenu
        ->addAction(Tr::tr("All &Charts…"), this,
                    [this, source] { saveAllCharts(*m_exports, source.comparison, furtherCharts()); })
        ->setObjectName("export-charts");
    for (const ChartView* chart : tab().page->findChildren<ChartView*>()) {
        if (!chart->spec().isEmpty())
            m_exportMenu->addMenu(plainCaption(Tr::tr("Chart: %1").arg(chart->spec().title)))
                ->addActions(chart->actions());
    }
}

} // namespace opday
