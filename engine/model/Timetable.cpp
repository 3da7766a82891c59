// The part of Theatre that knows when rooms have staff, today and on the days around it.
#include "engine/model/Calendar.h"
#include "engine/model/Theatre.h"

#include <algorithm>

namespace opday
{
namespace
{

/// Hours may run this many days past the midnight that begins them.
constexpr int kDaysBehind = 2;
/// With carry-over, a day knows the hours of this many days after it. From then on every room counts as staffed, so
/// that a day that is played to its end has one.
constexpr int kDaysAhead = 8;
constexpr TimeSpan kBeyondTimetable{(kDaysAhead + 1) * kMidnight, kNever};

template <typename SpansOn>
TimeSpans onTheDaysAround(const SpansOn& spansOn)
{
    TimeSpans all{kBeyondTimetable};
    for (int day = -kDaysBehind; day <= kDaysAhead; ++day) {
        for (const TimeSpan& span : spansOn(day)) {
            if (span.to + day * kMidnight >= 0)
                all.push_back({span.from + day * kMidnight, span.to + day * kMidnight});
        }
    }
    return merged(std::move(all));
}

} // namespace

void Theatre::setUpHours(const Study& whole, int number)
{
    std::map<int, int> weekdays;
    for (int day = m_carriesOver ? -kDaysBehind : 0; day <= (m_carriesOver ? kDaysAhead : 0); ++day)
        weekdays[day] = weekdayOn(whole, number + day);

    m_hasTimetable = m_carriesOver;
    for (int index = 0; index < roomCount(); ++index) {
        const opday::Room& source = whole.rooms[index];
        Room& room = m_rooms[index];
        Hours& hours =
            m_hours.emplace_back(Hours{staffedHoursOn(source, weekdays[0]), listHoursOn(source, weekdays[0])});
        if (!hours.staffed.empty()) {
            room.opens = hours.staffed.front().from;
            room.closes = hours.staffed.back().to;
        }
        const bool hasList = room.firstElective < room.endElective;
        m_hasTimetable = m_hasTimetable || hours.staffed.size() != 1 || hours.lists.size() > 1 ||
                         (hasList && !hours.lists.empty() && hours.lists.front().from != room.opens);
        if (!hours.lists.empty() && hours.lists.back().to == kNever)
            hours.lists.back().to = std::max(m_usualClosing, hours.lists.back().from);

        if (m_carriesOver) {
            hours.staffed = onTheDaysAround([&](int day) { return staffedHoursOn(source, weekdays[day]); });
            // Staff who came yesterday count from midnight, unless they leave at that moment.
            if (const double first = firstWithin(hours.staffed, 2 * kTolerance); first < room.opens)
                room.opens = first < 1 ? 0 : first;
        }
        for (const TimeSpan& span : hours.staffed)
            m_openings.push_back(span.from);
    }
    std::ranges::sort(m_openings);
}

void Theatre::setUpTomorrow(const Study& whole, int number)
{
    for (const opday::Elective& source : electivesOn(whole, number + 1)) {
        const double start = kMidnight + source.start;
        m_hours[source.room].tomorrow.push_back({start, start + source.target,
                                                 source.weight.value_or(whole.costs.elective),
                                                 Lognormal(source.mean, source.sd), -1, source.room});
    }
    for (Hours& hours : m_hours)
        std::ranges::stable_sort(hours.tomorrow, {}, &Elective::start);
}

void Theatre::setUpWindows(const UrgencyClass& urgency, Kind& kind)
{
    TimeSpans allowed{{-kNever, kNever}};
    if (urgency.hours && m_carriesOver) {
        allowed = startingHours(urgency, 0, kBeyondTimetable.from);
        allowed.push_back(kBeyondTimetable);
        allowed = merged(std::move(allowed));
        for (const TimeSpan& span : allowed)
            m_openings.insert(std::ranges::lower_bound(m_openings, span.from), span.from);
    }
    kind.windows.resize(m_rooms.size());
    for (int room = 0; room < roomCount(); ++room) {
        if (kind.lastStarts[room] == -kNever)
            continue;
        kind.windows[room] = commonTo(staffedHours(room), allowed);
        kind.lastStarts[room] = kind.windows[room].empty() ? -kNever : kind.windows[room].back().to;
    }
}

double Theatre::minutesUnstaffed(int room, double from, double to) const
{
    return to <= from ? 0 : std::max(0.0, to - from - minutesWithin(staffedHours(room), from, to));
}

double Theatre::overtimeOfCase(int room, double lastEnd, double start, double end) const
{
    if (!m_hasTimetable)
        return std::max(0.0, end - std::max(m_rooms[room].closes, lastEnd));
    // A team that has left is not paid to wait for the next one. Minutes before midnight were the day before's.
    double teamCame = std::min(lastEnd == -kNever ? start : lastEnd, m_rooms[room].opens);
    for (const TimeSpan& span : staffedHours(room)) {
        if (span.from > start + kTolerance)
            break;
        if (span.from >= m_rooms[room].opens)
            teamCame = span.from;
    }
    return minutesUnstaffed(room, std::max({teamCame, lastEnd, 0.0}), end);
}

double Theatre::nextOpening(double time) const
{
    const auto next = std::ranges::upper_bound(m_openings, time + kTolerance);
    return next == m_openings.end() ? kNever : *next;
}

double Theatre::costToTomorrow(int room, TimeSpan taken) const
{
    const std::vector<Elective>& list = m_hours[room].tomorrow;
    if (list.empty() || taken.to <= list.front().start)
        return 0;
    const Room& rules = m_rooms[room];
    const auto costWith = [&](TimeSpan blocked) {
        double cost = 0;
        double freeAt = -kNever;
        double finish = list.front().start;
        for (const Elective& elective : list) {
            double start = std::max(freeAt, elective.start);
            if (start + elective.duration.mean() + rules.turnover > blocked.from)
                start = std::max(start, blocked.to);
            cost += elective.weight * std::max(0.0, start - elective.due);
            finish = start + elective.duration.mean();
            freeAt = finish + rules.turnover;
        }
        return cost + rules.overtimeWeight * minutesUnstaffed(room, list.front().start, finish);
    };
    return costWith(taken) - costWith({kNever, kNever});
}

} // namespace opday
