#include "core/cuts/offcuts.h"

#include "core/cuts/sawing.h"
#include "core/model/rules.h"
#include "core/model/spaces.h"
#include "core/model/totals.h"

#include <algorithm>

namespace kerfplan {
namespace {

bool anyCollide(const Job& job, const Layout& layout)
{
    std::vector<Panel> kerfed;
    kerfed.reserve(layout.pieces.size());
    for (const Piece& piece : layout.pieces)
        kerfed.push_back({piece.at, {piece.size[0] + job.kerf, piece.size[1] + job.kerf, piece.size[2] + job.kerf}});
    std::ranges::sort(kerfed, {}, [](const Panel& box) { return box.at[0]; });
    for (auto box = kerfed.begin(); box != kerfed.end(); ++box) {
        for (auto other = box + 1; other != kerfed.end() && other->at[0] < box->end(0); ++other) {
            if (overlaps(job, *box, *other))
                return true;
        }
    }
    return false;
}

std::vector<Offcut> emptyBoxesOf(const Job& job, const Layout& layout)
{
    const Stock& stock = job.stock[layout.stock];
    Panel usable = usablePanel(job, layout);
    if (stock.byLength)
        usable = usable.between(0, usable.at[0], lengthUsedBy(job, layout) - stock.edgeTrim[0].high);
    EmptySpaces room({usable.at, {usable.end(0), usable.end(1), usable.end(2)}}, job.axes(), job.kerf);
    const std::optional<Size>& least = minOffcutOf(job, stock);
    const auto measure = [&](const Space& space) { return measureOf(job, space.size()); };
    const auto dropSmall = [&] {
        room.dropIf([&](const Space& space) { return !isOffcutSize(job, least, space.size()); });
        // Keeps the time in step with the number of pieces when the smallest offcut is tiny.
        constexpr std::ptrdiff_t kept = 200;
        if (std::ssize(room.all()) <= 2 * kept)
            return;
        std::vector<Space> biggest = room.all();
        std::ranges::nth_element(biggest, biggest.begin() + kept, std::greater(), measure);
        room.dropIf([&](const Space& space) { return measure(space) <= measure(biggest[kept]); });
    };
    const auto take = [&](const auto& box) {
        room.take(box.at, box.size);
        dropSmall();
    };
    dropSmall();
    std::ranges::for_each(layout.pieces, take);
    std::ranges::for_each(stock.defects, take);
    std::vector<Offcut> offcuts;
    while (!room.all().empty()) {
        const Space biggest = std::ranges::max(room.all(), {}, measure);
        take(offcuts.emplace_back(Offcut{biggest.low, biggest.size()}));
    }
    return offcuts;
}

/// Adds the offcuts that lie clear of the defects between two places on a bar.
void addBarOffcuts(const Job& job, const Stock& stock, Length from, Length to, std::vector<Offcut>& offcuts)
{
    const std::optional<Size>& least = minOffcutOf(job, stock);
    if (!least || to - from < (*least)[0])
        return;
    std::vector<Defect> defects = stock.defects;
    std::ranges::sort(defects);
    defects.push_back({{to}, {}});
    for (const Defect& defect : defects) {
        if (const Length end = std::min(to, defect.at[0]); isOffcutSize(job, least, {end - from})) {
            offcuts.push_back({{from}, {end - from}});
            from = end + job.kerf;
        }
        from = std::max(from, defect.at[0] + defect.size[0]);
    }
}

/// The far end stays on the last remnant, which saves a cut, unless an offcut's credit is counted without it.
std::optional<Sawing> barSawingOf(const Job& job, const Layout& layout)
{
    const Stock& stock = job.stock[layout.stock];
    const Panel usable = usablePanel(job, layout);
    const Length depth = materialOf(job, stock.material).thickness.value_or(Length());
    std::vector<Piece> row = layout.pieces;
    std::ranges::sort(row, {}, [](const Piece& piece) { return piece.at[0]; });
    // Mitres end at odd places. An offcut gets a length that a tape can show, unless every nanometre earns credit.
    const bool odd =
        job.offcutCredit == 0 && std::ranges::any_of(row, [](const Piece& piece) { return piece.ends != Ends{}; });
    const std::int64_t mark = !odd ? 1
        : isImperial(job.unit)     ? nanometresIn(Unit::Inch) / 16
                                   : nanometresIn(Unit::Millimetre);
    const auto rounded = [mark](Length at, int up) { return Length{(at.nm + up * (mark - 1)) / mark * mark}; };
    Sawing sawing;
    Length from = usable.at[0];
    const Piece* before = nullptr;
    for (const Piece& piece : row) {
        if (!holds(usable, {piece.at, piece.size})
            || (before
                && piece.at[0]
                    < before->at[0] + before->size[0] + leastGap(before->ends[1], piece.ends[0], depth, job.kerf)))
            return std::nullopt;
        addBarOffcuts(job, stock, from, rounded(piece.at[0] - leastGap(0, piece.ends[0], depth, job.kerf), 0),
                      sawing.offcuts);
        from = rounded(piece.at[0] + piece.size[0] + leastGap(piece.ends[1], 0, depth, job.kerf), 1);
        before = &piece;
    }
    addBarOffcuts(job, stock, from, job.offcutCredit > 0 ? usable.end(0) : stock.size[0], sawing.offcuts);
    std::ranges::stable_sort(sawing.offcuts, std::greater(), [](const Offcut& offcut) { return offcut.size[0]; });
    return sawing;
}

std::optional<Sawing> freeSawingOf(const Job& job, const Layout& layout)
{
    const Panel usable = usablePanel(job, layout);
    const auto liesInside = [&](const Piece& piece) { return holds(usable, {piece.at, piece.size}); };
    if (!std::ranges::all_of(layout.pieces, liesInside) || anyCollide(job, layout))
        return std::nullopt;
    if (!minOffcutOf(job, job.stock[layout.stock]))
        return Sawing();
    return Sawing{.offcuts = emptyBoxesOf(job, layout)};
}

} // namespace

std::optional<Sawing> sawingOf(const Job& job, const Layout& layout, SawPrices prices)
{
    if (job.kind == Kind::Linear)
        return barSawingOf(job, layout);
    return isSawnInSteps(job) ? guillotineSawingOf(job, layout, prices) : freeSawingOf(job, layout);
}

std::vector<Offcut> offcutsOf(const Job& job, const Layout& layout)
{
    if (!minOffcutOf(job, job.stock[layout.stock]))
        return {};
    std::optional<Sawing> sawing = sawingOf(job, layout);
    return sawing ? std::move(sawing->offcuts) : emptyBoxesOf(job, layout);
}

} // namespace kerfplan
