#include "core/model/text.h"
#include "core/papers/common/scope.h"
#include "core/papers/common/simple_bound.h"
#include "core/papers/salles_neto/relaxation.h"
#include "core/papers/salles_neto/salles_neto.h"
#include "core/papers/salles_neto/sequential.h"
#include "core/papers/salles_neto/smoothed_problem.h"
#include "core/search/random.h"

#include <algorithm>

namespace kerfplan::papers {
namespace {

class NonlinearSearch {
public:
    explicit NonlinearSearch(Search& search)
        : m_search(search)
        , m_bars(barsOf(search.job()))
        , m_setupWeight(search.parameter("setup_weight"))
        , m_random(search.settings().seed)
        , m_best(salles::sequentialPlan(m_bars, salles::modifiedAspiration, search))
        , m_relaxation(m_bars, m_best)
    {
    }

    /// The paper's steps 2 to 7.
    void run()
    {
        m_search.offer(layoutsOf(m_search.job(), m_best));
        if (m_best.empty())
            return;
        const auto finished = [&] { return m_search.finished(); };
        do
            solveSmoothed();
        while (!finished() && m_relaxation.solve(finished)
               && (m_relaxation.addProfitable(pieceLimits()) || m_relaxation.addProfitable(m_bars.demand)));
    }

private:
    double weightOf(std::span<const PatternRun> runs) const
    {
        return static_cast<double>(stockUsedBy(runs)) + m_setupWeight * static_cast<double>(runs.size());
    }

    /// The limits b: a new pattern should be able to run as long as the average one of a plan with 20 % fewer setups.
    std::vector<Count> pieceLimits() const
    {
        const double runs = static_cast<double>(stockUsedBy(m_best)) / (0.8 * static_cast<double>(m_best.size()));
        std::vector<Count> limits(m_bars.parts());
        std::ranges::transform(m_bars.demand, limits.begin(),
                               [&](Count demand) { return static_cast<Count>(static_cast<double>(demand) / runs); });
        return limits;
    }

    /// The first start is the best plan, the second is zero, and the others are random.
    std::vector<double> startingPoint(int start, const salles::SmoothedProblem& problem)
    {
        const std::vector<Pattern>& patterns = m_relaxation.patterns();
        std::vector<double> point(patterns.size());
        for (std::size_t index = 0; index < point.size(); ++index) {
            if (start > 1) {
                point[index] = m_random.uniform(0, problem.mostRuns(index));
            } else if (start == 0) {
                const auto run = std::ranges::find(m_best, patterns[index], &PatternRun::pieces);
                point[index] = run == m_best.end() ? 0 : static_cast<double>(run->count);
            }
        }
        return point;
    }

    void solveSmoothed()
    {
        const Job& job = m_search.job();
        salles::SmoothedProblem problem(m_bars, m_relaxation.patterns(), m_setupWeight);
        for (int start = 0; start < m_search.parameter("starts") && !m_search.finished(); ++start) {
            m_search.count();
            const auto counts = problem.round(problem.minimise(startingPoint(start, problem)));
            if (!counts)
                continue;
            std::vector<PatternRun> runs;
            for (std::size_t index = 0; index < counts->size(); ++index) {
                if ((*counts)[index] > 0)
                    runs.push_back({m_relaxation.patterns()[index], (*counts)[index]});
            }
            std::vector<Layout> layouts = layoutsOf(job, runs);
            const double objective = objectiveOf(job, layouts);
            m_search.offer(std::move(layouts));
            m_search.trace(objective);
            if (weightOf(runs) < weightOf(m_best))
                m_best = std::move(runs);
        }
    }

    Search& m_search;
    Bars m_bars;
    double m_setupWeight;
    Random m_random;
    std::vector<PatternRun> m_best;
    salles::Relaxation m_relaxation;
};

void solveNonlinear(Search& search)
{
    search.proveBound(simpleBound(search.job()));
    NonlinearSearch(search).run();
}

} // namespace

Method anlcpMethod()
{
    return {
        .name = "anlcp",
        .title = translate("Methods", "Smoothed setups (ANLCP)"),
        .summary = translate("Methods",
                             "Minimises stock and a smoothed count of setups together (Salles Neto and Moretti 2010)."),
        .parameters = {{"setup_weight", translate("Methods", "Weight of a setup, in stocks"), 100, 0, 1e6},
                       {"starts", translate("Methods", "Starting points for each new layout"), 20, 1, 10'000, true}},
        .handles = plainFeatures,
        .refusal = [](const Job& job) { return refusalOf(job, {.mostParts = 300}); },
        .solve = solveNonlinear};
}

} // namespace kerfplan::papers
