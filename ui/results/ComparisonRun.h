#pragma once

#include "engine/io/results/Setups.h"
#include "ui/jobs/JobRunner.h"

#include <QElapsedTimer>

namespace opday
{

/// Every set-up under every policy, on the same days.
struct ComparisonRequest {
    std::vector<Setup> setups;
    std::vector<PolicyKind> policies;
    int days = 1000;
    std::uint64_t seed = 1;
    bool operator==(const ComparisonRequest&) const = default;
};

/// A study as a comparison sees it: without its recorded day, and on its first date, so that a change to either leaves
/// results current.
Setup setupOf(Study study, const QString& name = {}, const QString& key = "study");

/// Plays a request in the background, and holds its results as they fill in.
class ComparisonRun : public QObject
{
    Q_OBJECT

public:
    explicit ComparisonRun(QObject* parent = nullptr);

    /// Drops the results so far.
    void start(ComparisonRequest request);
    /// Keeps the results so far.
    void cancel() { m_jobs.cancel(); }
    void clear();

    /// Has no set-ups until the first start.
    [[nodiscard]] const ComparisonRequest& request() const { return m_request; }
    /// The set-ups that have begun, and those that cannot be played. The last may be unfinished, but has at least one
    /// day.
    [[nodiscard]] const SetupResults& results() const { return m_results; }
    [[nodiscard]] bool isRunning() const { return m_jobs.isRunning(); }
    [[nodiscard]] bool isComplete() const { return !m_results.empty() && daysDone() == daysInAll(); }
    [[nodiscard]] int daysDone() const;
    [[nodiscard]] int daysInAll() const { return m_request.days * static_cast<int>(m_request.setups.size()); }
    /// If no set-up can be played, why the first cannot; otherwise null.
    [[nodiscard]] const Unplayed* refusal() const;
    /// How far it has come and how long is left, or how it ended.
    [[nodiscard]] QString statusText() const;

signals:
    /// The results, or whether it is running.
    void changed();

private:
    void play(const ComparisonRequest& request, const Job& job);
    void receive(std::size_t index, Comparison comparison);
    void drop(const Unplayed& setup);
    [[nodiscard]] double shareOfWorkDone() const;

    ComparisonRequest m_request;
    SetupResults m_results;
    QString m_failure;
    QElapsedTimer m_clock;
    JobRunner m_jobs;
};

} // namespace opday
