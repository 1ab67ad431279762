#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/summary.h"

namespace kerfplan::cli {
namespace {

Exit runCheck(const Arguments& arguments)
{
    const Job job = openInput(arguments.operand(0)).project.job;
    requireSoundJob(arguments.operand(0), job);
    const Solution solution = openPlan(arguments.operand(1), job);
    print(Arguments::tr("The plan keeps every rule."));
    printSummary(*solution.job, solution.plan);
    return Exit::Done;
}

} // namespace

Command checkCommand()
{
    return {"check", {"JOB", "PLAN"}, Arguments::tr("Check a plan file against every rule of its job."), {}, runCheck};
}

} // namespace kerfplan::cli
