#include "core/store/opened_file.h"

#include "core/json/job_json.h"
#include "core/store/project_file.h"

namespace kerfplan {

Result<OpenedFile> openJobOrProject(const QString& path)
{
    const auto [bytes, errors] = readWholeFile(path);
    if (!bytes)
        return {.errors = errors};
    if (path.endsWith(".kerfplan", Qt::CaseInsensitive) || bytes->startsWith(store::sqliteMagic)) {
        Result<Project> project = loadProject(path);
        if (!project.value)
            return {.errors = project.errors};
        return {.value = OpenedFile{std::move(*project.value), true, *bytes}, .errors = project.errors};
    }
    Result<Job> job = readJob(*bytes);
    if (!job.value)
        return {.errors = job.errors};
    return {.value = OpenedFile{{.job = std::move(*job.value)}, false, *bytes}};
}

} // namespace kerfplan
