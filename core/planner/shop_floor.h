#pragma once

#include "core/model/plan.h"

/// Changes to a joined plan that no objective asks for, but any shop would make. Each is made only where the plan keeps
/// its rules and gets no worse.
namespace kerfplan {

/// Moves whole layouts to machines that would finish sooner. Only where every machine in service has a start time.
void finishSooner(const Job& job, std::vector<Layout>& layouts);

/// Where a second pass only ever makes one piece of a parent, the first pass cuts that piece itself.
void skipIdlePasses(const Job& job, std::vector<Layout>& layouts);

} // namespace kerfplan
