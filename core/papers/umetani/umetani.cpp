#include "core/papers/umetani/umetani.h"

#include "core/model/acceptable_deviation.h"
#include "core/model/text.h"
#include "core/papers/common/scope.h"
#include "core/papers/common/simple_bound.h"
#include "core/papers/umetani/pattern_generator.h"
#include "core/search/random.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::papers {
namespace {

using umetani::Cutting;
using umetani::PatternSet;

constexpr std::size_t everyCandidate = std::numeric_limits<std::size_t>::max();

/// Section 6: the iterated local search for MIN-DEV.
class IteratedSearch {
public:
    explicit IteratedSearch(Search& search)
        : m_search(search)
        , m_job(search.job())
        , m_generator(m_job, search.parameter("complete_cut") > 0)
        , m_random(search.settings().seed)
        , m_gamma(static_cast<std::size_t>(search.parameter("candidates")))
    {
        for (const Part& part : m_job.parts)
            m_demand.push_back(static_cast<double>(part.quantity));
        if (m_gamma == 0)
            m_gamma = (m_demand.size() + 10) / 10;
    }

    /// The best set of at most `size` patterns. The search ends early at a deviation of `enough`.
    PatternSet run(std::size_t size, double enough)
    {
        PatternSet best = construct(size, enough);
        handIn(best);
        PatternSet current = best;
        for (int trial = 0; trial < m_search.parameter("trials") && best.deviation > enough && !m_search.finished();
             ++trial) {
            descend(current, enough);
            if (current.deviation <= best.deviation) {
                best = current;
                handIn(best);
            }
            if (m_job.goal == Goal::Setups)
                m_search.trace(static_cast<double>(size), std::nullopt, current.deviation > m_job.maxDeviation);
            else
                m_search.trace(current.deviation);
            current = anyNeighbour(best);
        }
        return best;
    }

private:
    /// Of the sets with one of these patterns at `place`, that of least deviation. None without candidates.
    std::optional<PatternSet> bestWith(PatternSet set, std::size_t place, std::vector<Cutting> candidates)
    {
        set.patterns.resize(std::max(set.patterns.size(), place + 1));
        std::optional<PatternSet> best;
        for (Cutting& candidate : candidates) {
            if (best && m_search.finished())
                break;
            m_search.count();
            set.patterns[place] = std::move(candidate);
            umetani::fitFrequencies(set, m_demand);
            if (!best || set.deviation < best->deviation)
                best = set;
        }
        return best;
    }

    std::vector<Cutting> replacements(const PatternSet& set, std::size_t place, std::size_t most) const
    {
        return m_generator.generate(umetani::residualDemand(set, m_demand, place), set.patterns, most);
    }

    /// INIT.
    PatternSet construct(std::size_t size, double enough)
    {
        PatternSet set;
        umetani::fitFrequencies(set, m_demand);
        while (set.patterns.size() < size && set.deviation > enough) {
            const std::size_t place = set.patterns.size();
            std::optional<PatternSet> grown = bestWith(set, place, replacements(set, place, everyCandidate));
            if (!grown)
                break;
            set = std::move(*grown);
            if (m_search.finished())
                break;
        }
        return set;
    }

    /// LS. Going round the places in turn is the paper's queue.
    void descend(PatternSet& set, double enough)
    {
        const std::size_t size = set.patterns.size();
        for (std::size_t place = 0, idle = 0; idle < size && set.deviation > enough && !m_search.finished();
             place = (place + 1) % size) {
            std::optional<PatternSet> neighbour = bestWith(set, place, replacements(set, place, m_gamma));
            ++idle;
            if (neighbour && neighbour->deviation < set.deviation) {
                set = std::move(*neighbour);
                idle = 0;
            }
        }
    }

    PatternSet anyNeighbour(PatternSet set)
    {
        if (set.patterns.empty())
            return set;
        const std::size_t place = m_random.below(set.patterns.size());
        const std::vector<Cutting> candidates = replacements(set, place, everyCandidate);
        if (!candidates.empty()) {
            set.patterns[place] = candidates[m_random.below(candidates.size())];
            umetani::fitFrequencies(set, m_demand);
        }
        return set;
    }

    void handIn(const PatternSet& set)
    {
        if (m_job.goal == Goal::Setups && set.deviation > m_job.maxDeviation)
            return;
        std::vector<Layout> layouts;
        for (std::size_t index = 0; index < set.patterns.size(); ++index) {
            const Cutting& pattern = set.patterns[index];
            layouts.push_back(
                barLayout(m_job, pattern.stock, 0, std::llround(set.frequencies[index]), pattern.contents));
        }
        m_search.offer(std::move(layouts));
    }

    Search& m_search;
    const Job& m_job;
    umetani::PatternGenerator m_generator;
    Random m_random;
    std::size_t m_gamma;
    std::vector<double> m_demand;
};

/// MIN-PAT: a binary search over the number of patterns, as the paper's first section suggests.
void findFewestPatterns(Search& search, std::size_t most)
{
    const double allowed = search.job().maxDeviation;
    IteratedSearch iterated(search);
    auto least = static_cast<std::size_t>(search.bound());
    std::size_t size = most;
    bool found = false;
    do {
        const PatternSet set = iterated.run(size, allowed);
        if (set.deviation <= allowed) {
            found = true;
            most = std::ranges::count_if(set.frequencies, [](double frequency) { return frequency > 0; });
        } else {
            least = size + 1;
        }
        size = (least + most) / 2;
    } while (least < most && !search.finished());
    if (!found)
        search.blame({translate("Methods", "This method found no plan within the allowed deviation.")});
}

void solveByIteratedSearch(Search& search)
{
    const Job& job = search.job();
    search.proveBound(simpleBound(job));
    // One pattern for each part is enough for the fractional frequencies; the rest is room to mend their rounding.
    const auto size =
        static_cast<std::size_t>(std::min<Count>(job.maxSetups.value_or(unlimited), 2 * std::ssize(job.parts) + 2));
    if (job.goal == Goal::Setups)
        findFewestPatterns(search, size);
    else
        IteratedSearch(search).run(size, search.parameter("stop_at_acceptable") > 0 ? acceptableDeviation(job) : 0);
}

} // namespace

Method ilsApgMethod()
{
    const Scope scope{.goals = {Goal::Deviation, Goal::Setups}, .mostParts = 300};
    return {.name = "ils-apg",
            .title = translate("Methods", "Iterated local search (ILS-APG)"),
            .summary = translate("Methods",
                                 "Comes close to the quantities with few layouts (Umetani, Yagiura and Ibaraki 2003)."),
            .parameters = {{"trials", translate("Methods", "Local searches"), 100, 1, 1e9, true},
                           {"candidates", translate("Methods", "Candidates for each move (0: a tenth of the parts)"), 0,
                            0, 1000, true},
                           {"complete_cut", translate("Methods", "Only layouts with no room for another piece"), 0, 0,
                            1, true},
                           {"stop_at_acceptable", translate("Methods", "Stop within 1 % or one piece per part"), 0, 0,
                            1, true}},
            .handles =
                plainFeatures | Features{Feature::MinPieces, Feature::MaxPieces, Feature::MaxTrim, Feature::MaxSetups},
            .refusal = [scope](const Job& job) { return refusalOf(job, scope); },
            .solve = solveByIteratedSearch};
}

} // namespace kerfplan::papers
