#include "engine/policies/bound/Bound.h"

#include "engine/model/Calendar.h"
#include "engine/policies/CannotPlay.h"
#include "engine/policies/Player.h"
#include "engine/policies/bound/ExactSearch.h"
#include "engine/policies/bound/LowerBound.h"
#include "engine/policies/bound/Reinsertion.h"

namespace opday
{

bool hasBound(const Study& study)
{
    if (study.carryOver || study.cancellations || study.moves)
        return false;
    const auto hasPlainHours = [](const Room& room) { return room.periods.empty() && room.weekdays == kEveryWeekday; };
    const auto namesNoSurgeon = [](const std::vector<Elective>& electives) {
        return std::ranges::all_of(electives, [](const Elective& elective) { return elective.surgeon.empty(); });
    };
    // A year's theatres take too long to set up after every edit.
    if (std::ranges::all_of(study.rooms, hasPlainHours) && namesNoSurgeon(study.electives) &&
        std::ranges::all_of(study.otherDays, namesNoSurgeon, &DatedPlan::electives))
        return true;
    for (int number = 1; number <= cycleLength(study); ++number) {
        if (!Theatre(studyOn(study, number), study, number).hasPlainRooms())
            return false;
    }
    return true;
}

Outcome solveWithHindsight(const Theatre& theatre, const Day& day, const std::stop_token& stop)
{
    return solveWithHindsightWithin(kBoundSteps, theatre, day, stop);
}

Outcome solveWithHindsightWithin(std::int64_t steps, const Theatre& theatre, const Day& day,
                                 const std::stop_token& stop)
{
    using namespace hindsight;
    if (!theatre.hasPlainRooms())
        throw CannotPlay(CannotPlay::Reason::NoBound, PolicyKind::Bound);
    const KnownDay known(theatre, day);

    // A policy that serves in due order makes an allowed schedule. The cheaper that is, the less there is to search.
    Outcome start = Player(theatre, PolicyKind::Asap1).play(day, {}, stop);
    for (const PolicyKind kind : {PolicyKind::Mtc, PolicyKind::Ddip}) {
        if (Outcome other = Player(theatre, kind).play(day, {}, stop); other.total() < start.total() - kTolerance)
            start = std::move(other);
    }
    Lineups lineups = lineupsOf(known, start.schedule);
    improveByReinsertion(known, lineups, Budget(steps, stop));
    const bool isExact = solveExactly(known, lineups, Budget(steps, stop));

    Outcome outcome{scheduleOf(known, lineups)};
    outcome.cost = costOf(theatre, day, outcome.schedule);
    if (!isExact) {
        if (const double least = provenLowerBound(known, lineups, steps, stop); least < outcome.total() - kTolerance)
            outcome.lowerBound = least;
    }
    return outcome;
}

} // namespace opday
