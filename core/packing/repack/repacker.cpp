#include "core/packing/repack/repacker.h"

#include "core/model/machine_time.h"
#include "core/packing/repack/free_bin.h"
#include "core/packing/repack/tree_bin.h"

#include <cmath>

namespace kerfplan::packing {
namespace {

constexpr double loosenessPull = 0.2; // what gathered free room counts for, against missing volume
constexpr int movesPerRise = 50;
constexpr int risesPerFall = 16;
constexpr double rise = 0.02;
constexpr double fall = 0.02;
constexpr int mostRemoved = 10;
constexpr Count mostNewBins = 200; // each is run once, so a missing long run would open them without end
constexpr double blinkChance = 0.05; // of overlooking the best spot so far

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
void Repacker<Bin>::step(double heat)
{
    const double pull = m_aim.mostValue ? loosenessPull / 3 : loosenessPull;
    const double allowed =
        m_shortfall.weighted - pull * m_space.looseness() - heat * m_meanVolume * std::log(1 - m_random.uniform());
    rearrange();
    const Shortfall shortfall = measureShortfall();
    if (shortfall.plain == 0 || shortfall.weighted - pull * m_space.looseness() <= allowed)
        m_shortfall = shortfall;
    else
        m_space.rollBack();
    if (m_aim.risingWeights && ++m_moves % movesPerRise == 0)
        raiseWeights();
}

template <typename Bin>
void Repacker<Bin>::rearrange()
{
    m_space.begin();
    ruin();
    recreate();
}

/// Pieces that stay out grow heavier until they push others out; all slowly fall back toward their worth.
template <typename Bin>
void Repacker<Bin>::raiseWeights()
{
    for (const int item : m_space.missingItems())
        m_weights[item] += rise * m_worth[item];
    if (m_moves % (risesPerFall * movesPerRise) == 0) {
        for (std::size_t item = 0; item < m_weights.size(); ++item)
            m_weights[item] -= fall * (m_weights[item] - m_worth[item]);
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
            broken +=
                static_cast<double>(std::max<Count>(0, m_instance.types[slot.type].minPieces - slot.bin.pieceCount()));
    }
    const Job& job = m_instance.job;
    const auto [least, most] = std::ranges::minmax(m_space.loads());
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

template <typename Bin>
void Repacker<Bin>::ruin()
{
    m_ruined.clear();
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
    if (m_aim.costLimit && m_instance.types.size() > 1 && slot >= 0 && m_space.allSlots()[slot].count == 1
        && m_random.chance(0.1)) {
        while (m_space.allSlots()[slot].bin.pieceCount() > 0)
            m_space.remove(slot, true);
    }
    for (const int ruined : m_ruined) {
        const auto& one = m_space.allSlots()[ruined];
        if (m_aim.costLimit && one.bin.pieceCount() == 0 && one.count == 1)
            m_space.close(ruined);
        else
            m_space.refresh(ruined);
    }
}

template <typename Bin>
void Repacker<Bin>::recreate()
{
    m_fitRule = static_cast<FitRule>(m_random.below(3));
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
        while (slot >= 0 && best.slot < 0)
            findSpot(item, slot, best);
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
    if (bin.count > m_space.allowed(item) || !m_instance.types[bin.type].admits(one))
        return;
    const std::vector<Gap>& gaps = bin.bin.gaps();
    for (int gap = 0; gap < std::ssize(gaps); ++gap) {
        if (gaps[gap].volume < one.volume)
            continue;
        for (const Vec& way : one.ways) {
            if (!fits(way, gaps[gap].size))
                continue;
            // A bin that is run many times comes first: a remainder can still go into those run once.
            const std::pair loss(-bin.count, lossOf(gaps[gap], way));
            if (loss < best.loss && !m_random.chance(blinkChance))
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
    for (int index = 0; index < std::ssize(m_instance.types) && m_space.openSlots() < m_mostSlots; ++index) {
        const BinType& type = m_instance.types[index];
        if (m_space.cost() + type.cost > *m_aim.costLimit || m_space.used(type.stock) >= m_instance.onHand[type.stock])
            continue;
        if (runsThatFit(machinesOf(job)[type.machine], m_space.loads()[type.machine]) > 0
            && type.holds(m_instance.items[item]) && m_random.below(++choices) == 0)
            picked = index;
    }
    return picked < 0 ? -1 : m_space.open(picked, 1);
}

template class Repacker<TreeBin>;
template class Repacker<FreeBin>;

} // namespace kerfplan::packing
