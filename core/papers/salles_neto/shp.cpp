#include "core/model/text.h"
#include "core/papers/common/scope.h"
#include "core/papers/common/simple_bound.h"
#include "core/papers/salles_neto/salles_neto.h"
#include "core/papers/salles_neto/sequential.h"

namespace kerfplan::papers {
namespace {

void solveSequentially(Search& search)
{
    const Job& job = search.job();
    const LayoutRules feed(job, 0, 0);
    const double trim = search.parameter("acceptable_trim") / 100;
    const double usage = search.parameter("min_usage") / 100;
    search.proveBound(simpleBound(job));
    // The plot shows the cost so far, with the rest of the order counted as free of trim.
    const auto plot = [&](const std::vector<PatternRun>& runs, const Bars& rest) {
        auto stocks = static_cast<double>(stockUsedBy(runs));
        for (std::size_t part = 0; part < rest.parts(); ++part)
            stocks += static_cast<double>(rest.demand[part]) * static_cast<double>(rest.length[part])
                / static_cast<double>(rest.room);
        search.trace(stocks * feed.costPerRun() + static_cast<double>(runs.size()) * feed.setupCost());
    };
    const salles::Aspiration aspiration{{trim, 0, trim}, {usage, 0, usage}, feed.maxPieces()};
    search.offer(layoutsOf(job, salles::sequentialPlan(barsOf(job), aspiration, search, plot)));
}

} // namespace

Method shpMethod()
{
    return {.name = "shp",
            .title = translate("Methods", "Sequential heuristic (SHP)"),
            .summary = translate("Methods", "Adds one long run of little trim after another (Haessler 1975)."),
            .parameters = {{"acceptable_trim", translate("Methods", "Acceptable trim (%)"), 3, 0, 100},
                           {"min_usage", translate("Methods", "Run length aimed at (% of the stock still needed)"), 90,
                            0, 100}},
            .handles = plainFeatures | Features{Feature::MaxPieces},
            .refusal = [](const Job& job) { return refusalOf(job, {}); },
            .solve = solveSequentially};
}

} // namespace kerfplan::papers
