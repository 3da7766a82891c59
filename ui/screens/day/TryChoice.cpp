#include "ui/screens/day/TryChoice.h"

#include "engine/analysis/Exercise.h"
#include "engine/io/PolicyPhrase.h"
#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/results/Patients.h"
#include "ui/document/Workspace.h"
#include "ui/gantt/GanttView.h"
#include "ui/screens/day/DaySession.h"

namespace opday
{
namespace
{

/// A dropped case goes behind those whose middle it has passed. This is the start of the last of them.
double startOfCaseBefore(const DayRun& run, int caseNumber, int room, double start)
{
    double after = -kNever;
    if (!run.outcome)
        return after;
    for (int other = 0; const Placement& ran : run.outcome->schedule) {
        if (other++ != caseNumber && ran.room == room && (ran.start + ran.end) / 2 < start)
            after = std::max(after, ran.start);
    }
    return after;
}

QString whyNotThere(const DaySetup& setup, const TriedRoom& tried)
{
    const int urgency = setup.day.emergency(tried.caseNumber).urgency;
    const Room& room = setup.study.rooms[tried.room];
    const UrgencyClass* kind = urgency < 0 ? nullptr : &setup.study.emergencies.classes[urgency];
    const bool isBarred =
        !room.takesEmergencies || (kind && !kind->rooms.empty() && std::ranges::count(kind->rooms, tried.room) == 0);
    const QString reason = isBarred ? Tr::tr("%2 does not take emergencies like %1.")
                           : kind && kind->neverHold
                               ? Tr::tr("%1 is never held, so it cannot wait for %2.")
                               : Tr::tr("%1 cannot go there: %2 does not come free for it before closing.");
    return reason.arg(text(setup.idOf(tried.caseNumber)), text(room.id));
}

QString trialText(const DaySetup& setup, const TriedRoom& tried, const Outcome& own, PolicyKind policy,
                  const Outcome& usual)
{
    const QString cancelled = setup.study.cancellations ? ' ' + Tr::tr("Operations cancelled: %1, against %2.")
                                                                    .arg(own.cost.changes.cancelled)
                                                                    .arg(usual.cost.changes.cancelled)
                                                        : QString();
    return Tr::tr("Chart A shows your choice: %1 in %2 at %3. The day costs %4, against %5 under %6, which decides "
                  "the rest. Emergencies within target: %7, against %8.")
               .arg(text(setup.idOf(tried.caseNumber)), text(setup.study.rooms[tried.room].id),
                    clockText(own.schedule[tried.caseNumber].start), numberText(own.total()), numberText(usual.total()),
                    policyPhrase(policy), emergenciesOf(setup.day, own.schedule).inTargetText(),
                    emergenciesOf(setup.day, usual.schedule).inTargetText()) +
           cancelled;
}

} // namespace

TryChoice::TryChoice(DaySession& session, QObject* parent) : QObject(parent), m_session(session)
{
    Workspace& workspace = session.workspace();
    connect(&m_jobs, &JobRunner::failed, &workspace, &Workspace::problem);
    connect(&m_jobs, &JobRunner::overdue, &workspace,
            [&workspace] { emit workspace.notice(Tr::tr("Trying your choice…")); });
    // Whatever plays the day again outdates a trial that is under way.
    connect(&session.jobs(), &JobRunner::runningChanged, this, [this] {
        if (m_session.jobs().isRunning())
            m_jobs.cancel();
        if (!m_session.personDecides())
            m_policy = PolicyKind::So;
    });
}

void TryChoice::attach(GanttView* view, int side)
{
    connect(view, &GanttView::caseMoved, this, [this, side](int caseNumber, int row, double time) {
        if (row >= 0)
            tryRoom(side, caseNumber, row, time);
    });
}

void TryChoice::tryRoom(int side, int caseNumber, int room, double start)
{
    if (m_session.jobs().isRunning() || m_session.decider() == DaySession::Decider::History)
        return;
    const DayRun& run = m_session.run(side);
    if (const std::optional<Decision>& open = m_session.openDecision()) {
        if (open->state.queue.front().caseNumber == caseNumber &&
            std::ranges::count(open->options, room, &Option::action) > 0)
            m_session.choose(room);
        else
            emit m_session.workspace().notice(Tr::tr("Drag the emergency in question to a free room, or wait."));
        return;
    }
    // An exercise goes by due time, and hindsight takes no decisions.
    const PolicyKind charted = run.policy.value_or(m_policy);
    const PolicyKind policy = charted == PolicyKind::Asap2   ? PolicyKind::Asap1
                              : charted == PolicyKind::Bound ? PolicyKind::So
                                                             : charted;
    const TriedRoom tried{caseNumber, room, startOfCaseBefore(run, caseNumber, room, start)};
    m_jobs.start([this, setup = run.setup, policy, tried,
                  earlier = run.policy ? std::vector<Decision>() : run.decisions](const Job& job) {
        const std::optional<RoomTrial> trial = tryInRoom(*setup, policy, earlier, tried, job.stop());
        if (!trial) {
            job.post([this, setup, tried] { emit m_session.workspace().problem(whyNotThere(*setup, tried)); });
            return;
        }
        const Outcome usual = Player(setup->theatre, policy).play(setup->day, setup->id, job.stop());
        job.post([this, setup, policy, tried, trial, usual] {
            m_session.select(setup->idOf(tried.caseNumber));
            m_session.playChoices(trial->choices, setup);
            m_policy = policy;
            emit m_session.workspace().notice(trialText(*setup, tried, trial->outcome, policy, usual));
        });
    });
}

} // namespace opday
