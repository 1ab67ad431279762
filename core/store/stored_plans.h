#pragma once

#include "core/model/run.h"

#include <QStringList>

namespace kerfplan::store {

/// Takes out the runs whose plans fail the checker, and returns a message for each. A run that is being edited by
/// hand may break rules: it goes only if it could not even be shown.
QStringList dropUnsoundRuns(Project& project);

} // namespace kerfplan::store
