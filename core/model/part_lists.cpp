#include "core/model/part_lists.h"

#include "core/model/banding.h"
#include "core/model/limits.h"
#include "core/model/rules.h"
#include "core/model/text.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

namespace kerfplan {
namespace {

using Names = std::set<std::string>;

template <typename Row>
Names namesIn(const std::vector<Row>& rows, std::string Row::*member)
{
    Names names;
    for (const Row& row : rows)
        names.insert(row.*member);
    return names;
}

std::string takeFreeName(Names& taken, const std::string& wanted, const std::string& joint)
{
    std::string name = wanted;
    for (int number = 2; !taken.insert(name).second; ++number)
        name = wanted + joint + std::to_string(number);
    return name;
}

void scaleQuantities(Part& part, Count from, Count to)
{
    const auto scale = [&](Count& count) { count = (count * to + from - 1) / from; };
    scale(part.quantity);
    for (std::optional<Count>* limit : {&part.minQuantity, &part.maxQuantity}) {
        if (*limit)
            scale(**limit);
    }
    if (part.ordered)
        part.ordered->amount = part.ordered->amount * static_cast<double>(to) / static_cast<double>(from);
}

template <typename Row>
void addMissing(std::vector<Row>& rows, const std::vector<Row>& offered)
{
    Names known = namesIn(rows, &Row::id);
    std::ranges::copy_if(offered, std::back_inserter(rows),
                         [&](const Row& row) { return known.insert(row.id).second; });
}

void addSupplies(Job& job, const Job& source)
{
    addMissing(job.tapes, source.tapes);
    addMissing(job.materials, source.materials);
    const Names stocked = namesIn(job.stock, &Stock::material);
    Names ids = namesIn(job.stock, &Stock::id);
    for (Stock stock : source.stock) {
        // An offcut is reserved for the project that it was taken into.
        if (stocked.contains(stock.material) || !stock.rackId.empty() || stock.leftBy || stock.parent)
            continue;
        stock.id = takeFreeName(ids, stock.id, " ");
        job.stock.push_back(std::move(stock));
    }
}

/// The source's parts as they are to stand in `job`, but for their ids.
std::vector<Part> partsOfList(const Job& job, const PartList& list, const Job& source)
{
    const Names machines = namesIn(job.machines, &Machine::id);
    Names fronts = namesIn(job.parts, &Part::match);
    std::map<std::string, std::string> frontNames;
    std::vector<Part> parts;
    for (Part part : source.parts) {
        if (part.parent)
            continue;
        part.size = sizeToCut(job, part, finishedSize(source, part));
        part.key = 0;
        part.list = list.id;
        if (!part.order.empty() && part.order != list.id)
            part.extras.push_back({translate("Lists", "Order in its list"), part.order});
        part.order = list.id;
        if (!part.match.empty()) {
            const auto [front, isNew] = frontNames.try_emplace(part.match);
            if (isNew)
                front->second = takeFreeName(fronts, part.match, "-");
            part.match = front->second;
        }
        if (part.machines) {
            std::erase_if(*part.machines, [&](const std::string& id) { return !machines.contains(id); });
            if (part.machines->empty())
                part.machines.reset();
        }
        if (!part.rollMetres && !part.diameter && !materialOf(job, part.material).rollMetres
            && source.rollMetres != job.rollMetres)
            part.rollMetres = source.rollMetres;
        if (!part.grammage && !materialOf(job, part.material).grammage && source.grammage != job.grammage)
            part.grammage = source.grammage;
        scaleQuantities(part, 1, list.multiplier);
        parts.push_back(std::move(part));
    }
    return parts;
}

} // namespace

std::string freeListName(const Job& job, const std::string& wanted)
{
    Names taken = namesIn(job.lists, &PartList::id);
    return takeFreeName(taken, wanted.empty() ? std::string(translate("Lists", "List")) : wanted, " ");
}

std::string addList(Job& job, PartList list, const Job& source)
{
    list.id = freeListName(job, list.id);
    list.multiplier = std::clamp<Count>(list.multiplier, 1, limits::quantity);
    addSupplies(job, source);
    std::vector<Part> parts = partsOfList(job, list, source);
    Names ids = namesIn(job.parts, &Part::id);
    for (Part& part : parts)
        part.id = takeFreeName(ids, part.id, "-");
    std::ranges::move(parts, std::back_inserter(job.parts));
    return job.lists.emplace_back(std::move(list)).id;
}

void replaceList(Job& job, const std::string& id, const Job& source, const std::string& fileName)
{
    const auto list = std::ranges::find(job.lists, id, &PartList::id);
    if (list == job.lists.end())
        return;
    list->source = fileName;
    // The ids of parts that go stay taken: re-planning would take a new part for the one that had it.
    Names ids = namesIn(job.parts, &Part::id);
    const auto place = std::ranges::find(job.parts, list->id, &Part::list) - job.parts.begin();
    std::multimap<std::tuple<std::string, std::string, Size>, std::pair<std::string, int>> earlier;
    for (const Part& part : job.parts) {
        if (part.list == list->id)
            earlier.emplace(std::tuple(part.name, part.material, part.size), std::pair(part.id, part.key));
    }
    std::erase_if(job.parts, [&](const Part& part) { return part.list == list->id; });
    addSupplies(job, source);
    std::vector<Part> parts = partsOfList(job, *list, source);
    for (Part& part : parts) {
        const auto [same, end] = earlier.equal_range({part.name, part.material, part.size});
        if (same == end) {
            part.id = takeFreeName(ids, part.id, "-");
        } else {
            std::tie(part.id, part.key) = same->second;
            earlier.erase(same);
        }
    }
    job.parts.insert(job.parts.begin() + place, parts.begin(), parts.end());
}

bool setMultiplier(Job& job, const std::string& id, Count multiplier)
{
    const auto list = std::ranges::find(job.lists, id, &PartList::id);
    if (list == job.lists.end() || multiplier < 1 || multiplier > limits::quantity)
        return false;
    std::vector<Part> parts = job.parts;
    for (Part& part : parts) {
        if (part.list != id)
            continue;
        scaleQuantities(part, std::max<Count>(list->multiplier, 1), multiplier);
        if (std::max(part.quantity, part.maxQuantity.value_or(0)) > limits::quantity)
            return false;
    }
    job.parts = std::move(parts);
    list->multiplier = multiplier;
    return true;
}

void renameList(Job& job, const std::string& from, const std::string& to)
{
    for (Part& part : job.parts) {
        if (part.list != from)
            continue;
        part.list = to;
        if (part.order == from)
            part.order = to;
    }
    if (const auto list = std::ranges::find(job.lists, from, &PartList::id); list != job.lists.end())
        list->id = to;
}

void removeList(Job& job, const std::string& id)
{
    std::erase_if(job.parts, [&](const Part& part) { return part.list == id; });
    if (const auto list = std::ranges::find(job.lists, id, &PartList::id); list != job.lists.end())
        job.lists.erase(list);
}

void gatherLooseParts(Job& job, const std::string& name)
{
    if (std::ranges::find(job.parts, std::string(), &Part::list) == job.parts.end())
        return;
    const std::string id = freeListName(job, name);
    for (Part& part : job.parts) {
        if (!part.list.empty())
            continue;
        part.list = id;
        if (part.order.empty())
            part.order = id;
    }
    job.lists.push_back({.id = id});
}

} // namespace kerfplan
