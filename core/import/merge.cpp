#include "core/import/merge.h"

#include "core/import/ids.h"
#include "core/import/materials.h"
#include "core/model/banding.h"
#include "core/model/limits.h"
#include "core/model/part_lists.h"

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
    for (const Tape& tape : reading.tapes) {
        const auto isUsed = [&](const Part& part) { return std::ranges::count(part.banding, tape.id) > 0; };
        if (!tapeWithId(job, tape.id) && std::ranges::any_of(reading.parts, isUsed))
            job.tapes.push_back(tape);
    }
    const std::vector<Part> replaced =
        options.replace && !reading.parts.empty() ? std::exchange(job.parts, {}) : std::vector<Part>();
    const std::size_t first = job.parts.size();
    if (!replaced.empty())
        job.lists.clear();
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
    for (const std::string& material : materialsWithoutStock(job, reading.parts)) {
        const auto own = options.stockOf.find(material);
        if (own == options.stockOf.end() && !options.newStock)
            continue;
        Stock& stock = job.stock.emplace_back(own == options.stockOf.end() ? *options.newStock : own->second);
        stock.id = stock.material = material;
    }
    giveIds(job.stock, first, replaced, options.planned);
}

/// What the job knows of a material stands.
void addMaterials(Job& job, const Reading& reading)
{
    MaterialNames names = materialsOf(job);
    std::set<std::string> used;
    for (const Part& part : job.parts)
        used.insert(part.material);
    for (const Stock& stock : job.stock)
        used.insert(stock.material);
    std::map<std::string, std::size_t> places;
    for (const Material& material : job.materials)
        places.emplace(material.id, places.size());
    for (Material material : reading.materials) {
        material.id = names.spellingOf(material.id);
        if (!used.contains(material.id))
            continue;
        if (places.try_emplace(material.id, job.materials.size()).second)
            job.materials.push_back(material);
        Material& known = job.materials[places[material.id]];
        known.thickness = known.thickness ? known.thickness : material.thickness;
        known.width = known.width ? known.width : material.width;
        known.kilogramsPerMetre = known.kilogramsPerMetre ? known.kilogramsPerMetre : material.kilogramsPerMetre;
    }
}

/// A list's fronts are its own, whatever the job calls others.
void renameFronts(std::vector<Part>& parts, std::size_t first)
{
    std::set<std::string> taken;
    for (const Part& part : std::span(parts).first(first))
        taken.insert(part.match);
    taken.erase("");
    for (Part& part : std::span(parts).subspan(first)) {
        const std::string stem = part.match;
        for (int number = 2; taken.contains(part.match); ++number)
            part.match = stem + " (" + std::to_string(number) + ')';
    }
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

/// The list is first merged like any other, which gives it its stock and ids that no plan knows.
Result<Job> mergeAsOrder(Job job, const Reading& reading, MergeOptions options)
{
    PartList list = *std::exchange(options.list, {});
    const auto earlier = std::ranges::find(job.lists, list.id, &PartList::id);
    const bool replace = std::exchange(options.replace, false) && earlier != job.lists.end();
    list.multiplier = options.times = replace ? earlier->multiplier : options.times;
    if (auto multiplied = merge(job, reading, options); !multiplied.value)
        return multiplied;
    options.times = 1;
    Job source = merge(job, reading, options).value.value();
    source.parts.erase(source.parts.begin(), source.parts.begin() + std::ssize(job.parts));
    if (replace) {
        replaceList(job, list.id, source, list.source);
    } else {
        gatherLooseParts(job, job.name);
        addList(job, std::move(list), source);
    }
    return {.value = std::move(job)};
}

} // namespace

Result<Job> merge(Job job, const Reading& reading, const MergeOptions& options)
{
    if (options.list)
        return mergeAsOrder(std::move(job), reading, options);
    if (largestQuantityIn(reading) > limits::quantity / options.times) {
        return {
            .errors = {
                QCoreApplication::translate("Import", "A quantity would pass the limit of %1.").arg(limits::quantity)}};
    }
    addParts(job, reading, options);
    renameFronts(job.parts, job.parts.size() - reading.parts.size());
    addStock(job, reading, options);
    addMaterials(job, reading);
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
