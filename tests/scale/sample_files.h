#pragma once

#include "core/model/job.h"

#include <QDir>

namespace kerfplan::scale {

constexpr const char* csvList = "parts.csv";
constexpr const char* xlsxList = "parts.xlsx";
constexpr const char* solvedProject = "solved.kerfplan";

/// Chipboard and the shop's rules, without parts.
Job emptyJob();

/// Writes those three files for one each of so many panels, always of the same sizes. Returns the plan's number of
/// layouts, or throws.
std::size_t writeSampleFiles(const QDir& folder, int parts);

} // namespace kerfplan::scale
