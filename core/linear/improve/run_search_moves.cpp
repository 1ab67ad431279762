#include "core/linear/improve/run_search.h"

#include "core/linear/tuning.h"
#include <algorithm>
#include <cmath>

// One step of a RunSearch chain. run_search.cpp sets the chains up and gives them their turns.
namespace kerfplan::linear {

/// Moves some slots to the end of the chain, copies them to the trial, and leaves their pieces out of m_made.
void RunSearch::pickSlots(Chain& chain)
{
    Random& random = m_effort.random;
    const std::size_t size = chain.slots.size();
    const std::size_t count = std::min<std::size_t>(size, 2 + random.below(3) + random.below(1 + random.below(7)));
    const double bias = random.uniform();
    m_made = chain.made;
    m_trial.resize(count);
    for (std::size_t picked = 0; picked < count; ++picked) {
        std::size_t place = random.below(size - picked);
        const std::size_t rival = random.below(size - picked);
        if (chain.slots[rival].layout.runs < chain.slots[place].layout.runs && random.chance(bias))
            place = rival;
        std::swap(chain.slots[place], chain.slots[size - picked - 1]);
        const auto& [layout, price] = chain.slots[size - picked - 1];
        for (const auto& [item, pieces] : layout.pattern.portions)
            m_made[item] -= pieces * layout.runs;
        m_trial[picked].layout.pattern.feed = layout.pattern.feed;
        m_trial[picked].layout.runs = layout.runs;
        m_trial[picked].price = price;
    }
}

/// Gives one slot other runs, mostly at another's expense.
void RunSearch::changeRuns()
{
    Random& random = m_effort.random;
    const std::size_t first = random.below(m_trial.size());
    PatternRuns& layout = m_trial[first].layout;
    PatternRuns& other = m_trial[(first + 1 + random.below(m_trial.size() - 1)) % m_trial.size()].layout;
    const Count before = layout.runs;
    if (m_problem.feedCount() > 1 && random.chance(0.25)) {
        const double room = real(m_problem.feeds[layout.pattern.feed].room);
        layout.pattern.feed = random.below(m_problem.feeds.size());
        const double runs = real(before) * room / real(m_problem.feeds[layout.pattern.feed].room) + random.uniform();
        layout.runs = static_cast<Count>(std::clamp(runs, 1.0, 2.0 * tuning.mostRunSearchQuantity));
        return;
    }
    if (random.chance(0.25)) {
        int item = random.below(m_made.size());
        for (int turn = 0; turn < 20 && m_made[item] >= m_fill.demands()[item].target; ++turn)
            item = random.below(m_made.size());
        const Count left = m_fill.demands()[item].target - m_made[item] - (random.chance(0.3) ? other.runs : 0);
        const Count pieces = random.between(1, random.between(1, 4));
        layout.runs = (left + pieces - 1) / pieces;
    } else {
        const double luck = random.uniform();
        const auto step = static_cast<Count>(std::pow(real(std::min(before, other.runs) + 2), luck * luck));
        layout.runs += random.chance(0.5) ? step : -step;
    }
    layout.runs = std::clamp<Count>(layout.runs, 1, 2 * tuning.mostRunSearchQuantity);
    if (&other != &layout && random.chance(m_mostCost < noLimit ? 0.95 : 0.6)) {
        layout.runs = std::min(layout.runs, before + other.runs - 1);
        other.runs += before - layout.runs;
    }
}

/// A slot on trial counts with the pieces that it held last.
void RunSearch::use(const Slot& slot)
{
    const Count pieces = m_problem.has(Feature::CutTime) ? slot.layout.pattern.pieces() : 0;
    m_usage.change(m_problem.feeds[slot.layout.pattern.feed], slot.layout.runs, pieces, 1);
}

double RunSearch::overuseOf(std::span<const Slot> slots)
{
    if (!m_limited)
        return 0;
    m_usage.clear();
    for (const Slot& slot : slots)
        use(slot);
    return m_usage.overuse();
}

/// Trims or stretches the trial's runs to the most cost. False if they pass it still, or overuse stock or time more.
bool RunSearch::keepLimits(const Chain& chain)
{
    Random& random = m_effort.random;
    const auto kept = std::span(chain.slots).first(chain.slots.size() - m_trial.size());
    if (m_mostCost < noLimit) {
        PatternRuns& layout = m_trial[random.below(m_trial.size())].layout;
        const double spare = m_mostCost - costOf(kept) - costOf(m_trial);
        const double runs = std::floor(spare / std::max(1e-12, m_problem.feeds[layout.pattern.feed].rate));
        if (runs <= -real(layout.runs))
            return false;
        if (runs < 0 || random.chance(0.7))
            layout.runs += static_cast<Count>(std::min(runs, real(random.between(1, layout.runs))));
    }
    if (!m_limited)
        return true;
    for (auto& [layout, price] : m_trial) {
        const Feed& feed = m_problem.feeds[layout.pattern.feed];
        layout.runs = std::max(feed.fewestRuns(), feed.runsDown(layout.runs));
    }
    const double before = overuseOf(chain.slots);
    overuseOf(kept);
    for (const Slot& slot : m_trial)
        use(slot);
    m_repairs = m_usage.overuse() < before - 1e-9;
    return m_usage.overuse() <= before + 1e-9;
}

void RunSearch::step(Chain& chain, double heat)
{
    Random& random = m_effort.random;
    pickSlots(chain);
    for (int changes = random.chance(0.2) ? 0 : 1 + random.below(1 + random.below(3)); changes > 0; --changes)
        changeRuns();
    m_effort.spend(400 + 10 * std::ssize(chain.slots));
    if (!keepLimits(chain))
        return;
    const double blur = 0.05 * random.uniform();
    for (Slot& slot : m_trial)
        slot.price = std::clamp(slot.price * (1 + blur * random.uniform(-1, 1)), m_price / 1.5, m_price * 1.5);
    std::ranges::sort(m_trial, std::greater(), [](const Slot& slot) { return slot.layout.runs; });
    if (random.chance(0.2))
        std::swap(m_trial[random.below(m_trial.size())], m_trial[random.below(m_trial.size())]);
    const double slack = -heat * std::log(1 - random.uniform()) * (chain.penalty + m_piece);
    const double limit = m_repairs ? 3 * (chain.penalty + 10 * m_piece) : chain.penalty + slack;
    const std::optional<double> penalty = m_fill.fill(m_trial, m_made, limit, random.below(4));
    if (!penalty)
        return;
    chain.penalty = *penalty;
    chain.made.swap(m_made);
    std::swap_ranges(m_trial.begin(), m_trial.end(), chain.slots.end() - std::ssize(m_trial));
}

} // namespace kerfplan::linear
