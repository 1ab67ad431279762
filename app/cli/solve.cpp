#include "app/cli/budget.h"
#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/interrupt.h"
#include "app/cli/library_options.h"
#include "app/cli/outputs.h"
#include "app/cli/progress_line.h"
#include "app/cli/saving.h"
#include "app/cli/summary.h"
#include "core/check/verdict.h"
#include "core/files/qt_text.h"
#include "core/model/calendar.h"
#include "core/model/naming.h"
#include "core/model/text.h"
#include "core/planner/methods.h"
#include "core/planner/replan.h"
#include "core/store/solution_stamp.h"

#include <QDateTime>
#include <QLocale>

namespace kerfplan::cli {
namespace {

void setParameter(const Arguments& arguments, const Method& method, const QString& setting, Settings& settings)
{
    const QString key = setting.section('=', 0, 0);
    const QString text = setting.section('=', 1);
    const auto parameter = std::ranges::find(method.parameters, key.toStdString(), &Parameter::key);
    if (parameter == method.parameters.end()) {
        arguments.refuse(Arguments::tr("The method %1 has no parameter \"%2\". To list them, run: %3")
                             .arg(toQt(method.name), key, "kerfplan-cli methods"));
    }
    const Range range{parameter->least, parameter->most, parameter->whole};
    settings.parameters[parameter->key] = arguments.numberIn(range, key, text);
}

Settings settingsOf(const Arguments& arguments)
{
    Settings settings = budgetOf(arguments);
    settings.polish = !arguments.has("no-polish");
    QStringList names;
    for (const Method& method : allMethods())
        names << toQt(method.name);
    const Method& method = allMethods()[arguments.choice("method", names).value_or(0)];
    settings.method = method.name;
    for (const QString& setting : arguments.texts("set"))
        setParameter(arguments, method, setting, settings);
    return settings;
}

std::string nowOf(const Arguments& arguments)
{
    if (!arguments.has("now"))
        return QDateTime::currentDateTime().toString("yyyy-MM-ddTHH:mm").toStdString();
    const std::optional<Moment> now = readMoment(arguments.text("now").toStdString());
    if (!now)
        arguments.refuse(
            Arguments::tr("%1 must look like %2, not \"%3\".").arg("--now", "2027-01-04T12:30", arguments.text("now")));
    return writeMoment(*now);
}

QString progressText(const Progress& progress)
{
    const QString time = QLocale().toString(progress.seconds, 'f', 1) + " s  ";
    if (!progress.plan)
        return time + Arguments::tr("Looking for a plan…");
    return time + toQt(formatNumber(progress.plan->objective) + "  " + verdictOf(*progress.job, *progress.plan));
}

Outcome solveInTime(Job job, const Solution* earlier, const std::string& now, const Settings& settings,
                    const Outputs& outputs, Interrupt& interrupt)
{
    ProgressLine line;
    const auto onProgress = [&](const Progress& progress) {
        if (line.visible())
            line.show(progressText(progress));
        if (!progress.plan)
            return;
        // A plan with parts left out is worth half the time, however long its files take.
        const double left = secondsLeftOf(settings);
        if (outputs.secondsFor(*progress.job, *progress.plan) > left
            && (progress.plan->uncut.empty() || left < settings.seconds / 2))
            interrupt.stop();
    };
    Settings remaining = settings;
    remaining.seconds = secondsLeftOf(settings);
    remaining.seconds -= std::min(outputs.leastSecondsFor(job), remaining.seconds / 2);
    const SolveOptions options{.stop = interrupt.token(), .onProgress = onProgress};
    if (earlier && keepsAnything(earlier->plan))
        return replan(job, *earlier, remaining, options, now);
    return solve(std::move(job), remaining, options);
}

void addOutcome(Project& project, const Outcome& outcome, const Settings& settings, std::optional<std::size_t> earlier)
{
    Solution solution{.name = outcome.plan->method,
                      .job = outcome.job,
                      .settings = settings,
                      .plan = *outcome.plan,
                      .curve = outcome.curve};
    stamp(solution);
    const bool goesOn = earlier && passesNamesOn(project, project.solutions[*earlier].plan);
    nameLayouts(solution, goesOn ? &project.solutions[*earlier] : nullptr, goesOn ? project.lastLayout : 0);
    addSolution(project, std::move(solution));
}

Exit runSolve(const Arguments& arguments)
{
    const QString path = arguments.operand(0);
    const Settings settings = settingsOf(arguments);
    const std::string now = nowOf(arguments);
    const Outputs outputs(arguments);
    const std::optional<Library> library = libraryOf(arguments);
    Input input = openInput(path);
    Project& project = input.project;
    giveLetters(project);
    Job job = outputs.needProject() ? project.job : std::exchange(project.job, {});
    if (library)
        completeFrom(*library, job);
    outputs.requireKnownNames(path, job);
    Job completed = outputs.needProject() ? job : Job();
    const std::optional<std::size_t> earlier = project.chosen;

    Interrupt interrupt;
    const Outcome outcome = solveInTime(std::move(job), earlier ? &project.solutions[*earlier] : nullptr, now, settings,
                                        outputs, interrupt);
    const QStringList messages = aboutFile(path, toLines(outcome.messages));
    if (!outcome.plan)
        throw Failure{outcome.kind == Outcome::Kind::Refused ? Exit::BadInput : Exit::NoPlan, messages};
    std::ranges::for_each(messages, warn);

    if (outputs.replaces(input))
        lockAndCatchUp(input);
    project.job = std::move(completed);
    addOutcome(project, outcome, settings, earlier);
    const Solution& solution = project.solutions.back();
    // The files come first: a closed pipe on standard output must not cost the plan.
    printSummary(*solution.job, solution.plan, [&] { outputs.write(input); });
    return exitFor(path, *solution.job, solution.plan);
}

} // namespace

Command solveCommand()
{
    std::vector<Option> options{
        {{"method"}, "NAME", Arguments::tr("Default: auto.")},
        {{"set"}, "KEY=VALUE", Arguments::tr("Set a parameter of the method.")},
        {{"no-polish"}, {}, Arguments::tr("Stop as soon as the plan is proven optimal.")},
        {{"now"}, "TIME", Arguments::tr("The rest of a half-cut plan begins no earlier. Default: the present.")}};
    std::ranges::copy(budgetOptions(), std::back_inserter(options));
    std::ranges::copy(libraryOptions(), std::back_inserter(options));
    std::ranges::copy(Outputs::options(), std::back_inserter(options));
    return {"solve", {"JOB"}, Arguments::tr("Find a plan. Ctrl-C keeps the best so far."), options, runSolve};
}

} // namespace kerfplan::cli
