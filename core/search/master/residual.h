#pragma once

#include "core/rules/rulebook.h"

namespace kerfplan {

/// What is left to make and to use of a job, once some layouts are fixed.
class Residual {
public:
    explicit Residual(const Rulebook& rules);

    const Rulebook& rules() const { return *m_rules; }

    /// Fixes a layout with its count. Where cuts take time, it must be realised.
    void book(Layout layout);
    const std::vector<Layout>& layouts() const { return m_layouts; }

    /// Allows no more than so many further layouts.
    void limitSetups(Count more);

    // Pieces of a part that are still to make.
    Count missing(int part) const; ///< to reach its least
    Count wanted(int part) const; ///< to reach its quantity, or under goal fill its most
    Count allowed(int part) const;

    Count stockLeft(int stock) const { return m_stockLeft[stock]; }
    Count setupsLeft() const { return m_mostSetups - std::ssize(m_layouts); }
    bool limitsSetups() const { return m_mostSetups < unlimited; }
    std::span<const double> loads() const { return m_loads; }

    /// The most runs that the stock, the machine's time and its run rules allow one more layout with so many cuts.
    Count mostRuns(const LayoutRules& feed, Count cuts) const;

private:
    const Rulebook* m_rules;
    Count m_mostSetups;
    std::vector<Layout> m_layouts;
    std::vector<Count> m_made; ///< by part
    std::vector<Count> m_least; ///< by part
    std::vector<Count> m_most; ///< by part
    std::vector<Count> m_stockLeft;
    std::vector<double> m_loads; ///< minutes, by machine
};

/// Whether cutting the same runs in more layouts can cost more or break a rule.
bool setupsMatter(const Rulebook& rules);

} // namespace kerfplan
