#pragma once

#include "engine/analysis/fit/LoggedCase.h"
#include "engine/io/lists/TableReader.h"

namespace opday
{

struct LogReading : TableReading {
    std::vector<LoggedCase> cases; ///< Empty if the reading stopped.
    int skipped = 0;               ///< Rows with a fault, which `faults` names.
};

/// Reads past cases, skipping the rows that cannot be used. Throws Cancelled.
LogReading readLog(const Book& book, const TableChoices& choices, const Progress& progress = {});

} // namespace opday
