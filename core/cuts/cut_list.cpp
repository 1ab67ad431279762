#include "core/cuts/cut_list.h"

#include "core/cuts/playing.h"
#include "core/cuts/sawing.h"
#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan {
namespace {

/// A piece, or an offcut with square ends.
struct Stretch {
    Length at;
    Length end;
    Ends ends{};
    int piece = -1;
};

std::vector<Stretch> stretchesOf(const Layout& layout)
{
    std::vector<Stretch> row;
    row.reserve(layout.pieces.size() + layout.offcuts.size());
    for (const Piece& piece : layout.pieces)
        row.push_back({piece.at[0], piece.at[0] + piece.size[0], piece.ends, static_cast<int>(row.size())});
    for (const Offcut& offcut : layout.offcuts)
        row.push_back({offcut.at[0], offcut.at[0] + offcut.size[0]});
    std::ranges::sort(row, {}, &Stretch::at);
    return row;
}

/// Two ends share a cut if they are parallel and only a blade apart.
CutList barCutsOf(const Job& job, const Layout& layout)
{
    const Stock& stock = job.stock[layout.stock];
    const Length depth = materialOf(job, stock.material).thickness.value_or(Length());
    const Panel bar{.size = stock.size};
    CutList list;
    Length from;
    const auto cut = [&](Cut::Role role, Length position, double angle) {
        list.cuts.push_back({.role = role,
                             .stage = role == Cut::Role::EdgeTrim ? 0 : 1,
                             .position = position,
                             .fence = std::max(Length(), position - from),
                             .panel = bar.between(0, from, bar.end(0)),
                             .angle = angle});
        from = position + job.kerf;
    };
    const std::vector<Stretch> row = stretchesOf(layout);
    auto piecesLeft = std::ssize(layout.pieces);
    const Stretch* before = nullptr;
    for (const Stretch& next : row) {
        const bool shared = before ? next.ends[0] == -before->ends[1]
                && next.at <= before->end + leastGap(before->ends[1], next.ends[0], depth, job.kerf)
                                   : next.at == Length() && next.ends[0] == 0;
        if (!shared)
            cut(!before && next.at == usablePanel(job, layout).at[0] ? Cut::Role::EdgeTrim : Cut::Role::Trim,
                next.at - job.kerf, 0 - next.ends[0]);
        from = next.at;
        piecesLeft -= next.piece >= 0;
        if (next.end < bar.end(0) || next.ends[1] != 0)
            cut(next.piece >= 0 && piecesLeft > 0 ? Cut::Role::Divide : Cut::Role::Trim, next.end, next.ends[1]);
        if (next.piece >= 0 && !list.cuts.empty())
            list.cuts.back().frees.push_back(next.piece);
        before = &next;
    }
    list.stages = layout.pieces.size() > 1;
    return list;
}

} // namespace

std::optional<CutList> cutListOf(const Job& job, const Layout& layout)
{
    if (layout.pieces.empty())
        return CutList();
    if (job.kind == Kind::Linear)
        return sawingOf(job, layout) ? std::optional(barCutsOf(job, layout)) : std::nullopt;
    if (std::optional<CutList> list = playSteps(job, layout, layout.steps))
        return list;
    const std::optional<Sawing> sawing = guillotineSawingOf(job, layout);
    return sawing ? playSteps(job, layout, sawing->steps) : std::nullopt;
}

bool isCutEdgeToEdge(const Job& job)
{
    return job.kind == Kind::Linear || job.cuts == Cuts::Guillotine;
}

CutList sawCutsOf(const Job& job, const Layout& layout)
{
    return isCutEdgeToEdge(job) ? cutListOf(job, layout).value_or(CutList()) : CutList();
}

std::array<Panel, 2> sidesOf(const Job& job, const Cut& cut)
{
    const Length behind = cut.position + job.kerf;
    return {cut.panel.between(cut.axis, cut.panel.at[cut.axis], cut.panel.at[cut.axis] + cut.fence),
            cut.panel.between(cut.axis, behind, std::max(behind, cut.panel.end(cut.axis)))};
}

Length lengthOf(const Cut& cut)
{
    return std::max(cut.panel.size[(cut.axis + 1) % 3], cut.panel.size[(cut.axis + 2) % 3]);
}

} // namespace kerfplan
