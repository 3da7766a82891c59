#include "engine/analysis/paper/Generator.h"

#include "engine/model/Random.h"

#include <boost/random/uniform_01.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace opday
{
namespace
{

constexpr int kPaperRooms = 8;
constexpr double kOpens = 480;
constexpr double kRegularMinutes = 480;
constexpr double kEmergencyShare = 0.16;
/// At load u in eight rooms. The emergencies of 24 hours then fill 16 % of the regular hours.
constexpr double kMinutesBetweenArrivals = 257;

constexpr std::array<CaseMixEntry, 9> kCaseMix{{{"Digestive", 7.4, 161.2, 90.5},
                                                {"Obstetrics", 7.1, 98.8, 73.8},
                                                {"Ophthalmology", 9.2, 42.8, 15.8},
                                                {"Orthopedics", 9.6, 146.5, 86.7},
                                                {"Plastic", 7.6, 135.4, 77.9},
                                                {"Proctology", 15.5, 43.1, 14.6},
                                                {"Stomatology", 5.2, 141.0, 110.1},
                                                {"Urology", 15.2, 97.4, 100.8},
                                                {"Vascular", 8.2, 125.3, 71.4}}};

const CaseMixEntry& drawSpecialty(RandomStream& random)
{
    double total = 0;
    for (const CaseMixEntry& entry : kCaseMix)
        total += entry.percent;
    double rest = total * boost::random::uniform_01<>()(random);
    for (const CaseMixEntry& entry : kCaseMix) {
        rest -= entry.percent;
        if (rest < 0)
            return entry;
    }
    return kCaseMix.back();
}

/// The paper's rule (19): cases are added for as long as at least half of the next one fits.
void fillBlock(Study& study, PlanModel model, int room, int block, double minutes, RandomStream random)
{
    const CaseMixEntry* next = &drawSpecialty(random);
    double planned = 0;
    while (planned + next->mean / 2 <= minutes) {
        study.electives.push_back({.id = "P" + std::to_string(study.electives.size() + 1),
                                   .room = room,
                                   .specialty = next->specialty,
                                   .mean = next->mean,
                                   .sd = next->sd,
                                   .block = block});
        planned += next->mean;
        if (model == PlanModel::Open)
            next = &drawSpecialty(random);
    }
}

void putLightestOnNightDuty(Study& study, int count)
{
    std::vector<long> work(study.rooms.size()); // In tenths of a minute, so that equal lists tie exactly.
    for (const Elective& elective : study.electives)
        work[elective.room] += std::lround(10 * elective.mean);
    std::vector<int> rooms(study.rooms.size());
    std::iota(rooms.begin(), rooms.end(), 0);
    std::ranges::stable_sort(rooms, {}, [&](int room) { return work[room]; });
    rooms.resize(std::clamp<std::size_t>(count, 1, rooms.size()));
    for (const int room : rooms)
        study.rooms[room].closes.reset();
}

} // namespace

int usualNightRooms(int rooms)
{
    return std::max(1, (rooms + kPaperRooms / 2) / kPaperRooms);
}

std::span<const CaseMixEntry> paperCaseMix()
{
    return kCaseMix;
}

Study generateInstance(const InstanceRecipe& recipe)
{
    const double loadFactor = recipe.load == Load::Double ? 2 : 1;
    Study study;
    study.costs = paperCosts().at(recipe.costs);
    for (const CaseMixEntry& entry : kCaseMix)
        study.specialties.push_back({entry.specialty, entry.mean, entry.sd});
    study.emergencies.arrivals = {
        {kOpens, kOpens + 24 * 60, loadFactor * recipe.rooms / kPaperRooms * 60 / kMinutesBetweenArrivals}};
    study.emergencies.classes = {{"Now", 0}, {"Within 1 h", 60}, {"Within 2 h", 120}};

    for (int room = 0; room < recipe.rooms; ++room) {
        study.rooms.push_back({"OR " + std::to_string(room + 1), kOpens, kOpens + kRegularMinutes});
        const RandomStream random = RandomStream(recipe.seed).at(Purpose::Instance).at(room);
        const bool isSplit =
            recipe.blocks == Blocks::Mixed ? random.at("blocks")() % 2 == 0 : recipe.blocks == Blocks::FourHours;
        const int blocks = isSplit ? 2 : 1;
        for (int block = 0; block < blocks; ++block) {
            fillBlock(study, recipe.model, room, block, kRegularMinutes / blocks * (1 - loadFactor * kEmergencyShare),
                      random.at(block));
        }
    }
    putLightestOnNightDuty(study, recipe.nightRooms.value_or(usualNightRooms(recipe.rooms)));
    if (recipe.order)
        reorder(study, *recipe.order);
    else
        leftShift(study);
    return study;
}

} // namespace opday
