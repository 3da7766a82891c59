#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/io/tables/Table.h"

#include <QByteArray>

#include <stop_token>

namespace opday
{

/// A workbook with one sheet for each table. Text is never a formula, and numbers and times are real ones. Fails if a
/// table is more than a sheet can hold. Throws Cancelled.
Result<QByteArray> xlsxBytes(const std::vector<Table>& tables, const std::stop_token& stop = {});

} // namespace opday
