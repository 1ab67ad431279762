#include "core/cuts/cut_tree.h"

#include "core/cuts/remnant.h"

#include <algorithm>
#include <numeric>
#include <span>

namespace kerfplan {
namespace {

/// Pieces that no cut of the current round parts, and the box round them.
struct Strip {
    std::span<int> pieces;
    Size low;
    Size high;
};

/// A panel that waits for its round of cuts.
struct Waiting {
    std::span<int> pieces;
    Panel panel;
    int stage = 1;
    int parentAxis = -1; ///< of the round before, which may have had no cut
    int sawAxis = -1; ///< of the last cut through it
};

/// With more stages left than this, a block's axes are chosen without looking ahead, which is exponential.
constexpr int mostStagesAhead = 10;

class TreeWalk {
public:
    TreeWalk(const Job& job, const Layout& layout, CutStyle style)
        : m_job(job)
        , m_layout(layout)
        , m_style(style)
        , m_usable(usablePanel(job, job.stock[layout.stock]))
        , m_order(layout.pieces.size())
    {
        std::iota(m_order.begin(), m_order.end(), 0);
    }

    std::optional<CutList> run()
    {
        m_list.cuts.reserve(m_order.size() + 6);
        m_waiting.push_back(trimEdges());
        while (!m_waiting.empty()) {
            const Waiting next = m_waiting.back();
            m_waiting.pop_back();
            const int axis = chooseAxis(next);
            std::vector<Strip> strips = axis < 0 ? std::vector<Strip>() : stripsOf(next.pieces, axis);
            if (axis < 0 || (next.parentAxis >= 0 && !hasCut(strips, next.panel, axis)))
                return std::nullopt;
            cutRound(next, axis, std::move(strips));
        }
        return std::move(m_list);
    }

private:
    /// Ends on the first axis, which saves a turn. A bar's far end goes with its last remnant, which saves a cut.
    Waiting trimEdges()
    {
        const Stock& stock = m_job.stock[m_layout.stock];
        Waiting rest{.pieces = m_order, .panel = {.size = stock.size}};
        for (int step = 1; step <= m_job.axes(); ++step) {
            const int axis = (m_style.firstAxis + step) % m_job.axes();
            const auto [low, high] = stock.edgeTrim[axis];
            if (low > Length()) {
                addCut(rest, axis, low - m_job.kerf, Cut::Role::EdgeTrim);
                startAt(rest.panel, axis, low);
            }
            if (high > Length() && m_job.kind != Kind::Linear) {
                addCut(rest, axis, stock.size[axis] - high, Cut::Role::EdgeTrim);
                rest.panel.size[axis] -= high;
            }
        }
        return rest;
    }

    static void startAt(Panel& panel, int axis, Length at)
    {
        panel.size[axis] -= at - panel.at[axis];
        panel.at[axis] = at;
    }

    void addCut(Waiting& rest, int axis, Length position, Cut::Role role)
    {
        const Cut& cut = m_list.cuts.emplace_back(Cut{.role = role,
                                                      .stage = role == Cut::Role::EdgeTrim ? 0 : rest.stage,
                                                      .axis = axis,
                                                      .position = position,
                                                      .fence = std::max(Length(), position - rest.panel.at[axis]),
                                                      .panel = rest.panel,
                                                      .turn = rest.sawAxis >= 0 && rest.sawAxis != axis});
        m_list.turns += cut.turn ? 1 : 0;
        m_list.length += lengthOf(cut);
        rest.sawAxis = axis;
    }

    void addRemnant(Panel remnant, int axis, Length end)
    {
        remnant.size[axis] = std::min(end, m_usable.at[axis] + m_usable.size[axis]) - remnant.at[axis];
        if (remnant.size[axis] > Length())
            m_list.remnants.push_back(remnant);
    }

    /// Sorts the pieces along the axis, and parts them wherever a blade fits between.
    std::vector<Strip> stripsOf(std::span<int> pieces, int axis) const
    {
        std::ranges::sort(pieces, {}, [&](int piece) { return m_layout.pieces[piece].at[axis].nm; });
        std::vector<Strip> strips;
        for (std::size_t index = 0; index < pieces.size(); ++index) {
            const Piece& piece = m_layout.pieces[pieces[index]];
            if (strips.empty() || piece.at[axis] >= strips.back().high[axis] + m_job.kerf)
                strips.push_back({pieces.subspan(index, 0), piece.at, piece.at});
            Strip& strip = strips.back();
            strip.pieces = {strip.pieces.data(), strip.pieces.size() + 1};
            for (int each = 0; each < m_job.axes(); ++each) {
                strip.low[each] = std::min(strip.low[each], piece.at[each]);
                strip.high[each] = std::max(strip.high[each], piece.at[each] + piece.size[each]);
            }
        }
        return strips;
    }

    bool fitsStages(std::span<const Strip> strips, int axis, int stagesLeft) const
    {
        return std::ranges::all_of(strips, [&](const Strip& strip) {
            for (int next = 0; next < m_job.axes() && stagesLeft > 0 && strip.pieces.size() > 1; ++next) {
                if (next == axis)
                    continue;
                const std::vector<Strip> inner = stripsOf(strip.pieces, next);
                if (inner.size() > 1 && fitsStages(inner, next, stagesLeft - 1))
                    return true;
            }
            return strip.pieces.size() == 1;
        });
    }

    static bool hasCut(const std::vector<Strip>& strips, const Panel& panel, int axis)
    {
        return strips.size() > 1 || strips[0].high[axis] - strips[0].low[axis] < panel.size[axis];
    }

    /// A sheet's rounds alternate. A block takes, of the axes that have a cut, the one that keeps to the stages and
    /// takes off most trim. -1 if there is none.
    int chooseAxis(const Waiting& panel) const
    {
        if (panel.parentAxis < 0)
            return m_style.firstAxis;
        if (m_job.kind == Kind::Sheet)
            return 1 - panel.parentAxis;
        const bool limited = m_job.cuts == Cuts::Guillotine && m_job.stages;
        const int stagesLeft = limited ? *m_job.stages - panel.stage : mostStagesAhead + 1;
        int best = -1;
        std::pair<bool, double> bestRank;
        for (int axis = 0; axis < m_job.axes(); ++axis) {
            if (axis == panel.parentAxis)
                continue;
            const std::vector<Strip> strips = stripsOf(panel.pieces, axis);
            const Length trim = panel.panel.size[axis] - (strips.back().high[axis] - strips.front().low[axis]);
            if (!hasCut(strips, panel.panel, axis))
                continue;
            const std::pair rank(stagesLeft > mostStagesAhead || fitsStages(strips, axis, stagesLeft),
                                 static_cast<double>(trim.nm) / static_cast<double>(panel.panel.size[axis].nm));
            if (best < 0 || rank > bestRank) {
                best = axis;
                bestRank = rank;
            }
        }
        return best;
    }

    bool shareTrim(const Strip& first, const Strip& second, const Panel& panel, int axis) const
    {
        bool trimmed = false;
        for (int other = 0; other < m_job.axes(); ++other) {
            if (other == axis)
                continue;
            if (first.low[other] != second.low[other] || first.high[other] != second.high[other])
                return false;
            trimmed = trimmed || first.high[other] - first.low[other] < panel.size[other];
        }
        return trimmed;
    }

    std::vector<Strip> joined(const std::vector<Strip>& strips, const Panel& panel, int axis) const
    {
        std::vector<Strip> wide;
        for (const Strip& strip : strips) {
            if (wide.empty() || !shareTrim(wide.back(), strip, panel, axis)) {
                wide.push_back(strip);
                continue;
            }
            wide.back().pieces = {wide.back().pieces.data(), wide.back().pieces.size() + strip.pieces.size()};
            wide.back().high[axis] = strip.high[axis];
        }
        return wide;
    }

    void cutRound(Waiting rest, int axis, std::vector<Strip> strips)
    {
        if (m_style.shareTrimCuts)
            strips = joined(strips, rest.panel, axis);
        if (strips.size() > 1)
            m_list.stages = std::max(m_list.stages, rest.stage);
        const Length end = rest.panel.at[axis] + rest.panel.size[axis];
        const auto alreadyWaiting = std::ssize(m_waiting);
        for (const Strip& strip : strips) {
            if (strip.low[axis] > rest.panel.at[axis]) {
                addCut(rest, axis, strip.low[axis] - m_job.kerf, Cut::Role::Trim);
                addRemnant(rest.panel, axis, strip.low[axis] - m_job.kerf);
                startAt(rest.panel, axis, strip.low[axis]);
            }
            Panel freed = rest.panel;
            freed.size[axis] = strip.high[axis] - strip.low[axis];
            if (strip.high[axis] < end)
                addCut(rest, axis, strip.high[axis], &strip == &strips.back() ? Cut::Role::Trim : Cut::Role::Divide);
            startAt(rest.panel, axis, strip.high[axis] + m_job.kerf);
            if (strip.pieces.size() > 1 || freed.size != m_layout.pieces[strip.pieces[0]].size)
                m_waiting.push_back({strip.pieces, freed, rest.stage + 1, axis, rest.sawAxis});
            else if (!m_list.cuts.empty())
                m_list.cuts.back().frees.push_back(strip.pieces[0]);
        }
        addRemnant(rest.panel, axis, end);
        std::reverse(m_waiting.begin() + alreadyWaiting, m_waiting.end());
    }

    const Job& m_job;
    const Layout& m_layout;
    CutStyle m_style;
    Panel m_usable;
    std::vector<int> m_order; ///< the pieces, each panel's side by side
    std::vector<Waiting> m_waiting; ///< a stack, since a tree can be as deep as it has pieces
    CutList m_list;
};

} // namespace

std::optional<CutList> cutTreeOf(const Job& job, const Layout& layout, CutStyle style)
{
    return TreeWalk(job, layout, style).run();
}

} // namespace kerfplan
