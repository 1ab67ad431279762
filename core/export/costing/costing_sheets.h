#pragma once

#include "core/export/export.h"
#include "core/export/tables/plan_tables.h"

/// The quote or the purchase list, as the options' `content` says.
namespace kerfplan {

/// The last row holds the totals. `forPrograms` gives fixed English titles.
Result<DataTable> costingTable(const Job& job, const Plan& plan, const ExportOptions& options, bool forPrograms);

Result<Pages> costingPages(const Job& job, const Plan& plan, const ExportOptions& options);

} // namespace kerfplan
