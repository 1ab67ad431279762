#include "core/planner/whole_sheets.h"

#include "core/model/rules.h"
#include "core/rules/features.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace kerfplan {
namespace {

/// The sheets of one material and size, and the parts that take them whole.
struct SheetSize {
    std::vector<int> stock;
    std::vector<int> parts;
};

std::map<std::pair<std::string_view, Size>, SheetSize> sheetSizesOf(const Job& job)
{
    std::map<std::pair<std::string_view, Size>, SheetSize> sizes;
    for (int index = 0; index < std::ssize(job.stock); ++index) {
        const Stock& stock = job.stock[index];
        if (isWholeSheet(job, stock, stock.size) && stock.defects.empty() && stock.quantity != 0)
            sizes[{stock.material, stock.size}].stock.push_back(index);
    }
    for (int index = 0; index < std::ssize(job.parts) && !sizes.empty(); ++index) {
        const Part& part = job.parts[index];
        auto size = sizes.find({part.material, part.size});
        if (size == sizes.end() && part.rotate)
            size = sizes.find({part.material, {part.size[1], part.size[0]}});
        if (size != sizes.end() && part.match.empty() && part.keepFromEdge == Length()
            && std::ranges::none_of(job.stock, [&](const Stock& stock) { return canBeCutFrom(job, part, stock); }))
            size->second.parts.push_back(index);
    }
    std::erase_if(sizes, [](const auto& size) { return size.second.parts.empty(); });
    return sizes;
}

void setApart(WholeSheets& whole, SheetSize size)
{
    constexpr char mark = '\x1f'; // no text that a user can enter has it
    Job& job = whole.job;
    Material material = materialOf(job, job.parts[size.parts.front()].material);
    material.id += mark + std::to_string(size.stock.front());
    job.materials.push_back(material);
    Count least = 0;
    Count wanted = 0;
    for (const int index : size.parts) {
        Part& part = job.parts[index];
        part.material = material.id;
        least += leastOf(job, part);
        wanted += part.quantity;
    }
    const bool forced = size.stock.size() == 1 && least == wanted && !featuresOf(job).has(Feature::OverRun);
    std::ranges::stable_sort(size.stock, {}, [&](int index) { return costOf(job, job.stock[index]); });
    for (const int index : size.stock) {
        Stock copy = job.stock[index];
        if (copy.quantity) {
            copy.quantity = std::min(wanted, *copy.quantity);
            job.stock[index].quantity = *job.stock[index].quantity - *copy.quantity;
            whole.exact &= forced;
        }
        wanted -= copy.quantity.value_or(wanted);
        for (Machine& machine : job.machines) {
            if (machine.stock && takes(machine, copy))
                machine.stock->push_back(copy.id + mark);
        }
        copy.id += mark;
        copy.material = material.id;
        copy.edgeTrim = {};
        job.stock.push_back(std::move(copy));
        whole.stock.push_back(index);
    }
}

} // namespace

std::optional<WholeSheets> withWholeSheets(const Job& job)
{
    const auto sizes = sheetSizesOf(job);
    if (sizes.empty())
        return std::nullopt;
    WholeSheets whole{job, std::vector<int>(job.stock.size())};
    std::iota(whole.stock.begin(), whole.stock.end(), 0);
    for (const auto& [key, size] : sizes)
        setApart(whole, size);
    whole.exact &= !featuresOf(whole.job).has(Feature::GradeChange);
    return whole;
}

} // namespace kerfplan
