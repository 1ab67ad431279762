#include "core/linear/setups/run_length_relaxation.h"

#include "core/linear/tuning.h"

#include <algorithm>
#include <set>

namespace kerfplan::linear {
namespace {

constexpr double leastSetupGain = 1e-7;

int rowsFor(const Problem& problem)
{
    const auto limited = std::ranges::count_if(problem.onHand, [](Count count) { return count < unlimited; });
    return problem.itemCount() + 1 + static_cast<int>(limited);
}

} // namespace

/// For one pattern, what its runs gain is linear between the counts at which an item is done, or may go no further.
std::vector<RunLengthRelaxation::Case> RunLengthRelaxation::casesOf(const Problem& problem)
{
    const std::int64_t room = std::ranges::max_element(problem.feeds, {}, &Feed::room)->room;
    std::set<std::pair<int, Count>> counts;
    for (const Item& item : problem.items) {
        const auto note = [&](Count runs) { counts.emplace(item.group, std::max(runs, item.fewestRuns)); };
        const Count longest = std::ranges::max(problem.items, {}, &Item::least).least;
        note(1);
        for (Count pieces = 1;
             pieces <= std::min(room / item.width, item.least) && counts.size() <= tuning.mostRunLengths; ++pieces) {
            note(item.least / pieces);
            note((item.least + pieces - 1) / pieces);
            note(std::min(longest, item.most / pieces));
        }
    }
    std::vector<Case> cases;
    cases.reserve(counts.size());
    for (const auto& [group, runs] : counts)
        cases.push_back({group, runs});
    return cases;
}

bool RunLengthRelaxation::suits(const Problem& problem)
{
    return rowsFor(problem) <= tuning.mostSetupBoundItems
        && std::ranges::all_of(problem.feeds, [&](const Feed& feed) { return problem.leastRunCost(feed) >= 0; })
        && casesOf(problem).size() <= tuning.mostRunLengths;
}

RunLengthRelaxation::RunLengthRelaxation(const Problem& problem, Effort& effort)
    : m_problem(problem)
    , m_effort(effort)
    , m_cases(casesOf(problem))
    , m_feeds(std::ranges::max(problem.items, {}, &Item::group).group + 1)
    , m_setupsRow(problem.itemCount())
    , m_simplex(rowsFor(problem), effort)
{
    const Count longest = std::ranges::max(m_cases, {}, &Case::runs).runs;
    for (int index = 0; index < problem.feedCount(); ++index) {
        const Feed& feed = problem.feeds[index];
        m_feeds[feed.group].push_back(index);
        m_runCosts.push_back(problem.leastRunCost(feed));
        m_unit = std::max(m_unit, feed.setupCost() + m_runCosts.back() * real(longest));
    }
    for (std::vector<int>& feeds : m_feeds)
        std::ranges::stable_sort(feeds, std::greater(), [&](int feed) { return problem.feeds[feed].room; });
    // Each row counts in shares of its limit. An item may go missing at a high price.
    for (int row = 0; row < problem.itemCount(); ++row) {
        const Simplex::Entry entry{row, 1};
        m_simplex.setBounds(row, problem.items[row].least > 0 ? 1 : 0, Simplex::infinity);
        m_simplex.add(tuning.elasticPrice / 10, 0, 1, {&entry, 1});
    }
    int row = m_setupsRow;
    for (const Count count : problem.onHand) {
        m_stockRows.push_back(count < unlimited ? ++row : -1);
        if (count < unlimited)
            m_simplex.setBounds(row, -Simplex::infinity, 1);
    }
    const Simplex::Entry idle{m_setupsRow, 1};
    m_simplex.add(std::ranges::min(problem.feeds, {}, &Feed::setupCost).setupCost() / m_unit, 0, 1e6, {&idle, 1});
    m_firstLayout = m_simplex.variables();
}

void RunLengthRelaxation::add(const PatternRuns& layout)
{
    const Feed& feed = m_problem.feeds[layout.pattern.feed];
    std::vector<Simplex::Entry> entries{{m_setupsRow, 1}};
    for (const auto& [item, pieces] : layout.pattern.portions) {
        if (const Count least = m_problem.items[item].least; least > 0)
            entries.push_back({item, real(std::min(least, pieces * layout.runs)) / real(least)});
    }
    if (m_stockRows[feed.stock()] >= 0)
        entries.push_back({m_stockRows[feed.stock()], real(layout.runs) / real(feed.onHand())});
    m_simplex.add((feed.setupCost() + m_runCosts[layout.pattern.feed] * real(layout.runs)) / m_unit, 0,
                  Simplex::infinity, entries);
}

/// An item's first pieces count with all their runs, and one more may count with what they leave.
void RunLengthRelaxation::listGoods(const Case& runs, std::span<const double> duals, int shift)
{
    m_goods.clear();
    m_items.clear();
    for (int index = 0; index < m_problem.itemCount(); ++index) {
        const Item& item = m_problem.items[index];
        if (item.group != runs.group || duals[index] <= 0 || item.least == 0)
            continue;
        const auto offer = [&](Count counted, Count pieces) {
            if (counted > 0 && pieces > 0) {
                m_goods.push_back({item.width >> shift, duals[index] * real(counted) / real(item.least), pieces});
                m_items.push_back(index);
            }
        };
        const Count whole = item.least / runs.runs;
        offer(runs.runs, whole);
        offer(item.least - whole * runs.runs, (whole + 1) * runs.runs <= item.most ? 1 : 0);
    }
    m_effort.spend(15 * m_problem.itemCount());
}

double RunLengthRelaxation::priceOf(int feed, Count runs, std::span<const double> duals) const
{
    const Feed& of = m_problem.feeds[feed];
    const int row = m_stockRows[of.stock()];
    return (of.setupCost() + m_runCosts[feed] * real(runs)) / m_unit - duals[m_setupsRow]
        - (row < 0 ? 0 : duals[row] * real(runs) / real(of.onHand()));
}

/// Leaves the goods out of order.
double RunLengthRelaxation::fractionalValue(std::int64_t room)
{
    std::ranges::sort(m_goods, std::greater(), [](const KnapsackItem& good) { return good.value / real(good.weight); });
    double value = 0;
    double left = real(room);
    for (const KnapsackItem& good : m_goods) {
        const double pieces = std::clamp(left / real(good.weight), 0.0, real(std::min(good.most, room / good.weight)));
        value += pieces * good.value;
        left -= pieces * real(good.weight);
    }
    m_effort.spend(30 * std::ssize(m_goods));
    return value;
}

double RunLengthRelaxation::gainOf(const Case& runs, std::span<const double> duals, int& added)
{
    const std::int64_t room = m_problem.feeds[m_feeds[runs.group].front()].room;
    int shift = 0;
    while ((room >> shift) > tuning.mostRunLengthCells)
        ++shift;
    listGoods(runs, duals, shift);
    m_table.fill(m_goods, room >> shift);
    m_effort.spend(std::ssize(m_goods) * (30 + (room >> shift) / 3));
    double most = 0;
    for (const int feed : m_feeds[runs.group]) {
        const std::int64_t cells = m_problem.feeds[feed].room >> shift;
        const double gain = m_table.best(cells) - priceOf(feed, runs.runs, duals);
        most = std::max(most, gain);
        if (gain <= leastSetupGain)
            continue;
        PatternRuns layout{{feed}, runs.runs};
        const KnapsackFilling filling = m_table.filling(cells);
        for (std::size_t good = 0; good < m_goods.size(); ++good) {
            std::vector<Portion>& portions = layout.pattern.portions;
            if (filling.counts[good] > 0 && (portions.empty() || portions.back().item != m_items[good]))
                portions.push_back({m_items[good], 0});
            if (filling.counts[good] > 0)
                portions.back().pieces += filling.counts[good];
        }
        add(layout);
        ++added;
    }
    return most;
}

RunLengthRelaxation::Round RunLengthRelaxation::improve(Count leastSetups, Count mostSetups)
{
    m_simplex.setBounds(m_setupsRow, real(leastSetups), real(mostSetups));
    if (m_simplex.solve() != Simplex::Result::Optimal)
        return {.finished = true};
    Round round{.value = m_unit * m_simplex.objective(), .setups = m_simplex.value(m_setupsRow)};
    const std::vector<double> duals = m_simplex.usableDuals();
    const double promised = m_simplex.safeBound(duals, m_firstLayout);
    if (m_simplex.variables() > m_firstLayout + 12 * m_simplex.rows()) {
        std::vector<bool> dear(m_simplex.variables());
        for (int variable = m_firstLayout; variable < m_simplex.variables(); ++variable)
            dear[variable] = !m_simplex.isBasic(variable) && m_simplex.reducedCost(variable, duals) > 1e-3
                && m_effort.random.chance(0.5);
        m_simplex.drop(dear);
    }
    std::vector<std::pair<double, const Case*>> hopes;
    for (const Case& runs : m_cases) {
        if (m_feeds[runs.group].empty())
            continue;
        listGoods(runs, duals, 0);
        double hope = 0;
        for (const int feed : m_feeds[runs.group])
            hope = std::max(hope, fractionalValue(m_problem.feeds[feed].room) - priceOf(feed, runs.runs, duals));
        hopes.emplace_back(hope, &runs);
    }
    std::ranges::sort(hopes, std::greater());
    double gain = 0;
    int added = 0;
    for (const auto& [hope, runs] : hopes) {
        if (hope <= leastSetupGain || added >= 10 + m_simplex.rows() / 2 || m_effort.stopped()) {
            gain = std::max(gain, hope);
            break;
        }
        gain = std::max(gain, gainOf(*runs, duals, added));
    }
    round.bound = m_unit * (promised - real(mostSetups) * (gain + 1e-12));
    round.finished = added == 0;
    return round;
}

} // namespace kerfplan::linear
