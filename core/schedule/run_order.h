#pragma once

#include "core/model/plan.h"

namespace kerfplan {

/// Sorts the layouts by machine, and each machine's by due date, then for few orders open at once, then for few knife
/// moves and changes of stock, then with the emptiest last. Layouts that are partly cut already stay first, in their
/// order. On bars and rolls it also orders the pieces so that knives stay where they are, except in layouts that are
/// pinned, partly cut or have their offcuts. The same layouts always give the same result, and the work is bounded.
void putInRunOrder(const Job& job, std::vector<Layout>& layouts);

} // namespace kerfplan
