#include "core/packing/model/instance.h"

#include "core/model/rules.h"

#include <algorithm>
#include <map>

namespace kerfplan::packing {
namespace {

Vec cellsOf(const Grid& grid, const Size& size, int axes)
{
    return {grid.cells(size[0]), grid.cells(size[1]), axes == 3 ? grid.cells(size[2]) : 1};
}

/// Pieces beyond the least are aimed at if their shortage costs more than the stock that they take.
Count wantedOf(const Instance& instance, const Part& part, const Item& item)
{
    if (!instance.filling() && part.shortageCost == 0)
        return item.least;
    double pieces = 0;
    double price = std::numeric_limits<double>::infinity();
    for (const BinType& type : instance.types) {
        if (!type.holds(item))
            continue;
        pieces += static_cast<double>(instance.onHand[type.stock]) * type.volume / item.volume;
        price = std::min(price, type.cost * item.volume / type.volume);
    }
    if (instance.filling())
        return static_cast<Count>(std::min(static_cast<double>(item.most), pieces + 1));
    return item.least > 0 && part.shortageCost > price ? part.quantity : item.least;
}

} // namespace

bool BinType::holds(const Item& item) const
{
    return admits(item) && std::ranges::any_of(item.ways, [&](const Vec& way) { return fits(way, room); });
}

double worthOf(const Pattern& pattern, std::span<const double> values)
{
    double worth = 0;
    for (const Placement& piece : pattern.pieces)
        worth += values[piece.item];
    return worth;
}

double filledVolume(const Pattern& pattern)
{
    double volume = 0;
    for (const Placement& piece : pattern.pieces)
        volume += volumeOf(piece.size);
    return volume;
}

std::int64_t reachOf(const Pattern& pattern, int axis)
{
    std::int64_t reach = 0;
    for (const Placement& piece : pattern.pieces)
        reach = std::max(reach, piece.at[axis] + piece.size[axis]);
    return reach;
}

std::vector<PartCount> contentsOf(const Pattern& pattern)
{
    std::map<int, Count> counts;
    for (const Placement& piece : pattern.pieces)
        ++counts[piece.item];
    std::vector<PartCount> contents;
    contents.reserve(counts.size());
    for (const auto& [item, pieces] : counts)
        contents.push_back({item, pieces});
    return contents;
}

void clip(Pattern& pattern, std::vector<Count>& left)
{
    std::erase_if(pattern.pieces, [&](const Placement& piece) {
        const bool allowed = left[piece.item] >= pattern.count;
        left[piece.item] -= allowed ? pattern.count : 0;
        return !allowed;
    });
}

Instance::Instance(const Job& source)
    : job(source)
    , grid(source)
    , axes(source.axes())
    , guillotine(source.cuts == Cuts::Guillotine)
    , stages(std::min(anyStages, source.stages.value_or(anyStages)))
    , firstAxis(!source.stages || source.firstCut == FirstCut::Any
                    ? -1
                    : static_cast<int>(source.firstCut == FirstCut::Length))
{
    std::map<std::string, int> materialWithName;
    const auto materialOf = [&](const std::string& name) {
        return materialWithName.try_emplace(name, materialWithName.size()).first->second;
    };
    const std::span<const Machine> machines = machinesOf(job);
    for (int s = 0; s < std::ssize(job.stock); ++s) {
        const Stock& stock = job.stock[s];
        onHand.push_back(stock.quantity.value_or(unlimited));
        const Vec room{grid.room(stock, 0), grid.room(stock, 1), axes == 3 ? grid.room(stock, 2) : 1};
        for (int m = 0; m < std::ssize(machines); ++m) {
            if (takes(machines[m], stock) && onHand.back() > 0 && volumeOf(room) > 0) {
                types.push_back({s, m, materialOf(stock.material), room, volumeOf(room), costOf(job, stock),
                                 machines[m].minPieces.value_or(0),
                                 std::min(limits::piecesPerLayout, machines[m].maxPieces.value_or(unlimited))});
            }
        }
    }
    smallest.fill(unlimited);
    for (const Part& part : job.parts) {
        Item item{.value = valueOf(job, part),
                  .least = leastOf(job, part),
                  .most = mostOf(job, part),
                  .material = materialOf(part.material)};
        for (const Size& way : orientationsOf(job, part)) {
            item.ways.push_back(cellsOf(grid, way, axes));
            for (int axis = 0; axis < 3; ++axis)
                smallest[axis] = std::min(smallest[axis], item.ways.back()[axis]);
        }
        item.volume = volumeOf(cellsOf(grid, part.size, axes));
        for (std::size_t m = 0; m < machines.size(); ++m)
            item.machines[m] = mayCut(machines[m], part);
        item.wanted = wantedOf(*this, part, item);
        items.push_back(std::move(item));
    }
    materials = static_cast<int>(materialWithName.size());
}

bool Instance::limitsLoads() const
{
    return (job.maxLoadDifference && job.machines.size() > 1)
        || std::ranges::any_of(job.machines,
                               [](const Machine& machine) { return machine.availableMinutes.has_value(); });
}

bool Instance::limitsPieces() const
{
    return std::ranges::any_of(job.machines,
                               [](const Machine& machine) { return machine.minPieces || machine.maxPieces; });
}

bool Instance::setupsMatter() const
{
    return job.maxSetups || (!filling() && std::ranges::any_of(job.machines, [](const Machine& machine) {
               return machine.setupCost > 0;
           }));
}

std::vector<double> Instance::values() const
{
    std::vector<double> all(items.size());
    std::ranges::transform(items, all.begin(), &Item::value);
    return all;
}

std::vector<Count> Instance::wanted() const
{
    std::vector<Count> all(items.size());
    std::ranges::transform(items, all.begin(), &Item::wanted);
    return all;
}

double Instance::wantedPieces() const
{
    double count = 0;
    for (const Item& item : items)
        count += static_cast<double>(item.wanted);
    return count;
}

double Instance::wantedVolume() const
{
    double volume = 0;
    for (const Item& item : items)
        volume += static_cast<double>(item.wanted) * item.volume;
    return volume;
}

double Instance::pieces() const
{
    const double volume = wantedVolume();
    const double count = wantedPieces();
    double room = 0;
    for (const BinType& type : types)
        room += static_cast<double>(onHand[type.stock]) * type.volume;
    return volume > room ? count * room / volume : count;
}

Layout Instance::toLayout(const Pattern& pattern) const
{
    const BinType& type = types[pattern.type];
    Layout layout{.stock = type.stock, .machine = type.machine, .count = pattern.count};
    layout.pieces.reserve(pattern.pieces.size());
    for (const Placement& placed : pattern.pieces) {
        Piece piece{.part = placed.item};
        for (int axis = 0; axis < axes; ++axis) {
            piece.at[axis] = grid.position(job.stock[type.stock], axis, placed.at[axis]);
            piece.size[axis] = grid.partLength(placed.size[axis]);
        }
        layout.pieces.push_back(piece);
    }
    return layout;
}

Pattern Instance::toPattern(const Layout& layout) const
{
    const auto type = std::ranges::find_if(
        types, [&](const BinType& one) { return one.stock == layout.stock && one.machine == layout.machine; });
    // Rounding every corner down keeps the pieces apart and every cut possible, since all sizes are whole cells.
    Pattern pattern{static_cast<int>(type - types.begin()), layout.count};
    for (const Piece& piece : layout.pieces) {
        Placement placed{.item = piece.part, .size = cellsOf(grid, piece.size, axes)};
        for (int axis = 0; axis < axes; ++axis)
            placed.at[axis] = (piece.at[axis] - job.stock[layout.stock].edgeTrim[axis].low).nm / grid.step().nm;
        pattern.pieces.push_back(placed);
    }
    return pattern;
}

} // namespace kerfplan::packing
