#include "core/model/parents.h"

#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan {

bool hasSecondPass(const Job& job)
{
    return std::ranges::any_of(job.machines, [](const Machine& machine) { return machine.parents.has_value(); });
}

Job withoutParents(Job job)
{
    std::erase_if(job.parts, [](const Part& part) { return part.parent; });
    std::erase_if(job.stock, [](const Stock& stock) { return stock.parent; });
    return job;
}

Job ownRowsOf(Job job)
{
    for (const Stock& stock : job.stock) {
        for (Machine& machine : job.machines) {
            if (stock.leftBy && machine.stock)
                std::erase(*machine.stock, stock.id);
        }
    }
    std::erase_if(job.stock, [](const Stock& stock) { return stock.leftBy.has_value(); });
    return withoutParents(std::move(job));
}

Job withParents(Job job, std::span<const Parent> parents)
{
    job = withoutParents(std::move(job));
    const std::optional<double> free = hasPrices(job) ? std::optional(0.0) : std::nullopt;
    const bool valued = !job.parts.empty() && job.parts.front().value;
    for (const Parent& parent : parents) {
        Part part{.id = parent.id, .size = parent.size, .quantity = 0, .material = parent.material};
        part.value = valued ? std::optional(0.0) : std::nullopt;
        part.family = parent.family;
        part.parent = true;
        job.parts.push_back(std::move(part));

        Stock stock{.id = parent.id, .size = parent.size, .cost = free, .material = parent.material, .parent = true};
        const auto slitter =
            std::ranges::find_if(job.machines, [&](const Machine& machine) { return takes(machine, stock); });
        if (slitter != job.machines.end())
            stock.edgeTrim = edgeTrimOf(job, stock, *slitter);
        job.stock.push_back(std::move(stock));
    }
    return job;
}

std::vector<Parent> parentsOf(const Job& job)
{
    std::vector<Parent> parents;
    for (const Part& part : job.parts) {
        if (part.parent)
            parents.push_back({part.id, part.size, part.material, part.family});
    }
    return parents;
}

int stockOfParent(const Job& job, int part)
{
    return part + static_cast<int>(std::ssize(job.stock) - std::ssize(job.parts));
}

int partOfParent(const Job& job, int stock)
{
    return stock + static_cast<int>(std::ssize(job.parts) - std::ssize(job.stock));
}

void dropUnusedParents(Job& job, std::vector<Layout>& layouts)
{
    const std::vector<Parent> all = parentsOf(job);
    const auto firstPart = static_cast<int>(job.parts.size() - all.size());
    const auto firstStock = static_cast<int>(job.stock.size() - all.size());
    std::vector<Parent> used;
    std::vector<int> places(all.size(), -1);
    const auto renumber = [&](int& index, int first) {
        if (index < first)
            return;
        int& place = places[index - first];
        if (place < 0) {
            place = static_cast<int>(used.size());
            used.push_back(all[index - first]);
        }
        index = first + place;
    };
    for (Layout& layout : layouts) {
        renumber(layout.stock, firstStock);
        for (Piece& piece : layout.pieces)
            renumber(piece.part, firstPart);
    }
    if (!all.empty())
        job = withParents(std::move(job), used);
}

} // namespace kerfplan
