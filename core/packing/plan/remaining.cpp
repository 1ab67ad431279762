#include "core/packing/plan/remaining.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"
#include "core/packing/fill/slab_filler.h"
#include "core/search/ranking.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace kerfplan::packing {
namespace {

/// Where machines differ in price alone, one will do for each stock: every layout gets its cheapest at the end.
std::vector<int> typesWorthTrying(const Instance& instance)
{
    using enum Feature;
    const bool alike =
        !instance.rules.features().hasAny({PartMachines, MinPieces, MaxPieces, MaxDifferent, MaxStrip, MinRuns,
                                           RunMultiple, AvailableMinutes, LoadBalance, CycleTime, CutTime});
    const auto priceOf = [&](int index) {
        return std::pair(instance.types[index].runCost, instance.types[index].setupCost());
    };
    std::vector<int> types;
    std::map<int, std::size_t> placeOfGroup; // for the present stock
    for (int index = 0; index < std::ssize(instance.types); ++index) {
        const GridRules& type = instance.types[index];
        if (type.flawed)
            continue;
        if (!alike) {
            types.push_back(index);
            continue;
        }
        if (index > 0 && instance.types[index - 1].stock() != type.stock())
            placeOfGroup.clear();
        const std::size_t place = placeOfGroup.try_emplace(type.group, types.size()).first->second;
        if (place == types.size())
            types.push_back(index);
        else if (priceOf(index) < priceOf(types[place]))
            types[place] = index;
    }
    return types;
}

} // namespace

Remaining::Remaining(const Instance& instance)
    : m_instance(instance)
    , m_left(instance.wanted())
    , m_piecesLeft(std::reduce(m_left.begin(), m_left.end()))
    , m_onHand(instance.onHand)
    , m_load(machinesOf(instance.job).size())
    , m_types(typesWorthTrying(instance))
    , m_retired(instance.types.size())
    , m_openItems(instance.groups)
{
    if (!instance.filling())
        sortByKey(m_types, [&](int type) { return instance.types[type].price(); });
    restartQueue();
    for (int item = 0; item < std::ssize(m_left); ++item)
        m_openItems[instance.items[item].group].push_back(item);
    for (std::vector<int>& items : m_openItems)
        drawSample(items);
}

void Remaining::book(const Pattern& pattern)
{
    constexpr int bookingsPerSweep = 32;
    const GridRules& type = m_instance.types[pattern.type];
    for (const Placement& piece : pattern.pieces) {
        m_piecesLeft -= std::clamp<Count>(m_left[piece.item], 0, pattern.count);
        m_left[piece.item] -= pattern.count;
    }
    m_onHand[type.stock()] -= pattern.count;
    m_load[type.machine()] += type.minutes(pattern.count, cutsOf(pattern));
    if (m_instance.uses(Feature::LoadBalance))
        restartQueue();
    std::vector<int>& items = m_openItems[type.group];
    if (++m_bookings % bookingsPerSweep == 0)
        std::erase_if(items, [&](int item) { return m_left[item] <= 0; });
    drawSample(items);
}

/// The slab filler reads only the first items. A fresh sample for each bin lets the big pieces of the whole job go
/// first.
void Remaining::drawSample(std::vector<int>& items)
{
    const std::size_t sample = SlabEffort().mostItems;
    for (std::size_t i = 0; i < sample && items.size() > sample; ++i)
        std::swap(items[i], items[i + m_random.below(items.size() - i)]);
}

void Remaining::retire(int type)
{
    m_retired[type] = true;
}

double Remaining::volumeLeft() const
{
    double volume = 0;
    for (std::size_t item = 0; item < m_left.size(); ++item)
        volume += static_cast<double>(std::max<Count>(0, m_left[item])) * m_instance.items[item].volume;
    return volume;
}

std::vector<Count> Remaining::shareOf(Count runs) const
{
    std::vector<Count> share(m_left.size());
    for (std::size_t item = 0; item < share.size(); ++item) {
        const Count overRun = m_instance.items[item].most - m_instance.items[item].wanted;
        share[item] = m_left[item] <= 0 ? 0 : (m_left[item] + std::min(runs - 1, overRun)) / runs;
    }
    return share;
}

void Remaining::restartQueue()
{
    m_queue.clear();
    m_queued = 0;
    m_leastLoad = std::numeric_limits<double>::infinity();
    for (std::size_t machine = 0; machine < m_load.size(); ++machine)
        m_leastLoad =
            machinesOf(m_instance.job)[machine].outOfService ? m_leastLoad : std::min(m_leastLoad, m_load[machine]);
}

bool Remaining::queueNextType()
{
    while (m_queued < 2 * m_types.size()) {
        const bool secondRound = m_queued >= m_types.size();
        if (const int type = m_types[m_queued++ % m_types.size()]; ahead(type) == secondRound) {
            m_queue.push_back(type);
            return true;
        }
    }
    return false;
}

std::optional<int> Remaining::openType(std::size_t place)
{
    while (place < m_queue.size() || queueNextType()) {
        if (const int type = m_queue[place]; !m_retired[type] && runsLeft(type, 0) > 0)
            return type;
        m_queue.erase(m_queue.begin() + static_cast<std::ptrdiff_t>(place));
    }
    return std::nullopt;
}

bool Remaining::ahead(int type) const
{
    const std::optional<double>& mostLead = m_instance.job.maxLoadDifference;
    const double lead = m_load[m_instance.types[type].machine()] - m_leastLoad;
    return mostLead && lead > 0
        && lead + m_instance.types[type].minutes(2, 0) - m_instance.types[type].minutes(1, 0) > *mostLead;
}

void Remaining::setRuns(Pattern& pattern, Count atLeast, std::span<const double> values) const
{
    Count runs = unlimited;
    for (const auto& [item, pieces] : contentsOf(pattern))
        runs = std::min(runs, m_left[item] / pieces);
    const Count mostRuns = runsLeft(pattern.type, cutsOf(pattern));
    pattern.count = m_instance.types[pattern.type].runsAtMost(std::min(std::max(runs, atLeast), mostRuns));
    if (m_instance.limitsRuns() && !m_instance.filling() && pattern.count > 0)
        strandNothing(pattern, mostRuns, values);
}

/// Whether some allowed number of runs makes so many more pieces, within the over-run.
bool Remaining::canMake(const GridRules& type, int item, Count pieces) const
{
    const Item& one = m_instance.items[item];
    return (pieces <= 0 ? 0 : type.runsAtLeast(pieces)) - pieces <= one.most - one.wanted;
}

/// A rest of fewer pieces than the shortest run could never be cut. Takes the runs and pieces that leave none.
void Remaining::strandNothing(Pattern& pattern, Count mostRuns, std::span<const double> values) const
{
    const GridRules& type = m_instance.types[pattern.type];
    const std::vector<PartCount> contents = contentsOf(pattern);
    std::vector<Count> counts{pattern.count, type.runsAtMost(pattern.count - type.fewestRuns()), type.fewestRuns()};
    for (const auto& [item, pieces] : contents)
        counts.push_back(type.runsAtLeast(m_left[item]));
    std::optional<Pattern> best;
    for (const Count runs : counts) {
        if (runs == 0 || runs > mostRuns)
            continue;
        Pattern kept{pattern.type, runs, pattern.pieces};
        for (const PartCount& use : contents) {
            const Count left = m_left[use.part];
            const Item& item = m_instance.items[use.part];
            const auto strands = [&](Count pieces) {
                const Count rest = left - pieces * runs;
                return rest < item.wanted - item.most
                    || (canMake(type, use.part, left) && !canMake(type, use.part, rest));
            };
            Count pieces = use.pieces;
            while (pieces > 0 && strands(pieces))
                --pieces;
            std::erase_if(kept.pieces, [&](const Placement& piece) { return piece.item == use.part && --pieces < 0; });
        }
        if (m_instance.piecesIn(kept) >= type.minPieces()
            && worthOf(kept, values) > (best ? worthOf(*best, values) : 0))
            best = std::move(kept);
    }
    if (best)
        pattern = std::move(*best);
}

/// They are looked for only where a limit on the loads needs them.
Count Remaining::cutsOf(const Pattern& pattern) const
{
    if (!m_instance.limitsLoads() || !m_instance.uses(Feature::CutTime))
        return 0;
    const std::optional<Layout> layout = m_instance.realised(pattern);
    return layout ? kerfplan::cutsOf(m_instance.job, *layout) : m_instance.piecesIn(pattern);
}

Count Remaining::runsLeft(int type, Count cuts) const
{
    const GridRules& bin = m_instance.types[type];
    const Machine& machine = machinesOf(m_instance.job)[bin.machine()];
    return bin.runsAtMost(
        std::min(m_onHand[bin.stock()], runsThatFit(machine, m_load[bin.machine()], bin.stack(), cuts)));
}

} // namespace kerfplan::packing
