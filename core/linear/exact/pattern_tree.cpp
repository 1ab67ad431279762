#include "core/linear/exact/pattern_tree.h"

#include "core/linear/model/cost_steps.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {
namespace {

constexpr double wholeTolerance = 1e-6;

double offWhole(double value)
{
    return std::abs(value - std::round(value));
}

} // namespace

bool PatternTree::suits(const Problem& problem, int mostItems)
{
    return problem.itemCount() <= mostItems && problem.onHand.size() <= 100 && problem.feedCount() <= 400;
}

Score PatternTree::capsFor(Measure measure, const Score& best, bool incomplete)
{
    if (best[Breach] == 0 && (incomplete || best[MissingPieces] == 0))
        return best;
    Score caps;
    for (std::size_t later = measure; later < MeasureCount; ++later)
        caps[later] = Simplex::infinity;
    return caps;
}

PatternTree::PatternTree(Blackboard& board, const std::vector<Pattern>& patterns, Measure measure, const Score& caps,
                         Effort& effort)
    : m_problem(board.problem())
    , m_board(board)
    , m_effort(effort)
    , m_measure(measure)
    , m_caps(caps)
    , m_program(m_problem, patterns, measure, caps, effort)
    , m_simplex(*m_program.simplex)
{
    const auto bit = [](int item) { return item < 64 ? std::uint64_t{1} << item : 0; };
    for (int item = 0; item < m_problem.itemCount() && caps[MissingPieces] == 0; ++item)
        m_needed |= m_problem.needs(m_problem.items[item]) ? bit(item) : 0;
    for (const PatternProgram::Column& column : m_program.columns) {
        m_holds.push_back(0);
        for (const Portion& portion : column.pattern.portions)
            m_holds.back() |= bit(portion.item);
        m_widestRoom = std::max(m_widestRoom, m_problem.feeds[column.pattern.feed].room);
    }
    if (m_program.countsSetups && caps[MissingPieces] == 0)
        m_exhausted = !narrow(m_program.setupsRow, real(board.leastSetups()), Simplex::infinity);
    m_exhausted = m_exhausted || !propagateSetups();
}

bool PatternTree::outdated() const
{
    const auto best = m_board.best();
    Score caps = m_caps;
    for (std::size_t later = m_measure; later < MeasureCount; ++later)
        caps[later] = best->score[later];
    return best->score.betterThan(caps);
}

double PatternTree::bestValue() const
{
    const auto best = m_board.best();
    return firstDifference(m_caps, best->score) >= m_measure ? best->score[m_measure] : m_caps[m_measure];
}

double PatternTree::bound() const
{
    double least = m_exhausted ? m_givenUp : std::min(m_givenUp, m_nodeBound);
    for (const Fork& fork : m_forks)
        least = std::min(least, fork.bound);
    return std::min(bestValue(), std::isfinite(least) ? roundUpTo(m_program.costStep, least) : least);
}

bool PatternTree::narrow(int variable, double lower, double upper)
{
    const Undo before{variable, m_simplex.lower(variable), m_simplex.upper(variable)};
    lower = std::max(lower, before.lower);
    upper = std::min(upper, before.upper);
    if (lower <= upper && (lower > before.lower || upper < before.upper)) {
        m_trail.push_back(before);
        m_simplex.setBounds(variable, lower, upper);
    }
    return lower <= upper;
}

bool PatternTree::take(const Step& step)
{
    if (step.kind == Step::Kind::Narrow)
        return narrow(step.index, step.lower, step.upper) && propagateSetups();
    const PatternProgram::Column& column = m_program.columns[step.index];
    const double most = m_simplex.upper(column.tentative);
    narrow(column.tentative, 0, 0);
    if (step.kind == Step::Kind::RuleOut)
        return true;
    if (most == 0)
        return false;
    const auto open = [&](int variable, Count lower, double upper) {
        m_trail.push_back({variable, 0, 0});
        m_simplex.setBounds(variable, real(lower), upper);
    };
    const Count fewest = m_problem.feeds[column.pattern.feed].fewestRuns();
    open(column.runs, column.heads > 0 ? (fewest - 1) / column.unit : fewest / column.unit,
         std::floor(most / real(column.unit)));
    for (int head = 1; head <= column.heads; ++head)
        open(column.runs + head, 0, 1);
    if (column.marker != column.runs)
        open(column.marker, 1, 1);
    const int setups = m_program.setups[column.machine];
    return narrow(setups, m_simplex.lower(setups) + 1, Simplex::infinity) && propagateSetups();
}

/// Items that no pattern set up holds need further setups, and the last of those must hold them all.
bool PatternTree::propagateSetups()
{
    if (!m_program.countsSetups)
        return true;
    std::uint64_t lacking = m_needed;
    double made = 0;
    for (std::size_t index = 0; index < m_holds.size(); ++index) {
        if (m_simplex.lower(m_program.columns[index].marker) > 0) {
            lacking &= ~m_holds[index];
            ++made;
        }
    }
    std::int64_t width = 0;
    for (int item = 0; item < 64 && lacking >> item != 0; ++item)
        width += (lacking >> item & 1) != 0 ? m_problem.items[item].width : 0;
    if (!narrow(m_program.setupsRow, made + real((width + m_widestRoom - 1) / m_widestRoom), Simplex::infinity))
        return false;
    const double left = m_simplex.upper(m_program.setupsRow) - made;
    for (std::size_t index = 0; index < m_holds.size(); ++index) {
        const PatternProgram::Column& column = m_program.columns[index];
        const int row = m_program.machineSetupsRows[column.machine];
        if (m_simplex.upper(column.tentative) > 0
            && (left < 1 || (left < 2 && (lacking & ~m_holds[index]) != 0)
                || (row >= 0 && m_simplex.upper(row) <= m_simplex.lower(m_program.setups[column.machine]))))
            narrow(column.tentative, 0, 0);
    }
    m_effort.spend(6 * std::ssize(m_holds));
    return true;
}

/// Whatever would raise the bound by more than the gap is ruled out below this node.
void PatternTree::tighten(const std::vector<double>& duals, double gap)
{
    const auto tightenWhole = [&](int variable) {
        if (variable < 0 || m_simplex.lower(variable) == m_simplex.upper(variable))
            return;
        const double reduced = m_simplex.reducedCost(variable, duals);
        const double steps = std::floor(gap / std::max(1e-300, std::abs(reduced)) + wholeTolerance);
        if (reduced > 1e-9)
            narrow(variable, -Simplex::infinity, m_simplex.lower(variable) + steps);
        else if (reduced < -1e-9)
            narrow(variable, m_simplex.upper(variable) - steps, Simplex::infinity);
    };
    std::vector<double> setupLosses;
    setupLosses.reserve(m_program.setups.size());
    for (const int variable : m_program.setups)
        setupLosses.push_back(std::max(0.0, m_simplex.reducedCost(variable, duals)));
    for (const PatternProgram::Column& column : m_program.columns) {
        for (int head = 0; head <= column.heads; ++head)
            tightenWhole(column.runs + head);
        if (column.tentative < 0 || m_simplex.upper(column.tentative) == 0)
            continue;
        // A pattern that is set up pays for the rest of its setup too. The loss is linear in its runs.
        const double reduced = m_simplex.reducedCost(column.tentative, duals);
        const auto loss = [&](double runs) {
            return reduced * runs + setupLosses[column.machine] * (1 - runs / real(column.mostRuns));
        };
        if (reduced >= 0 && std::min(loss(1), loss(m_simplex.upper(column.tentative))) > gap * (1 + 1e-9) + 1e-12)
            narrow(column.tentative, 0, 0);
    }
    tightenWhole(m_program.setupsRow);
    tightenWhole(m_program.cyclesRow);
    for (const int row : m_program.machineSetupsRows)
        tightenWhole(row);
    for (const int row : m_program.stockRows)
        tightenWhole(row);
    m_effort.spend(8 * m_simplex.variables());
}

std::optional<std::pair<PatternTree::Step, PatternTree::Step>> PatternTree::chooseBranches(double gap) const
{
    int chosen = -1;
    double mostOff = wholeTolerance;
    const auto consider = [&](int variable) {
        if (variable >= 0 && offWhole(m_simplex.value(variable)) > mostOff + 1e-12 * m_simplex.value(variable)) {
            chosen = variable;
            mostOff = offWhole(m_simplex.value(variable));
        }
    };
    const auto split = [&](bool downFirst) {
        const double below = std::floor(m_simplex.value(chosen));
        const Step down{Step::Kind::Narrow, chosen, -Simplex::infinity, below};
        const Step up{Step::Kind::Narrow, chosen, below + 1, Simplex::infinity};
        return downFirst ? std::pair(down, up) : std::pair(up, down);
    };
    consider(m_program.setupsRow);
    if (chosen < 0)
        std::ranges::for_each(m_program.machineSetupsRows, consider);
    if (chosen >= 0)
        return split(true);
    // Rounding the stock tells only where one run is a fair share of the gap.
    const double runCost = m_problem.job->goal == Goal::Cost ? m_problem.feeds.front().rate / m_program.unit : 0;
    if (!m_program.countsSetups || runCost > 0.1 * gap)
        std::ranges::for_each(m_program.stockRows, consider);
    if (chosen < 0)
        consider(m_program.cyclesRow);
    if (chosen >= 0)
        return split(true);
    int column = -1;
    double mostRuns = wholeTolerance;
    for (int index = 0; index < std::ssize(m_program.columns); ++index) {
        const int tentative = m_program.columns[index].tentative;
        if (tentative >= 0 && m_simplex.value(tentative) > mostRuns) {
            mostRuns = m_simplex.value(tentative);
            column = index;
        }
        for (int head = 0; head <= m_program.columns[index].heads; ++head)
            consider(m_program.columns[index].runs + head);
    }
    if (column >= 0)
        return std::pair(Step{Step::Kind::SetUp, column}, Step{Step::Kind::RuleOut, column});
    if (chosen < 0)
        return std::nullopt;
    return split(m_program.countsSetups && m_simplex.value(chosen) - std::floor(m_simplex.value(chosen)) < 0.5);
}

void PatternTree::offerPlan()
{
    PatternPlan layouts;
    for (const PatternProgram::Column& column : m_program.columns) {
        Count runs = column.unit * std::llround(m_simplex.value(column.runs));
        for (int head = 1; head <= column.heads; ++head)
            runs += head * m_problem.feeds[column.pattern.feed].runMultiple()
                * std::llround(m_simplex.value(column.runs + head));
        if (runs > 0)
            layouts.push_back({column.pattern, runs});
    }
    // Setups beyond the patterns' own split a layout in two, which may be what balances the loads.
    for (int machine = 0; machine < std::ssize(m_program.setups) && m_problem.isBalanced(); ++machine) {
        const int setups = m_program.setups[machine];
        Count spare = std::llround(m_simplex.value(setups) - m_simplex.lower(setups));
        for (std::size_t index = 0; index < layouts.size() && spare > 0; ++index) {
            const Feed& feed = m_problem.feeds[layouts[index].pattern.feed];
            if (feed.machine() == machine && layouts[index].runs >= 2 * feed.fewestRuns()) {
                layouts.push_back({layouts[index].pattern, layouts[index].runs - feed.fewestRuns()});
                layouts[index].runs = feed.fewestRuns();
                --spare;
            }
        }
    }
    m_board.offer(std::move(layouts));
}

/// Solves the node. Returns its first branch, having noted the second, or none if the node is done with.
std::optional<PatternTree::Step> PatternTree::visit()
{
    const auto cutoff = [&] { return cutoffBelow(m_program.costStep, bestValue()); };
    const Simplex::Result result = m_simplex.solve();
    if (result == Simplex::Result::Infeasible)
        return std::nullopt;
    if (result == Simplex::Result::Optimal) {
        const std::vector<double> duals = m_simplex.usableDuals();
        const double bound = m_program.offset + m_program.unit * m_simplex.safeBound(duals, m_simplex.variables());
        m_nodeBound = std::max(m_nodeBound, bound);
        const double gap = (cutoff() - bound) / m_program.unit;
        if (m_nodeBound > cutoff())
            return std::nullopt;
        const auto branches = chooseBranches(gap);
        if (branches) {
            if (std::isfinite(gap))
                tighten(duals, gap);
            m_forks.push_back({m_trail.size(), branches->second, m_nodeBound});
            return branches->first;
        }
        offerPlan();
    }
    if (m_nodeBound <= cutoff())
        m_givenUp = std::min(m_givenUp, m_nodeBound);
    return std::nullopt;
}

void PatternTree::advance(std::int64_t work)
{
    const std::int64_t until = m_effort.spent() + work;
    while (!m_exhausted && m_effort.spent() < until && m_effort.next()) {
        std::optional<Step> step = visit();
        while (!step || !take(*step)) {
            m_exhausted = m_forks.empty();
            if (m_exhausted)
                return;
            const Fork fork = m_forks.back();
            m_forks.pop_back();
            for (; m_trail.size() > fork.trail; m_trail.pop_back())
                m_simplex.setBounds(m_trail.back().variable, m_trail.back().lower, m_trail.back().upper);
            m_nodeBound = fork.bound;
            step =
                fork.bound > cutoffBelow(m_program.costStep, bestValue()) ? std::nullopt : std::optional(fork.second);
        }
    }
}

} // namespace kerfplan::linear
