#pragma once

#include <QWidget>

class QAbstractButton;
class QBoxLayout;
class QComboBox;
class QLabel;
class QStackedWidget;
class QTableView;

namespace opday
{

class CostMeter;
class DaySession;
class GanttView;
class TimeAxis;
struct GanttHit;

/// One side of the Day screen: its policy, cost and Gantt chart, and beside them its decision, events and queue.
class RunPanel : public QWidget
{
    Q_OBJECT

public:
    RunPanel(DaySession& session, int side, TimeAxis& axis, QWidget* parent = nullptr);

    [[nodiscard]] GanttView* gantt() const { return m_gantt; }
    /// Turns the side card to the event log, or back to the decision.
    void showEvents(bool events);
    /// Puts the side card under the chart, for a panel that is narrow and tall.
    void setUpright(bool isUpright);
    /// Where the selected case is, or else the latest emergency that has started at the cursor. -1 if neither is.
    [[nodiscard]] int roomInQuestion() const;

signals:
    void eventsToggled(bool events);

private:
    QWidget* buildChartCard();
    QWidget* buildSideCard();
    QTableView* buildLog();
    void fitSideCard();
    void pickPolicy(int index);
    void followRuns();
    void followView();
    void scrollLog();
    [[nodiscard]] QString describe(const GanttHit& hit) const;

    DaySession& m_session;
    int m_side;
    QString m_letter;

    bool m_showsEvents = false;
    bool m_isUpright = false;
    QComboBox* m_policy;
    CostMeter* m_meter;
    GanttView* m_gantt;
    QWidget* m_sideCard = nullptr;
    QBoxLayout* m_tabs = nullptr;
    QAbstractButton* m_decisionTab = nullptr;
    QAbstractButton* m_eventsTab = nullptr;
    QStackedWidget* m_pages = nullptr;
    QTableView* m_log = nullptr;
    QLabel* m_queue = nullptr;
};

} // namespace opday
