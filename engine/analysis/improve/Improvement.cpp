#include "engine/analysis/improve/Improvement.h"

#include "engine/model/PlanEdits.h"
#include "engine/policies/CannotPlay.h"

#include <algorithm>

namespace opday
{
namespace
{

bool isSlow(PolicyKind policy)
{
    return looksAhead(policy) || policy == PolicyKind::Bound;
}

/// The more rooms, the less a day's cost varies as a share, and the longer it takes.
int usualDays(const Study& study, PolicyKind policy)
{
    const int size = std::max(1, static_cast<int>(study.rooms.size()) / 8);
    return isSlow(policy) ? std::max(50, 1000 / size / size) : std::max(1000, 10'000 / size);
}

Study withOwnDateOnly(Study study)
{
    study.otherDays.clear();
    return study;
}

/// A plan on the fresh days.
struct CheckedPlan {
    Comparison comparison;
    // By elective, in minutes.
    std::vector<Moments> late;
    std::vector<Moments> lateByPresentBooking;
};

CheckedPlan checkPlan(const Study& plan, const Study& present, const ManyDays& days,
                      const std::function<void()>& afterDay, const std::stop_token& stop)
{
    const std::vector<Moments> none(plan.electives.size());
    CheckedPlan checked{Comparison(plan, days), none, none};
    const auto add = [&](const PlayedDay& played) {
        const Outcome& outcome = played.outcomes.front();
        checked.comparison.add(played);
        // A weekday may leave out some rooms' lists, and keeps the order of the rest.
        const std::vector<Elective>& today = played.plan->study.electives;
        for (std::size_t index = 0, number = 0; index < plan.electives.size(); ++index) {
            const bool isPlanned = number < today.size() && today[number].room == plan.electives[index].room;
            const bool counts = isPlanned && !wasCancelled(played.dayOf(0), outcome.schedule, static_cast<int>(number));
            const Placement placed = isPlanned ? outcome.schedule[number++] : Placement();
            const auto lateBy = [&](const Elective& booked) {
                return counts ? std::max(0.0, placed.start - booked.start - booked.target) : 0;
            };
            checked.late[index].add(lateBy(plan.electives[index]));
            checked.lateByPresentBooking[index].add(lateBy(present.electives[index]));
        }
        afterDay();
    };
    playDays(withOwnDateOnly(plan), days, add, stop);
    return checked;
}

double laterBookingSaving(const CheckedPlan& present, const CheckedPlan& found)
{
    const Study& study = present.comparison.study;
    double saved = 0;
    for (std::size_t index = 0; index < study.electives.size(); ++index) {
        const double stillLate = std::min(present.late[index].mean(), found.lateByPresentBooking[index].mean());
        saved += study.electives[index].weight.value_or(study.costs.elective) *
                 std::max(0.0, stillLate - found.late[index].mean());
    }
    return saved;
}

} // namespace

bool Improvement::losesTargets() const
{
    // One emergency among the most that a check can hold is more than this.
    constexpr double rounding = 1e-11;
    return found.tallies.front().emergencies.inTarget.value() <
           present.tallies.front().emergencies.inTarget.value() - rounding;
}

bool Improvement::cancelsMore() const
{
    return found.tallies.front().allRooms.planned.cancelled.mean() >
           present.tallies.front().allRooms.planned.cancelled.mean() + kTolerance;
}

double Improvement::laterBookingShare() const
{
    return isReal() ? std::min(1.0, savedByLaterBooking / saving.perDay.mean()) : 0;
}

Improvement improvePlan(const Study& study, const ImproveRequest& request, const ShareDone& progress,
                        const std::stop_token& stop)
{
    const double searchShare = isSlow(request.policy) ? 0.6 : 0.9;
    const auto report = [&](double share) {
        if (progress)
            progress(share);
    };
    const ManyDays days{{request.policy},
                        request.days.value_or(usualDays(study, request.policy)),
                        request.search.seed,
                        request.search.threads};
    // A study that cannot be checked is refused before the search.
    if (request.policy == PolicyKind::Bound && !hasBound(withOwnDateOnly(study)))
        throw CannotPlay(CannotPlay::Reason::NoBound, request.policy);
    if (study.carryOver)
        playDays(
            withOwnDateOnly(study), {{PolicyKind::Asap1}, 1, days.seed, 1}, [](const PlayedDay&) {}, stop);

    PlanSearch search = request.search;
    search.policy = request.policy;
    // A lead that a handful of days could confirm would leave no gain.
    search.checkDays = std::clamp(days.days, 1000, 100'000);
    const Study best = searchPlan(
        study, search, [&](double share) { report(share * searchShare); }, stop);

    int played = 0;
    const auto afterDay = [&] { report(searchShare + (1 - searchShare) * ++played / (2.0 * days.days)); };
    CheckedPlan present = checkPlan(study, study, days, afterDay, stop);
    CheckedPlan found = [&] {
        try {
            return best == study ? present : checkPlan(best, study, days, afterDay, stop);
        } catch (const CannotPlay&) {
            return present; // The theatre keeps up only with that one.
        }
    }();
    const Saving saving = savingOf(present.comparison.tallies.front().days, found.comparison.tallies.front().days);
    const double onPaper = laterBookingSaving(present, found);
    return {std::move(present.comparison), std::move(found.comparison), saving, search.keepsTargets, onPaper};
}

std::vector<Rebooking> rebookings(const Study& before, const Study& after)
{
    std::vector<int> places(before.electives.size());
    for (const std::vector<int>& list : before.roomLists()) {
        for (int place = 0; const int elective : list)
            places[elective] = ++place;
    }
    std::vector<Rebooking> changes;
    for (const std::vector<int>& list : after.roomLists()) {
        for (int place = 0; const int elective : list) {
            ++place;
            if (before.electives[elective].start != after.electives[elective].start)
                changes.push_back({elective, places[elective], place});
        }
    }
    return changes;
}

std::vector<Overlap> overlapsOf(const Study& before, const Study& after)
{
    const auto overlappedBefore = [&](int one, int other) {
        const auto reaches = [&](const Elective& first, const Elective& second) {
            return first.start + first.mean + before.turnoverOf(first.room) > second.start + kTolerance;
        };
        return reaches(before.electives[one], before.electives[other]) &&
               reaches(before.electives[other], before.electives[one]);
    };
    const std::vector<BookingFaults> faults = bookingFaults(after);
    std::vector<Overlap> overlaps;
    for (const std::vector<int>& list : after.roomLists()) {
        for (const int elective : list) {
            if (const BookingFaults& fault = faults[elective]; fault.overlap > 0)
                overlaps.push_back(
                    {elective, fault.overlapped, fault.overlap, overlappedBefore(elective, fault.overlapped)});
        }
    }
    return overlaps;
}

} // namespace opday
