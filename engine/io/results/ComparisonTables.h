#pragma once

#include "engine/io/results/Setups.h"
#include "engine/io/tables/Table.h"

#include <memory>

// Tidy tables for other programs, which docs/exports.md describes. Their names and columns are never translated.
namespace opday
{

/// What savings are measured against.
enum class Against : std::uint8_t { FirstPolicy, FirstSetup };

/// "summary", "savings", "days" and "about", in that order. With several set-ups, each starts with a column that holds
/// the set-up's key. Against the first set-up, "changed_cases" follows. A column that is about one of the
/// hospital's rules is there only if a set-up has it. There must be at least one result.
std::vector<Table> comparisonTables(const std::shared_ptr<const SetupResults>& results, Against against);

/// The "about" table: what made a file.
Table aboutTable(const Study& study, std::uint64_t seed);

/// The columns of a day's cost, and their cells.
QStringList costColumns();
Table::Row costCells(const DayResult& result);
/// The rest of that cost, for a study that cancels or moves.
QStringList changeColumns();
Table::Row changeCells(const ListChanges& changes);

Table::Cell policyCell(PolicyKind policy);

} // namespace opday
