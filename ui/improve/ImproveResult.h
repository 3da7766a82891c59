#pragma once

#include "engine/analysis/improve/Improvement.h"

#include <QWidget>

class QLabel;
class QTableWidget;

namespace opday
{

class GanttView;
class TimeAxis;

/// The verdict with the parts of the cost, the plan before and after, and the list of changes.
class ImproveResult : public QWidget
{
    Q_OBJECT

public:
    explicit ImproveResult(const Study& present);

    /// Shows the present plan alone.
    void showMessage(const QString& headline, const QString& details);
    void showImprovement(const Improvement& improvement, Levers levers);
    /// Highlights it in both charts and in the list.
    void showElective(int elective);

signals:
    void electivePicked(int elective);

private:
    QWidget* buildVerdict();
    QWidget* buildChart(GanttView* view, const QString& heading, const char* name, const Study& study);
    QWidget* buildChanges();

    Study m_before;
    Study m_after;
    std::vector<Rebooking> m_rebookings;
    TimeAxis* m_axis;
    QLabel* m_headline;
    QLabel* m_emergencies;
    QLabel* m_cancellations;
    QLabel* m_later;
    QLabel* m_electives;
    QLabel* m_details;
    QLabel* m_changesSummary;
    QTableWidget* m_costs;
    QTableWidget* m_changes;
    GanttView* m_beforeChart;
    GanttView* m_afterChart;
    QWidget* m_afterCard = nullptr;
    QWidget* m_changesCard = nullptr;
};

} // namespace opday
