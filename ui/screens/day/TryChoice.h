#pragma once

#include "engine/analysis/DayRun.h"
#include "ui/jobs/JobRunner.h"

namespace opday
{

class DaySession;
class GanttView;

/// Dragging an emergency to another room tries that choice. The day becomes one of "You decide", in which the chart's
/// policy has made all the other choices, so that it can be judged, debriefed and taken back like any other.
class TryChoice : public QObject
{
    Q_OBJECT

public:
    TryChoice(DaySession& session, QObject* parent);

    void attach(GanttView* view, int side);

private:
    void tryRoom(int side, int caseNumber, int room, double start);

    DaySession& m_session;
    PolicyKind m_policy = PolicyKind::So; ///< Decides the rest of a day that the person has begun.
    JobRunner m_jobs;
};

} // namespace opday
