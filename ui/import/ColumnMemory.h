#pragma once

#include "engine/io/lists/Layout.h"

// The columns that the user chose for a header. The settings hold only a digest of its words.
namespace opday
{

std::optional<Columns> rememberedColumns(TableKind kind, const Layout& layout);

/// With no columns, the header is forgotten. A table without a header is never remembered.
void rememberColumns(TableKind kind, const Layout& layout, const std::optional<Columns>& columns);

} // namespace opday
