#include "core/packing/model/instance.h"

#include "core/model/rules.h"

#include "core/packing/model/tuning.h"
#include <algorithm>
#include <map>
#include <set>

namespace kerfplan::packing {
namespace {

Vec cellsOf(const Grid& grid, const Size& size, int axes)
{
    return {grid.cells(size[0]), grid.cells(size[1]), axes == 3 ? grid.cells(size[2]) : 1};
}

/// Pieces beyond the least are aimed at if their shortage costs more than the stock that they take.
Count wantedOf(const Instance& instance, const Item& item)
{
    if (!instance.filling() && item.shortageCost == 0)
        return item.least;
    double pieces = 0;
    double price = std::numeric_limits<double>::infinity();
    for (const GridRules& type : instance.types) {
        if (!type.holds(item))
            continue;
        pieces += static_cast<double>(instance.onHand[type.stock()]) * type.volume / item.volume;
        price = std::min(price, type.price() * item.volume);
    }
    if (instance.filling())
        return static_cast<Count>(std::min(static_cast<double>(item.most), pieces + 1));
    return !item.filler && item.shortageCost > price ? item.ordered : item.least;
}

Item itemOf(const Instance& instance, int index)
{
    const Job& job = instance.job;
    const Part& part = job.parts[index];
    Item item{.volume = volumeOf(cellsOf(instance.grid, part.size, instance.axes)),
              .value = valueOf(job, part),
              .least = leastOf(job, part),
              .most = mostOf(job, part),
              .ordered = part.quantity,
              .filler = isFiller(job, part),
              .shortageCost = part.shortageCost,
              .holdingCost = part.holdingCost,
              .group = instance.rules.groupOf(index),
              .parts = {index}};
    const std::vector<Size> ways = orientationsOf(job, part);
    item.ways.reserve(ways.size());
    for (const Size& way : ways)
        item.ways.push_back(cellsOf(instance.grid, way, instance.axes));
    const std::span<const Machine> machines = machinesOf(job);
    for (std::size_t machine = 0; machine < machines.size(); ++machine)
        item.machines[machine] = mayCut(machines[machine], part);
    return item;
}

void lengthenFront(Item& front, const Item& next)
{
    front.ways = {sideBySide(front.ways[0], next.ways[0], 0)};
    front.volume = volumeOf(front.ways[0]);
    front.value += next.value;
    front.shortageCost += next.shortageCost;
    front.holdingCost += next.holdingCost;
    front.machines &= next.group == front.group ? next.machines : decltype(next.machines)();
    front.parts.push_back(next.parts[0]);
}

void addItems(Instance& instance, Instance::Fronts fronts)
{
    std::map<std::string_view, int> frontWithName;
    instance.items.reserve(instance.job.parts.size());
    for (int index = 0; index < std::ssize(instance.job.parts); ++index) {
        const std::string& match = instance.job.parts[index].match;
        int place = static_cast<int>(instance.items.size());
        if (!match.empty() && fronts == Instance::Fronts::Joined)
            place = frontWithName.try_emplace(match, place).first->second;
        if (place == std::ssize(instance.items))
            instance.items.push_back(itemOf(instance, index));
        else
            lengthenFront(instance.items[place], itemOf(instance, index));
        instance.itemOfPart.push_back(place);

        instance.groups = std::max(instance.groups, instance.rules.groupOf(index) + 1);
    }
}

/// No machine cuts a front if the only round of cuts runs along it.
void barUncuttableFronts(Instance& instance)
{
    for (Item& item : instance.items) {
        if (instance.firstAxis >= 0 && item.roundsAfter(instance.firstAxis) >= instance.stages)
            item.machines.reset();
    }
}

void addTypes(Instance& instance)
{
    const Job& job = instance.job;
    std::map<std::string_view, std::set<int>> groupsOfMaterial;
    for (const Item& item : instance.items)
        groupsOfMaterial[job.parts[item.parts[0]].material].insert(item.group);
    std::size_t types = 0;
    for (const LayoutRules& feed : instance.rules.feeds())
        types += groupsOfMaterial[job.stock[feed.stock()].material].size();
    instance.types.reserve(types);
    for (const LayoutRules& feed : instance.rules.feeds()) {
        const Stock& stock = job.stock[feed.stock()];
        GridRules type{feed};
        for (int axis = 0; axis < 3; ++axis)
            type.room[axis] = axis < instance.axes ? instance.grid.room(stock, axis) : 1;
        type.volume = volumeOf(type.room);
        if (const std::optional<Length>& strip = machinesOf(job)[feed.machine()].maxStrip; strip && instance.guillotine)
            type.widestStrip = instance.grid.cells(*strip);
        type.mostPieces = std::min(limits::piecesPerLayout, feed.maxPieces());
        type.runCost = feed.costPerRun() + feed.costPerCycle() / static_cast<double>(feed.stack());
        type.byLength = stock.byLength;
        type.flawed = !stock.defects.empty();
        for (const int group : groupsOfMaterial[stock.material]) {
            type.group = group;
            if (type.volume > 0)
                instance.types.push_back(type);
        }
    }
}

} // namespace

bool GridRules::holds(const Item& item) const
{
    return admits(item) && item.pieces() <= std::min(mostPieces, maxDifferent())
        && std::ranges::any_of(item.ways, [&](const Vec& way) { return fits(way, room); });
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

Instance::Instance(const Job& source, Fronts fronts)
    : job(source)
    , rules(source)
    , grid(source)
    , axes(source.axes())
    , guillotine(source.cuts == Cuts::Guillotine)
    , stages(std::min(anyStages, source.stages.value_or(anyStages)))
    , firstAxis(!source.stages || source.firstCut == FirstCut::Any
                    ? -1
                    : static_cast<int>(source.firstCut == FirstCut::Length))
{
    for (const Stock& stock : job.stock)
        onHand.push_back(stock.quantity.value_or(unlimited));
    addItems(*this, fronts);
    barUncuttableFronts(*this);
    addTypes(*this);
    smallest.fill(unlimited);
    for (Item& item : items) {
        item.wanted = wantedOf(*this, item);
        for (const Vec& way : item.ways)
            smallest = {std::min(smallest[0], way[0]), std::min(smallest[1], way[1]), std::min(smallest[2], way[2])};
    }
}

bool Instance::setupsMatter() const
{
    const auto paysForSetups = [](const GridRules& type) { return type.setupCost() > 0; };
    return job.maxSetups
        || (!filling() && (uses(Feature::SetupCost) || uses(Feature::HourlyCost))
            && std::ranges::any_of(types, paysForSetups));
}

Count Instance::stackWorthFilling() const
{
    Count stack = 1;
    for (auto type = types.begin(); type != types.end() && !filling() && uses(Feature::HourlyCost); ++type)
        stack = std::max(stack, type->costPerCycle() + type->costPerCut() > 0 ? type->stack() : 1);
    return stack;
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
    for (const GridRules& type : types)
        room += static_cast<double>(onHand[type.stock()]) * type.volume;
    return volume > room ? count * room / volume : count;
}

Count Instance::piecesIn(const Pattern& pattern) const
{
    Count count = 0;
    for (const Placement& piece : pattern.pieces)
        count += items[piece.item].pieces();
    return count;
}

RunPrice Instance::likelyPriceOf(const Pattern& pattern) const
{
    const GridRules& type = types[pattern.type];
    RunPrice price{type.setupCost(), type.costPerRun(), type.costPerCycle(), type.stack()};
    if (type.costPerCut() > 0)
        price.perCycle +=
            type.costPerCut() * static_cast<double>(piecesIn(pattern)) * (guillotine ? tuning.cutsPerPiece : 1);
    if (type.byLength)
        price.perRun -=
            type.stockPrice() * (1 - static_cast<double>(reachOf(pattern, 0)) / static_cast<double>(type.room[0]));
    return price;
}

Layout Instance::toLayout(const Pattern& pattern) const
{
    const GridRules& type = types[pattern.type];
    Layout layout{.stock = type.stock(), .machine = type.machine(), .count = pattern.count};
    layout.pieces.reserve(pattern.pieces.size());
    for (const Placement& placed : pattern.pieces) {
        Piece piece;
        for (int axis = 0; axis < axes; ++axis) {
            piece.at[axis] = grid.position(job.stock[type.stock()], axis, placed.at[axis]);
            piece.size[axis] = grid.partLength(placed.size[axis]);
        }
        const Item& item = items[placed.item];
        for (const int part : item.parts) {
            piece.part = part;
            if (item.pieces() > 1)
                piece.size = job.parts[part].size;
            layout.pieces.push_back(piece);
            piece.at[0] += piece.size[0] + job.kerf;
        }
    }
    return layout;
}

std::optional<Layout> Instance::realised(const Pattern& pattern) const
{
    Layout layout = toLayout(pattern);
    return types[pattern.type].realise(layout) ? std::optional(std::move(layout)) : std::nullopt;
}

Pattern Instance::toPattern(const Layout& layout) const
{
    const auto type = std::ranges::lower_bound(
        types, std::tuple(layout.stock, layout.machine, rules.groupOf(layout.pieces.front().part)), {},
        [](const GridRules& one) { return std::tuple(one.stock(), one.machine(), one.group); });
    // Rounding every corner down keeps the pieces apart and every cut possible, since all sizes are whole cells.
    Pattern pattern{static_cast<int>(type - types.begin()), layout.count};
    for (const Piece& piece : layout.pieces) {
        const Item& item = items[itemOfPart[piece.part]];
        if (piece.part != item.parts[0])
            continue;
        Placement placed{.item = itemOfPart[piece.part],
                         .size = item.pieces() > 1 ? item.ways[0] : cellsOf(grid, piece.size, axes)};
        for (int axis = 0; axis < axes; ++axis)
            placed.at[axis] = (piece.at[axis] - job.stock[layout.stock].edgeTrim[axis].low).nm / grid.step().nm;
        pattern.pieces.push_back(placed);
    }
    return pattern;
}

} // namespace kerfplan::packing
