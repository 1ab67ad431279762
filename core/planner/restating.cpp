#include "core/planner/restating.h"

#include "core/model/limits.h"
#include "core/model/rules.h"

#include <algorithm>
#include <map>

namespace kerfplan {
namespace {

constexpr std::size_t mostSlottedStocks = 12;
constexpr std::size_t mostFitsTried = 2'000'000;

/// Those that mean the same for a bar, and that a part of a valid layout keeps.
bool hasOnlyRulesOfBars(const Rulebook& rules)
{
    using enum Feature;
    return !rules.pricesPositions() && !rules.features().hasAny({Defects, KeepFromEdge, MaxStrip, MinWaste, Match});
}

/// All but the sizes, with the prices and values that those implied.
Job barsLike(const Job& job)
{
    Job bars = job;
    bars.kind = Kind::Linear;
    bars.stages.reset();
    bars.firstCut = FirstCut::Any;
    bars.minOffcut.reset();
    for (Material& material : bars.materials)
        material.minOffcut.reset();
    for (Machine& machine : bars.machines)
        machine.stackWidth.reset();
    for (Stock& stock : bars.stock) {
        stock.cost = costOf(job, stock);
        stock.edgeTrim = {};
    }
    for (Part& part : bars.parts)
        part.value = valueOf(job, part);
    return bars;
}

/// The part's shortest way to lie in a row along this axis. None if that depends on the stock, or if it may lie beside
/// another piece.
std::optional<Size> wayInRow(const Job& job, const Part& part, int axis)
{
    std::vector<Size> ways = orientationsOf(job, part);
    std::ranges::stable_sort(ways, {}, [&](const Size& way) { return way[axis]; });
    std::optional<Size> shortest;
    for (const Stock& stock : job.stock) {
        if (stock.material != part.material)
            continue;
        const Size room = usableSize(stock);
        std::optional<Size> here;
        for (const Size& way : ways) {
            Size across = way;
            across[axis] = Length();
            here = here || !fitsInside(across, room) ? here : way;
            for (int other = 0; other < job.axes() && fitsInside(way, room); ++other) {
                if (other != axis && way[other] * 2 + job.kerf <= room[other])
                    return std::nullopt;
            }
        }
        if (!here || (shortest && shortest != here))
            return std::nullopt;
        shortest = here;
    }
    return shortest;
}

std::optional<Restatement> asRowsAlong(const Job& job, int axis)
{
    const bool crossCutsFirst = job.firstCut == FirstCut::Any || axis == (job.firstCut == FirstCut::Length ? 1 : 0);
    if (isSawnInSteps(job) && job.stages == 1 && !crossCutsFirst)
        return std::nullopt;
    std::vector<Size> ways;
    for (const Part& part : job.parts) {
        const std::optional<Size> way = wayInRow(job, part, axis);
        if (!way)
            return std::nullopt;
        ways.push_back(*way);
    }
    Restatement rows{barsLike(job)};
    for (std::size_t part = 0; part < ways.size(); ++part)
        rows.job.parts[part].size = {ways[part][axis]};
    for (std::size_t stock = 0; stock < job.stock.size(); ++stock) {
        rows.job.stock[stock].size = {job.stock[stock].size[axis]};
        rows.job.stock[stock].edgeTrim[0] = job.stock[stock].edgeTrim[axis];
    }
    rows.lift = [&job, axis, lying = std::move(ways)](const Layout& bar) {
        const auto& trim = job.stock[bar.stock].edgeTrim;
        Layout layout{bar.stock, bar.machine, bar.count};
        for (const Piece& piece : bar.pieces) {
            Size at{trim[0].low, trim[1].low, trim[2].low};
            at[axis] = piece.at[0];
            layout.pieces.push_back({piece.part, at, lying[piece.part]});
        }
        return layout;
    };
    return rows;
}

/// A stock's slots, in order along each axis.
using SlotOrders = std::array<std::vector<Piece>, 3>;

SlotOrders ordersOf(const Job& job, const std::vector<Piece>& slots)
{
    SlotOrders orders;
    for (int axis = 0; axis < job.axes(); ++axis) {
        orders[axis] = slots;
        std::ranges::sort(orders[axis], {},
                          [&](const Piece& slot) { return std::pair(slot.at[axis] + slot.size[axis], slot.at); });
    }
    return orders;
}

/// The bar's pieces in the first slots from one side: the side that leaves the biggest remnant.
Layout inSlots(const Job& job, const Layout& bar, const SlotOrders& orders)
{
    Layout best;
    for (int axis = 0; axis < (bar.pieces.size() == orders[0].size() ? 1 : job.axes()); ++axis) {
        const std::vector<Piece>& slots = orders[axis];
        Layout layout{bar.stock, bar.machine, bar.count, {slots.begin(), slots.begin() + std::ssize(bar.pieces)}};
        for (std::size_t index = 0; index < bar.pieces.size(); ++index)
            layout.pieces[index].part = bar.pieces[index].part;
        if (axis == 0 || remnantShare(job, layout) > remnantShare(job, best))
            best = std::move(layout);
    }
    return best;
}

} // namespace

std::optional<Restatement> asRows(const Rulebook& rules)
{
    const Job& job = rules.job();
    for (int axis = 0;
         axis < job.axes() && hasOnlyRulesOfBars(rules) && job.parts.size() * job.stock.size() <= mostFitsTried;
         ++axis) {
        if (std::optional<Restatement> rows = asRowsAlong(job, axis))
            return rows;
    }
    return std::nullopt;
}

std::optional<Restatement> asSlots(const Rulebook& rules, const SlotCounter& countSlots)
{
    const Job& job = rules.job();
    if (!hasOnlyRulesOfBars(rules) || job.stock.size() > mostSlottedStocks)
        return std::nullopt;
    const auto waysOf = [&](const Part& part) {
        std::vector<Size> ways = orientationsOf(job, part);
        std::ranges::sort(ways);
        return ways;
    };
    std::map<std::string_view, Part> samples; // by material, with the most pieces of all its parts
    for (const Part& part : job.parts) {
        Part& sample = samples
                           .try_emplace(part.material,
                                        Part{.id = part.id,
                                             .size = part.size,
                                             .quantity = 0,
                                             .rotate = part.rotate,
                                             .upright = part.upright})
                           .first->second;
        if (waysOf(sample) != waysOf(part))
            return std::nullopt;
        sample.quantity = std::min(limits::piecesPerLayout, sample.quantity + mostOf(job, part));
    }

    Restatement slotted{barsLike(job)};
    std::vector<SlotOrders> slots(job.stock.size());
    constexpr Length slot = 1_mm;
    for (std::size_t index = 0; index < job.stock.size(); ++index) {
        const Stock& stock = job.stock[index];
        const auto sample = samples.find(stock.material);
        Job one{.kind = job.kind,
                .unit = job.unit,
                .goal = Goal::Fill,
                .kerf = job.kerf,
                .cuts = job.cuts,
                .stages = job.stages,
                .firstCut = job.firstCut,
                .stock = {{.id = stock.id, .size = stock.size, .quantity = 1, .edgeTrim = stock.edgeTrim}}};
        if (sample != samples.end() && fitsOn(one, sample->second, stock)) {
            one.parts = {sample->second};
            const auto [layout, proven] = countSlots(one);
            slots[index] = ordersOf(job, layout.pieces);
            slotted.exact &= proven;
        }
        const Count count = std::ssize(slots[index][0]);
        slotted.job.stock[index].size = {count == 0 ? slot / 2 : slot * count};
    }
    slotted.job.kerf = Length();
    for (Part& part : slotted.job.parts)
        part.size = {slot};
    slotted.lift = [&job, all = std::move(slots)](const Layout& bar) { return inSlots(job, bar, all[bar.stock]); };
    return slotted;
}

} // namespace kerfplan
