#pragma once

#include "core/search/method.h"

/// Chen, Hart and Tham (1996), European Journal of Operational Research 93, 522–535.
namespace kerfplan::papers {

Method sailpMethod();

/// The paper's baseline, which it calls the existing method.
Method pairAnnealingMethod();

} // namespace kerfplan::papers
