#include "core/check/plan_check.h"
#include "core/check/separation.h"
#include "core/model/limits.h"
#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/model/totals.h"

#include <algorithm>

namespace kerfplan {
namespace {

class LayoutCheck {
public:
    LayoutCheck(const Job& job, const Layout& layout, int index)
        : m_job(job)
        , m_layout(layout)
        , m_index(index)
    {
    }

    std::vector<Violation> run()
    {
        if (!namesKnownThings(m_job, m_layout)) {
            report(translate("Check", "it names a part, stock or machine that the job does not have."));
            return m_found;
        }
        checkCounts();
        checkMachine();
        for (std::size_t piece = 0; piece < m_layout.pieces.size(); ++piece)
            checkPiece(static_cast<int>(piece));
        for (const Offcut& offcut : m_layout.offcuts)
            checkOffcut(offcut);
        checkSeparation();
        return m_found;
    }

private:
    const Stock& stock() const { return m_job.stock[m_layout.stock]; }
    const Machine& machine() const { return machinesOf(m_job)[m_layout.machine]; }
    const Part& partOf(int piece) const { return m_job.parts[m_layout.pieces[piece].part]; }
    std::string sizeText(const Size& size) const { return formatSizeWithUnit(size, m_job.axes(), m_job.unit); }

    void report(const std::string& fault, std::vector<int> pieces = {})
    {
        m_found.push_back({m_index, std::move(pieces), translate("Check", "Layout %1: %2").with(m_index + 1, fault)});
    }

    void checkCounts()
    {
        if (m_layout.count < 1 || m_layout.count > limits::quantity * limits::piecesPerLayout)
            report(translate("Check", "it cannot be run %1 times.").with(m_layout.count));
        else if (m_layout.done < 0 || m_layout.done > m_layout.count)
            report(translate("Check", "%1 of its %2 runs cannot be done.").with(m_layout.done, m_layout.count));
        const auto filler = [&](const Piece& piece) { return isFiller(m_job, m_job.parts[piece.part]); };
        if (m_layout.pieces.empty())
            report(translate("Check", "it holds no pieces."));
        else if (std::ranges::all_of(m_layout.pieces, filler))
            report(translate("Check", "it holds only fillers."));
    }

    void checkMachine()
    {
        const Machine& saw = machine();
        const auto pieces = std::ssize(m_layout.pieces);
        if (!takes(saw, stock()))
            report(translate("Check", "machine \"%1\" does not take stock \"%2\".").with(saw.id, stock().id));
        if (pieces < saw.minPieces.value_or(0))
            report(translate("Check", "machine \"%1\" needs at least %2 pieces, not %3.")
                       .with(saw.id, *saw.minPieces, pieces));
        if (pieces > saw.maxPieces.value_or(unlimited))
            report(translate("Check", "machine \"%1\" cuts at most %2 pieces, not %3.")
                       .with(saw.id, *saw.maxPieces, pieces));
        if (saw.maxTrim && trimOf(m_job, m_layout) > *saw.maxTrim) {
            report(translate("Check", "machine \"%1\" allows %2 of trim, not %3.")
                       .with(saw.id, sizeText({*saw.maxTrim}), sizeText({trimOf(m_job, m_layout)})));
        }
    }

    void checkPiece(int index)
    {
        const Piece& piece = m_layout.pieces[index];
        const Part& part = partOf(index);
        if (part.material != stock().material)
            report(translate("Check", "\"%1\" is of another material than the stock.").with(labelOf(part)), {index});
        if (!mayCut(machine(), part))
            report(translate("Check", "\"%1\" may not be cut on machine \"%2\".").with(labelOf(part), machine().id),
                   {index});
        const std::vector<Size> ways = orientationsOf(m_job, part);
        if (std::ranges::find(ways, piece.size) == ways.end())
            report(translate("Check", "\"%1\" may not lie as %2.").with(labelOf(part), sizeText(piece.size)), {index});
        bool inside = true;
        for (int axis = 0; axis < m_job.axes(); ++axis) {
            const EdgeTrim& trim = stock().edgeTrim[axis];
            inside &= piece.at[axis] >= trim.low && piece.at[axis] + piece.size[axis] <= stock().size[axis] - trim.high;
        }
        if (!inside)
            report(translate("Check", "\"%1\" reaches into the edge trim or off the stock.").with(labelOf(part)),
                   {index});
    }

    void checkOffcut(const Offcut& offcut)
    {
        Size size = offcut.size;
        Size least = m_job.minOffcut.value_or(Size{});
        std::ranges::sort(size);
        std::ranges::sort(least);
        if (!m_job.minOffcut || !fitsInside(least, size))
            report(translate("Check", "a remnant of %1 is too small to be an offcut.").with(sizeText(offcut.size)));
        bool inside = true;
        for (int axis = 0; axis < m_job.axes(); ++axis)
            inside &= offcut.at[axis] >= Length() && offcut.at[axis] + offcut.size[axis] <= stock().size[axis];
        if (!inside)
            report(translate("Check", "an offcut reaches off the stock."));
    }

    template <typename Placed>
    void addBoxes(const std::vector<Placed>& placed, separation::Group& boxes) const
    {
        for (const Placed& one : placed) {
            separation::Box box{one.at, one.at, static_cast<int>(boxes.size())};
            for (int axis = 0; axis < m_job.axes(); ++axis)
                box.high[axis] += one.size[axis] + m_job.kerf;
            boxes.push_back(box);
        }
    }

    bool reportOverlaps(const std::vector<separation::Group>& knots)
    {
        const std::size_t before = m_found.size();
        for (const separation::Group& knot : knots) {
            for (const auto& [first, second] : separation::overlaps(knot, m_job.axes())) {
                if (second >= std::ssize(m_layout.pieces)) {
                    report(translate("Check", "an offcut overlaps its neighbour or leaves no room for the kerf."));
                } else {
                    report(translate("Check", "\"%1\" and \"%2\" overlap or leave no room for the kerf.")
                               .with(labelOf(partOf(first)), labelOf(partOf(second))),
                           {first, second});
                }
            }
        }
        return m_found.size() > before;
    }

    void checkSeparation()
    {
        const int axes = m_job.axes();
        separation::Group boxes;
        addBoxes(m_layout.pieces, boxes);
        const std::vector<separation::Group> knots = separation::knots(boxes, axes);
        if (reportOverlaps(knots))
            return;
        if (axes > 1 && m_job.cuts == Cuts::Guillotine)
            checkCuts(boxes, knots);
        if (!m_layout.offcuts.empty()) {
            addBoxes(m_layout.offcuts, boxes);
            reportOverlaps(separation::knots(boxes, axes));
        }
    }

    void checkCuts(const separation::Group& boxes, const std::vector<separation::Group>& knots)
    {
        for (const separation::Group& knot : knots) {
            std::vector<int> pieces;
            std::ranges::transform(knot, std::back_inserter(pieces), &separation::Box::index);
            report(translate("Check", "no edge-to-edge cut parts these %1 pieces.").with(knot.size()), pieces);
        }
        const int firstAxis =
            m_job.firstCut == FirstCut::Any ? -1 : static_cast<int>(m_job.firstCut == FirstCut::Length);
        if (knots.empty() && m_job.stages && !separation::freedInStages(boxes, m_job.axes(), firstAxis, *m_job.stages))
            report(translate("Check", "it needs more stages of cuts than the %1 allowed.").with(*m_job.stages));
    }

    const Job& m_job;
    const Layout& m_layout;
    int m_index;
    std::vector<Violation> m_found;
};

} // namespace

bool namesKnownThings(const Job& job, const Layout& layout)
{
    const auto within = [](int index, const auto& list) { return index >= 0 && index < std::ssize(list); };
    return within(layout.stock, job.stock) && within(layout.machine, machinesOf(job))
        && std::ranges::all_of(layout.pieces, [&](const Piece& piece) { return within(piece.part, job.parts); });
}

std::vector<Violation> checkLayout(const Job& job, const Layout& layout, int index)
{
    return LayoutCheck(job, layout, index).run();
}

} // namespace kerfplan
