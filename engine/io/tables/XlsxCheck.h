#pragma once

#include <QString>

#include <stop_token>

namespace opday
{

/// Reads back a workbook that has just been written: each part must be whole, and the sheets must hold `cellCount`
/// cells in all. Throws Cancelled.
bool isWholeWorkbook(const QString& path, qint64 cellCount, const std::stop_token& stop = {});

} // namespace opday
