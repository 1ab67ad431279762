#pragma once

#include "core/export/edition.h"

/// What the files for machines share.
namespace kerfplan {

/// A user's text as ASCII with no separators or quotes, since controllers split at every comma. Letters lose their
/// accents, and what has no ASCII form is left out.
QByteArray machineSafe(const std::string& text);

/// With a point, and without trailing zeros.
QByteArray machineNumber(double number, int decimals);

/// The indices of the layouts that have runs for the file, or why there are none.
Result<std::vector<std::size_t>> layoutsForMachine(const Job& job, const Plan& plan, const ExportOptions& options,
                                                   const Edition& edition);

} // namespace kerfplan
