#include "core/linear/setups/run_length_proof.h"

#include "core/linear/tuning.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {
namespace {

constexpr double unreachable = std::numeric_limits<double>::infinity();

} // namespace

bool RunLengthProof::suits(const Problem& problem, Count setups, Count runs)
{
    double splits = 1;
    for (Count layout = 1; layout < setups; ++layout)
        splits *= real(runs) / real(layout * (layout + 1));
    return problem.feedCount() == 1 && setups <= tuning.mostProvenSetups && splits <= tuning.mostRunSplits
        && runs <= tuning.mostRunSearchQuantity
        && std::ranges::max(problem.items, {}, &Item::least).least <= tuning.mostRunSearchQuantity;
}

RunLengthProof::RunLengthProof(const Problem& problem, Count setups, Count runs, Effort& effort)
    : m_problem(problem)
    , m_effort(effort)
    , m_room(problem.feeds.front().room)
    , m_mostNeeded(std::ranges::max(problem.items, {}, &Item::least).least)
    , m_runs(setups, 1)
    , m_surcharges(setups, 1)
    , m_pieces(problem.items.size() * setups)
{
    m_runs.front() = runs - setups + 1;
}

/// In falling order: lowers the last count that can be, and makes those after it as high as they may be.
bool RunLengthProof::nextSplit()
{
    Count after = m_runs.back();
    for (std::size_t place = m_runs.size() - 1; place-- > 0; after += m_runs[place]) {
        Count others = std::ssize(m_runs) - 1 - static_cast<Count>(place);
        if (after + 1 > others * (m_runs[place] - 1))
            continue;
        --m_runs[place];
        ++after;
        for (std::size_t later = place + 1; later < m_runs.size(); ++later)
            after -= m_runs[later] = std::min(m_runs[place], after - --others);
        return true;
    }
    return false;
}

void RunLengthProof::evaluate(Pricing& pricing)
{
    const Count size = m_mostNeeded + m_runs.front();
    m_table.assign(size, unreachable);
    m_lastLayout.resize(size);
    m_cheapestFrom.resize(size);
    m_table[0] = 0;
    pricing.spare = 0;
    for (int layout = 0; layout < std::ssize(m_runs); ++layout) {
        const double price = pricing.prices[layout];
        const Count runs = m_runs[layout];
        pricing.spare += price * real(m_room) * (1 + 1e-9);
        for (Count made = runs; made < size; ++made) {
            const double with = m_table[made - runs] + price;
            m_lastLayout[made] = with < m_table[made] ? layout : m_lastLayout[made];
            m_table[made] = std::min(m_table[made], with);
        }
    }
    for (Count made = size - 1, cheapest = made; made >= 0; --made)
        m_cheapestFrom[made] = cheapest = m_table[made] <= m_table[cheapest] ? made : cheapest;
    m_loads.assign(m_runs.size(), 0);
    pricing.least.clear();
    for (const Item& item : m_problem.items) {
        Count made = m_cheapestFrom[item.least];
        if (made > item.most)
            made = std::min_element(m_table.begin() + item.least, m_table.begin() + item.most + 1) - m_table.begin();
        pricing.least.push_back(m_table[made]);
        pricing.spare -= m_table[made] * real(item.width);
        for (; pricing.spare >= 0 && made > 0; made -= m_runs[m_lastLayout[made]])
            m_loads[m_lastLayout[made]] += real(item.width);
        if (pricing.spare < 0)
            break;
    }
    m_effort.spend(size * (2 + std::ssize(m_runs)) + 20 * m_problem.itemCount());
}

bool RunLengthProof::isRuledOutByPrices()
{
    constexpr int rounds = 25;
    Pricing trial;
    for (const Count runs : m_runs)
        trial.prices.push_back(real(runs));
    const auto isRuledOut = [&](const std::vector<double>& surcharges) {
        for (std::size_t layout = 0; layout < m_runs.size(); ++layout)
            trial.prices[layout] = real(m_runs[layout]) * surcharges[layout];
        evaluate(trial);
        return trial.spare < 0;
    };
    if (isRuledOut(m_surcharges))
        return true;
    std::vector<double> surcharges(m_runs.size(), 1);
    double tightest = unreachable;
    for (int round = 0; round < rounds; ++round) {
        if (isRuledOut(surcharges)) {
            m_surcharges = surcharges;
            return true;
        }
        if (round == 0)
            m_pricings[0] = trial;
        double worth = 0;
        for (std::size_t layout = 0; layout < m_runs.size(); ++layout) {
            worth += trial.prices[layout];
            const double excess = std::clamp(m_loads[layout] / real(m_room) - 1, -1.0, 1.0);
            surcharges[layout] *= 1 + 0.5 * std::pow(0.87, round) * excess;
        }
        if (trial.spare / worth < tightest) {
            tightest = trial.spare / worth;
            m_pricings[1] = trial;
        }
    }
    return false;
}

/// Gives the item its pieces in this layout and the later ones, and then places the later items. `spare` counts the
/// item's own least in.
bool RunLengthProof::place(int item, std::size_t layout, Count made, std::array<double, 2> spare)
{
    if (item == m_problem.itemCount())
        return true;
    const Item& placed = m_problem.items[item];
    const double width = real(placed.width);
    for (std::size_t side = 0; side < 2 && layout == 0; ++side)
        spare[side] += m_pricings[side].least[item] * width;
    const Count runs = m_runs[layout];
    const bool last = layout + 1 == m_runs.size();
    const Count finishing = (std::max<Count>(0, placed.least - made) + runs - 1) / runs;
    for (Count pieces = std::min(finishing, m_free[layout] / placed.width); pieces >= (last ? finishing : 0);
         --pieces) {
        if (--m_nodesLeft < 0)
            return false;
        const Count total = made + pieces * runs;
        const std::array<double, 2> left{spare[0] - m_pricings[0].prices[layout] * real(pieces) * width,
                                         spare[1] - m_pricings[1].prices[layout] * real(pieces) * width};
        if (total > placed.most || left[0] < 0 || left[1] < 0)
            continue;
        m_free[layout] -= pieces * placed.width;
        const bool done = pieces == finishing;
        const bool found = done ? place(item + 1, 0, 0, left) : place(item, layout + 1, total, left);
        m_free[layout] += pieces * placed.width;
        if (found) {
            m_pieces[item * m_runs.size() + layout] = pieces;
            return true;
        }
    }
    return false;
}

RunLengthProof::Answer RunLengthProof::advance(std::int64_t work)
{
    for (const std::int64_t until = m_effort.spent() + work; m_effort.spent() < until;) {
        if (!isRuledOutByPrices()) {
            m_free.assign(m_runs.size(), m_room);
            m_nodesLeft = tuning.mostProofNodes;
            const bool found = place(0, 0, 0, {m_pricings[0].spare, m_pricings[1].spare});
            m_effort.spend(8 * (tuning.mostProofNodes - m_nodesLeft));
            if (found || m_nodesLeft < 0)
                return found ? Answer::Possible : Answer::TooHard;
        }
        if (!nextSplit())
            return Answer::Impossible;
    }
    return Answer::Open;
}

PatternPlan RunLengthProof::plan() const
{
    PatternPlan layouts;
    for (std::size_t layout = 0; layout < m_runs.size(); ++layout) {
        Pattern& pattern = layouts.emplace_back(PatternRuns{{}, m_runs[layout]}).pattern;
        for (int item = 0; item < m_problem.itemCount(); ++item) {
            if (const Count pieces = m_pieces[item * m_runs.size() + layout]; pieces > 0)
                pattern.portions.push_back({item, pieces});
        }
    }
    mergeEqualPatterns(layouts);
    return layouts;
}

} // namespace kerfplan::linear
