#include "core/cuts/playing.h"

#include "core/model/rules.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace kerfplan {
namespace {

/// A panel on the bench.
struct Lying {
    Panel real; ///< with the edge trim that is still on it
    Panel usable;
    std::span<int> wanted; ///< the pieces and offcuts in it
    int stage = 0; ///< of the round that made it
    int axis = -1; ///< likewise
    int sawAxis = -1; ///< of the last cut through it, trims included
    int sortedBy = -1;
};

class Player {
public:
    Player(const Job& job, const Layout& layout)
        : m_job(job)
        , m_layout(layout)
        , m_order(layout.pieces.size() + layout.offcuts.size())
    {
        std::iota(m_order.begin(), m_order.end(), 0);
    }

    std::optional<CutList> play(std::span<const Step> steps)
    {
        Lying whole{{.size = m_job.stock[m_layout.stock].size}, usablePanel(m_job, m_layout), m_order};
        if (m_job.kind == Kind::Sheet && holdsToFirstCut(m_job, machinesOf(m_job)[m_layout.machine])) {
            whole.stage = 1;
            whole.axis = m_job.firstCut == FirstCut::Length ? 1 : 0;
        }
        putDown(whole);
        for (std::size_t index = 0; index < steps.size(); ++index) {
            if (!make(steps[index], index + 1 < steps.size() ? &steps[index + 1] : nullptr))
                return std::nullopt;
        }
        return m_freed == std::ssize(m_layout.pieces) ? std::optional(std::move(m_list)) : std::nullopt;
    }

private:
    bool isPiece(int thing) const { return thing < std::ssize(m_layout.pieces); }

    Panel boxOf(int thing) const
    {
        if (isPiece(thing))
            return {m_layout.pieces[thing].at, m_layout.pieces[thing].size};
        const Offcut& offcut = m_layout.offcuts[thing - m_layout.pieces.size()];
        return {offcut.at, offcut.size};
    }

    bool holdsPiece(std::span<const int> things) const
    {
        return std::ranges::any_of(things, [&](int thing) { return isPiece(thing); });
    }

    void addCut(Lying& panel, int axis, Length position, Cut::Role role)
    {
        const Cut& cut = m_list.cuts.emplace_back(Cut{.role = role,
                                                      .stage = role == Cut::Role::EdgeTrim ? 0 : panel.stage,
                                                      .axis = axis,
                                                      .position = position,
                                                      .fence = std::max(Length(), position - panel.real.at[axis]),
                                                      .panel = panel.real,
                                                      .turn = panel.sawAxis >= 0 && panel.sawAxis != axis});
        m_list.turns += cut.turn ? 1 : 0;
        m_list.length += lengthOf(cut);
        panel.sawAxis = axis;
    }

    void trimNear(Lying& panel, int axis)
    {
        if (panel.real.at[axis] == panel.usable.at[axis])
            return;
        addCut(panel, axis, panel.usable.at[axis] - m_job.kerf, Cut::Role::EdgeTrim);
        panel.real = panel.real.between(axis, panel.usable.at[axis], panel.real.end(axis));
    }

    void trimFar(Lying& panel, int axis)
    {
        if (panel.real.end(axis) == panel.usable.end(axis))
            return;
        addCut(panel, axis, panel.usable.end(axis), Cut::Role::EdgeTrim);
        panel.real = panel.real.between(axis, panel.real.at[axis], panel.usable.end(axis));
    }

    /// No step divides an axis that everything in the panel spans, so its trims come off once, before it is parted.
    void trimSpannedAxes(Lying& panel, int nextAxis)
    {
        for (int axis = m_job.axes() - 1; axis >= 0; --axis) {
            const auto spans = [&](int thing) { return boxOf(thing).size[axis] == panel.usable.size[axis]; };
            if (axis != nextAxis && panel.real.size[axis] != panel.usable.size[axis]
                && std::ranges::all_of(panel.wanted, spans)) {
                trimNear(panel, axis);
                trimFar(panel, axis);
            }
        }
    }

    /// Finishes a panel that is a piece or an offcut but for its trims. Any other waits for its steps.
    void putDown(Lying panel)
    {
        if (panel.wanted.size() != 1 || boxOf(panel.wanted[0]) != panel.usable) {
            m_bench[panel.usable.at] = panel;
            return;
        }
        trimSpannedAxes(panel, -1);
        if (!isPiece(panel.wanted[0]))
            return;
        ++m_freed;
        if (!m_list.cuts.empty())
            m_list.cuts.back().frees.push_back(panel.wanted[0]);
    }

    bool make(const Step& step, const Step* next)
    {
        const auto found = m_bench.find(step.panel);
        const int axis = step.axis;
        if (found == m_bench.end() || axis < 0 || axis >= m_job.axes())
            return false;
        Lying panel = found->second;
        m_bench.erase(found);
        const Length behind = step.at + m_job.kerf;
        if (behind <= panel.usable.at[axis] || step.at >= panel.usable.end(axis))
            return false;
        const bool offTheRoll = m_list.cuts.empty() && axis == 0 && m_job.stock[m_layout.stock].byLength
            && std::ranges::all_of(panel.wanted, [&](int thing) { return boxOf(thing).end(0) <= step.at; });
        if (panel.sortedBy != axis) {
            if (!offTheRoll && !panel.wanted.empty())
                trimSpannedAxes(panel, axis);
            std::ranges::sort(panel.wanted, {}, [&](int thing) { return boxOf(thing).at[axis]; });
            panel.sortedBy = axis;
        }
        if (panel.axis != axis && !offTheRoll) {
            ++panel.stage;
            panel.axis = axis;
        }
        trimNear(panel, axis);
        const auto parted =
            std::ranges::partition_point(panel.wanted, [&](int thing) { return boxOf(thing).at[axis] < step.at; });
        const std::span<int> before(panel.wanted.begin(), parted);
        const std::span<int> after(parted, panel.wanted.end());
        const bool divides = holdsPiece(before) && holdsPiece(after);
        addCut(panel, axis, step.at, divides ? Cut::Role::Divide : Cut::Role::Trim);
        m_list.stages = std::max(m_list.stages, divides ? panel.stage : 0);

        const auto side = [&](std::span<int> wanted, Length from, Length to, Length realEnd) {
            Lying part = panel;
            part.real = panel.real.between(axis, from, realEnd);
            part.usable = panel.usable.between(axis, from, to);
            part.wanted = wanted;
            return part;
        };
        if (step.at > panel.usable.at[axis])
            putDown(side(before, panel.usable.at[axis], step.at, step.at));
        if (behind >= panel.usable.end(axis))
            return true;
        Lying rest = side(after, behind, panel.usable.end(axis), panel.real.end(axis));
        const bool roundGoesOn = next && next->axis == axis && next->panel == rest.usable.at;
        const auto touchesEnd = [&](int thing) { return boxOf(thing).end(axis) == rest.usable.end(axis); };
        if (!roundGoesOn && std::ranges::any_of(after, touchesEnd))
            trimFar(rest, axis);
        putDown(rest);
        return true;
    }

    const Job& m_job;
    const Layout& m_layout;
    std::vector<int> m_order; ///< the pieces and then the offcuts, each panel's side by side
    std::map<Size, Lying> m_bench; ///< by the low corner that steps name
    CutList m_list;
    Count m_freed = 0;
};

} // namespace

std::optional<CutList> playSteps(const Job& job, const Layout& layout, std::span<const Step> steps)
{
    return Player(job, layout).play(steps);
}

} // namespace kerfplan
