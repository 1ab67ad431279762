#include "core/store/library/prices.h"

#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/store/library/keeping.h"
#include "core/store/library/rows.h"

#include <algorithm>

namespace kerfplan {
namespace {

std::optional<double> libraryPriceOf(const Library& library, const Job& job, Stock stock)
{
    const Job* section = nullptr;
    if (const std::optional<KnownMaterial> known = findMaterial(library, job, stock.material)) {
        section = known->section;
        stock.material = known->material->id;
    } else if (const auto own = library.find(tradeOf(job)); own != library.end() && stock.material.empty()) {
        // With no material, the size alone says too little.
        const bool named = std::ranges::count(own->second.stock, stock.id, &Stock::id) > 0;
        section = named ? &own->second : nullptr;
    }
    const int like = section ? indexOfLike(section->stock, stock) : -1;
    return like < 0 ? std::nullopt : section->stock[like].cost;
}

/// As findMaterial() would find them, for a list of thousands.
std::map<std::string, std::size_t> rowsBySpelling(const std::vector<Material>& materials)
{
    std::map<std::string, std::size_t> rows;
    for (std::size_t row = 0; row < materials.size(); ++row)
        rows.try_emplace(spellingOf(materials[row].id), row);
    for (std::size_t row = 0; row < materials.size(); ++row) {
        for (const std::string& alias : materials[row].aliases)
            rows.try_emplace(spellingOf(alias), row);
    }
    return rows;
}

void completeRecord(Material& record, const Material& listed)
{
    const auto fill = [&](auto field) {
        if (!(record.*field))
            record.*field = listed.*field;
    };
    fill(&Material::thickness);
    fill(&Material::width);
    fill(&Material::grain);
    fill(&Material::kilogramsPerMetre);
    fill(&Material::grammage);
    fill(&Material::rollMetres);
}

} // namespace

std::vector<PriceChange> newerPrices(const Library& library, const Job& job)
{
    std::vector<PriceChange> changes;
    bool allPriced = true;
    for (int row = 0; row < std::ssize(job.stock); ++row) {
        const Stock& stock = job.stock[row];
        const std::optional<double> price = isRegular(job, stock) ? libraryPriceOf(library, job, stock) : std::nullopt;
        if (price && price != stock.cost)
            changes.push_back({PriceChange::Of::Stock, row, stock.cost, *price});
        allPriced &= price || !isBought(stock);
    }
    if (!allPriced && !hasPrices(job))
        changes.clear();
    for (int row = 0; row < std::ssize(job.tapes); ++row) {
        const Tape* tape = findTape(library, job, job.tapes[row].id);
        if (tape && tape->pricePerMetre > 0 && tape->pricePerMetre != job.tapes[row].pricePerMetre)
            changes.push_back({PriceChange::Of::Tape, row, job.tapes[row].pricePerMetre, tape->pricePerMetre});
    }
    return changes;
}

Job withPrices(Job job, std::span<const PriceChange> changes)
{
    for (const PriceChange& change : changes) {
        if (change.of == PriceChange::Of::Stock)
            job.stock[change.row].cost = change.after;
        else
            job.tapes[change.row].pricePerMetre = change.after;
    }
    for (Stock& stock : job.stock) {
        if (!isBought(stock) && !stock.cost && hasPrices(job))
            stock.cost = 0;
    }
    return job;
}

std::string rowNameOf(const Job& job, const PriceChange& change)
{
    if (change.of == PriceChange::Of::Tape)
        return job.tapes[change.row].id;
    const Stock& stock = job.stock[change.row];
    return (stock.material.empty() ? stock.id : stock.material) + ", "
        + formatSizeWithUnit(stock.size, job.axes(), job.unit);
}

PriceListCounts addPriceList(Job& section, const Job& list)
{
    PriceListCounts counts;
    listMaterials(section);
    std::map<std::string, std::size_t> rows = rowsBySpelling(section.materials);
    for (Stock stock : list.stock) {
        if (!stock.material.empty()) {
            const auto [row, isNew] = rows.try_emplace(spellingOf(stock.material), section.materials.size());
            if (isNew)
                section.materials.push_back({.id = stock.material});
            Material& record = section.materials[row->second];
            completeRecord(record, materialOf(list, stock.material));
            stock.material = record.id;
        }
        const int like = indexOfLike(section.stock, stock);
        if (like < 0) {
            stock.quantity.reset();
            addWithFreeId(section, std::move(stock));
            ++counts.added;
        } else if (stock.cost && stock.cost != section.stock[like].cost) {
            section.stock[like].cost = stock.cost;
            ++counts.repriced;
        } else {
            ++counts.unchanged;
        }
    }
    return counts;
}

} // namespace kerfplan
