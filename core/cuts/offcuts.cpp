#include "core/cuts/offcuts.h"

#include "core/cuts/remnant.h"
#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan {
namespace {

/// The biggest empty boxes of a layout that could be offcuts. They overlap until one is taken.
class OffcutRoom {
public:
    OffcutRoom(const Job& job, const Stock& stock)
        : m_job(job)
    {
        if (const Panel usable = usablePanel(job, stock); isOffcutSize(job, usable.size))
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
                    if (side.size[axis] > Length() && isOffcutSize(m_job, side.size))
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
    std::vector<Panel> m_boxes;
};

} // namespace

std::vector<Offcut> offcutsOf(const Job& job, const Layout& layout)
{
    std::vector<Offcut> offcuts;
    if (!job.minOffcut)
        return offcuts;
    if (const std::optional<CutList> list = cutListOf(job, layout)) {
        for (const Panel& remnant : list->remnants) {
            if (isOffcutSize(job, remnant.size))
                offcuts.push_back({remnant.at, remnant.size});
        }
        std::ranges::stable_sort(offcuts, {}, [&](const Offcut& offcut) { return -measureOf(job, offcut.size); });
        return offcuts;
    }
    OffcutRoom room(job, job.stock[layout.stock]);
    for (const Piece& piece : layout.pieces)
        room.take(piece.at, piece.size);
    while (const std::optional<Panel> box = room.takeBiggest())
        offcuts.push_back({box->at, box->size});
    return offcuts;
}

} // namespace kerfplan
