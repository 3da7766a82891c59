#pragma once

#include "engine/analysis/compare/Comparison.h"
#include "engine/policies/CannotPlay.h"

#include <QString>

#include <array>
#include <optional>
#include <span>

// Sweeps and what-if comparisons run several named studies on the same days.
namespace opday
{

struct Setup {
    QString name; ///< For people.
    QString key;  ///< For programs: the same in every locale.
    Study study;
    bool operator==(const Setup&) const = default;
};

struct SetupResult {
    QString name;
    QString key;
    Comparison comparison;
};

/// A set-up that has no figures, and why.
struct Unplayed {
    QString name;
    QString key;
    CannotPlay why;

    [[nodiscard]] bool isOverloaded() const { return why.reason == CannotPlay::Reason::Overloaded; }
};

/// The set-ups that could be played, in the order in which they were asked for.
struct SetupResults : std::vector<SetupResult> {
    using vector::vector;

    std::vector<Unplayed> unplayed;
};

/// The key of the first set-up of a what-if. The results lack it if it cannot be played.
constexpr const char* kBaselineKey = "baseline";
bool hasBaseline(std::span<const SetupResult> results);

/// One that cannot be played does not stop the others. `progress` gets the days done, of all set-ups together. Throws
/// Cancelled.
SetupResults playSetups(std::span<const Setup> setups, const ManyDays& request,
                        const std::function<void(qint64)>& progress, const std::stop_token& stop = {});

/// After how many days all the set-ups have gone through whole rounds of their periods, if that is not too many.
int commonRound(std::span<const Setup> setups);

/// Of several sweeps, the one whose keys begin so: "cost-" or "load-".
std::span<const SetupResult> resultsOfSweep(std::span<const SetupResult> results, const QString& keyPrefix);

/// These, and then every other policy that decides: all that the chart of the trade should show.
std::vector<PolicyKind> withOtherPolicies(std::vector<PolicyKind> policies);

/// Those of sweptLoads() that give a valid study.
std::vector<Setup> loadSweep(const Study& study);
/// The paper's four cost structures. Weights of single electives and rooms stay as they are.
std::vector<Setup> costSweep(const Study& study);

enum class Variant : std::uint8_t {
    ExtraRoom,
    EmergencyRoom,
    LaterClosing,
    ShortestFirst,
    LongestFirst,
    SpreadBreakIns,
    StaffLonger,
    MoveCases,
    CancelOverruns
};
inline constexpr auto kVariants = std::to_array({Variant::ExtraRoom, Variant::EmergencyRoom, Variant::LaterClosing,
                                                 Variant::ShortestFirst, Variant::LongestFirst, Variant::SpreadBreakIns,
                                                 Variant::StaffLonger, Variant::MoveCases, Variant::CancelOverruns});

/// What the user chooses about a variant.
struct VariantOptions {
    double staffedUntil = 1200;
    Moves::By movesBy = Moves::By::OwnSurgeon;
};

/// The key of its set-up.
QString variantKey(Variant variant);
std::optional<Variant> variantWithKey(const QString& key);
QString variantName(Variant variant, const VariantOptions& options = {});
QString variantExplanation(Variant variant);
/// What the variant with this key has changed, with its room, times and costs. Empty for any other set-up.
QString variantDetails(const QString& key, const Study& before, const Study& after);
/// Empty if it would change nothing, or make the study invalid.
std::optional<Setup> variantOf(const Study& study, Variant variant, const VariantOptions& options = {});

} // namespace opday
