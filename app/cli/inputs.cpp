#include "app/cli/inputs.h"

#include "core/check/job_check.h"
#include "core/files/qt_text.h"
#include "core/json/job_json.h"

namespace kerfplan::cli {

Project openInput(const QString& path)
{
    return {.job = valueOrFail(path, readJob(valueOrFail(path, readWholeFile(path))))};
}

void requireSoundJob(const QString& path, const Job& job)
{
    QStringList messages;
    for (const Problem& problem : blockingProblems(job))
        messages << toQt(problem.message);
    if (!messages.isEmpty())
        throw Failure{.lines = aboutFile(path, messages)};
}

} // namespace kerfplan::cli
