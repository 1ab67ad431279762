#include "core/model/fronts.h"

#include "core/model/rules.h"
#include "core/model/text.h"

#include <algorithm>
#include <utility>

namespace kerfplan {
namespace {

std::optional<std::string> whyNoFront(const Job& job, const std::set<int>& parts)
{
    if (job.kind != Kind::Sheet || parts.size() < 2)
        return translate("Fronts", "Select the rows of two or more parts whose grain is to run on.");
    const Part& first = job.parts[*parts.begin()];
    for (const int row : parts) {
        const Part& part = job.parts[row];
        if (part.material != first.material) {
            return translate("Fronts", "“%1” and “%2” are of different materials, so they cannot be cut side by side.")
                .with(labelOf(first), labelOf(part));
        }
        if (part.quantity != first.quantity) {
            return translate("Fronts",
                             "“%1” has a quantity of %2 and “%3” one of %4. Give each piece of a front its own row, "
                             "with the number of such fronts as its quantity.")
                .with(labelOf(first), first.quantity, labelOf(part), part.quantity);
        }
        if (part.ordered || part.minQuantity.value_or(part.quantity) != part.quantity
            || part.maxQuantity.value_or(part.quantity) != part.quantity) {
            return translate("Fronts", "“%1” may be made more or less often than ordered. A front needs exact numbers.")
                .with(labelOf(part));
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<std::string> matchGrain(Job& job, const std::set<int>& parts)
{
    if (auto reason = whyNoFront(job, parts))
        return reason;
    unmatchGrain(job, parts);
    int number = 1;
    while (std::ranges::count(job.parts, std::to_string(number), &Part::match) > 0)
        ++number;
    for (const int row : parts) {
        job.parts[row].match = std::to_string(number);
        job.parts[row].rotate = false;
    }
    return std::nullopt;
}

void unmatchGrain(Job& job, const std::set<int>& parts)
{
    std::set<std::string> left;
    for (const int row : parts)
        left.insert(std::exchange(job.parts[row].match, {}));
    for (const std::string& front : left) {
        if (std::ranges::count(job.parts, front, &Part::match) == 1)
            std::ranges::find(job.parts, front, &Part::match)->match.clear();
    }
}

} // namespace kerfplan
