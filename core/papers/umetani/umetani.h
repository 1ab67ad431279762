#pragma once

#include "core/search/method.h"

/// Umetani, Yagiura and Ibaraki (2003), European Journal of Operational Research 146, 388–402.
namespace kerfplan::papers {

Method ilsApgMethod();

} // namespace kerfplan::papers
