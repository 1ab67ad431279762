#pragma once

#include "core/packing/model/instance.h"
#include "core/search/search.h"

namespace kerfplan::packing {

/// Where the engines hand in their patterns and find the best so far. Safe to use from any thread.
class Desk {
public:
    Desk(const Instance& instance, Search& search);

    const Instance& instance() const { return m_instance; }
    Search& search() const { return m_search; }

    /// Makes a valid plan of any patterns that keep the stock on hand and the most quantities: tidies each layout,
    /// cuts optional pieces from the trim, and meets the machines' rules. True if it is the new best.
    bool submit(std::vector<Pattern> patterns, Search::Ties ties = Search::Ties::Keep) const;

    std::vector<Pattern> best() const;

    /// How many stocks the best plan cuts.
    double bestRuns() const;

    /// Whether the best plan leaves required pieces out, or there is none yet.
    bool partial() const;

    /// Whether the objective cannot be improved, so that only the ties are left.
    bool settled() const { return m_search.finished() || m_search.proven(); }

    /// Whether a method whose turn ends at this share of the budget must end.
    bool over(double untilShare) const { return settled() || m_search.spentShare() >= untilShare; }

private:
    const Instance& m_instance;
    Search& m_search;
};

double stockCostOf(const Instance& instance, const std::vector<Pattern>& patterns);

/// By item.
std::vector<Count> madeBy(const Instance& instance, const std::vector<Pattern>& patterns);

} // namespace kerfplan::packing
