#pragma once

#include "core/export/labels/label_sheets.h"

/// Labels for a plan, which must pass the checker. `options.labels` must be set. The plan and the job must outlive the
/// pages.
namespace kerfplan {

/// How many labels the options choose.
Count labelCount(const Job& job, const Plan& plan, const ExportOptions& options);

/// The labels in cutting order, each stock's offcuts after its pieces.
Result<Pages> labelPages(const Job& job, const Plan& plan, const ExportOptions& options);

/// The label of one piece. `layout` and `piece` are indices, and `run` counts from 0.
Result<Pages> pieceLabelPage(const Job& job, const Plan& plan, const ExportOptions& options, std::size_t layout,
                             Count run, std::size_t piece);

} // namespace kerfplan
