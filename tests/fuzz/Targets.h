#pragma once

#include <QByteArray>

#include <map>
#include <string>

namespace opday::test
{

/// By name. Each feeds any bytes to a reader, and aborts if what is accepted breaks a promise.
const std::map<std::string, void (*)(const QByteArray&)>& fuzzTargets();

} // namespace opday::test
