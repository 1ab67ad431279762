#include "core/packing/plan/long_runs.h"

#include "core/packing/plan/pricing.h"
#include "core/packing/plan/sequential.h"
#include "core/search/linear_program.h"

#include "core/packing/bound/least_price.h"
#include "core/packing/model/tuning.h"
#include <algorithm>
#include <cmath>
#include <numeric>

namespace kerfplan::packing {
namespace {

constexpr double shortagePrice = 100; // of a piece, in the dearest stock
constexpr double leastRunPrice = 1e-6; // makes the least material win among free stock
constexpr double runTolerance = 1e-6;

/// What is still to be made and used, and the layouts known for it.
struct Rest {
    std::vector<Count> left;
    std::vector<Count> onHand;
    std::vector<Pattern> columns;
    std::vector<double> runs; ///< the linear program's, by column
    double objective = 0;
};

class LongRuns {
public:
    LongRuns(const PlanExchange& plans, Random& random, double untilShare)
        : m_plans(plans)
        , m_instance(plans.instance())
        , m_search(plans.search())
        , m_random(random)
        , m_pricing(m_instance, m_search, random)
        , m_untilShare(untilShare)
        , m_byValue(m_instance.filling() || plans.partial())
    {
        for (const GridRules& type : m_instance.types)
            m_costUnit = std::max(m_costUnit, type.runCost);
        m_valueUnit = std::max(1e-30, std::ranges::max(m_instance.values()));
    }

    void run()
    {
        Rest root{m_instance.wanted(), m_instance.onHand, m_plans.best()};
        const double start = m_search.spentShare();
        for (int fruitless = 0, dives = 0; fruitless < tuning.divePatience && !m_plans.over(m_untilShare); ++dives) {
            const double until = std::min(m_untilShare, m_search.spentShare() + (m_untilShare - start) / 2);
            if (dives < 3 && !relax(root, dives == 0 ? 1 : Pricing::efforts, true, until))
                return;
            fruitless = submitWithRest(m_plans, dive(root, dives > 1)) ? 0 : fruitless + 1;
        }
    }

private:
    /// Costs are scaled to at most 1.
    double priceOf(int type) const
    {
        return (m_byValue ? 0 : m_instance.types[type].runCost / m_costUnit) + leastRunPrice;
    }

    void addColumn(LinearProgram& program, const Pattern& pattern) const
    {
        std::vector<LinearProgram::Entry> entries{
            {static_cast<int>(m_instance.items.size()) + m_instance.types[pattern.type].stock(), 1}};
        for (const auto& [item, pieces] : contentsOf(pattern))
            entries.push_back({item, static_cast<double>(pieces)});
        program.addColumn(priceOf(pattern.type), 0, LinearProgram::infinity, entries);
    }

    /// Rows: the items, then the stock. Columns: a shortage for each item, then the layouts.
    void build(LinearProgram& program, Rest& rest) const
    {
        for (int item = 0; item < std::ssize(rest.left); ++item) {
            program.addRow(static_cast<double>(rest.left[item]), LinearProgram::infinity);
            program.addColumn(m_byValue ? m_instance.items[item].value / m_valueUnit : shortagePrice, 0,
                              LinearProgram::infinity, {{item, 1}});
        }
        for (const Count onHand : rest.onHand)
            program.addRow(-LinearProgram::infinity,
                           onHand > limits::quantity ? LinearProgram::infinity : static_cast<double>(onHand));
        for (Pattern& pattern : rest.columns) {
            std::vector<Count> left = rest.left;
            pattern.count = 1;
            clip(pattern, left);
        }
        std::erase_if(rest.columns, [&](const Pattern& pattern) { return !usable(pattern); });
        for (const Pattern& pattern : rest.columns)
            addColumn(program, pattern);
    }

    bool usable(const Pattern& pattern) const
    {
        return !m_instance.types[pattern.type].flawed
            && m_instance.piecesIn(pattern) >= std::max<Count>(1, m_instance.types[pattern.type].minPieces());
    }

    /// Solves the linear program, adding layouts for as long as any of the first `efforts` finds one.
    bool relax(Rest& rest, int efforts, bool isRoot, double untilShare)
    {
        LinearProgram program;
        build(program, rest);
        const std::size_t items = rest.left.size();
        std::vector<double> duals(items);
        for (int effort = 0, misses = 0;;) {
            if (program.solve([&] { return m_search.finished(); }) != LinearProgram::Result::Optimal)
                return false;
            const std::vector<double> values = program.values();
            rest.runs.assign(values.begin() + static_cast<std::ptrdiff_t>(items), values.end());
            rest.objective = program.objective();
            if (effort == efforts || m_plans.over(untilShare))
                return true;
            for (std::size_t item = 0; item < items; ++item)
                duals[item] = std::max(0.0, program.dual(static_cast<int>(item)));
            if (addLayouts(program, rest, duals, effort, isRoot))
                effort = misses = 0;
            else if (effort > 0 || ++misses == 3)
                ++effort;
        }
    }

    bool addLayouts(LinearProgram& program, Rest& rest, const std::vector<double>& duals, int effort, bool isRoot)
    {
        std::vector<Pattern> found;
        std::vector<double> mostWorth;
        for (int type = 0; type < std::ssize(m_instance.types) && !m_search.finished(); ++type) {
            const int stock = m_instance.types[type].stock();
            if (rest.onHand[stock] == 0)
                continue;
            auto [patterns, bound] = m_pricing.find(type, {duals, rest.left}, effort);
            if (bound)
                mostWorth.push_back(*bound);
            const double price = priceOf(type) - program.dual(static_cast<int>(duals.size()) + stock);
            for (Pattern& pattern : patterns) {
                if (usable(pattern) && worthOf(pattern, duals) > price * (1 + 1e-5) + 1e-7)
                    found.push_back(std::move(pattern));
            }
        }
        if (isRoot && !m_byValue && mostWorth.size() == m_instance.types.size())
            proveBound(duals, mostWorth);
        for (Pattern& pattern : found)
            addColumn(program, rest.columns.emplace_back(std::move(pattern)));
        return !found.empty();
    }

    /// Lagrange's bound, with the duals scaled down until no layout of an unlimited stock gains (Farley 1990).
    void proveBound(const std::vector<double>& duals, const std::vector<double>& mostWorth) const
    {
        double scale = m_costUnit;
        for (std::size_t index = 0; index < mostWorth.size(); ++index) {
            const GridRules& type = m_instance.types[index];
            if (m_instance.onHand[type.stock()] == unlimited && mostWorth[index] > 0)
                scale = std::min(scale, leastPriceOf(m_instance, type).perRun / mostWorth[index]);
        }
        double cost = 0;
        for (std::size_t item = 0; item < duals.size(); ++item)
            cost += scale * duals[item] * static_cast<double>(m_instance.items[item].least);
        for (std::size_t index = 0; index < mostWorth.size(); ++index) {
            const GridRules& type = m_instance.types[index];
            if (m_instance.onHand[type.stock()] != unlimited)
                cost -= static_cast<double>(m_instance.onHand[type.stock()])
                    * std::max(0.0, scale * mostWorth[index] - leastPriceOf(m_instance, type).perRun);
        }
        m_plans.proveRunsCost(m_instance, cost);
    }

    /// Takes so many runs of a column into the plan, or as many as are still needed. False if none are.
    bool fix(Rest& rest, std::size_t column, Count runs, std::vector<Pattern>& plan) const
    {
        Pattern pattern = rest.columns[column];
        Count& onHand = rest.onHand[m_instance.types[pattern.type].stock()];
        pattern.count = std::min(runs, onHand);
        for (const auto& [item, pieces] : contentsOf(pattern))
            pattern.count = std::min(pattern.count, rest.left[item] / pieces);
        if (pattern.count <= 0)
            return false;
        clip(pattern, rest.left);
        onHand -= pattern.count;
        plan.push_back(std::move(pattern));
        return true;
    }

    /// Rounds down, or else rounds one layout up, and solves the rest again.
    std::vector<Pattern> dive(Rest rest, bool varied)
    {
        std::vector<Pattern> plan;
        for (bool going = true; going;) {
            std::vector<std::pair<double, std::size_t>> ranked;
            for (std::size_t column = 0; column < rest.runs.size(); ++column) {
                if (rest.runs[column] > runTolerance)
                    ranked.emplace_back(rest.runs[column] + (varied ? m_random.uniform(0, 0.3) : 0), column);
            }
            std::ranges::sort(ranked, std::greater());
            going = false;
            for (const auto& [rank, column] : ranked)
                going |= fix(rest, column, static_cast<Count>(rest.runs[column] + runTolerance), plan);
            for (auto one = ranked.begin(); one != ranked.end() && !going; ++one)
                going = fix(rest, one->second, 1, plan);
            going = going && !m_search.finished() && relax(rest, 1, false, m_untilShare);
        }
        return plan;
    }

    const PlanExchange& m_plans;
    const Instance& m_instance;
    Search& m_search;
    Random& m_random;
    Pricing m_pricing;
    double m_untilShare;
    bool m_byValue; ///< not all can be cut, so stock is free and shortage costs the value
    double m_costUnit = 1e-30;
    double m_valueUnit;
};

} // namespace

void planLongRuns(const PlanExchange& plans, Random& random, double untilShare)
{
    LongRuns(plans, random, untilShare).run();
}

bool suitsLongRuns(const PlanExchange& plans)
{
    const Instance& instance = plans.instance();
    const auto items = static_cast<double>(instance.items.size());

    return !instance.limitsRuns() && items <= tuning.longRunItems && instance.types.size() <= 50
        && plans.bestRuns() >= std::max(2.0, 0.25 * items) && instance.pieces() >= 1.9 * items;
}

} // namespace kerfplan::packing
