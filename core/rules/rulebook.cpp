#include "core/rules/rulebook.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace kerfplan {
namespace {

/// takes() for each stock, then each machine, with one pass over each machine's list of stock.
std::vector<bool> intakeOf(const Job& job)
{
    const auto machines = machinesOf(job);
    std::unordered_map<std::string_view, std::size_t> rows;
    for (std::size_t stock = 0; stock < job.stock.size(); ++stock) {
        if (!job.stock[stock].parent)
            rows.emplace(job.stock[stock].id, stock);
    }
    std::vector<bool> taken(job.stock.size() * machines.size());
    for (std::size_t machine = 0; machine < machines.size(); ++machine) {
        if (!machines[machine].stock || machines[machine].parents) {
            for (std::size_t stock = 0; stock < job.stock.size(); ++stock)
                taken[stock * machines.size() + machine] = takes(machines[machine], job.stock[stock]);
            continue;
        }
        for (const std::string& id : *machines[machine].stock) {
            if (const auto row = rows.find(id); row != rows.end())
                taken[row->second * machines.size() + machine] = true;
        }
    }
    return taken;
}

} // namespace

Rulebook::Rulebook(const Job& job)
    : m_job(job)
    , m_features(featuresOf(job))
{
    const auto machines = machinesOf(job);
    const std::vector<bool> taken = intakeOf(job);
    const auto fronts = m_features.has(Feature::Match) ? std::make_optional<FrontOrder>(job) : std::nullopt;
    m_feeds.reserve(std::ranges::count(taken, true));
    for (int stock = 0; stock < std::ssize(job.stock); ++stock) {
        for (int machine = 0; machine < std::ssize(machines); ++machine) {
            if (job.stock[stock].quantity != 0 && !machines[machine].outOfService
                && taken[stock * machines.size() + machine])
                m_feeds.emplace_back(job, stock, machine, fronts);
        }
    }
    std::map<std::pair<std::string_view, std::string_view>, int> groups;
    m_groups.reserve(job.parts.size());
    for (const Part& part : job.parts)
        m_groups.push_back(groups.try_emplace({part.material, part.family}, groups.size()).first->second);
}

const LayoutRules* Rulebook::feed(int stock, int machine) const
{
    const auto idOf = [](const LayoutRules& rules) { return std::pair(rules.stock(), rules.machine()); };
    const auto found = std::ranges::lower_bound(m_feeds, std::pair(stock, machine), {}, idOf);
    return found != m_feeds.end() && idOf(*found) == std::pair(stock, machine) ? &*found : nullptr;
}

bool Rulebook::pricesPositions() const
{
    return m_features.hasAny({Feature::OffcutCredit, Feature::ByLength})
        || (m_features.has(Feature::CutTime) && isSawnInSteps(m_job));
}

bool Rulebook::realise(std::span<Layout> layouts) const
{
    bool allowed = true;
    for (Layout& layout : layouts) {
        if (layout.done > 0) // it is cut as it was printed
            continue;
        const LayoutRules* rules = feed(layout.stock, layout.machine);
        allowed &= rules && rules->realise(layout);
    }
    return allowed;
}

Contents contentsOf(const Job& job, const Layout& layout)
{
    Contents contents{.pieces = std::ssize(layout.pieces)};
    std::vector<int> parts;
    parts.reserve(layout.pieces.size());
    for (const Piece& piece : layout.pieces) {
        contents.measure += measureOf(job, piece.size);
        parts.push_back(piece.part);
    }
    std::ranges::sort(parts);
    contents.different = std::unique(parts.begin(), parts.end()) - parts.begin();
    return contents;
}

} // namespace kerfplan
