#include "core/store/library/library.h"

#include "core/files/qt_text.h"
#include "core/model/banding.h"
#include "core/model/rules.h"
#include "core/store/library/rows.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace kerfplan {
namespace {

/// The section of the job's trade first.
std::vector<const Job*> sectionsFor(const Library& library, const Job& job)
{
    const Trade own = tradeOf(job);
    std::vector<const Job*> sections;
    for (const auto& [trade, section] : library) {
        if (section.kind == job.kind)
            sections.insert(trade == own ? sections.begin() : sections.end(), &section);
    }
    return sections;
}

/// A name as it is written beats another spelling, and that beats an alias.
template <typename Row>
const Row* rowNamed(const std::vector<Row>& rows, const std::string& name)
{
    if (const auto exact = std::ranges::find(rows, name, &Row::id); exact != rows.end())
        return &*exact;
    const std::string spelling = spellingOf(name);
    const auto spelt = [&](const std::string& other) { return spellingOf(other) == spelling; };
    auto found = std::ranges::find_if(rows, spelt, &Row::id);
    if constexpr (std::is_same_v<Row, Material>) {
        if (found == rows.end())
            found = std::ranges::find_if(rows, [&](const Row& row) { return std::ranges::any_of(row.aliases, spelt); });
    }
    return found == rows.end() ? nullptr : &*found;
}

template <typename Row>
std::vector<std::string> namesIn(const Library& library, const Job& job, std::vector<Row> Job::*list)
{
    std::set<std::string> names;
    for (const Job* section : sectionsFor(library, job)) {
        for (const Row& row : section->*list)
            names.insert(row.id);
    }
    return {names.begin(), names.end()};
}

void takeRecord(const Job& section, Job& job, const Material& material)
{
    if (std::ranges::find(job.materials, material.id, &Material::id) == job.materials.end())
        job.materials.push_back(inUnit(material, section.unit, job.unit));
}

void takeStockOf(const Job& section, Job& job, const std::string& material)
{
    for (const Stock& stock : section.stock) {
        if (stock.material != material || indexOfLike(job.stock, stock) >= 0)
            continue;
        const std::string id = addWithFreeId(job, stock).id;
        for (Machine& machine : job.machines) {
            const auto kept = std::ranges::find(section.machines, machine.id, &Machine::id);
            if (machine.stock && kept != section.machines.end() && takes(*kept, stock))
                machine.stock->push_back(id);
        }
    }
}

void takeMachines(const Job& section, Job& job)
{
    for (const Machine& machine : section.machines)
        takeMachine(section, job, machine);
}

/// The name that parts of this material are to have. Adds what the job lacks for it.
std::string supplyMaterial(const Library& library, Job& job, const std::string& name)
{
    const std::optional<KnownMaterial> known = findMaterial(library, job, name);
    if (!known || (known->material->id != name && hasStockOf(job, name)))
        return name;
    const std::string& id = known->material->id;
    if (!hasStockOf(job, id)) {
        takeRecord(*known->section, job, *known->material);
        if (job.machines.empty())
            takeMachines(*known->section, job);
        takeStockOf(*known->section, job, id);
    }
    return id;
}

void supplyTapes(const Library& library, Job& job, Part& part)
{
    for (std::string& name : part.banding) {
        const Tape* tape = name.empty() || tapeWithId(job, name) ? nullptr : findTape(library, job, name);
        if (!tape)
            continue;
        name = tape->id;
        if (!tapeWithId(job, name))
            job.tapes.push_back(*tape);
    }
}

/// What a new job started with, and none of its parts turned out to need.
void dropStarterStock(const Library& library, Job& job, const std::set<std::string>& needed)
{
    std::set<std::string> ids;
    std::set<std::string> materials;
    for (const Stock& stock : job.stock) {
        const std::optional<KnownMaterial> known = findMaterial(library, job, stock.material);
        const bool untouched = known ? std::ranges::count(known->section->stock, stock) > 0
                                     : stock.material.empty() && isBought(stock) && !stock.quantity;
        if (untouched && !needed.contains(stock.material)) {
            ids.insert(stock.id);
            materials.insert(stock.material);
        }
    }
    std::erase_if(job.stock, [&](const Stock& stock) { return ids.contains(stock.id); });
    std::erase_if(job.materials,
                  [&](const Material& one) { return materials.contains(one.id) && !hasStockOf(job, one.id); });
    for (Machine& machine : job.machines) {
        if (machine.stock)
            std::erase_if(*machine.stock, [&](const std::string& id) { return ids.contains(id); });
    }
}

} // namespace

std::string spellingOf(const std::string& name)
{
    static const QRegularExpression closingUnit(R"((?<=\d)\s*mm\s*$)");
    static const QRegularExpression spacing(R"([\s_-]+)", QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression spaceBesideNoNumber(R"((?<!\d) | (?!\d))");
    QString text = toQt(name).normalized(QString::NormalizationForm_C).toCaseFolded().remove(closingUnit);
    return text.replace(spacing, " ").remove(spaceBesideNoNumber).replace(',', '.').replace(u'×', 'x').toStdString();
}

bool isSameName(const std::string& first, const std::string& second)
{
    return first == second || spellingOf(first) == spellingOf(second);
}

const Material* findMaterial(const Job& section, const std::string& name)
{
    return name.empty() ? nullptr : rowNamed(section.materials, name);
}

std::optional<KnownMaterial> findMaterial(const Library& library, const Job& job, const std::string& name)
{
    for (const Job* section : sectionsFor(library, job)) {
        if (const Material* material = findMaterial(*section, name))
            return KnownMaterial{section, material};
    }
    return std::nullopt;
}

const Tape* findTape(const Library& library, const Job& job, const std::string& name)
{
    for (const Job* section : sectionsFor(library, job)) {
        if (const Tape* tape = rowNamed(section->tapes, name))
            return tape;
    }
    return nullptr;
}

std::vector<std::string> materialNames(const Library& library, const Job& job)
{
    return namesIn(library, job, &Job::materials);
}

std::vector<std::string> tapeNames(const Library& library, const Job& job)
{
    return namesIn(library, job, &Job::tapes);
}

std::optional<Trade> tradeKnowing(const Library& library, std::span<const Part> parts, std::optional<Kind> kind)
{
    std::map<std::string, int> partsOf;
    for (const Part& part : parts)
        ++partsOf[part.material];
    std::optional<Trade> best;
    int most = 0;
    for (const auto& [trade, section] : library) {
        int known = 0;
        for (const auto& [material, count] : partsOf)
            known += findMaterial(section, material) ? count : 0;
        if (known > most && section.kind == kind.value_or(section.kind)) {
            best = trade;
            most = known;
        }
    }
    return best;
}

Job withShopRules(const Library& library, Job fresh)
{
    const auto found = library.find(tradeOf(fresh));
    if (found == library.end())
        return fresh;
    const Job& section = found->second;
    Job job = withRulesOf(section, std::move(fresh));
    job.tapes = section.tapes;
    if (!section.stock.empty()) {
        const std::string& material = section.stock.front().material;
        job.stock.clear();
        job.materials.clear();
        if (!material.empty())
            takeRecord(section, job, materialOf(section, material));
        takeStockOf(section, job, material);
    }
    if (!section.machines.empty()) {
        job.machines.clear();
        takeMachines(section, job);
    }
    return job;
}

void takeFromLibrary(const Library& library, Job& job, std::vector<Part>& parts)
{
    const bool blank = job.parts.empty();
    std::set<std::string> recorded;
    for (const Material& material : job.materials)
        recorded.insert(material.id);
    std::map<std::string, std::string> names;
    std::set<std::string> needed;
    std::set<std::string> grained;
    for (Part& part : parts) {
        if (!names.contains(part.material)) {
            const std::string& id = names[part.material] = supplyMaterial(library, job, part.material);
            if (job.kind != Kind::Linear && materialOf(job, id).grain && findMaterial(library, job, id))
                grained.insert(id);
        }
        // Parts that the job holds under a material that it knows have had their say on grain.
        const bool settled = &parts == &job.parts && recorded.contains(part.material);
        part.material = names[part.material];
        needed.insert(part.material);
        if (!settled && grained.contains(part.material))
            part.rotate = false;
        supplyTapes(library, job, part);
    }
    const auto stocked = [&](const std::string& material) { return hasStockOf(job, material); };
    if (blank && !library.empty() && !needed.empty() && std::ranges::all_of(needed, stocked))
        dropStarterStock(library, job, needed);
}

bool takeMaterial(const Library& library, Job& job, const std::string& name)
{
    const std::optional<KnownMaterial> known = findMaterial(library, job, name);
    if (!known)
        return false;
    takeRecord(*known->section, job, *known->material);
    takeStockOf(*known->section, job, known->material->id);
    return true;
}

void takeMachine(const Job& section, Job& job, Machine machine)
{
    if (machine.stock) {
        std::vector<std::string> ids;
        for (const Stock& stock : job.stock) {
            if (const int like = indexOfLike(section.stock, stock); like >= 0 && takes(machine, section.stock[like]))
                ids.push_back(stock.id);
        }
        machine.stock = std::move(ids);
    }
    const auto same = std::ranges::find(job.machines, machine.id, &Machine::id);
    (same == job.machines.end() ? job.machines.emplace_back() : *same) = std::move(machine);
}

std::vector<std::string> unknownMaterials(const Library& library, const Job& job, std::span<const Part> parts)
{
    std::set<std::string> seen{""};
    std::vector<std::string> unknown;
    for (const Part& part : parts) {
        if (!seen.insert(part.material).second || hasStockOf(job, part.material))
            continue;
        const std::optional<KnownMaterial> known = findMaterial(library, job, part.material);
        if (!known || !(hasStockOf(*known->section, known->material->id) || hasStockOf(job, known->material->id)))
            unknown.push_back(part.material);
    }
    return unknown;
}

} // namespace kerfplan
