#include "engine/analysis/DayRun.h"

#include "engine/analysis/CarryOver.h"
#include "engine/model/Calendar.h"

#include <algorithm>
#include <cmath>

namespace opday
{
namespace
{

std::vector<Placement> emergencyPlacements(const DayRun& run)
{
    Schedule schedule = scheduleOf(run.setup->day, run.events);
    schedule.erase(schedule.begin(),
                   schedule.begin() + run.setup->day.electiveCount() + std::ssize(run.setup->day.inherited));
    for (Placement& placement : schedule) {
        if (placement.room < 0)
            placement.start = kNever;
    }
    return schedule;
}

double playedUntil(const DayRun& run)
{
    if (run.outcome)
        return kNever;
    return run.events.empty() ? -kNever : run.events.back().time;
}

/// The number of a day that has the plan to be played.
int plannedAs(const Study& study, DayId id, bool withRecorded)
{
    return withRecorded && study.recorded && !study.date.empty() ? ownDayNumber(study) : id.number;
}

} // namespace

DaySetup::DaySetup(Study source, DayId dayId, bool withRecorded)
    : DaySetup(std::make_shared<const Study>(std::move(source)), dayId, withRecorded)
{
}

DaySetup::DaySetup(const std::shared_ptr<const Study>& source, DayId dayId, bool withRecorded)
    : study(studyOn(*source, plannedAs(*source, dayId, withRecorded))), id(dayId),
      recorded(withRecorded && study.recorded), theatre(study, *source, plannedAs(*source, id, recorded)),
      day(recorded ? recordedDay(study, theatre, id) : drawDay(study, theatre, id)), whole(source)
{
}

std::shared_ptr<const DaySetup> setupUnder(std::shared_ptr<const DaySetup> setup, PolicyKind policy,
                                           const std::stop_token& stop)
{
    const Day& day = setup->day;
    const bool standsAlone =
        setup->recorded && (!setup->study.recorded->drawnFrom ||
                            (!day.emergencies.empty() && day.emergencies.back().arrives >= kMidnight));
    if (!setup->study.carryOver || standsAlone || day.endsAt != kNever)
        return setup;
    auto linked = std::make_shared<DaySetup>(*setup);
    linked->day = dayAfter(inheritanceOf(*setup->whole, setup->id, policy, stop), day);
    return linked;
}

int DaySetup::numberOf(const std::string& caseId) const
{
    for (int number = 0; number < day.caseCount(); ++number) {
        if (idOf(number) == caseId)
            return number;
    }
    return -1;
}

double DaySetup::readyAt(int caseNumber) const
{
    return theatre.isElective(caseNumber) ? theatre.elective(caseNumber).start : day.emergency(caseNumber).arrives;
}

double DaySetup::dueAt(int caseNumber) const
{
    return theatre.isElective(caseNumber) ? theatre.elective(caseNumber).due : day.emergency(caseNumber).due;
}

void DayRun::append(std::span<const Event> newEvents, const Decision* decision)
{
    events.insert(events.end(), newEvents.begin(), newEvents.end());
    if (decision)
        decisions.push_back(*decision);
}

DayRun playRun(std::shared_ptr<const DaySetup> setup, PolicyKind policy, const std::stop_token& stop)
{
    DayRun run{setupUnder(std::move(setup), policy, stop), policy};
    run.outcome =
        Player(run.setup->theatre, policy)
            .play(run.setup->day, run.setup->id, stop,
                  [&](std::span<const Event> events, const Decision* decision) { run.append(events, decision); });
    return run;
}

std::optional<double> partingTime(const DayRun& first, const DayRun& second)
{
    const std::vector<Placement> ours = emergencyPlacements(first);
    const std::vector<Placement> theirs = emergencyPlacements(second);
    double time = kNever;
    for (std::size_t index = 0; index < ours.size(); ++index) {
        if (ours[index].room != theirs[index].room || std::abs(ours[index].start - theirs[index].start) > kTolerance)
            time = std::min({time, ours[index].start, theirs[index].start});
    }
    if (time < std::min(playedUntil(first), playedUntil(second)))
        return time;
    return std::nullopt;
}

} // namespace opday
