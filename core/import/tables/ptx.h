#pragma once

#include "core/import/tables/table.h"

/// Pattern Exchange files for beam saws.
namespace kerfplan::lists {

bool isPtx(const QString& text);

/// Its parts, and its boards if it has any, as tables under plain headings. Throws Unreadable.
std::vector<Table> readPtx(const QString& text);

} // namespace kerfplan::lists
