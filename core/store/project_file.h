#pragma once

#include "core/files/whole_file.h"
#include "core/model/solution.h"
#include "core/store/sqlite/schema.h"

/// The .kerfplan file. docs/projects.md describes it. Any thread may call these.
namespace kerfplan {

/// Never changes the file. Errors beside a value name the plans that failed their check and were left out.
/// The job may have mistakes in it: see checkJob().
Result<Project> loadProject(const QString& path, const store::Schema& schema = store::projectSchema());

/// Leaves the old file or the new one, whole. A project of another version that it replaces is kept beside it.
/// Returns why it failed, or nothing.
[[nodiscard]] std::optional<QString> saveProject(const QString& path, const Project& project,
                                                 const store::Schema& schema = store::projectSchema());

/// Whether it is a project that a save would leave in its format version.
bool isOfCurrentVersion(const QString& path);

/// Copies "job.kerfplan" to "job.TAG.kerfplan", or to "job.TAG-2.kerfplan" if that holds something else. Gives its
/// path.
[[nodiscard]] Result<QString> keepCopyOf(const QString& path, const QString& tag);

} // namespace kerfplan
