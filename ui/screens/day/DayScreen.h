#pragma once

#include "ui/document/Workspace.h"
#include "ui/gantt/TimeAxis.h"
#include "ui/screens/day/DaySession.h"
#include "ui/screens/day/Lessons.h"

#include <QWidget>

class QBoxLayout;
class QMenu;

namespace opday
{

class GanttLegendView;
class RunPanel;
class SetupBar;
class TransportBar;
struct ShownDay;

/// One day under two policies, side by side.
class DayScreen : public QWidget
{
    Q_OBJECT

public:
    explicit DayScreen(Workspace& workspace, QWidget* parent = nullptr);

    [[nodiscard]] QMenu* menu() const { return m_menu; }
    [[nodiscard]] QMenu* trainingMenu() const { return m_trainingMenu; }
    [[nodiscard]] DaySession& session() { return *m_session; }
    [[nodiscard]] TimeAxis& axis() { return *m_axis; }
    /// The rooms that are in view in either chart, ascending. With axis().target() and session().cursor(), this is
    /// what is on screen.
    [[nodiscard]] std::vector<int> visibleRooms() const;
    /// What an export is to show.
    [[nodiscard]] ShownDay shownDay();

    void startTour();
    /// Starts it if the screen shows and the user has never seen it.
    void offerTour();

signals:
    void lessonRequested(const opday::Lesson& lesson);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* buildTopRow();
    QWidget* buildFoot();
    void buildTrainingMenu();
    void linkCharts();
    void filterRooms();
    void revealRooms();
    void followRuns();

    DaySession* m_session;
    TimeAxis* m_axis;
    QMenu* m_menu;
    QMenu* m_trainingMenu;
    SetupBar* m_setupBar;
    TransportBar* m_transport = nullptr;
    std::array<RunPanel*, DaySession::sides> m_panels{};
    QBoxLayout* m_panelLayout = nullptr;
    GanttLegendView* m_legend = nullptr;
    QAction* m_onlyDiffering = nullptr;
    std::vector<int> m_differingRooms;
    QWidget* m_verdict = nullptr;

    TimeRange m_wholeDay;
};

} // namespace opday
