#pragma once

#include "engine/io/lists/Codes.h"
#include "engine/io/lists/Layout.h"

// What the user chose for a header and for its codes. The settings hold only digests of a table's words.
namespace opday
{

std::optional<Columns> rememberedColumns(TableKind kind, const Layout& layout);

/// With no columns, the header is forgotten. A table without a header is never remembered.
void rememberColumns(TableKind kind, const Layout& layout, const std::optional<Columns>& columns);

/// The name under which the settings hold the answer about this value of the layout's column.
QString codeMemoryKey(TableKind kind, const Layout& layout, const Code& code);

} // namespace opday
