#include "core/import/merge.h"

#include "core/import/materials.h"
#include "core/model/banding.h"
#include "core/model/limits.h"

#include <QCoreApplication>

#include <list>
#include <map>
#include <set>
#include <span>
#include <unordered_map>
#include <utility>

namespace kerfplan::lists {
namespace {

/// Gives these rows ids that are not taken: "A", "A-2"; or "p1", "p2" where they have none.
template <typename Item>
void giveFreeIds(std::vector<Item>& items, const std::vector<std::size_t>& rows, const std::string& prefix,
                 std::set<std::string> taken)
{
    std::vector<std::size_t> unnamed;
    for (const std::size_t index : rows) {
        if (items[index].id.empty() || !taken.insert(items[index].id).second)
            unnamed.push_back(index);
    }
    std::unordered_map<std::string, std::size_t> lastNumber;
    for (const std::size_t index : unnamed) {
        std::string& id = items[index].id;
        const std::string stem = id.empty() ? prefix : id + '-';
        std::size_t& number = lastNumber[stem];
        number = std::max<std::size_t>(number, id.empty() ? index : 1);
        do
            id = stem + std::to_string(++number);
        while (!taken.insert(id).second);
    }
}

auto identityOf(const Part& part)
{
    return std::tuple(part.name, part.order, part.material, part.size);
}

/// Plans know a part by its id, so an id must never pass to another part. Each row from `first` on takes the id of
/// the former part that it is, or else one that no former part had.
void carryIdsOver(std::vector<Part>& parts, std::size_t first, const std::vector<const Part*>& former)
{
    std::set<std::string> retired;
    for (const Part& part : std::span(parts).first(first))
        retired.insert(part.id);
    std::map<decltype(identityOf(Part())), std::list<std::string>> unclaimed;
    for (const Part* part : former) {
        if (retired.insert(part->id).second)
            unclaimed[identityOf(*part)].push_back(part->id);
    }
    std::vector<std::size_t> others;
    for (std::size_t index = first; index < parts.size(); ++index) {
        if (const Part& part = parts[index]; part.id.empty() || unclaimed[identityOf(part)].remove(part.id) == 0)
            others.push_back(index);
    }
    std::vector<std::size_t> strangers;
    for (const std::size_t index : others) {
        if (std::list<std::string>& ids = unclaimed[identityOf(parts[index])]; ids.empty()) {
            strangers.push_back(index);
        } else {
            parts[index].id = ids.front();
            ids.pop_front();
        }
    }
    giveFreeIds(parts, strangers, "p", std::move(retired));
}

/// The parts that were replaced, and those of the plans, latest first.
std::vector<const Part*> formerParts(const std::vector<Part>& replaced, const Reading& reading,
                                     const MergeOptions& options)
{
    // While there is no plan to lead astray, a list's own ids stand.
    if (options.planned.empty()
        && std::ranges::any_of(reading.parts, [](const Part& part) { return !part.id.empty(); }))
        return {};
    std::vector<const Part*> former;
    const auto add = [&](const std::vector<Part>& parts) {
        for (const Part& part : parts)
            former.push_back(&part);
    };
    add(replaced);
    std::for_each(options.planned.rbegin(), options.planned.rend(), [&](const auto& job) { add(job->parts); });
    return former;
}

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
        if (options.finishedSizes)
            part.size = sizeToCut(job, part, part.size);
        job.parts.push_back(std::move(part));
    }
    carryIdsOver(job.parts, first, formerParts(replaced, reading, options));
}

void addStock(Job& job, const Reading& reading, const MergeOptions& options)
{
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
    std::set<std::string> taken;
    std::vector<std::size_t> added;
    for (std::size_t index = 0; index < job.stock.size(); ++index) {
        if (index < first)
            taken.insert(job.stock[index].id);
        else
            added.push_back(index);
    }
    giveFreeIds(job.stock, added, "s", std::move(taken));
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
    if (options.replace && !reading.stock.empty())
        job.stock.clear();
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
