#pragma once

#include "engine/io/Diagnostic.h"

#include <QByteArray>

namespace opday
{

/// The file's contents, unless it is larger than `mostMegabytes`.
Result<QByteArray> readFile(const QString& path, int mostMegabytes);

/// Replaces the file in one step, or leaves it as it was and returns the error.
[[nodiscard]] std::optional<Diagnostic> writeFile(const QString& path, const QByteArray& contents);

} // namespace opday
