#pragma once

#include "engine/analysis/DayRun.h"

#include <QObject>

#include <functional>

class QAction;
class QMenu;

namespace opday
{

class DaySession;
class GanttView;
struct GanttHit;

/// Changes to the day on show. They go into the study's recorded day, which leaves every other draw as it was.
class WhatIf : public QObject
{
    Q_OBJECT

public:
    /// Its actions go into the screen and the menu.
    WhatIf(DaySession& session, QWidget* screen, QMenu* menu);

    /// Lets the user make the changes by dragging, double-clicking and the context menu.
    void attach(GanttView* view, int side);

private:
    /// The day on show; empty while there is none, or a person is deciding it.
    [[nodiscard]] std::shared_ptr<const DaySetup> editable(int caseNumber = -1) const;
    void edit(const DaySetup& setup, const QString& text, const std::function<void(RecordedDay&)>& change);
    void addEmergency(double time);
    void changeCase(int caseNumber);
    void moveEmergency(int caseNumber, double time);
    void setDuration(int caseNumber, double minutes);
    void lengthenSelected(double minutes);
    void removeSelected();
    void showMenu(const GanttHit& hit, QPoint position);
    void updateActions();

    DaySession& m_session;
    QWidget* m_screen;
    QAction* m_add;
    QList<QAction*> m_caseActions;
    QAction* m_remove;
    QAction* m_keep;
    QAction* m_discard;
};

} // namespace opday
