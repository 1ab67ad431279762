#pragma once

#include "core/export/export.h"
#include "core/export/pages/pages.h"

namespace kerfplan {

/// The summary, then each layout in run order. The plan must pass the checker. It and the job must outlive the pages.
Pages cutListPages(const Job& job, const Plan& plan, const ExportOptions& options);

} // namespace kerfplan
