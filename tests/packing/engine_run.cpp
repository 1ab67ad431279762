#include "tests/packing/engine_run.h"

#include "core/check/plan_check.h"
#include "core/packing/engine.h"

namespace kerfplan::test {

EngineRun runEngine(const Job& job, const Settings& settings)
{
    EngineRun run;
    std::mutex mutex;
    const auto vet = [&](std::vector<Layout> layouts) -> std::optional<std::string> {
        if (!Rulebook(job).realise(layouts))
            return "a layout cannot be cut";
        const auto violations = checkLayouts(job, layouts);
        return violations.empty() ? std::nullopt : std::optional(violations[0].message);
    };
    const auto fault = [&](const std::string& message) {
        const std::scoped_lock lock(mutex);
        run.faults += message + '\n';
    };
    Search search(job, settings, {}, {.vet = vet, .fault = fault});
    packing::solve(search);
    if (const auto best = search.best()) {
        run.layouts = best->layouts;
        run.score = best->score;
    } else {
        run.faults += "no plan\n";
    }
    run.bound = search.bound();
    run.iterations = search.iterations();
    return run;
}

} // namespace kerfplan::test
