#include "core/store/library/rows.h"

#include <algorithm>

namespace kerfplan {

bool isBought(const Stock& stock)
{
    return stock.rackId.empty() && !stock.leftBy && !stock.parent;
}

bool isRegular(const Job& job, const Stock& stock)
{
    const auto isSound = [](const Stock& row) { return isBought(row) && row.defects.empty(); };
    const auto isUnlimitedLike = [&](const Stock& row) {
        return isSound(row) && !row.quantity && row.size == stock.size && row.material == stock.material;
    };
    return isSound(stock) && (!stock.quantity || std::ranges::none_of(job.stock, isUnlimitedLike));
}

bool hasStockOf(const Job& job, const std::string& material)
{
    return std::ranges::any_of(job.stock,
                               [&](const Stock& stock) { return isBought(stock) && stock.material == material; });
}

int indexOfLike(std::span<const Stock> rows, const Stock& stock)
{
    int like = -1;
    for (int index = 0; index < std::ssize(rows); ++index) {
        const Stock& row = rows[index];
        if (isBought(row) && row.size == stock.size && row.material == stock.material
            && (like < 0 || row.id == stock.id))
            like = index;
    }
    return like;
}

Stock& addWithFreeId(Job& job, Stock stock)
{
    const std::string wanted = stock.id;
    for (int number = 2; std::ranges::find(job.stock, stock.id, &Stock::id) != job.stock.end(); ++number)
        stock.id = wanted + ' ' + std::to_string(number);
    return job.stock.emplace_back(std::move(stock));
}

Material inUnit(Material material, Unit from, Unit to)
{
    for (TrimBand& band : material.trimCost)
        band.perUnit *= static_cast<double>(nanometresIn(to)) / static_cast<double>(nanometresIn(from));
    return material;
}

Job rulesOf(const Job& job)
{
    return withRulesOf(job, {.unit = job.unit});
}

Job withRulesOf(const Job& rules, Job job)
{
    Job result = rules;
    result.name = std::move(job.name);
    result.parts = std::move(job.parts);
    result.stock = std::move(job.stock);
    result.machines = std::move(job.machines);
    result.tapes = std::move(job.tapes);
    result.lists = std::move(job.lists);
    result.materials.clear();
    for (Material& material : job.materials)
        result.materials.push_back(inUnit(std::move(material), job.unit, rules.unit));
    return result;
}

} // namespace kerfplan
