#include "engine/analysis/compare/Variants.h"

#include "engine/model/Calendar.h"
#include "engine/model/Theatre.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <tuple>
#include <utility>

namespace opday
{
namespace
{

double usualOpening(const Study& study)
{
    std::map<double, int> counts;
    for (const Room& room : study.rooms) {
        if (room.opens < study.usualClosing())
            ++counts[room.opens];
    }
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

Weekdays usualWeekdays(const Study& study)
{
    std::map<Weekdays, int> counts;
    for (const Room& room : study.rooms) {
        if (room.closes)
            ++counts[room.weekdays];
    }
    return counts.empty() ? kEveryWeekday
                          : std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

void addUsualRoom(Study& study, const std::string& id)
{
    Room room{.id = id, .opens = usualOpening(study), .closes = study.usualClosing(), .weekdays = usualWeekdays(study)};
    if (study.carryOver &&
        std::ranges::none_of(study.rooms, [](const Room& other) { return other.closes.has_value(); }))
        room.closes.reset();
    study.rooms.push_back(std::move(room));
}

/// The weekdays among `weekdays` for which the test holds.
Weekdays weekdaysWhere(Weekdays weekdays, const std::function<bool(int)>& holds)
{
    Weekdays found = 0;
    for (int weekday = 0; weekday < std::popcount(kEveryWeekday); ++weekday) {
        if ((weekdays >> weekday & 1U) != 0 && holds(weekday))
            found |= 1U << weekday;
    }
    return found;
}

/// On which of the weekdays that a single plan is played the room has hours for a list.
Weekdays listDaysOf(const Study& day, const Room& room)
{
    return weekdaysWhere(day.date.empty() ? kEveryWeekday : 1U << weekdayOn(day, 1),
                         [&](int weekday) { return !listHoursOn(room, weekday).empty(); });
}

/// `edit` gets a study with that one date, and may change its electives.
void editEachDay(Study& study, const std::function<void(Study&)>& edit)
{
    std::vector<DatedPlan> others = std::exchange(study.otherDays, {});
    Study day = study;
    for (DatedPlan& plan : others) {
        day.date = plan.date;
        day.electives = plan.electives();
        edit(day);
        if (day.electives != plan.electives())
            plan.setElectives(day.electives);
    }
    edit(study);
    study.otherDays = std::move(others);
}

/// When the room's list ends if every case lasts its mean.
double plannedFinish(const Study& study, int room, const std::vector<int>& list)
{
    double free = study.rooms[room].opens;
    double finish = -kNever;
    for (const int index : list) {
        finish = std::max(free, study.electives[index].start) + study.electives[index].mean;
        free = finish + study.turnoverOf(room);
    }
    return finish;
}

/// When the surgeon's other cases are planned to end.
double surgeonFreeFor(const Study& day, const Elective& elective)
{
    double free = -kNever;
    for (const Elective& other : day.electives) {
        if (&other != &elective && !other.surgeon.empty() && other.surgeon == elective.surgeon)
            free = std::max(free, other.start + other.mean);
    }
    return free;
}

void relieveIntoLastRoom(Study& day)
{
    const int added = static_cast<int>(day.rooms.size()) - 1;
    const Weekdays staffed = listDaysOf(day, day.rooms[added]);
    if (staffed == 0)
        return;
    std::vector<std::vector<int>> lists = day.roomLists();
    std::vector<double> finishes(added, -kNever);
    for (int room = 0; room < added; ++room) {
        // From a room with other weekdays, a patient would be operated on more or less often.
        if (!day.date.empty() || listDaysOf(day, day.rooms[room]) == staffed)
            finishes[room] = plannedFinish(day, room, lists[room]);
    }
    for (double free = day.rooms[added].opens;;) {
        const int latest = static_cast<int>(std::ranges::max_element(finishes) - finishes.begin());
        if (finishes[latest] == -kNever)
            return;
        Elective& elective = day.electives[lists[latest].back()];
        if (free + elective.mean >= finishes[latest] - kTolerance)
            return;
        const double start = std::max(free, surgeonFreeFor(day, elective));
        if (start + elective.mean >= finishes[latest] - kTolerance) {
            finishes[latest] = -kNever;
            continue;
        }
        elective.room = added;
        elective.start = start;
        elective.block = 0;
        free = start + (elective.mean + day.turnoverOf(added));
        lists[latest].pop_back();
        finishes[latest] = plannedFinish(day, latest, lists[latest]);
    }
}

/// Plans a room's list again, back to back within its hours for lists.
void fitIntoListHours(Study& day, int room, const std::vector<int>& list)
{
    const Weekdays weekdays = listDaysOf(day, day.rooms[room]);
    if (weekdays == 0)
        return;
    const TimeSpans hours = listHoursOn(day.rooms[room], std::countr_zero(weekdays));
    double time = hours.front().from;
    for (const int index : list) {
        if (const double next = firstWithin(hours, time); next != kNever)
            time = next;
        day.electives[index].start = std::round(time * 1e9) / 1e9;
        time += day.electives[index].mean + day.turnoverOf(room);
    }
}

double emergenciesThatMayUse(const Study& study, int room)
{
    double count = 0;
    for (int index = 0; const UrgencyClass& urgency : study.emergencies.classes) {
        if (urgency.rooms.empty() || std::ranges::count(urgency.rooms, room) > 0)
            count += study.emergencies.perDayOf(index);
        ++index;
    }
    return count;
}

/// The usual costs suit the usual weights. It has two figures, so that all the paper's weights give the same.
double inProportion(double cost, const CostWeights& weights)
{
    const auto sum = [](const CostWeights& of) { return of.elective + of.emergency + of.overtime; };
    const double scaled = cost * sum(weights) / sum({});
    if (scaled < kTolerance)
        return cost;
    const double step = std::pow(10, std::floor(std::log10(scaled)) - 1);
    return std::min(limits::largestWeight, std::round(std::round(scaled / step) * step * 1e9) / 1e9);
}

} // namespace

void addEmergencyRoom(Study& study, const std::string& id)
{
    addUsualRoom(study, id);
    // Otherwise electives would move into it.
    study.rooms.back().emergenciesOnly = study.moves.has_value();
}

void addRelievingRoom(Study& study, const std::string& id)
{
    addUsualRoom(study, id);
    editEachDay(study, relieveIntoLastRoom);
}

void closeLater(Study& study, double minutes)
{
    for (Room& room : study.rooms) {
        const Room before = room;
        const auto endsTheDay = [&](double end, Weekdays weekdays) {
            return weekdaysWhere(weekdays, [&](int weekday) {
                       const TimeSpans lists = listHoursOn(before, weekday);
                       return (lists.empty() ? staffedHoursOn(before, weekday) : lists).back().to == end;
                   }) != 0;
        };
        if (room.closes && endsTheDay(*room.closes, room.weekdays))
            *room.closes += minutes;
        for (StaffedPeriod& period : room.periods) {
            if (endsTheDay(period.to, period.weekdays))
                period.to += minutes;
        }
    }
}

void reorderEachDay(Study& study, CaseOrder order)
{
    editEachDay(study, [order](Study& day) {
        reorder(day, order);
        const std::vector<std::vector<int>> lists = day.roomLists();
        for (int room = 0; room < std::ssize(lists); ++room) {
            if (!day.rooms[room].periods.empty())
                fitIntoListHours(day, room, lists[room]);
        }
    });
}

void staffFurtherRoom(Study& study, double until)
{
    Room* best = nullptr;
    StaffedPeriod bestPeriod;
    std::tuple<double, int, double> bestRank;
    for (int index = 0; index < std::ssize(study.rooms); ++index) {
        Room& room = study.rooms[index];
        if (!room.closes || !room.takesEmergencies)
            continue;
        StaffedPeriod period{*room.closes, until > room.opens ? until : until + kMidnight, 0, true};
        for (const StaffedPeriod& other : room.periods) {
            if (other.weekdays == room.weekdays && !other.emergenciesOnly && other.to <= period.to)
                period.from = std::max(period.from, other.to);
        }
        period.weekdays = weekdaysWhere(room.weekdays, [&](int weekday) {
            return minutesWithin(staffedHoursOn(room, weekday), period.from, period.to) <
                   period.to - period.from - kTolerance;
        });
        const std::tuple rank(emergenciesThatMayUse(study, index), std::popcount(period.weekdays), period.from);
        if (period.weekdays != 0 && (!best || rank > bestRank)) {
            best = &room;
            bestPeriod = period;
            bestRank = rank;
        }
    }
    if (best)
        best->periods.push_back(bestPeriod);
}

void allowMoves(Study& study, Moves::By by)
{
    if (!study.moves)
        study.moves = Moves{.cost = inProportion(Moves().cost, study.costs)};
    study.moves->by = by;
}

void allowCancelling(Study& study)
{
    if (!study.cancellations)
        study.cancellations = Cancellations{.cost = inProportion(Cancellations().cost, study.costs)};
}

std::vector<double> sweptLoads(const Study& study)
{
    const double load = study.emergencies.perDay() > 0 ? study.emergencies.perDay() : 4;
    return {load / 2, load, 1.5 * load, 2 * load, 3 * load};
}

} // namespace opday
