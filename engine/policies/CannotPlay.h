#pragma once

#include "engine/model/Study.h"
#include "engine/policies/PolicyKind.h"

#include <stdexcept>

namespace opday
{

/// A valid study has no answer under a policy. It is for the user to hear, and no bug.
class CannotPlay : public std::runtime_error
{
public:
    enum class Reason : std::uint8_t {
        NoBound,    ///< The bound does not know the study's rules.
        Overloaded, ///< Days run into each other, and the queue grows without end.
    };

    CannotPlay(Reason why, PolicyKind kind, int afterDays = 0, int stillWaiting = 0)
        : std::runtime_error(why == Reason::NoBound ? "the bound does not cover the study's rules"
                                                    : "the theatre cannot keep up"),
          reason(why), policy(kind), days(afterDays), waiting(stillWaiting)
    {
    }

    Reason reason;
    PolicyKind policy;
    int days;    ///< Overloaded: after this many,
    int waiting; ///< this many emergencies were waiting.
};

/// Whether the bound can be computed on each of the study's days: it knows no surgeon in several rooms, cancelling,
/// moving, break in a room's hours or carry-over.
bool hasBound(const Study& study);

} // namespace opday
