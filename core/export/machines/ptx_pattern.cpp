#include "core/export/machines/ptx_pattern.h"

#include "core/cuts/cut_list.h"
#include "core/files/qt_text.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <map>

namespace kerfplan {
namespace {

constexpr int deepestPhase = 9;

/// A panel of the cut tree, in which parallel cuts that follow each other make slices of one parent.
struct Slice {
    Panel panel;
    int parent = -1;
    int axis = -1; ///< that its own slices divide
    int depth = 0;
    std::vector<int> slices; ///< in no order
    int piece = -1;
    int offcut = -1;
    bool isWanted = false; ///< it holds a piece or an offcut
};

class SliceTree {
public:
    SliceTree(const Job& job, const Layout& layout, const Panel& usable)
        : m_slices{{.panel = usable}}
        , m_whole{{usable.at, 0}}
    {
        for (const Cut& cut : sawCutsOf(job, layout).cuts) {
            if (cut.role != Cut::Role::EdgeTrim)
                divide({std::max(cut.panel.at[0], usable.at[0]), std::max(cut.panel.at[1], usable.at[1])}, cut,
                       job.kerf);
        }
        for (int index = 0; index < std::ssize(layout.pieces); ++index) {
            Slice* slice = want({layout.pieces[index].at, layout.pieces[index].size});
            m_holdsAll = m_holdsAll && slice;
            if (slice)
                slice->piece = index;
        }
        for (int index = 0; index < std::ssize(layout.offcuts); ++index) {
            if (Slice* slice = want({layout.offcuts[index].at, layout.offcuts[index].size}))
                slice->offcut = index;
        }
    }

    const Slice& operator[](int index) const { return m_slices[index]; }
    bool holdsAllPieces() const { return m_holdsAll; }
    int depth() const { return m_depth; }

private:
    void divide(const Size& corner, const Cut& cut, Length kerf)
    {
        const auto found = m_whole.extract(corner);
        if (!found)
            return;
        const int divided = found.mapped();
        const int above = m_slices[divided].parent;
        const int parent = above >= 0 && m_slices[above].axis == cut.axis ? above : divided;
        m_slices[parent].axis = cut.axis;
        const Panel whole = m_slices[divided].panel;
        const Length start = whole.at[cut.axis];
        const Length end = whole.end(cut.axis);
        for (const auto& [from, to] :
             {std::pair(start, std::min(end, cut.position)), std::pair(std::max(start, cut.position + kerf), end)}) {
            if (to <= from)
                continue;
            Slice side{
                .panel = whole.between(cut.axis, from, to), .parent = parent, .depth = m_slices[parent].depth + 1};
            m_whole[side.panel.at] = static_cast<int>(m_slices.size());
            m_slices[parent].slices.push_back(static_cast<int>(m_slices.size()));
            m_slices.push_back(std::move(side));
        }
    }

    Slice* want(const Panel& panel)
    {
        const auto found = m_whole.find(panel.at);
        if (found == m_whole.end() || m_slices[found->second].panel != panel)
            return nullptr;
        for (int index = found->second; index >= 0 && !m_slices[index].isWanted; index = m_slices[index].parent)
            m_slices[index].isWanted = true;
        m_depth = std::max(m_depth, m_slices[found->second].depth);
        return &m_slices[found->second];
    }

    std::vector<Slice> m_slices; ///< the usable stock first. One that has been sliced along its parent's axis is unused
    std::map<Size, int> m_whole; ///< those not cut further, by their low corner
    bool m_holdsAll = true;
    int m_depth = 0;
};

/// Writes the rows, and follows where the saw will leave each piece.
class PatternWriter {
public:
    PatternWriter(const Job& job, const Layout& layout, const SliceTree& tree, PtxPattern& pattern)
        : m_job(job)
        , m_layout(layout)
        , m_tree(tree)
        , m_pattern(pattern)
    {
        if (tree[0].piece >= 0)
            write(tree[0], 1, tree[0].panel.at);
        else
            writeSlices(tree[0], 1, tree[0].panel.at);
    }

    /// Whether every piece that had to slide is still clear of the defects and the edges.
    bool slidesSafely() const { return m_slidesSafely; }

private:
    int axisOf(int phase) const { return phase % 2 == 1 ? m_pattern.ripAxis : 1 - m_pattern.ripAxis; }

    /// Scrap no thicker than the kerf has no row, so what lies beyond it slides up.
    void writeSlices(const Slice& parent, int phase, Size at)
    {
        const int axis = axisOf(phase);
        std::vector<int> wanted = parent.slices;
        std::erase_if(wanted, [&](int index) { return !m_tree[index].isWanted; });
        std::ranges::sort(wanted, {}, [&](int index) { return m_tree[index].panel.at[axis]; });
        for (const int index : wanted) {
            const Slice& slice = m_tree[index];
            if (const Length waste = slice.panel.at[axis] - at[axis] - m_job.kerf; waste > Length()) {
                m_pattern.cuts.push_back({.phase = phase, .size = waste});
                at[axis] = slice.panel.at[axis];
            }
            write(slice, phase, at);
            at[axis] += slice.panel.size[axis] + m_job.kerf;
        }
    }

    void write(const Slice& slice, int phase, const Size& at)
    {
        PtxCut cut{.phase = phase, .size = slice.panel.size[axisOf(phase)], .offcut = slice.offcut};
        if (slice.piece < 0 || phase == 1) {
            m_pattern.cuts.push_back(cut);
            if (slice.piece >= 0) // a saw makes parts only by cross-cuts and recuts
                write(slice, 2, at);
            else
                writeSlices(slice, phase + 1, at);
            return;
        }
        const Piece& piece = m_layout.pieces[slice.piece];
        cut.part = piece.part;
        m_slidesSafely = m_slidesSafely && (at == piece.at || mayLieAt(piece, at));
        PtxCut& last = m_pattern.cuts.back();
        if (last.phase == phase && last.part == cut.part && last.size == cut.size)
            ++last.repeat;
        else
            m_pattern.cuts.push_back(cut);
    }

    bool mayLieAt(const Piece& piece, const Size& at) const
    {
        return std::min(at[0], at[1]) >= m_job.parts[piece.part].keepFromEdge
            && !defectIn(m_job, m_job.stock[m_layout.stock], {at, piece.size});
    }

    const Job& m_job;
    const Layout& m_layout;
    const SliceTree& m_tree;
    PtxPattern& m_pattern;
    bool m_slidesSafely = true;
};

} // namespace

Result<PtxPattern> ptxPatternOf(const Job& job, const Layout& layout, int number)
{
    const Stock& stock = job.stock[layout.stock];
    const Panel usable = usablePanel(job, layout);
    const auto trimOn = [&](int axis) { return EdgeTrim{usable.at[axis], stock.size[axis] - usable.end(axis)}; };
    const SliceTree tree(job, layout, usable);
    const auto refuse = [&](const Phrase& reason) { return Result<PtxPattern>{.errors = {toQt(reason.with(number))}}; };
    if (!tree.holdsAllPieces())
        return refuse(
            translate("Output", "Layout %1 cannot be cut edge to edge. Choose guillotine cuts, and solve again."));
    if (tree.depth() > deepestPhase) {
        return refuse(translate("Output",
                                "Layout %1 turns a panel more often than the 9 phases of a PTX file allow. "
                                "Limit the stages to 4 or fewer, and solve again."));
    }
    PtxPattern pattern{.ripAxis = tree[0].axis == 0 ? 0 : 1};
    pattern.trims = {trimOn(pattern.ripAxis), trimOn(1 - pattern.ripAxis)};
    if (!PatternWriter(job, layout, tree, pattern).slidesSafely()) {
        return refuse(translate(
            "Output",
            "Layout %1 keeps a piece clear of a defect or an edge by less than the kerf, which a PTX "
            "file cannot say. Enlarge the defect or the distance from the edge by one kerf, and solve again."));
    }
    constexpr std::size_t mostCuts = 5000;
    if (pattern.cuts.size() > mostCuts) {
        return refuse(translate("Output",
                                "Layout %1 has more than the 5000 cuts that a PTX pattern holds. Limit the "
                                "machine's pieces in a layout, and solve again."));
    }
    return {.value = std::move(pattern)};
}

} // namespace kerfplan
