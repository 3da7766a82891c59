#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace opday
{

/// Bound is the best schedule with hindsight. It takes no decisions, and so suits only a finished day.
enum class PolicyKind : std::uint8_t { Asap1, Asap2, Ddip, Mtc, So, Bound, Safe };

// The paper's policies, without and with its bound. These two lists never change.
inline constexpr auto kDecidingPolicies =
    std::to_array({PolicyKind::Asap1, PolicyKind::Asap2, PolicyKind::Ddip, PolicyKind::Mtc, PolicyKind::So});
inline constexpr auto kAllPolicies = std::to_array(
    {PolicyKind::Asap1, PolicyKind::Asap2, PolicyKind::Ddip, PolicyKind::Mtc, PolicyKind::So, PolicyKind::Bound});

// What the window and the command line offer, in their order.
inline constexpr auto kOfferedPolicies =
    std::to_array({PolicyKind::Asap1, PolicyKind::Asap2, PolicyKind::Ddip, PolicyKind::Mtc, PolicyKind::So,
                   PolicyKind::Safe, PolicyKind::Bound});
inline constexpr auto kOfferedDecidingPolicies = std::to_array(
    {PolicyKind::Asap1, PolicyKind::Asap2, PolicyKind::Ddip, PolicyKind::Mtc, PolicyKind::So, PolicyKind::Safe});

/// Where it stands in those two lists.
constexpr int offeredIndex(PolicyKind kind)
{
    return static_cast<int>(std::ranges::find(kOfferedPolicies, kind) - kOfferedPolicies.begin());
}

/// All that tells one policy from another to a user. The texts are English, and Wording.h translates them.
struct PolicyInfo {
    /// What the figure of each Option that it weighs is.
    enum class Figure : std::uint8_t { Finish, Price, ExpectedCost, None };

    PolicyKind kind;
    std::string_view key;
    const char* name;
    const char* explanation;
    Figure figure;
    std::uint32_t lightColour; ///< 0xRRGGBB, on a light ground.
    std::uint32_t darkColour;
};

const PolicyInfo& policyInfo(PolicyKind kind);

/// Whether it plays futures, which takes about a hundred times as long as a rule does.
inline bool looksAhead(PolicyKind kind)
{
    return policyInfo(kind).figure == PolicyInfo::Figure::ExpectedCost;
}

/// The name in files and on the command line, such as "asap1".
std::string_view policyKey(PolicyKind kind);
std::optional<PolicyKind> policyFromKey(std::string_view key);

} // namespace opday
