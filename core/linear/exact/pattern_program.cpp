#include "core/linear/exact/pattern_program.h"

#include "core/linear/model/cost_steps.h"
#include "core/model/machine_time.h"

#include "core/linear/tuning.h"
#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace kerfplan::linear {
namespace {

/// Gathers the variables first, since rows are scaled by their largest entries.
class ProgramWriter {
public:
    ProgramWriter(const Problem& problem, Measure measure, const Score& caps, PatternProgram& program)
        : m_problem(problem)
        , m_measure(measure)
        , m_caps(caps)
        , m_program(program)
    {
        const Job& job = *problem.job;
        for (std::size_t other = measure + 1; other < MeasureCount; ++other)
            m_caps[other] = Simplex::infinity;
        double mostDeviation = m_caps[job.goal == Goal::Deviation ? Objective : Deviation];
        if (job.goal == Goal::Setups)
            m_caps[Deviation] = mostDeviation = std::min(mostDeviation, job.maxDeviation + 1e-7);
        m_leeway = static_cast<Count>(std::min(1e13, std::sqrt(mostDeviation + 1e-6)));
        m_squares = job.goal == Goal::Setups || measure >= (job.goal == Goal::Deviation ? Objective : Deviation);
        addRows();
    }

    /// An item's measures are convex in its pieces, so they split into stretches that the program takes in order.
    void addItem(int row)
    {
        const Item& item = m_problem.items[row];
        if (item.isParent())
            return;
        const Count fewest = std::max(m_caps[MissingPieces] == 0 ? item.least : 0, item.wanted - m_leeway);
        const Score base = itemScore(m_problem, item, item.wanted);
        addTimes(m_base, base, 1);
        // Whole runs may not be able to make the least or the most.
        const Count fewestMade = fewest > 0 ? std::max(item.fewestRuns, item.roundedUp(fewest)) : 0;
        const Count mostMade = mostOf(item) - mostOf(item) % item.runMultiple;
        Count forced = std::max<Count>(0, fewestMade - item.wanted);
        for (const auto& [sign, end] : {std::pair<Count, Count>{-1, fewestMade}, {1, mostMade}}) {
            for (Count from = item.wanted; sign * (end - from) > 0;) {
                Count length = sign * ((sign < 0 && from > item.least && item.least > end ? item.least : end) - from);
                // Far out, a stretch has the slope of its first piece, which errs on the safe side.
                if (const Count distance = std::abs(from - item.wanted); m_squares)
                    length = std::min(length, distance < 40 ? 1 : distance / 4);
                Score slope = itemScore(m_problem, item, from + sign);
                addTimes(slope, itemScore(m_problem, item, from), -1);
                m_variables.push_back({slope, real(length), {{row, -real(sign)}}});
                if (sign > 0) {
                    m_variables.back().lower = real(std::min(forced, length));
                    forced -= std::min(forced, length);
                }
                from += sign * length;
            }
        }
    }

    void addPattern(const Pattern& pattern)
    {
        const Feed& feed = m_problem.feeds[pattern.feed];
        const Filling filling = m_problem.fillingOf(pattern);
        const Count most = mostRunsOf(pattern, filling);
        if (most <= 0)
            return;
        m_mostRuns += real(most);
        const bool open = !m_program.countsSetups;
        const Count fullStacks = std::lcm(feed.stack(), feed.runMultiple());
        const bool stacked = feed.stacks && fullStacks / feed.runMultiple() <= tuning.mostStackHeights;
        PatternProgram::Column column{pattern, most, feed.machine(), stacked ? fullStacks : feed.runMultiple()};
        const auto add = [&](Variable variable, Count upper) {
            variable.upper = real(upper);
            m_variables.push_back(std::move(variable));
            return static_cast<int>(m_variables.size()) - 1;
        };
        column.runs = column.marker =
            add(runsOf(pattern, filling, column.unit, stacked), open ? most / column.unit : 0);
        for (Count runs = feed.runMultiple(); runs < column.unit && runs <= most;
             runs += feed.runMultiple(), ++column.heads)
            add(runsOf(pattern, filling, runs, true), open ? 1 : 0);
        if (m_program.countsSetups) {
            Variable tentative = runsOf(pattern, filling, 1, false);
            tentative.whole = false;
            addSetup(tentative, feed.machine(), 1 / real(most));
            column.tentative = add(std::move(tentative), most);
            column.marker = column.heads > 0 ? add({}, 0) : column.runs;
        }
        m_program.columns.push_back(std::move(column));
    }

    void addMachines()
    {
        Variable idlest{.upper = 1e6 * m_mostRuns};
        for (int machine = 0; machine < std::ssize(m_problem.machines); ++machine) {
            addEntry(idlest, m_balanceRows[machine], -1);
            // Changes of grade, and stacks that are taken to be full, may add to a load.
            if (const double unseen = unseenMinutesOf(machine); unseen > 0 && m_problem.isBalanced())
                addLoad(m_variables.emplace_back(Variable{.upper = m_mostRuns, .whole = false}), machine, unseen);
            if (m_program.countsSetups) {
                m_program.setups.push_back(static_cast<int>(m_variables.size()));
                addSetup(m_variables.emplace_back(Variable{.upper = m_mostRuns}), machine, 1);
            }
        }
        if (m_problem.isBalanced())
            m_variables.push_back(idlest);
    }

    void finish(Effort& effort)
    {
        for (std::size_t measure = MissingValue; measure < MeasureCount; ++measure) {
            if (const double unit = unitOf(measure);
                measure != m_measure && std::isfinite(m_caps[measure]) && unit > 0) {
                const double cap = m_caps[measure] - m_base[measure] + 1e-12 * std::abs(m_caps[measure]);
                const int row = addRow(-Simplex::infinity, cap / unit + 1e-9);
                for (Variable& variable : m_variables)
                    addEntry(variable, row, variable.score[measure] / unit);
            }
        }
        const int rows = static_cast<int>(m_rows.size());
        Simplex& simplex = m_program.simplex.emplace(rows, effort);
        for (int row = 0; row < rows; ++row)
            simplex.setBounds(row, m_rows[row].first, m_rows[row].second);
        m_program.unit = unitOf(m_measure) > 0 ? unitOf(m_measure) : 1;
        m_program.offset = m_base[m_measure];
        std::vector<double> amounts;
        for (const Variable& variable : m_variables) {
            simplex.add(variable.score[m_measure] / m_program.unit, variable.lower, variable.upper, variable.entries);
            amounts.push_back(variable.whole ? variable.score[m_measure] : 0);
        }
        amounts.push_back(m_program.offset);
        m_program.costStep = commonStep(amounts);
        for (PatternProgram::Column& column : m_program.columns) {
            column.runs += rows;
            column.marker += rows;
            column.tentative += column.tentative < 0 ? 0 : rows;
        }
        for (int& variable : m_program.setups)
            variable += rows;
        effort.spend(500 * std::ssize(m_variables));
    }

private:
    struct Variable {
        Score score;
        double upper = 0;
        std::vector<Simplex::Entry> entries;
        bool whole = true; ///< in a plan
        double lower = 0;
    };

    static void addTimes(Score& sum, const Score& score, double times)
    {
        for (std::size_t measure = 0; measure < MeasureCount; ++measure)
            sum[measure] += times * score[measure];
    }

    Count mostRunsOf(const Pattern& pattern, const Filling& filling) const
    {
        const Feed& feed = m_problem.feeds[pattern.feed];
        Count most = std::min(feed.onHand(), runsThatFit(m_problem.machineOf(feed), 0, feed.stack(), filling.pieces));
        Count useful = 0;
        for (const auto& [index, pieces] : pattern.portions) {
            const Item& item = m_problem.items[index];
            most = std::min(most, mostOf(item) / pieces);
            useful =
                std::max(useful, ((m_problem.job->goal == Goal::Fill ? item.most : item.wanted) + pieces - 1) / pieces);
        }
        if (!m_problem.features.hasAny({Feature::LoadBalance, Feature::SecondPass})
            && m_problem.leastPriceOf(feed, filling).perRun >= 0)
            most = std::min(most, feed.runsUp(useful));
        return feed.runsDown(most);
    }

    /// So many runs: in whole cycles, or as their share of full ones.
    Variable runsOf(const Pattern& pattern, const Filling& filling, Count runs, bool wholeCycles) const
    {
        const Feed& feed = m_problem.feeds[pattern.feed];
        const Machine& machine = m_problem.machineOf(feed);
        const double cycles = wholeCycles ? real(cyclesOf(runs, feed.stack())) : real(runs) / real(feed.stack());
        RunPrice price = m_problem.leastPriceOf(feed, filling);
        price.perRun += std::exchange(price.perCycle, 0) * cycles / real(runs);
        Variable variable{runScore(m_problem, pattern, price, runs)};
        for (const auto& [item, pieces] : pattern.portions)
            variable.entries.push_back({item, real(pieces * runs)});
        addEntry(variable, feed.parent, -real(runs));
        addLoad(variable, feed.machine(),
                real(runs) * machine.minutesPerRun
                    + cycles * (machine.minutesPerCycle + real(filling.pieces) * machine.minutesPerCut));
        addEntry(variable, m_program.stockRows[feed.stock()], real(runs));
        addEntry(variable, m_spareRunRows[feed.machine()], real(runs));
        addEntry(variable, m_program.cyclesRow, cycles);
        return variable;
    }

    double unseenMinutesOf(int machine) const
    {
        return m_problem.mostExtraMinutes(machine) - m_problem.machines[machine].setupMinutes;
    }

    void addRows()
    {
        constexpr std::size_t mostCountedStocks = 20; // so few each get a row, limited or not, to branch on
        for (const Item& item : m_problem.items)
            addRow(real(item.wanted), real(item.wanted));
        for (const Count count : m_problem.onHand)
            m_program.stockRows.push_back(
                count < unlimited || m_problem.onHand.size() <= mostCountedStocks ? addRow(0, limitOf(count)) : -1);
        for (const Machine& machine : m_problem.machines)
            m_minute = std::max(m_minute, usualMinutesOf(machine));
        for (const Machine& machine : m_problem.machines) {
            m_timeRows.push_back(
                machine.availableMinutes ? addRow(-1, (*machine.availableMinutes + minutesTolerance) / m_minute) : -1);
            m_balanceRows.push_back(m_problem.isBalanced() && !machine.outOfService
                                        ? addRow(0, (*m_problem.job->maxLoadDifference + minutesTolerance) / m_minute)
                                        : -1);
            m_spareRunRows.push_back(m_problem.isBalanced() && machine.setupMinutes > 0 ? addRow(0, Simplex::infinity)
                                                                                        : -1);
            const bool counted = m_program.countsSetups && m_problem.machines.size() > 1;
            m_program.machineSetupsRows.push_back(counted ? addRow(0, Simplex::infinity) : -1);
        }
        if (m_program.countsSetups)
            m_program.setupsRow = addRow(0, limitOf(m_problem.maxSetups));
        const auto hasWholeCycles = [](const Feed& feed) {
            return feed.stack() == 1 || (feed.stacks && feed.stack() <= tuning.mostStackHeights);
        };
        // Tentative runs count for less than their cycles, so those could not be branched on.
        if (m_problem.hasStacks() && !m_program.countsSetups && std::ranges::all_of(m_problem.feeds, hasWholeCycles))
            m_program.cyclesRow = addRow(0, Simplex::infinity);
        m_setupCosts.resize(m_problem.machines.size());
        for (const Feed& feed : m_problem.feeds)
            m_setupCosts[feed.machine()] = feed.setupCost();
    }

    static double limitOf(Count count) { return count < unlimited ? real(count) : Simplex::infinity; }
    Count mostOf(const Item& item) const
    {
        return item.isParent() ? item.most : std::min(item.most, item.wanted + m_leeway);
    }

    double unitOf(std::size_t measure) const
    {
        double largest = 0;
        for (const Variable& variable : m_variables)
            largest = std::max(largest, std::abs(variable.score[measure]));
        const bool squared = measure == Deviation || (measure == Objective && m_problem.job->goal == Goal::Deviation);
        return squared ? std::min(largest, 10.0) : largest;
    }

    int addRow(double lower, double upper)
    {
        m_rows.emplace_back(lower, upper);
        return static_cast<int>(m_rows.size()) - 1;
    }

    static void addEntry(Variable& variable, int row, double value)
    {
        if (row < 0 || value == 0)
            return;
        const auto entry = std::ranges::find(variable.entries, row, &Simplex::Entry::row);
        if (entry == variable.entries.end())
            variable.entries.push_back({row, value});
        else
            entry->value += value;
    }

    void addLoad(Variable& variable, int machine, double minutes) const
    {
        addEntry(variable, m_timeRows[machine], minutes / m_minute);
        addEntry(variable, m_balanceRows[machine], minutes / m_minute);
    }

    void addSetup(Variable& variable, int machine, double share) const
    {
        addTimes(variable.score, setupScore(m_problem, m_setupCosts[machine]), share);
        addLoad(variable, machine, share * m_problem.machines[machine].setupMinutes);
        addEntry(variable, m_program.setupsRow, share);
        addEntry(variable, m_program.machineSetupsRows[machine], share);
        addEntry(variable, m_spareRunRows[machine], -share);
    }

    const Problem& m_problem;
    Measure m_measure;
    Score m_caps;
    PatternProgram& m_program;
    Count m_leeway = 0; ///< how far an item may stray from its quantity
    bool m_squares = false;
    double m_minute = 1e-9;
    double m_mostRuns = 0;
    Score m_base{}; ///< with every quantity met exactly
    std::vector<std::pair<double, double>> m_rows;
    std::vector<double> m_setupCosts; ///< by machine
    std::vector<int> m_timeRows;
    std::vector<int> m_balanceRows;
    std::vector<int> m_spareRunRows; ///< runs less setups: a layout may be set up again only for runs of its own
    std::vector<Variable> m_variables;
};

} // namespace

PatternProgram::PatternProgram(const Problem& problem, const std::vector<Pattern>& patterns, Measure measure,
                               const Score& caps, Effort& effort)
    : countsSetups(problem.setupsMatter() || measure >= Setups || problem.has(Feature::MinRuns)
                   || (measure >= Cost && std::ranges::max(problem.feeds, {}, &Feed::setupCost).setupCost() > 0))
{
    ProgramWriter writer(problem, measure, caps, *this);
    for (int item = 0; item < problem.itemCount(); ++item)
        writer.addItem(item);
    for (const Pattern& pattern : patterns)
        writer.addPattern(pattern);
    writer.addMachines();
    writer.finish(effort);
}

} // namespace kerfplan::linear
