#pragma once

#include "ui/jobs/JobRunner.h"
#include "ui/screens/day/EventModel.h"

#include <array>
#include <map>

namespace opday
{

class Workspace;

/// The day that the workspace names, under policies A and B, with the cursor and the selection that both share.
/// It plays the day again in a worker thread whenever the study or the choice changes.
class DaySession : public QObject
{
    Q_OBJECT

public:
    enum class Step : std::uint8_t { Emergency, Decision, Event };
    /// Who decides side A: the workspace's policy, the person at the screen, or those who ran the study's live day.
    enum class Decider : std::uint8_t { Policy, Person, History };
    static constexpr int sides = 2;

    explicit DaySession(Workspace& workspace, QObject* parent = nullptr);

    [[nodiscard]] Workspace& workspace() const { return m_workspace; }
    [[nodiscard]] JobRunner& jobs() { return m_jobs; }
    /// Side 0 is A, and 1 is B.
    [[nodiscard]] EventModel& model(int side) { return m_models.at(side); }
    [[nodiscard]] const DayRun& run(int side) const { return m_models.at(side).run(); }
    /// Empty until the first events have come.
    [[nodiscard]] const DaySetup* setup() const { return run(0).setup.get(); }
    [[nodiscard]] std::optional<double> parting() const { return m_parting; }
    /// Both charts keep the finished day's number of waiting lanes, so that their rows line up and stay put.
    [[nodiscard]] int waitLanes() const { return m_waitLanes; }
    void replay();

    /// All events up to the cursor have happened. kNever is as far as the day has been played.
    [[nodiscard]] double cursor() const { return m_cursor; }
    void setCursor(double time);
    [[nodiscard]] double firstTime() const;
    [[nodiscard]] double lastTime() const;
    /// Moves the cursor to the next (1) or previous (-1) instant of that kind, and selects the case it is about.
    /// Every kind stops at a cancellation, a move and a wait for a surgeon too.
    void step(Step step, int direction);
    void stepToParting();

    /// A case number, or -1. The selection goes by id, so it outlasts edits.
    /// With carry-over, the sides number their emergencies differently.
    [[nodiscard]] int selected(int side = 0) const { return m_selected.at(side); }
    void select(const std::string& caseId);
    void select(int caseNumber, int side = 0);

    [[nodiscard]] Decider decider() const { return m_decider; }
    /// Starts its day afresh. History needs a finished live day, and lasts until the study or the day changes.
    void setDecider(Decider decider);
    [[nodiscard]] bool personDecides() const { return m_decider == Decider::Person; }
    /// Whether B would give away what the person does not know yet.
    [[nodiscard]] bool hidesB() const { return personDecides() && (run(0).policy || !run(0).outcome); }
    /// Whether a lesson is asking a question, which the policies' reasons and their verdict would answer.
    [[nodiscard]] bool hidesAnswer() const { return m_hidesAnswer; }
    void setHidesAnswer(bool hides);
    /// The decision that waits for the person, if any.
    [[nodiscard]] const std::optional<Decision>& openDecision() const { return m_open; }
    void choose(int action);
    /// Lets the person decide, starting from these choices.
    void playChoices(std::vector<int> choices, std::shared_ptr<const DaySetup> madeOn = {});
    [[nodiscard]] int choiceCount() const { return static_cast<int>(m_choices.size()); }
    void undoChoice();
    /// Once the person has finished: each policy's day.
    [[nodiscard]] const std::map<PolicyKind, Outcome>& policyOutcomes() const { return m_policyOutcomes; }

signals:
    /// New events have come, or another day has begun.
    void runsChanged();
    /// The cursor has moved, the selection has changed, or the runs have.
    void viewChanged();
    /// The cursor has stepped here.
    void stepped(double time);

private:
    struct Update;
    class Streamer;

    void followWorkspace();
    void forgetDay();
    void receive(const Update& update);
    void findSelected();
    void applyView();

    Workspace& m_workspace;
    std::array<EventModel, sides> m_models;
    std::optional<double> m_parting;
    int m_waitLanes = 0;
    double m_cursor = kNever;
    std::string m_selectedId;
    std::array<int, sides> m_selected{-1, -1};
    DayId m_day;
    bool m_recorded = false;
    bool m_hidesAnswer = false;
    Decider m_decider = Decider::Policy;
    std::vector<int> m_choices;
    std::shared_ptr<const DaySetup> m_choicesSetup; ///< With carry-over, they hold only for what that one inherited.
    std::optional<Decision> m_open;
    std::map<PolicyKind, Outcome> m_policyOutcomes;
    JobRunner m_jobs;
};

} // namespace opday
