#pragma once

#include <QString>

namespace opday
{

/// The one translation context. Every text that a user sees goes through Tr::tr().
struct Tr {
    /// With a count, the English text marks its plurals: "%n room(s)", "%n emergenc(y|ies) (is|are) waiting".
    static QString tr(const char* text, const char* disambiguation = nullptr, int count = -1);
};

} // namespace opday
