#pragma once

#include "core/search/method.h"

namespace kerfplan {

/// Kerfplan's own engines, picked by the job's kind.
void solveByOwnEngine(Search& search);

Method autoMethod();

} // namespace kerfplan
