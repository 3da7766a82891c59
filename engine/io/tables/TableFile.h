#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/io/tables/Table.h"

#include <stop_token>

namespace opday
{

/// The table with this name, or all of them if the name is empty.
std::vector<Table> onlyTable(std::vector<Table> tables, const QString& name);

/// Writes all the tables if the path ends in .xlsx, and otherwise the first one as CSV. After an error the file is as
/// it was. Throws Cancelled.
[[nodiscard]] std::optional<Diagnostic> saveTables(const std::vector<Table>& tables, const QString& path,
                                                   const std::stop_token& stop = {});

} // namespace opday
