#include "core/search/master/master.h"

#include "core/model/rules.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan {
namespace {

struct MasterTuning {
    std::size_t mostParts = 400;
    std::size_t mostPooled = 2500; ///< layouts; the pool is then emptied
    int roundsAtRoot = 40; ///< of asking the engine, for a whole job
    int roundsForFew = 6; ///< for a few layouts
    int roundsInDive = 2;
    double thoroughChance = 0.05; ///< of a dive in which the engine is asked for its best at every step
    int mostFreed = 10; ///< layouts
    int divesPerWhole = 12;
    int patiencePerPart = 40; ///< dives without gain
    double hopeless = 0.01; ///< of the open cost: a dive ends once its program is this far above the best plan
    Count iterationsPerRound = 20; ///< as counted against the search's budget
};

constexpr MasterTuning masterTuning;

} // namespace

Master::Master(Search& search, LayoutSource source, Random& random)
    : m_search(search)
    , m_rules(search.rules())
    , m_source(std::move(source))
    , m_random(random)
    , m_tariff(m_rules)
    , m_pool(m_rules)
{
}

bool Master::suits(const Rulebook& rules)
{
    const Job& job = rules.job();
    return (job.goal == Goal::Cost || job.goal == Goal::Fill) && !job.parts.empty()
        && job.parts.size() <= masterTuning.mostParts && !rules.features().has(Feature::SecondPass);
}

bool Master::over() const
{
    return m_search.finished() || m_search.proven() || m_search.spentShare() >= m_untilShare;
}

void Master::run(double untilShare)
{
    if (!suits(m_rules))
        return;
    m_untilShare = untilShare;
    const auto patience = masterTuning.patiencePerPart * (2 + std::ssize(m_rules.job().parts));
    for (m_idleDives = 0; !over() && m_idleDives < patience; ++m_idleDives, ++m_dives) {
        if (m_pool.entries().size() > masterTuning.mostPooled)
            m_pool.clear();
        Opening opening = open(m_dives % masterTuning.divesPerWhole == 0);
        // The program takes a setup in fractions. A limit on them leads to layouts that divide the quantities.
        if (m_dives > 0 && m_random.chance(setupsMatter(m_rules) ? 0.6 : 0.2))
            opening.residual.limitSetups(std::max<Count>(1, std::ssize(opening.freed) - m_random.below(2)));
        dive(std::move(opening));
        m_search.count();
    }
}

/// By layout. Emptier layouts and stacks that are not full are more likely to be drawn.
std::vector<Count> Master::runsToFree(const std::vector<Layout>& layouts)
{
    const Job& job = m_rules.job();
    std::vector<std::pair<double, std::size_t>> draws;
    for (const Layout& layout : layouts) {
        const LayoutRules feed(job, layout.stock, layout.machine);
        const double trim = 1 - contentsOf(job, layout).measure / measureOf(job, job.stock[layout.stock].size);
        const double weight = 0.05 + trim + (layout.count % feed.stack() == 0 ? 0 : 0.2);
        draws.emplace_back(-std::log(1 - m_random.uniform()) / weight, draws.size());
    }
    std::ranges::sort(draws);
    draws.resize(std::min<std::size_t>(draws.size(), m_random.between(2, masterTuning.mostFreed)));
    std::vector<Count> freed(layouts.size());
    for (const auto& [key, index] : draws) {
        const Layout& layout = layouts[index];
        const LayoutRules feed(job, layout.stock, layout.machine);
        const Count kept = layout.count - layout.count % feed.stack() - feed.stack() * m_random.between(0, 2);
        const bool partly = !setupsMatter(m_rules) && m_random.chance(0.7);
        freed[index] = layout.count - (partly ? feed.runsAtMost(std::min(kept, layout.count - 1)) : 0);
    }
    return freed;
}

double Master::shortageCostOf(const Residual& residual) const
{
    double cost = 0;
    for (int part = 0; part < std::ssize(m_rules.job().parts); ++part)
        cost += static_cast<double>(residual.wanted(part)) * m_tariff.perShortPiece[part]
            + static_cast<double>(residual.missing(part)) * m_tariff.perMissingPiece[part];
    return cost;
}

Master::Opening Master::open(bool whole)
{
    Opening opening{Residual(m_rules)};
    const std::shared_ptr<const ScoredPlan> best = m_search.best();
    if (!best)
        return opening;
    const std::vector<Count> freed = whole ? std::vector<Count>() : runsToFree(best->layouts);
    Residual all(m_rules);
    double bestCost = 0;
    for (std::size_t index = 0; index < best->layouts.size(); ++index) {
        Layout layout = best->layouts[index];
        const RunPrice price = LayoutRules(m_rules.job(), layout.stock, layout.machine).priceOf(layout);
        bestCost += price.of(layout.count) * m_tariff.perMoney;
        all.book(layout);
        const Count runs = whole ? layout.count : freed[index];
        if (const PooledLayout* entry = runs > 0 ? m_pool.add(layout) : nullptr)
            opening.freed.push_back({entry, runs});
        layout.count -= runs;
        opening.fixedCost += price.of(layout.count) * m_tariff.perMoney;
        if (layout.count > 0)
            opening.residual.book(std::move(layout));
    }
    // The tariff does not price what these add to a plan, so it cannot tell a hopeless dive.
    if (!m_rules.features().hasAny({Feature::HoldingCost, Feature::LatenessCost, Feature::GradeChange}))
        opening.bestCost = bestCost + shortageCostOf(all);
    return opening;
}

/// False if the program could not be solved.
bool Master::generate(RunProgram& program, ColumnFinder& finder, int rounds, int mostEffort)
{
    const auto stop = [this] { return m_search.finished(); };
    int effort = 0;
    for (int asked = 0; program.solve(stop);) {
        if (over())
            return true;
        if (finder.searchPool(program) > 0)
            continue;
        if (asked++ == rounds)
            return true;
        m_search.count(masterTuning.iterationsPerRound);
        while (finder.ask(program, m_source, effort) == 0) {
            if (++effort > mostEffort || over())
                return true;
        }
    }
    return false;
}

/// Fixes every column that is used whole, or else one of the most used. Gives their cost.
double Master::fix(Residual& residual, const Solution& solution, bool longRuns)
{
    constexpr double nearlyWhole = 1e-6;
    const double noise = m_dives == 0 ? 0 : 0.5;
    std::vector<std::pair<double, std::size_t>> ranks;
    for (const auto& [column, times] : solution)
        ranks.emplace_back(-times * (1 - noise * m_random.uniform()), ranks.size());
    std::ranges::sort(ranks);
    const bool hurry = over();
    double cost = 0;
    bool first = true;
    for (const auto& [key, index] : ranks) {
        const auto& [column, times] = solution[index];
        // What is left at the end should be more than scraps, so a long run keeps its last stack open.
        const auto whole = static_cast<Count>(times + nearlyWhole) - (longRuns || hurry ? 0 : 1);
        if (whole < 1 && !first)
            continue;
        Layout layout = column.entry->layout;
        layout.count = std::min(std::max<Count>(1, whole) * column.runs,
                                residual.mostRuns(*column.entry->feed, column.entry->cuts));
        for (const auto& [part, pieces] : column.entry->contents)
            layout.count = std::min(layout.count, residual.allowed(part) / pieces);
        layout.count = column.entry->feed->runsAtMost(layout.count);
        if (layout.count == 0)
            continue;
        first = false;
        cost += column.entry->price.of(layout.count) * m_tariff.perMoney;
        residual.book(std::move(layout));
        if (longRuns && !hurry)
            break;
    }
    return cost;
}

void Master::dive(Opening opening)
{
    Residual& residual = opening.residual;
    const bool longRuns = residual.limitsSetups() || setupsMatter(m_rules);
    const double slack = masterTuning.hopeless * (opening.bestCost - opening.fixedCost);
    int rounds = residual.layouts().empty() ? masterTuning.roundsAtRoot : masterTuning.roundsForFew;
    const bool thoroughThroughout = m_random.chance(masterTuning.thoroughChance);
    int mostEffort = thoroughThroughout || residual.layouts().empty() ? 1 : 0;
    std::vector<RunColumn> carried = std::move(opening.freed);
    while (!m_search.finished()) {
        RunProgram program(residual, m_tariff);
        ColumnFinder finder(residual, m_tariff, m_pool, m_random, longRuns);
        for (const RunColumn& column : carried)
            finder.carryOver(program, column);
        if (!generate(program, finder, std::exchange(rounds, masterTuning.roundsInDive),
                      std::exchange(mostEffort, thoroughThroughout ? 1 : 0)))
            return;
        const Solution solution = program.solution();
        carried.clear();
        for (const auto& [column, times] : solution)
            carried.push_back(column);
        if (opening.fixedCost + program.objective() > opening.bestCost + slack)
            return;
        const std::size_t fixed = residual.layouts().size();
        opening.fixedCost += fix(residual, solution, longRuns);
        if (residual.layouts().size() == fixed)
            return;
        if (opening.fixedCost + shortageCostOf(residual) <= opening.bestCost + 1e-9)
            offer(residual);
    }
}

void Master::offer(const Residual& residual)
{
    const bool timed = m_rules.features().hasAny({Feature::LoadBalance, Feature::AvailableMinutes});
    if (timed && !keepsLoadLimits(m_rules.job(), residual.layouts()))
        return;
    if (m_search.offer(residual.layouts()))
        m_idleDives = 0;
}

} // namespace kerfplan
