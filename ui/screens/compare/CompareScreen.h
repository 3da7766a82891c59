#pragma once

#include "ui/export/ResultExports.h"
#include "ui/results/ComparisonRun.h"

#include <QTimer>
#include <QWidget>

#include <set>

class QLabel;
class QMenu;
class QTabWidget;

namespace opday
{

class CompareControls;

class ResultPage;
class WhatIfPage;
class Workspace;

/// Policies over many days. A tab runs when it is first shown, and again when the policies, days or seed change. When
/// the study changes, its results stay, marked as out of date.
class CompareScreen : public QWidget
{
    Q_OBJECT

public:
    explicit CompareScreen(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Tab {
        ResultPage* page;
        ComparisonRun* run;
    };

    void addTab(const QString& name, ResultPage* page, ComparisonRun* run);
    void addTabs();
    [[nodiscard]] const Tab& tab() const;
    [[nodiscard]] ComparisonRequest wanted(const Tab& tab) const;
    void markDue(ComparisonRun* run);
    void markAllDue();
    void followChoice();
    void followStudy();
    void stopStaleRuns();
    void startIfDue();
    void runOrStop();
    void refresh();
    [[nodiscard]] ComparisonSource reportSource() const;
    [[nodiscard]] bool isCurrent(const Tab& tab) const;
    [[nodiscard]] SetupsSource sweepsSource() const;
    [[nodiscard]] std::vector<ChartSpec> furtherCharts() const;
    void fillExportMenu();

    Workspace& m_workspace;
    QMenu* m_exportMenu;
    ExportRunner* m_exports;
    CompareControls* m_controls;
    QTabWidget* m_tabWidget;
    QLabel* m_staleNote;
    std::vector<Tab> m_tabs;
    WhatIfPage* m_whatIf = nullptr;
    ComparisonRun* m_whatIfRun;
    ComparisonRun* m_sweepsRun;
    ComparisonRequest m_settings;
    std::set<ComparisonRun*> m_due; ///< These start by themselves when their tab shows, unless they are current.
    QTimer m_pause;
};

} // namespace opday
