#include "core/check/layout_report.h"
#include "core/check/separation.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace kerfplan {
namespace {

template <typename Placed>
void addBoxes(const Job& job, const std::vector<Placed>& placed, separation::Group& boxes)
{
    for (const Placed& one : placed) {
        separation::Box box{one.at, one.at, static_cast<int>(boxes.size())};
        for (int axis = 0; axis < job.axes(); ++axis)
            box.high[axis] += one.size[axis] + job.kerf;
        boxes.push_back(box);
    }
}

/// The indices count the pieces, and then the offcuts.
void reportCollision(LayoutReport& report, int first, int second)
{
    if (second >= report.pieces()) {
        report.add(translate("Check", "an offcut overlaps its neighbour or leaves no room for the kerf."));
    } else {
        report.add(translate("Check", "\"%1\" and \"%2\" overlap or leave no room for the kerf.")
                       .with(labelOf(report.partOf(first)), labelOf(report.partOf(second))),
                   {first, second});
    }
}

bool reportOverlaps(LayoutReport& report, const std::vector<separation::Group>& knots)
{
    const std::size_t before = report.found.size();
    for (const separation::Group& knot : knots) {
        for (const auto& [first, second] : separation::overlaps(knot, report.job.axes()))
            reportCollision(report, first, second);
    }
    return report.found.size() > before;
}

/// Neighbours on a bar keep a blade apart along both its top and its bottom edge.
void checkMitres(LayoutReport& report, separation::Group row)
{
    constexpr double radians = std::numbers::pi / 180;
    constexpr double rounding = 2; // nm
    const auto depth =
        static_cast<double>(materialOf(report.job, report.stock().material).thickness.value_or(Length()).nm);
    const auto endOf = [&](const separation::Box& box, int end) {
        return box.index < report.pieces() ? radians * report.layout.pieces[box.index].ends[end] : 0;
    };
    std::ranges::sort(row, {}, [](const separation::Box& box) { return box.low[0]; });
    for (std::size_t next = 1; next < row.size(); ++next) {
        const double before = endOf(row[next - 1], 1);
        const double after = endOf(row[next], 0);
        const auto points = static_cast<double>((row[next].low[0] - row[next - 1].high[0] + report.job.kerf).nm);
        const double top = points + depth * (std::max(0.0, std::tan(before)) + std::max(0.0, std::tan(after)));
        const double bottom = points - depth * (std::min(0.0, std::tan(before)) + std::min(0.0, std::tan(after)));
        const double blade = static_cast<double>(report.job.kerf.nm) / std::min(std::cos(before), std::cos(after));
        if (std::min(top, bottom) < blade - rounding)
            reportCollision(report, std::min(row[next - 1].index, row[next].index),
                            std::max(row[next - 1].index, row[next].index));
    }
}

void checkRounds(LayoutReport& report, const separation::Group& boxes)
{
    const Job& job = report.job;
    const Machine& saw = report.machine();
    std::vector<int> firstAxes{-1};
    if (job.firstCut != FirstCut::Any)
        firstAxes = {static_cast<int>(job.firstCut == FirstCut::Length)};
    else if (saw.maxStrip)
        firstAxes = {0, 1};
    if (saw.maxStrip) {
        std::erase_if(firstAxes,
                      [&](int axis) { return separation::widestStrip(boxes, axis) - job.kerf > *saw.maxStrip; });
        if (firstAxes.empty())
            return report.add(translate("Check", "a strip is wider than the %1 that machine \"%2\" can take.")
                                  .with(report.text(*saw.maxStrip), saw.id));
    }
    const auto fitsStages = [&](int axis) { return separation::freedInStages(boxes, job.axes(), axis, *job.stages); };
    if (job.stages && std::ranges::none_of(firstAxes, fitsStages))
        report.add(translate("Check", "it needs more stages of cuts than the %1 allowed.").with(*job.stages));
}

} // namespace

void checkSeparation(LayoutReport& report)
{
    const Job& job = report.job;
    const Layout& layout = report.layout;
    separation::Group boxes;
    addBoxes(job, layout.pieces, boxes);
    if (job.kind == Kind::Linear
        && std::ranges::any_of(layout.pieces, [](const Piece& piece) { return piece.ends != Ends{}; })) {
        addBoxes(job, layout.offcuts, boxes);
        return checkMitres(report, std::move(boxes));
    }
    const std::vector<separation::Group> knots = separation::knots(boxes, job.axes());
    if (reportOverlaps(report, knots))
        return;
    if (isSawnInSteps(job)) {
        for (const separation::Group& knot : knots) {
            std::vector<int> pieces;
            std::ranges::transform(knot, std::back_inserter(pieces), &separation::Box::index);
            report.add(translate("Check", "no edge-to-edge cut parts these %1 pieces.").with(knot.size()), pieces);
        }
        if (knots.empty())
            checkRounds(report, boxes);
    }
    if (!layout.offcuts.empty()) {
        addBoxes(job, layout.offcuts, boxes);
        reportOverlaps(report, separation::knots(boxes, job.axes()));
    }
}

} // namespace kerfplan
