#include "core/packing/repack/layout_annealer.h"

#include "core/cuts/cut_list.h"
#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/plan/plan_exchange.h"
#include <cmath>
#include <numeric>

namespace kerfplan::packing {
namespace {

constexpr double impossible = 1e100; // an energy; sums of it stay finite

std::uint64_t hashOf(const Pattern& pattern)
{
    std::uint64_t hash = Random(pattern.type, pattern.count).next();
    for (const Placement& piece : pattern.pieces) {
        std::uint64_t mixed = piece.item;
        for (const std::int64_t number : {piece.at[0], piece.at[1], piece.at[2], piece.size[0], piece.size[1]})
            mixed = mixed * 0x9e3779b97f4a7c15 + static_cast<std::uint64_t>(number);
        hash += Random(mixed).next();
    }
    return hash;
}

/// In cuts.
double sawWorkOf(const Job& job, const Layout& layout)
{
    const CutList list = sawCutsOf(job, layout);
    double work = static_cast<double>(list.cuts.size()) + tuning.turnInCuts * list.turns;
    for (std::size_t cut = 1; cut < list.cuts.size(); ++cut)
        work += list.cuts[cut].fence == list.cuts[cut - 1].fence ? 0 : tuning.fenceSettingInCuts;
    return work;
}

} // namespace

template <typename Bin>
LayoutAnnealer<Bin>::LayoutAnnealer(const Instance& instance, Search& search, Random& random, Saving saving)
    : m_instance(instance)
    , m_search(search)
    , m_random(random)
    , m_saving(saving)
    , m_repacker(instance, random)
{
    for (const GridRules& type : instance.types)
        m_dearestRun = std::max(m_dearestRun, type.runCost);
}

template <typename Bin>
double LayoutAnnealer<Bin>::energyOf(const Layout& layout) const
{
    constexpr double cutsPerStock = 1e6; // so that no saving of work makes up for a higher price
    const LayoutRules& feed = *m_instance.rules.feed(layout.stock, layout.machine);
    const double price = feed.priceOf(layout).of(layout.count);
    if (m_saving == Saving::Money)
        return price;

    const double work = sawWorkOf(m_instance.job, layout) * static_cast<double>(layout.count);
    return work + (m_instance.rules.pricesPositions() && m_dearestRun > 0 ? cutsPerStock * price / m_dearestRun : 0);
}

template <typename Bin>
double LayoutAnnealer<Bin>::energyOf(int slot)
{
    constexpr std::size_t mostKnown = 200'000;
    const auto& one = m_repacker.workspace().allSlots()[slot];
    if (one.bin.pieceCount() == 0)
        return 0;
    const Pattern pattern{one.type, one.count, one.bin.placements()};
    if (m_known.size() > mostKnown)
        m_known.clear();
    const auto [known, isNew] = m_known.try_emplace(hashOf(pattern));
    if (isNew) {
        const std::optional<Layout> layout = m_instance.realised(pattern);
        known->second = layout ? energyOf(*layout) : impossible;
    }
    return known->second;
}

/// In units.
template <typename Bin>
double LayoutAnnealer<Bin>::missingEnergy()
{
    Workspace<Bin>& space = m_repacker.workspace();
    double energy = 0;
    for (const int item : space.missingItems())
        energy += tuning.missingPrice
            * (1 + static_cast<double>(space.missing(item)) * m_instance.items[item].volume / m_meanVolume) / 2;
    return energy;
}

/// The energy that one move typically changes.
template <typename Bin>
double LayoutAnnealer<Bin>::unitOf(const std::vector<Pattern>& patterns) const
{
    double sum = 0;
    for (const Pattern& pattern : patterns) {
        const GridRules& type = m_instance.types[pattern.type];
        const auto runs = static_cast<double>(pattern.count);
        const double creditShare = type.byLength ? 1 : (type.creditPerMeasure() > 0 ? m_instance.job.offcutCredit : 0);
        const double pieceShare = filledVolume(pattern) / static_cast<double>(pattern.pieces.size()) / type.volume;
        sum += m_saving == Saving::SawWork
            ? 2 * runs
            : std::max(type.costPerCut() * std::ceil(runs / static_cast<double>(type.stack())),
                       runs * creditShare * type.stockPrice() * pieceShare * tuning.offcutUnit);
    }
    return sum / static_cast<double>(patterns.size());
}

/// For less work alone, a bin goes without its biggest remnant.
template <typename Bin>
Vec LayoutAnnealer<Bin>::roomFor(const Pattern& pattern) const
{
    const GridRules& type = m_instance.types[pattern.type];
    Vec room = type.room;
    if (m_saving == Saving::Money && !type.byLength)
        return room;
    const Stock& stock = m_instance.job.stock[type.stock()];
    std::pair<double, int> shortest{std::numeric_limits<double>::infinity(), 0};
    for (int axis = 0; axis < (type.byLength ? 1 : m_instance.axes); ++axis) {
        const Length reach = m_instance.grid.position(stock, axis, reachOf(pattern, axis));
        shortest = std::min(shortest, {static_cast<double>(reach.nm) / static_cast<double>(stock.size[axis].nm), axis});
    }
    room[shortest.second] = reachOf(pattern, shortest.second);
    return room;
}

template <typename Bin>
std::optional<std::vector<Layout>> LayoutAnnealer<Bin>::improve(std::span<const Layout> layouts,
                                                                const std::vector<Pattern>& start, Count moves,
                                                                double untilShare)
{
    const double unit = unitOf(start);
    double least = 0;
    double volume = 0;
    double pieces = 0;
    for (const Layout& layout : layouts)
        least += energyOf(layout);
    Workspace<Bin>& space = m_repacker.workspace();
    space.load({}, madeBy(m_instance, start));
    std::vector<double> energies;
    for (const Pattern& pattern : start) {
        space.add(pattern, roomFor(pattern));
        energies.push_back(energyOf(static_cast<int>(energies.size())));
        volume += static_cast<double>(pattern.count) * filledVolume(pattern);
        pieces += static_cast<double>(pattern.pieces.size());
    }
    m_meanVolume = volume / pieces;
    m_repacker.aimAt({});

    std::vector<Pattern> best;
    std::vector<double> trial;
    double missing = missingEnergy();
    double energy = std::reduce(energies.begin(), energies.end());
    for (Count move = 0; move < moves && unit > 0; ++move) {
        if (missing == 0 && energy < least - 1e-6 * unit) {
            least = energy;
            best = space.patterns();
        }
        if (move % 16 == 0 && (m_search.finished() || m_search.spentShare() >= untilShare))
            break;
        m_search.count();
        const double heat = tuning.priceHeat * std::pow(0.2, static_cast<double>(move) / static_cast<double>(moves));
        const double leeway = missing - heat * std::log(1 - m_random.uniform());
        m_repacker.rearrange(tuning.mostRemovedForPrice);
        // Pricing takes far longer than a move, so one that leaves too much out is not priced.
        const double nowMissing = missingEnergy();
        if (nowMissing > leeway + tuning.likelySaving || (nowMissing > missing && m_saving == Saving::SawWork)) {
            space.rollBack();
            continue;
        }
        trial = energies;
        for (std::size_t index = 0; index < space.touchedCount(); ++index)
            trial[space.touched(index)] = energyOf(space.touched(index));
        const double now = std::reduce(trial.begin(), trial.end());
        if ((now - energy) / unit + nowMissing > leeway) {
            space.rollBack();
            continue;
        }
        energies.swap(trial);
        energy = now;
        missing = nowMissing;
    }
    if (best.empty())
        return std::nullopt;
    std::vector<Layout> better;
    for (const Pattern& pattern : best) {
        std::optional<Layout> layout = m_instance.realised(pattern);
        if (!layout)
            return std::nullopt;
        better.push_back(std::move(*layout));
    }
    return better;
}

template class LayoutAnnealer<TreeBin>;
template class LayoutAnnealer<FreeBin>;

} // namespace kerfplan::packing
