#pragma once

#include "core/export/tables/plan_tables.h"

namespace kerfplan {

/// A sheet for each table.
Result<QByteArray> xlsxOf(const std::vector<DataTable>& tables, const ExportOptions& options);

Result<QByteArray> csvOf(const DataTable& table, const ExportOptions& options);

} // namespace kerfplan
