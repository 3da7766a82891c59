#pragma once

#include "engine/io/tables/Table.h"
#include "engine/model/Study.h"

#include <QString>

// Plans as lists. Their headers are English in every language, so that any copy of the product reads them.
namespace opday
{

/// The rooms and electives, which importList() reads back unchanged.
Table planTable(const Study& study);

/// The header of a list to fill in.
Table templateTable();

/// These electives as tab-separated cells under a header, for the clipboard.
QString electivesAsCells(const Study& study, const std::vector<int>& electives);

} // namespace opday
