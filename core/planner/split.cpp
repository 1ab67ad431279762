#include "core/planner/split.h"

#include "core/check/verdict.h"
#include "core/model/rules.h"

#include <algorithm>
#include <map>

namespace kerfplan {
namespace {

bool materialsShareALimit(const Job& job)
{
    return job.maxSetups || (job.maxLoadDifference && job.machines.size() > 1) || job.goal == Goal::Setups
        || std::ranges::any_of(job.machines,
                               [](const Machine& machine) { return machine.availableMinutes.has_value(); });
}

/// Where `index` stands in a rising list, or -1.
int placeOf(const std::vector<int>& indices, int index)
{
    const auto found = std::ranges::lower_bound(indices, index);
    return found != indices.end() && *found == index ? static_cast<int>(found - indices.begin()) : -1;
}

} // namespace

std::vector<Layout> Subjob::lift(std::vector<Layout> layouts) const
{
    for (Layout& layout : layouts) {
        layout.stock = stock[layout.stock];
        for (Piece& piece : layout.pieces)
            piece.part = parts[piece.part];
    }
    return layouts;
}

std::vector<Layout> Subjob::pick(const std::vector<Layout>& layouts) const
{
    std::vector<Layout> picked;
    for (const Layout& layout : layouts) {
        if (placeOf(stock, layout.stock) < 0)
            continue;
        picked.push_back({placeOf(stock, layout.stock), layout.machine, layout.count, layout.pieces});
        for (Piece& piece : picked.back().pieces)
            piece.part = placeOf(parts, piece.part);
    }
    return picked;
}

Split splitJob(const Job& job)
{
    Job rules = job;
    rules.parts = {};
    rules.stock = {};
    const bool together = materialsShareALimit(job);
    const bool dropMisfits = job.goal == Goal::Cost || job.goal == Goal::Fill;

    Split split;
    std::map<std::string, std::size_t> places;
    for (int index = 0; index < std::ssize(job.parts); ++index) {
        const Part& part = job.parts[index];
        if (dropMisfits && whyItFitsNothing(job, part)) {
            split.fixedObjective += job.goal == Goal::Cost ? part.shortageCost * static_cast<double>(part.quantity) : 0;
            continue;
        }
        const auto [place, isNew] = places.try_emplace(together ? "" : part.material, split.subjobs.size());
        if (isNew)
            split.subjobs.push_back({.job = rules});
        split.subjobs[place->second].job.parts.push_back(part);
        split.subjobs[place->second].parts.push_back(index);
    }
    for (int index = 0; index < std::ssize(job.stock); ++index) {
        const auto place = places.find(together ? "" : job.stock[index].material);
        if (place != places.end()) {
            split.subjobs[place->second].job.stock.push_back(job.stock[index]);
            split.subjobs[place->second].stock.push_back(index);
        }
    }
    return split;
}

} // namespace kerfplan
