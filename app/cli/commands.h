#pragma once

#include "app/cli/arguments.h"

/// One file each. Call them once the language is installed.
namespace kerfplan::cli {

Command solveCommand();
Command checkCommand();
Command tradeoffCommand();
Command importCommand();
Command exportCommand();
Command convertCommand();
Command libraryCommand();
Command methodsCommand();

} // namespace kerfplan::cli
