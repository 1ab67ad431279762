#pragma once

#include "core/model/plan.h"

namespace kerfplan {

/// Sorts the layouts by machine. On each, what is cut or begun stays first. The others follow by due date, with each
/// material kept together as far as the dates allow or the costs demand; then for few open stacks, then for few knife
/// moves and changes of stock, then with the emptiest last. On bars and rolls it also orders the pieces: see
/// arrangeBars(). The same layouts always give the same result, and the work is bounded.
void putInRunOrder(const Job& job, std::vector<Layout>& layouts);

} // namespace kerfplan
