#include "core/papers/lai/lai.h"

#include "core/model/rules.h"
#include "core/model/text.h"
#include "core/papers/common/metropolis.h"
#include "core/papers/common/scope.h"
#include "core/papers/common/simple_bound.h"
#include "core/papers/lai/cutting_order.h"

#include <algorithm>
#include <numeric>

namespace kerfplan::papers {
namespace {

/// Fills one stock after another, and runs each layout as often as the order allows.
class StockFiller {
public:
    explicit StockFiller(Search& search)
        : m_search(search)
        , m_job(search.job())
        , m_stockMeasure(measureOf(m_job, usableSize(m_job.stock.front())))
        , m_stockLeft(m_job.stock.front().quantity.value_or(unlimited))
        , m_placer(m_job)
        , m_random(search.settings().seed)
    {
        for (const Part& part : m_job.parts) {
            m_measure.push_back(measureOf(m_job, part.size));
            m_worth.push_back(m_job.goal == Goal::Fill ? valueOf(m_job, part) : m_measure.back());
            m_left.push_back(m_job.goal == Goal::Fill ? mostOf(m_job, part) : demandOf(m_job, part));
            m_densestFirst.push_back(static_cast<int>(m_densestFirst.size()));
        }
        std::ranges::stable_sort(m_densestFirst, std::greater(), [&](int part) { return densityOf(part); });
    }

    /// Without annealing, each cutting order stays as it was entered.
    std::vector<Layout> cutAll(bool annealing)
    {
        for (lai::CuttingOrder order = pool(); !order.empty() && m_stockLeft > 0; order = pool()) {
            if (annealing)
                order = anneal(std::move(order));
            m_layouts.push_back(repeat(m_placer.place(order)));
        }
        return m_layouts;
    }

private:
    double densityOf(int part) const { return m_worth[part] / m_measure[part]; }

    /// The paper's demand pool: a piece of each part in turn, until there are enough for a few stocks.
    lai::CuttingOrder pool() const
    {
        lai::CuttingOrder order;
        double room = m_search.parameter("pool") * m_stockMeasure;
        std::vector<int> parts = m_densestFirst;
        for (Count copy = 1; room > 0 && !parts.empty(); ++copy) {
            std::erase_if(parts, [&](int part) {
                return copy > m_left[part] || static_cast<double>(copy) * m_measure[part] > m_stockMeasure * (1 + 1e-9);
            });
            for (auto part = parts.begin(); part != parts.end() && room > 0; ++part) {
                order.push_back({*part});
                room -= m_measure[*part];
            }
        }
        std::ranges::sort(order, {}, &lai::Waiting::part);
        return order;
    }

    Count runsOf(const std::vector<Piece>& pieces) const
    {
        std::vector<Count> copies(m_left.size());
        Count count = m_stockLeft;
        for (const Piece& piece : pieces)
            count = std::min(count, m_left[piece.part] / ++copies[piece.part]);
        return count;
    }

    /// Hands in the plan that ends with this layout, unless it leaves both stock and pieces.
    void offerIfLast(const std::vector<Piece>& pieces)
    {
        const Count runs = runsOf(pieces);
        if (runs < m_stockLeft && runs * std::ssize(pieces) < std::accumulate(m_left.begin(), m_left.end(), Count{0}))
            return;
        std::vector<Layout> layouts = m_layouts;
        layouts.push_back({.count = runs, .pieces = pieces});
        m_search.offer(std::move(layouts));
    }

    Layout repeat(const std::vector<Piece>& pieces)
    {
        const Count count = runsOf(pieces);
        for (const Piece& piece : pieces)
            m_left[piece.part] -= count;
        m_stockLeft -= count;
        m_stockCut += static_cast<double>(count);
        m_worthCut += static_cast<double>(count) * worthOf(pieces);
        return {.count = count, .pieces = pieces};
    }

    double worthOf(const std::vector<Piece>& pieces) const
    {
        double worth = 0;
        for (const Piece& piece : pieces)
            worth += m_worth[piece.part];
        return worth;
    }

    double sumOverLeft(const std::vector<double>& byPart) const
    {
        return std::inner_product(m_left.begin(), m_left.end(), byPart.begin(), 0.0);
    }

    /// The share of the whole budget at which this layout must be done, to leave as much for each one to come.
    double shareDue() const
    {
        constexpr double usualYield = 0.8;
        const auto parts = static_cast<double>(std::ranges::count_if(m_left, [](Count left) { return left > 0; }));
        const double layouts = std::min({std::ceil(sumOverLeft(m_measure) / m_stockMeasure / usualYield),
                                         static_cast<double>(m_stockLeft), 2 * parts});
        const double spent = m_search.spentShare();
        return spent + (1 - spent) / layouts;
    }

    /// The objective, if every further stock came out like this one.
    double forecast(double worthPerStock, double worthLeft) const
    {
        const double stocks = std::min(static_cast<double>(m_stockLeft), worthLeft / std::max(1e-300, worthPerStock));
        return m_job.goal == Goal::Fill ? m_worthCut + stocks * worthPerStock
                                        : (m_stockCut + stocks) * LayoutRules(m_job, 0, 0).costPerRun();
    }

    void swapTwo(lai::CuttingOrder& order, std::size_t window)
    {
        const std::size_t one = m_random.below(window);
        const std::size_t other = (one + 1 + m_random.below(window - 1)) % window;
        std::swap(order.rbegin()[one], order.rbegin()[other]);
        for (const std::size_t place : {one, other})
            order.rbegin()[place].way = m_random.below(m_placer.waysOf(order.rbegin()[place].part));
    }

    lai::CuttingOrder anneal(lai::CuttingOrder order)
    {
        double density = 1e-300;
        for (const lai::Waiting& waiting : order)
            density = std::max(density, densityOf(waiting.part));
        // In per cent. Where parts have values, it is the value lost against a stock full of the densest.
        const auto trimOf = [&](double worth) { return 100 * (1 - worth / density / m_stockMeasure); };
        const double acceptable = m_search.parameter("acceptable_trim") + 1e-9;
        const auto steps = static_cast<Count>(m_search.parameter("steps"));
        const auto equilibrium = static_cast<Count>(m_search.parameter("equilibrium"));
        const double due = shareDue();
        const double worthLeft = sumOverLeft(m_worth);

        lai::CuttingOrder best = order;
        lai::CuttingOrder trial;
        const std::vector<Piece>& pieces = m_placer.place(order); // follows each later placing too
        double worth = worthOf(pieces);
        double bestWorth = worth;
        bool allPlaced = pieces.size() == order.size();
        const auto done = [&] {
            return allPlaced || trimOf(bestWorth) <= acceptable || m_search.finished() || m_search.spentShare() >= due;
        };
        for (Count step = 0; step < steps && !done(); ++step) {
            const double temperature = lai::lundyMeesTemperature(m_search.parameter("start_temperature"),
                                                                 m_search.parameter("end_temperature"), steps, step);
            const std::size_t window = lai::swapWindow(order.size(), m_search.parameter("window"), temperature);
            for (Count idle = 0; idle < equilibrium && !done(); ++idle) {
                m_search.count();
                trial = order;
                swapTwo(trial, window);
                const double trialWorth = worthOf(m_placer.place(trial));
                if (!metropolisAccepts(trimOf(trialWorth) - trimOf(worth), temperature, m_random))
                    continue;
                order.swap(trial);
                worth = trialWorth;
                if (trimOf(worth) < trimOf(bestWorth) - 1e-9) {
                    best = order;
                    bestWorth = worth;
                    allPlaced = pieces.size() == order.size();
                    idle = -1;
                    offerIfLast(pieces);
                }
            }
            m_search.trace(forecast(worth, worthLeft), temperature);
        }
        return best;
    }

    Search& m_search;
    const Job& m_job;
    double m_stockMeasure;
    Count m_stockLeft;
    double m_stockCut = 0;
    double m_worthCut = 0;
    std::vector<Layout> m_layouts;
    lai::Placer m_placer;
    Random m_random;
    std::vector<double> m_measure; ///< by part
    std::vector<double> m_worth; ///< by part
    std::vector<Count> m_left; ///< by part
    std::vector<int> m_densestFirst;
};

void fillStockAfterStock(Search& search)
{
    search.proveBound(simpleBound(search.job()));
    search.offer(StockFiller(search).cutAll(false));
    if (!search.finished())
        search.offer(StockFiller(search).cutAll(true));
}

std::optional<std::string> anchorRefusal(const Job& job)
{
    constexpr Count mostPiecesPlaced = 50'000;
    const Scope scope{
        .linear = false, .goals = {Goal::Cost, Goal::Fill}, .stockOnHand = true, .mostPiecesPerStock = 500};
    if (auto refusal = refusalOf(job, scope))
        return refusal;
    // Long runs repeat their layouts, so big quantities matter only where there are many parts and full layouts.
    const bool fewLayouts = 2 * std::ssize(job.parts) * mostPiecesOnAStock(job) <= mostPiecesPlaced;
    return fewLayouts ? std::nullopt : tooManyPieces(job, mostPiecesPlaced);
}

} // namespace

Method anchorAnnealingMethod()
{
    return {.name = "anchor-annealing",
            .title = translate("Methods", "Anchor-vector annealing"),
            .summary =
                translate("Methods", "Puts each piece nearest the corner and anneals their order (Lai and Chan 1997)."),
            .parameters = {{"start_temperature", translate("Methods", "Start temperature"), 100, 0.001},
                           {"end_temperature", translate("Methods", "End temperature"), 10, 0.001},
                           {"steps", translate("Methods", "Cooling steps"), 10'000, 1, 1e9, true},
                           {"equilibrium", translate("Methods", "Moves without gain before cooling"), 20, 1, 1e9, true},
                           {"window", translate("Methods", "Share of the order that may be swapped"), 1, 0, 10},
                           {"acceptable_trim", translate("Methods", "Acceptable trim (%)"), 6, 0, 100},
                           {"pool", translate("Methods", "Stocks' worth of pieces to choose from"), 3, 1, 100}},
            .handles = plainFeatures | Features{Feature::Stages},
            .refusal = anchorRefusal,
            .solve = fillStockAfterStock};
}

} // namespace kerfplan::papers
