#include "core/model/rules.h"

#include "core/model/parents.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <utility>

namespace kerfplan {
namespace {

bool admits(const std::optional<std::vector<std::string>>& ids, const std::string& id)
{
    return !ids || std::ranges::find(*ids, id) != ids->end();
}

} // namespace

double measureOf(const Job& job, const Size& size)
{
    double measure = 1;
    for (int axis = 0; axis < job.axes(); ++axis)
        measure *= size[axis].in(job.unit);
    return measure;
}

bool hasPrices(const Job& job)
{
    return std::ranges::any_of(job.stock, [](const Stock& stock) { return stock.cost.has_value(); });
}

double costOf(const Job& job, const Stock& stock)
{
    if (stock.cost)
        return *stock.cost;
    if (stock.leftBy) // it gives back the credit that it earned
        return job.offcutCredit * measureOf(job, stock.size);
    return stock.rackId.empty() && !stock.parent ? measureOf(job, stock.size) : 0;
}

double valueOf(const Job& job, const Part& part)
{
    if (part.parent)
        return 0;
    return part.value ? *part.value : measureOf(job, part.size);
}

const Material& materialOf(const Job& job, const std::string& id)
{
    static const Material unlisted;
    const auto found = std::ranges::find(job.materials, id, &Material::id);
    return found == job.materials.end() ? unlisted : *found;
}

bool hasGrain(const Job& job, const std::string& material)
{
    return materialOf(job, material).grain || std::ranges::any_of(job.parts, [&](const Part& part) {
               return part.material == material && (!part.rotate || !part.match.empty());
           });
}

const std::optional<Size>& minOffcutOf(const Job& job, const Stock& stock)
{
    const std::optional<Size>& own = materialOf(job, stock.material).minOffcut;
    return own ? own : job.minOffcut;
}

const std::vector<TrimBand>& trimBandsOf(const Job& job, const Stock& stock)
{
    const std::vector<TrimBand>& own = materialOf(job, stock.material).trimCost;
    return own.empty() ? job.trimCost : own;
}

double trimCostOf(std::span<const TrimBand> bands, Unit unit, Length trim)
{
    if (trim <= Length())
        return 0;
    for (const TrimBand& band : bands) {
        if (!band.upTo || trim <= *band.upTo)
            return band.perUnit * trim.in(unit) + band.fixed;
    }
    return 0;
}

double creditPerMeasureOf(const Job& job, const Stock& stock)
{
    return job.offcutCredit == 0 || stock.byLength ? 0
                                                   : job.offcutCredit * costOf(job, stock) / measureOf(job, stock.size);
}

Kind kindOf(Trade trade)
{
    if (trade == Trade::Bars || trade == Trade::Rolls)
        return Kind::Linear;
    return trade == Trade::Blocks ? Kind::Block : Kind::Sheet;
}

Trade tradeOf(const Job& job)
{
    if (job.trade && kindOf(*job.trade) == job.kind)
        return *job.trade;
    if (job.kind == Kind::Block)
        return Trade::Blocks;
    if (job.kind == Kind::Sheet)
        return std::ranges::any_of(job.stock, &Stock::byLength) ? Trade::RollGoods : Trade::Panels;
    const auto isWound = [](const auto& row) { return row.rollMetres || row.grammage; };
    const auto hasKnives = [](const Machine& machine) { return machine.maxPieces || machine.parents; };
    const bool rolls = isWound(job) || std::ranges::any_of(job.materials, isWound)
        || std::ranges::any_of(job.parts, [&](const Part& part) { return isWound(part) || part.diameter; })
        || std::ranges::any_of(job.machines, hasKnives);
    return rolls ? Trade::Rolls : Trade::Bars;
}

bool isSawnInSteps(const Job& job)
{
    return job.kind != Kind::Linear && job.cuts == Cuts::Guillotine;
}

bool holdsToFirstCut(const Job& job, const Machine& machine)
{
    return job.firstCut != FirstCut::Any && isSawnInSteps(job) && (job.stages || machine.maxStrip);
}

bool isWholeSheet(const Job& job, const Stock& stock, const Size& size)
{
    return job.kind == Kind::Sheet && !stock.byLength && size == stock.size;
}

std::vector<double> urgencyOf(const Job& job)
{
    constexpr double mostForOneDate = 4;
    constexpr double mostInAll = 1e4;
    constexpr std::string_view undated = "~"; // sorts after every date
    const auto dateOf = [&](const Part& part) { return part.due.empty() ? undated : std::string_view(part.due); };
    std::map<std::string_view, double, std::greater<>> factors;
    for (const Part& part : job.parts) {
        if (!part.parent)
            factors[dateOf(part)] = 1;
    }
    const double steps = std::max(1.0, static_cast<double>(factors.size()) - 1);
    const double step = std::min(mostForOneDate, std::pow(mostInAll, 1 / steps));
    double factor = 1;
    for (auto& date : factors)
        date.second = std::exchange(factor, factor * step);
    std::vector<double> urgency;
    urgency.reserve(job.parts.size());
    for (const Part& part : job.parts)
        urgency.push_back(part.parent ? 1 : factors[dateOf(part)]);
    return urgency;
}

std::vector<Ends> waysToLie(const Part& part)
{
    const auto [low, high] = part.ends;
    std::vector<Ends> ways{part.ends};
    for (const Ends& way : {Ends{high, low}, Ends{0 - low, 0 - high}, Ends{0 - high, 0 - low}}) {
        if (part.rotate && std::ranges::find(ways, way) == ways.end())
            ways.push_back(way);
    }
    return ways;
}

Length leastGap(double before, double after, Length depth, Length kerf)
{
    if (before == 0 && after == 0)
        return kerf;
    constexpr double radians = std::numbers::pi / 180;
    const auto setBack = [&](double side) {
        return std::tan(radians * std::max(0.0, side * before)) + std::tan(radians * std::max(0.0, side * after));
    };
    const double slack = static_cast<double>(depth.nm) * std::min(setBack(1), setBack(-1));
    const double blade = static_cast<double>(kerf.nm) / std::cos(radians * std::max(std::abs(before), std::abs(after)));
    return {static_cast<std::int64_t>(std::ceil(blade - slack - 1e-3))};
}

std::vector<std::vector<int>> matchedRows(const Job& job)
{
    std::vector<std::vector<int>> rows;
    std::map<std::string_view, std::size_t> places;
    for (int part = 0; part < std::ssize(job.parts); ++part) {
        if (job.parts[part].match.empty())
            continue;
        const auto [place, isNew] = places.try_emplace(job.parts[part].match, rows.size());
        if (isNew)
            rows.emplace_back();
        rows[place->second].push_back(part);
    }
    return rows;
}

Count leastOf(const Job& job, const Part& part)
{
    return part.minQuantity.value_or(job.goal == Goal::Cost ? part.quantity : 0);
}

Count mostOf(const Job& job, const Part& part)
{
    if (part.parent)
        return unlimited;
    return part.maxQuantity.value_or(job.goal == Goal::Cost || job.goal == Goal::Fill ? part.quantity : unlimited);
}

bool isFiller(const Job& job, const Part& part)
{
    return job.goal == Goal::Cost && !part.parent && !part.begun && leastOf(job, part) == 0;
}

Size usableSize(const Stock& stock)
{
    Size usable = stock.size;
    for (std::size_t axis = 0; axis < usable.size(); ++axis)
        usable[axis] -= stock.edgeTrim[axis].low + stock.edgeTrim[axis].high;
    return usable;
}

std::array<EdgeTrim, 3> edgeTrimOf(const Job&, const Stock& stock, const Machine& machine)
{
    if (stock.parent && machine.parents)
        return {EdgeTrim{machine.parents->edgeTrim, machine.parents->edgeTrim}};
    return stock.edgeTrim;
}

std::vector<Size> orientationsOf(const Job& job, const Part& part)
{
    if (!part.rotate || !part.match.empty())
        return {part.size};
    std::vector<Size> ways;
    ways.reserve(job.kind == Kind::Block ? 6 : job.axes());
    std::array<int, 3> order{0, 1, 2};
    do {
        const Size way{part.size[order[0]], part.size[order[1]], part.size[order[2]]};
        if ((job.kind != Kind::Block || part.upright[order[2]]) && std::ranges::find(ways, way) == ways.end())
            ways.push_back(way);
    } while (std::next_permutation(order.begin(), order.begin() + job.axes()));
    return ways;
}

bool fitsInside(const Size& inner, const Size& outer)
{
    return inner[0] <= outer[0] && inner[1] <= outer[1] && inner[2] <= outer[2];
}

bool fitsOn(const Job& job, const Part& part, const Stock& stock)
{
    Size room = stock.size;
    for (int axis = 0; axis < job.axes(); ++axis)
        room[axis] -= std::max(stock.edgeTrim[axis].low, part.keepFromEdge)
            + std::max(stock.edgeTrim[axis].high, part.keepFromEdge);
    return std::ranges::any_of(orientationsOf(job, part), [&](const Size& way) { return fitsInside(way, room); });
}

std::span<const Machine> machinesOf(const Job& job)
{
    static const Machine plain;
    return job.machines.empty() ? std::span<const Machine>(&plain, 1) : std::span<const Machine>(job.machines);
}

bool takes(const Machine& machine, const Stock& stock)
{
    if (machine.parents)
        return stock.parent && stock.size[0] >= machine.parents->min && stock.size[0] <= machine.parents->max;
    return !stock.parent && admits(machine.stock, stock.id);
}

bool mayCut(const Machine& machine, const Part& part)
{
    return admits(part.machines, machine.id) && part.size[0] >= machine.minSize && !(part.parent && machine.parents);
}

bool canBeCutFrom(const Job& job, const Part& part, const Stock& stock)
{
    if (part.material != stock.material)
        return false;
    const auto throughParent = [&](const Machine& winder) {
        return std::ranges::any_of(job.machines, [&](const Machine& slitter) {
            if (!slitter.parents || slitter.outOfService || stock.parent || !mayCut(slitter, part))
                return false;
            const Length margins = std::max(slitter.parents->edgeTrim, part.keepFromEdge) * 2;
            return std::max({slitter.parents->min, winder.minSize, part.size[0] + margins})
                <= std::min(slitter.parents->max, usableSize(stock)[0]);
        });
    };
    const bool fits = fitsOn(job, part, stock);
    const bool viaParents = job.kind == Kind::Linear && hasSecondPass(job);
    // takes() comes last, since it reads through the machine's list of stock.
    return std::ranges::any_of(machinesOf(job), [&](const Machine& machine) {
        return !machine.outOfService && ((fits && mayCut(machine, part)) || (viaParents && throughParent(machine)))
            && takes(machine, stock);
    });
}

const std::string& labelOf(const Part& part)
{
    return part.name.empty() ? part.id : part.name;
}

} // namespace kerfplan
