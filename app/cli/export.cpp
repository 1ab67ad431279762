#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/outputs.h"
#include "app/cli/saving.h"
#include "app/cli/summary.h"
#include "core/files/qt_text.h"

namespace kerfplan::cli {
namespace {

/// By its name, or by its number from 1.
std::size_t solutionNamedBy(const Arguments& arguments, const std::vector<Solution>& solutions)
{
    const auto named =
        std::ranges::find(solutions.rbegin(), solutions.rend(), arguments.text("run").toStdString(), &Solution::name);
    if (named != solutions.rend())
        return solutions.rend() - named - 1;
    if (const std::size_t number = arguments.text("run").toUInt(); number >= 1 && number <= solutions.size())
        return number - 1;
    QStringList choices;
    for (const Solution& solution : solutions)
        choices << QString::number(choices.size() + 1) + " (" + toQt(solution.name) + ')';
    arguments.refuseChoice("run", choices);
}

Exit runExport(const Arguments& arguments)
{
    const QString path = arguments.operand(0);
    arguments.require("o");
    arguments.forbidBoth("plan", "run");
    const Outputs outputs(arguments);
    Input input = openInput(path);
    const bool recording = outputs.goesToShopFloor() && !outputs.replaces(input) && !arguments.has("plan")
        && !arguments.has("no-record") && mayRecordIn(input);
    if (recording || outputs.replaces(input))
        lockAndCatchUp(input);
    Project& project = input.project;
    const std::optional<std::size_t> storedChoice = project.chosen;
    if (arguments.has("plan")) {
        requireSoundJob(path, project.job);
        addSolution(project, openPlan(arguments.text("plan"), project.job));
    } else if (project.solutions.empty()) {
        throw Failure{.lines = {Arguments::tr("%1 holds no plan. Solve it first.").arg(path)}};
    } else if (arguments.has("run")) {
        project.chosen = solutionNamedBy(arguments, project.solutions);
    } else if (!project.chosen) {
        arguments.require("run");
    }

    const Solution& solution = project.solutions.at(project.chosen.value());
    outputs.requireKnownNames(path, *solution.job);
    if (const auto why = whyNotExportable(*solution.job, solution.plan))
        throw Failure{.lines = aboutFile(path, {*why})};
    if (isOutOfDate(project, solution))
        warn(path + ": " + Arguments::tr("The job has changed since this plan was made."));
    const std::size_t printed = project.printouts.size();
    outputs.write(input);
    if (recording && project.printouts.size() > printed) {
        project.chosen = storedChoice;
        if (const auto error = saveAsProject(path, input))
            warn(*error);
    } else if (project.printouts.size() > printed && printed > 0 && !outputs.replaces(input)
               && !arguments.has("no-record")) {
        warn(path + ": " + Arguments::tr("This printout is not recorded in the project."));
    }
    return exitFor(path, *solution.job, solution.plan);
}

} // namespace

Command exportCommand()
{
    std::vector<Option> options = Outputs::options();
    options.push_back({{"run"}, "NAME|N", Arguments::tr("The stored solution to export. Default: the chosen one.")});
    options.push_back({{"plan"}, "FILE", Arguments::tr("Export this plan file instead of a stored solution.")});
    options.push_back({{"no-record"}, {}, Arguments::tr("Do not note this printout in the project.")});
    return {"export", {"PROJECT"}, Arguments::tr("Export a stored plan without solving again."), options, runExport};
}

} // namespace kerfplan::cli
