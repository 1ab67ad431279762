#include "core/import/merge.h"

#include "core/import/ids.h"
#include "core/import/materials.h"
#include "core/model/banding.h"
#include "core/model/limits.h"

#include <QCoreApplication>

#include <set>
#include <utility>

namespace kerfplan::lists {
namespace {

/// A list follows the job's spelling of a material.
MaterialNames materialsOf(const Job& job)
{
    MaterialNames names;
    for (const Stock& stock : job.stock)
        names.spellingOf(stock.material);
    for (const Part& part : job.parts)
        names.spellingOf(part.material);
    return names;
}

void addParts(Job& job, const Reading& reading, const MergeOptions& options)
{
    std::set<std::string> tapes;
    for (const Tape& tape : job.tapes)
        tapes.insert(tape.id);
    std::ranges::copy_if(reading.tapes, std::back_inserter(job.tapes),
                         [&](const Tape& tape) { return !tapes.contains(tape.id); });
    const std::vector<Part> replaced =
        options.replace && !reading.parts.empty() ? std::exchange(job.parts, {}) : std::vector<Part>();
    const std::size_t first = job.parts.size();
    MaterialNames materials = materialsOf(job);
    for (Part part : reading.parts) {
        part.material = materials.spellingOf(part.material);
        part.quantity *= options.times;
        for (std::optional<Count>* bound : {&part.minQuantity, &part.maxQuantity}) {
            if (*bound)
                **bound *= options.times;
        }
        if (part.ordered)
            part.ordered->amount *= static_cast<double>(options.times);
        if (options.finishedSizes)
            part.size = sizeToCut(job, part, part.size);
        job.parts.push_back(std::move(part));
    }
    giveIds(job.parts, first, replaced, options.planned);
}

void addStock(Job& job, const Reading& reading, const MergeOptions& options)
{
    const std::vector<Stock> replaced =
        options.replace && !reading.stock.empty() ? std::exchange(job.stock, {}) : std::vector<Stock>();
    const std::size_t first = job.stock.size();
    MaterialNames materials = materialsOf(job);
    for (Stock stock : reading.stock) {
        stock.material = materials.spellingOf(stock.material);
        if (stock.quantity)
            *stock.quantity *= options.times;
        job.stock.push_back(std::move(stock));
    }
    if (options.newStock) {
        for (const std::string& material : materialsWithoutStock(job, reading.parts)) {
            Stock& stock = job.stock.emplace_back(*options.newStock);
            stock.id = stock.material = material;
        }
    }
    giveIds(job.stock, first, replaced, options.planned);
}

Count largestQuantityIn(const Reading& reading)
{
    Count largest = 0;
    for (const Part& part : reading.parts)
        largest = std::max({largest, part.quantity, part.minQuantity.value_or(0), part.maxQuantity.value_or(0)});
    for (const Stock& stock : reading.stock)
        largest = std::max(largest, stock.quantity.value_or(0));
    return largest;
}

} // namespace

Result<Job> merge(Job job, const Reading& reading, const MergeOptions& options)
{
    if (largestQuantityIn(reading) > limits::quantity / options.times) {
        return {
            .errors = {
                QCoreApplication::translate("Import", "A quantity would pass the limit of %1.").arg(limits::quantity)}};
    }
    addParts(job, reading, options);
    addStock(job, reading, options);
    if (job.parts.size() > limits::parts || job.stock.size() > limits::stock) {
        return {
            .errors = {QCoreApplication::translate("Import", "The job would pass the limit of %1 parts or %2 stock.")
                           .arg(limits::parts)
                           .arg(limits::stock)}};
    }
    return {.value = std::move(job)};
}

std::vector<std::string> materialsWithoutStock(const Job& job, const std::vector<Part>& parts)
{
    std::set<std::string> seen;
    for (const Stock& stock : job.stock)
        seen.insert(stock.material);
    MaterialNames names = materialsOf(job);
    std::vector<std::string> materials;
    for (const Part& part : parts) {
        if (const std::string& material = names.spellingOf(part.material); seen.insert(material).second)
            materials.push_back(material);
    }
    return materials;
}

} // namespace kerfplan::lists
