#include "core/import/ids.h"

#include <algorithm>
#include <list>
#include <map>
#include <set>
#include <unordered_map>

namespace kerfplan::lists {
namespace {

/// Gives these rows ids that are not taken: "A", "A-2"; or "p1", "p2" where they have none.
template <typename Item>
void giveFreeIds(std::vector<Item>& items, const std::vector<std::size_t>& rows, const std::string& prefix,
                 std::set<std::string> taken)
{
    std::vector<std::size_t> unnamed;
    for (const std::size_t index : rows) {
        if (items[index].id.empty() || !taken.insert(items[index].id).second)
            unnamed.push_back(index);
    }
    std::unordered_map<std::string, std::size_t> lastNumber;
    for (const std::size_t index : unnamed) {
        std::string& id = items[index].id;
        const std::string stem = id.empty() ? prefix : id + '-';
        std::size_t& number = lastNumber[stem];
        number = std::max<std::size_t>(number, id.empty() ? index : 1);
        do
            id = stem + std::to_string(++number);
        while (!taken.insert(id).second);
    }
}

auto identityOf(const Part& part)
{
    return std::tuple(part.name, part.order, part.material, part.size);
}

auto identityOf(const Stock& stock)
{
    return std::tuple(stock.material, stock.size, stock.rackId);
}

/// The ids of former items that are not retired yet, by what they stood for. They are all retired afterwards.
template <typename Item>
auto unclaimedIds(std::set<std::string>& retired, const std::vector<const std::vector<Item>*>& former)
{
    std::map<decltype(identityOf(Item())), std::list<std::string>> unclaimed;
    for (const std::vector<Item>* items : former) {
        for (const Item& item : *items) {
            if (retired.insert(item.id).second)
                unclaimed[identityOf(item)].push_back(item.id);
        }
    }
    return unclaimed;
}

template <typename Item>
void carryIdsOver(std::vector<Item>& items, std::size_t first, const std::vector<Item>& replaced, PlannedJobs planned,
                  std::vector<Item> Job::*list, const std::string& prefix)
{
    std::vector<const std::vector<Item>*> former;
    // While there is no plan to lead astray, a list's own ids stand.
    if (!planned.empty() || std::ranges::all_of(std::span(items).subspan(first), &std::string::empty, &Item::id))
        former.push_back(&replaced);
    std::for_each(planned.rbegin(), planned.rend(), [&](const auto& job) { former.push_back(&((*job).*list)); });
    std::set<std::string> retired;
    for (const Item& item : std::span(items).first(first))
        retired.insert(item.id);
    auto unclaimed = unclaimedIds(retired, former);

    std::vector<std::size_t> others;
    for (std::size_t index = first; index < items.size(); ++index) {
        std::list<std::string>& ids = unclaimed[identityOf(items[index])];
        const auto own = items[index].id.empty() ? ids.end() : std::ranges::find(ids, items[index].id);
        if (own == ids.end())
            others.push_back(index);
        else
            ids.erase(own);
    }
    std::vector<std::size_t> strangers;
    for (const std::size_t index : others) {
        if (std::list<std::string>& ids = unclaimed[identityOf(items[index])]; ids.empty()) {
            strangers.push_back(index);
        } else {
            items[index].id = ids.front();
            ids.pop_front();
        }
    }
    giveFreeIds(items, strangers, prefix, std::move(retired));
}

} // namespace

void giveIds(std::vector<Part>& parts, std::size_t first, const std::vector<Part>& replaced, PlannedJobs planned)
{
    carryIdsOver(parts, first, replaced, planned, &Job::parts, "p");
}

void giveIds(std::vector<Stock>& stock, std::size_t first, const std::vector<Stock>& replaced, PlannedJobs planned)
{
    carryIdsOver(stock, first, replaced, planned, &Job::stock, "s");
}

} // namespace kerfplan::lists
