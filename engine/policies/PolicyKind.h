#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace opday
{

/// Bound is the best schedule with hindsight. It takes no decisions, and so suits only a finished day.
enum class PolicyKind : std::uint8_t { Asap1, Asap2, Ddip, Mtc, So, Bound };

inline constexpr std::array kDecidingPolicies{PolicyKind::Asap1, PolicyKind::Asap2, PolicyKind::Ddip, PolicyKind::Mtc,
                                              PolicyKind::So};
inline constexpr std::array kAllPolicies{PolicyKind::Asap1, PolicyKind::Asap2, PolicyKind::Ddip,
                                         PolicyKind::Mtc,   PolicyKind::So,    PolicyKind::Bound};

/// The name in files and on the command line, such as "asap1".
std::string_view policyKey(PolicyKind kind);
std::optional<PolicyKind> policyFromKey(std::string_view key);

} // namespace opday
