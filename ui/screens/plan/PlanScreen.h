#pragma once

#include "engine/model/Study.h"
#include "ui/gantt/TimeScale.h"

#include <QWidget>

#include <functional>

class QLabel;
class QMenu;
class QTabWidget;
class QTableView;

namespace opday
{

class GanttView;
class TimeAxis;
class Workspace;
struct GanttHit;

/// The study, to edit: its plan as a Gantt chart and a table, and its rooms, emergencies and costs.
class PlanScreen : public QWidget
{
    Q_OBJECT

public:
    explicit PlanScreen(Workspace& workspace, QWidget* parent = nullptr);

    [[nodiscard]] QMenu* menu() const { return m_menu; }

private:
    QLayout* buildTopRow();
    QMenu* buildOrderMenu();
    QWidget* buildChartCard();
    QWidget* buildPagesCard();
    QAction* addCaseAction(const QString& text, const QList<QKeySequence>& keys, const std::function<void()>& run);

    void edit(const QString& text, const std::function<void(Study&)>& change);
    void addCase(int room, std::optional<double> start);
    void nameSurgeons();
    void deleteCases();
    void moveSelected(int direction);
    void pick(int elective);
    void activate(const GanttHit& hit);
    void followStudy();
    void followSelection();
    [[nodiscard]] QString describe(const GanttHit& hit) const;

    Workspace& m_workspace;
    bool m_asksForSurgeons = false;
    TimeAxis* m_axis;
    QMenu* m_menu;
    GanttView* m_gantt;
    QTableView* m_cases;
    QTabWidget* m_pages;
    QLabel* m_summary;
    QLabel* m_attention;
    QList<QAction*> m_needSelection;
};

} // namespace opday
