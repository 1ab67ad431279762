#include "core/packing/plan/pricing.h"

#include "core/packing/fill/beam.h"
#include "core/packing/fill/slab_filler.h"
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

StageTable::Result Pricing::find(int type, const Pool& pool, int effort)
{
    m_search.count();
    if (effort == 0)
        return {fillBySlabs(m_instance, type, pool, {.breadth = 3, .noise = m_random.uniform(0, tuning.pricingNoise)},
                            m_random)};
    if (effort == 1) {
        StageTable* const table = tableFor(type);
        StageTable::Result result = table ? table->solve(pool) : StageTable::Result{{type}};
        if (!m_instance.guillotine)
            result.bound.reset();
        return result;
    }
    if (!m_instance.suits(beamFeatures))
        return {fillBySlabs(m_instance, type, pool, {.breadth = 24, .noise = m_random.uniform(0, tuning.pricingNoise)},
                            m_random)};
    ClusterBoard board(m_instance, type, pool,
                       makeClusters(m_instance, m_instance.types[type], pool, nearlyFull, tuning.pricingClusters));
    return {searchBeam(board, tuning.pricingBeamWidth, m_instance.guillotine, m_search)};
}

} // namespace kerfplan::packing
