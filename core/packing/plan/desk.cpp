#include "core/packing/plan/desk.h"

#include "core/packing/plan/machine_choice.h"
#include "core/packing/plan/tidying.h"

#include <algorithm>

namespace kerfplan::packing {

Desk::Desk(const Instance& instance, Search& search)
    : m_instance(instance)
    , m_search(search)
{
}

bool Desk::submit(std::vector<Pattern> patterns, Search::Ties ties) const
{
    dropWhatDoesNotPay(m_instance, patterns);
    cutExtrasFromTrim(m_instance, patterns);
    std::vector<Layout> layouts;
    layouts.reserve(patterns.size());
    for (Pattern& pattern : patterns) {
        tidy(m_instance, pattern);
        layouts.push_back(m_instance.toLayout(pattern));
    }
    return m_search.offer(fitToMachines(m_instance.job, std::move(layouts)), ties);
}

std::vector<Pattern> Desk::best() const
{
    std::vector<Pattern> patterns;
    for (const Layout& layout : m_search.bestLayouts())
        patterns.push_back(m_instance.toPattern(layout));
    return patterns;
}

double Desk::bestRuns() const
{
    double runs = 0;
    for (const Layout& layout : m_search.bestLayouts())
        runs += static_cast<double>(layout.count);
    return runs;
}

bool Desk::partial() const
{
    const std::optional<Score> score = m_search.bestScore();
    return !score || !score->complete();
}

double stockCostOf(const Instance& instance, const std::vector<Pattern>& patterns)
{
    double cost = 0;
    for (const Pattern& pattern : patterns)
        cost += static_cast<double>(pattern.count) * instance.types[pattern.type].cost;
    return cost;
}

std::vector<Count> madeBy(const Instance& instance, const std::vector<Pattern>& patterns)
{
    std::vector<Count> made(instance.items.size());
    for (const Pattern& pattern : patterns) {
        for (const Placement& piece : pattern.pieces)
            made[piece.item] += pattern.count;
    }
    return made;
}

} // namespace kerfplan::packing
