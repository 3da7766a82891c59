#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/io/tables/Table.h"

#include <stop_token>

namespace opday
{

/// Writes all the tables if the path ends in .xlsx, and otherwise the first one as CSV. After an error the file is as
/// it was. Throws Cancelled.
[[nodiscard]] std::optional<Diagnostic> saveTables(const std::vector<Table>& tables, const QString& path,
                                                   const std::stop_token& stop = {});

} // namespace opday
