#include "core/papers/salles_neto/relaxation.h"

#include "core/search/knapsack.h"

#include <algorithm>

namespace kerfplan::papers::salles {

Relaxation::Relaxation(Bars bars, std::span<const PatternRun> plan)
    : m_bars(std::move(bars))
{
    for (const Count demand : m_bars.demand)
        m_program.addRow(static_cast<double>(demand), LinearProgram::infinity);
    for (const PatternRun& run : plan)
        add(run.pieces);
}

bool Relaxation::solve(const LinearProgram::Stop& stop)
{
    return m_program.solve(stop) == LinearProgram::Result::Optimal;
}

bool Relaxation::addProfitable(std::span<const Count> most)
{
    std::vector<KnapsackItem> items;
    items.reserve(m_bars.parts());
    for (int part = 0; part < std::ssize(m_bars.length); ++part)
        items.push_back(
            {m_bars.length[part], m_program.dual(part), std::min(most[part], m_bars.room / m_bars.length[part])});
    const KnapsackFilling filling = solveKnapsack(items, m_bars.room);
    return filling.value > 1 + 1e-6 && add(filling.counts);
}

bool Relaxation::add(const Pattern& pattern)
{
    if (std::ranges::find(m_patterns, pattern) != m_patterns.end())
        return false;
    std::vector<LinearProgram::Entry> rows;
    for (int part = 0; part < std::ssize(pattern); ++part) {
        if (pattern[part] > 0)
            rows.push_back({part, static_cast<double>(pattern[part])});
    }
    m_program.addColumn(1, 0, LinearProgram::infinity, rows);
    m_patterns.push_back(pattern);
    return true;
}

} // namespace kerfplan::papers::salles
