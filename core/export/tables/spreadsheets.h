#pragma once

#include "core/export/export.h"
#include "core/files/whole_file.h"

namespace kerfplan {

/// A sheet each for the summary, parts, stock, layouts, pieces, cuts, machines and tapes.
Result<QByteArray> xlsxOf(const Job& job, const Plan& plan, const ExportOptions& options);

/// A row for each piece and offcut of each layout, and for each part left uncut.
Result<QByteArray> csvOf(const Job& job, const Plan& plan, const ExportOptions& options);

} // namespace kerfplan
