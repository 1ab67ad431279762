#include "core/packing/placing/shapes.h"

#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan::packing::placing {
namespace {

Shape shapeOf(const Shapes& shapes, std::span<const int> row)
{
    const Job& job = shapes.rules.job();
    Shape shape{.group = shapes.rules.groupOf(row.front())};
    Extent around{0, 0, 1};
    for (const int part : row) {
        const Extent size = shapes.extentOf(job.parts[part].size);
        shape.members.push_back({part, size});
        shape.margin = std::max(shape.margin, job.parts[part].keepFromEdge.nm);
        shape.longestMember = std::max(shape.longestMember, size[0]);
        shape.bulk += bulkOf(size);
        around = {around[0] + size[0], std::max(around[1], size[1]), 1};
    }
    if (shape.isFront()) {
        shape.ways = {around};
        return shape;
    }
    for (const Size& way : orientationsOf(job, job.parts[row.front()]))
        shape.ways.push_back(shapes.extentOf(way));
    return shape;
}

Board boardFor(const Shapes& shapes, const LayoutRules& feed)
{
    const Job& job = shapes.rules.job();
    const Stock& stock = job.stock[feed.stock()];
    const Machine& saw = machinesOf(job)[feed.machine()];
    const bool sawn = isSawnInSteps(job);
    Board board{.feed = &feed,
                .room = shapes.extentOf(usableSize(stock)),
                .whole = shapes.extentOf(stock.size),
                .widestStrip = sawn && saw.maxStrip ? saw.maxStrip->nm + shapes.kerf : unlimited,
                .leastGap = sawn && saw.minWaste > Length() ? saw.minWaste.nm + shapes.kerf : 0,
                .price = feed.setupCost() + feed.costPerRun() + feed.costPerCycle()};
    board.bulk = bulkOf(board.room);
    board.usable.high = board.room;
    const bool directed = sawn && job.firstCut != FirstCut::Any && (job.stages || saw.maxStrip);
    for (int axis = 0; axis < shapes.axes; ++axis) {
        board.usable.low[axis] = stock.edgeTrim[axis].low.nm;
        board.usable.high[axis] += board.usable.low[axis];
        if (!directed || axis == (job.firstCut == FirstCut::Length ? 1 : 0))
            board.firstAxes.push_back(axis);
    }
    for (const Defect& defect : stock.defects) {
        Region& region = board.defects.emplace_back(Region{.high = {1, 1, 1}});
        for (int axis = 0; axis < shapes.axes; ++axis) {
            region.low[axis] = defect.at[axis].nm + shapes.kerf;
            region.high[axis] = (defect.at[axis] + defect.size[axis]).nm;
        }
    }
    return board;
}

} // namespace

Shapes::Shapes(const Rulebook& source)
    : rules(source)
    , axes(source.job().axes())
    , stages(isSawnInSteps(source.job()) ? source.job().stages.value_or(1000) : 1000)
    , kerf(source.job().kerf.nm)
    , ofPart(source.job().parts.size(), -1)
    , smallest{unlimited, unlimited, unlimited}
{
    all.reserve(ofPart.size());
    const auto add = [&](std::span<const int> row) {
        for (const int part : row)
            ofPart[part] = static_cast<int>(all.size());
        for (const Extent& way : all.emplace_back(shapeOf(*this, row)).ways)
            std::ranges::transform(smallest, way, smallest.begin(), std::ranges::min);
    };
    for (const std::vector<int>& row : matchedRows(rules.job()))
        add(row);
    for (int part = 0; part < std::ssize(ofPart); ++part) {
        if (ofPart[part] < 0)
            add({&part, 1});
    }
    boards.reserve(rules.feeds().size());
    for (const LayoutRules& feed : rules.feeds())
        boards.push_back(boardFor(*this, feed));
}

bool Shapes::admits(const Board& board, int shape) const
{
    return std::ranges::all_of(all[shape].members,
                               [&](const Shape::Member& member) { return board.feed->admits(member.part); });
}

Extent Shapes::extentOf(const Size& size) const
{
    return {size[0].nm + kerf, size[1].nm + kerf, axes == 3 ? size[2].nm + kerf : 1};
}

Size Shapes::positionOf(const Extent& at) const
{
    return {Length{at[0]}, Length{at[1]}, Length{axes == 3 ? at[2] : 0}};
}

} // namespace kerfplan::packing::placing
