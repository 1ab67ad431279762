#include "core/model/rules.h"

#include <algorithm>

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
    return stock.rackId.empty() ? measureOf(job, stock.size) : 0;
}

double valueOf(const Job& job, const Part& part)
{
    return part.value ? *part.value : measureOf(job, part.size);
}

double trimCostOf(const Job& job, Length trim)
{
    if (trim <= Length())
        return 0;
    for (const TrimBand& band : job.trimCost) {
        if (!band.upTo || trim <= *band.upTo)
            return band.perUnit * trim.in(job.unit) + band.fixed;
    }
    return 0;
}

Count leastOf(const Job& job, const Part& part)
{
    return part.minQuantity.value_or(job.goal == Goal::Cost ? part.quantity : 0);
}

Count mostOf(const Job& job, const Part& part)
{
    return part.maxQuantity.value_or(job.goal == Goal::Cost || job.goal == Goal::Fill ? part.quantity : unlimited);
}

bool isFiller(const Job& job, const Part& part)
{
    return job.goal == Goal::Cost && leastOf(job, part) == 0;
}

Size usableSize(const Stock& stock)
{
    Size usable = stock.size;
    for (std::size_t axis = 0; axis < usable.size(); ++axis)
        usable[axis] -= stock.edgeTrim[axis].low + stock.edgeTrim[axis].high;
    return usable;
}

std::vector<Size> orientationsOf(const Job& job, const Part& part)
{
    if (!part.rotate)
        return {part.size};
    std::vector<Size> ways;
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
    const Size usable = usableSize(stock);
    return std::ranges::any_of(orientationsOf(job, part), [&](const Size& way) { return fitsInside(way, usable); });
}

std::span<const Machine> machinesOf(const Job& job)
{
    static const Machine plain;
    return job.machines.empty() ? std::span<const Machine>(&plain, 1) : std::span<const Machine>(job.machines);
}

bool takes(const Machine& machine, const Stock& stock)
{
    return admits(machine.stock, stock.id);
}

bool mayCut(const Machine& machine, const Part& part)
{
    return admits(part.machines, machine.id);
}

bool canBeCutFrom(const Job& job, const Part& part, const Stock& stock)
{
    return part.material == stock.material && fitsOn(job, part, stock)
        && std::ranges::any_of(machinesOf(job),
                               [&](const Machine& machine) { return takes(machine, stock) && mayCut(machine, part); });
}

const std::string& labelOf(const Part& part)
{
    return part.name.empty() ? part.id : part.name;
}

} // namespace kerfplan
