#pragma once

#include "engine/analysis/paper/Ordering.h"

#include <cstdint>
#include <optional>
#include <span>

namespace opday
{

/// A master schedule gives each block to one specialty. An open schedule mixes them.
enum class PlanModel : std::uint8_t { Master, Open };
/// Emergencies are 16 % of the theatre's regular hours (the paper's u), or 32 % (2u).
enum class Load : std::uint8_t { Single, Double };
/// Mixed: each room has one block of 8 h or two of 4 h, with equal chance.
enum class Blocks : std::uint8_t { Mixed, FourHours, EightHours };

/// One instance of the paper's hospital. The cases depend on neither `order`, `costs` nor `nightRooms`.
struct InstanceRecipe {
    PlanModel model = PlanModel::Open;
    std::optional<CaseOrder> order = CaseOrder::Sept; ///< Empty for the random order in which the cases were drawn.
    Load load = Load::Single;
    int costs = 0; ///< Index into paperCosts().
    std::uint64_t seed = 1;
    int rooms = 8; ///< Emergencies grow in proportion.
    Blocks blocks = Blocks::Mixed;
    /// How many of the rooms with the least planned work are on night duty. Empty for usualNightRooms().
    std::optional<int> nightRooms;
};

/// One for every eight rooms, to the nearest, and at least one.
int usualNightRooms(int rooms);

/// A row of the paper's table 1.
struct CaseMixEntry {
    const char* specialty;
    double percent;
    double mean;
    double sd;
};

/// The nine elective specialties.
std::span<const CaseMixEntry> paperCaseMix();

/// A valid study with no title or notes.
Study generateInstance(const InstanceRecipe& recipe);

} // namespace opday
