#include "core/papers/common/scope.h"

#include "core/model/rules.h"
#include "core/model/text.h"

#include <algorithm>
#include <map>

namespace kerfplan::papers {
namespace {

using Refusal = std::optional<std::string>;

Refusal kindOrGoalRefusal(const Job& job, const Scope& scope)
{
    if (scope.linear && job.kind != Kind::Linear)
        return translate("Methods", "This method is only for bars and rolls.");
    if (!scope.linear && job.kind == Kind::Linear)
        return translate("Methods", "This method is only for sheets and blocks.");
    if (!scope.linear && job.cuts != Cuts::Free)
        return translate("Methods", "This method cannot keep to guillotine cuts. It needs free cuts.");
    if (std::ranges::find(scope.goals, job.goal) != scope.goals.end())
        return std::nullopt;
    switch (job.goal) {
    case Goal::Fill:
        return translate("Methods", "This method cannot take the goal of filling the stock on hand.");
    case Goal::Deviation:
        return translate("Methods", "This method cannot take the goal of least deviation.");
    case Goal::Setups:
        return translate("Methods", "This method cannot take the goal of fewest setups.");
    case Goal::Cost:
        break;
    }
    return translate("Methods", "This method cannot take the goal of least cost.");
}

Refusal stockRefusal(const Job& job, const Scope& scope)
{
    struct Material {
        Count pieces = 0;
        int stocks = 0;
    };
    std::map<std::string_view, Material> materials;
    for (const Part& part : job.parts)
        materials[part.material].pieces += part.quantity;
    for (const Stock& stock : job.stock) {
        const auto material = materials.find(stock.material);
        if (material == materials.end())
            continue;
        if (++material->second.stocks > 1 && !scope.severalStocks)
            return translate("Methods", "This method takes only one stock for each material.");
        if (stock.quantity && *stock.quantity < material->second.pieces && !scope.stockOnHand)
            return translate("Methods", "This method cannot keep to the quantity of stock \"%1\".").with(stock.id);
    }
    return std::nullopt;
}

Refusal machineRefusal(const Job& job, const Scope& scope)
{
    if (job.machines.size() > 1 && !scope.severalMachines)
        return translate("Methods", "This method takes only one machine.");
    return std::nullopt;
}

Refusal partRefusal(const Job& job, const Scope& scope)
{
    if (std::ssize(job.parts) > scope.mostParts)
        return translate("Methods", "This method takes at most %1 parts.").with(scope.mostParts);
    // Under the goal of least cost the ordered quantity is cut, which every range allows.
    for (const Part& part : job.parts) {
        if (job.goal != Goal::Cost && (leastOf(job, part) > 0 || (job.goal != Goal::Fill && part.maxQuantity)))
            return translate("Methods", "This method cannot keep to the least or most quantity of part \"%1\".")
                .with(labelOf(part));
    }
    if (mostPiecesOnAStock(job) > scope.mostPiecesPerStock)
        return translate("Methods", "This method takes at most %1 pieces in a layout.").with(scope.mostPiecesPerStock);
    return std::nullopt;
}

} // namespace

std::optional<std::string> refusalOf(const Job& job, const Scope& scope)
{
    for (const auto check : {kindOrGoalRefusal, machineRefusal, stockRefusal, partRefusal}) {
        if (Refusal refusal = check(job, scope))
            return refusal;
    }
    return std::nullopt;
}

std::optional<std::string> tooManyPieces(const Job& job, Count most)
{
    Count pieces = 0;
    for (const Part& part : job.parts)
        pieces += demandOf(job, part);
    if (pieces > most)
        return translate("Methods", "This method takes at most %1 pieces.").with(most);
    return std::nullopt;
}

Count mostPiecesOnAStock(const Job& job)
{
    double room = 0;
    for (const Stock& stock : job.stock)
        room = std::max(room, measureOf(job, stock.size));
    std::vector<std::pair<double, Count>> parts;
    parts.reserve(job.parts.size());
    for (const Part& part : job.parts)
        parts.emplace_back(measureOf(job, part.size), mostOf(job, part));
    std::ranges::sort(parts);
    double pieces = 0;
    for (const auto& [measure, most] : parts) {
        if (measure <= 0 || room <= 0)
            continue;
        const double taken = std::min(static_cast<double>(most), room / measure);
        pieces += taken;
        room -= taken * measure;
    }
    return static_cast<Count>(std::min(pieces, static_cast<double>(unlimited)));
}

Count demandOf(const Job& job, const Part& part)
{
    return isFiller(job, part) ? 0 : part.quantity;
}

} // namespace kerfplan::papers
