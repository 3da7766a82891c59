#include "engine/analysis/improve/RoomGroups.h"

#include "engine/analysis/improve/PlanRules.h"

#include <algorithm>
#include <numeric>

namespace opday
{
namespace
{

/// The rooms that take emergencies, among these or, if there are none, among all.
std::vector<int> takersAmong(const Study& study, const std::vector<int>& rooms)
{
    std::vector<int> takers;
    for (int room = 0; room < std::ssize(study.rooms); ++room) {
        if (study.rooms[room].takesEmergencies && (rooms.empty() || std::ranges::count(rooms, room) > 0))
            takers.push_back(room);
    }
    return takers;
}

void scaleCurve(std::vector<ArrivalPeriod>& curve, double factor)
{
    for (ArrivalPeriod& period : curve)
        period.perHour *= factor;
}

/// Each class comes to a group in proportion to the rooms that it has there.
void shareEmergencies(const Study& whole, RoomGroup& group)
{
    const auto takersHere = [&](const std::vector<int>& rooms) {
        std::vector<int> here;
        for (const int room : takersAmong(whole, rooms)) {
            if (const auto found = std::ranges::find(group.rooms, room); found != group.rooms.end())
                here.push_back(static_cast<int>(found - group.rooms.begin()));
        }
        return here;
    };
    const auto partHere = [&](const std::vector<int>& rooms) {
        return static_cast<double>(takersHere(rooms).size()) / static_cast<double>(takersAmong(whole, rooms).size());
    };
    EmergencyDemand& demand = group.study.emergencies;
    double shares = 0;
    for (const UrgencyClass& urgency : demand.classes)
        shares += urgency.share;

    const double commonPart = partHere({});
    for (UrgencyClass& urgency : demand.classes) {
        const double part = partHere(urgency.rooms);
        if (!urgency.arrivals && part != commonPart) {
            urgency.arrivals = demand.arrivals;
            scaleCurve(*urgency.arrivals, shares > 0 ? urgency.share / shares : 0);
        }
        if (urgency.arrivals)
            scaleCurve(*urgency.arrivals, part);
        if (!urgency.rooms.empty())
            urgency.rooms = takersHere(urgency.rooms);
    }
    scaleCurve(demand.arrivals, commonPart);
}

/// Adds a room for the classes whose night-duty rooms are all in other groups, and for them only.
void lendNightRoom(Study& study, double usualClosing)
{
    const bool hasOwn = std::ranges::any_of(study.rooms, servesTheNight);
    if (hasOwn && coversTheNight(study))
        return;
    for (UrgencyClass& urgency : study.emergencies.classes) {
        if (urgency.rooms.empty() && !hasOwn)
            continue;
        urgency.rooms = takersAmong(study, urgency.rooms);
        if (std::ranges::none_of(urgency.rooms, [&](int room) { return servesTheNight(study.rooms[room]); }))
            urgency.rooms.push_back(static_cast<int>(study.rooms.size()));
    }
    study.rooms.push_back({.opens = usualClosing, .closes = std::nullopt});
}

RoomGroup roomGroupOf(const Study& whole, std::vector<int> rooms)
{
    std::ranges::sort(rooms);
    RoomGroup group{std::move(rooms),
                    {},
                    {.costs = whole.costs,
                     .turnover = whole.turnover,
                     .emergencies = whole.emergencies,
                     .turnoverSd = whole.turnoverSd,
                     .firstStart = whole.firstStart,
                     .cancellations = whole.cancellations,
                     .moves = whole.moves,
                     .carryOver = whole.carryOver,
                     .date = whole.date}};
    Study& study = group.study;
    for (const int room : group.rooms)
        study.rooms.push_back(whole.rooms[room]);
    for (int index = 0; index < std::ssize(whole.electives); ++index) {
        Elective elective = whole.electives[index];
        const auto room = std::ranges::find(group.rooms, elective.room);
        if (room == group.rooms.end())
            continue;
        elective.room = static_cast<int>(room - group.rooms.begin());
        elective.id = std::to_string(index);
        elective.procedure = elective.unknown = "";
        if (!whole.moves)
            elective.specialty.clear();
        study.electives.push_back(std::move(elective));
        group.electives.push_back(index);
    }
    shareEmergencies(whole, group);
    // Where the whole theatre leaves some emergencies until the morning, so does each group.
    const bool coversAll = std::ranges::any_of(whole.rooms, servesTheNight) && coversTheNight(whole);
    if (coversAll || takersAmong(study, {}).empty())
        lendNightRoom(study, whole.usualClosing());
    return group;
}

} // namespace

// Rooms are dealt out like cards, so that each group gets its share of each kind.
std::vector<RoomGroup> roomGroupsOf(const Study& study)
{
    std::vector<int> rooms(study.rooms.size());
    std::iota(rooms.begin(), rooms.end(), 0);
    std::ranges::stable_sort(rooms, {}, [&](int room) {
        return std::pair(!servesTheNight(study.rooms[room]), !study.rooms[room].takesEmergencies);
    });
    std::vector<std::vector<int>> hands((rooms.size() + kLargestRoomGroup - 1) / kLargestRoomGroup);
    for (std::size_t index = 0; index < rooms.size(); ++index)
        hands[index % hands.size()].push_back(rooms[index]);

    std::vector<RoomGroup> groups;
    groups.reserve(hands.size());
    for (std::vector<int>& hand : hands)
        groups.push_back(roomGroupOf(study, std::move(hand)));
    return groups;
}

} // namespace opday
