#pragma once

#include "engine/analysis/paper/Trial.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QStackedWidget;
class QTableView;

namespace opday
{

class ChartView;
class PaperTableModel;

/// A reproduction's conclusions, tables and principal components, with the list that turns between them.
class ResultPages : public QWidget
{
    Q_OBJECT

public:
    explicit ResultPages(QWidget* parent = nullptr);

    [[nodiscard]] const Reproduction& run() const { return m_run; }
    void setRun(Reproduction run);

    /// The index into paperTables() of the table that is on show, or that lies behind the charts on show.
    [[nodiscard]] int currentTable() const;

private:
    struct ConclusionLabels {
        QLabel* verdict;
        QLabel* finding;
    };

    QWidget* makeOverview();
    QWidget* makeTablePage();
    QWidget* makeComponentsPage();
    void refresh();
    void refreshOverview();
    void refreshTable();

    Reproduction m_run;
    QListWidget* m_list;
    QStackedWidget* m_stack;
    std::vector<ConclusionLabels> m_conclusions;
    QLabel* m_provisional = nullptr;
    ChartView* m_policyChart = nullptr;
    ChartView* m_orderChart = nullptr;
    ChartView* m_boundChart = nullptr;
    QLabel* m_title = nullptr;
    QLabel* m_explanation = nullptr;
    QLabel* m_abbreviations = nullptr;
    QTableView* m_table = nullptr;
    PaperTableModel* m_model;
    ChartView* m_varianceChart = nullptr;
    std::map<PolicyKind, ChartView*> m_loadingsCharts;
};

} // namespace opday
