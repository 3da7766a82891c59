#include "ui/jobs/JobRunner.h"

#include "engine/io/Wording.h"
#include "engine/model/Cancel.h"

#include <QTimer>

#include <cfenv>
#include <utility>

namespace opday
{

void Job::post(std::function<void()> deliver) const
{
    const auto deliverIfCurrent = [runner = &m_runner, number = m_number, deliver = std::move(deliver)] {
        if (runner->m_current == number)
            deliver();
    };
    QMetaObject::invokeMethod(&m_runner, deliverIfCurrent, Qt::QueuedConnection);
}

JobRunner::~JobRunner()
{
    for (auto& [number, worker] : m_workers) {
        worker.stop.request_stop();
        worker.thread->wait();
    }
}

void JobRunner::start(std::function<void(const Job&)> work)
{
    const int number = ++m_started;
    Worker& worker = m_workers[number];
    worker.thread.reset(
        QThread::create([this, number, stop = worker.stop.get_token(), work = std::move(work)]() mutable {
            // Windows starts a thread with less precision than MinGW gives its own, which would change the days drawn.
            std::fesetenv(FE_DFL_ENV);
            const Job job(*this, number, stop);
            try {
                // Its copies are freed here, and not in the window's thread.
                std::exchange(work, nullptr)(job);
            } catch (const Cancelled&) {
                // Whoever cancelled it knows.
            } catch (const std::exception& error) {
                job.post([this, cause = failureText(error)] { emit failed(cause); });
            }
            const auto retire = [this, number] {
                m_workers.at(number).thread->wait();
                m_workers.erase(number);
                if (m_current == number)
                    setCurrent(0);
            };
            QMetaObject::invokeMethod(this, retire, Qt::QueuedConnection);
        }));
    worker.thread->start();
    setCurrent(number);
    constexpr int noticeableMilliseconds = 400;
    QTimer::singleShot(noticeableMilliseconds, this, [this, number] {
        if (m_current == number)
            emit overdue();
    });
}

void JobRunner::cancel()
{
    setCurrent(0);
}

void JobRunner::setCurrent(int number)
{
    const bool wasRunning = isRunning();
    if (const auto old = m_workers.find(m_current); old != m_workers.end())
        old->second.stop.request_stop();
    m_current = number;
    if (wasRunning != isRunning())
        emit runningChanged(isRunning());
}

} // namespace opday
