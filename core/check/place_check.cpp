#include "core/check/layout_report.h"

#include <algorithm>
#include <map>

namespace kerfplan {
namespace {

template <typename Placed>
bool liesWithin(const LayoutReport& report, const Placed& placed, const std::array<EdgeTrim, 3>& margins)
{
    for (int axis = 0; axis < report.job.axes(); ++axis) {
        if (placed.at[axis] < margins[axis].low
            || placed.at[axis] + placed.size[axis] > report.stock().size[axis] - margins[axis].high)
            return false;
    }
    return true;
}

template <typename Placed>
bool coversDefect(const LayoutReport& report, const Placed& placed)
{
    return std::ranges::any_of(report.stock().defects, [&](const Defect& defect) {
        bool apart = false;
        for (int axis = 0; axis < report.job.axes(); ++axis)
            apart |= defect.at[axis] >= placed.at[axis] + placed.size[axis]
                || placed.at[axis] >= defect.at[axis] + defect.size[axis];
        return !apart;
    });
}

void checkPiece(LayoutReport& report, int index)
{
    const Piece& piece = report.layout.pieces[index];
    const Part& part = report.partOf(index);
    const std::vector<Size> ways = orientationsOf(report.job, part);
    if (std::ranges::find(ways, piece.size) == ways.end())
        report.add(translate("Check", "\"%1\" may not lie as %2.").with(labelOf(part), report.text(piece.size)),
                   {index});
    if (piece.ends != part.ends && std::ranges::count(waysToLie(part), piece.ends) == 0)
        report.add(translate("Check", "\"%1\" may not lie with ends of %2° and %3°.")
                       .with(labelOf(part), formatNumber(piece.ends[0]), formatNumber(piece.ends[1])),
                   {index});
    const EdgeTrim margin{part.keepFromEdge, part.keepFromEdge};
    if (!liesWithin(report, piece, report.edgeTrim()))
        report.add(translate("Check", "\"%1\" reaches into the edge trim or off the stock.").with(labelOf(part)),
                   {index});
    else if (!liesWithin(report, piece, {margin, margin, margin}))
        report.add(translate("Check", "\"%1\" must keep %2 from the edges.")
                       .with(labelOf(part), report.text(part.keepFromEdge)),
                   {index});
    if (coversDefect(report, piece))
        report.add(translate("Check", "\"%1\" lies on a defect.").with(labelOf(part)), {index});
}

void checkOffcut(LayoutReport& report, const Offcut& offcut)
{
    const std::optional<Size>& smallest = minOffcutOf(report.job, report.stock());
    Size size = offcut.size;
    Size least = smallest.value_or(Size{});
    std::ranges::sort(size);
    std::ranges::sort(least);
    if (report.layout.done == 0 && (!smallest || !fitsInside(least, size)))
        report.add(translate("Check", "a remnant of %1 is too small to be an offcut.").with(report.text(offcut.size)));
    if (!liesWithin(report, offcut, {}))
        report.add(translate("Check", "an offcut reaches off the stock."));
    else if (report.job.offcutCredit > 0 && report.layout.done == 0 && !liesWithin(report, offcut, report.edgeTrim()))
        report.add(translate("Check", "an offcut that earns credit reaches into the edge trim."));
    if (coversDefect(report, offcut))
        report.add(translate("Check", "an offcut lies on a defect."));
}

void checkFronts(LayoutReport& report, const std::optional<FrontOrder>& known)
{
    std::multimap<int, Size> corners;
    for (const Piece& piece : report.layout.pieces) {
        if (!report.job.parts[piece.part].match.empty())
            corners.emplace(piece.part, piece.at);
    }
    if (corners.empty())
        return;
    const FrontOrder fronts = known ? *known : FrontOrder(report.job);
    for (int index = 0; index < report.pieces(); ++index) {
        const Piece& piece = report.layout.pieces[index];
        const auto [before, after] = fronts.neighboursOf(piece.part);
        const auto liesBeside = [&](int neighbour, Length shift) {
            const auto [first, last] = corners.equal_range(neighbour);
            const Size wanted{piece.at[0] + shift, piece.at[1], piece.at[2]};
            return std::any_of(first, last, [&](const auto& corner) { return corner.second == wanted; });
        };
        if ((before >= 0 && !liesBeside(before, -(report.job.parts[before].size[0] + report.job.kerf)))
            || (after >= 0 && !liesBeside(after, piece.size[0] + report.job.kerf)))
            report.add(translate("Check", "the grain of \"%1\" does not run on across \"%2\".")
                           .with(report.partOf(index).match, labelOf(report.partOf(index))),
                       {index});
    }
}

} // namespace

void checkPlaces(LayoutReport& report, const std::optional<FrontOrder>& fronts)
{
    for (int piece = 0; piece < report.pieces(); ++piece)
        checkPiece(report, piece);
    for (const Offcut& offcut : report.layout.offcuts)
        checkOffcut(report, offcut);
    checkFronts(report, fronts);
}

} // namespace kerfplan
