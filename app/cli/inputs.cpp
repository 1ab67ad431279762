#include "app/cli/inputs.h"

#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/files/qt_text.h"
#include "core/json/plan_json.h"
#include "core/model/naming.h"
#include "core/model/parents.h"
#include "core/store/opened_file.h"
#include "core/store/solution_stamp.h"

namespace kerfplan::cli {

Input openInput(const QString& path)
{
    Result<OpenedFile> opened = openJobOrProject(path);
    const QStringList plansLeftOut = opened.errors;
    OpenedFile file = valueOrFail(path, std::move(opened));
    std::ranges::for_each(aboutFile(path, plansLeftOut), warn);
    return {path, file.bytes, std::move(file.project), !plansLeftOut.isEmpty(), file.isProject};
}

void giveLetters(Project& project)
{
    givePartKeys(project.job.parts, project.lastPartKey);
}

Solution openPlan(const QString& path, const Job& job)
{
    Plan plan = valueOrFail(path, readPlan(valueOrFail(path, readWholeFile(path)), job));
    Solution solution{.name = plan.method,
                      .job = std::make_shared<const Job>(withParents(job, plan.parents)),
                      .settings = {.method = plan.method, .seed = plan.seed}};
    solution.plan = std::move(plan);
    QStringList messages;
    for (const Violation& violation : checkPlan(*solution.job, solution.plan))
        messages << toQt(violation.message);
    messages.removeDuplicates();
    if (!messages.isEmpty())
        throw Failure{.lines = aboutFile(path, messages)};
    stamp(solution);
    return solution;
}

void addSolution(Project& project, Solution solution)
{
    for (const Part& part : solution.job->parts)
        project.lastPartKey = std::max(project.lastPartKey, part.key);
    project.lastLayout = std::max(project.lastLayout, solution.plan.lastLayout);
    project.chosen = project.solutions.size();
    project.solutions.push_back(std::move(solution));
}

bool isOutOfDate(const Project& project, const Solution& solution)
{
    return ownRowsOf(*solution.job) != project.job;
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
