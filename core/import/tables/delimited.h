#pragma once

#include "core/import/tables/table.h"

namespace kerfplan::lists {

/// Text parted by tabs, semicolons, bars, commas or spaces. Throws Unreadable.
Table readDelimited(QString text);

} // namespace kerfplan::lists
