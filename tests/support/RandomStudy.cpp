#include "tests/support/RandomStudy.h"

#include "engine/model/Random.h"

namespace opday::test
{

Study randomStudy(std::uint64_t seed)
{
    RandomStream random = RandomStream(seed).at(Purpose::Instance);
    const auto below = [&](int count) { return static_cast<int>(random() % count); };
    const auto oneIn = [&](int count) { return below(count) == 0; };
    const bool fixedDurations = oneIn(4);
    const auto spread = [&](double mean) { return fixedDurations || oneIn(6) ? 0 : mean * (1 + below(10)) / 10; };

    Study study;
    study.costs = {below(5) / 4.0, below(5) / 4.0, below(5) / 4.0};
    study.turnover = oneIn(2) ? 0 : 15 * below(3);

    const int rooms = 1 + below(6);
    const int nightRoom = below(rooms);
    for (int index = 0; index < rooms; ++index) {
        Room room{.id = "R" + std::to_string(index), .opens = 450.0 + 30 * below(4)};
        room.closes = room.opens + 60 * (2 + below(8));
        if (index == nightRoom || oneIn(8))
            room.closes.reset();
        room.takesEmergencies = index == nightRoom || !oneIn(5);
        if (oneIn(6))
            room.turnover = 15 * below(3);
        if (oneIn(6))
            room.overtimeWeight = below(4);
        study.rooms.push_back(room);

        double start = room.opens + 15 * (below(4) - 1);
        for (int count = below(6); count > 0; --count) {
            Elective elective{.id = "P" + std::to_string(study.electives.size()), .room = index, .start = start};
            elective.mean = 15 * (1 + below(10));
            elective.sd = spread(elective.mean);
            elective.target = 30 * below(3);
            if (oneIn(8))
                elective.weight = below(3);
            elective.pinned = study.electives.size() % 5 == 4;
            // The study's order need not be the running order.
            study.electives.insert(study.electives.begin() + below(1 + static_cast<int>(study.electives.size())),
                                   elective);
            start += oneIn(10) ? 0 : elective.mean + 15 * (below(4) - 1);
        }
    }

    EmergencyDemand& demand = study.emergencies;
    demand.mean = 30 * (1 + below(4));
    demand.sd = spread(demand.mean);
    for (int count = 1 + below(3); count > 0; --count) {
        const double from = 400 + 45 * below(10);
        demand.arrivals.push_back({from, from + 60 * (1 + below(10)), below(7) / 10.0});
    }
    for (int index = below(3); index >= 0; --index)
        demand.classes.push_back({"C" + std::to_string(index), 60.0 * below(4), 1.0 + below(3), oneIn(5)});
    return study;
}

Study randomHospital(std::uint64_t seed)
{
    RandomStream random = RandomStream(seed).at(Purpose::Instance).at("hospital");
    const auto below = [&](int count) { return static_cast<int>(random() % count); };
    const auto oneIn = [&](int count) { return below(count) == 0; };

    Study study = randomStudy(seed);
    if (!oneIn(3))
        study.firstStart = FirstStart{15.0 * (1 + below(3)), 10.0 * below(3)};
    if (!oneIn(3)) {
        study.turnover = 15 * (1 + below(2));
        study.turnoverSd = 5 * below(4);
        for (int room = 0; room < std::ssize(study.rooms); ++room) {
            if (study.turnoverOf(room) > 0 && oneIn(4))
                study.rooms[room].turnoverSd = 10 * below(3);
        }
    }

    if (oneIn(5))
        return study;
    study.emergencies.classes.push_back({"Another", 30.0 * below(6), 2});
    for (UrgencyClass& urgency : study.emergencies.classes) {
        if (oneIn(2))
            urgency.mean = 15 * (1 + below(10));
        if (oneIn(4))
            urgency.sd = 20 * below(3);
        if (oneIn(3))
            urgency.weight = below(5) / 2.0;
        if (oneIn(4)) {
            const double from = 400 + 45 * below(10);
            urgency.arrivals.emplace().push_back({from, from + 60 * (1 + below(8)), below(6) / 10.0});
        }
        if (oneIn(2))
            continue;
        bool hasNightRoom = false;
        for (int index = 0; index < std::ssize(study.rooms); ++index) {
            const Room& room = study.rooms[index];
            if (room.takesEmergencies && (oneIn(2) || (!room.closes && !hasNightRoom))) {
                urgency.rooms.push_back(index);
                hasNightRoom = hasNightRoom || !room.closes;
            }
        }
    }
    return study;
}

Study randomHospitalWithRules(std::uint64_t seed)
{
    RandomStream random = RandomStream(seed).at(Purpose::Instance).at("rules");
    const auto below = [&](int count) { return static_cast<int>(random() % count); };
    const auto oneIn = [&](int count) { return below(count) == 0; };

    Study study = randomHospital(seed);
    const bool hasSurgeons = oneIn(2);
    for (Elective& elective : study.electives) {
        elective.specialty = oneIn(2) ? "Urology" : "General";
        if (hasSurgeons && !oneIn(3))
            elective.surgeon = "S" + std::to_string(below(3));
    }
    if (oneIn(2))
        study.cancellations = Cancellations{30.0 * below(3), 50.0 * below(4)};
    if (oneIn(2))
        study.moves = Moves{oneIn(2) ? Moves::By::OwnSurgeon : Moves::By::Specialty, 5.0 * below(3)};
    const bool hasPeriods = oneIn(2);
    for (Room& room : study.rooms) {
        for (int count = hasPeriods && room.closes ? below(3) : 0; count > 0; --count) {
            const double from = 360 + 60 * below(18);
            room.periods.push_back({from, from + 60 * (1 + below(8)), oneIn(2) ? kEveryWeekday : 0b0110101, oneIn(2)});
        }
    }
    study.carryOver = oneIn(2);
    for (UrgencyClass& urgency : study.emergencies.classes) {
        if (study.carryOver && oneIn(3))
            urgency.hours = oneIn(3) ? ClockHours{1080, 600} : ClockHours{480, 1320};
    }
    return study;
}

} // namespace opday::test
