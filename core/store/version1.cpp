#include "core/store/version1.h"

#include "core/check/plan_check.h"
#include "core/cuts/sawing.h"
#include "core/model/naming.h"
#include "core/model/rules.h"

#include <algorithm>
#include <utility>

namespace kerfplan::store {
namespace {

/// Today's saw may choose other cuts than were printed, and so cut through an offcut that has its label already.
/// `plain` is the job without a smallest offcut.
std::vector<Step> stepsKeepingOffcuts(const Job& job, const Job& plain, Layout layout)
{
    const std::optional<Sawing> usual = sawingOf(job, layout);
    const auto isLeft = [&](const Offcut& kept) {
        return std::ranges::any_of(usual->offcuts,
                                   [&](const Offcut& left) { return left.at == kept.at && left.size == kept.size; });
    };
    if (!usual || std::ranges::all_of(layout.offcuts, isLeft))
        return usual ? usual->steps : std::vector<Step>();
    for (const Offcut& offcut : std::exchange(layout.offcuts, {}))
        layout.pieces.push_back({.at = offcut.at, .size = offcut.size});
    return sawingOf(plain, layout).value_or(*usual).steps;
}

} // namespace

void fixVersion1Names(Project& project)
{
    std::map<std::shared_ptr<const Job>, std::shared_ptr<const Job>> lettered;
    for (Solution& solution : project.solutions) {
        std::shared_ptr<const Job>& job = lettered[solution.job];
        if (!job) {
            Job copy = *solution.job;
            project.lastPartKey = std::max(project.lastPartKey, givePartKeys(copy.parts, 0));
            job = std::make_shared<const Job>(std::move(copy));
        }
        solution.job = job;
        fixNumbers(solution.plan, solution.uid);
        project.lastLayout = std::max(project.lastLayout, solution.plan.lastLayout);
    }
    if (!project.solutions.empty()) {
        std::map<std::string, int> keys;
        for (const Part& part : project.solutions[project.chosen.value_or(project.solutions.size() - 1)].job->parts)
            keys[part.id] = part.key;
        for (Part& part : project.job.parts)
            part.key = keys[part.id];
    }
    givePartKeys(project.job.parts, project.lastPartKey);
}

void addVersion1Steps(Solution& solution)
{
    const Job& job = *solution.job;
    if (!isSawnInSteps(job))
        return;
    Job plain = job;
    plain.minOffcut.reset();
    for (Layout& layout : solution.plan.layouts) {
        // One that was left half edited by hand gets its steps when it is mended.
        if (!checkLayout(job, layout, 0).empty())
            continue;
        layout.steps = stepsKeepingOffcuts(job, plain, layout);
        if (!checkLayout(job, layout, 0).empty())
            layout.steps.clear();
    }
}

} // namespace kerfplan::store
