#include "ui/results/ComparisonRun.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/model/Calendar.h"

#include <algorithm>
#include <cmath>
#include <memory>

namespace opday
{

Setup setupOf(Study study, const QString& name, const QString& key)
{
    study.recorded.reset();
    if (!study.otherDays.empty()) {
        showDate(study, datesOf(study).front());
        study.live.reset();
        study.lesson.reset();
    }
    return {name, key, std::move(study)};
}

ComparisonRun::ComparisonRun(QObject* parent) : QObject(parent)
{
    connect(&m_jobs, &JobRunner::runningChanged, this, &ComparisonRun::changed);
    connect(&m_jobs, &JobRunner::failed, this, [this](const QString& cause) { m_failure = cause; });
}

void ComparisonRun::start(ComparisonRequest request)
{
    m_request = std::move(request);
    m_results = {};
    m_failure.clear();
    m_clock.start();
    m_jobs.start([this, request = m_request](const Job& job) { play(request, job); });
    emit changed();
}

void ComparisonRun::clear()
{
    m_request = {};
    m_results = {};
    m_failure.clear();
    m_jobs.cancel();
    emit changed();
}

/// Runs in the worker thread.
void ComparisonRun::play(const ComparisonRequest& request, const Job& job)
{
    QElapsedTimer sincePost;
    sincePost.start();
    for (std::size_t index = 0; index < request.setups.size(); ++index) {
        // A busy window is sent no further copy until it has taken the last one.
        std::weak_ptr<Comparison> onItsWay;
        const auto post = [&](Comparison comparison) {
            const auto shared = std::make_shared<Comparison>(std::move(comparison));
            onItsWay = shared;
            sincePost.restart();
            job.post([this, index, shared] { receive(index, std::move(*shared)); });
        };
        const auto afterDay = [&](const Comparison& soFar) {
            // Copying and drawing take longer as the days add up, so they come less often.
            const int milliseconds = 150 + soFar.days() / 100;
            if (sincePost.hasExpired(milliseconds) && onItsWay.expired() && soFar.days() < request.days)
                post(soFar);
        };
        const Setup& setup = request.setups[index];
        try {
            post(compare(setup.study, {request.policies, request.days, request.seed}, afterDay, job.stop()));
        } catch (const CannotPlay& why) {
            job.post([this, unplayed = Unplayed{setup.name, setup.key, why}] { drop(unplayed); });
        }
    }
}

void ComparisonRun::receive(std::size_t index, Comparison comparison)
{
    if (index < m_results.size() + m_results.unplayed.size())
        m_results.back().comparison = std::move(comparison);
    else
        m_results.push_back({m_request.setups[index].name, m_request.setups[index].key, std::move(comparison)});
    emit changed();
}

/// Its days so far would mislead.
void ComparisonRun::drop(const Unplayed& setup)
{
    if (!m_results.empty() && m_results.back().key == setup.key)
        m_results.pop_back();
    m_results.unplayed.push_back(setup);
    emit changed();
}

const Unplayed* ComparisonRun::refusal() const
{
    const std::vector<Unplayed>& unplayed = m_results.unplayed;
    return !unplayed.empty() && unplayed.size() == m_request.setups.size() ? &unplayed.front() : nullptr;
}

int ComparisonRun::daysDone() const
{
    int days = m_request.days * static_cast<int>(m_results.unplayed.size());
    for (const SetupResult& setup : m_results)
        days += setup.comparison.days();
    return days;
}

/// More emergencies mean both more decisions and more to weigh in each, so a sweep's days are far from equal.
double ComparisonRun::shareOfWorkDone() const
{
    const auto workOfADay = [](const Study& study) { return std::pow(1 + study.emergencies.perDay(), 2); };
    double done = 0;
    double all = 0;
    for (const SetupResult& setup : m_results)
        done += setup.comparison.days() * workOfADay(setup.comparison.study);
    for (const Setup& setup : m_request.setups) {
        if (std::ranges::count(m_results.unplayed, setup.key, &Unplayed::key) == 0)
            all += m_request.days * workOfADay(setup.study);
    }
    return done / all;
}

QString ComparisonRun::statusText() const
{
    if (!m_failure.isEmpty())
        return Tr::tr("The comparison failed (%1).").arg(m_failure);
    if (m_request.setups.empty())
        return {};
    if (const Unplayed* setup = refusal())
        return setup->isOverloaded() ? Tr::tr("The theatre cannot keep up") : failureText(setup->why);
    if (isComplete())
        return Tr::tr("Days 1 to %1 of seed %2").arg(numberText(m_request.days), QString::number(m_request.seed));
    const QString done = numberText(daysDone());
    const QString all = numberText(daysInAll());
    if (!isRunning())
        return Tr::tr("Stopped after %1 of %2 days").arg(done, all);
    if (m_results.empty())
        return Tr::tr("Starting…");
    const double seconds = std::ceil(m_clock.elapsed() / 1000.0 * (1 / shareOfWorkDone() - 1));
    const QString left = seconds < 90 ? Tr::tr("%1\u00a0s").arg(numberText(seconds)) : minutesText(seconds / 60);
    return Tr::tr("%1 of %2 days, about %3 left").arg(done, all, left);
}

} // namespace opday
