#include "core/packing/plan/pricing.h"

#include "core/packing/fill/beam.h"
#include "core/packing/fill/slab_filler.h"
#include "core/packing/fill/strip_filler.h"
#include "core/packing/model/tuning.h"

namespace kerfplan::packing {

Pricing::Pricing(const Instance& instance, Search& search, Random& random)
    : m_instance(instance)
    , m_search(search)
    , m_random(random)
{
}

StageTable* Pricing::tableFor(int type)
{
    constexpr std::size_t mostTables = 12; // each takes up to 16 MB
    if (!m_tables.contains(type) && m_tables.size() < mostTables) {
        const std::vector<double> values(m_instance.items.size(), 1);
        const std::vector<Count> left(m_instance.items.size(), 1);
        m_tables.try_emplace(type, m_instance, type, Pool{values, left}, tuning.pricingPoints);
    }
    const auto table = m_tables.find(type);
    return table != m_tables.end() && table->second.usable() ? &table->second : nullptr;
}

Pricing::Result Pricing::byTable(int type, const Pool& pool)
{
    StageTable* const table = tableFor(type);
    if (!table)
        return {};
    StageTable::Result result = table->solve(pool);
    return {{std::move(result.pattern)}, m_instance.guillotine ? result.bound : std::nullopt};
}

Pricing::Result Pricing::byStrips(int type, const Pool& pool)
{
    Result result;
    for (int axis = 0; axis < 2; ++axis) {
        if (m_instance.firstAxis == 1 - axis)
            continue;
        StripFiller filler(m_instance, type, axis, m_search);
        filler.price(pool);
        for (int dives = 0; dives < tuning.pricingDives; ++dives)
            result.patterns.push_back(filler.dive(dives * tuning.stripNoise, m_random));
    }
    return result;
}

Pricing::Result Pricing::find(int type, const Pool& pool, int effort)
{
    const auto bySlabs = [&](int breadth) {
        const SlabEffort slabs{.breadth = breadth, .noise = m_random.uniform(0, tuning.pricingNoise)};
        return Result{{fillBySlabs(m_instance, type, pool, slabs, m_random)}};
    };
    m_search.count();
    if (effort == 0)
        return bySlabs(3);
    if (StripFiller::suits(m_instance, type)) {
        const StageTable* table = tableFor(type);
        if (table && table->complete())
            return effort == 1 ? byTable(type, pool) : byStrips(type, pool);
        return effort == 1 ? byStrips(type, pool) : bySlabs(24);
    }
    if (effort == 1)
        return byTable(type, pool);
    if (!m_instance.suits(beamFeatures))
        return bySlabs(24);
    const ClusterBoard board(
        m_instance, type, pool,
        makeClusters(m_instance, m_instance.types[type], pool, nearlyFull, tuning.pricingClusters));
    return {{searchBeam(board, tuning.pricingBeamWidth, m_search)}};
}

} // namespace kerfplan::packing
