#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/summary.h"
#include "core/check/plan_check.h"
#include "core/files/qt_text.h"
#include "core/json/plan_json.h"

namespace kerfplan::cli {
namespace {

Exit runCheck(const Arguments& arguments)
{
    const Job job = openInput(arguments.operand(0)).job;
    requireSoundJob(arguments.operand(0), job);
    const QString path = arguments.operand(1);
    const Plan plan = valueOrFail(path, readPlan(valueOrFail(path, readWholeFile(path)), job));
    QStringList messages;
    for (const Violation& violation : checkPlan(job, plan))
        messages << toQt(violation.message);
    if (!messages.isEmpty())
        throw Failure{.lines = aboutFile(path, messages)};
    print(Arguments::tr("The plan keeps every rule."));
    printSummary(job, plan);
    return Exit::Done;
}

} // namespace

Command checkCommand()
{
    return {"check", {"JOB", "PLAN"}, Arguments::tr("Check a plan file against every rule of its job."), {}, runCheck};
}

} // namespace kerfplan::cli
