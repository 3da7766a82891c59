#include "engine/analysis/improve/PlanRules.h"

#include "engine/model/Calendar.h"
#include "engine/model/Theatre.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

namespace opday
{
namespace
{

/// In steps. Small shifts refine a list, and large ones get it across flat ground.
constexpr std::array kShifts{1, 1, 2, 2, 3, 4, 6, 9};

/// A move that needs more steps than this to fit is given up.
constexpr int kMostNarrowings = 100;

double stepFrom(double time)
{
    return kStartStep * std::ceil((time - kTolerance) / kStartStep);
}

int below(RandomStream& random, std::ptrdiff_t count)
{
    return static_cast<int>(random() % static_cast<std::uint64_t>(count));
}

template <typename T>
void moveItem(std::vector<T>& items, int from, int to)
{
    const T item = items[from];
    items.erase(items.begin() + from);
    items.insert(items.begin() + to, item);
}

/// Swaps two cases, or moves one. Returns the first place that changes.
int changeOrder(RoomList& list, RandomStream& random)
{
    const int size = static_cast<int>(list.size());
    const int one = below(random, size);
    const int other = (one + 1 + below(random, size - 1)) % size;
    if (below(random, 2) == 0)
        std::swap(list[one], list[other]);
    else
        moveItem(list, one, other);
    return std::min(one, other);
}

/// Widens or narrows a gap, often at the expense of another. Returns the first place that changes.
int changeGaps(std::vector<int>& gaps, RandomStream& random)
{
    const int one = 1 + below(random, std::ssize(gaps) - 1);
    const int other = 1 + below(random, std::ssize(gaps) - 1);
    const int sign = below(random, 2) == 0 ? 1 : -1;
    const int shift = sign * kShifts[below(random, std::ssize(kShifts))];
    gaps[one] += shift;
    if (other == one || below(random, 2) == 0)
        return one;
    gaps[other] -= shift;
    return std::min(one, other);
}

TimeSpans breaksBetween(const TimeSpans& hours)
{
    TimeSpans breaks;
    for (std::size_t index = 1; index < hours.size(); ++index)
        breaks.push_back({hours[index - 1].to, hours[index].from});
    return breaks;
}

} // namespace

RoomList roomListOf(const Study& study, int room)
{
    RoomList list;
    const std::vector<std::vector<int>> lists = study.roomLists();
    for (const int elective : lists[room])
        list.push_back({elective, study.electives[elective].start});
    return list;
}

void book(Study& study, const RoomList& list)
{
    for (const Booking& booking : list)
        study.electives[booking.elective].start = booking.start;
}

bool mayTradeNightDuty(const Room& room, double usualClosing)
{
    return room.takesEmergencies && room.opens < usualClosing && room.closes.value_or(usualClosing) == usualClosing;
}

bool mayMoveNightDuty(const Study& study)
{
    return study.otherDays.empty() && std::ranges::any_of(study.rooms, servesTheNight);
}

TimeSpans bookableHours(const Study& study, int room)
{
    const Room& rules = study.rooms[room];
    if (!study.date.empty())
        return listHoursOn(rules, weekdayOn(study, ownDayNumber(study)));
    std::optional<TimeSpans> common;
    for (int weekday = 0; weekday < cycleLength(study); ++weekday) {
        if (const TimeSpans hours = listHoursOn(rules, weekday); !hours.empty())
            common = common ? commonTo(*common, hours) : hours;
    }
    return common.value_or(TimeSpans());
}

bool areAlike(const Study& study, const Elective& one, const Elective& other)
{
    const auto traits = [&](const Elective& elective) {
        return std::tuple(elective.room, elective.block, elective.mean, elective.sd, elective.target,
                          elective.weight.value_or(study.costs.elective));
    };
    const bool movesBySpecialty = study.moves && study.moves->by == Moves::By::Specialty;
    return traits(one) == traits(other) && one.surgeon == other.surgeon &&
           (!movesBySpecialty || one.specialty == other.specialty);
}

std::vector<double> postponements(const Study& before, const Study& after)
{
    std::vector<double> minutes;
    for (std::size_t index = 0; index < after.electives.size(); ++index) {
        if (const double shift = after.electives[index].start - before.electives[index].start; shift > kTolerance)
            minutes.push_back(shift);
    }
    return minutes;
}

bool coversTheNight(const Study& study)
{
    return std::ranges::all_of(study.emergencies.classes, [&](const UrgencyClass& urgency) {
        return urgency.rooms.empty() ||
               std::ranges::any_of(urgency.rooms, [&](int room) { return servesTheNight(study.rooms[room]); });
    });
}

RoomRules::RoomRules(const Study& study, int room, Levers levers, double usualClosing)
    : m_study(study), m_present(roomListOf(study, room)), m_hours(bookableHours(study, room)),
      m_breaks(breaksBetween(m_hours)), m_latestStart(study.carryOver ? kMidnight - 1 : limits::latestTime),
      m_opens(m_hours.empty() ? study.rooms[room].opens : m_hours.front().from), m_turnover(study.turnoverOf(room)),
      m_most(extentOf(m_present)), m_mostLater(levers.mostMinutesLater.value_or(kNever))
{
    if (m_present.size() < 2 || m_hours.empty())
        return;
    const double closes = std::min(m_hours.back().to == kNever ? usualClosing : m_hours.back().to, limits::latestTime);
    m_most.bookedEnd = std::max(m_most.bookedEnd, closes);
    m_most.projectedEnd = std::max(m_most.projectedEnd, closes);

    const auto isLoose = [this](const Booking& booking) { return !caseOf(booking).pinned; };
    for (const Booking& booking : m_present) {
        const auto set = std::ranges::find_if(m_alike, [&](const std::vector<int>& electives) {
            return areAlike(study, study.electives[electives.front()], caseOf(booking));
        });
        (set == m_alike.end() ? m_alike.emplace_back() : *set).push_back(booking.elective);
    }
    m_mayReorder = levers.order && m_alike.size() > 1 && std::ranges::any_of(m_present, isLoose);
    std::erase_if(m_alike, [](const std::vector<int>& electives) { return electives.size() < 2; });
    m_mayRetime = levers.starts && std::any_of(m_present.begin() + 1, m_present.end(), isLoose);

    if (levers.overlaps)
        m_most.overlap += m_most.projectedEnd - m_opens;
    // Back to back on whole steps, a full list may end too late. Its starts then have to be rounded down.
    double end = std::max(m_opens, m_present.front().start);
    for (const Booking& booking : m_present) {
        const double mean = caseOf(booking).mean;
        end = &booking == &m_present.back() ? end + mean : stepFrom(end + mean + m_turnover);
    }
    if (end > m_most.bookedEnd + kTolerance)
        m_most.overlap =
            std::max(m_most.overlap, std::min(end - m_most.bookedEnd, kStartStep * m_present.size()) + kStartStep);
}

double RoomRules::freeAfter(const Booking& booking) const
{
    return booking.start + caseOf(booking).mean + m_turnover;
}

double RoomRules::clearOfBreaks(const Booking& booking) const
{
    const double mean = caseOf(booking).mean;
    const double mayReach = std::max(0.0, std::min(m_most.inBreaks, mean - kStartStep));
    double start = booking.start;
    for (const TimeSpan& pause : m_breaks) {
        if (start < pause.to && start + mean > pause.from + mayReach + kTolerance)
            start = stepFrom(pause.to);
    }
    return start;
}

RoomRules::Extent RoomRules::extentOf(const RoomList& list) const
{
    Extent extent;
    double booked = -kNever;
    double projected = m_opens;
    for (const Booking& booking : list) {
        const double mean = caseOf(booking).mean;
        extent.overlap += std::max(0.0, booked - booking.start);
        extent.inBreaks += minutesWithin(m_breaks, booking.start, booking.start + mean);
        extent.bookedEnd = std::max(extent.bookedEnd, booking.start + mean);
        extent.projectedEnd = std::max(projected, booking.start) + mean;
        booked = std::max(booked, freeAfter(booking));
        projected = extent.projectedEnd + m_turnover;
    }
    return extent;
}

bool RoomRules::endsInTime(const Extent& extent) const
{
    return extent.bookedEnd <= m_most.bookedEnd + kTolerance && extent.projectedEnd <= m_most.projectedEnd + kTolerance;
}

bool RoomRules::allows(const RoomList& list) const
{
    const double first = m_present.front().start;
    if (list.front().start != first && list.front().start != std::max(first, m_opens))
        return false;
    for (std::size_t place = 0; place < list.size(); ++place) {
        const Booking& booking = list[place];
        if (caseOf(booking).block != caseOf(m_present[place]).block || booking.start > m_latestStart ||
            booking.start > caseOf(booking).start + m_mostLater + kTolerance)
            return false;
        // A study has no order but that of its starts, and then of its electives.
        if (place > 0 &&
            std::pair(booking.start, booking.elective) < std::pair(list[place - 1].start, list[place - 1].elective))
            return false;
    }
    const Extent extent = extentOf(list);
    return endsInTime(extent) && extent.overlap <= m_most.overlap + kTolerance &&
           extent.inBreaks <= m_most.inBreaks + kTolerance;
}

bool RoomRules::sortAlike(RoomList& list) const
{
    bool hasMoved = false;
    for (const std::vector<int>& electives : m_alike) {
        auto next = electives.begin();
        for (Booking& booking : list) {
            if (std::ranges::find(electives, booking.elective) == electives.end())
                continue;
            hasMoved = hasMoved || booking.elective != *next;
            booking.elective = *next++;
        }
    }
    return hasMoved;
}

std::vector<int> RoomRules::gapsOf(const RoomList& list) const
{
    std::vector<int> gaps(list.size());
    for (std::size_t place = 1; place < list.size(); ++place) {
        const double gap = stepFrom(list[place].start) - stepFrom(freeAfter(list[place - 1]));
        gaps[place] = static_cast<int>(std::lround(gap / kStartStep));
    }
    return gaps;
}

int RoomRules::layOut(RoomList& list, const std::vector<int>& gaps, int from) const
{
    const int size = static_cast<int>(list.size());
    int clash = size;
    for (int place = from; place < size; ++place) {
        Booking& booking = list[place];
        if (caseOf(booking).pinned) {
            booking.start = caseOf(booking).start;
            if (place > 0 && freeAfter(list[place - 1]) > booking.start + m_most.overlap + kTolerance)
                clash = std::min(clash, place);
        } else if (place == 0) {
            booking.start = std::max(m_opens, m_present.front().start);
        } else {
            const int gap = m_most.overlap > kTolerance ? gaps[place] : std::max(0, gaps[place]);
            booking.start = stepFrom(freeAfter(list[place - 1])) + kStartStep * gap;
            booking.start = clearOfBreaks(booking);
        }
    }
    return clash;
}

void RoomRules::fit(RoomList& list, std::vector<int> gaps, int from) const
{
    const int narrowest = -static_cast<int>(m_most.overlap / kStartStep);
    for (int narrowed = 0;; ++narrowed) {
        const int clash = layOut(list, gaps, from);
        if (clash == std::ssize(list) && endsInTime(extentOf(list)))
            return;
        // Only the gaps since the last pin can help.
        int widest = 0;
        double mostIdle = -kNever;
        for (int place = clash - 1; place > 0 && !caseOf(list[place]).pinned; --place) {
            const double idle = list[place].start - freeAfter(list[place - 1]);
            if (gaps[place] > narrowest && idle > mostIdle) {
                mostIdle = idle;
                widest = place;
            }
        }
        if (widest == 0 || narrowed == kMostNarrowings)
            return;
        --gaps[widest];
        from = std::min(from, widest);
    }
}

std::optional<RoomList> RoomRules::neighbour(RoomList list, RandomStream& random) const
{
    std::vector<int> gaps = gapsOf(m_mayRetime ? list : m_present);
    int from = static_cast<int>(list.size());
    const bool reorders = m_mayReorder && (!m_mayRetime || below(random, 2) == 0);
    const RoomList before = list;
    // Two moves at once reach lists to which no single move leads downhill.
    for (int moves = below(random, 4) == 0 ? 2 : 1; moves > 0; --moves)
        from = std::min(from, reorders ? changeOrder(list, random) : changeGaps(gaps, random));
    if (reorders && sortAlike(list)) {
        const auto changed = std::ranges::mismatch(list, before, {}, &Booking::elective, &Booking::elective).in1;
        if (changed == list.end())
            return std::nullopt;
        from = static_cast<int>(changed - list.begin());
        std::copy_n(before.begin(), from, list.begin());
    }
    if (!m_mayRetime && std::ranges::equal(list, m_present, {}, &Booking::elective, &Booking::elective))
        return m_present;
    fit(list, std::move(gaps), from);
    return allows(list) ? std::optional(std::move(list)) : std::nullopt;
}

} // namespace opday
