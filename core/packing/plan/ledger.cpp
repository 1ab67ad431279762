#include "core/packing/plan/ledger.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"
#include "core/packing/fill/slab_filler.h"

#include <algorithm>
#include <numeric>

namespace kerfplan::packing {

Ledger::Ledger(const Instance& instance)
    : m_instance(instance)
    , m_left(instance.wanted())
    , m_piecesLeft(std::reduce(m_left.begin(), m_left.end()))
    , m_onHand(instance.onHand)
    , m_load(machinesOf(instance.job).size())
    , m_types(instance.types.size())
    , m_openItems(instance.materials)
{
    std::iota(m_types.begin(), m_types.end(), 0);
    if (!instance.filling())
        std::ranges::stable_sort(m_types, {}, [&](int type) { return instance.types[type].price(); });
    for (int item = 0; item < std::ssize(m_left); ++item)
        m_openItems[instance.items[item].material].push_back(item);
    for (std::vector<int>& items : m_openItems)
        drawSample(items);
}

void Ledger::book(const Pattern& pattern)
{
    constexpr int bookingsPerSweep = 32;
    const BinType& type = m_instance.types[pattern.type];
    for (const Placement& piece : pattern.pieces) {
        m_piecesLeft -= std::clamp<Count>(m_left[piece.item], 0, pattern.count);
        m_left[piece.item] -= pattern.count;
    }
    m_onHand[type.stock] -= pattern.count;
    m_load[type.machine] += minutesOf(machineOf(pattern.type), pattern.count, 1, 0);
    m_leastLoad = std::ranges::min(m_load);
    std::vector<int>& items = m_openItems[type.material];
    if (++m_bookings % bookingsPerSweep == 0)
        std::erase_if(items, [&](int item) { return m_left[item] <= 0; });
    drawSample(items);
}

/// The strip filler reads only the first items. A fresh sample for each bin lets the big pieces of the whole job go
/// first.
void Ledger::drawSample(std::vector<int>& items)
{
    const std::size_t sample = SlabEffort().mostItems;
    for (std::size_t i = 0; i < sample && items.size() > sample; ++i)
        std::swap(items[i], items[i + m_random.below(items.size() - i)]);
}

void Ledger::retire(int type)
{
    std::erase(m_types, type);
}

double Ledger::volumeLeft() const
{
    double volume = 0;
    for (std::size_t item = 0; item < m_left.size(); ++item)
        volume += static_cast<double>(std::max<Count>(0, m_left[item])) * m_instance.items[item].volume;
    return volume;
}

std::vector<Count> Ledger::shareOf(Count runs) const
{
    std::vector<Count> share(m_left.size());
    for (std::size_t item = 0; item < share.size(); ++item) {
        const Count overRun = m_instance.items[item].most - m_instance.items[item].wanted;
        share[item] = m_left[item] <= 0 ? 0 : (m_left[item] + std::min(runs - 1, overRun)) / runs;
    }
    return share;
}

std::vector<int> Ledger::openTypes()
{
    std::erase_if(m_types, [&](int type) { return runsLeft(type) <= 0; });
    std::vector<int> types = m_types;
    if (m_instance.job.maxLoadDifference)
        std::ranges::stable_partition(types, [&](int type) { return !ahead(type); });
    return types;
}

bool Ledger::ahead(int type) const
{
    const std::optional<double>& mostLead = m_instance.job.maxLoadDifference;
    const double lead = m_load[m_instance.types[type].machine] - m_leastLoad;
    return mostLead && lead > 0 && lead + machineOf(type).minutesPerRun > *mostLead;
}

Count Ledger::repeats(const Pattern& pattern, Count atLeast) const
{
    Count runs = unlimited;
    for (const auto& [item, pieces] : contentsOf(pattern))
        runs = std::min(runs, m_left[item] / pieces);
    return std::min(std::max(runs, atLeast), runsLeft(pattern.type));
}

const Machine& Ledger::machineOf(int type) const
{
    return machinesOf(m_instance.job)[m_instance.types[type].machine];
}

Count Ledger::runsLeft(int type) const
{
    const BinType& bin = m_instance.types[type];
    return std::min(m_onHand[bin.stock], runsThatFit(machineOf(type), m_load[bin.machine]));
}

} // namespace kerfplan::packing
