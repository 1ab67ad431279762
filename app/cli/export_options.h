#pragma once

#include "app/cli/arguments.h"
#include "core/export/export.h"

namespace kerfplan::cli {

/// The flags that say what the files of -o hold, and how they look.
std::vector<Option> exportFlags();

ExportOptions exportOptionsOf(const Arguments& arguments);

} // namespace kerfplan::cli
