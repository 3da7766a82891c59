#include "ui/jobs/JobRunner.h"

#include "engine/io/Wording.h"
#include "engine/model/Cancel.h"

#include <QTimer>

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
    m_threads.clear();
}

void JobRunner::start(std::function<void(const Job&)> work)
{
    const int number = ++m_started;
    m_threads[number] = std::jthread([this, number, work = std::move(work)](std::stop_token stop) {
        const Job job(*this, number, std::move(stop));
        try {
            work(job);
        } catch (const Cancelled&) {
            // Whoever cancelled it knows.
        } catch (const std::exception& error) {
            job.post([this, cause = failureText(error)] { emit failed(cause); });
        }
        const auto retire = [this, number] {
            m_threads.erase(number);
            if (m_current == number)
                setCurrent(0);
        };
        QMetaObject::invokeMethod(this, retire, Qt::QueuedConnection);
    });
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
    if (const auto old = m_threads.find(m_current); old != m_threads.end())
        old->second.request_stop();
    m_current = number;
    if (wasRunning != isRunning())
        emit runningChanged(isRunning());
}

} // namespace opday
