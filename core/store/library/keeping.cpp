#include "core/store/library/keeping.h"

#include "core/model/rules.h"
#include "core/store/library/rows.h"

#include <algorithm>
#include <set>

namespace kerfplan {
namespace {

template <typename Row>
Row& rowWithId(std::vector<Row>& rows, const std::string& id)
{
    const auto found = std::ranges::find(rows, id, &Row::id);
    return found == rows.end() ? rows.emplace_back(Row{.id = id}) : *found;
}

Job lastingRulesOf(const Job& job)
{
    Job rules = rulesOf(job);
    rules.trade = tradeOf(job);
    rules.goal = Goal::Cost;
    rules.maxSetups.reset();
    rules.maxDeviation = 0;
    return rules;
}

Stock lasting(Stock stock)
{
    stock.quantity.reset();
    return stock;
}

Machine lasting(Machine machine)
{
    machine.start.clear();
    machine.stops.clear();
    machine.outOfService = false;
    return machine;
}

/// The name under which the section has this material, or is to have it.
std::string nameIn(const Job& section, const std::string& material)
{
    const Material* known = findMaterial(section, material);
    return known ? known->id : material;
}

void keepRecord(Job& section, const Job& job, const Material& material)
{
    Material& kept = rowWithId(section.materials, nameIn(section, material.id));
    Material record = inUnit(material, job.unit, section.unit);
    record.id = kept.id;
    for (const std::string& alias : kept.aliases) {
        if (std::ranges::count(record.aliases, alias) == 0)
            record.aliases.push_back(alias);
    }
    kept = std::move(record);
}

/// Gives its name in the section.
std::string keepStock(Job& section, Stock stock)
{
    stock = lasting(std::move(stock));
    stock.material = nameIn(section, stock.material);
    const int like = indexOfLike(section.stock, stock);
    if (like < 0)
        return addWithFreeId(section, std::move(stock)).id;
    Stock& kept = section.stock[like];
    stock.id = kept.id;
    if (!stock.cost)
        stock.cost = kept.cost;
    kept = std::move(stock);
    return kept.id;
}

/// `stockIds` gives the section's name for each bought stock of the job.
void keepMachine(Job& section, Machine machine, const std::map<std::string, std::string>& stockIds)
{
    Machine& kept = rowWithId(section.machines, machine.id);
    if (machine.stock) {
        // Stock that this job does not have stays as it was.
        std::vector<std::string> ids = kept.stock.value_or(std::vector<std::string>());
        for (const auto& [inJob, inSection] : stockIds) {
            std::erase(ids, inSection);
            if (std::ranges::count(*machine.stock, inJob) > 0)
                ids.push_back(inSection);
        }
        machine.stock = std::move(ids);
    }
    kept = lasting(std::move(machine));
}

template <typename Row>
void mergeRows(std::vector<Row>& rows, const std::vector<Row>& before, const std::vector<Row>& after)
{
    if (rows == before) {
        rows = after;
        return;
    }
    const auto has = [](const std::vector<Row>& list, const Row& row) {
        return std::ranges::find(list, row.id, &Row::id) != list.end();
    };
    std::erase_if(rows, [&](const Row& row) { return has(before, row) && !has(after, row); });
    for (const Row& row : after) {
        if (std::ranges::find(before, row) == before.end())
            rowWithId(rows, row.id) = row;
    }
}

/// Two people who each add a stock are given the same name for it.
void renameRivalStock(const Job& section, const Job& before, Job& after)
{
    const auto taken = [](const Job& job, const std::string& id) {
        return std::ranges::find(job.stock, id, &Stock::id) != job.stock.end();
    };
    for (Stock& stock : after.stock) {
        if (taken(before, stock.id) || !taken(section, stock.id) || std::ranges::count(section.stock, stock) > 0)
            continue;
        std::string id = stock.id;
        while (taken(section, id) || taken(after, id))
            id += '+';
        for (Machine& machine : after.machines) {
            if (machine.stock)
                std::ranges::replace(*machine.stock, stock.id, id);
        }
        stock.id = id;
    }
}

} // namespace

Job& sectionFor(Library& library, const Job& job)
{
    return library.try_emplace(tradeOf(job), lastingRulesOf(job)).first->second;
}

void keepJob(Library& library, const Job& job)
{
    Job& section = sectionFor(library, job);
    section = withRulesOf(lastingRulesOf(job), std::move(section));
    for (const Material& material : job.materials)
        keepRecord(section, job, material);
    std::map<std::string, std::string> stockIds;
    for (const Stock& stock : job.stock) {
        if (isRegular(job, stock))
            stockIds[stock.id] = keepStock(section, stock);
    }
    for (const Tape& tape : job.tapes)
        keepTape(library, job, tape);
    for (const Machine& machine : job.machines)
        keepMachine(section, machine, stockIds);
    listMaterials(section);
}

void keepMaterial(Library& library, const Job& job, const std::string& material)
{
    Job& section = sectionFor(library, job);
    if (const auto record = std::ranges::find(job.materials, material, &Material::id); record != job.materials.end())
        keepRecord(section, job, *record);
    for (const Stock& stock : job.stock) {
        if (isRegular(job, stock) && stock.material == material)
            keepStock(section, stock);
    }
    listMaterials(section);
}

void keepTape(Library& library, const Job& job, const Tape& tape)
{
    rowWithId(sectionFor(library, job).tapes, tape.id) = tape;
}

void keepBeside(Library& library, const Job& job)
{
    Job& section = sectionFor(library, job);
    for (const Stock& stock : job.stock) {
        if (std::ranges::count(section.stock, stock) == 0)
            addWithFreeId(section, stock);
    }
    for (Machine machine : job.machines) {
        if (std::ranges::count(section.machines, machine) > 0)
            continue;
        while (std::ranges::count(section.machines, machine.id, &Machine::id) > 0)
            machine.id += '+';
        section.machines.push_back(std::move(machine));
    }
    listMaterials(section);
}

bool addAlias(Library& library, const Job& job, const std::string& material, const std::string& alias)
{
    const std::optional<KnownMaterial> known = findMaterial(library, job, material);
    if (!known)
        return false;
    for (Material& record : library.at(tradeOf(*known->section)).materials) {
        std::erase_if(record.aliases, [&](const std::string& other) { return isSameName(other, alias); });
        if (&record == known->material && !isSameName(record.id, alias))
            record.aliases.push_back(alias);
    }
    return true;
}

void listMaterials(Job& section)
{
    std::set<std::string> listed{""};
    for (const Material& material : section.materials)
        listed.insert(material.id);
    for (const Stock& stock : section.stock) {
        if (listed.insert(stock.material).second)
            section.materials.push_back({.id = stock.material});
    }
}

void mergeEdits(Library& library, const Library& before, const Library& after)
{
    for (auto [trade, edited] : after) {
        const auto opened = before.find(trade);
        const Job old = opened == before.end() ? rulesOf(edited) : opened->second;
        Job& section = library.try_emplace(trade, old).first->second;
        if (rulesOf(edited) != rulesOf(old))
            section = withRulesOf(edited, std::move(section));
        renameRivalStock(section, old, edited);
        mergeRows(section.materials, old.materials, edited.materials);
        mergeRows(section.stock, old.stock, edited.stock);
        mergeRows(section.tapes, old.tapes, edited.tapes);
        mergeRows(section.machines, old.machines, edited.machines);
        listMaterials(section);
    }
}

} // namespace kerfplan
