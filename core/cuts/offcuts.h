#pragma once

#include "core/model/plan.h"

namespace kerfplan {

/// The offcuts of sawingOf(). A layout that cannot be cut, as in the middle of an edit, gets its biggest empty boxes.
std::vector<Offcut> offcutsOf(const Job& job, const Layout& layout);

} // namespace kerfplan
