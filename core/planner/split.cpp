#include "core/planner/split.h"

#include "core/check/verdict.h"
#include "core/model/rules.h"
#include "core/planner/whole_sheets.h"
#include "core/rules/features.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace kerfplan {
namespace {

bool materialsShareALimit(const Job& job, Features features)
{
    using enum Feature;
    return job.goal == Goal::Setups
        || features.hasAny({MaxSetups, LoadBalance, AvailableMinutes, LatenessCost, GradeChange});
}

/// By part. A front is cut whole or not at all.
std::vector<bool> misfitsOf(const Job& job)
{
    std::vector<bool> misfits(job.parts.size());
    if (job.goal != Goal::Cost && job.goal != Goal::Fill)
        return misfits;
    for (std::size_t index = 0; index < job.parts.size(); ++index)
        misfits[index] = !job.parts[index].parent && whyItFitsNothing(job, job.parts[index]);
    for (const std::vector<int>& row : matchedRows(job)) {
        const bool broken = std::ranges::any_of(row, [&](int part) { return misfits[part]; });
        for (const int part : row)
            misfits[part] = broken;
    }
    return misfits;
}

/// Where `index` stands in a rising list, or -1.
int placeOf(const std::vector<int>& indices, int index)
{
    const auto found = std::ranges::lower_bound(indices, index);
    return found != indices.end() && *found == index ? static_cast<int>(found - indices.begin()) : -1;
}

void copyRows(const Job& job, std::vector<Subjob>& subjobs)
{
    Job rules = job;
    std::vector<Part> parts = std::exchange(rules.parts, {});
    rules.stock.clear();
    for (Subjob& subjob : subjobs) {
        Job share = rules;
        share.parts.reserve(subjob.parts.size());
        for (const int part : subjob.parts)
            share.parts.push_back(std::move(parts[part]));
        share.stock.reserve(subjob.stock.size());
        for (const int stock : subjob.stock)
            share.stock.push_back(job.stock[stock]);
        subjob.job = std::make_shared<const Job>(std::move(share));
    }
}

Split splitByWhatIsShared(const std::shared_ptr<const Job>& whole)
{
    const Job& job = *whole;
    const Features features = featuresOf(job);
    const bool together = materialsShareALimit(job, features);
    std::set<std::string_view> sharedByFamilies; // materials
    for (const Stock& stock : job.stock) {
        if (stock.quantity || features.has(Feature::SecondPass))
            sharedByFamilies.insert(stock.material);
    }

    Split split;
    const std::vector<bool> misfits = misfitsOf(job);
    std::map<std::string_view, std::map<std::string_view, std::size_t>> places; // by material and family
    for (int index = 0; index < std::ssize(job.parts); ++index) {
        const Part& part = job.parts[index];
        if (misfits[index]) {
            split.fixedObjective += job.goal == Goal::Cost ? part.shortageCost * static_cast<double>(part.quantity) : 0;
            split.leavesPartsOut |= leastOf(job, part) > 0;
            continue;
        }
        const std::string_view material = together ? std::string_view() : part.material;
        const std::string_view family =
            together || sharedByFamilies.contains(material) ? std::string_view() : part.family;
        const auto [place, isNew] = places[material].try_emplace(family, split.subjobs.size());
        if (isNew)
            split.subjobs.emplace_back();
        split.subjobs[place->second].parts.push_back(index);
    }
    for (int index = 0; index < std::ssize(job.stock); ++index) {
        for (const auto& [family, place] : places[together ? std::string_view() : job.stock[index].material])
            split.subjobs[place].stock.push_back(index);
    }
    if (split.subjobs.size() == 1 && split.subjobs[0].parts.size() == job.parts.size()
        && split.subjobs[0].stock.size() == job.stock.size())
        split.subjobs[0].job = whole;
    else
        copyRows(job, split.subjobs);
    return split;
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
        const int part = layout.pieces.empty() ? -1 : placeOf(parts, layout.pieces.front().part);
        if (part < 0)
            continue;
        int row = 0; // a stock has a second row where parts take it whole
        while (row < std::ssize(stock)
               && (stock[row] != layout.stock || job->stock[row].material != job->parts[part].material))
            ++row;
        if (row == std::ssize(stock))
            continue;
        picked.push_back({row, layout.machine, layout.count, layout.pieces, layout.offcuts});
        picked.back().steps = layout.steps;
        for (Piece& piece : picked.back().pieces)
            piece.part = placeOf(parts, piece.part);
    }
    return picked;
}

Split splitJob(const std::shared_ptr<const Job>& job)
{
    std::optional<WholeSheets> whole = withWholeSheets(*job);
    if (!whole)
        return splitByWhatIsShared(job);
    Split split = splitByWhatIsShared(std::make_shared<const Job>(std::move(whole->job)));
    split.boundsHold = whole->exact;
    for (Subjob& subjob : split.subjobs) {
        for (int& stock : subjob.stock)
            stock = whole->stock[stock];
    }
    return split;
}

} // namespace kerfplan
