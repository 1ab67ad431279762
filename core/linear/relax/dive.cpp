#include "core/linear/relax/dive.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {

Dive::Dive(const Problem& problem, Relaxation& relaxation, Effort& effort, std::vector<Relaxation::Range> stockUse)
    : m_problem(problem)
    , m_relaxation(relaxation)
    , m_effort(effort)
    , m_stockUse(std::move(stockUse))
    , m_tally(problem)
{
}

std::optional<Dive::Result> Dive::run(const Style& style, const std::function<double()>& cutoff)
{
    m_style = style;
    m_cutoff = cutoff;
    m_until = m_effort.spent() + style.work;
    if (descend(-Simplex::infinity, style.discrepancies) != End::Found)
        return std::nullopt;
    return Result{m_fixed, m_value};
}

bool Dive::fix(const Pattern& pattern, Count runs)
{
    std::optional<Batch> batch = m_relaxation.usable(pattern);
    if (!batch)
        return false;
    const Feed& feed = m_problem.feeds[pattern.feed];
    batch->runs =
        std::min({runs, batch->runs, m_tally.runsLeft(feed), m_stockUse[feed.stock].most - m_tally.used(feed.stock)});
    for (const auto& [item, pieces] : batch->pattern.portions)
        batch->runs = std::min(batch->runs, (m_problem.items[item].most - m_tally.made(item)) / pieces);
    if (batch->runs <= 0)
        return false;
    m_tally.add(*batch);
    m_fixedCost += m_relaxation.runCost(batch->pattern) * real(batch->runs);
    m_fixed.push_back(std::move(*batch));
    return true;
}

void Dive::unfixDownTo(std::size_t size)
{
    for (; m_fixed.size() > size; m_fixed.pop_back()) {
        m_tally.remove(m_fixed.back());
        m_fixedCost -= m_relaxation.runCost(m_fixed.back().pattern) * real(m_fixed.back().runs);
    }
}

Dive::End Dive::descend(double known, int discrepancies)
{
    constexpr std::size_t mostBatches = 20'000; // bounds the recursion
    m_relaxation.restrict(m_tally, m_stockUse, false);
    const auto outcome = m_relaxation.solve({.cutoff = m_cutoff() - m_fixedCost, .known = known - m_fixedCost});
    const double value = m_fixedCost + outcome.value;
    if (!outcome.finished || value > m_cutoff() || m_fixed.size() > mostBatches)
        return End::Pruned;
    std::vector<Relaxation::Share> shares = m_relaxation.support();
    if (shares.empty()) {
        m_value = value;
        return End::Found;
    }
    const bool whole = std::ranges::all_of(
        shares, [](const Relaxation::Share& share) { return std::abs(share.runs - std::round(share.runs)) < 1e-6; });
    const std::size_t size = m_fixed.size();
    for (const auto& [pattern, runs] : shares) {
        if (const Count kept = static_cast<Count>(runs + 1e-6) - (whole ? 0 : m_style.holdBack); kept > 0)
            fix(pattern, kept);
    }
    if (m_fixed.size() == size)
        return branch(std::move(shares), value, discrepancies);
    if (descend(value, discrepancies) == End::Found)
        return End::Found;
    unfixDownTo(size);
    return End::Failed;
}

Dive::End Dive::branch(std::vector<Relaxation::Share> shares, double value, int discrepancies)
{
    constexpr std::size_t mostChildren = 5;
    std::erase_if(shares,
                  [&](const auto& share) { return std::ranges::find(m_tried, share.pattern) != m_tried.end(); });
    for (Relaxation::Share& share : shares)
        share.runs = std::min(1.0, share.runs) + m_style.noise * m_effort.random.uniform();
    std::ranges::stable_sort(shares, std::greater(), &Relaxation::Share::runs);
    shares.resize(std::min(shares.size(), mostChildren));
    const std::size_t size = m_fixed.size();
    const std::size_t tried = m_tried.size();
    for (const Relaxation::Share& share : shares) {
        if (m_tried.size() > tried)
            m_relaxation.restrict(m_tally, m_stockUse, false);
        if (!fix(share.pattern, 1))
            continue;
        const End end = descend(value, discrepancies);
        if (end == End::Found)
            return end;
        unfixDownTo(size);
        m_tried.push_back(share.pattern);
        // A child that its bound rules out at once is no discrepancy.
        if (end == End::Failed && (--discrepancies < 0 || m_effort.spent() > m_until))
            break;
        if (m_effort.stopped())
            break;
    }
    m_tried.resize(tried);
    return End::Failed;
}

} // namespace kerfplan::linear
