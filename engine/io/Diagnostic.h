#pragma once

#include <QString>

#include <cstdint>
#include <optional>
#include <vector>

namespace opday
{

/// Something to tell the user about their input. All parts are plain text.
struct Diagnostic {
    enum class Severity : std::uint8_t { Error, Warning, Note };

    Severity severity = Severity::Error;
    QString file;
    QString place;  ///< A field, or a row and column. Empty for the whole file.
    QString cause;  ///< A sentence.
    QString remedy; ///< A sentence, if there is something to suggest.

    /// "file: place: cause remedy"
    [[nodiscard]] QString text() const;
};

using Diagnostics = std::vector<Diagnostic>;

bool hasErrors(const Diagnostics& diagnostics);

/// A value, or the errors that prevented it. There may be warnings and notes either way.
template <typename T>
struct Result {
    std::optional<T> value;
    Diagnostics diagnostics;
};

} // namespace opday
