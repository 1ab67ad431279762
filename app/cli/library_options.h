#pragma once

#include "app/cli/arguments.h"
#include "core/store/library/library.h"

namespace kerfplan::cli {

/// --library and --shop-library.
std::vector<Option> libraryOptions();

/// None without either flag, so that a script's result never depends on what someone typed in a window.
std::optional<Library> libraryOf(const Arguments& arguments);

/// Gives the job what it lacks for its parts, and the library's prices. Says on standard error what it changed.
void completeFrom(const Library& library, Job& job);

} // namespace kerfplan::cli
