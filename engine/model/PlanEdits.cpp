#include "engine/model/PlanEdits.h"

#include "engine/model/Calendar.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <set>
#include <span>

namespace opday
{
namespace
{

double freeAfter(const Study& study, int index)
{
    const Elective& elective = study.electives[index];
    return elective.start + elective.mean + study.turnoverOf(elective.room);
}

/// Stops at the first case that is clear, so that overlaps further on stay as the user booked them.
void pushOn(Study& study, int first, std::span<const int> followers)
{
    double free = freeAfter(study, first);
    for (const int index : followers) {
        if (study.electives[index].start >= free)
            return;
        study.electives[index].start = free;
        free = freeAfter(study, index);
    }
}

/// Moves the case at one position of a room's list to another.
void reposition(Study& study, std::vector<int> list, std::ptrdiff_t from, std::ptrdiff_t to)
{
    const std::ptrdiff_t first = std::min(from, to);
    const std::ptrdiff_t last = std::max(from, to);
    std::vector<double> gaps;
    for (std::ptrdiff_t position = first; position < last; ++position)
        gaps.push_back(std::max(0.0, study.electives[list[position + 1]].start - freeAfter(study, list[position])));
    gaps.push_back(0);

    double start = study.electives[list[first]].start;
    const int moved = list[from];
    study.electives[moved].block = study.electives[list[to]].block;
    list.erase(list.begin() + from);
    list.insert(list.begin() + to, moved);
    for (std::ptrdiff_t position = first; position <= last; ++position) {
        study.electives[list[position]].start = start;
        start = freeAfter(study, list[position]) + gaps[position - first];
    }
    pushOn(study, list[last], std::span(list).subspan(last + 1));
}

double counted(double minutes)
{
    return minutes >= 0.5 ? minutes : 0;
}

bool hasOwnCurves(const std::vector<UrgencyClass>& classes)
{
    return std::ranges::any_of(classes, [](const UrgencyClass& urgency) { return urgency.arrivals.has_value(); });
}

/// An empty list would mean every room, so the last one stays.
void takeFromClasses(Study& study, int room)
{
    for (UrgencyClass& urgency : study.emergencies.classes) {
        if (urgency.rooms.size() > 1)
            std::erase(urgency.rooms, room);
    }
}

template <typename Visit>
void visitEmergencies(Study& study, const Visit& visit)
{
    if (study.recorded && study.recorded->emergencies)
        std::ranges::for_each(*study.recorded->emergencies, visit);
    if (study.live)
        std::ranges::for_each(study.live->emergencies, visit);
}

std::string isoDateOf(int sinceEpoch)
{
    const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(sinceEpoch))};
    const auto padded = [](unsigned number, std::size_t length) {
        const std::string digits = std::to_string(number);
        return std::string(length - std::min(length, digits.size()), '0') + digits;
    };
    return padded(static_cast<int>(date.year()), 4) + '-' + padded(static_cast<unsigned>(date.month()), 2) + '-' +
           padded(static_cast<unsigned>(date.day()), 2);
}

/// By room.
std::vector<Weekdays> weekdaysWithList(const Study& study)
{
    std::vector<Weekdays> used(study.rooms.size());
    for (int number = 1; number <= cycleLength(study); ++number) {
        const Weekdays weekday = 1U << weekdayOn(study, number);
        for (const Elective& elective : electivesOn(study, number))
            used[elective.room] |= weekday;
    }
    return used;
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

void editOnDate(Study& study, const std::string& date, const std::function<void(Study&)>& edit)
{
    if (std::ranges::count(study.otherDays, date, &DatedPlan::date) == 0) {
        edit(study);
        return;
    }
    Study shown = study;
    showDate(shown, date);
    edit(shown);
    showDate(shown, study.date);
    shown.recorded = std::move(study.recorded);
    shown.live = std::move(study.live);
    shown.lesson = std::move(study.lesson);
    study = std::move(shown);
}

std::vector<std::string> datesWithoutList(const Study& study)
{
    std::vector<std::string> missing;
    if (study.otherDays.empty())
        return missing;
    std::set<int> days;
    std::set<int> weekdays;
    const auto placeInWeek = [](int day) { return (day % 7 + 7) % 7; };
    for (const std::string& date : datesOf(study)) {
        const int day = daysSinceEpoch(date).value_or(0);
        days.insert(day);
        weekdays.insert(placeInWeek(day));
    }
    // Beyond the limit, it is enough to know that they are too many.
    for (int day = *days.begin();
         (day <= *days.rbegin() || !weekdays.contains(placeInWeek(day))) && std::ssize(missing) < limits::dates;
         ++day) {
        if (!days.contains(day))
            missing.push_back(isoDateOf(day));
    }
    return missing;
}

std::vector<int> addDatesWithoutList(Study& study)
{
    std::vector<int> changed;
    const std::vector<std::string> missing = datesWithoutList(study);
    if (missing.empty())
        return changed;
    const std::vector<Weekdays> used = weekdaysWithList(study);
    for (const std::string& date : missing)
        study.otherDays.emplace_back().date = date;
    std::ranges::sort(study.otherDays, {}, &DatedPlan::date);
    for (int index = 0; index < std::ssize(study.rooms); ++index) {
        Room& room = study.rooms[index];
        if (room.closes && !room.emergenciesOnly && room.weekdays == kEveryWeekday && used[index] != 0 &&
            used[index] != kEveryWeekday) {
            room.weekdays = used[index];
            changed.push_back(index);
        }
    }
    return changed;
}

int addElective(Study& study, int room)
{
    const std::vector<int> list = study.roomLists()[room];
    Elective added{.room = room, .start = study.rooms[room].opens, .sd = 20};
    if (!list.empty()) {
        const Elective& last = study.electives[list.back()];
        added = {.room = room,
                 .specialty = last.specialty,
                 .start = freeAfter(study, list.back()),
                 .mean = last.mean,
                 .sd = last.sd,
                 .target = last.target,
                 .block = last.block,
                 .surgeon = last.surgeon};
    }
    if (const auto usual = std::ranges::find(study.specialties, added.specialty, &Specialty::name);
        usual != study.specialties.end()) {
        added.mean = usual->mean;
        added.sd = usual->sd;
    }
    added.id = study.unusedCaseId("P");
    study.electives.push_back(added);
    return static_cast<int>(study.electives.size()) - 1;
}

void removeElectives(Study& study, const std::vector<int>& electives)
{
    std::set<std::string> ids;
    for (const int index : electives) {
        ids.insert(study.electives[index].id);
        if (study.recorded)
            study.recorded->durations.erase(study.electives[index].id);
    }
    if (study.live) {
        std::erase_if(study.live->cases, [&](const LiveCase& started) { return ids.contains(started.id); });
        std::erase_if(study.live->cancelled, [&](const std::string& id) { return ids.contains(id); });
    }
    std::erase_if(study.electives, [&](const Elective& elective) { return ids.contains(elective.id); });
}

void renameElective(Study& study, int elective, const std::string& id)
{
    std::string& current = study.electives[elective].id;
    if (study.recorded) {
        if (auto entry = study.recorded->durations.extract(current)) {
            entry.key() = id;
            study.recorded->durations.insert(std::move(entry));
        }
    }
    if (study.live) {
        std::ranges::replace(study.live->cancelled, current, id);
        for (LiveCase& started : study.live->cases)
            started.id = started.id == current ? id : started.id;
    }
    current = id;
}

void moveElective(Study& study, int elective, int room, double start)
{
    const std::vector<int> list = study.roomLists()[room];
    std::vector<int> others = list;
    std::erase(others, elective);
    const auto next = std::ranges::find_if(
        others, [&](int index) { return study.electives[index].start + study.electives[index].mean / 2 > start; });
    const std::ptrdiff_t from = std::ranges::find(list, elective) - list.begin();
    const std::ptrdiff_t to = next - others.begin();

    Elective& moved = study.electives[elective];
    const double earliest = to > 0 ? freeAfter(study, others[to - 1]) : std::min(moved.start, study.rooms[room].opens);
    if (moved.room == room && from != to) {
        const bool fits =
            start >= earliest &&
            (next == others.end() || start + freeAfter(study, elective) - moved.start <= study.electives[*next].start);
        if (!fits) {
            reposition(study, list, from, to);
            return;
        }
    }
    if (moved.room != room || from != to) {
        moved.block = others.empty() ? 0 : study.electives[others[std::max<std::ptrdiff_t>(to - 1, 0)]].block;
        if (next != others.end())
            start = std::min(start, study.electives[*next].start);
    }
    moved.room = room;
    moved.start = std::max(start, earliest);
    pushOn(study, elective, {next, others.end()});
}

void swapWithNeighbour(Study& study, int elective, int direction)
{
    const std::vector<int> list = study.roomLists()[study.electives[elective].room];
    const std::ptrdiff_t from = std::ranges::find(list, elective) - list.begin();
    if (from + direction >= 0 && from + direction < std::ssize(list))
        reposition(study, list, from, from + direction);
}

void resizeElective(Study& study, int elective, double mean)
{
    Elective& resized = study.electives[elective];
    resized.sd = std::round(10 * resized.sd * mean / resized.mean) / 10;
    resized.mean = mean;
    const std::vector<int> list = study.roomLists()[resized.room];
    pushOn(study, elective, {std::ranges::find(list, elective) + 1, list.end()});
}

void removeRoom(Study& study, int room)
{
    removeElectives(study, study.roomLists()[room]);
    const auto renumber = [room](int& index) { index = index == room ? -1 : index > room ? index - 1 : index; };
    for (Elective& elective : study.electives)
        renumber(elective.room);
    editOtherDays(study, [&](std::vector<Elective>& electives) {
        std::erase_if(electives, [&](const Elective& elective) { return elective.room == room; });
        for (Elective& elective : electives)
            renumber(elective.room);
    });
    takeFromClasses(study, room);
    for (UrgencyClass& urgency : study.emergencies.classes)
        std::ranges::for_each(urgency.rooms, renumber);
    if (study.live) {
        for (LiveCase& started : study.live->cases)
            renumber(started.room);
        for (LiveEmergency& emergency : study.live->emergencies) {
            std::erase(emergency.rooms, room);
            std::ranges::for_each(emergency.rooms, renumber);
        }
    }
    study.rooms.erase(study.rooms.begin() + room);
    dropIdleSpreads(study);
}

void setTakesEmergencies(Study& study, int room, bool takes)
{
    study.rooms[room].takesEmergencies = takes;
    if (!takes)
        takeFromClasses(study, room);
}

void dropIdleSpreads(Study& study)
{
    bool anyTurnover = study.turnover > 0;
    for (int room = 0; room < std::ssize(study.rooms); ++room) {
        if (study.turnoverOf(room) > 0)
            anyTurnover = true;
        else
            study.rooms[room].turnoverSd.reset();
    }
    if (!anyTurnover)
        study.turnoverSd = 0;
    if (study.firstStart && study.firstStart->mean == 0)
        study.firstStart.reset();
}

std::vector<Specialty> allSpecialties(const Study& study)
{
    std::map<std::string, std::vector<const Elective*>> undeclared;
    for (const Elective& elective : study.electives)
        undeclared[elective.specialty].push_back(&elective);
    for (const DatedPlan& plan : study.otherDays) {
        for (const Elective& elective : plan.electives())
            undeclared[elective.specialty].push_back(&elective);
    }
    undeclared.erase("");
    for (const Specialty& specialty : study.specialties)
        undeclared.erase(specialty.name);

    std::vector<Specialty> all = study.specialties;
    for (const auto& [name, cases] : undeclared) {
        // Summing differences from the first keeps the average exact where all cases are alike.
        Specialty average{name, cases.front()->mean, cases.front()->sd};
        for (const Elective* elective : cases) {
            average.mean += (elective->mean - cases.front()->mean) / static_cast<double>(cases.size());
            average.sd += (elective->sd - cases.front()->sd) / static_cast<double>(cases.size());
        }
        all.push_back(average);
    }
    std::ranges::sort(all, {}, &Specialty::name);
    return all;
}

void changeSpecialty(Study& study, const Specialty& before, const Specialty& after)
{
    const auto declared = std::ranges::find(study.specialties, before.name, &Specialty::name);
    (declared == study.specialties.end() ? study.specialties.emplace_back() : *declared) = after;
    const auto follow = [&](std::vector<Elective>& electives) {
        for (Elective& elective : electives) {
            if (elective.specialty != before.name)
                continue;
            elective.specialty = after.name;
            elective.mean = elective.mean == before.mean ? after.mean : elective.mean;
            elective.sd = elective.sd == before.sd ? after.sd : elective.sd;
        }
    };
    follow(study.electives);
    editOtherDays(study, follow);
}

void removeSpecialty(Study& study, const std::string& name)
{
    const auto clear = [&](std::vector<Elective>& electives) {
        for (Elective& elective : electives) {
            if (elective.specialty == name)
                elective.specialty.clear();
        }
    };
    clear(study.electives);
    editOtherDays(study, clear);
    std::erase_if(study.specialties, [&](const Specialty& specialty) { return specialty.name == name; });
}

void renameUrgency(Study& study, int urgency, const std::string& name)
{
    std::string& current = study.emergencies.classes[urgency].name;
    visitEmergencies(
        study, [&](auto& emergency) { emergency.urgency = emergency.urgency == current ? name : emergency.urgency; });
    current = name;
}

void retargetUrgency(Study& study, int urgency, double target)
{
    const EmergencyDemand before = study.emergencies;
    study.emergencies.classes[urgency].target = target;
    visitEmergencies(study, [&](auto& emergency) {
        const int was = before.findClass(emergency.urgency, emergency.target);
        if (was == urgency && emergency.target == before.classes[urgency].target)
            emergency.target = target;
        if (was >= 0 && study.emergencies.findClass(emergency.urgency, emergency.target) != was)
            emergency.urgency = before.classes[was].name;
    });
}

void replaceUrgencies(Study& study, std::vector<UrgencyClass> classes)
{
    if (!hasOwnCurves(classes))
        study.emergencies.arrivals = allArrivals(study.emergencies);
    for (int index = 0; index < std::ssize(study.emergencies.classes); ++index) {
        if (std::ranges::count(classes, study.emergencies.classes[index].name, &UrgencyClass::name) == 0)
            renameUrgency(study, index, {});
    }
    study.emergencies.classes = std::move(classes);
}

double hourlyRate(const EmergencyDemand& demand, double from)
{
    return hourlyRateOf(demand.arrivals, from);
}

void setHourlyRate(EmergencyDemand& demand, double from, double perHour)
{
    setHourlyRateOf(demand.arrivals, from, perHour);
}

double hourlyRateOf(const std::vector<ArrivalPeriod>& curve, double from)
{
    double rate = 0;
    for (const ArrivalPeriod& period : curve)
        rate += period.perHour * (std::max(0.0, std::min(period.to, from + 60) - std::max(period.from, from)) / 60);
    return rate;
}

void setHourlyRateOf(std::vector<ArrivalPeriod>& curve, double from, double perHour)
{
    const double to = from + 60;
    std::vector<ArrivalPeriod> pieces{{from, to, perHour}};
    for (const ArrivalPeriod& period : curve) {
        if (period.from < from)
            pieces.push_back({period.from, std::min(period.to, from), period.perHour, period.unknown});
        if (period.to > to)
            pieces.push_back({std::max(period.from, to), period.to, period.perHour, period.unknown});
    }
    std::ranges::stable_sort(pieces, {}, &ArrivalPeriod::from);

    std::vector<ArrivalPeriod> merged;
    for (const ArrivalPeriod& piece : pieces) {
        if (!merged.empty() && merged.back().to == piece.from && merged.back().perHour == piece.perHour &&
            merged.back().unknown == piece.unknown)
            merged.back().to = piece.to;
        else
            merged.push_back(piece);
    }
    curve = std::move(merged);
}

std::vector<ArrivalPeriod> arrivalsOf(const EmergencyDemand& demand, int urgency)
{
    const UrgencyClass& own = demand.classes[urgency];
    if (own.arrivals)
        return *own.arrivals;
    double shares = 0;
    for (const UrgencyClass& other : demand.classes)
        shares += other.share;
    std::vector<ArrivalPeriod> curve = demand.arrivals;
    for (ArrivalPeriod& period : curve)
        period.perHour *= shares > 0 ? own.share / shares : 0;
    return curve;
}

std::vector<ArrivalPeriod> allArrivals(const EmergencyDemand& demand)
{
    if (!hasOwnCurves(demand.classes))
        return demand.arrivals;
    std::map<std::pair<double, double>, double> rates;
    for (int urgency = 0; urgency < std::ssize(demand.classes); ++urgency) {
        for (const ArrivalPeriod& period : arrivalsOf(demand, urgency))
            rates[{period.from, period.to}] += period.perHour;
    }
    std::vector<ArrivalPeriod> curve;
    for (const auto& [period, perHour] : rates) {
        if (perHour > 0)
            curve.push_back({period.first, period.second, perHour});
    }
    return curve;
}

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
