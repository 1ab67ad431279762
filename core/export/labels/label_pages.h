#pragma once

#include "core/export/export.h"
#include "core/export/pages/pages.h"

namespace kerfplan {

constexpr Count mostLabels = 50'000;

/// One for each piece and offcut that the options choose.
Count labelCount(const Plan& plan, const LabelOptions& options);

/// The labels in cutting order, each stock's offcuts after its pieces. `options.labels` must be set, and the plan must
/// pass the checker. It and the job must outlive the pages.
Result<Pages> labelPages(const Job& job, const Plan& plan, const ExportOptions& options);

} // namespace kerfplan
