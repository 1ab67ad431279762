#include "core/linear/improve/builder.h"

#include "core/model/machine_time.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan::linear {

Builder::Builder(const Problem& problem, const Energy& energy, Effort& effort)
    : m_problem(problem)
    , m_energy(energy)
    , m_effort(effort)
    , m_items(problem.items)
    , m_knapsack(problem, effort)
    , m_sheds(problem.shedsFreely())
{
    m_feeds.resize(2 * (static_cast<std::size_t>(std::ranges::max(m_items, {}, &Item::group).group) + 1));
    for (int index = 0; index < problem.feedCount(); ++index)
        m_feeds[2 * problem.feeds[index].group + (problem.feeds[index].parent < 0 ? 0 : 1)].push_back(index);
}

Builder::Need Builder::needOf(int index, const Tally& tally)
{
    Random& random = m_effort.random;
    const Goal goal = m_problem.job->goal;
    Item& item = m_items[index];
    if (item.isParent())
        item.least = item.wanted = item.most = tally.used(item.parentStock);
    Need need{.item = index, .made = tally.made(index)};
    need.price =
        m_byWidth * m_cellPrice * real(item.width) + (m_byWidth < 1 ? (1 - m_byWidth) * m_prices->item[index] : 0);
    need.price *= 1 + 0.02 * m_style.noise * random.uniform(-1, 1);
    need.target =
        goal == Goal::Fill ? item.most : (goal == Goal::Cost && item.shortageCost == 0 ? item.least : item.wanted);
    need.atTarget = m_energy.ofItem(item, need.target);
    need.setupShare = m_setupShare * real(item.width) * (1 + m_style.noise * random.uniform(-1, 1));
    return need;
}

void Builder::listNeeds(std::span<const int> items, const Tally& tally)
{
    Random& random = m_effort.random;
    const Goal goal = m_problem.job->goal;
    const bool priced = m_prices && (goal == Goal::Cost || goal == Goal::Fill);
    const double setupPrice = std::max(m_style.setupPrice, m_energy.setup + m_energy.cost * m_energy.setupCost);
    m_byWidth = priced ? m_style.noise * random.uniform() : 1;
    m_setupShare = random.uniform(0.5, 2) * setupPrice * m_energy.cell / m_energy.run;
    m_cellPrice = m_energy.cell * (goal == Goal::Cost ? 1 : random.uniform(0.1, 1));
    m_taper = random.chance(0.4) ? 0 : random.uniform(0, 0.4);
    m_needs.clear();
    for (const int index : items) {
        if (const Need need = needOf(index, tally); need.made < m_items[index].most)
            m_needs.push_back(need);
    }
    m_effort.spend(30 * std::ssize(items));
}

void Builder::needParent(int item, const Tally& tally)
{
    const auto place = std::ranges::lower_bound(m_needs, item, {}, &Need::item);
    if (place != m_needs.end() && place->item == item)
        *place = needOf(item, tally);
    else
        m_needs.insert(place, needOf(item, tally));
}

/// What needs the second pass goes first, so that its parents can share layouts with the rest.
Builder::Need& Builder::pickLead(double widestFirst)
{
    Random& random = m_effort.random;
    const auto isForFirstPass = [&](const Need* need) { return !m_items[need->item].needsSecondPass; };
    if (!std::ranges::all_of(m_open, isForFirstPass))
        std::erase_if(m_open, isForFirstPass);
    return *m_open[random.chance(widestFirst) ? 0 : random.below(m_open.size())];
}

/// The energy of stopping at so many pieces, or an estimate for going on, whichever is less.
inline double Builder::toPay(const Need& need, Count made) const
{
    const double stopping = m_energy.ofItem(m_items[need.item], made);
    if (made >= need.target || m_lastSetup || m_items[need.item].strands(made))
        return stopping;
    const double left = real(need.target - made);
    return std::min(stopping,
                    need.atTarget + need.price * left + need.setupShare * (1 + m_taper * std::sqrt(std::sqrt(left))));
}

int Builder::pickFeed(const Item& item, const Tally& tally)
{
    const bool hasChoice = !item.isParent() && !m_feeds[2 * item.group + 1].empty();
    const bool secondPass = item.needsSecondPass || (hasChoice && m_effort.random.chance(0.05));
    const std::vector<int>& feeds = m_feeds[2 * item.group + (secondPass ? 1 : 0)];
    const auto isInUse = [&](int feed) {
        return tally.used(m_problem.feeds[feed].stock()) > 0 && m_problem.feeds[feed].takes(item);
    };
    const bool inUse = secondPass && m_effort.random.chance(0.3) && std::ranges::any_of(feeds, isInUse);
    const int count = static_cast<int>(feeds.size());
    const int start = m_effort.random.below(feeds.size());
    for (int turn = 0; turn < count; ++turn) {
        const int feed = feeds[start + turn - (start + turn < count ? 0 : count)];
        if (m_problem.feeds[feed].takes(item) && tally.runsLeft(m_problem.feeds[feed]) > 0
            && (!inUse || tally.used(m_problem.feeds[feed].stock()) > 0))
            return feed;
    }
    return -1;
}

Count Builder::pickRuns(const Need& need, const Feed& feed)
{
    const Item& item = m_items[need.item];
    const Count left = need.target - need.made;
    const Count most = std::clamp<Count>(feed.room / item.width, 1, std::min(left, feed.mostPieces));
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

/// An allowed count near these runs, and mostly one of full stacks.
Count Builder::inStacks(const Feed& feed, Count runs, Count most)
{
    if (feed.stacks && runs > feed.stack() && m_effort.random.chance(0.6))
        runs -= runs % feed.stack();
    if (feed.usefulRuns == 1)
        return std::max<Count>(1, runs);
    const Count up = feed.runsUp(std::max(runs, feed.usefulRuns));
    return up <= most && (runs < feed.usefulRuns || m_effort.random.chance(0.6))
        ? up
        : std::max(feed.usefulRuns, feed.runsDown(runs));
}

std::optional<double> Builder::tryLayout(const Need& lead, PatternRuns& layout)
{
    const Feed& feed = m_problem.feeds[layout.pattern.feed];
    // The knapsack sees what grows in step with the pieces. A credit does so only while an offcut is left.
    const bool credited = feed.creditRoom >= m_items[lead.item].width && m_effort.random.chance(0.5);
    const double perCell = credited ? m_energy.cost * m_problem.creditPerCell(feed) * real(layout.runs) : 0;
    const double perPiece =
        feed.costPerCut() > 0 ? m_energy.cost * feed.costPerCut() * real(cyclesOf(layout.runs, feed.stack())) : 0;
    m_knapsack.clear();
    for (const Need& need : m_needs) {
        const Item& item = m_items[need.item];
        if (!feed.takes(item))
            continue;
        const Count room = feed.room - (&need == &lead ? 0 : m_items[lead.item].width);
        const Count useful = m_sheds ? std::max(need.target, item.wanted) - need.made + layout.runs - 1 : unlimited;
        const Count most =
            std::min({room / item.width, feed.mostPieces, std::min(item.most - need.made, useful) / layout.runs});
        if (most <= 0 && &need == &lead)
            return std::nullopt;
        if (most <= 0)
            continue;
        const double before = toPay(need, need.made);
        const double price = perPiece + perCell * real(item.width);
        forSomeCounts(&need == &lead ? 1 : 0, most, m_effort.random, [&](Count pieces) {
            m_knapsack.addChoice(
                need.item, pieces,
                pieces > 0 ? before - toPay(need, need.made + pieces * layout.runs) - price * real(pieces) : 0);
        });
    }
    m_effort.spend(15 * std::ssize(m_needs));
    if (!m_knapsack.fill(layout.pattern, credited ? feed.creditRoom : feed.room, m_energy.cost * real(layout.runs),
                         100))
        return std::nullopt;
    double gain = -m_energy.ofLayout(m_problem, layout, m_problem.priceOf(layout.pattern));
    auto need = m_needs.begin();
    for (const auto& [item, pieces] : layout.pattern.portions) {
        need = std::ranges::find(need, m_needs.end(), item, &Need::item);
        gain += toPay(*need, need->made) - toPay(*need, need->made + pieces * layout.runs);
    }
    const Goal goal = m_problem.job->goal;
    double scarcity = goal == Goal::Cost && feed.parent < 0 ? 0 : m_cellPrice * real(feed.room);
    if (m_prices && (goal == Goal::Cost || goal == Goal::Fill) && feed.parent < 0)
        scarcity = m_prices->feed[layout.pattern.feed];
    return gain - real(layout.runs) * (m_lastSetup ? 0 : scarcity);
}

bool Builder::pays(const PatternRuns& layout, const Tally& tally) const
{
    double gain = -m_energy.ofLayout(m_problem, layout, m_problem.priceOf(layout.pattern));
    for (const auto& [index, pieces] : layout.pattern.portions) {
        const Item& item = m_items[index];
        gain +=
            m_energy.ofItem(item, tally.made(index)) - m_energy.ofItem(item, tally.made(index) + pieces * layout.runs);
    }
    return gain > 0;
}

bool Builder::addLayout(Need& lead, Tally& tally, PatternPlan& built)
{
    Random& random = m_effort.random;
    m_lastSetup = tally.setups() + 1 >= m_problem.maxSetups;
    std::optional<double> best;
    Count tried = 0;
    for (int trial = 0; trial < m_style.trials + (best ? 0 : 4); ++trial) {
        m_trial.pattern.feed = pickFeed(m_items[lead.item], tally);
        if (m_trial.pattern.feed < 0)
            return false;
        const Feed& feed = m_problem.feeds[m_trial.pattern.feed];
        const Need& pacer = random.chance(0.5) ? lead : *m_open[random.below(m_open.size())];
        const Count most = std::min(tally.runsLeft(feed), m_items[lead.item].most - lead.made);
        m_trial.runs = pickRuns(pacer, feed);
        if (m_trial.runs > most)
            m_trial.runs = std::min(most, pickRuns(lead, feed));
        m_trial.runs = trial > m_style.trials + 1 ? 1 : m_trial.runs;
        // A parent that is made anyway may be cut up in short runs too.
        const bool shortRun = feed.parent >= 0 && tally.used(feed.stock()) > 0 && m_trial.runs < feed.usefulRuns;
        m_trial.runs = shortRun ? feed.runsUp(m_trial.runs) : inStacks(feed, m_trial.runs, most);
        if (std::exchange(tried, m_trial.runs) == m_trial.runs && m_problem.feedCount() == 1)
            continue;
        const std::optional<double> score = tryLayout(lead, m_trial);
        if (score && (!best || *score > *best) && m_trial.runs <= tally.runsLeft(feed, m_trial.pattern.pieces())
            && pays(m_trial, tally)) {
            best = score;
            std::swap(m_best, m_trial);
        }
    }
    if (!best)
        return false;
    // More runs cost no setup, as long as all their pieces are wanted.
    const Feed& feed = m_problem.feeds[m_best.pattern.feed];
    Count runs = tally.runsLeft(feed, m_best.pattern.pieces());
    const auto openOf = [&](int item) { return std::ranges::lower_bound(m_needs, item, {}, &Need::item); };
    for (const auto& [item, pieces] : m_best.pattern.portions)
        runs = std::min(runs, (openOf(item)->target - openOf(item)->made) / pieces);
    if (feed.stacks && runs > feed.stack() && random.chance(0.7))
        runs -= runs % feed.stack();
    if (runs > m_best.runs)
        runs = tally.runsThatStrandNothing(m_best.pattern, runs);
    if (runs > m_best.runs && random.chance(0.9))
        m_best.runs = runs;
    for (const auto& [item, pieces] : m_best.pattern.portions)
        openOf(item)->made += pieces * m_best.runs;
    tally.add(m_best);
    built.push_back(m_best);
    if (feed.parent >= 0)
        needParent(feed.parent, tally);
    m_effort.spend(400);
    return true;
}

/// Later layouts may have made an earlier one's last runs needless.
void Builder::shedSurplus(PatternRuns& layout, Tally& tally) const
{
    const Feed& feed = m_problem.feeds[layout.pattern.feed];
    Count spare = feed.parent < 0 ? layout.runs - feed.fewestRuns() : 0;
    for (const auto& [index, pieces] : layout.pattern.portions) {
        const Item& item = m_items[index];
        spare = std::min(spare,
                         (tally.made(index) - (m_problem.job->goal == Goal::Fill ? item.most : item.wanted)) / pieces);
        spare = item.isParent() ? 0 : spare;
    }
    spare -= spare % feed.runMultiple();
    if (spare > 0) {
        tally.remove(layout);
        layout.runs -= spare;
        tally.add(layout);
    }
}

bool Builder::build(std::span<const int> items, const Style& style, Tally& tally, PatternPlan& built)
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
        Need& lead = pickLead(widestFirst);
        if (std::ssize(built) >= style.mostLayouts && lead.made < m_items[lead.item].least)
            return false;
        if (std::ssize(built) >= style.mostLayouts || !addLayout(lead, tally, built))
            lead.dropped = true;
    }
    for (PatternRuns& layout : built)
        shedSurplus(layout, tally);
    return true;
}

} // namespace kerfplan::linear
