#include "core/linear/relax/dive.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan::linear {

namespace {

Count fewestToFix(const Feed& feed)
{
    return feed.stacks ? feed.runsUp(std::max(feed.usefulRuns, feed.stack())) : feed.usefulRuns;
}

} // namespace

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
    std::optional<PatternRuns> layout = m_relaxation.usable(pattern);
    if (!layout)
        return false;
    const Feed& feed = m_problem.feeds[pattern.feed];
    layout->runs = std::min({runs, layout->runs, m_tally.runsLeft(feed, layout->pattern.pieces()),
                             m_stockUse[feed.stock()].most - m_tally.used(feed.stock())});
    for (const auto& [item, pieces] : layout->pattern.portions)
        layout->runs = std::min(layout->runs, (m_problem.items[item].most - m_tally.made(item)) / pieces);
    if (feed.stacks && layout->runs > feed.stack())
        layout->runs -= layout->runs % feed.stack();
    layout->runs = m_tally.runsThatStrandNothing(layout->pattern, layout->runs);
    if (layout->runs < feed.usefulRuns)
        return false;
    m_tally.add(*layout);
    m_fixedCost += m_relaxation.costOf(*layout);
    m_fixed.push_back(std::move(*layout));
    return true;
}

/// A few runs more may finish the items that the fewest would strand.
bool Dive::fixFewest(const Pattern& pattern)
{
    const Feed& feed = m_problem.feeds[pattern.feed];
    return fix(pattern, fewestToFix(feed)) || (feed.usefulRuns > 1 && fix(pattern, 2 * feed.usefulRuns));
}

void Dive::unfixDownTo(std::size_t size)
{
    for (; m_fixed.size() > size; m_fixed.pop_back()) {
        m_tally.remove(m_fixed.back());
        m_fixedCost -= m_relaxation.costOf(m_fixed.back());
    }
}

Dive::End Dive::descend(double known, int discrepancies)
{
    constexpr int mostDepth = 700; // the recursion must fit a thread's stack
    if (m_depth == mostDepth)
        return End::Pruned;
    ++m_depth;
    const End end = fixNext(known, discrepancies);
    --m_depth;
    return end;
}

Dive::End Dive::fixNext(double known, int discrepancies)
{
    m_relaxation.restrict(m_tally, m_stockUse, false);
    const auto outcome = m_relaxation.solve({.cutoff = m_cutoff() - m_fixedCost, .known = known - m_fixedCost});
    const double value = m_fixedCost + outcome.value;
    if (!outcome.finished || value > m_cutoff())
        return End::Pruned;
    std::vector<Relaxation::FractionalRuns> shares = m_relaxation.support();
    if (m_problem.has(Feature::MinRuns)) {
        Count runs = 0;
        for (const PatternRuns& layout : m_fixed)
            runs += layout.runs;
        if (!m_relaxation.missesNothing() && m_furthestRuns >= 0)
            return End::Pruned;
        if (m_relaxation.missesNothing() && runs > m_furthestRuns) {
            m_furthestRuns = runs;
            m_furthest = m_fixed;
        }
    }
    if (shares.empty()) {
        m_value = value;
        return End::Found;
    }
    // The second pass goes first, since it decides which parents the first must make.
    const auto isFirstPass = [&](const auto& share) { return m_problem.feeds[share.pattern.feed].parent < 0; };
    if (!std::ranges::all_of(shares, isFirstPass))
        std::erase_if(shares, isFirstPass);
    const bool whole = std::ranges::all_of(shares, [](const Relaxation::FractionalRuns& share) {
        return std::abs(share.runs - std::round(share.runs)) < 1e-6;
    });
    const std::size_t size = m_fixed.size();
    for (const auto& [pattern, runs] : shares) {
        const Count unit = fewestToFix(m_problem.feeds[pattern.feed]);
        if (const Count kept = static_cast<Count>(runs + 1e-6) - (whole ? 0 : m_style.holdBack * unit); kept >= unit)
            fix(pattern, kept);
    }
    if (m_fixed.size() == size)
        return branch(std::move(shares), value, discrepancies);
    if (descend(value, discrepancies) == End::Found)
        return End::Found;
    unfixDownTo(size);
    return End::Failed;
}

Dive::End Dive::branch(std::vector<Relaxation::FractionalRuns> shares, double value, int discrepancies)
{
    constexpr std::size_t mostChildren = 5;
    std::erase_if(shares,
                  [&](const auto& share) { return std::ranges::find(m_tried, share.pattern) != m_tried.end(); });
    for (Relaxation::FractionalRuns& share : shares)
        share.runs = std::min(1.0, share.runs / real(fewestToFix(m_problem.feeds[share.pattern.feed])))
            + m_style.noise * m_effort.random.uniform();
    std::ranges::stable_sort(shares, std::greater(), &Relaxation::FractionalRuns::runs);

    const std::size_t size = m_fixed.size();
    const std::size_t tried = m_tried.size();
    bool disturbed = false;
    for (const Relaxation::FractionalRuns& share : shares) {
        if (m_tried.size() >= tried + mostChildren)
            break;
        if (std::exchange(disturbed, false))
            m_relaxation.restrict(m_tally, m_stockUse, false);
        if (!fixFewest(share.pattern))
            continue;
        const End end = descend(value, discrepancies);
        if (end == End::Found)
            return end;
        unfixDownTo(size);
        m_tried.push_back(share.pattern);
        disturbed = true;
        // A child that its bound rules out at once is no discrepancy.
        if (end == End::Failed && (--discrepancies < 0 || m_effort.spent() > m_until))
            break;
        if (m_effort.stopped())
            break;
    }
    // Where no pattern of the solution may run so few times, one with a piece less may.
    for (auto share = shares.begin(); share != shares.end() && m_tried.size() == tried; ++share) {
        for (std::size_t place = 0; place < share->pattern.portions.size() && m_problem.has(Feature::MinRuns);
             ++place) {
            Pattern smaller = share->pattern;
            --smaller.portions[place].pieces;
            if (!fixFewest(smaller))
                continue;
            if (descend(value, discrepancies) == End::Found)
                return End::Found;
            unfixDownTo(size);
            return End::Failed;
        }
    }
    m_tried.resize(tried);
    return End::Failed;
}

} // namespace kerfplan::linear
