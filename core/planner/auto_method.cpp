#include "core/planner/auto_method.h"

#include "core/linear/engine.h"
#include "core/model/text.h"
#include "core/packing/engine.h"
#include "core/planner/restating.h"
#include "core/search/master/layout_pool.h"

#include <algorithm>
#include <utility>

namespace kerfplan {
namespace {

// Shares of the budget, where a job is one of slots.
constexpr double slotCountingShare = 0.15;
constexpr double sheetEngineShare = 0.1; ///< where the slots are not proven to be all

/// So much of the budget, if that much is left.
Settings shareOf(const Search& search, double share)
{
    Settings settings = search.settings();
    const double left = settings.seconds - search.seconds();
    if (settings.iterations) {
        const auto part = static_cast<Count>(share * static_cast<double>(*settings.iterations));
        settings.iterations = std::min(part, *settings.iterations - search.iterations());
        settings.seconds = left;
    } else {
        settings.seconds = std::min(left, share * settings.seconds);
    }
    return settings;
}

/// Runs a solver on another statement of the search's job, and passes on its plans, and if `exact` its proofs.
void solveInside(Search& search, const Restatement& restated, double share, const std::function<void(Search&)>& solver)
{
    const auto passPlan = [&](const std::vector<Layout>& found) {
        std::vector<Layout> layouts;
        std::ranges::transform(found, std::back_inserter(layouts), restated.lift);
        search.offer(std::move(layouts));
        return std::optional<std::string>();
    };
    Count counted = 0;
    const auto passProgress = [&](const Sample& sample) {
        search.count(sample.iteration - std::exchange(counted, sample.iteration));
        if (sample.bound && restated.exact)
            search.proveBound(*sample.bound);
    };
    Search inner(restated.job, shareOf(search, share), search.stopToken(), {passPlan, passProgress});
    solver(inner);
    passProgress({.iteration = inner.iterations(), .bound = inner.bound()});
    if (const std::optional<Obstacle> obstacle = inner.obstacle())
        search.blame({obstacle->rule, obstacle->proven && restated.exact});
}

/// The best plan as bars. Empty if there is none, or if one of its layouts holds more than a bar does.
std::vector<Layout> startAsBars(const Search& search, const Job& bars)
{
    std::vector<Layout> start;
    for (const Layout& layout : search.bestLayouts()) {
        Layout& bar =
            start.emplace_back(barLayout(bars, layout.stock, layout.machine, layout.count, partCountsOf(layout)));
        if (!LayoutRules(bars, bar.stock, bar.machine).realise(bar))
            return {};
    }
    return start;
}

/// Without these, full stocks and one for the rest are as good as any plan, and the sheet engine lays that one out
/// better.
bool runLengthsMatter(const Rulebook& rules)
{
    using enum Feature;
    return !rules.features().within({Stages, Families, OverRun, MaxPieces, MachineStock}) || rules.feeds().size() > 1;
}

std::optional<Restatement> restate(Search& search)
{
    if (std::optional<Restatement> rows = asRows(search.rules()))
        return rows;
    if (!runLengthsMatter(search.rules()) || (search.job().goal == Goal::Fill && search.job().parts.size() == 1))
        return std::nullopt;
    return asSlots(search.rules(), [&](const Job& one) {
        Settings brief = shareOf(search, slotCountingShare / static_cast<double>(search.job().stock.size()));
        brief.polish = false;
        Search filling(one, brief, search.stopToken());
        packing::solve(filling);
        const std::vector<Layout> layouts = filling.bestLayouts();
        return std::pair(layouts.empty() ? Layout() : layouts.front(), filling.proven());
    });
}

} // namespace

void solveByOwnEngine(Search& search)
{
    if (search.job().kind == Kind::Linear) {
        linear::solve(search);
        return;
    }
    const std::optional<Restatement> restated = restate(search);
    if (!restated) {
        packing::solve(search);
        return;
    }
    if (!restated->exact)
        solveInside(search, {search.job(), std::identity()}, sheetEngineShare, packing::solve);
    solveInside(search, *restated, 1, [&](Search& bars) {
        if (std::vector<Layout> start = startAsBars(search, restated->job); !start.empty())
            bars.offer(std::move(start));
        bars.proveBound(search.bound());
        linear::solve(bars);
    });
}

Method autoMethod()
{
    return {.name = "auto",
            .title = translate("Planner", "Automatic"),
            .summary = translate("Planner", "Kerfplan's own engines, for every kind of job and every rule."),
            .handles = linear::handled | packing::handledFeatures(),
            .solve = solveByOwnEngine,
            .resumes = true};
}

} // namespace kerfplan
