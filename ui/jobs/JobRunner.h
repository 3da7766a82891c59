#pragma once

#include <QThread>

#include <functional>
#include <map>
#include <memory>
#include <stop_token>

namespace opday
{

class JobRunner;

/// What running work gets from its runner. It may be used from any thread until the work returns.
class Job
{
public:
    Job(JobRunner& runner, int number, std::stop_token stop)
        : m_runner(runner), m_number(number), m_stop(std::move(stop))
    {
    }

    [[nodiscard]] const std::stop_token& stop() const { return m_stop; }

    /// Runs `deliver` in the window's thread, in order, unless the job has been cancelled or replaced by then.
    void post(std::function<void()> deliver) const;

private:
    JobRunner& m_runner;
    int m_number;
    std::stop_token m_stop;
};

/// Runs one numbered job at a time in a worker thread. Work takes copies of its inputs, and touches the window only
/// through Job::post(). It may throw Cancelled.
class JobRunner : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;
    /// Stops the jobs and waits for them.
    ~JobRunner() override;

    /// Cancels the job before it, without waiting.
    void start(std::function<void(const Job&)> work);
    void cancel();
    [[nodiscard]] bool isRunning() const { return m_current != 0; }

signals:
    void runningChanged(bool running);
    /// The current job has run long enough for a person to notice.
    void overdue();
    /// The current job threw.
    void failed(const QString& cause);

private:
    friend class Job;

    /// Jobs paint, so the thread is Qt's. On Windows, Qt frees the fonts of any other thread from outside, and crashes.
    struct Worker {
        std::stop_source stop;
        std::unique_ptr<QThread> thread;
    };

    void setCurrent(int number);

    std::map<int, Worker> m_workers;
    int m_started = 0;
    int m_current = 0;
};

} // namespace opday
