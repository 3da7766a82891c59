#include "engine/analysis/staffing/Arrangement.h"

#include "engine/model/Calendar.h"
#include "engine/model/PlanEdits.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace opday
{
namespace
{

constexpr double kLatestRebookedEnd = 22 * 60;

bool suitsClass(const UrgencyClass& urgency, int room)
{
    return urgency.rooms.empty() || std::ranges::count(urgency.rooms, room) > 0;
}

bool isNamedByAClass(const Study& study, int room)
{
    return std::ranges::any_of(study.emergencies.classes, [room](const UrgencyClass& urgency) {
        return std::ranges::count(urgency.rooms, room) > 0;
    });
}

bool isOnNightDuty(const Room& room)
{
    return !room.closes && room.takesEmergencies;
}

Weekdays listWeekdaysOf(const Room& room)
{
    Weekdays weekdays = 0;
    for (int weekday = 0; weekday < 7; ++weekday)
        weekdays |= listHoursOn(room, weekday).empty() ? 0 : 1U << weekday;
    return weekdays;
}

/// Takes the steps of one arrangement on a copy of the study. Each returns whether it was possible.
class Arranger
{
public:
    Arranger(const Study& today, const Arrangement& wanted)
        : m_study(today), m_wanted(wanted), m_day(workingDayOf(today)), m_booked(bookedMinutes(today)),
          m_nightRooms(static_cast<int>(std::ranges::count_if(today.rooms, isOnNightDuty)) + wanted.nightRooms)
    {
        if (wanted.atWeekendsToo)
            m_day.weekdays = kEveryWeekday;
        for (const Room& room : today.rooms) {
            if (isOnNightDuty(room))
                m_nightOpens = std::min(m_nightOpens, room.opens);
        }
    }

    std::optional<Study> run(const std::string& roomName)
    {
        if (dropEmergencyHours() && closeRooms() && clearRooms() && addRooms(roomName) && shareLists() &&
            staffNights() && staffEvenings() && servesEveryClass())
            return std::move(m_study);
        return std::nullopt;
    }

private:
    [[nodiscard]] int roomCount() const { return static_cast<int>(m_study.rooms.size()); }

    /// The rooms that take emergencies: first those that suit most of them, and of those the least booked.
    [[nodiscard]] std::vector<int> bestRooms() const
    {
        const EmergencyDemand& demand = m_study.emergencies;
        std::vector<int> rooms;
        std::vector<double> served(m_study.rooms.size());
        for (int room = 0; room < roomCount(); ++room) {
            if (m_study.rooms[room].takesEmergencies)
                rooms.push_back(room);
            for (int urgency = 0; urgency < std::ssize(demand.classes); ++urgency)
                served[room] += suitsClass(demand.classes[urgency], room) ? demand.perDayOf(urgency) : 0;
        }
        std::ranges::stable_sort(rooms, {}, [&](int room) { return std::pair(-served[room], m_booked[room]); });
        return rooms;
    }

    bool dropEmergencyHours()
    {
        if (!m_wanted.dropsEmergencyHours)
            return true;
        std::size_t dropped = 0;
        for (Room& room : m_study.rooms)
            dropped += std::erase_if(room.periods, [](const StaffedPeriod& period) { return period.emergenciesOnly; });
        return dropped > 0;
    }

    /// A live day refers to its rooms, so none may go while there is one.
    bool closeRooms()
    {
        for (int closed = 0; closed < -m_wanted.addedRooms; ++closed) {
            std::vector<int> rooms = bestRooms();
            std::erase_if(rooms, [&](int room) { return m_booked[room] > 0 || isNamedByAClass(m_study, room); });
            if (rooms.empty() || roomCount() == 1 || m_study.live)
                return false;
            std::ranges::stable_partition(rooms, [&](int room) { return !m_study.rooms[room].closes; });
            removeRoom(m_study, rooms.back());
            m_booked.erase(m_booked.begin() + rooms.back());
        }
        return true;
    }

    [[nodiscard]] bool hasPinnedCase(int room) const
    {
        const auto hasOne = [room](const std::vector<Elective>& electives) {
            return std::ranges::any_of(electives,
                                       [room](const Elective& one) { return one.room == room && one.pinned; });
        };
        return hasOne(m_study.electives) || std::ranges::any_of(m_study.otherDays, hasOne, &DatedPlan::electives);
    }

    bool clearRooms()
    {
        if (m_wanted.clearedRooms == 0)
            return true;
        std::vector<int> rooms = bestRooms();
        std::erase_if(rooms, [&](int room) { return m_booked[room] <= 0 || hasPinnedCase(room); });
        if (std::ssize(rooms) < m_wanted.clearedRooms)
            return false;
        rooms.resize(m_wanted.clearedRooms);
        for (const int room : rooms)
            m_booked[room] = 0;

        const auto weekdayOf = [&](const std::string& date) {
            Study ofThatDate;
            ofThatDate.date = date;
            return weekdayOn(ofThatDate, 1);
        };
        bool fits = rebook(m_study.electives, m_study.date.empty() ? -1 : weekdayOf(m_study.date));
        for (DatedPlan& plan : m_study.otherDays) {
            std::vector<Elective> electives = plan.electives();
            fits = fits && rebook(electives, weekdayOf(plan.date));
            plan.setElectives(std::move(electives));
        }
        for (const int room : rooms) {
            m_study.rooms[room].emergenciesOnly = true;
            for (StaffedPeriod& period : m_study.rooms[room].periods)
                period.emergenciesOnly = true;
        }
        m_booked = bookedMinutes(m_study);
        return fits;
    }

    /// Each case of a cleared room goes, in its turn, to the end of the list that lets it start first, and never
    /// earlier than it was booked. In a plan for any day (-1), that list must run on the same weekdays as its own.
    bool rebook(std::vector<Elective>& electives, int weekday) const
    {
        std::vector<int> order(electives.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int index) { return electives[index].start; });
        std::vector<double> freeAt(m_study.rooms.size());
        std::vector<int> lastBlock(m_study.rooms.size());
        const auto book = [&](const Elective& elective) {
            freeAt[elective.room] =
                std::max(freeAt[elective.room], elective.start) + elective.mean + m_study.turnoverOf(elective.room);
            lastBlock[elective.room] = elective.block;
        };
        std::vector<int> homeless;
        for (const int index : order) {
            if (m_booked[electives[index].room] > 0)
                book(electives[index]);
            else
                homeless.push_back(index);
        }
        for (const int index : homeless) {
            Elective& elective = electives[index];
            const Weekdays own = listWeekdaysOf(m_study.rooms[elective.room]);
            double first = kNever;
            for (int room = 0; room < roomCount(); ++room) {
                const Weekdays days = m_booked[room] > 0 ? listWeekdaysOf(m_study.rooms[room]) : 0;
                if (days == 0 || (weekday < 0 ? days != own : (days >> weekday & 1U) == 0))
                    continue;
                const double start = std::max({freeAt[room], m_study.rooms[room].opens, elective.start});
                if (start < first) {
                    first = start;
                    elective.room = room;
                }
            }
            if (first + elective.mean > kLatestRebookedEnd)
                return false;
            elective.start = 5 * std::ceil(first / 5 - kTolerance);
            elective.block = lastBlock[elective.room];
            book(elective);
        }
        return true;
    }

    bool addRooms(const std::string& name)
    {
        for (int added = 0, number = 1; added < m_wanted.addedRooms; ++number) {
            const std::string id = name + ' ' + std::to_string(number);
            if (std::ranges::count(m_study.rooms, id, &Room::id) > 0)
                continue;
            m_study.rooms.push_back({.id = id,
                                     .opens = m_day.from,
                                     .closes = m_day.to,
                                     .weekdays = m_day.weekdays,
                                     .emergenciesOnly = true});
            m_booked.push_back(0);
            ++added;
        }
        return roomCount() <= limits::rooms;
    }

    /// Where some lists take emergencies, the others are left alone: their rooms may not suit.
    bool shareLists()
    {
        if (m_wanted.lists == Arrangement::Lists::AsToday)
            return true;
        const bool opens = m_wanted.lists == Arrangement::Lists::Opened;
        bool anyTook = false;
        bool hasChanged = false;
        for (int index = 0; index < roomCount(); ++index) {
            Room& room = m_study.rooms[index];
            if (m_booked[index] <= 0 || isNamedByAClass(m_study, index))
                continue;
            anyTook = anyTook || room.takesEmergencies;
            if (!opens && isOnNightDuty(room))
                endNightDuty(index);
            hasChanged = std::exchange(room.takesEmergencies, opens) != opens || hasChanged;
        }
        return hasChanged && !(opens && anyTook);
    }

    void endNightDuty(int index)
    {
        Room& room = m_study.rooms[index];
        room.opens = m_booked[index] > 0 && room.opens >= m_day.to ? room.opens : m_day.from;
        room.closes = room.opens + (m_day.to - m_day.from);
    }

    /// Night duty stays where it is, as far as it can.
    bool staffNights()
    {
        std::vector<int> rooms = bestRooms();
        if (m_nightRooms < 0 || m_nightRooms > std::ssize(rooms))
            return false;
        std::ranges::stable_partition(rooms, [&](int room) { return !m_study.rooms[room].closes; });
        for (int place = 0; place < std::ssize(rooms); ++place) {
            Room& room = m_study.rooms[rooms[place]];
            if (place < m_nightRooms && room.closes) {
                room.closes.reset();
                room.opens = std::min(room.opens, m_nightOpens);
            } else if (place >= m_nightRooms && !room.closes) {
                endNightDuty(rooms[place]);
            }
        }
        return true;
    }

    bool staffEvenings()
    {
        const double until = m_wanted.eveningUntil;
        int missing = m_wanted.eveningRooms;
        for (const int index : bestRooms()) {
            Room& room = m_study.rooms[index];
            const double closes = room.closes.value_or(kNever);
            const auto isThereAlready = [&](const StaffedPeriod& period) {
                return period.from < until && period.to >= until;
            };
            if (missing == 0 || closes >= until || std::ranges::any_of(room.periods, isThereAlready) ||
                std::ssize(room.periods) >= limits::staffedPeriods)
                continue;
            room.periods.push_back({std::max(closes, m_day.to), until, m_day.weekdays, true});
            --missing;
        }
        return missing == 0;
    }

    [[nodiscard]] bool servesEveryClass() const
    {
        const auto isServed = [&](const UrgencyClass& urgency) {
            const TimeSpans allowed = startingHours(urgency, 0, limits::latestTime);
            for (int index = 0; index < roomCount(); ++index) {
                const Room& room = m_study.rooms[index];
                if (!room.takesEmergencies || !suitsClass(urgency, index))
                    continue;
                if (!room.closes)
                    return true;
                for (int number = 1; m_study.carryOver && number <= cycleLength(m_study); ++number) {
                    if (!commonTo(staffedHoursOn(room, weekdayOn(m_study, number)), allowed).empty())
                        return true;
                }
            }
            return false;
        };
        return isServed({}) && std::ranges::all_of(m_study.emergencies.classes, isServed);
    }

    Study m_study;
    Arrangement m_wanted;
    StaffedPeriod m_day;
    std::vector<double> m_booked;
    int m_nightRooms;
    double m_nightOpens = kNever;
};

} // namespace

std::vector<double> bookedMinutes(const Study& study)
{
    std::vector<double> minutes(study.rooms.size());
    const auto add = [&](const std::vector<Elective>& electives) {
        for (const Elective& elective : electives)
            minutes[elective.room] += elective.mean;
    };
    add(study.electives);
    for (const DatedPlan& plan : study.otherDays)
        add(plan.electives());
    return minutes;
}

Sharing sharingOf(const Study& study)
{
    const std::vector<double> booked = bookedMinutes(study);
    bool hasOwnRoom = false;
    bool usesLists = false;
    for (int room = 0; room < std::ssize(study.rooms); ++room) {
        if (!study.rooms[room].takesEmergencies)
            continue;
        hasOwnRoom = hasOwnRoom || booked[room] <= 0;
        usesLists = usesLists || (booked[room] > 0 && !isNamedByAClass(study, room));
    }
    return !hasOwnRoom ? Sharing::Shared : usesLists ? Sharing::Mixed : Sharing::Dedicated;
}

StaffedPeriod workingDayOf(const Study& study)
{
    const std::vector<double> booked = bookedMinutes(study);
    const bool hasLists = std::ranges::any_of(booked, [](double minutes) { return minutes > 0; });
    std::map<std::pair<double, double>, int> counts;
    Weekdays weekdays = 0;
    double firstOpening = kNever;
    for (std::size_t index = 0; index < study.rooms.size(); ++index) {
        const Room& room = study.rooms[index];
        if (hasLists ? booked[index] <= 0 : !room.closes)
            continue;
        weekdays |= room.weekdays;
        firstOpening = std::min(firstOpening, room.opens);
        if (room.closes)
            ++counts[{room.opens, *room.closes}];
    }
    if (weekdays == 0)
        return {};
    if (counts.empty())
        return {firstOpening, firstOpening + 8 * 60, weekdays};
    const auto usual = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
    return {usual.first, usual.second, weekdays};
}

std::optional<Study> arranged(const Study& today, const Arrangement& arrangement, const std::string& roomName)
{
    return Arranger(today, arrangement).run(roomName);
}

Rebooked rebookedBetween(const Study& before, const Study& after)
{
    const int days = std::max(cycleLength(before), cycleLength(after));
    if (datesOf(before) != datesOf(after))
        return {};
    int count = 0;
    double later = 0;
    for (int number = 1; number <= days; ++number) {
        const std::vector<Elective> planned = electivesOn(before, number);
        std::map<std::string_view, const Elective*> byId;
        for (const Elective& elective : planned)
            byId[elective.id] = &elective;
        for (const Elective& elective : electivesOn(after, number)) {
            const auto found = byId.find(elective.id);
            if (found == byId.end())
                continue;
            const Elective& old = *found->second;
            if (before.rooms[old.room].id != after.rooms[elective.room].id || old.start != elective.start) {
                ++count;
                later += elective.start - old.start;
            }
        }
    }
    return {static_cast<double>(count) / days, count > 0 ? later / count : 0};
}

} // namespace opday
