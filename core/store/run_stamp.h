#pragma once

#include "core/model/run.h"

namespace kerfplan {

/// Gives a new run its uid and its date, where it has none yet.
void stamp(Run& run);

} // namespace kerfplan
