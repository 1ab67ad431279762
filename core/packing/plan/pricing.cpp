#include "core/packing/plan/pricing.h"

#include "core/packing/fill/beam.h"
#include "core/packing/fill/slab_filler.h"

namespace kerfplan::packing {

Pricing::Pricing(const Instance& instance, Search& search, Random& random)
    : m_instance(instance)
    , m_search(search)
    , m_random(random)
{
}

StageTable* Pricing::tableFor(int type)
{
    constexpr std::size_t mostPoints = 450;
    constexpr std::size_t mostTables = 12; // each takes up to 16 MB
    if (!m_tables.contains(type) && m_tables.size() < mostTables) {
        const std::vector<double> values(m_instance.items.size(), 1);
        m_tables.try_emplace(type, m_instance, type, Pool{values, m_instance.wanted()}, mostPoints);
    }
    const auto table = m_tables.find(type);
    return table != m_tables.end() && table->second.usable() ? &table->second : nullptr;
}

StageTable::Result Pricing::find(int type, const Pool& pool, int effort)
{
    constexpr double mostNoise = 0.3;
    constexpr std::size_t mostClusters = 1000;
    constexpr int beamWidth = 4;
    m_search.count();
    if (effort == 0)
        return {fillBySlabs(m_instance, type, pool, {.breadth = 3, .noise = m_random.uniform(0, mostNoise)}, m_random)};
    if (effort == 1) {
        StageTable* const table = tableFor(type);
        StageTable::Result result = table ? table->solve(pool) : StageTable::Result{{type}};
        if (!m_instance.guillotine)
            result.bound.reset();
        return result;
    }
    if (!suitsBeam(m_instance))
        return {
            fillBySlabs(m_instance, type, pool, {.breadth = 24, .noise = m_random.uniform(0, mostNoise)}, m_random)};
    ClusterBoard board(m_instance, type, pool,
                       makeClusters(m_instance, m_instance.types[type], pool, nearlyFull, mostClusters));
    return {searchBeam(board, beamWidth, m_instance.guillotine, m_search)};
}

} // namespace kerfplan::packing
