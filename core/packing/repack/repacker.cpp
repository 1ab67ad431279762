#include "core/packing/repack/repacker.h"

#include "core/model/machine_time.h"
#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"

#include "core/packing/model/tuning.h"
#include <cmath>

namespace kerfplan::packing {
namespace {

constexpr Count mostNewBins = 200; // each is run once, so a missing long run would open them without end

} // namespace

template <typename Bin>
Repacker<Bin>::Repacker(const Instance& instance, Random& random)
    : m_instance(instance)
    , m_random(random)
    , m_space(instance, random)
    , m_hasRules(instance.limitsLoads() || instance.limitsPieces())
{
    double pieces = 0;
    for (const Item& item : instance.items) {
        Vec least{unlimited, unlimited, unlimited};
        for (const Vec& way : item.ways)
            least = {std::min(least[0], way[0]), std::min(least[1], way[1]), std::min(least[2], way[2])};
        m_leastSides.push_back(least);
        m_meanVolume += item.volume * static_cast<double>(item.wanted + 1);
        pieces += static_cast<double>(item.wanted + 1);
    }
    m_meanVolume /= pieces;
}

template <typename Bin>
void Repacker<Bin>::aimAt(const Aim& aim)
{
    m_aim = aim;
    const auto& slots = m_space.allSlots();
    m_mixedRuns = (m_instance.setupsMatter() || m_instance.limitsRuns() || m_instance.stackWorthFilling() > 1)
        && std::ranges::any_of(slots, [&](const auto& slot) { return slot.count != slots[0].count; });
    m_mostSlots = std::min(m_space.openSlots() + mostNewBins, m_instance.job.maxSetups.value_or(unlimited));
    double value = 0;
    double volume = 0;
    for (const Item& item : m_instance.items) {
        value += item.value;
        volume += item.volume;
    }
    m_worth.clear();
    for (const Item& item : m_instance.items)
        m_worth.push_back(aim.mostValue && value > 0 ? std::max(1e-6, item.value * volume / value) : item.volume);
    m_weights = m_worth;
    m_shortfall = measureShortfall();
}

template <typename Bin>
void Repacker<Bin>::step(double heat, const std::function<void()>& look)
{
    const double pull = m_aim.mostValue ? tuning.loosenessPull / 3 : tuning.loosenessPull;
    const double allowed =
        m_shortfall.weighted - pull * m_space.looseness() - heat * m_meanVolume * std::log(1 - m_random.uniform());
    rearrange();
    if (look)
        look();
    const Shortfall shortfall = measureShortfall();
    if (shortfall.plain == 0 || shortfall.weighted - pull * m_space.looseness() <= allowed)
        m_shortfall = shortfall;
    else
        m_space.rollBack();
    if (m_aim.risingWeights && ++m_moves % tuning.movesPerRise == 0)
        raiseWeights();
}

template <typename Bin>
void Repacker<Bin>::rearrange(int mostRemoved)
{
    m_space.begin();
    ruin(mostRemoved);
    recreate();
}

/// Pieces that stay out grow heavier until they push others out; all slowly fall back toward their worth.
template <typename Bin>
void Repacker<Bin>::raiseWeights()
{
    for (const int item : m_space.missingItems())
        m_weights[item] += tuning.rise * m_worth[item];
    if (m_moves % (tuning.risesPerFall * tuning.movesPerRise) == 0) {
        for (std::size_t item = 0; item < m_weights.size(); ++item)
            m_weights[item] -= tuning.fall * (m_weights[item] - m_worth[item]);
    }
    m_shortfall = measureShortfall();
}

template <typename Bin>
typename Repacker<Bin>::Shortfall Repacker<Bin>::measureShortfall()
{
    const double broken = m_hasRules ? brokenRules() * m_meanVolume : 0;
    Shortfall shortfall{broken, broken};
    for (const int item : m_space.missingItems()) {
        shortfall.plain += m_worth[item] * static_cast<double>(m_space.missing(item));
        shortfall.weighted += m_weights[item] * static_cast<double>(m_space.missing(item));
    }
    return shortfall;
}

/// Counts a piece too few in a layout, and a run's minutes of imbalance, as one each.
template <typename Bin>
double Repacker<Bin>::brokenRules() const
{
    double broken = 0;
    for (const auto& slot : m_space.allSlots()) {
        if (slot.count > 0 && slot.bin.pieceCount() > 0)
            broken += static_cast<double>(std::max<Count>(0, m_instance.types[slot.type].minPieces() - slot.pieces));
    }
    const Job& job = m_instance.job;
    double least = std::numeric_limits<double>::infinity();
    double most = 0;
    for (std::size_t machine = 0; machine < job.machines.size() && job.maxLoadDifference; ++machine) {
        least = job.machines[machine].outOfService ? least : std::min(least, m_space.loads()[machine]);
        most = std::max(most, m_space.loads()[machine]);
    }
    if (job.maxLoadDifference && most - least > *job.maxLoadDifference + minutesTolerance) {
        const double longestRun = std::ranges::max(job.machines, {}, &Machine::minutesPerRun).minutesPerRun;
        broken += 1 + (most - least - *job.maxLoadDifference) / std::max(1.0, longestRun);
    }
    return broken;
}

/// A bin in use, more likely a loose one. -1 if none was hit.
template <typename Bin>
int Repacker<Bin>::pickSlot()
{
    const auto& slots = m_space.allSlots();
    const auto looseness = [&](int slot) {
        return m_space.summaries()[slot].looseness / static_cast<double>(slots[slot].count);
    };
    int picked = -1;
    for (int tries = 0, draws = m_random.chance(0.5) ? 3 : 1; tries < 8 && draws > 0 && !slots.empty(); ++tries) {
        const int slot = m_random.below(slots.size());
        if (slots[slot].count == 0 || slots[slot].bin.pieceCount() == 0)
            continue;
        --draws;
        if (picked < 0 || looseness(slot) > looseness(picked))
            picked = slot;
    }
    return picked;
}

/// Lets an order be shared out anew among bins of different runs: 6 pieces as 3 + 3 in place of 4 + 2.
template <typename Bin>
void Repacker<Bin>::removeOneItem()
{
    const std::vector<int>& missing = m_space.missingItems();
    const int item = missing.empty() || m_random.chance(0.3) ? m_random.below(m_instance.items.size())
                                                             : missing[m_random.below(missing.size())];
    for (int slot = 0; slot < std::ssize(m_space.allSlots()); ++slot) {
        if (m_space.removeItem(slot, item))
            m_ruined.push_back(slot);
    }
}

template <typename Bin>
void Repacker<Bin>::ruin(int mostRemoved)
{
    m_ruined.clear();
    if (m_mixedRuns && m_random.chance(tuning.wholeItemChance))
        removeOneItem();
    const auto runsLeast = [&](const auto& one) { return one.count == m_instance.types[one.type].fewestRuns(); };
    int slot = -1;
    for (int left = 1 + m_random.below(mostRemoved); left > 0;) {
        if (slot < 0 || m_space.allSlots()[slot].bin.pieceCount() == 0 || m_random.chance(0.5))
            slot = pickSlot();
        if (slot < 0)
            break;
        left -= m_space.remove(slot, m_random.chance(0.3));
        if (std::ranges::find(m_ruined, slot) == m_ruined.end())
            m_ruined.push_back(slot);
    }
    if (m_aim.costLimit && m_instance.types.size() > 1 && slot >= 0 && runsLeast(m_space.allSlots()[slot])
        && m_random.chance(0.1)) {
        while (m_space.allSlots()[slot].bin.pieceCount() > 0)
            m_space.remove(slot, true);
    }
    for (const int ruined : m_ruined) {
        const auto& one = m_space.allSlots()[ruined];
        if (m_aim.costLimit && one.bin.pieceCount() == 0 && runsLeast(one))
            m_space.close(ruined);
        else
            m_space.refresh(ruined);
    }
}

template <typename Bin>
void Repacker<Bin>::recreate()
{
    m_fitRule = static_cast<FitRule>(m_random.below(3));
    m_evenRunsFirst = m_mixedRuns && m_random.chance(0.5);
    const double noise = m_random.uniform();
    const int order = m_random.below(4);
    m_queue.clear();
    for (const int item : m_space.missingItems()) {
        const Item& one = m_instance.items[item];
        double key = m_weights[item];
        if (order == 1)
            key *= static_cast<double>(std::max(one.ways[0][0], one.ways[0][1])) / one.volume;
        else if (order == 2 && m_aim.mostValue)
            key /= one.volume;
        m_queue.emplace_back(key * (1 + noise * m_random.uniform(-0.9, 0.9)), item);
    }
    std::ranges::sort(m_queue, std::greater());
    // With many copies of everything to choose from, one part must not always take all the room.
    const bool oneEach = m_aim.mostValue && m_random.chance(0.5);
    for (bool again = true; again;) {
        again = false;
        for (auto& [key, item] : m_queue) {
            while (key > 0 && m_space.missing(item) > 0) {
                if (!place(item)) {
                    key = 0;
                } else if (oneEach) {
                    again = true;
                    break;
                }
            }
        }
    }
}

template <typename Bin>
bool Repacker<Bin>::place(int item)
{
    const double volume = m_instance.items[item].volume;
    const Vec& sides = m_leastSides[item];
    const auto& summaries = m_space.summaries();
    Spot best;
    for (int slot = 0; slot < std::ssize(summaries); ++slot) {
        if (summaries[slot].biggest >= volume && fits(sides, summaries[slot].widest))
            findSpot(item, slot, best);
    }
    if (best.slot < 0 && m_aim.costLimit) {
        const int slot = openFor(item);
        for (int looks = 0; slot >= 0 && best.slot < 0 && looks < 8; ++looks)
            findSpot(item, slot, best);
        if (slot >= 0 && best.slot < 0)
            m_space.close(slot); // its first round of cuts runs the wrong way for the item
    }
    if (best.slot >= 0)
        m_space.insert(best.slot, best.gap, item, *best.size);
    return best.slot >= 0;
}

template <typename Bin>
void Repacker<Bin>::findSpot(int item, int slot, Spot& best)
{
    const Item& one = m_instance.items[item];
    const auto& bin = m_space.allSlots()[slot];
    if (!m_space.admits(bin, item))
        return;
    // A bin that is run many times comes first: a remainder can still go into those run once.
    const Count rank = m_evenRunsFirst && m_space.missing(item) % bin.count != 0 ? -1 : -2 * bin.count;
    const std::vector<Gap>& gaps = bin.bin.gaps();
    for (int gap = 0; gap < std::ssize(gaps); ++gap) {
        if (gaps[gap].volume < one.volume)
            continue;
        for (const Vec& way : one.ways) {
            if (!gaps[gap].takes(one, way))
                continue;
            const std::pair loss(rank, lossOf(gaps[gap], way));
            if (loss < best.loss && !m_random.chance(tuning.blinkChance))
                best = {slot, gap, &way, loss};
        }
    }
}

template <typename Bin>
double Repacker<Bin>::lossOf(const Gap& gap, const Vec& size) const
{
    const double volume = volumeOf(size);
    double widest = 0;
    double thinnest = gap.volume;
    for (int axis = 0; axis < m_instance.axes; ++axis) {
        const double slab = gap.volume * (1 - static_cast<double>(size[axis]) / static_cast<double>(gap.size[axis]));
        widest = std::max(widest, slab);
        thinnest = std::min(thinnest, slab);
    }
    if (m_fitRule == FitRule::BigRemainder) {
        const double rest = gap.volume - volume - widest;
        return gap.volume * gap.volume - widest * widest - rest * rest;
    }
    if (m_fitRule == FitRule::ThinRemainder || gap.neighbour[0] == 0)
        return thinnest + 0.1 * gap.volume;
    const Vec joined = sideBySide(size, gap.neighbour, gap.axis);
    return std::min(thinnest, volumeOf(joined) - volumeOf(gap.neighbour) - volume) + 0.02 * gap.volume;
}

/// Opens a bin of a random type that takes the item and keeps the limits. -1 if there is none.
template <typename Bin>
int Repacker<Bin>::openFor(int item)
{
    const Job& job = m_instance.job;
    int picked = -1;
    int choices = 0;
    constexpr int mostLookedAt = 512;
    const int stride = 1 + static_cast<int>(m_instance.types.size()) / mostLookedAt;
    for (int index = stride > 1 ? m_random.below(stride) : 0;
         index < std::ssize(m_instance.types) && m_space.openSlots() < m_mostSlots; index += stride) {
        const GridRules& type = m_instance.types[index];
        const Count runs = type.fewestRuns();
        if (type.flawed || m_space.cost() + static_cast<double>(runs) * type.runCost > *m_aim.costLimit
            || m_space.used(type.stock()) + runs > type.onHand() || runs > m_space.allowed(item))
            continue;
        if (runsThatFit(machinesOf(job)[type.machine()], m_space.loads()[type.machine()], type.stack()) >= runs
            && type.holds(m_instance.items[item]) && m_random.below(++choices) == 0)
            picked = index;
    }
    return picked < 0 ? -1 : m_space.open(picked, m_instance.types[picked].fewestRuns());
}

template class Repacker<TreeBin>;
template class Repacker<FreeBin>;

} // namespace kerfplan::packing
