#pragma once

#include "app/cli/arguments.h"
#include "core/import/reading.h"

namespace kerfplan::cli {

/// The flags that settle what the window would ask about a list.
std::vector<Option> listOptions();

/// Unknown unless a flag names it.
DecimalMark decimalMarkOf(const Arguments& arguments);

/// Reports what it skips and guesses on standard error, and fails with every bad cell. The flags that name a sheet,
/// a row or a column are about the part list alone.
lists::Reading openList(const Arguments& arguments, const QString& path, lists::Subject subject, const Job& job);

} // namespace kerfplan::cli
