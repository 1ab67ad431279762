#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/papers/common/bars.h"
#include "core/papers/common/scope.h"
#include "core/papers/common/simple_bound.h"
#include "core/papers/jahromi/jahromi.h"
#include "core/search/linear_program.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::papers {
namespace {

/// The paper's model (1) to (3). The trim is the stock used less a constant, so Σ y is minimised in its place.
/// Each stock has one column y, then one column x for each part.
void buildAssignment(LinearProgram& model, const Bars& bars, Count stocks)
{
    for (const Count demand : bars.demand)
        model.addRow(static_cast<double>(demand), static_cast<double>(demand));
    for (Count stock = 0, previous = -1; stock < stocks; ++stock) {
        const int room = model.addRow(-LinearProgram::infinity, 0);
        const int used = model.addColumn(1, 0, 1, {{room, -1}});
        model.setInteger(used);
        if (previous >= 0) // the stocks are alike, so the used ones may as well come first
            model.addRow(0, LinearProgram::infinity, {{static_cast<int>(previous), 1}, {used, -1}});
        previous = used;
        for (int part = 0; part < std::ssize(bars.length); ++part) {
            const auto most = static_cast<double>(std::min(bars.demand[part], bars.room / bars.length[part]));
            const double share = static_cast<double>(bars.length[part]) / static_cast<double>(bars.room);
            model.setInteger(model.addColumn(0, 0, most, {{part, 1}, {room, share}}));
        }
    }
}

/// None if the solver's tolerance let a stock be overfilled.
std::optional<std::vector<PatternRun>> assignedRuns(const Bars& bars, const std::vector<double>& values)
{
    std::vector<PatternRun> runs;
    for (std::size_t used = 0; used < values.size(); used += bars.parts() + 1) {
        Pattern pattern(bars.parts());
        for (std::size_t part = 0; part < bars.parts(); ++part)
            pattern[part] = std::llround(values[used + 1 + part]);
        if (bars.lengthOf(pattern) > bars.room)
            return std::nullopt;
        runs.push_back({std::move(pattern), 1});
    }
    return runs;
}

void solveAssignment(Search& search)
{
    const Job& job = search.job();
    const Bars bars = barsOf(job);
    const auto handIn = [&](std::vector<PatternRun> runs) {
        std::vector<Layout> layouts = mergeEqualLayouts(layoutsOf(job, std::move(runs)));
        search.trace(objectiveOf(job, layouts));
        search.offer(std::move(layouts));
    };
    search.proveBound(simpleBound(job));
    // The model needs a number of stocks. First fit gives one, and the model looks for a plan with fewer.
    const std::vector<PatternRun> firstFit = firstFitDecreasing(bars);
    const Count stocks = stockUsedBy(firstFit);
    handIn(firstFit);
    if (stocks < 2 || search.proven())
        return;

    LinearProgram model;
    buildAssignment(model, bars, stocks - 1);
    const auto onIncumbent = [&](const std::vector<double>& values) {
        if (auto runs = assignedRuns(bars, values))
            handIn(std::move(*runs));
    };
    const auto over = [&] { return search.finished() || search.proven(); };
    const auto stepTaken = [&] {
        search.count();
        return over();
    };
    // The root is solved first, so that only the tree's own steps are counted.
    LinearProgram::Result result = model.solve(over);
    if (result == LinearProgram::Result::Optimal)
        result = model.solveInteger({.stop = stepTaken, .onIncumbent = onIncumbent});
    const auto isCutAtItsLeast = [&](const Part& part) { return demandOf(job, part) == leastOf(job, part); };
    if (!std::ranges::all_of(job.parts, isCutAtItsLeast))
        return;
    if (result == LinearProgram::Result::Infeasible)
        search.proveBound(simpleBound(job, stocks));
    else if (result == LinearProgram::Result::Optimal)
        search.proveBound(simpleBound(job, std::llround(model.objective())));
}

std::optional<std::string> assignmentRefusal(const Job& job)
{
    // The largest of the paper's jobs has 5,750 pieces.
    constexpr Count mostPieces = 6000;
    constexpr Count mostVariables = 200'000;
    if (auto refusal = refusalOf(job, {}))
        return refusal;
    return tooManyPieces(job, std::min(mostPieces, mostVariables / std::max<Count>(1, std::ssize(job.parts))));
}

} // namespace

Method exactMethod()
{
    return {.name = "exact",
            .title = translate("Methods", "Assignment model"),
            .summary =
                translate("Methods", "Assigns the pieces to stocks by branch and bound (Jahromi and others 2012)."),
            .refusal = assignmentRefusal,
            .solve = solveAssignment};
}

} // namespace kerfplan::papers
