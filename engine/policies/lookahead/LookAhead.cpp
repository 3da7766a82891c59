#include "engine/policies/lookahead/LookAhead.h"

#include "engine/policies/lookahead/PlainLookAhead.h"

namespace opday
{

std::unique_ptr<Policy> makeLookAhead(const Theatre& theatre)
{
    return std::make_unique<PlainLookAhead>(theatre);
}

} // namespace opday
