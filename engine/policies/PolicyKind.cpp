#include "engine/policies/PolicyKind.h"

namespace opday
{

std::string_view policyKey(PolicyKind kind)
{
    constexpr std::array<std::string_view, kAllPolicies.size()> keys{"asap1", "asap2", "ddip", "mtc", "so", "bound"};
    return keys[static_cast<std::size_t>(kind)];
}

std::optional<PolicyKind> policyFromKey(std::string_view key)
{
    for (const PolicyKind kind : kAllPolicies) {
        if (policyKey(kind) == key)
            return kind;
    }
    return std::nullopt;
}

} // namespace opday
