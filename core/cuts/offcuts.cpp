#include "core/cuts/offcuts.h"

#include "core/cuts/sawing.h"
#include "core/model/rules.h"
#include "core/model/totals.h"

#include <algorithm>

namespace kerfplan {
namespace {

/// The biggest empty boxes of a layout that could be offcuts. They overlap until one is taken.
class OffcutRoom {
public:
    OffcutRoom(const Job& job, const Panel& usable, const std::optional<Size>& least)
        : m_job(job)
        , m_least(least)
    {
        if (isOffcutSize(job, least, usable.size))
            m_boxes.push_back(usable);
    }

    /// Takes this box, and a kerf all round it, out of the room.
    void take(const Size& at, const Size& size)
    {
        std::vector<Panel> sides;
        std::erase_if(m_boxes, [&](const Panel& box) {
            for (int axis = 0; axis < m_job.axes(); ++axis) {
                if (at[axis] - m_job.kerf >= box.at[axis] + box.size[axis]
                    || at[axis] + size[axis] + m_job.kerf <= box.at[axis])
                    return false;
            }
            for (int axis = 0; axis < m_job.axes(); ++axis) {
                Panel below = box;
                below.size[axis] = at[axis] - m_job.kerf - box.at[axis];
                Panel above = box;
                above.at[axis] = at[axis] + size[axis] + m_job.kerf;
                above.size[axis] -= above.at[axis] - box.at[axis];
                for (const Panel& side : {below, above}) {
                    if (side.size[axis] > Length() && isOffcutSize(m_job, m_least, side.size))
                        sides.push_back(side);
                }
            }
            return true;
        });
        sortBiggestFirst(sides);
        for (const Panel& side : sides) {
            if (std::ranges::none_of(m_boxes, [&](const Panel& box) { return holds(box, side); }))
                m_boxes.push_back(side);
        }
        if (m_boxes.size() > 2 * boxesKept) {
            sortBiggestFirst(m_boxes);
            m_boxes.resize(boxesKept);
        }
    }

    std::optional<Panel> takeBiggest()
    {
        if (m_boxes.empty())
            return std::nullopt;
        const Panel biggest =
            std::ranges::max(m_boxes, {}, [&](const Panel& box) { return measureOf(m_job, box.size); });
        take(biggest.at, biggest.size);
        return biggest;
    }

private:
    /// Keeps the time in step with the number of pieces when `min_offcut` is tiny.
    static constexpr std::size_t boxesKept = 200;

    void sortBiggestFirst(std::vector<Panel>& boxes) const
    {
        std::ranges::stable_sort(boxes, {}, [&](const Panel& box) { return -measureOf(m_job, box.size); });
    }

    const Job& m_job;
    const std::optional<Size>& m_least;
    std::vector<Panel> m_boxes;
};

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
    OffcutRoom room(job, usable, minOffcutOf(job, stock));
    for (const Piece& piece : layout.pieces)
        room.take(piece.at, piece.size);
    for (const Defect& defect : stock.defects)
        room.take(defect.at, defect.size);
    std::vector<Offcut> offcuts;
    while (const std::optional<Panel> box = room.takeBiggest())
        offcuts.push_back({box->at, box->size});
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
    Sawing sawing;
    Length from = usable.at[0];
    const Piece* before = nullptr;
    for (const Piece& piece : row) {
        if (!holds(usable, {piece.at, piece.size})
            || (before
                && piece.at[0]
                    < before->at[0] + before->size[0] + leastGap(before->ends[1], piece.ends[0], depth, job.kerf)))
            return std::nullopt;
        addBarOffcuts(job, stock, from, piece.at[0] - leastGap(0, piece.ends[0], depth, job.kerf), sawing.offcuts);
        from = piece.at[0] + piece.size[0] + leastGap(piece.ends[1], 0, depth, job.kerf);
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
