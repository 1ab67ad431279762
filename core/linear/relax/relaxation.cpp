#include "core/linear/relax/relaxation.h"

#include "core/linear/model/cost_steps.h"

#include "core/linear/tuning.h"
#include <algorithm>
#include <cmath>

namespace kerfplan::linear {

bool Relaxation::fits(const Problem& problem)
{
    const auto limited = std::ranges::count_if(problem.onHand, [](Count count) { return count < unlimited; });
    return !problem.feeds.empty() && problem.itemCount() + limited <= tuning.mostRelaxationRows
        && problem.feedCount() <= tuning.mostRelaxationFeeds;
}

Relaxation::Relaxation(const Problem& problem, Measure measure, Effort& effort)
    : m_problem(problem)
    , m_measure(measure)
    , m_effort(effort)
    , m_covers(problem.shedsFreely())
    , m_simplex(numberRows(), effort)
    , m_pricer(problem, effort)
    , m_caps(problem.items.size())
    , m_feedOpen(problem.feeds.size(), true)
{
    std::vector<double> values;
    for (const Item& item : problem.items) {
        values.push_back(measure == MissingValue ? item.missingValue : item.value);
        m_unit =
            std::max(m_unit, measure == Cost ? 1e-3 * std::max(item.shortageCost, item.holdingCost) : values.back());
        m_mostRuns += item.filler ? 0 : real(item.most);
    }
    for (const Feed& feed : problem.feeds) {
        m_minute = std::max(m_minute, usualMinutesOf(problem.machineOf(feed)));
        if (measure != Cost)
            continue;
        m_unit = std::max(m_unit, feed.costPerRun() + feed.costPerCycle() + feed.costPerCut());
        for (const TrimBand& band : feed.trimBands)
            m_unit =
                std::max(m_unit, std::abs(band.perUnit) * feed.length.in(problem.job->unit) + std::abs(band.fixed));
    }
    m_costStep = measure == Cost ? problem.costStep() : commonStep(values);
    m_unit = m_unit > 0 ? m_unit : 1;
    addItemVariables();
    addLimitVariables();
    m_firstPattern = m_simplex.variables();
}

int Relaxation::numberRows()
{
    int rows = m_problem.itemCount();
    const std::vector<Stock>& stocks = m_problem.job->stock;
    const std::size_t own = std::ranges::count(stocks, false, &Stock::parent);
    for (const Stock& stock : stocks) {
        const bool counted = stocks.size() > 1 && (stock.parent ? stocks.size() : own) <= tuning.mostCountedStocks;
        m_stockRow.push_back(stock.quantity || counted ? rows++ : -1);
    }
    for (const Machine& machine : m_problem.machines) {
        m_timeRow.push_back(machine.availableMinutes ? rows++ : -1);
        m_balanceRow.push_back(m_problem.isBalanced() && !machine.outOfService ? rows++ : -1);
    }
    return rows;
}

/// Three for each item: the pieces short of its target but not of its least, those missing, and those that cost for
/// being too many.
void Relaxation::addItemVariables()
{
    const double mostValue = std::max(1e-9, std::ranges::max(m_problem.items, {}, &Item::missingValue).missingValue);
    for (int row = 0; row < m_problem.itemCount(); ++row) {
        const Item& item = m_problem.items[row];
        double shortPrice = 0;
        double missingPrice = tuning.elasticPrice * std::max(0.003, item.missingValue / mostValue);
        Count target = item.least;
        double surplusPrice = m_measure == Cost ? item.holdingCost / m_unit : 0;
        if (item.isParent()) {
            missingPrice = surplusPrice = tuning.elasticPrice;
        } else if (m_measure == MissingValue) {
            missingPrice = item.missingValue / m_unit;
        } else if (m_measure == Objective) {
            target = item.most;
            shortPrice = item.value / m_unit;
            m_offset -= item.value * real(target);
        } else if (item.shortageCost > 0) {
            target = item.wanted;
            shortPrice = item.shortageCost / m_unit;
        }
        m_targets.push_back(target);
        const Simplex::Entry entry{row, 1};
        m_simplex.add(shortPrice, 0, 0, {&entry, 1});
        m_simplex.add(shortPrice + missingPrice, 0, 0, {&entry, 1});
        const Simplex::Entry surplus{row, -1};
        m_simplex.add(surplusPrice, 0, 0, {&surplus, 1});
    }
}

void Relaxation::addLimitVariables()
{
    const double endless = 200 * std::max(1.0, m_mostRuns);
    const auto addElastic = [&](int row, double sign) {
        const Simplex::Entry entry{row, sign};
        m_simplex.add(tuning.elasticPrice, 0, endless, {&entry, 1});
    };
    for (const int row : m_stockRow) {
        if (row >= 0)
            addElastic(row, 1);
    }
    if (m_problem.isBalanced()) {
        std::vector<Simplex::Entry> idlest;
        for (const int row : m_balanceRow) {
            if (row < 0)
                continue;
            addElastic(row, 1);
            addElastic(row, -1);
            idlest.push_back({row, -1});
        }
        m_simplex.add(0, 0, endless, idlest);
    }
    m_firstPadding = m_simplex.variables();
    for (int machine = 0; machine < std::ssize(m_problem.machines); ++machine)
        m_simplex.add(0, 0, 0, loadEntries(machine, m_problem.mostExtraMinutes(machine)));
}

std::vector<Simplex::Entry> Relaxation::loadEntries(int machine, double minutes) const
{
    std::vector<Simplex::Entry> entries;
    for (const int row : {m_timeRow[machine], m_balanceRow[machine]}) {
        if (row >= 0 && minutes > 0)
            entries.push_back({row, minutes / m_minute});
    }
    return entries;
}

std::vector<Simplex::Entry> Relaxation::feedEntries(const Feed& feed, Count pieces) const
{
    const Machine& machine = m_problem.machineOf(feed);
    const double cycle = machine.minutesPerCycle + real(pieces) * machine.minutesPerCut;
    std::vector<Simplex::Entry> entries =
        loadEntries(feed.machine(), machine.minutesPerRun + cycle / real(feed.stack()));
    if (feed.parent >= 0)
        entries.push_back({feed.parent, -1});
    if (m_stockRow[feed.stock()] >= 0)
        entries.push_back({m_stockRow[feed.stock()], 1});
    return entries;
}

void Relaxation::add(const Pattern& pattern)
{
    if (!m_known.insert(pattern).second)
        return;
    std::vector<Simplex::Entry> entries = feedEntries(m_problem.feeds[pattern.feed], pattern.pieces());
    for (const auto& [item, pieces] : pattern.portions)
        entries.push_back({item, real(pieces)});
    m_simplex.add(runCost(pattern) / m_unit, 0, isOpen(pattern) ? Simplex::infinity : 0, entries);
    m_patterns.push_back(pattern);
    m_effort.spend(400);
}

/// In a cover, a pattern stands for itself without the items that are done.
bool Relaxation::isOpen(const Pattern& pattern) const
{
    const Count runs = fewestRunsOn(m_problem.feeds[pattern.feed]);
    bool useful = false;
    for (const auto& [item, pieces] : pattern.portions) {
        if (pieces * runs > m_caps[item] && (m_caps[item] > 0 || !m_covers))
            return false;
        useful = useful || m_caps[item] > 0;
    }
    return useful && m_feedOpen[pattern.feed];
}

std::optional<PatternRuns> Relaxation::usable(const Pattern& pattern) const
{
    PatternRuns layout{{pattern.feed}, unlimited};
    for (const auto& [item, pieces] : pattern.portions) {
        if (const Count kept = std::min(pieces, m_caps[item]); kept > 0) {
            layout.pattern.portions.push_back({item, kept});
            layout.runs = std::min(layout.runs, m_caps[item] / kept);
        }
    }
    return m_problem.allows(layout.pattern, m_effort) ? std::optional(std::move(layout)) : std::nullopt;
}

double Relaxation::costOf(const PatternRuns& layout) const
{
    if (m_measure != Cost)
        return 0;
    RunPrice price = m_problem.leastPriceOf(m_problem.feeds[layout.pattern.feed], m_problem.fillingOf(layout.pattern));
    price.setup = 0;
    return price.of(layout.runs);
}

void Relaxation::restrictItem(int row, const Tally& fixed, bool secondPassIsOver)
{
    const Item& item = m_problem.items[row];
    const Count made = fixed.made(row);
    const Count lacking = fixed.lacking(row);
    const int first = m_simplex.rows() + 3 * row;
    if (item.isParent()) {
        m_caps[row] = secondPassIsOver ? std::max<Count>(0, lacking) : item.most - made;
        m_simplex.setBounds(row, real(lacking), real(lacking));
        m_simplex.setBounds(first + 1, 0, real(std::max<Count>(0, lacking)));
        m_simplex.setBounds(first + 2, 0, real(std::max<Count>(0, -lacking)));
        return;
    }
    Count left = std::max<Count>(0, m_targets[row] - made);
    Count missing = std::max<Count>(0, lacking);
    m_caps[row] = m_covers ? left : item.most - made;
    if (m_measure == Cost && left == missing && left > 0) // whole runs may have to make more
        left = missing = std::clamp(std::max(item.fewestRuns, item.roundedUp(left)), left, m_caps[row]);
    const bool pays = m_measure == Cost && !m_covers && item.holdingCost > 0;
    const Count free = pays ? std::max<Count>(0, item.wanted - made) : m_caps[row];
    m_simplex.setBounds(row, real(std::min(left, free)), m_covers ? Simplex::infinity : real(free));
    m_simplex.setBounds(first, 0, real(left - missing));
    m_simplex.setBounds(first + 1, 0, real(missing));
    // Fixed pieces beyond the quantity have their price too.
    m_simplex.setBounds(first + 2, 0, real(m_caps[row] - free));
    if (pays && made > item.wanted) {
        m_simplex.setBounds(row, real(item.wanted - made), real(item.wanted - made));
        m_simplex.setBounds(first + 2, 0, real(item.most - item.wanted));
    }
}

void Relaxation::restrict(const Tally& fixed, std::span<const Range> stockUse, bool forBound)
{
    m_forBound = forBound;
    bool needed = false;
    bool lacking = false;
    bool spareParents = false;
    for (int row = 0; row < m_problem.itemCount(); ++row) {
        const Item& item = m_problem.items[row];
        needed = needed || (item.needsSecondPass && item.least > 0);
        lacking = lacking || (item.needsSecondPass && fixed.made(row) < m_targets[row]);
        spareParents = spareParents || (item.isParent() && fixed.lacking(row) < 0);
    }
    const bool secondPassIsOver = !forBound && needed && !lacking && !spareParents;
    for (int row = 0; row < m_problem.itemCount(); ++row)
        restrictItem(row, fixed, secondPassIsOver);
    for (int stock = 0; stock < std::ssize(m_stockRow); ++stock) {
        const auto [least, most] = stockUse[stock];
        if (m_stockRow[stock] >= 0) {
            m_simplex.setBounds(m_stockRow[stock], least > 0 ? real(least - fixed.used(stock)) : -Simplex::infinity,
                                most < unlimited ? real(most - fixed.used(stock)) : Simplex::infinity);
        }
    }
    for (int index = 0; index < std::ssize(m_problem.machines); ++index) {
        const auto left = [&](double minutes) { return (minutes - fixed.minutes(index)) / m_minute; };
        if (const int row = m_timeRow[index]; row >= 0)
            m_simplex.setBounds(row, -1, std::max(0.0, left(*m_problem.machines[index].availableMinutes)));
        if (const int row = m_balanceRow[index]; row >= 0)
            m_simplex.setBounds(row, left(0), left(*m_problem.job->maxLoadDifference));
        m_simplex.setBounds(m_firstPadding + index, 0, forBound && m_problem.isBalanced() ? m_mostRuns : 0);
    }
    for (int index = 0; index < m_problem.feedCount(); ++index) {
        const Feed& feed = m_problem.feeds[index];
        m_feedOpen[index] = fixed.runsLeft(feed) > 0 && fixed.used(feed.stock()) < stockUse[feed.stock()].most
            && (feed.parent < 0 || !secondPassIsOver);
    }
    for (std::size_t index = 0, count = m_patterns.size(); index < count; ++index) {
        const int variable = m_firstPattern + static_cast<int>(index);
        const bool open = isOpen(m_patterns[index]);
        m_simplex.setBounds(variable, 0, open ? Simplex::infinity : 0);
        if (!open && m_covers && m_simplex.isBasic(variable) && m_feedOpen[m_patterns[index].feed]) {
            if (const auto smaller = usable(m_patterns[index]))
                add(smaller->pattern);
        }
    }
    m_effort.spend(15 * m_simplex.variables());
}

/// Lagrange's bound: what the duals promise, less what the best patterns could gain in all the runs that a plan has.
double Relaxation::priceAndBound(std::vector<Pattern>& found)
{
    const std::vector<double> duals = m_simplex.usableDuals();
    m_prices.item.assign(duals.begin(), duals.begin() + m_problem.itemCount());
    m_prices.feed.assign(m_problem.feeds.size(), 0);
    m_prices.piece.assign(m_problem.feeds.size(), 0);
    std::vector<double> runPrices(m_problem.feeds.size(), Simplex::infinity);
    const double costWeight = m_measure == Cost ? 1 / m_unit : 0;
    for (int index = 0; index < m_problem.feedCount(); ++index) {
        const Feed& feed = m_problem.feeds[index];
        for (const auto& [row, value] : feedEntries(feed, 0))
            m_prices.feed[index] -= duals[row] * value;
        m_prices.piece[index] = costWeight * feed.costPerCut() / real(feed.stack());
        for (const auto& [row, value] : loadEntries(feed.machine(), m_problem.machineOf(feed).minutesPerCut))
            m_prices.piece[index] -= duals[row] * value / real(feed.stack());
        if (m_feedOpen[index])
            runPrices[index] = m_prices.feed[index] + costWeight * feed.rate;
    }
    const std::vector<double> gains =
        m_pricer.find({m_prices.item, m_caps, runPrices, m_prices.piece, costWeight, !m_forBound}, found);
    for (std::vector<double>* prices : {&m_prices.item, &m_prices.feed, &m_prices.piece})
        std::ranges::transform(*prices, prices->begin(), [&](double price) { return price * m_unit; });

    const double promised = m_unit * m_simplex.safeBound(duals, m_firstPattern);
    double byStock = 0;
    double gainPerCost = m_measure == Cost && promised > 0 ? 0 : Simplex::infinity;
    for (int index = 0; index < m_problem.feedCount(); ++index) {
        const Feed& feed = m_problem.feeds[index];
        const double gain = m_unit * gains[index];
        const double cost = m_problem.leastRunCost(feed);
        byStock += gain * std::min(m_mostRuns, real(m_problem.onHand[feed.stock()]));
        gainPerCost = cost > 0 ? std::max(gainPerCost, gain / cost) : Simplex::infinity;
    }
    double bound = promised - std::min(byStock, m_unit * std::ranges::max(gains) * m_mostRuns);
    m_prices.caps = m_caps;
    m_prices.costStep = m_costStep;
    m_prices.bound = bound + m_offset;
    if (std::isfinite(gainPerCost))
        bound = std::max(bound, promised / (1 + gainPerCost)); // Farley 1990
    return bound + m_offset;
}

Relaxation::Outcome Relaxation::solve(const Goalposts& goalposts)
{
    Outcome outcome{.bound = goalposts.known};
    std::vector<Pattern> found;
    while (m_effort.next() && m_simplex.solve() == Simplex::Result::Optimal) {
        outcome.value = m_unit * m_simplex.objective() + m_offset;
        const auto closed = [&] { return outcome.value <= outcome.bound + 1e-8 * m_unit; };
        outcome.finished = closed() && !m_prices.item.empty();
        if (outcome.finished)
            break;
        found.clear();
        outcome.bound = std::max(outcome.bound, priceAndBound(found));
        std::erase_if(found, [&](const Pattern& pattern) { return m_known.contains(pattern); });
        outcome.finished = found.empty() || closed() || outcome.bound > goalposts.cutoff;
        if (outcome.finished)
            break;
        dropIdleColumns();
        for (const Pattern& pattern : found)
            add(pattern);
        if (m_effort.spent() > goalposts.until)
            break;
    }
    return outcome;
}

void Relaxation::dropIdleColumns()
{
    const std::size_t kept = 200 + 3 * static_cast<std::size_t>(m_simplex.rows());
    if (m_patterns.size() < 2 * kept)
        return;
    std::vector<std::pair<double, int>> dearest;
    for (int variable = m_firstPattern; variable < m_simplex.variables(); ++variable) {
        if (!m_simplex.isBasic(variable))
            dearest.emplace_back(m_simplex.reducedCost(variable, m_simplex.duals()), variable);
    }
    std::ranges::sort(dearest, std::greater());
    dearest.resize(m_patterns.size() - kept);
    std::vector<bool> marked(m_simplex.variables());
    for (const auto& [reduced, variable] : dearest)
        marked[variable] = true;
    m_simplex.drop(marked);
    std::vector<Pattern> patterns;
    for (std::size_t index = 0; index < m_patterns.size(); ++index) {
        if (marked[m_firstPattern + index])
            m_known.erase(m_patterns[index]);
        else
            patterns.push_back(std::move(m_patterns[index]));
    }
    m_patterns = std::move(patterns);
}

bool Relaxation::missesNothing() const
{
    double missing = 0;
    for (int row = 0; row < m_problem.itemCount(); ++row)
        missing += m_simplex.value(m_simplex.rows() + 3 * row + 1);
    return missing < 1e-6;
}

std::vector<Relaxation::FractionalRuns> Relaxation::support() const
{
    std::vector<FractionalRuns> shares;
    for (int variable = m_firstPattern; variable < m_simplex.variables(); ++variable) {
        if (m_simplex.value(variable) > 1e-6)
            shares.push_back({m_patterns[variable - m_firstPattern], m_simplex.value(variable)});
    }
    return shares;
}

} // namespace kerfplan::linear
