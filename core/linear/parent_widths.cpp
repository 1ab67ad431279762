#include "core/linear/parent_widths.h"

#include "core/linear/tuning.h"
#include "core/model/parents.h"
#include "core/model/rules.h"
#include "core/rules/features.h"

#include "core/model/text.h"
#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace kerfplan::linear {
namespace {

using Family = std::pair<std::string, std::string>; // with its material
using FamilyParts = std::vector<const Part*>;

struct Widths {
    std::set<Length> all;
    bool whole = true; ///< none was left out
};

std::map<Family, FamilyParts> familiesOf(const Job& job)
{
    std::map<Family, FamilyParts> families;
    for (const Part& part : job.parts) {
        if (!part.parent)
            families[{part.material, part.family}].push_back(&part);
    }
    return families;
}

/// The widths that rows of these parts take on this second pass, each raised to what the machines ask for.
void addFilledWidths(const Job& job, const Machine& slitter, const FamilyParts& parts, Widths& widths)
{
    constexpr std::size_t mostSums = 3000;
    const Length most = slitter.parents->max;
    const Length edgeTrim = slitter.parents->edgeTrim;
    const auto add = [&](Length filled) {
        for (const Machine& winder : job.machines) {
            const Length width = std::max({filled, slitter.parents->min, winder.minSize});
            if (!winder.parents && width <= slitter.parents->max)
                widths.all.insert(width);
        }
    };
    std::set<Length> spans;
    for (const Part* part : parts) {
        if (!mayCut(slitter, *part) || part->size[0] + edgeTrim * 2 > most)
            continue;
        spans.insert(part->size[0] + job.kerf);
        add(part->size[0] + std::max(edgeTrim, part->keepFromEdge) * 2);
        widths.whole = widths.whole && part->keepFromEdge <= edgeTrim && part->ends == Ends{};
    }
    const Length margins = edgeTrim * 2 - job.kerf;
    std::set<Length> sums;
    std::vector<Length> newest{Length()};
    for (Count pieces = 1; pieces <= slitter.maxPieces.value_or(unlimited) && !newest.empty(); ++pieces) {
        for (const Length sum : std::exchange(newest, {})) {
            for (auto span = spans.begin(); span != spans.end() && sum + *span + margins <= most; ++span) {
                if (sums.size() < mostSums && sums.insert(sum + *span).second)
                    newest.push_back(sum + *span);
            }
        }
    }
    widths.whole = widths.whole && sums.size() < mostSums;
    for (const Length sum : sums)
        add(sum + margins);
}

Widths filledWidths(const Job& job, const FamilyParts& parts)
{
    Widths widths;
    for (const Machine& machine : job.machines) {
        if (machine.parents && !machine.outOfService)
            addFilledWidths(job, machine, parts, widths);
    }
    return widths;
}

/// Where the first pass minds its trim, a parent wider than its pieces may serve it better.
bool widerMayBeBetter(const Job& job)
{
    return featuresOf(job).hasAny({Feature::MaxTrim, Feature::TrimCost});
}

std::vector<Length> widthsToOffer(const Job& job, const FamilyParts& parts, std::size_t most)
{
    Widths widths = filledWidths(job, parts);
    if (widths.all.size() > most) {
        FamilyParts narrow;
        std::ranges::copy_if(parts, std::back_inserter(narrow), [&](const Part* part) {
            return std::ranges::none_of(job.machines, [&](const Machine& machine) {
                return !machine.parents && !machine.outOfService && mayCut(machine, *part);
            });
        });
        if (!narrow.empty())
            widths = filledWidths(job, narrow);
    }
    for (const Machine& machine : job.machines) {
        if (!machine.parents || widths.all.empty() || (widths.whole && !widerMayBeBetter(job)))
            continue;
        constexpr int spread = 16;
        for (int step = 0; step <= spread; ++step) {
            const Length range = machine.parents->max - machine.parents->min;
            const Length width = machine.parents->max - Length{range.nm * step / spread / 1'000'000 * 1'000'000};
            if (width > *widths.all.begin())
                widths.all.insert(width);
        }
    }
    const std::vector<Length> all(widths.all.begin(), widths.all.end());
    const std::size_t count = std::min(all.size(), most);
    std::vector<Length> offered;
    offered.reserve(count);
    for (std::size_t place = 0; place < count; ++place)
        offered.push_back(all[count > 1 ? place * (all.size() - 1) / (count - 1) : 0]);
    return offered;
}

} // namespace

std::vector<Parent> candidateParents(const Job& job)
{
    if (job.kind != Kind::Linear || !hasSecondPass(job) || job.parts.empty())
        return {};
    std::set<std::string> taken;
    for (const Part& part : job.parts)
        taken.insert(part.id);
    for (const Stock& stock : job.stock)
        taken.insert(stock.id);
    const auto families = familiesOf(job);
    const std::size_t most =
        std::clamp<std::size_t>(tuning.mostParents / families.size(), 4, tuning.mostParentsPerFamily);
    std::vector<Parent> parents;

    for (const auto& [family, parts] : families) {
        for (const Length width : widthsToOffer(job, parts, most)) {
            const std::string name = '#' + formatNumber(width.in(job.unit));
            std::string id = name;
            for (int number = 2; !taken.insert(id).second; ++number)
                id = name + '-' + std::to_string(number);
            parents.push_back({id, {width}, family.first, family.second});
        }
    }
    return parents;
}

bool hasEveryUsefulParent(const Job& job)
{
    if (!hasSecondPass(job))
        return true;
    std::map<Family, std::set<Length>> offered;
    for (const Parent& parent : parentsOf(job))
        offered[{parent.material, parent.family}].insert(parent.size[0]);
    return !widerMayBeBetter(job) && std::ranges::all_of(familiesOf(job), [&](const auto& family) {
        const Widths widths = filledWidths(job, family.second);
        return widths.whole && std::ranges::includes(offered[family.first], widths.all);
    });
}

} // namespace kerfplan::linear
