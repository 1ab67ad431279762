#include "core/packing/plan/tidying.h"

#include "core/packing/bins/free_bin.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/plan/plan_exchange.h"

#include "core/packing/model/tuning.h"
#include <algorithm>
#include <set>

namespace kerfplan::packing {
namespace {

/// The tightest gap that takes the item, and how it lies there.
std::optional<std::pair<Gap, Vec>> tightestGap(const std::vector<Gap>& gaps, const Item& item)
{
    std::optional<std::pair<Gap, Vec>> tightest;
    for (const Gap& gap : gaps) {
        const auto way = std::ranges::find_if(item.ways, [&](const Vec& one) { return gap.takes(item, one); });
        if (way != item.ways.end() && (!tightest || gap.volume < tightest->first.volume))
            tightest = {gap, *way};
    }
    return tightest;
}

/// Whether the shortage that the added pieces save outweighs the cuts and the offcuts that they cost.
bool extrasPay(const Instance& instance, const Pattern& before, const Pattern& after)
{
    if (!instance.rules.pricesPositions() && !instance.uses(Feature::CutTime))
        return true;
    const auto costOf = [&](const Pattern& pattern) {
        const std::optional<Layout> layout = instance.realised(pattern);
        double cost = layout ? instance.types[pattern.type].priceOf(*layout).of(pattern.count)
                             : std::numeric_limits<double>::infinity();
        for (const Placement& piece : pattern.pieces)
            cost -= static_cast<double>(pattern.count) * instance.items[piece.item].shortageCost;
        return cost;
    };
    return costOf(after) <= costOf(before) * (1 + 1e-12) + 1e-9;
}

/// Adds the extras that every run of the pattern can make. Returns whether it added any.
template <typename Bin>
bool topUp(const Instance& instance, Pattern& pattern, const std::vector<int>& extras, std::vector<Count>& open)
{
    const GridRules& type = instance.types[pattern.type];
    const Count mostPieces = std::min<Count>(type.mostPieces, tuning.mostPiecesToTidy);
    Count pieces = instance.piecesIn(pattern);
    Vec room = type.room;
    room[0] = type.byLength ? reachOf(pattern, 0) : room[0];
    Random random(0);
    Bin bin;
    if (pieces >= mostPieces || !bin.load(instance, type, room, pattern.pieces))
        return false;
    bin.refresh(random);
    std::set<int> present;
    Count different = 0;
    for (const Placement& piece : pattern.pieces)
        different += present.insert(piece.item).second ? instance.items[piece.item].pieces() : 0;
    std::vector<int> added;
    for (const int extra : extras) {
        const Item& item = instance.items[extra];
        const Count differentWithIt = different + (present.contains(extra) ? 0 : item.pieces());
        if (!type.admits(item) || differentWithIt > type.maxDifferent()
            || item.shortageCost * static_cast<double>(type.stack()) < type.costPerCut())
            continue;
        for (; open[extra] >= pattern.count && pieces + item.pieces() <= mostPieces; pieces += item.pieces()) {
            const auto spot = tightestGap(bin.gaps(), item);
            if (!spot)
                break;
            bin.insert(spot->first, extra, spot->second, random);
            bin.refresh(random);
            open[extra] -= pattern.count;
            different = differentWithIt;
            added.push_back(extra);
        }
    }
    if (added.empty())
        return false;
    Pattern fuller{pattern.type, pattern.count, bin.placements()};
    if (!extrasPay(instance, pattern, fuller)) {
        for (const int extra : added)
            open[extra] += pattern.count;
        return false;
    }
    pattern = std::move(fuller);
    return true;
}

} // namespace

void dropWhatDoesNotPay(const Instance& instance, std::vector<Pattern>& patterns)
{
    const bool allRequired = !instance.uses(Feature::UnderRun) && !instance.uses(Feature::OverRun);
    if (instance.filling() || allRequired)
        return;
    std::vector<Count> made = madeBy(instance, patterns);
    std::ranges::stable_sort(patterns, {}, [](const Pattern& pattern) { return pattern.pieces.size(); });
    for (Pattern& pattern : patterns) {
        const std::vector<PartCount> contents = contentsOf(pattern);
        Count spareRuns = pattern.count;
        double saving = 0;
        bool fillersAlone = true;
        for (const auto& [item, pieces] : contents) {
            spareRuns = std::min(spareRuns, (made[item] - instance.items[item].least) / pieces);
            saving += static_cast<double>(pieces) * instance.items[item].shortageCost;
            fillersAlone &= instance.items[item].filler;
        }
        const GridRules& type = instance.types[pattern.type];
        spareRuns = pattern.count - (spareRuns < pattern.count ? type.runsAtLeast(pattern.count - spareRuns) : 0);
        if (spareRuns <= 0 || (!fillersAlone && saving >= type.runCost))
            continue;
        pattern.count -= spareRuns;
        for (const auto& [item, pieces] : contents)
            made[item] -= spareRuns * pieces;
    }
    std::erase_if(patterns, [](const Pattern& pattern) { return pattern.count == 0; });
}

void dropSurplus(const Instance& instance, std::vector<Pattern>& patterns)
{
    if (!instance.uses(Feature::OverRun))
        return;
    std::vector<Count> made = madeBy(instance, patterns);
    for (Pattern& pattern : patterns) {
        Count spare = instance.piecesIn(pattern) - instance.types[pattern.type].minPieces();
        std::erase_if(pattern.pieces, [&](const Placement& piece) {
            const bool surplus = spare > 0 && made[piece.item] - pattern.count >= instance.items[piece.item].ordered;
            made[piece.item] -= surplus ? pattern.count : 0;
            spare -= surplus ? 1 : 0;
            return surplus;
        });
    }
    std::erase_if(patterns, [](const Pattern& pattern) { return pattern.pieces.empty(); });
}

void cutExtrasFromTrim(const Instance& instance, std::vector<Pattern>& patterns)
{
    if (instance.filling())
        return;
    const std::vector<Item>& items = instance.items;
    std::vector<Count> open = madeBy(instance, patterns);
    std::vector<int> extras;
    for (int item = 0; item < std::ssize(items); ++item) {
        open[item] = items[item].ordered - open[item];
        if (open[item] > 0 && instance.items[item].least < items[item].ordered)
            extras.push_back(item);
    }
    if (extras.empty())
        return;
    std::ranges::stable_sort(extras, std::greater(), [&](int item) {
        return std::pair(items[item].shortageCost / instance.items[item].volume, instance.items[item].volume);
    });
    const auto add = instance.guillotine ? topUp<TreeBin> : topUp<FreeBin>;
    std::ranges::stable_sort(patterns, std::greater(), &Pattern::count);
    for (Pattern& pattern : patterns)
        add(instance, pattern, extras, open);
    // What is too few for every run of a layout can still go into some of its runs, at the price of a setup.
    const bool maySplit = !instance.setupsMatter() && !instance.limitsRuns() && instance.stackWorthFilling() == 1;
    for (std::size_t i = 0; i < patterns.size() && maySplit; ++i) {
        for (Count runs = patterns[i].count / 2; runs > 0; runs = std::min(runs / 2, patterns[i].count - 1)) {
            Pattern some{patterns[i].type, runs, patterns[i].pieces};
            if (add(instance, some, extras, open)) {
                patterns[i].count -= runs;
                patterns.push_back(std::move(some));
            }
        }
    }
}

void tidy(const Instance& instance, Pattern& pattern)
{
    if (pattern.pieces.size() > tuning.mostPiecesToTidy)
        return;
    const GridRules& type = instance.types[pattern.type];
    if (TreeBin tree; tree.load(instance, type, type.room, pattern.pieces))
        pattern.pieces = tree.placements();
    else if (FreeBin free; !instance.guillotine && free.load(instance, type, type.room, pattern.pieces))
        pattern.pieces = free.placements();
}

} // namespace kerfplan::packing
