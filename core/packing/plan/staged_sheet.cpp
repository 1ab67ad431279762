#include "core/packing/plan/staged_sheet.h"

#include "core/packing/fill/strip_filler.h"
#include "core/packing/model/tuning.h"
#include "core/packing/plan/sequential.h"
#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

class StagedSheet {
public:
    StagedSheet(const PlanExchange& plans, Random& random, int axis)
        : m_plans(plans)
        , m_random(random)
        , m_filler(plans.instance(), 0, axis, plans.search())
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
        const double relaxedWorth = m_filler.price({m_reduced, m_wanted});
        bool gained = false;
        for (int dives = 0; dives < tuning.divesPerCharge && !m_plans.over(untilShare); ++dives) {
            Pattern pattern = m_filler.dive(dives == 0 ? 0 : tuning.stripNoise * m_random.uniform(), m_random);
            if (const double worth = worthOf(pattern, m_values); worth > m_record) {
                m_record = worth;
                gained |= submitWithRest(m_plans, {std::move(pattern)});
            }
        }
        moveCharges(relaxedWorth, m_filler.piecesOfBestRow());
        return gained;
    }

private:
    /// A smoothed step of Polyak's length.
    void moveCharges(double relaxedWorth, const std::vector<double>& pieces)
    {
        double limit = relaxedWorth;
        double norm = 0;
        for (std::size_t item = 0; item < pieces.size(); ++item) {
            limit += m_charges[item] * static_cast<double>(m_wanted[item]);
            m_direction[item] = std::lerp(m_direction[item], pieces[item] - static_cast<double>(m_wanted[item]), 0.5);
            m_direction[item] = m_charges[item] > 0 ? m_direction[item] : std::max(0.0, m_direction[item]);
            norm += m_direction[item] * m_direction[item] * m_values[item];
        }
        m_lowest = std::min(m_lowest, limit);
        const double step =
            norm > 0 ? m_random.uniform(0.1, 0.6) * std::max(m_lowest - m_record, 0.002 * limit) / norm : 0;
        for (std::size_t item = 0; item < pieces.size(); ++item)
            m_charges[item] =
                std::clamp(m_charges[item] + step * m_direction[item] * m_values[item], 0.0, 0.98 * m_values[item]);
    }

    const PlanExchange& m_plans;
    Random& m_random;
    StripFiller m_filler;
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
    return instance.types.size() == 1 && !instance.types[0].flawed && StripFiller::suits(instance, 0)
        && instance.pieces() <= tuning.mostPiecesToRepack;
}

} // namespace kerfplan::packing
