#include "core/cuts/saw_log.h"
#include "core/cuts/strips.h"
#include "core/model/rules.h"

#include <algorithm>
#include <numeric>

namespace kerfplan {
namespace {

/// Rounds that a choice looks ahead.
constexpr int lookAhead = 5;

/// Pieces that looking ahead may visit: so many for each in the layout, and so many more.
constexpr Count visitsEach = 12;
constexpr Count visitsAtLeast = 4000;

/// Each stage costs a pass over the pieces, so a tree with more than this is not built again from another first cut.
constexpr int deepTree = 40;

/// A panel that waits for its round of cuts.
struct Waiting {
    std::span<int> pieces;
    Panel panel;
    int stage = 1;
    int axis = -1; ///< of its round; -1: to be chosen
    int lastAxis = -1; ///< of the round before, which may have had no cut
};

/// Cuts a layout round by round. In each round it chooses which neighbouring strips stay together until the next:
/// that can share a trim cut, gather two scraps into an offcut, or avoid a sliver.
class TreeWalk {
public:
    TreeWalk(const Job& job, const Layout& layout, SawPrices prices)
        : m_job(job)
        , m_layout(layout)
        , m_machine(machinesOf(job)[layout.machine])
        , m_log(job, layout, prices)
        , m_stages(job.cuts == Cuts::Guillotine ? job.stages.value_or(mostStages) : mostStages)
        , m_order(layout.pieces.size())
        , m_visitsLeft(visitsAtLeast + visitsEach * std::ssize(layout.pieces))
    {
        std::iota(m_order.begin(), m_order.end(), 0);
        if (const std::optional<Size>& least = minOffcutOf(job, job.stock[layout.stock]))
            m_offcutSide = *std::min_element(least->begin(), least->begin() + job.axes());
    }

    /// False if some pieces cannot be parted.
    bool run(int firstAxis)
    {
        std::vector<Waiting> waiting{{m_order, takeFromRoll(usablePanel(m_job, m_layout)), 1, firstAxis}};
        while (!waiting.empty()) {
            Waiting next = waiting.back();
            waiting.pop_back();
            const auto before = std::ssize(waiting);
            m_depth = std::max(m_depth, next.stage);
            if (!cutRound(next, lookAhead, m_log, waiting))
                return false;
            std::reverse(waiting.begin() + before, waiting.end());
        }
        return true;
    }

    int depth() const { return m_depth; }
    SawLog& log() { return m_log; }

private:
    static constexpr int mostStages = 1 << 30;
    static constexpr SawMerit impossible{.faults = 1 << 16};

    /// The length used comes off a roll before any round, and the rest stays on it.
    Panel takeFromRoll(const Panel& usable)
    {
        if (!m_job.stock[m_layout.stock].byLength)
            return usable;
        Length reach;
        for (const Piece& piece : m_layout.pieces)
            reach = std::max(reach, piece.at[0] + piece.size[0]);
        if (reach == usable.end(0) || m_log.isSliver(usable.end(0) - reach - m_job.kerf))
            return usable;
        m_log.cut(usable, 0, reach);
        return usable.between(0, usable.at[0], reach);
    }

    Waiting panelFor(const Waiting& parent, const Strip& strip) const
    {
        return {strip.pieces, parent.panel.between(parent.axis, strip.low[parent.axis], strip.high[parent.axis]),
                parent.stage + 1, -1, parent.axis};
    }

    bool isPiece(const Waiting& panel) const
    {
        return panel.pieces.size() == 1 && panel.panel.size == m_layout.pieces[panel.pieces[0]].size;
    }

    bool cutRound(Waiting& rest, int ahead, SawLog& log, std::vector<Waiting>& waiting)
    {
        if (rest.axis < 0)
            rest.axis = m_job.kind == Kind::Sheet
                ? 1 - rest.lastAxis
                : nextBlockAxis(m_job, m_layout, rest.pieces, rest.panel, rest.lastAxis, m_stages - rest.stage);
        if (rest.axis < 0)
            return false;
        std::vector<Strip> strips = stripsOf(m_job, m_layout, rest.pieces, rest.axis);
        if (rest.lastAxis >= 0 && !hasCut(strips, rest.panel, rest.axis))
            return false;
        if (rest.lastAxis >= 0)
            log.turn();
        if (strips.size() > 1 && rest.stage > m_stages)
            log.fault();
        if (ahead > 0 && m_visitsLeft > 0)
            strips = grouped(rest, strips, ahead);
        for (const Strip& strip : strips) {
            cutOff(rest, strip, log);
            if (const Waiting freed = panelFor(rest, strip); !isPiece(freed))
                waiting.push_back(freed);
        }
        log.remnant(rest.panel, rest.axis);
        return true;
    }

    /// Takes what lies before the strip, and then the strip, off the panel.
    void cutOff(Waiting& rest, const Strip& strip, SawLog& log) const
    {
        const int axis = rest.axis;
        const Length end = rest.panel.end(axis);
        if (strip.low[axis] > rest.panel.at[axis]) {
            log.cut(rest.panel, axis, strip.low[axis] - m_job.kerf);
            log.remnant(rest.panel.between(axis, rest.panel.at[axis], strip.low[axis] - m_job.kerf), axis);
            rest.panel = rest.panel.between(axis, strip.low[axis], end);
        }
        if (strip.high[axis] < end)
            log.cut(rest.panel, axis, strip.high[axis]);
        if (rest.stage == 1 && m_machine.maxStrip && strip.high[axis] - strip.low[axis] > *m_machine.maxStrip)
            log.fault();
        rest.panel = rest.panel.between(axis, strip.high[axis] + m_job.kerf, end);
    }

    /// The merit of all cuts within this panel, as far as `ahead` rounds show.
    SawMerit rate(Waiting panel, int ahead)
    {
        if (isPiece(panel))
            return {};
        if (ahead < 0)
            return {.work = 2 * static_cast<int>(panel.pieces.size())};
        m_visitsLeft -= std::ssize(panel.pieces);
        std::vector<int> pieces(panel.pieces.begin(), panel.pieces.end());
        panel.pieces = pieces;
        SawLog log = m_log.trial();
        std::vector<Waiting> inner;
        if (!cutRound(panel, ahead, log, inner))
            return impossible;
        SawMerit merit = log.merit();
        for (const Waiting& each : inner)
            merit += rate(each, ahead - 1);
        return merit;
    }

    /// The widest trim that one cut of the next round could take off the strip.
    Length trimBeside(const Waiting& rest, const Strip& strip) const
    {
        Length trim;
        for (int axis = 0; axis < m_job.axes(); ++axis) {
            if (axis != rest.axis)
                trim = std::max({trim, strip.low[axis] - rest.panel.at[axis], rest.panel.end(axis) - strip.high[axis]});
        }
        return trim;
    }

    bool endAlike(const Waiting& rest, const Strip& first, const Strip& second) const
    {
        for (int axis = 0; axis < m_job.axes(); ++axis) {
            if (axis != rest.axis && (first.low[axis] != second.low[axis] || first.high[axis] != second.high[axis]))
                return false;
        }
        return true;
    }

    /// Strips `first` to `last` as one, which may reach on to the panel's end.
    struct Group {
        std::size_t first = 0;
        std::size_t last = 0;
        Strip strip;
    };

    /// The groups worth trying beside the single strips, by their first strip.
    std::vector<Group> groupsAmong(const Waiting& rest, std::span<const Strip> strips) const
    {
        constexpr std::size_t mostInAnOffcut = 8;
        std::vector<Group> groups;
        for (std::size_t first = 0; first < strips.size(); ++first) {
            const bool startsRun = first == 0 || !endAlike(rest, strips[first - 1], strips[first]);
            bool alike = true;
            Strip group = strips[first];
            for (std::size_t last = first; last < strips.size(); ++last) {
                if (last > first)
                    group.join(strips[last]);
                alike = alike && endAlike(rest, strips[first], strips[last]);
                const Length trim = trimBeside(rest, group);
                const bool gathers = m_offcutSide && trim > *m_offcutSide && last - first < mostInAnOffcut;
                if (trim == Length() || !(gathers || (startsRun && alike)))
                    break;
                const bool atEnd = last + 1 == strips.size();
                if (last > first && (atEnd || !endAlike(rest, strips[last], strips[last + 1])))
                    groups.push_back({first, last, group});
                if (atEnd && gathers && group.high[rest.axis] < rest.panel.end(rest.axis)) {
                    groups.push_back({first, last, group});
                    groups.back().strip.high[rest.axis] = rest.panel.end(rest.axis);
                }
            }
        }
        return groups;
    }

    /// The best way to part the strips into groups, by dynamic programming over where a group ends.
    std::vector<Strip> grouped(const Waiting& rest, const std::vector<Strip>& strips, int ahead)
    {
        const std::vector<Group> groups = groupsAmong(rest, strips);
        if (groups.empty())
            return strips;
        std::vector<std::optional<std::pair<SawMerit, Group>>> best(strips.size() + 1);
        best[0].emplace();
        const auto consider = [&](const Group& group) {
            Waiting left = rest;
            if (group.first > 0)
                left.panel = rest.panel.between(rest.axis, strips[group.first - 1].high[rest.axis] + m_job.kerf,
                                                rest.panel.end(rest.axis));
            SawLog log = m_log.trial();
            cutOff(left, group.strip, log);
            if (group.last + 1 == strips.size())
                log.remnant(left.panel, rest.axis);
            SawMerit merit = best[group.first]->first;
            merit += log.merit();
            merit += rate(panelFor(rest, group.strip), ahead - 1);
            if (auto& known = best[group.last + 1]; !known || merit.betterThan(known->first))
                known.emplace(merit, group);
        };
        auto group = groups.begin();
        for (std::size_t first = 0; first < strips.size(); ++first) {
            consider({first, first, strips[first]});
            for (; group != groups.end() && group->first == first; ++group) {
                if (staysWithinStages(rest, *group))
                    consider(*group);
            }
        }
        std::vector<Strip> chosen;
        for (std::size_t end = strips.size(); end > 0; end = best[end]->second.first)
            chosen.push_back(best[end]->second.strip);
        std::ranges::reverse(chosen);
        return chosen;
    }

    /// A group puts its strips' own cuts off by two rounds, and under a limit only looking ahead shows what that does.
    bool staysWithinStages(const Waiting& rest, const Group& group) const
    {
        return m_stages == mostStages || group.strip.pieces.size() == 1
            || (rest.stage + 2 <= m_stages && m_stages <= lookAhead - 1);
    }

    const Job& m_job;
    const Layout& m_layout;
    const Machine& m_machine;
    SawLog m_log;
    int m_stages;
    std::optional<Length> m_offcutSide; ///< the shortest side of the smallest offcut
    std::vector<int> m_order; ///< the pieces, each panel's side by side
    Count m_visitsLeft;
    int m_depth = 0;
};

bool mayComeFirst(const Job& job, const Layout& layout, int axis)
{
    if (job.kind != Kind::Sheet || !holdsToFirstCut(job, machinesOf(job)[layout.machine]))
        return true;
    return axis == (job.firstCut == FirstCut::Length ? 1 : 0);
}

} // namespace

std::optional<Sawing> guillotineSawingOf(const Job& job, const Layout& layout, SawPrices prices)
{
    const Panel usable = usablePanel(job, layout);
    if (!std::ranges::all_of(layout.pieces, [&](const Piece& piece) { return holds(usable, {piece.at, piece.size}); }))
        return std::nullopt;
    if (layout.pieces.empty())
        return Sawing();
    // On a tie the last axis wins: a sheet is ripped first, and a block is sliced from the top, layout after layout.
    std::optional<SawLog> best;
    for (int axis = job.axes() - 1; axis >= 0; --axis) {
        if (!mayComeFirst(job, layout, axis))
            continue;
        TreeWalk walk(job, layout, prices);
        if (!walk.run(axis))
            return std::nullopt; // no cut spoils another, so every first cut would get stuck
        if (!best || walk.log().merit().betterThan(best->merit()))
            best = std::move(walk.log());
        if (walk.depth() > deepTree && best->merit().faults == 0)
            break;
    }
    return std::move(*best).finish();
}

} // namespace kerfplan
