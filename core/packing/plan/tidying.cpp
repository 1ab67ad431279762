#include "core/packing/plan/tidying.h"

#include "core/model/rules.h"
#include "core/packing/plan/desk.h"
#include "core/packing/repack/free_bin.h"
#include "core/packing/repack/tree_bin.h"

#include <algorithm>

namespace kerfplan::packing {
namespace {

/// Past this many pieces a layout is left as it is: the bins' work grows with the square.
constexpr std::size_t mostPiecesToRework = 1500;

/// Adds the extras that every run of the pattern can make. Returns whether it added any.
template <typename Bin>
bool topUp(const Instance& instance, Pattern& pattern, const std::vector<int>& extras, std::vector<Count>& open)
{
    const BinType& type = instance.types[pattern.type];
    const int mostPieces = static_cast<int>(std::min<Count>(type.maxPieces, mostPiecesToRework));
    Random random(0);
    Bin bin;
    if (std::ssize(pattern.pieces) >= mostPieces || !bin.load(instance, type.room, pattern.pieces))
        return false;
    bin.refresh(random);
    for (const int extra : extras) {
        const Item& item = instance.items[extra];
        while (open[extra] >= pattern.count && type.admits(item) && bin.pieceCount() < mostPieces) {
            const Gap* tightest = nullptr;
            const Vec* size = nullptr;
            for (const Gap& gap : bin.gaps()) {
                const auto way = std::ranges::find_if(item.ways, [&](const Vec& one) { return fits(one, gap.size); });
                if (way != item.ways.end() && (!tightest || gap.volume < tightest->volume)) {
                    tightest = &gap;
                    size = &*way;
                }
            }
            if (!tightest)
                break;
            bin.insert(*tightest, extra, *size, random);
            bin.refresh(random);
            open[extra] -= pattern.count;
        }
    }
    if (bin.pieceCount() == std::ssize(pattern.pieces))
        return false;
    pattern.pieces = bin.placements();
    return true;
}

} // namespace

void dropWhatDoesNotPay(const Instance& instance, std::vector<Pattern>& patterns)
{
    const bool allRequired = std::ranges::all_of(
        instance.job.parts, [](const Part& part) { return !part.minQuantity && !part.maxQuantity; });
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
            saving += static_cast<double>(pieces) * instance.job.parts[item].shortageCost;
            fillersAlone &= instance.items[item].least == 0;
        }
        if (spareRuns <= 0 || (!fillersAlone && saving >= instance.types[pattern.type].cost))
            continue;
        pattern.count -= spareRuns;
        for (const auto& [item, pieces] : contents)
            made[item] -= spareRuns * pieces;
    }
    std::erase_if(patterns, [](const Pattern& pattern) { return pattern.count == 0; });
}

void cutExtrasFromTrim(const Instance& instance, std::vector<Pattern>& patterns)
{
    if (instance.filling())
        return;
    const std::vector<Part>& parts = instance.job.parts;
    std::vector<Count> open = madeBy(instance, patterns);
    std::vector<int> extras;
    for (int item = 0; item < std::ssize(parts); ++item) {
        open[item] = parts[item].quantity - open[item];
        if (open[item] > 0 && instance.items[item].least < parts[item].quantity)
            extras.push_back(item);
    }
    if (extras.empty())
        return;
    std::ranges::stable_sort(extras, std::greater(), [&](int item) {
        return std::pair(parts[item].shortageCost / instance.items[item].volume, instance.items[item].volume);
    });
    const auto add = instance.guillotine ? topUp<TreeBin> : topUp<FreeBin>;
    std::ranges::stable_sort(patterns, std::greater(), &Pattern::count);
    for (Pattern& pattern : patterns)
        add(instance, pattern, extras, open);
    // What is too few for every run of a layout can still go into some of its runs, at the price of a setup.
    for (std::size_t i = 0; i < patterns.size() && !instance.setupsMatter(); ++i) {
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
    if (pattern.pieces.size() > mostPiecesToRework)
        return;
    const Vec& room = instance.types[pattern.type].room;
    if (TreeBin tree; tree.load(instance, room, pattern.pieces))
        pattern.pieces = tree.placements();
    else if (FreeBin free; !instance.guillotine && free.load(instance, room, pattern.pieces))
        pattern.pieces = free.placements();
}

} // namespace kerfplan::packing
