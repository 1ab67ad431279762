#include "core/planner/planner.h"

#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/linear/parent_widths.h"
#include "core/model/parents.h"
#include "core/model/text.h"
#include "core/planner/coordinator.h"
#include "core/planner/messages.h"
#include "core/planner/methods.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {
namespace {

/// Fills in the defaults, and returns what is wrong with the parameters that were given.
std::vector<std::string> completeParameters(const Method& method, Settings& settings)
{
    std::vector<std::string> faults;
    for (const auto& [key, value] : settings.parameters) {
        const auto parameter = std::ranges::find(method.parameters, key, &Parameter::key);
        if (parameter == method.parameters.end()) {
            faults.push_back(translate("Planner", "Method \"%1\" has no parameter \"%2\".").with(method.name, key));
        } else if (std::isnan(value) || value < parameter->least || value > parameter->most) {
            faults.push_back(translate("Planner", "Parameter \"%1\" must be from %2 to %3.")
                                 .with(key, formatNumber(parameter->least, 9), formatNumber(parameter->most, 9)));
        } else if (parameter->whole && value != std::floor(value)) {
            faults.push_back(translate("Planner", "Parameter \"%1\" must be a whole number.").with(key));
        }
    }
    for (const Parameter& parameter : method.parameters)
        settings.parameters.try_emplace(parameter.key, parameter.standard);
    return faults;
}

/// The start's parents come first, so that its indices hold; then the widths that the bar engine wants to choose from.
Job withRowsForParents(const Job& job, const std::optional<Plan>& start)
{
    std::vector<Parent> parents = start ? start->parents : std::vector<Parent>();
    const std::ptrdiff_t kept = std::ssize(parents);
    for (Parent& parent : linear::candidateParents(withoutParents(job))) {
        const auto isAlike = [&](const Parent& other) {
            return other.size == parent.size && other.material == parent.material && other.family == parent.family;
        };
        if (std::any_of(parents.begin(), parents.begin() + kept, isAlike))
            continue;
        while (std::ranges::count(parents, parent.id, &Parent::id) > 0)
            parent.id += '\'';
        parents.push_back(std::move(parent));
    }
    return withParents(job, parents);
}

} // namespace

Outcome solveWith(const Method& method, Job job, Settings settings, const SolveOptions& options)
try {
    const Stopwatch checking;
    std::vector<std::string> faults = completeParameters(method, settings);
    for (Problem& problem : blockingProblems(job))
        faults.push_back(std::move(problem.message));
    if (const auto refusal = faults.empty() ? refusalOf(method, job) : std::nullopt)
        faults.push_back(*refusal);
    if (!faults.empty())
        return {.kind = Outcome::Kind::Refused, .messages = faults};
    std::optional<Plan> start = options.start;
    const auto whole =
        std::make_shared<const Job>(hasSecondPass(job) ? withRowsForParents(job, start) : std::move(job));
    if (start && !checkLayouts(*whole, start->layouts).empty())
        start.reset();
    settings.seconds -= std::min(checking.seconds(), settings.seconds / 2);
    return Coordinator(whole, method, std::move(settings), options, start).solve();
} catch (...) {
    return {.messages = {failureMessage()}};
}

Outcome solve(Job job, const Settings& settings, const SolveOptions& options)
{
    if (const Method* method = findMethod(settings.method))
        return solveWith(*method, std::move(job), settings, options);
    return {.kind = Outcome::Kind::Refused,
            .messages = {translate("Planner", "There is no method called \"%1\".").with(settings.method)}};
}

} // namespace kerfplan
