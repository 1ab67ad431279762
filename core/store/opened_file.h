#pragma once

#include "core/files/whole_file.h"
#include "core/model/solution.h"

namespace kerfplan {

struct OpenedFile {
    Project project; ///< a job file's has no solutions
    bool isProject = false;
    QByteArray bytes; ///< as they were before the project was loaded, to notice any later change
};

/// Opens a project, known by its extension or its first bytes, or else a job file. Errors beside a value are those of
/// loadProject(): plans that were left out.
Result<OpenedFile> openJobOrProject(const QString& path);

} // namespace kerfplan
