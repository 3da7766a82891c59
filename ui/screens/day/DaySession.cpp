#include "ui/screens/day/DaySession.h"

#include "engine/analysis/Exercise.h"
#include "engine/analysis/live/LiveFacts.h"
#include "engine/io/words/Disruptions.h"
#include "engine/policies/CannotPlay.h"
#include "ui/document/Workspace.h"
#include "ui/gantt/GanttChart.h"

#include <QElapsedTimer>

#include <algorithm>

namespace opday
{

struct DaySession::Update {
    std::optional<std::array<DayRun, sides>> starts; ///< Only in a job's first update.
    std::array<EventBatch, sides> batches;
    std::optional<Decision> open;
    std::map<PolicyKind, Outcome> policyOutcomes;
};

/// The worker's side. A quick day arrives in one piece, so the charts do not flicker; a slow one arrives in batches.
class DaySession::Streamer
{
public:
    Streamer(DaySession& session, const Job& job, std::shared_ptr<const DaySetup> setup)
        : m_session(session), m_job(job), m_setup(std::move(setup))
    {
        m_sinceFlush.start();
    }

    void play(const DayChoice& choice, Decider decider, const std::vector<int>& personsChoices,
              const std::shared_ptr<const DaySetup>& madeOn)
    {
        // A person begins with what B inherits.
        const auto ofB = setupUnder(m_setup, choice.policies[1], m_job.stop());
        m_setup = decider == Decider::Policy ? setupUnder(m_setup, choice.policies[0], m_job.stop())
                  : madeOn                   ? madeOn
                                             : ofB;
        m_pending.starts = {DayRun{m_setup, choice.policies[0]}, DayRun{ofB, choice.policies[1]}};
        if (decider == Decider::Person)
            playPerson(personsChoices);
        else if (decider == Decider::History)
            m_pending.starts->front() = actualRun(m_setup);
        else
            playPolicy(0, *m_setup, choice.policies[0]);
        if (!m_pending.open)
            playPolicy(1, *ofB, choice.policies[1]);
        flush();
    }

private:
    void playPolicy(int side, const DaySetup& setup, PolicyKind policy)
    {
        const auto observe = [&](std::span<const Event> events, const Decision* decision) {
            EventBatch& batch = m_pending.batches.at(side);
            batch.events.insert(batch.events.end(), events.begin(), events.end());
            if (decision)
                batch.decisions.push_back(*decision);
            constexpr int millisecondsBetweenBatches = 150;
            if (m_sinceFlush.hasExpired(millisecondsBetweenBatches))
                flush();
        };
        Outcome outcome = Player(setup.theatre, policy).play(setup.day, setup.id, m_job.stop(), observe);
        m_pending.batches.at(side).outcome = std::move(outcome);
    }

    void playPerson(const std::vector<int>& choices)
    {
        Exercise exercise = playExercise(m_setup, choices, m_job.stop());
        m_pending.starts->front() = std::move(exercise.run);
        m_pending.open = std::move(exercise.open);
        if (m_pending.open)
            return;
        for (const PolicyKind policy : kOfferedPolicies) {
            if (policy != PolicyKind::Bound || hasBound(m_setup->study))
                m_pending.policyOutcomes[policy] =
                    Player(m_setup->theatre, policy).play(m_setup->day, m_setup->id, m_job.stop());
        }
    }

    void flush()
    {
        m_job.post([session = &m_session, update = std::exchange(m_pending, {})] { session->receive(update); });
        m_sinceFlush.restart();
    }

    DaySession& m_session;
    const Job& m_job;
    std::shared_ptr<const DaySetup> m_setup;
    Update m_pending;
    QElapsedTimer m_sinceFlush;
};

DaySession::DaySession(Workspace& workspace, QObject* parent) : QObject(parent), m_workspace(workspace)
{
    connect(&workspace.document(), &Document::replaced, this, [this] {
        m_decider = Decider::Policy;
        m_cursor = kNever;
        m_selectedId.clear();
    });
    connect(&workspace.document(), &Document::changed, this, [this] {
        forgetDay();
        replay();
    });
    connect(&workspace, &Workspace::dayChoiceChanged, this, &DaySession::followWorkspace);
    connect(&m_jobs, &JobRunner::failed, &workspace, &Workspace::problem);
    followWorkspace();
}

void DaySession::followWorkspace()
{
    const DayChoice& choice = m_workspace.dayChoice();
    if (choice.id != m_day) {
        m_cursor = kNever;
        m_selectedId.clear();
    }
    if (choice.id != m_day || choice.recorded != m_recorded)
        forgetDay();
    m_day = choice.id;
    m_recorded = choice.recorded;
    replay();
}

void DaySession::forgetDay()
{
    m_choices.clear();
    if (m_decider == Decider::History)
        m_decider = Decider::Policy;
}

void DaySession::replay()
{
    m_open.reset();
    m_jobs.start([this, study = m_workspace.study(), choice = m_workspace.dayChoice(), decider = m_decider,
                  choices = m_choices, madeOn = m_choices.empty() ? nullptr : m_choicesSetup](const Job& job) {
        auto setup = decider == Decider::History ? liveSetup(study)
                                                 : std::make_shared<DaySetup>(study, choice.id, choice.recorded);
        Streamer(*this, job, std::move(setup)).play(choice, decider, choices, madeOn);
    });
}

void DaySession::receive(const Update& update)
{
    for (int side = 0; side < sides; ++side) {
        if (update.starts)
            model(side).restart(update.starts->at(side));
        model(side).append(update.batches.at(side));
    }
    if (update.starts) {
        m_open = update.open;
        m_policyOutcomes = update.policyOutcomes;
    }
    if (m_open) {
        m_cursor = kNever;
        m_selectedId = setup()->idOf(m_open->state.queue.front().caseNumber);
    }
    findSelected();
    m_parting = partingTime(run(0), run(1));
    m_waitLanes = 0;
    for (const EventModel& side : m_models)
        m_waitLanes = std::max(m_waitLanes, ganttOf(*side.run().setup, snapshotAt(side.run(), kNever)).waitLanes);
    emit runsChanged();
    applyView();
    if (m_open)
        emit stepped(m_open->state.now);
}

void DaySession::findSelected()
{
    for (int side = 0; side < sides; ++side)
        m_selected.at(side) = setup() ? run(side).setup->numberOf(m_selectedId) : -1;
}

void DaySession::applyView()
{
    for (int side = 0; side < sides; ++side) {
        model(side).setCursor(m_cursor);
        model(side).setSelected(selected(side));
    }
    emit viewChanged();
}

void DaySession::setCursor(double time)
{
    m_cursor = !m_jobs.isRunning() && time > lastTime() + kTolerance ? kNever : time;
    applyView();
}

double DaySession::firstTime() const
{
    return run(0).events.empty() ? 0 : std::max(0.0, run(0).events.front().time);
}

double DaySession::lastTime() const
{
    double time = 0;
    for (const EventModel& model : m_models) {
        if (!model.run().events.empty())
            time = std::max(time, model.run().events.back().time);
    }
    return time;
}

void DaySession::step(Step step, int direction)
{
    // From the finished day, forward begins it again.
    const double from = m_cursor == kNever && direction > 0 && !hidesB() ? -kNever : m_cursor;
    const Event* nearest = nullptr;
    int nearestSide = 0;
    for (int side = 0; side < sides; ++side) {
        for (const Event& event : run(side).events) {
            const bool isWanted =
                step == Step::Event || isDisruption(event) ||
                event.kind == (step == Step::Emergency ? Event::Kind::Arrival : Event::Kind::Decision);
            if (isWanted && event.time >= 0 && direction * (event.time - from) > kTolerance &&
                (!nearest || direction * (nearest->time - event.time) > kTolerance)) {
                nearest = &event;
                nearestSide = side;
            }
        }
    }
    if (!nearest) {
        select(-1);
        setCursor(direction > 0 ? kNever : firstTime());
        return;
    }
    const double time = nearest->time;
    m_cursor = time;
    select(nearest->caseNumber, nearestSide);
    emit stepped(time);
}

void DaySession::stepToParting()
{
    if (!m_parting)
        return;
    m_cursor = *m_parting;
    const auto decision = std::ranges::find_if(
        run(0).decisions, [this](const Decision& each) { return std::abs(each.state.now - m_cursor) <= kTolerance; });
    select(decision == run(0).decisions.end() ? -1 : decision->state.queue.front().caseNumber);
    emit stepped(m_cursor);
}

void DaySession::select(const std::string& caseId)
{
    m_selectedId = caseId;
    findSelected();
    applyView();
}

void DaySession::select(int caseNumber, int side)
{
    select(caseNumber < 0 ? std::string() : run(side).setup->idOf(caseNumber));
}

void DaySession::setDecider(Decider decider)
{
    if (decider == Decider::Policy && m_decider == decider)
        return;
    m_decider = decider;
    m_choices.clear();
    m_cursor = kNever;
    replay();
    emit runsChanged();
}

void DaySession::setHidesAnswer(bool hides)
{
    if (std::exchange(m_hidesAnswer, hides) != hides)
        emit viewChanged();
}

void DaySession::choose(int action)
{
    if (!m_open || !isOffered(*m_open, action))
        return;
    m_choices.push_back(action);
    m_choicesSetup = run(0).setup;
    m_selectedId.clear();
    replay();
}

void DaySession::playChoices(std::vector<int> choices, std::shared_ptr<const DaySetup> madeOn)
{
    m_choicesSetup = std::move(madeOn);
    m_decider = Decider::Person;
    m_choices = std::move(choices);
    m_cursor = kNever;
    replay();
}

void DaySession::undoChoice()
{
    if (m_choices.empty())
        return;
    m_choices.pop_back();
    replay();
}

} // namespace opday
