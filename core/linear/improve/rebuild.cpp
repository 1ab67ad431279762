#include "core/linear/improve/rebuild.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan::linear {

Rebuild::Rebuild(Blackboard& board, Effort& effort)
    : m_problem(board.problem())
    , m_board(board)
    , m_effort(effort)
    , m_plain(m_problem)
    , m_energy(m_plain)
    , m_builder(m_problem, m_energy, effort)
    , m_setupsMatter(m_problem.setupsMatter())
    , m_tally(m_problem)
{
}

double Rebuild::share() const
{
    return m_setupsMatter || m_board.settled() || !m_problem.shedsFreely() || m_problem.hasStacks()
            || m_problem.features.hasAny({Feature::OffcutCredit, Feature::LatenessCost, Feature::GradeChange})
            || m_problem.job->goal != Goal::Cost
        ? 4
        : 0.4;
}

/// Of the layouts kept and these. The tally must hold just those.
Score Rebuild::scoreWith(const PatternPlan& built)
{
    Score score = m_tally.score();
    if (m_problem.has(Feature::LatenessCost)) {
        m_layouts.insert(m_layouts.end(), built.begin(), built.end());
        addCost(m_problem, m_board.runOrder().latenessOf(m_layouts), score);
        m_effort.spend(150 * std::ssize(m_layouts) + 10 * m_problem.itemCount());
        m_layouts.resize(m_layouts.size() - built.size());
    }
    return score;
}

void Rebuild::takeOut(std::size_t place)
{
    std::swap(m_layouts[place], m_layouts.back());
    m_tally.remove(m_removed.emplace_back(std::move(m_layouts.back())));
    m_layouts.pop_back();
}

/// The layouts that make parents which nothing cuts up any more.
void Rebuild::takeOutSpareParents()
{
    const auto isSpare = [&](const Portion& portion) {
        return m_problem.items[portion.item].isParent() && m_tally.lacking(portion.item) < 0;
    };
    for (std::size_t place = m_layouts.size(); place-- > 0;) {
        if (std::ranges::any_of(m_layouts[place].pattern.portions, isSpare))
            takeOut(place);
    }
    m_effort.spend(10 * std::ssize(m_layouts));
}

void Rebuild::start(PatternPlan layouts)
{
    m_layouts = std::move(layouts);
    m_tally = Tally(m_problem, m_layouts);
    m_score = scoreWith({});
    m_effort.spend(300 * std::ssize(m_layouts) + 20 * m_problem.itemCount());
}

void Rebuild::beginRound()
{
    Random& random = m_effort.random;
    const Search& search = m_board.search();
    const bool ties =
        m_board.settled() || (search.settings().polish && random.chance(search.spentShare() > 0.8 ? 0.8 : 0.2));
    m_aim = !ties ? Aim::Objective : (random.chance(0.25) ? Aim::Offcuts : Aim::Setups);
    const auto best = m_board.best();
    const auto sketch = m_board.sketch();
    const bool stuck = !best->score.complete();
    if (!ties && sketch && random.chance(stuck ? 0.4 : 0.05))
        start(sketch->layouts);
    else
        start(ties || m_rounds == 0 || random.chance(0.5) ? best->layouts : m_layouts);
    m_builder.setPrices(m_board.prices());
    m_energy = m_plain;
    m_energy.breach = m_plain.breach * std::exp(random.uniform(-1, 3));
    if (m_problem.job->goal == Goal::Setups)
        m_energy.deviation = std::exp(random.uniform(-1, 2));
    if (m_problem.isBalanced() && stuck && random.chance(0.5))
        m_energy.breach =
            10 * m_plain.missingValue * std::ranges::max(m_problem.items, {}, &Item::missingValue).missingValue;
    const double setup = m_energy.setup + m_energy.cost * m_energy.setupCost;
    m_heat = 0.4 * std::exp(random.uniform(-1, 0.5));
    if (m_aim == Aim::Objective)
        m_heat *= m_setupsMatter ? std::sqrt(m_energy.run * std::max(setup, m_energy.run)) : 0.1 * m_energy.run;
    ++m_rounds;
    m_step = 0;
    m_steps = (20 + std::min<std::int64_t>(std::ssize(m_layouts), 500)) * std::min(10 * m_rounds, 100);
    if (m_aim == Aim::Offcuts)
        m_steps /= 3;
}

/// Takes out a few layouts: some that share an item, some with few runs or much trim, some at random.
void Rebuild::ruin()
{
    Random& random = m_effort.random;
    const auto weakness = [&](const PatternRuns& layout) {
        const double free = real(m_problem.feeds[layout.pattern.feed].room - m_problem.fillingOf(layout.pattern).width);
        return random.chance(0.5) ? free : 0;
    };
    const bool inPart =
        m_aim != Aim::Setups && !m_setupsMatter && !m_problem.has(Feature::SecondPass) && random.chance(0.5);
    int count = 1 + random.below(3) + random.below(6);
    // Now and then all of a short plan goes: parts of equal quantity may belong together that are now far apart.
    if (m_layouts.size() <= 60 && random.chance(0.01))
        count = static_cast<int>(m_layouts.size());
    m_removed.clear();
    while (std::ssize(m_removed) < count && !m_layouts.empty()) {
        std::size_t place = random.below(m_layouts.size());
        if (!m_removed.empty() && random.chance(0.5)) {
            const auto& portions = m_removed[random.below(m_removed.size())].pattern.portions;
            const int item = portions[random.below(portions.size())].item;
            for (std::size_t turn = 0; turn < std::min<std::size_t>(m_layouts.size(), 2000); ++turn) {
                place = place + 1 < m_layouts.size() ? place + 1 : 0;
                m_effort.spend(6);
                if (std::ranges::binary_search(m_layouts[place].pattern.portions, item, {}, &Portion::item))
                    break;
            }
        } else if (const std::size_t rival = random.below(m_layouts.size()); random.chance(0.5)) {
            if (random.chance(0.5) ? m_layouts[rival].runs < m_layouts[place].runs
                                   : weakness(m_layouts[rival]) > weakness(m_layouts[place]))
                place = rival;
        }
        takeOut(place);
    }
    if (m_problem.has(Feature::SecondPass))
        takeOutSpareParents();
    m_built.clear();
    for (const PatternRuns& layout : m_removed) {
        const Feed& feed = m_problem.feeds[layout.pattern.feed];
        Count kept = layout.runs - 1 - random.below(3 * feed.fewestRuns());
        kept = feed.runsDown(feed.stacks ? kept - kept % feed.stack() : kept);
        if (inPart && kept > 0)
            m_tally.add(m_built.emplace_back(PatternRuns{layout.pattern, kept}));
    }
}

/// The items taken out, and some others that are short or that might fill up a pattern.
void Rebuild::listItems()
{
    m_items.clear();
    for (const PatternRuns& layout : m_removed) {
        for (const Portion& portion : layout.pattern.portions)
            m_items.push_back(portion.item);
        if (const int parent = m_problem.feeds[layout.pattern.feed].parent; parent >= 0)
            m_items.push_back(parent);
    }
    const int count = m_problem.itemCount();
    const bool fillsUp = m_problem.job->goal == Goal::Fill || !m_builder.sheds();
    int wanted = 40;
    int extra = 6;
    for (int turn = 0, item = m_effort.random.below(m_problem.items.size()); turn < std::min(count, 300); ++turn) {
        item = item + 1 < count ? item + 1 : 0;
        const Count made = m_tally.made(item);
        if (m_problem.items[item].isParent()) {
            if (m_tally.lacking(item) > 0)
                m_items.push_back(item);
            continue;
        }
        if (made < m_problem.items[item].wanted ? wanted-- > 0
                                                : fillsUp && made < m_problem.items[item].most && extra-- > 0)
            m_items.push_back(item);
    }
    std::ranges::sort(m_items);
    m_items.erase(std::unique(m_items.begin(), m_items.end()), m_items.end());
}

/// Keeps what is due by some date in layouts of its own, which are done sooner for holding nothing else.
bool Rebuild::buildUrgentFirst(const Builder::Style& style)
{
    if (!m_problem.has(Feature::LatenessCost) || m_items.empty() || m_effort.random.chance(0.5))
        return true;
    const RunOrder& order = m_board.runOrder();
    const Moment date = order.deadlineOf(m_items[m_effort.random.below(m_items.size())]);
    std::vector<int> urgent;
    std::ranges::copy_if(m_items, std::back_inserter(urgent), [&](int item) { return order.deadlineOf(item) <= date; });
    return std::isinf(date) || m_builder.build(urgent, style, m_tally, m_built);
}

bool Rebuild::accepts(const Score& score)
{
    const double slack = -m_heat * (1 - real(m_step) / real(m_steps)) * std::log(1 - m_effort.random.uniform());
    if (m_aim == Aim::Objective)
        return m_energy.of(score) <= m_energy.of(m_score) + slack;
    if (firstDifference(score, m_score) < Setups || m_aim == Aim::Offcuts)
        return !m_score.betterThan(score);
    return score[Setups] <= m_score[Setups] + slack;
}

void Rebuild::step()
{
    Random& random = m_effort.random;
    ruin();
    listItems();
    const bool counted = m_aim != Aim::Objective || m_setupsMatter;
    const bool complete = m_score.complete() && m_problem.job->goal == Goal::Cost;
    const bool limited = m_problem.maxSetups < unlimited;
    const Builder::Style style{.setupPrice =
                                   m_energy.run * std::exp(random.uniform(-3, limited ? 4 : (counted ? 1 : -1))),
                               .noise = random.uniform(),
                               .trials = 1 + random.below(5) + std::min(4, m_problem.feedCount() - 1)
                                   + (m_problem.has(Feature::OffcutCredit) ? 1 : 0),
                               .mostLayouts = std::ssize(m_built) + std::ssize(m_removed)
                                   + (complete && counted ? (m_problem.has(Feature::SecondPass) ? 3 : 1) : 60)};
    const bool built = buildUrgentFirst(style) && m_builder.build(m_items, style, m_tally, m_built);
    const Score score = built ? scoreWith(m_built) : m_score;
    m_effort.spend(500 + 300 * std::ssize(m_removed));
    const bool best = built && score.betterThan(m_bestScore);
    const bool accepted = best || (built && accepts(score));
    if (accepted) {
        m_score = score;
    } else {
        for (const PatternRuns& layout : m_built)
            m_tally.remove(layout);
        for (const PatternRuns& layout : m_removed)
            m_tally.add(layout);
    }
    std::ranges::move(accepted ? m_built : m_removed, std::back_inserter(m_layouts));
    if (best) {
        m_bestScore = score;
        m_unoffered = m_layouts;
        m_effort.spend(40 * std::ssize(m_layouts));
    }
}

void Rebuild::advance()
{
    m_bestScore = m_board.best()->score;
    const bool overtaken = m_aim == Aim::Objective ? m_board.settled() : firstDifference(m_score, m_bestScore) < Setups;
    if (m_step >= m_steps || overtaken)
        beginRound();
    // Handing in a plan takes time in step with its size, so a long one is worked on for longer.
    const std::int64_t until = m_effort.spent() + Effort::millisecond + 20'000 * std::ssize(m_layouts);
    for (; m_step < m_steps && m_effort.spent() < until && m_effort.next(); ++m_step)
        step();
    if (m_unoffered)
        m_board.offer(*std::exchange(m_unoffered, std::nullopt));
}

} // namespace kerfplan::linear
