#include "engine/policies/PolicyKind.h"

#include <algorithm>

namespace opday
{
namespace
{

using Figure = PolicyInfo::Figure;

/// Marks a text for translations/update.
constexpr const char* translatable(const char* text)
{
    return text;
}

constexpr std::array<PolicyInfo, kOfferedPolicies.size()> kPolicyTable{{
    {PolicyKind::Asap1, "asap1", translatable("First free room"),
     translatable("The emergency due first takes a room as soon as one is free, as in most hospitals."), Figure::Finish,
     0x5d6978, 0xb4bfcc},
    {PolicyKind::Asap2, "asap2", translatable("First come, first served"),
     translatable("The emergency that came first takes a room as soon as one is free."), Figure::Finish, 0xa9b4c2,
     0x6b7786},
    {PolicyKind::Ddip, "ddip", translatable("Wait until due"),
     translatable("An emergency waits until its due time, then takes the first free room."), Figure::Finish, 0xc77ba6,
     0xd997bd},
    {PolicyKind::Mtc, "mtc", translatable("Cheapest slot"),
     translatable("Prices each room's next free slot, and waits if a later one is cheaper."), Figure::Price, 0xe09c1f,
     0xeab54d},
    {PolicyKind::So, "so", translatable("Look ahead"),
     translatable("Tries each choice on up to 400 ways the day could go, and takes the cheapest."),
     Figure::ExpectedCost, 0x1b5fc1, 0x74a9f7},
    {PolicyKind::Safe, "safe", translatable("Look ahead, targets first"),
     translatable("Looks ahead, but lets an emergency wait only if it is very likely to start within its target."),
     Figure::ExpectedCost, 0x0c3b45, 0xc9f1ea},
    {PolicyKind::Bound, "bound", translatable("With hindsight"),
     translatable("The cheapest schedule if the whole day were known in advance."), Figure::None, 0x2a9d7c, 0x4cc3a0},
}};
static_assert(std::ranges::equal(kPolicyTable, kOfferedPolicies, {}, &PolicyInfo::kind));

} // namespace

const PolicyInfo& policyInfo(PolicyKind kind)
{
    return *std::ranges::find(kPolicyTable, kind, &PolicyInfo::kind);
}

std::string_view policyKey(PolicyKind kind)
{
    return policyInfo(kind).key;
}

std::optional<PolicyKind> policyFromKey(std::string_view key)
{
    const auto found = std::ranges::find(kPolicyTable, key, &PolicyInfo::key);
    return found == kPolicyTable.end() ? std::nullopt : std::optional(found->kind);
}

} // namespace opday
