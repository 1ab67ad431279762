#include "core/linear/improve/builder.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan::linear {

Builder::Builder(const Problem& problem, const Energy& energy, Effort& effort)
    : m_problem(problem)
    , m_energy(energy)
    , m_effort(effort)
    , m_knapsack(problem, effort)
    , m_sheds(problem.shedsFreely())
{
}

void Builder::listNeeds(std::span<const int> items, const Tally& tally)
{
    Random& random = m_effort.random;
    const Goal goal = m_problem.job->goal;
    const bool priced = m_prices && (goal == Goal::Cost || goal == Goal::Fill);
    const double byWidth = priced ? m_style.noise * random.uniform() : 1;
    const double setupPrice = std::max(m_style.setupPrice, m_energy.setup + m_energy.cost * m_energy.setupCost);
    const double urge = random.uniform(0.5, 2);
    m_cellPrice = m_energy.cell * (goal == Goal::Cost ? 1 : random.uniform(0.1, 1));
    m_taper = random.chance(0.4) ? 0 : random.uniform(0, 0.4);
    m_needs.clear();
    for (const int index : items) {
        const Item& item = m_problem.items[index];
        Need need{.item = index, .made = tally.made(index)};
        need.price = byWidth * m_cellPrice * real(item.width) + (priced ? (1 - byWidth) * m_prices->item[index] : 0);
        need.price *= 1 + 0.02 * m_style.noise * random.uniform(-1, 1);
        need.target =
            goal == Goal::Fill ? item.most : (goal == Goal::Cost && item.shortageCost == 0 ? item.least : item.wanted);
        need.atTarget = m_energy.ofItem(item, need.target);
        need.setupShare = urge * setupPrice * real(item.width) * m_energy.cell / m_energy.run
            * (1 + m_style.noise * random.uniform(-1, 1));
        if (need.made < item.most)
            m_needs.push_back(need);
    }
    m_effort.spend(30 * std::ssize(items));
}

/// The energy of stopping at so many pieces, or an estimate for going on, whichever is less.
inline double Builder::toPay(const Need& need, Count made) const
{
    const double stopping = m_energy.ofItem(m_problem.items[need.item], made);
    if (made >= need.target || m_lastSetup)
        return stopping;
    const double left = real(need.target - made);
    return std::min(stopping,
                    need.atTarget + need.price * left + need.setupShare * (1 + m_taper * std::sqrt(std::sqrt(left))));
}

int Builder::pickFeed(const Item& item, const Tally& tally)
{
    const int count = m_problem.feedCount();
    const int start = m_effort.random.below(m_problem.feeds.size());
    for (int turn = 0; turn < count; ++turn) {
        const int feed = start + turn - (start + turn < count ? 0 : count);
        if (m_problem.feeds[feed].takes(item) && tally.runsLeft(m_problem.feeds[feed]) > 0)
            return feed;
    }
    return -1;
}

Count Builder::pickRuns(const Need& need, const Feed& feed)
{
    const Item& item = m_problem.items[need.item];
    const Count left = need.target - need.made;
    const Count most = std::clamp<Count>(feed.room / item.width, 1, std::min(left, feed.maxPieces));
    Count pieces = 1;
    for (int attempt = 0; attempt < 3; ++attempt) {
        pieces = m_effort.random.between(1, m_effort.random.between(1, most));
        if (m_effort.random.chance(0.2))
            pieces = most;
        if (const Count runs = (left + pieces - 1) / pieces; need.made + runs * pieces <= item.most)
            return left % pieces != 0 && item.least < need.target && m_effort.random.chance(0.5) ? runs - 1 : runs;
    }
    return left / pieces;
}

std::optional<double> Builder::tryBatch(const Need& lead, Batch& batch)
{
    const Feed& feed = m_problem.feeds[batch.pattern.feed];
    m_knapsack.clear();
    for (const Need& need : m_needs) {
        const Item& item = m_problem.items[need.item];
        if (!feed.takes(item))
            continue;
        const Count room = feed.room - (&need == &lead ? 0 : m_problem.items[lead.item].width);
        const Count useful = m_sheds ? std::max(need.target, item.wanted) - need.made + batch.runs - 1 : unlimited;
        const Count most =
            std::min({room / item.width, feed.maxPieces, std::min(item.most - need.made, useful) / batch.runs});
        if (most <= 0 && &need == &lead)
            return std::nullopt;
        if (most <= 0)
            continue;
        const double before = toPay(need, need.made);
        forSomeCounts(&need == &lead ? 1 : 0, most, m_effort.random, [&](Count pieces) {
            m_knapsack.addChoice(need.item, pieces,
                                 pieces > 0 ? before - toPay(need, need.made + pieces * batch.runs) : 0);
        });
    }
    m_effort.spend(15 * std::ssize(m_needs));
    const std::optional<double> gain = m_knapsack.fill(batch.pattern, m_energy.cost * real(batch.runs), 100);
    if (!gain)
        return gain;
    const Goal goal = m_problem.job->goal;
    double scarcity = goal == Goal::Cost ? 0 : m_cellPrice * real(feed.room);
    if (m_prices && (goal == Goal::Cost || goal == Goal::Fill))
        scarcity = m_prices->feed[batch.pattern.feed];
    return *gain - real(batch.runs) * (m_energy.ofRun(m_problem, feed) + (m_lastSetup ? 0 : scarcity))
        - m_energy.ofSetup(m_problem.machineOf(feed));
}

bool Builder::pays(const Batch& batch, const Tally& tally) const
{
    const Feed& feed = m_problem.feeds[batch.pattern.feed];
    double gain = -real(batch.runs) * m_energy.cost * m_problem.runCost(batch.pattern)
        - m_energy.ofSetup(m_problem.machineOf(feed));
    for (const auto& [index, pieces] : batch.pattern.portions) {
        const Item& item = m_problem.items[index];
        gain +=
            m_energy.ofItem(item, tally.made(index)) - m_energy.ofItem(item, tally.made(index) + pieces * batch.runs);
    }
    return gain > 0;
}

bool Builder::addBatch(Need& lead, Tally& tally, Batches& built)
{
    Random& random = m_effort.random;
    m_lastSetup = tally.setups() + 1 >= m_problem.maxSetups;
    std::optional<double> best;
    Count tried = 0;
    for (int trial = 0; trial < m_style.trials + (best ? 0 : 4); ++trial) {
        m_trial.pattern.feed = pickFeed(m_problem.items[lead.item], tally);
        if (m_trial.pattern.feed < 0)
            return false;
        const Feed& feed = m_problem.feeds[m_trial.pattern.feed];
        const Need& pacer = random.chance(0.5) ? lead : *m_open[random.below(m_open.size())];
        const Count most = std::min(tally.runsLeft(feed), m_problem.items[lead.item].most - lead.made);
        m_trial.runs = pickRuns(pacer, feed);
        if (m_trial.runs > most)
            m_trial.runs = std::min(most, pickRuns(lead, feed));
        m_trial.runs = trial > m_style.trials + 1 ? 1 : std::max<Count>(1, m_trial.runs);
        if (std::exchange(tried, m_trial.runs) == m_trial.runs && m_problem.feedCount() == 1)
            continue;
        const std::optional<double> score = tryBatch(lead, m_trial);
        if (score && (!best || *score > *best) && pays(m_trial, tally)) {
            best = score;
            std::swap(m_best, m_trial);
        }
    }
    if (!best)
        return false;
    // More runs cost no setup, as long as all their pieces are wanted.
    Count runs = tally.runsLeft(m_problem.feeds[m_best.pattern.feed]);
    const auto needOf = [&](int item) { return std::ranges::lower_bound(m_needs, item, {}, &Need::item); };
    for (const auto& [item, pieces] : m_best.pattern.portions)
        runs = std::min(runs, (needOf(item)->target - needOf(item)->made) / pieces);
    if (runs > m_best.runs && random.chance(0.9))
        m_best.runs = runs;
    for (const auto& [item, pieces] : m_best.pattern.portions)
        needOf(item)->made += pieces * m_best.runs;
    tally.add(m_best);
    built.push_back(m_best);
    m_effort.spend(400);
    return true;
}

/// Later batches may have made an earlier one's last runs needless.
void Builder::shedSurplus(Batch& batch, Tally& tally) const
{
    Count spare = batch.runs - 1;
    for (const auto& [index, pieces] : batch.pattern.portions) {
        const Item& item = m_problem.items[index];
        spare = std::min(spare,
                         (tally.made(index) - (m_problem.job->goal == Goal::Fill ? item.most : item.wanted)) / pieces);
    }
    if (spare > 0) {
        tally.remove(batch);
        batch.runs -= spare;
        tally.add(batch);
    }
}

bool Builder::build(std::span<const int> items, const Style& style, Tally& tally, Batches& built)
{
    m_style = style;
    listNeeds(items, tally);
    const double widestFirst = m_effort.random.uniform();
    while (tally.setups() < m_problem.maxSetups) {
        m_open.clear();
        for (Need& need : m_needs) {
            if (need.isOpen())
                m_open.push_back(&need);
        }
        if (m_open.empty())
            break;
        if (m_open.size() > 100 && m_effort.stopped())
            return false;
        Need& lead = *m_open[m_effort.random.chance(widestFirst) ? 0 : m_effort.random.below(m_open.size())];
        if (std::ssize(built) >= style.mostBatches && lead.made < m_problem.items[lead.item].least)
            return false;
        lead.dropped = std::ssize(built) >= style.mostBatches || !addBatch(lead, tally, built);
    }
    for (Batch& batch : built)
        shedSurplus(batch, tally);
    return true;
}

} // namespace kerfplan::linear
