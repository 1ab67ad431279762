#pragma once

#include "core/export/export.h"

namespace kerfplan {

/// The key that starts every label id, and stands on every page of the cut list.
std::string printedPlanKey(const Job& job, const Plan& plan, const ExportOptions& options);

} // namespace kerfplan
