#pragma once

#include "engine/io/Diagnostic.h"

#include <QJsonObject>

namespace opday
{

/// Parses a file that holds one JSON object, in UTF-8 or, with a byte-order mark, UTF-16. Errors give the line and
/// column. A key that stands twice in one object is an error, since only one of its values could be used.
Result<QJsonObject> parseJsonObject(const QByteArray& contents);

/// JSON for people and for diffs: one line for each object that holds no lists of objects. Keys follow `keyOrder`,
/// and the others come after them.
QByteArray readableJson(const QJsonObject& object, const QStringList& keyOrder = {});

} // namespace opday
