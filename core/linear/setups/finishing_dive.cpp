#include "core/linear/setups/finishing_dive.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {

namespace {

constexpr double shortRunLoss = 2; ///< in setups

} // namespace

FinishingDive::FinishingDive(const Problem& problem, const Usage& kept, std::vector<Need> needs,
                             std::vector<Pattern> patterns, double mostCost, const Style& style, Effort& effort)
    : m_problem(problem)
    , m_effort(effort)
    , m_style(style)
    , m_needs(std::move(needs))
    , m_patterns(std::move(patterns))
    , m_itemRows(m_needs.size(), -1)
    , m_stockRows(problem.onHand.size(), -1)
    , m_holders(m_needs.size())
    , m_refused(m_patterns.size(), unlimited)
    , m_fixed(m_patterns.size())
{
    int rows = 1;
    for (int index = 0; index < std::ssize(m_patterns); ++index) {
        const Feed& feed = problem.feeds[m_patterns[index].feed];
        m_costUnit = std::max(m_costUnit, feed.rate);
        if (feed.onHand() < unlimited && m_stockRows[feed.stock()] < 0)
            m_stockRows[feed.stock()] = rows++;
        for (const Portion& portion : m_patterns[index].portions)
            m_holders[portion.item].push_back(index);
    }
    for (std::size_t item = 0; item < m_needs.size(); ++item) {
        m_open += m_needs[item].least > 0 ? 1 : 0;
        m_itemRows[item] = m_needs[item].least > 0 || !m_holders[item].empty() ? rows++ : -1;
    }
    Simplex& simplex = m_simplex.emplace(rows, effort);
    simplex.setBounds(0, -Simplex::infinity, mostCost / m_costUnit + 1e-7);
    for (int stock = 0; stock < std::ssize(m_stockRows); ++stock) {
        if (m_stockRows[stock] >= 0)
            simplex.setBounds(m_stockRows[stock], -Simplex::infinity, real(problem.onHand[stock] - kept.used(stock)));
    }
    for (std::size_t item = 0; item < m_needs.size(); ++item) {
        if (m_itemRows[item] >= 0)
            simplex.setBounds(m_itemRows[item], real(m_needs[item].least), real(m_needs[item].most));
    }
    std::vector<Simplex::Entry> entries;
    for (const Pattern& pattern : m_patterns) {
        entries.clear();
        if (const double cost = problem.runCost(pattern); cost != 0)
            entries.push_back({0, cost / m_costUnit});
        if (const int row = m_stockRows[problem.feeds[pattern.feed].stock()]; row >= 0)
            entries.push_back({row, 1});
        for (const auto& [item, pieces] : pattern.portions)
            entries.push_back({m_itemRows[item], real(pieces)});
        const Count longest = m_longest.emplace_back(longestRun(pattern));
        simplex.add(setupShareOf(static_cast<int>(m_longest.size()) - 1), 0, longest > 0 ? Simplex::infinity : 0,
                    entries);
    }
    effort.spend(200 * std::ssize(m_patterns));
}

/// Until it finishes its first item, if it may run so long. 0 if it is of no use.
Count FinishingDive::longestRun(const Pattern& pattern) const
{
    Count finishing = unlimited;
    Count most = unlimited;
    for (const auto& [item, pieces] : pattern.portions) {
        most = std::min(most, m_needs[item].most / pieces);
        if (m_needs[item].least > 0)
            finishing = std::min(finishing, (m_needs[item].least + pieces - 1) / pieces);
    }
    const Feed& feed = m_problem.feeds[pattern.feed];
    return finishing == unlimited ? 0 : runsDown(feed, std::min(most, feed.runsUp(finishing)));
}

double FinishingDive::setupShareOf(int pattern) const
{
    const Count longest = m_longest[pattern];
    const bool tooShort = longest < m_problem.feeds[m_patterns[pattern].feed].fewestRuns();
    return m_fixed[pattern] > 0 ? 0 : (tooShort ? 1 + shortRunLoss : 1) / real(std::max<Count>(1, longest));
}

void FinishingDive::apply(const Move& move, Count sign)
{
    Simplex& simplex = *m_simplex;
    const Pattern& pattern = m_patterns[move.pattern];
    const Count runs = sign * move.runs;
    const auto use = [&](int row, double amount) {
        if (row >= 0)
            simplex.setBounds(row, simplex.lower(row) - amount, simplex.upper(row) - amount);
    };
    use(0, real(runs) * m_problem.runCost(pattern) / m_costUnit);
    use(m_stockRows[m_problem.feeds[pattern.feed].stock()], real(runs));
    m_layouts -= m_fixed[move.pattern] > 0 ? 1 : 0;
    m_fixed[move.pattern] += runs;
    m_layouts += m_fixed[move.pattern] > 0 ? 1 : 0;
    for (const auto& [item, pieces] : pattern.portions) {
        Need& need = m_needs[item];
        m_open -= need.least > 0 ? 1 : 0;
        need = {need.least - runs * pieces, need.most - runs * pieces};
        m_open += need.least > 0 ? 1 : 0;
        use(m_itemRows[item], real(runs * pieces));
    }
    for (const Portion& portion : pattern.portions) {
        for (const int holder : m_holders[portion.item]) {
            if (sign > 0 && m_longest[holder] == 0)
                continue;
            const Count longest = m_longest[holder] = longestRun(m_patterns[holder]);

            simplex.setCost(simplex.rows() + holder, setupShareOf(holder));
            simplex.setBounds(simplex.rows() + holder, 0, longest > 0 ? Simplex::infinity : 0);
        }
        m_effort.spend(15 * std::ssize(m_holders[portion.item]));
    }
}

bool FinishingDive::solve()
{
    return m_effort.next() && m_simplex->solve() == Simplex::Result::Optimal;
}

double FinishingDive::outlook() const
{
    return real(m_layouts) + m_simplex->objective() + m_style.finishing * real(m_open);
}

std::optional<FinishingDive::Move> FinishingDive::moveOf(int pattern, Count runs) const
{
    const Feed& feed = m_problem.feeds[m_patterns[pattern].feed];
    if (runs <= 0 || runs >= m_refused[pattern] || runsDown(feed, runs + m_fixed[pattern]) != runs + m_fixed[pattern])
        return std::nullopt;
    Move move{pattern, runs, m_fixed[pattern] > 0 ? 0 : 1 - std::min(1.0, real(runs) / real(m_longest[pattern]))};
    move.loss += runs + m_fixed[pattern] < feed.fewestRuns() ? shortRunLoss : 0;
    for (const auto& [item, pieces] : m_patterns[pattern].portions) {
        const Need left{m_needs[item].least - runs * pieces, m_needs[item].most - runs * pieces};
        const bool strands = left.least > 0 && left.most < feed.fewestRuns();
        if (left.most < 0 || (strands && !m_style.shortRuns))
            return std::nullopt;
        move.loss += strands ? shortRunLoss / 2 : 0;
        move.loss -= m_needs[item].least > 0 && left.least <= 0 ? m_style.finishing : 0;
    }
    return move;
}

/// Bold moves run any pattern until it finishes an item. The others round the program's own solution.
std::vector<FinishingDive::Move> FinishingDive::listMoves(bool bold)
{
    const Simplex& simplex = *m_simplex;
    std::vector<Move> moves;
    for (int pattern = 0; pattern < std::ssize(m_patterns); ++pattern) {
        if (m_longest[pattern] == 0)
            continue;
        const int variable = simplex.rows() + pattern;
        const double value = simplex.value(variable);
        const auto consider = [&](Count runs) {
            std::optional<Move> move = moveOf(pattern, runs);
            if (!move)
                return;
            const double unsupported = std::max(0.0, real(runs) - value);
            move->loss += m_style.noise * m_effort.random.uniform();
            move->loss += bold ? unsupported * std::max(0.0, simplex.reducedCost(variable, simplex.duals()))
                               : (unsupported > 1e-6 ? 3 + unsupported : 0);
            moves.push_back(*move);
        };
        const Feed& feed = m_problem.feeds[m_patterns[pattern].feed];
        if (bold) {
            consider(m_longest[pattern]);
            for (const auto& [item, pieces] : m_patterns[pattern].portions) {
                if (const Count runs = (m_needs[item].least + pieces - 1) / pieces; runs > m_longest[pattern])
                    consider(runs);
            }
        } else if (value > 1e-6) {
            const Count whole =
                std::max(m_style.shortRuns ? 1 : feed.fewestRuns(), runsDown(feed, static_cast<Count>(value + 1e-6)));
            consider(whole);
            for (Count fewer = 1; fewer < feed.fewestRuns(); ++fewer)
                consider(whole - fewer);
        }
    }
    m_effort.spend((bold ? 30 : 3) * std::ssize(moves) + 3 * std::ssize(m_patterns));
    constexpr std::ptrdiff_t mostTried = 12;
    const auto tried = moves.begin() + std::min(mostTried, std::ssize(moves));
    std::ranges::partial_sort(moves, tried, {}, [](const Move& move) { return std::pair(move.loss, move.pattern); });
    moves.erase(tried, moves.end());
    return moves;
}

/// Makes the move, and leaves the program solved if there is one.
std::optional<FinishingDive::Move> FinishingDive::chooseMove(bool bold)
{
    std::optional<Move> best;
    double bestOutlook = Simplex::infinity;
    int rivals = bold ? m_style.rivals : 1;
    for (const Move& move : listMoves(bold)) {
        apply(move, 1);
        if (!solve()) {
            m_refused[move.pattern] = move.runs;
        } else if (const double now = outlook(); --rivals == 0 && now <= bestOutlook) {
            return move;
        } else if (now < bestOutlook) {
            best = move;
            bestOutlook = now;
        }
        apply(move, -1);
        if (rivals == 0)
            break;
    }
    if (best)
        apply(*best, 1);
    return solve() ? best : std::nullopt;
}

bool FinishingDive::descend(std::size_t boldMoves, Count mostLayouts)
{
    std::ranges::fill(m_refused, unlimited);
    if (!solve())
        return false;
    while (m_open > 0) {
        if (real(m_layouts) + m_simplex->objective() > real(mostLayouts) + 0.5)
            return false;
        std::optional<Move> move = m_moves.size() < boldMoves ? chooseMove(true) : std::nullopt;
        if (!move)
            move = chooseMove(false);
        if (!move)
            return false;
        m_moves.push_back(*move);
    }
    return m_layouts <= mostLayouts;
}

/// Bold moves can leave a rest that has only fractional solutions. Then it backs up, and rounds from there.
std::optional<PatternPlan> FinishingDive::run(Count mostLayouts)
{
    bool found = descend(unlimited, mostLayouts);
    std::size_t kept = m_moves.size();
    for (int attempt = 0; attempt < 4 && !found && kept > 1; ++attempt) {
        kept = static_cast<std::size_t>(real(static_cast<Count>(std::min(kept, m_moves.size())))
                                        * m_effort.random.uniform(0.5, 0.9));
        for (; m_moves.size() > kept; m_moves.pop_back())
            apply(m_moves.back(), -1);
        m_style.noise = 0.5;
        found = descend(kept, mostLayouts);
    }
    if (!found)
        return std::nullopt;
    PatternPlan layouts;
    for (std::size_t pattern = 0; pattern < m_patterns.size(); ++pattern) {
        if (m_fixed[pattern] > 0)
            layouts.push_back({m_patterns[pattern], m_fixed[pattern]});
    }
    return layouts;
}

} // namespace kerfplan::linear
