#include "core/packing/placing/improver.h"

#include "core/model/rules.h"
#include "core/packing/placing/board_filler.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace kerfplan::packing::placing {
namespace {

struct ImproverTuning {
    Count mostPieces = 600; ///< repacked at a time
    int movesPerBatch = 16;
    double heat = 0.008; ///< of a usual piece
    double pull = 0.8; ///< of looseness, against waiting bulk
    double valueHeat = 0.04; ///< in their place, where not all can go in
    double valuePull = 0.07;
    int batchesPerRise = 3;
    double rise = 0.6; ///< of the worth of a shape that stays out, over the number of pieces
    double fall = 0.1; ///< of what any shape has risen by, likewise
    int batchesPerChoice = 1500; ///< before other runs are chosen, where not all are repacked
    int batchesPerCooling = 150;
    double polishHeat = 0.002; ///< of a board's price
    double polishPull = 0.01; ///< likewise, for a board's bulk of looseness
};

constexpr ImproverTuning improverTuning;

} // namespace

Improver::Improver(Search& search, const Shapes& shapes, Random& random)
    : m_search(search)
    , m_shapes(shapes)
    , m_random(random)
    , m_reshuffle(shapes, random)
    , m_fixed(shapes.rules)
{
}

bool Improver::over() const
{
    return m_search.finished() || (m_search.proven() && !m_polish) || m_search.spentShare() >= m_untilShare
        || m_idleMoves > m_patience;
}

void Improver::run(double untilShare, bool polish)
{
    m_untilShare = untilShare;
    m_polish = polish;
    m_idleMoves = m_patience = 0;
    while (!over() && load()) {
        if (m_mostValue)
            putAllIn(true);
        else if (polish)
            lowerPrice();
        else
            saveStock();
        m_idleMoves += improverTuning.movesPerBatch;
        m_search.count();
    }
}

/// By layout: one run of each in turn, the emptier first, until there are enough pieces.
std::vector<Count> Improver::runsToTake(const ScoredPlan& best)
{
    const Job& job = m_search.job();
    const bool keepLongRuns = setupsMatter(m_shapes.rules);
    std::vector<std::pair<double, std::size_t>> order;
    for (std::size_t index = 0; index < best.layouts.size(); ++index) {
        const Layout& layout = best.layouts[index];
        const double yield = contentsOf(job, layout).measure / measureOf(job, job.stock[layout.stock].size);
        const LayoutRules& feed = *m_shapes.rules.feed(layout.stock, layout.machine);
        const bool stacked = feed.stack() > 1 && feed.costPerCycle() + feed.costPerCut() > 0;
        if (feed.fewestRuns() == 1 && (layout.count == 1 || !(keepLongRuns || (stacked && m_polish))))
            order.emplace_back(yield + 0.3 * m_random.uniform(), index);
    }
    std::ranges::sort(order);
    std::vector<Count> taken(best.layouts.size());
    Count pieces = 0;
    while (!order.empty() && pieces < improverTuning.mostPieces) {
        for (const auto& [key, index] : order) {
            if (pieces >= improverTuning.mostPieces)
                break;
            pieces += std::ssize(best.layouts[index].pieces);
            ++taken[index];
        }
        std::erase_if(order, [&](const auto& one) { return taken[one.second] == best.layouts[one.second].count; });
    }
    m_wholePlan = order.empty();
    return taken;
}

/// False if there is nothing to repack.
bool Improver::load()
{
    const Job& job = m_search.job();
    m_seen = m_search.improvements();
    const std::shared_ptr<const ScoredPlan> best = m_search.best();
    if (!best)
        return false;
    m_mostValue = job.goal == Goal::Fill || !best->score.complete();
    m_fixed = Residual(m_shapes.rules);
    const std::vector<Count> taken = runsToTake(*best);
    std::vector<Bin> bins;
    std::map<int, Count> held; // by shape
    for (std::size_t index = 0; index < taken.size(); ++index) {
        Layout layout = best->layouts[index];
        Bin bin;
        if (taken[index] > 0
            && bin.load(m_reshuffle.tools(), m_shapes.boardOf(*m_shapes.rules.feed(layout.stock, layout.machine)),
                        layout)) {
            bins.insert(bins.end(), taken[index], bin);
            layout.count -= taken[index];
            for (const StripTree::Node& node : bin.tree().nodes())
                held[node.shape] += taken[index];
        }
        if (layout.count > 0)
            m_fixed.book(std::move(layout));
    }

    std::vector<Reshuffle::Heap> heaps;
    double pieces = 0;
    double bulk = 0;
    double value = 1e-300;
    const std::vector<double> urgency = urgencyOf(job);
    m_worth.clear();
    for (int index = 0; index < std::ssize(m_shapes.all); ++index) {
        const Shape& shape = m_shapes.all[index];
        const Count due = job.goal == Goal::Fill ? m_fixed.wanted(shape.part()) : m_fixed.missing(shape.part());
        const Count placed = held.contains(index) ? held[index] : 0;
        const Count left = std::clamp<Count>(due - placed, 0,
                                             pieces < 3.0 * improverTuning.mostPieces ? improverTuning.mostPieces : 0);
        if (placed + left == 0)
            continue;
        heaps.push_back({index, left, shape.bulk});
        double& worth = m_worth.emplace_back(0);
        for (const Shape::Member& member : shape.members)
            worth += (job.goal == Goal::Fill ? 1 : urgency[member.part]) * valueOf(job, job.parts[member.part]);
        const auto copies = static_cast<double>(placed + left);
        pieces += copies;
        bulk += copies * shape.bulk;
        value += copies * worth;
    }
    for (std::size_t heap = 0; heap < heaps.size(); ++heap)
        heaps[heap].weight = m_worth[heap] =
            m_mostValue ? std::max(1e-6 * heaps[heap].weight, m_worth[heap] * bulk / value) : heaps[heap].weight;
    m_pieces = pieces;
    m_usualBulk = bulk / std::max(1.0, pieces);
    m_patience = m_polish ? 200 + 100 * pieces : 1000 + 20 * std::pow(pieces, 3);
    stockUp(bins);
    m_reshuffle.start(std::move(bins), std::move(heaps));
    return pieces > 0;
}

void Improver::stockUp(std::span<const Bin> bins)
{
    constexpr Count mostNewBins = 100;
    Reshuffle::Supply& supply = m_reshuffle.supply();
    supply = {.bins = std::min(m_fixed.setupsLeft(), std::ssize(bins) + mostNewBins),
              .budget = std::numeric_limits<double>::infinity()};
    for (int stock = 0; stock < std::ssize(m_search.job().stock); ++stock)
        supply.stock.push_back(m_fixed.stockLeft(stock));
    for (const Board& board : m_shapes.boards) {
        if (board.feed->fewestRuns() == 1 && m_fixed.mostRuns(*board.feed, 0) > 0)
            supply.boards.push_back(&board);
    }
}

/// Allows less than the boards cost now, and empties bins until that is kept.
void Improver::saveStock()
{
    const double budget = m_reshuffle.boardPrices() * (1 - 1e-9);
    if (budget <= 0) {
        m_idleMoves = m_patience + 1;
        return;
    }
    const auto yieldOf = [](const Bin& bin) {
        return bin.empty() || bin.board().price <= 0 ? std::numeric_limits<double>::infinity()
                                                     : bin.filled() / bin.board().price;
    };
    const std::span<const Bin> bins = m_reshuffle.bins();
    m_reshuffle.emptyBin(std::ranges::min_element(bins, {}, yieldOf) - bins.begin());
    m_reshuffle.takeSounderBoards();
    m_reshuffle.supply().budget = budget;
    putAllIn(false);
}

/// Shapes that stay out grow heavier until they push others out. With `keepRecords`, a plan that leaves less out than
/// any before is offered too.
void Improver::putAllIn(bool keepRecords)
{
    const ImproverTuning& tuning = improverTuning;
    const std::span<Reshuffle::Heap> heaps = m_reshuffle.heaps();
    const double pull = keepRecords ? tuning.valuePull : tuning.pull;
    const double heat = m_usualBulk * (keepRecords ? tuning.valueHeat : tuning.heat);
    const auto energy = [&] { return m_reshuffle.waitingWeight() - pull * m_reshuffle.looseness(); };
    const auto waiting = [&] {
        double worth = 0;
        for (std::size_t heap = 0; heap < heaps.size(); ++heap)
            worth += m_worth[heap] * static_cast<double>(heaps[heap].left);
        return worth;
    };
    const bool rising = !keepRecords || m_random.chance(m_search.job().goal == Goal::Fill ? 0.1 : 0.5);
    double record = waiting();
    for (int batch = 1; !over() && m_search.improvements() == m_seen; ++batch) {
        double current = energy();
        for (int move = 0; move < tuning.movesPerBatch; ++move) {
            m_reshuffle.move();
            const double left = waiting();
            if (left == 0 || (keepRecords && left < record * (1 - 1e-12))) {
                record = left;
                offer();
            }
            if (left == 0)
                return;
            if (const double next = energy(); next <= current - heat * std::log(1 - m_random.uniform()))
                current = next;
            else
                m_reshuffle.undo();
        }
        m_search.count(tuning.movesPerBatch);
        m_idleMoves += tuning.movesPerBatch;
        for (std::size_t heap = 0; rising && batch % tuning.batchesPerRise == 0 && heap < heaps.size(); ++heap)
            heaps[heap].weight += ((heaps[heap].left > 0 ? tuning.rise * m_worth[heap] : 0)
                                   - tuning.fall * (heaps[heap].weight - m_worth[heap]))
                / std::max(30.0, m_pieces);
        if ((keepRecords || !m_wholePlan) && batch == tuning.batchesPerChoice)
            return;
    }
}

/// One cooling run in which every piece stays in. Prices are estimates, so only its end is offered.
void Improver::lowerPrice()
{
    const ImproverTuning& tuning = improverTuning;
    if (m_reshuffle.bins().empty())
        return;
    const Board& usual = m_reshuffle.bins().front().board();
    const double scale = usual.price > 0 ? usual.price : 1;
    const double pull = tuning.polishPull * scale / usual.bulk;
    for (int batch = 0; batch < tuning.batchesPerCooling && !over(); ++batch) {
        const double heat =
            tuning.polishHeat * scale * std::pow(0.02, static_cast<double>(batch) / tuning.batchesPerCooling);
        for (int move = 0; move < tuning.movesPerBatch; ++move) {
            const double waiting = m_reshuffle.waitingWeight();
            double rise = pull * m_reshuffle.looseness();
            m_reshuffle.move();
            if (waiting > 0 ? m_reshuffle.waitingWeight() > waiting : m_reshuffle.waitingWeight() > 0) {
                m_reshuffle.undo();
                continue;
            }
            rise -= pull * m_reshuffle.looseness();
            for (const auto& [bin, before] : m_reshuffle.touched())
                rise += m_reshuffle.bins()[bin].price(m_reshuffle.tools()) - before.price(m_reshuffle.tools());
            if (waiting == 0 && rise > -heat * std::log(1 - m_random.uniform()))
                m_reshuffle.undo();
        }
        m_search.count(tuning.movesPerBatch);
        m_idleMoves += tuning.movesPerBatch;
    }
    if (m_reshuffle.waitingWeight() == 0)
        offer();
}

void Improver::offer()
{
    std::vector<Layout> layouts = m_fixed.layouts();
    for (const Bin& bin : m_reshuffle.bins()) {
        if (std::optional<Layout> layout = bin.layout(m_reshuffle.tools()))
            layouts.push_back(std::move(*layout));
    }
    if (offerWithinLoads(m_search, std::move(layouts))) {
        m_idleMoves = 0;
        ++m_seen;
    }
}

} // namespace kerfplan::packing::placing
