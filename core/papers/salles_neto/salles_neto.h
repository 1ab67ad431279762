#pragma once

#include "core/search/method.h"

/// Salles Neto and Moretti (2010), A nonlinear cutting stock problem, and two methods that it compares itself with.
namespace kerfplan::papers {

Method anlcpMethod();

/// Haessler's sequential heuristic procedure.
Method shpMethod();

/// Foerster and Wäscher's KOMBI234.
Method kombiMethod();

} // namespace kerfplan::papers
