#pragma once

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"

namespace opday
{

/// policyName() for use inside a sentence. A language that would have to inflect the name puts it in quotes.
inline QString policyPhrase(PolicyKind kind)
{
    //: A policy's name inside a sentence, as in "saves 4 % against First free room (ASAP1)".
    return Tr::tr("{policy} ({code})")
        .replace("{policy}", policyShortName(kind))
        .replace("{code}", policyAbbreviation(kind));
}

} // namespace opday
