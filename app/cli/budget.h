#pragma once

#include "app/cli/arguments.h"
#include "core/model/solution.h"

namespace kerfplan::cli {

/// --time-limit, --iterations, --seed and --threads.
std::vector<Option> budgetOptions();

Settings budgetOf(const Arguments& arguments);

/// What is left of the time limit, which counts from the start of the program.
double secondsLeftOf(const Settings& settings);

} // namespace kerfplan::cli
