#include "core/packing/plan/staged_sheet.h"

#include "core/packing/fill/strip_knapsack.h"
#include "core/packing/model/tuning.h"
#include "core/packing/plan/sequential.h"
#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan::packing {
namespace {

class StagedSheet {
public:
    StagedSheet(const PlanExchange& plans, Random& random, int axis)
        : m_plans(plans)
        , m_random(random)
        , m_knapsack(plans.instance(), 0, axis)
        , m_height(plans.instance().types[0].room[axis])
        , m_values(startingValues(plans, 0))
        , m_wanted(plans.instance().wanted())
        , m_charges(m_values.size())
        , m_direction(m_values.size())
        , m_reduced(m_values.size())
    {
    }

    /// Prices every thickness, dives a few times, and moves the charges. Returns whether it found a better plan.
    bool round(double untilShare)
    {
        for (std::size_t item = 0; item < m_values.size(); ++item)
            m_reduced[item] = m_values[item] - m_charges[item];
        m_knapsack.offer(m_reduced, m_wanted);
        const Strips strips = priceStrips();
        const std::vector<double> excess = excessOf(strips);
        bool gained = false;
        for (int dives = 0; dives < tuning.divesPerCharge && !m_plans.over(untilShare); ++dives) {
            Pattern pattern = dive(strips, dives == 0 ? 0 : tuning.stripNoise * m_random.uniform());
            if (const double worth = worthOf(pattern, m_values); worth > m_record) {
                m_record = worth;
                gained |= submitWithRest(m_plans, {std::move(pattern)});
            }
        }
        moveCharges(strips.rows.back(), excess);
        return gained;
    }

private:
    struct Strips {
        std::vector<std::pair<std::int64_t, double>> worths; ///< with their thickness, thinnest first
        std::vector<double> rows; ///< by height: the most that strips side by side are worth
    };

    /// Adds the next height to the rows, with a strip of just that thickness if it has one.
    static void extend(std::vector<double>& rows, std::vector<std::pair<std::int64_t, double>>& useful, double strip)
    {
        const auto height = std::ssize(rows);
        double best = rows.back();
        for (const auto& [thickness, worth] : useful)
            best = std::max(best, worth + rows[height - thickness]);
        if (strip > best)
            useful.emplace_back(height, strip);
        rows.push_back(std::max(best, strip));
    }

    Strips priceStrips()
    {
        Strips strips{{}, {0}};
        std::vector<std::pair<std::int64_t, double>> useful;
        for (std::int64_t height = 1; height <= m_height; ++height) {
            extend(strips.rows, useful, 0);
            const double known = strips.rows.back();
            if (m_knapsack.limitAt(height) <= known * tuning.leastStripShare || !m_knapsack.gainsAt(height)
                || m_plans.settled())
                continue;
            const double worth = strips.worths.emplace_back(height, m_knapsack.worthAt(height)).second;
            if (worth > known)
                strips.rows.back() = useful.emplace_back(height, worth).second;
        }
        m_plans.search().count(1 + std::ssize(strips.worths));
        return strips;
    }

    /// By item: how many more pieces than are wanted the best row of strips holds.
    std::vector<double> excessOf(const Strips& strips)
    {
        std::vector<double> excess(m_wanted.size());
        std::ranges::transform(m_wanted, excess.begin(), [](Count wanted) { return -static_cast<double>(wanted); });
        for (std::int64_t height = m_height; strips.rows[height] > 0;) {
            const std::int64_t thickness =
                std::ranges::max(strips.worths, {}, [&](const auto& strip) {
                    return strip.first <= height ? strip.second + strips.rows[height - strip.first] : 0;
                }).first;
            m_knapsack.worthAt(thickness);
            m_knapsack.countPieces(1, excess);
            height -= thickness;
        }
        return excess;
    }

    /// A smoothed step of Polyak's length.
    void moveCharges(double relaxedWorth, const std::vector<double>& excess)
    {
        double limit = relaxedWorth;
        double norm = 0;
        for (std::size_t item = 0; item < excess.size(); ++item) {
            limit += m_charges[item] * static_cast<double>(m_wanted[item]);
            m_direction[item] = std::lerp(m_direction[item], excess[item], 0.5);
            m_direction[item] = m_charges[item] > 0 ? m_direction[item] : std::max(0.0, m_direction[item]);
            norm += m_direction[item] * m_direction[item] * m_values[item];
        }
        m_lowest = std::min(m_lowest, limit);
        const double step =
            norm > 0 ? m_random.uniform(0.1, 0.6) * std::max(m_lowest - m_record, 0.002 * limit) / norm : 0;
        for (std::size_t item = 0; item < excess.size(); ++item)
            m_charges[item] =
                std::clamp(m_charges[item] + step * m_direction[item] * m_values[item], 0.0, 0.98 * m_values[item]);
    }

    /// Takes the most promising strip again and again. Worths fall as pieces go, so a strip is priced anew only while
    /// its old worth could still win.
    Pattern dive(Strips strips, double noise)
    {
        Pattern pattern;
        m_knapsack.offer(m_reduced, m_wanted);
        for (std::int64_t height = m_height; height > 0;) {
            std::erase_if(strips.worths, [&](const auto& strip) { return strip.first > height; });
            std::vector<std::pair<double, std::size_t>> ranked;
            for (const auto& [thickness, worth] : strips.worths)
                ranked.emplace_back(worth + strips.rows[height - thickness]
                                        + noise * strips.rows[height] * m_random.uniform(),
                                    ranked.size());
            std::ranges::sort(ranked, std::greater());
            std::pair<double, std::int64_t> best{0, 0};
            for (auto one = ranked.begin(); one != ranked.end() && one->first > best.first; ++one) {
                auto& [thickness, worth] = strips.worths[one->second];
                const double before = std::exchange(worth, m_knapsack.worthAt(thickness));
                best = std::max(best, {worth > 0 ? one->first - before + worth : 0, thickness});
                m_plans.search().count();
            }
            if (best.first <= 0)
                break;
            height -= std::max<std::int64_t>(1, m_knapsack.cut(best.second, m_height - height, pattern.pieces));
            std::vector<std::pair<std::int64_t, double>> useful;
            strips.rows.assign(1, 0);
            for (auto strip = strips.worths.begin(); std::ssize(strips.rows) <= height;)
                extend(strips.rows, useful,
                       strip != strips.worths.end() && strip->first == std::ssize(strips.rows) ? (strip++)->second : 0);
        }
        return pattern;
    }

    const PlanExchange& m_plans;
    Random& m_random;
    StripKnapsack m_knapsack;
    std::int64_t m_height;
    std::vector<double> m_values;
    std::vector<Count> m_wanted;
    std::vector<double> m_charges; ///< by item
    std::vector<double> m_direction;
    std::vector<double> m_reduced; ///< the values less the charges
    double m_record = 0; ///< of its own layouts
    double m_lowest = std::numeric_limits<double>::infinity(); ///< of the relaxation
};

} // namespace

void fillStagedSheet(const PlanExchange& plans, Random& random, double untilShare)
{
    std::vector<StagedSheet> sheets;
    for (int axis = 0; axis < 2; ++axis) {
        if (plans.instance().firstAxis != 1 - axis)
            sheets.emplace_back(plans, random, axis);
    }
    const double patience = 10 * plans.instance().pieces();
    for (int round = 0, fruitless = 0; fruitless < patience && !plans.over(untilShare); ++round)
        fruitless = sheets[round % sheets.size()].round(untilShare) ? 0 : fruitless + 1;
}

bool suitsStagedSheet(const Instance& instance)
{
    constexpr std::int64_t mostCells = 4000; // on a side: a round's time grows with the area
    return instance.axes == 2 && (instance.stages == 2 || instance.stages == 3)
        && instance.suits(metOnSubmit | Features{Feature::Stages}) && instance.types.size() == 1
        && !instance.types[0].flawed && instance.items.size() <= tuning.bottomUpItems
        && instance.pieces() <= tuning.mostPiecesToRepack && std::ranges::max(instance.types[0].room) <= mostCells;
}

} // namespace kerfplan::packing
