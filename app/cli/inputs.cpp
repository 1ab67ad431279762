#include "app/cli/inputs.h"

#include "app/cli/arguments.h"
#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/files/qt_text.h"
#include "core/json/plan_json.h"
#include "core/store/opened_file.h"
#include "core/store/project_file.h"
#include "core/store/run_stamp.h"

#include <QFileInfo>

namespace kerfplan::cli {

Input openInput(const QString& path)
{
    Result<OpenedFile> opened = openJobOrProject(path);
    const QStringList plansLeftOut = opened.errors;
    OpenedFile file = valueOrFail(path, std::move(opened));
    std::ranges::for_each(aboutFile(path, plansLeftOut), warn);
    return {path, file.bytes, std::move(file.project), !plansLeftOut.isEmpty()};
}

std::optional<QString> saveAsProject(const QString& path, const Input& input)
{
    if (const QFileInfo file(path); file.exists() && file == QFileInfo(input.path)) {
        if (readWholeFile(path).value != input.bytes) {
            return Arguments::tr("\"%1\" has changed on disk since it was opened.").arg(file.fileName()) + ' '
                + Arguments::tr("The project was not saved.");
        }
        if (auto error = input.plansLeftOut ? keepCopyOf(path, "original") : std::nullopt)
            return error;
    }
    return saveProject(path, input.project);
}

Plan openPlan(const QString& path, const Job& job)
{
    Plan plan = valueOrFail(path, readPlan(valueOrFail(path, readWholeFile(path)), job));
    QStringList messages;
    for (const Violation& violation : checkPlan(job, plan))
        messages << toQt(violation.message);
    messages.removeDuplicates();
    if (!messages.isEmpty())
        throw Failure{.lines = aboutFile(path, messages)};
    return plan;
}

Run& addRun(Project& project, Plan plan)
{
    project.chosen = project.runs.size();
    const Settings settings{.method = plan.method, .seed = plan.seed};
    Run& run = project.runs.emplace_back(Run{.name = settings.method,
                                             .job = std::make_shared<const Job>(project.job),
                                             .settings = settings,
                                             .plan = std::move(plan)});
    stamp(run);
    return run;
}

QStringList whyUnsolvable(const Job& job)
{
    QStringList messages;
    for (const Problem& problem : blockingProblems(job))
        messages << toQt(problem.message);
    return messages;
}

void requireSoundJob(const QString& path, const Job& job)
{
    if (const QStringList messages = whyUnsolvable(job); !messages.isEmpty())
        throw Failure{.lines = aboutFile(path, messages)};
}

} // namespace kerfplan::cli
