#include "core/planner/what_if.h"

#include "core/model/totals.h"
#include "core/planner/stopwatch.h"

#include <algorithm>
#include <map>
#include <set>

namespace kerfplan {
namespace {

/// Solves one job after another, each in an even share of the time that is left.
class Answerer {
public:
    Answerer(Settings settings, std::stop_token stop, std::size_t jobs)
        : m_settings(std::move(settings))
        , m_stop(std::move(stop))
        , m_left(jobs)
    {
        m_settings.polish = false;
    }

    /// Takes the stock that the plan uses off `onHand`, if that is given.
    Alternative answer(const Job& job, std::string group, std::string name, std::vector<Stock>* onHand = nullptr)
    {
        Settings settings = m_settings;
        settings.seconds = std::max(0.01, (m_settings.seconds - m_clock.seconds()) / static_cast<double>(m_left--));
        const Outcome outcome = solve(job, settings, {.stop = m_stop});
        if (!outcome.plan)
            return {std::move(group), std::move(name)};
        const Totals totals = totalsOf(*outcome.job, outcome.plan->layouts);
        for (std::size_t stock = 0; onHand && stock < onHand->size(); ++stock) {
            if (std::optional<Count>& quantity = (*onHand)[stock].quantity)
                *quantity -= totals.used[stock];
        }
        return {std::move(group), std::move(name), totals.missingPieces == 0, totals.cost() - totals.toleranceCharge,
                totals.stockUsed, totals.yield()};
    }

private:
    Settings m_settings;
    std::stop_token m_stop;
    std::size_t m_left;
    Stopwatch m_clock;
};

/// By material, the rows of stock that can be bought, where there is a choice.
std::map<std::string, std::vector<std::size_t>> sizesToBuy(const Job& job)
{
    std::set<std::string_view> wanted;
    for (const Part& part : job.parts)
        wanted.insert(part.material);
    std::map<std::string, std::vector<std::size_t>> rows;
    for (std::size_t row = 0; row < job.stock.size(); ++row) {
        const Stock& stock = job.stock[row];
        if (stock.rackId.empty() && stock.defects.empty() && wanted.contains(stock.material))
            rows[stock.material].push_back(row);
    }
    std::erase_if(rows, [](const auto& material) { return material.second.size() < 2; });
    return rows;
}

/// The limits on the whole plan mean nothing for a share of it.
Job shareOf(Job job, const std::function<bool(const Part&)>& belongs)
{
    std::erase_if(job.parts, [&](const Part& part) { return !belongs(part); });
    job.maxLoadDifference.reset();
    job.maxSetups.reset();
    return job;
}

const std::string Part::*poolingOf(const Job& job)
{
    return job.lists.size() > 1 ? &Part::list : &Part::order;
}

} // namespace

bool hasSizesToCompare(const Job& job)
{
    return job.goal == Goal::Cost && !sizesToBuy(job).empty();
}

std::vector<Alternative> compareSizes(const Job& job, const Settings& settings, const std::stop_token& stop)
{
    const auto materials = sizesToBuy(job);
    std::size_t jobs = 0;
    for (const auto& material : materials)
        jobs += material.second.size() + 1;
    Answerer answerer(settings, stop, jobs);
    std::vector<Alternative> answers;
    for (const auto& material : materials) {
        Job share = shareOf(job, [&](const Part& part) { return part.material == material.first; });
        const auto buyOnly = [&](std::optional<std::size_t> bought) {
            for (const std::size_t row : material.second)
                share.stock[row].quantity = bought.value_or(row) == row ? std::nullopt : std::optional<Count>(0);
        };
        std::optional<Alternative> cheapest;
        for (const std::size_t row : material.second) {
            if (stop.stop_requested())
                return {};
            buyOnly(row);
            const Alternative& answer = answers.emplace_back(answerer.answer(share, material.first, job.stock[row].id));
            if (answer.complete && (!cheapest || answer.cost < cheapest->cost))
                cheapest = answer;
        }
        buyOnly(std::nullopt);
        Alternative& mixed = answers.emplace_back(answerer.answer(share, material.first, {}));
        // A plan from one size is a plan from all, which a short search can miss.
        if (cheapest && (!mixed.complete || cheapest->cost < mixed.cost)) {
            mixed = *cheapest;
            mixed.name.clear();
        }
    }
    return stop.stop_requested() ? std::vector<Alternative>() : answers;
}

std::vector<std::string> pooledOrdersOf(const Job& job)
{
    std::vector<std::string> orders;
    std::set<std::string_view> seen;
    for (const Part& part : job.parts) {
        if (job.goal == Goal::Cost && seen.insert(part.*poolingOf(job)).second)
            orders.push_back(part.*poolingOf(job));
    }
    constexpr std::size_t most = 200; // each takes a solve
    return orders.size() > most ? std::vector<std::string>() : orders;
}

std::vector<Alternative> comparePooling(const Job& job, const Settings& settings, const std::stop_token& stop)
{
    const std::vector<std::string> orders = pooledOrdersOf(job);
    Answerer answerer(settings, stop, orders.size() + 1);
    std::vector<Alternative> answers;
    std::vector<Stock> onHand = job.stock;
    for (const std::string& order : orders) {
        if (stop.stop_requested())
            return {};
        Job share = shareOf(job, [&](const Part& part) { return part.*poolingOf(job) == order; });
        share.stock = onHand;
        answers.push_back(answerer.answer(share, {}, order.empty() ? "–" : order, &onHand));
    }
    answers.push_back(answerer.answer(job, {}, {}));
    return stop.stop_requested() ? std::vector<Alternative>() : answers;
}

} // namespace kerfplan
