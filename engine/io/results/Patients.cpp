#include "engine/io/results/Patients.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace opday
{
namespace
{

void countEmergency(DayEmergencies& all, const Emergency& emergency, double waitedUntil)
{
    ++all.count;
    all.inTarget += waitedUntil <= emergency.due + kTolerance ? 1 : 0;
    all.waited += std::max(0.0, waitedUntil - emergency.arrives);
}

} // namespace

EmergencyChange::EmergencyChange(const Tally& a, const Tally& b)
    : m_inTarget{a.emergencies.inTarget, b.emergencies.inTarget},
      m_wait{a.emergencies.wait.value(), b.emergencies.wait.value()},
      m_cancelled{a.allRooms.planned.cancelled.mean(), b.allRooms.planned.cancelled.mean()},
      m_mayCancel(a.mayCancel || b.mayCancel)
{
    if (!m_mayCancel)
        return;
    Moments more = isSeries(a.days) || isSeries(b.days) ? Moments::ofSeries() : Moments();
    for (std::size_t day = 0; day < std::min(a.days.size(), b.days.size()); ++day)
        more.add(b.days[day].cost.changes.cancelled - a.days[day].cost.changes.cancelled);
    m_cancelsMore = more.mean() >= 0.005 && more.mean() > more.ci95();
}

bool EmergencyChange::losesTargets() const
{
    return -inTarget() >= 0.005 && -inTarget() > std::hypot(m_inTarget[0].ci95(), m_inTarget[1].ci95());
}

/// Whole numbers would hide a small change, or make it a whole point.
std::array<QString, 2> EmergencyChange::shares() const
{
    const int decimals = std::abs(inTarget()) < 0.02 ? 1 : 0;
    return {percentText(m_inTarget[0].value(), decimals), percentText(m_inTarget[1].value(), decimals)};
}

QString EmergencyChange::sentence() const
{
    return (emergenciesSentence() + ' ' + cancellationsSentence()).trimmed();
}

QString EmergencyChange::cancellationsSentence() const
{
    if (!m_mayCancel)
        return {};
    const QString from = numberText(m_cancelled[0], 2);
    const QString to = numberText(m_cancelled[1], 2);
    if (from == to)
        return Tr::tr("Cancellations stay at %1 a day.").arg(to);
    return (cancelled() < 0 ? Tr::tr("Cancellations fall from %1 to %2 a day.")
                            : Tr::tr("Cancellations rise from %1 to %2 a day."))
        .arg(from, to);
}

QString EmergencyChange::cancelledText() const
{
    return m_mayCancel ? numberText(m_cancelled[0], 2) + "\u00a0→\u00a0" + numberText(m_cancelled[1], 2) : QString();
}

QString EmergencyChange::emergenciesSentence() const
{
    if (std::isnan(inTarget()))
        return {};
    const auto [before, after] = shares();
    const QString targets = before == after ? Tr::tr("Emergencies within target stay at %1").arg(after)
                                            : (inTarget() < 0 ? Tr::tr("Emergencies within target fall from %1 to %2")
                                                              : Tr::tr("Emergencies within target rise from %1 to %2"))
                                                  .arg(before, after);
    const QString from = numberText(m_wait[0]);
    const QString to = numberText(m_wait[1]);
    if (from == to)
        return Tr::tr("%1, and their mean wait stays at %2\u00a0min.").arg(targets, to);
    return (wait() < 0 ? Tr::tr("%1, and their mean wait falls from %2 to %3\u00a0min.")
                       : Tr::tr("%1, and their mean wait rises from %2 to %3\u00a0min."))
        .arg(targets, from, to);
}

QString EmergencyChange::inTargetText() const
{
    const auto [before, after] = shares();
    return std::isnan(inTarget()) ? QString() : before + "\u00a0→\u00a0" + after;
}

QString EmergencyChange::waitText() const
{
    return std::isnan(wait())
               ? QString()
               : Tr::tr("%1\u00a0min").arg(numberText(m_wait[0]) + "\u00a0→\u00a0" + numberText(m_wait[1]));
}

QString emergencyLabel(const Tally& tally)
{
    const WaitTally& waits = tally.emergencies;
    const double inTarget = waits.inTarget.value();
    // A label has no room for the wait as well.
    if (tally.mayCancel) {
        const QString cancelled = numberText(tally.allRooms.planned.cancelled.mean(), 2);
        return std::isnan(inTarget) ? Tr::tr("%1 cancelled").arg(cancelled)
                                    : Tr::tr("%1 within target, %2 cancelled").arg(percentText(inTarget), cancelled);
    }
    if (std::isnan(inTarget))
        return {};
    return Tr::tr("%1 within target, wait %2\u00a0min").arg(percentText(inTarget), numberText(waits.wait.value()));
}

std::optional<int> sideThatLosesTargets(const Comparison& comparison)
{
    if (comparison.tallies.size() < 2)
        return std::nullopt;
    const Tally& a = comparison.tallies[0];
    const Tally& b = comparison.tallies[1];
    if (a.policy == PolicyKind::Safe || b.policy == PolicyKind::Safe)
        return std::nullopt;
    if (b.policy != PolicyKind::Bound && EmergencyChange(a, b).losesTargets())
        return 1;
    if (a.policy == PolicyKind::So && EmergencyChange(b, a).losesTargets())
        return 0;
    return std::nullopt;
}

QString costAloneText()
{
    return Tr::tr("The paper compares cost alone. Looking ahead saves partly by holding emergencies back, so they wait "
                  "longer and "
                  "fewer start within target. A comparison of your own study shows by how much.");
}

double DayEmergencies::meanWait() const
{
    return count > 0 ? waited / count : std::numeric_limits<double>::quiet_NaN();
}

QString DayEmergencies::inTargetText() const
{
    return count > 0 ? Tr::tr("%1 of %2").arg(numberText(inTarget), numberText(count)) : QString("–");
}

QString DayEmergencies::waitText() const
{
    return count > 0 ? Tr::tr("%1\u00a0min").arg(numberText(meanWait())) : QString("–");
}

QString DayEmergencies::sentence() const
{
    if (count == 0)
        return {};
    return Tr::tr("Emergencies within target: %1, with a mean wait of %2.").arg(inTargetText(), waitText());
}

DayEmergencies emergenciesOf(const Day& day, const Schedule& schedule)
{
    DayEmergencies all;
    for (int number = day.electiveCount(); number < day.caseCount(); ++number) {
        if (startsToday(day, schedule, number) && !day.isElective(number))
            countEmergency(all, day.emergency(number), schedule[number].start);
    }
    return all;
}

DayEmergencies emergenciesOf(const Day& day, const Snapshot& snapshot)
{
    DayEmergencies all;
    for (int number = day.electiveCount(); number < day.caseCount(); ++number) {
        // Each counts on the day on which it starts.
        const Inherited* inherited = day.inheritedAs(number);
        if ((inherited && (inherited->wasElective || inherited->hadStarted())) ||
            (snapshot.isOver() && !snapshot.cases[number].hasStarted()))
            continue;
        if (const CaseStatus& status = snapshot.cases[number]; status.stage != CaseStatus::Stage::Hidden)
            countEmergency(all, day.emergency(number), status.hasStarted() ? status.start : snapshot.now);
    }
    return all;
}

} // namespace opday
