#include "app/cli/inputs.h"

#include "app/cli/outputs.h"
#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/files/qt_text.h"
#include "core/json/job_json.h"
#include "core/json/plan_json.h"
#include "core/store/project_file.h"

#include <QDateTime>
#include <QFileInfo>
#include <QUuid>

namespace kerfplan::cli {

Input openInput(const QString& path)
{
    // The bytes come first, so that a change made while the project is loaded is noticed too.
    const QByteArray bytes = valueOrFail(path, readWholeFile(path));
    if (extensionOf(path) != "kerfplan" && !bytes.startsWith("SQLite format 3"))
        return {path, bytes, {.job = valueOrFail(path, readJob(bytes))}};
    Result<Project> project = loadProject(path);
    const bool plansLeftOut = project.value && !project.errors.isEmpty();
    if (plansLeftOut)
        std::ranges::for_each(aboutFile(path, project.errors), warn);
    return {path, bytes, valueOrFail(path, std::move(project)), plansLeftOut};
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
    if (!messages.isEmpty())
        throw Failure{.lines = aboutFile(path, messages)};
    return plan;
}

Run& addRun(Project& project, Plan plan)
{
    project.chosen = project.runs.size();
    const Settings settings{.method = plan.method, .seed = plan.seed};
    return project.runs.emplace_back(Run{.name = settings.method,
                                         .created = QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString(),
                                         .uid = QUuid::createUuid().toString(QUuid::WithoutBraces).toStdString(),
                                         .job = std::make_shared<const Job>(project.job),
                                         .settings = settings,
                                         .plan = std::move(plan)});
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
