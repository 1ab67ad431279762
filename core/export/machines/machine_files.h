#pragma once

#include "core/export/edition.h"

/// Files that a saw or a length stop reads. They hold the runs that are left, of one machine if the options name it.
namespace kerfplan {

/// Pattern Exchange, version 1.14, for beam saws.
Result<QByteArray> ptxOf(const Job& job, const Plan& plan, const ExportOptions& options);

/// A row for each setting of the stop, bar after bar.
Result<QByteArray> stopListOf(const Job& job, const Plan& plan, const ExportOptions& options);

struct StopColumn {
    QString name; ///< in StopListOptions::columns
    QString heading; ///< in the file
    QString meaning; ///< for the user
};

std::vector<StopColumn> stopColumns();

} // namespace kerfplan
