#pragma once

#include "core/model/solution.h"

#include <QStringList>

namespace kerfplan::store {

/// Takes out the solutions whose plans fail the checker, and returns a message for each. A solution that is being
/// edited by hand may break rules: it goes only if it could not even be shown.
QStringList dropUnsoundSolutions(Project& project);

} // namespace kerfplan::store
