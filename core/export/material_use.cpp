#include "core/export/material_use.h"

#include "core/model/amounts.h"
#include "core/model/rules.h"

#include <algorithm>
#include <map>

namespace kerfplan {
namespace {

void addWeight(std::optional<double>& sum, std::optional<double> each, double times)
{
    sum = sum && each ? std::optional(*sum + *each * times) : std::nullopt;
}

void addSolutions(const Job& job, const Layout& layout, MaterialUse& use)
{
    const Stock& stock = job.stock[layout.stock];
    const auto runs = static_cast<double>(layout.count);
    const auto addPieces = [&](const Part& part, Count count) {
        use.pieces += count;
        use.pieceMeasure += static_cast<double>(count) * measureOf(job, meanSizeOf(job, part));
        addWeight(use.pieceKilograms, kilogramsOf(job, part, meanSizeOf(job, part)[0]), static_cast<double>(count));
    };
    for (const Piece& piece : layout.pieces) {
        if (!job.parts[piece.part].parent)
            addPieces(job.parts[piece.part], layout.count);
    }
    addWeight(use.trimKilograms, trimKilogramsOf(job, layout), runs);
    for (const Spoiled& spoiled : layout.spoiled) {
        if (const Part& part = job.parts[layout.pieces[spoiled.piece].part]; !part.parent) {
            addPieces(part, -1);
            addWeight(use.trimKilograms, kilogramsOf(job, part, meanSizeOf(job, part)[0]), 1);
        }
    }
    if (stock.parent)
        return;
    use.stock += layout.count;
    if (stock.leftBy) { // it was the trim of the run that left it
        addWeight(use.trimKilograms, kilogramsOf(job, job.parts[layout.pieces.front().part], stock.size[0]), -runs);
        return;
    }
    Size taken = stock.size;
    taken[0] = stock.byLength ? lengthUsedBy(job, layout) : taken[0];
    use.stockMeasure += runs * measureOf(job, taken);
}

} // namespace

std::optional<double> MaterialUse::stockKilograms() const
{
    std::optional<double> sum = pieceKilograms;
    addWeight(sum, trimKilograms, 1);
    return sum;
}

std::vector<MaterialUse> materialUsesOf(const Job& job, const Plan& plan)
{
    const std::optional<double> nothing = job.kind == Kind::Linear ? std::optional(0.0) : std::nullopt;
    std::vector<MaterialUse> uses;
    std::map<std::string_view, std::size_t> places;
    for (const Layout& layout : plan.layouts) {
        const std::string& material = job.stock[layout.stock].material;
        const auto [place, isNew] = places.try_emplace(material, uses.size());
        if (isNew)
            uses.push_back({.material = material, .pieceKilograms = nothing, .trimKilograms = nothing});
        addSolutions(job, layout, uses[place->second]);
    }
    return uses;
}

MaterialUse totalUseOf(std::span<const MaterialUse> uses)
{
    MaterialUse sum{.pieceKilograms = 0, .trimKilograms = 0};
    for (const MaterialUse& use : uses) {
        sum.stock += use.stock;
        sum.pieces += use.pieces;
        sum.stockMeasure += use.stockMeasure;
        sum.pieceMeasure += use.pieceMeasure;
        addWeight(sum.pieceKilograms, use.pieceKilograms, 1);
        addWeight(sum.trimKilograms, use.trimKilograms, 1);
    }
    return sum;
}

Length meanTrimOf(const Job& job, const Layout& layout)
{
    Length trim = job.stock[layout.stock].size[0];
    for (const Piece& piece : layout.pieces)
        trim -= meanSizeOf(job, job.parts[piece.part])[0];
    return trim;
}

std::optional<double> trimKilogramsOf(const Job& job, const Layout& layout)
{
    if (job.kind != Kind::Linear || layout.pieces.empty())
        return std::nullopt;
    // A parent roll has no figures of its own, but shares its family's.
    const auto weighed = [&](const Part& part) { return kilogramsOf(job, part, meanTrimOf(job, layout)); };
    for (const Piece& piece : layout.pieces) {
        if (!job.parts[piece.part].parent)
            return weighed(job.parts[piece.part]);
    }
    const Part& parent = job.parts[layout.pieces.front().part];
    const auto kin = std::ranges::find_if(
        job.parts, [&](const Part& part) { return part.material == parent.material && part.family == parent.family; });
    return weighed(*kin);
}

} // namespace kerfplan
