// The part of PlanEdits.h that finds what is wrong with a booking.

#include "engine/model/PlanEdits.h"

#include "engine/model/Calendar.h"

#include <algorithm>
#include <map>

namespace opday
{
namespace
{

double counted(double minutes)
{
    return minutes >= 0.5 ? minutes : 0;
}

/// A room's hours for lists, on each weekday on which the plan's cases are played there.
std::vector<TimeSpans> listHoursOfPlan(const Study& study, const Room& room)
{
    std::vector<TimeSpans> all;
    for (int weekday = 0; weekday < 7; ++weekday) {
        if (!study.date.empty() && weekday != weekdayOn(study, ownDayNumber(study)))
            continue;
        if (TimeSpans hours = listHoursOn(room, weekday); !hours.empty())
            all.push_back(std::move(hours));
    }
    return all;
}

/// Against the period that the case fits best.
void findHoursFaults(const Elective& elective, const TimeSpans& hours, BookingFaults& faults)
{
    const auto before = [&](const TimeSpan& span) { return counted(span.from - elective.start); };
    const auto after = [&](const TimeSpan& span) { return counted(elective.start + elective.mean - span.to); };
    const TimeSpan best = std::ranges::min(hours, {}, [&](const TimeSpan& span) { return before(span) + after(span); });
    faults.beforeOpening = std::max(faults.beforeOpening, before(best));
    faults.afterClosing = std::max(faults.afterClosing, after(best));
}

void findSurgeonFaults(const std::vector<Elective>& electives, std::vector<BookingFaults>& faults)
{
    std::map<std::string, std::vector<int>> bySurgeon;
    for (int index = 0; index < std::ssize(electives); ++index) {
        if (!electives[index].surgeon.empty())
            bySurgeon[electives[index].surgeon].push_back(index);
    }
    const auto flag = [&](int index, int other, double minutes) {
        if (minutes > faults[index].surgeonOverlap) {
            faults[index].surgeonOverlap = minutes;
            faults[index].surgeonsOther = other;
        }
    };
    const auto endOf = [&](int index) { return electives[index].start + electives[index].mean; };
    for (auto& [surgeon, cases] : bySurgeon) {
        std::ranges::stable_sort(cases, {}, [&](int index) { return electives[index].start; });
        for (auto first = cases.begin(); first != cases.end(); ++first) {
            for (auto next = first + 1; next != cases.end() && electives[*next].start < endOf(*first); ++next) {
                if (electives[*next].room == electives[*first].room)
                    continue;
                const double minutes = counted(std::min(endOf(*first), endOf(*next)) - electives[*next].start);
                flag(*first, *next, minutes);
                flag(*next, *first, minutes);
            }
        }
    }
}

} // namespace

std::vector<BookingFaults> bookingFaults(const Study& study)
{
    std::vector<BookingFaults> faults(study.electives.size());
    for (const std::vector<int>& list : study.roomLists()) {
        if (list.empty())
            continue;
        const std::vector<TimeSpans> weekdays = listHoursOfPlan(study, study.rooms[study.electives[list.front()].room]);
        int latest = -1;
        for (const int index : list) {
            const Elective& elective = study.electives[index];
            faults[index] = {.overlap = latest < 0 ? 0 : counted(freeAfter(study, latest) - elective.start),
                             .overlapped = latest,
                             .hasNoHours = weekdays.empty()};
            for (const TimeSpans& hours : weekdays)
                findHoursFaults(elective, hours, faults[index]);
            if (latest < 0 || freeAfter(study, index) > freeAfter(study, latest))
                latest = index;
        }
    }
    findSurgeonFaults(study.electives, faults);
    return faults;
}

} // namespace opday
