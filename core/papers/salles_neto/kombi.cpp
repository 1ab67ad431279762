#include "core/model/text.h"
#include "core/papers/common/scope.h"
#include "core/papers/common/simple_bound.h"
#include "core/papers/salles_neto/combination.h"
#include "core/papers/salles_neto/relaxation.h"
#include "core/papers/salles_neto/salles_neto.h"

#include <algorithm>

namespace kerfplan::papers {
namespace {

/// Takes a pattern's runs off the demand, as far as that makes no piece too many.
void fixRuns(const Pattern& pattern, Count wanted, Bars& bars, std::vector<PatternRun>& plan)
{
    std::vector<Count> demand = bars.demand;
    const Count count = std::min(wanted, exhaust(pattern, demand).count);
    if (count <= 0)
        return;
    for (std::size_t part = 0; part < bars.parts(); ++part)
        bars.demand[part] -= pattern[part] * count;
    const auto known = std::ranges::find(plan, pattern, &PatternRun::pieces);
    if (known == plan.end())
        plan.push_back({pattern, count});
    else
        known->count += count;
}

/// The start, in the manner of Stadtler: column generation, rounded down, or up where nothing else can be fixed, and
/// again for the rest. First fit ends it when half the budget is gone.
std::vector<PatternRun> roundedLinearPlan(Bars bars, Search& search)
{
    const auto late = [&] { return search.finished() || search.spentShare() > 0.5; };
    std::vector<PatternRun> plan;
    std::vector<PatternRun> rest = firstFitDecreasing(bars);
    for (; !rest.empty() && !late(); rest = firstFitDecreasing(bars)) {
        salles::Relaxation relaxation(bars, rest);
        bool solved = false;
        while ((solved = relaxation.solve(late)) && !late() && relaxation.addProfitable(bars.demand))
            search.count();
        if (!solved || static_cast<double>(stockUsedBy(rest)) < relaxation.stockUsed() + 1 - 1e-6)
            break;
        const std::vector<double> frequencies = relaxation.frequencies();
        const std::vector<Count> before = bars.demand;
        for (std::size_t index = 0; index < frequencies.size(); ++index)
            fixRuns(relaxation.patterns()[index], static_cast<Count>(frequencies[index] + 1e-6), bars, plan);
        if (bars.demand == before)
            fixRuns(relaxation.patterns()[std::ranges::max_element(frequencies) - frequencies.begin()], 1, bars, plan);
    }
    for (const PatternRun& run : rest)
        fixRuns(run.pieces, run.count, bars, plan);
    return plan;
}

/// Tries every group of patterns once, smaller groups first. New patterns join at the end, so a group is known by its
/// last member, and those before a size's cursor need no second look.
class PatternReducer {
public:
    PatternReducer(Search& search, const Bars& bars, std::vector<PatternRun> plan)
        : m_search(search)
        , m_bars(bars)
        , m_plan(std::move(plan))
    {
    }

    void reduce(std::size_t largestGroup)
    {
        handIn();
        std::vector<std::size_t> cursors(largestGroup + 1);
        for (std::size_t size = 2; size <= largestGroup && !m_search.finished();) {
            const std::size_t last = cursors[size];
            if (last == m_plan.size()) {
                ++size;
                continue;
            }
            ++cursors[size];
            m_group.assign(1, &m_plan[last]);
            if (m_plan[last].count > 0 && completeGroup(last, size)) {
                handIn();
                size = 2;
            }
        }
    }

private:
    /// Fills the group up to `size` from the patterns before `end`, in every way, until one can be combined.
    bool completeGroup(std::size_t end, std::size_t size)
    {
        if (m_group.size() == size)
            return combineGroup();
        for (std::size_t index = end; index-- > 0 && !m_search.finished();) {
            if (m_plan[index].count == 0)
                continue;
            m_group.push_back(&m_plan[index]);
            if (completeGroup(index, size))
                return true;
            m_group.pop_back();
        }
        return false;
    }

    bool combineGroup()
    {
        m_search.count();
        const auto fewer = salles::combine(m_bars, m_group);
        if (!fewer)
            return false;
        for (const PatternRun* run : m_group)
            m_plan[run - m_plan.data()] = {};
        m_plan.insert(m_plan.end(), fewer->begin(), fewer->end());
        return true;
    }

    void handIn()
    {
        std::vector<Layout> layouts = layoutsOf(m_search.job(), m_plan);
        const double objective = objectiveOf(m_search.job(), layouts);
        m_search.offer(std::move(layouts));
        m_search.trace(objective);
    }

    Search& m_search;
    const Bars& m_bars;
    std::vector<PatternRun> m_plan; ///< replaced patterns stay, with no runs
    std::vector<const PatternRun*> m_group;
};

void solveByCombining(Search& search)
{
    const Bars bars = barsOf(search.job());
    search.proveBound(simpleBound(search.job()));
    PatternReducer(search, bars, roundedLinearPlan(bars, search))
        .reduce(static_cast<std::size_t>(search.parameter("largest_group")));
}

} // namespace

Method kombiMethod()
{
    return {.name = "kombi",
            .title = translate("Methods", "Combining layouts (KOMBI234)"),
            .summary = translate("Methods",
                                 "Replaces two, three or four layouts of a plan by fewer (Foerster and Wäscher 2000)."),
            .parameters = {{"largest_group", translate("Methods", "Most layouts combined at once"), 4, 1, 4, true}},
            .handles = plainFeatures,
            .refusal = [](const Job& job) { return refusalOf(job, {}); },
            .solve = solveByCombining};
}

} // namespace kerfplan::papers
