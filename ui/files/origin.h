#pragma once

#include <version>

#include <QString>

namespace kerfplan {

/// Where the open project came from.
struct Origin {
    QString path; ///< a project, a job file or an example; empty for a new project
    bool isProject = false; ///< Save goes to `path` without asking for a name
    QByteArray digest; ///< of the file as it was last opened or saved
    bool plansLeftOut = false; ///< the file holds plans that failed their check, so Save keeps a copy of it
};

} // namespace kerfplan
