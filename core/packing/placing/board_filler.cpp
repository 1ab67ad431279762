#include "core/packing/placing/board_filler.h"

#include "core/model/machine_time.h"
#include "core/model/rules.h"
#include "core/packing/plan/machine_choice.h"
#include "core/search/master/layout_pool.h"
#include "core/search/master/residual.h"
#include "core/search/ranking.h"

#include <algorithm>
#include <list>
#include <map>

namespace kerfplan::packing::placing {
namespace {

constexpr int quickMoves = 12;
constexpr int thoroughMoves = 80;
// For one stock of a first plan.
constexpr std::size_t heaviestHeaps = 40;
constexpr std::size_t otherHeaps = 160;
constexpr int boardsCompared = 4;

/// The state of offerPlanBoardByBoard().
class BoardByBoard {
public:
    BoardByBoard(const Search& search, const Shapes& shapes, Random& random)
        : m_shapes(shapes)
        , m_job(search.job())
        , m_filler(shapes, search, random)
        , m_residual(shapes.rules)
    {
        for (const Shape& shape : shapes.all) {
            double value = 0;
            for (const Shape::Member& member : shape.members)
                value += valueOf(m_job, m_job.parts[member.part]);
            m_weights.push_back(m_job.goal == Goal::Fill ? value : shape.bulk);
        }
    }

    std::vector<Layout> plan(std::vector<Layout> start)
    {
        for (Layout& layout : start)
            m_residual.book(std::move(layout));
        std::map<int, std::vector<int>> groups;
        for (int shape = 0; shape < std::ssize(m_shapes.all); ++shape) {
            if (start.empty() || dueOf(shape) > 0)
                groups[m_shapes.all[shape].group].push_back(shape);
        }
        for (auto& [group, open] : groups) {
            // The heaviest last, where taking shapes off is cheap.
            std::ranges::stable_sort(open, {}, [&](int shape) { return m_weights[shape]; });
            const std::string& material = m_job.parts[m_shapes.all[open.front()].part()].material;
            const auto [place, isNew] = m_queues.try_emplace(material);
            std::vector<Queue>& queues = place->second;
            if (isNew)
                queues = queuesFor(material);
            while (!open.empty() && !queues.empty())
                addLayout(open, queues);
        }
        return m_residual.layouts();
    }

private:
    /// Boards by price. Those that are spent drop out as they come up.
    using Queue = std::list<const Board*>;

    static std::pair<double, std::size_t> rankOf(const Board* board)
    {
        return {board->price / board->bulk, board->defects.size()};
    }

    bool isBalanced() const { return m_shapes.rules.features().has(Feature::LoadBalance); }

    /// One for each machine where the loads must be in balance, else one for all.
    std::vector<Queue> queuesFor(const std::string& material) const
    {
        std::vector<const Board*> boards;
        for (const Board& board : m_shapes.boards) {
            if (m_job.stock[board.feed->stock()].material == material)
                boards.push_back(&board);
        }
        sortByKey(boards, rankOf);
        std::vector<Queue> queues(machinesOf(m_job).size());
        for (const Board* board : boards)
            queues[isBalanced() ? board->feed->machine() : 0].push_back(board);
        return queues;
    }

    Count dueOf(int shape) const
    {
        const int part = m_shapes.all[shape].part();
        return m_job.goal == Goal::Fill ? m_residual.wanted(part) : m_residual.missing(part);
    }

    std::vector<Reshuffle::Heap> heapsFor(std::span<const int> shapes, Count runs) const
    {
        std::vector<Reshuffle::Heap> heaps;
        for (const int shape : shapes) {
            const Count most =
                std::min(cyclesOf(dueOf(shape), runs), m_residual.allowed(m_shapes.all[shape].part()) / runs);
            if (most > 0)
                heaps.push_back({shape, most, m_weights[shape]});
        }
        return heaps;
    }

    /// Run as often as it makes no piece too many. No runs if the board allows none.
    Layout layoutOn(const Board& board, std::span<const int> shapes)
    {
        const LayoutRules& feed = *board.feed;
        Layout layout = m_filler.fill(board, heapsFor(shapes, feed.fewestRuns()), 0).value_or(Layout{.count = 0});
        if (layout.count == 0)
            return layout;
        Count runs = unlimited;
        for (const auto& [part, pieces] : partCountsOf(layout))
            runs = std::min(runs, dueOf(m_shapes.ofPart[part]) / pieces);
        layout.count = std::min(std::max(feed.fewestRuns(), feed.runsAtMost(runs)),
                                m_residual.mostRuns(feed, cutsOf(m_job, layout)));
        return layout;
    }

    /// The best yield among the first few boards that take anything. No runs if none does.
    Layout bestLayoutIn(Queue& queue, std::span<const int> shapes)
    {
        Layout best{.count = 0};
        double bestYield = 0;
        int toCompare = isBalanced() ? 1 : boardsCompared;
        for (auto place = queue.begin(); place != queue.end() && toCompare > 0;) {
            const Board& board = **place;
            const bool spent = m_residual.mostRuns(*board.feed, 0) == 0;
            place = spent ? queue.erase(place) : std::next(place);
            Layout layout = spent ? Layout{.count = 0} : layoutOn(board, shapes);
            if (layout.count == 0)
                continue;
            const double price = m_job.goal == Goal::Fill ? board.bulk : board.feed->priceOf(layout).of(1);
            const double yield = contentsOf(m_job, layout).measure / std::max(1e-9, price);
            if (yield > bestYield) {
                bestYield = yield;
                best = std::move(layout);
            }
            --toCompare;
        }
        return best;
    }

    void addLayout(std::vector<int>& open, std::vector<Queue>& queues)
    {
        std::erase_if(queues, [](const Queue& queue) { return queue.empty(); });
        std::ranges::stable_sort(queues, {}, [&](const Queue& queue) {
            return std::pair(m_residual.loads()[queue.front()->feed->machine()], rankOf(queue.front()));
        });
        // The heaviest, and a spread of the others to fill their gaps.
        const std::size_t first = open.size() - std::min(open.size(), heaviestHeaps);
        std::vector<int> shapes(open.begin() + static_cast<std::ptrdiff_t>(first), open.end());
        const std::size_t stride = 1 + first / otherHeaps;
        for (std::size_t index = m_residual.layouts().size() % stride; index < first; index += stride)
            shapes.push_back(open[index]);
        Layout best{.count = 0};
        for (auto queue = queues.begin(); queue != queues.end() && best.count == 0; ++queue)
            best = bestLayoutIn(*queue, shapes);
        if (best.count == 0) {
            open.resize(first);
            return;
        }
        m_residual.book(std::move(best));
        const auto isDone = [&](int shape) { return dueOf(shape) == 0; };
        const bool sweeping = m_residual.layouts().size() % stride == 0;
        const auto from = static_cast<std::ptrdiff_t>(sweeping ? 0 : first);
        open.erase(std::remove_if(open.begin() + from, open.end(), isDone), open.end());
    }

    const Shapes& m_shapes;
    const Job& m_job;
    BoardFiller m_filler;
    Residual m_residual;
    std::vector<double> m_weights; ///< by shape
    std::map<std::string_view, std::vector<Queue>> m_queues; ///< by material
};

} // namespace

BoardFiller::BoardFiller(const Shapes& shapes, const Search& search, Random& random)
    : m_shapes(shapes)
    , m_search(search)
    , m_reshuffle(shapes, random)
{
}

bool BoardFiller::holdsOrderedShape()
{
    const Job& job = m_search.job();
    return std::ranges::any_of(m_reshuffle.bins().front().tree().nodes(), [&](const StripTree::Node& node) {
        return node.isLeaf() && !isFiller(job, job.parts[m_shapes.all[node.shape].part()]);
    });
}

std::optional<Layout> BoardFiller::fill(const Board& board, std::vector<Reshuffle::Heap> heaps, int moves)
{
    for (Reshuffle::Heap& heap : heaps)
        heap.left =
            std::min(heap.left, 1 + static_cast<Count>(std::min(1e6, board.bulk / m_shapes.all[heap.shape].bulk)));
    m_reshuffle.supply() = {
        .boards = {&board}, .stock = std::vector<Count>(board.feed->stock() + 1, 1), .bins = 1, .budget = board.price};
    m_reshuffle.start({}, std::move(heaps));
    m_reshuffle.fill(0, &board);
    if (m_reshuffle.bins().empty() || m_reshuffle.bins().front().empty())
        return std::nullopt;
    const auto shortfall = [&] {
        return holdsOrderedShape() ? m_reshuffle.waitingWeight() : std::numeric_limits<double>::infinity();
    };
    double least = shortfall();
    for (int move = 0; move < moves && least > 0 && !m_search.finished(); ++move) {
        m_reshuffle.move();
        if (const double now = shortfall(); now <= least)
            least = now;
        else
            m_reshuffle.undo();
    }
    return m_reshuffle.bins().front().layout(m_reshuffle.tools());
}

std::vector<Layout> BoardFiller::supply(const LayoutRules& feed, std::span<const double> values,
                                        std::span<const Count> most, int effort)
{
    const Board& board = m_shapes.boardOf(feed);
    std::map<int, std::vector<Reshuffle::Heap>> groups;
    for (int index = 0; index < std::ssize(m_shapes.all); ++index) {
        Reshuffle::Heap heap{index, unlimited};
        for (const Shape::Member& member : m_shapes.all[index].members) {
            heap.left = std::min(heap.left, most[member.part]);
            heap.weight += values[member.part];
        }
        if (heap.left > 0 && heap.weight > 0 && m_shapes.admits(board, index))
            groups[m_shapes.all[index].group].push_back(heap);
    }
    std::vector<Layout> layouts;
    for (auto& [group, heaps] : groups) {
        if (std::optional<Layout> layout = fill(board, std::move(heaps), effort == 0 ? quickMoves : thoroughMoves))
            layouts.push_back(std::move(*layout));
    }
    return layouts;
}

void offerPlanBoardByBoard(Search& search, const Shapes& shapes, Random& random, std::vector<Layout> start)
{
    std::vector<Layout> layouts = BoardByBoard(search, shapes, random).plan(std::move(start));
    offerWithinLoads(search, std::move(layouts));
}

bool offerWithinLoads(Search& search, std::vector<Layout> layouts)
{
    const bool kept = keepsLoadLimits(search.job(), layouts);
    return search.offer(kept ? std::move(layouts) : fitToMachines(search.rules(), std::move(layouts)));
}

} // namespace kerfplan::packing::placing
