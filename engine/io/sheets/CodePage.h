#pragma once

#include "engine/io/Diagnostic.h"

#include <QByteArray>

namespace opday
{

/// Reads text in the named encoding. The code pages of Windows, DOS and the Mac need no ICU, which many builds of Qt
/// lack; any other name is left to Qt.
Result<QString> decodeAs(const QByteArray& bytes, const QString& encoding);

} // namespace opday
