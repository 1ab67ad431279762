#include "core/packing/placing/reshuffle.h"

#include <algorithm>

namespace kerfplan::packing::placing {
namespace {

constexpr int mostTakenOut = 5;
constexpr std::size_t mostOpeningsTried = 5; ///< for a piece, where defects or edges spoil the better ones
constexpr double overlookChance = 0.05;
constexpr double otherBoardChance = 0.02;
constexpr double retryChance = 0.05;
constexpr int boardDraws = 8;

} // namespace

Reshuffle::Reshuffle(const Shapes& shapes, Random& random)
    : m_shapes(shapes)
    , m_random(random)
    , m_tools(shapes, random)
    , m_heapOf(shapes.all.size())
{
}

void Reshuffle::start(std::vector<Bin> bins, std::vector<Heap> heaps)
{
    m_bins = std::move(bins);
    m_heaps = std::move(heaps);
    for (int heap = 0; heap < std::ssize(m_heaps); ++heap)
        m_heapOf[m_heaps[heap].shape] = heap;
    for (Bin& bin : m_bins)
        bin.mend(m_tools, m_removed);
    giveBack();
    m_savedCount = 0;
    m_changes.clear();
}

Bin& Reshuffle::touch(int bin)
{
    if (std::ranges::none_of(touched(), [&](const auto& saved) { return saved.first == bin; })) {
        m_saved.resize(std::max(m_saved.size(), m_savedCount + 1));
        m_saved[m_savedCount].first = bin;
        m_saved[m_savedCount++].second = m_bins[bin];
    }
    return m_bins[bin];
}

void Reshuffle::giveBack()
{
    for (const int shape : m_removed) {
        ++m_heaps[m_heapOf[shape]].left;
        m_changes.emplace_back(m_heapOf[shape], 1);
    }
    m_removed.clear();
}

void Reshuffle::undo()
{
    for (auto& [bin, before] : std::span(m_saved).first(m_savedCount))
        std::swap(m_bins[bin], before);
    for (const auto& [heap, change] : m_changes)
        m_heaps[heap].left -= change;
}

void Reshuffle::emptyBin(std::size_t bin)
{
    while (!m_bins[bin].empty())
        m_bins[bin].removeSome(m_tools, true, m_removed);
    giveBack();
}

double Reshuffle::waitingWeight() const
{
    double weight = 0;
    for (const Heap& heap : m_heaps)
        weight += heap.weight * static_cast<double>(heap.left);
    return weight;
}

double Reshuffle::boardPrices() const
{
    double prices = 0;
    for (const Bin& bin : m_bins)
        prices += bin.empty() ? 0 : bin.board().price;
    return prices;
}

double Reshuffle::looseness() const
{
    double looseness = 0;
    for (const Bin& bin : m_bins) {
        if (bin.empty())
            continue;
        const double free = bin.board().bulk - bin.filled();
        looseness += (bin.widestOpening() * bin.widestOpening() + free * free) / bin.board().bulk;
    }
    return looseness;
}

/// The emptier of one or two. -1 if all are empty.
int Reshuffle::drawBin()
{
    int drawn = -1;
    for (int draws = 1 + m_random.below(2); draws > 0 && !m_bins.empty(); --draws) {
        std::size_t bin = m_random.below(m_bins.size());
        for (std::size_t passed = 0; m_bins[bin].empty(); bin = (bin + 1) % m_bins.size()) {
            if (++passed == m_bins.size())
                return -1;
        }
        if (drawn < 0 || m_bins[bin].widestOpening() > m_bins[drawn].widestOpening())
            drawn = static_cast<int>(bin);
    }
    return drawn;
}

bool Reshuffle::isOnHand(const Board& board) const
{
    const int stock = board.feed->stock();
    const auto isOfThisStock = [&](const Bin& bin) { return !bin.empty() && bin.board().feed->stock() == stock; };
    return std::ranges::count_if(m_bins, isOfThisStock) < m_supply.stock[stock];
}

/// Takes out what has no place on the other board.
void Reshuffle::shift(Bin& bin, const Board& board)
{
    while (!bin.empty() && !bin.moveTo(m_tools, board))
        bin.removeSome(m_tools, true, m_removed);
}

void Reshuffle::takeSounderBoards()
{
    std::vector<const Board*> boards = m_supply.boards;
    std::ranges::stable_sort(boards, {}, [](const Board* board) { return board->defects.size(); });
    for (const Board* spare : boards) {
        Bin* worst = nullptr;
        for (Bin& bin : m_bins) {
            const Board* own = bin.empty() ? spare : &bin.board();
            if (own->defects.size() > (worst ? worst->board() : *spare).defects.size() && spare->price <= own->price
                && spare->room == own->room && spare->feed->machine() == own->feed->machine()
                && m_shapes.admits(*spare, bin.tree().nodes().back().shape))
                worst = &bin;
        }
        if (worst && isOnHand(*spare))
            shift(*worst, *spare);
    }
    giveBack();
}

/// One that is on hand and costs no more than this, or null.
const Board* Reshuffle::drawBoard(double budget)
{
    for (int draw = 0; draw < boardDraws && !m_supply.boards.empty(); ++draw) {
        const Board* board = m_supply.boards[m_random.below(m_supply.boards.size())];
        if (board->price <= budget && isOnHand(*board))
            return board;
    }
    return nullptr;
}

void Reshuffle::ruin()
{
    const std::ptrdiff_t wanted = 1 + m_random.below(mostTakenOut);
    int bin = -1;
    while (std::ssize(m_removed) < wanted) {
        if (bin < 0 || m_bins[bin].empty() || m_random.chance(0.5))
            bin = drawBin();
        if (bin < 0)
            break;
        touch(bin).removeSome(m_tools, m_random.chance(0.3), m_removed);
    }
    if (bin >= 0 && m_supply.boards.size() > 1 && m_random.chance(otherBoardChance)) {
        const double own = m_bins[bin].empty() ? 0 : m_bins[bin].board().price;
        if (const Board* other = drawBoard(m_supply.budget - boardPrices() + own))
            shift(m_bins[bin], *other);
    }
    for (const auto& saved : touched())
        m_bins[saved.first].mend(m_tools, m_removed);
    giveBack();
}

void Reshuffle::move()
{
    m_savedCount = 0;
    m_changes.clear();
    ruin();
    fill(m_random.uniform());
}

void Reshuffle::fill(double noise, const Board* firstBoard)
{
    m_fitRule = m_random.below(3);
    const bool longFirst = noise > 0 && m_random.chance(0.25);
    m_queue.clear();
    for (int heap = 0; heap < std::ssize(m_heaps); ++heap) {
        if (m_heaps[heap].left == 0)
            continue;
        const Shape& shape = m_shapes.all[m_heaps[heap].shape];
        const double bias = longFirst ? static_cast<double>(std::ranges::max(shape.ways[0])) / shape.bulk : 1;
        m_queue.emplace_back(-m_heaps[heap].weight * bias * (1 + noise * m_random.uniform(-0.9, 0.9)), heap);
    }
    std::ranges::sort(m_queue);
    for (const auto& [key, index] : m_queue) {
        Heap& heap = m_heaps[index];
        // A shape that was waiting already has been tried in the bins that have not changed since.
        const bool inAnyBin = m_savedCount == 0 || m_random.chance(retryChance)
            || std::ranges::find(m_changes, std::pair(index, 1)) != m_changes.end();
        while (heap.left > 0) {
            const int pieces = firstBoard ? putInNewBin(heap.shape, firstBoard) : put(heap, inAnyBin);
            if (pieces == 0)
                break;
            firstBoard = nullptr;
            heap.left -= pieces;
            m_changes.emplace_back(index, -pieces);
        }
    }
}

int Reshuffle::put(const Heap& heap, bool inAnyBin)
{
    const int shape = heap.shape;
    m_choices.clear();
    for (std::size_t index = 0; index < (inAnyBin ? m_bins.size() : m_savedCount); ++index) {
        const int bin = inAnyBin ? static_cast<int>(index) : m_saved[index].first;
        if (!m_bins[bin].empty() && m_bins[bin].widestOpening() >= m_shapes.all[shape].bulk)
            listChoices(shape, bin);
    }
    for (std::size_t tried = 0; tried < mostOpeningsTried && !m_choices.empty();) {
        const auto best = std::ranges::min_element(m_choices, {}, &Choice::loss);
        const Choice choice = *best;
        *best = m_choices.back();
        m_choices.pop_back();
        if (!m_choices.empty() && m_random.chance(overlookChance))
            continue;
        Bin& bin = touch(choice.bin);
        if (const int pieces = bin.insert(m_tools, bin.openings()[choice.opening], shape, *choice.size, heap.left))
            return pieces;
        ++tried;
    }
    if (std::ssize(m_bins) - std::ranges::count_if(m_bins, &Bin::empty) >= m_supply.bins)
        return 0;
    return putInNewBin(shape, drawBoard(m_supply.budget - boardPrices()));
}

int Reshuffle::putInNewBin(int shape, const Board* board)
{
    if (!board)
        return 0;
    const auto index = static_cast<int>(std::ranges::find_if(m_bins, &Bin::empty) - m_bins.begin());
    if (index == std::ssize(m_bins))
        m_bins.emplace_back();
    return touch(index).open(m_tools, *board, shape) ? 1 : 0;
}

void Reshuffle::listChoices(int shape, int bin)
{
    const Shape& one = m_shapes.all[shape];
    const std::size_t before = m_choices.size();
    const std::span<const Bin::Opening> openings = m_bins[bin].openings();
    for (int index = 0; index < std::ssize(openings); ++index) {
        const Bin::Opening& opening = openings[index];
        if (opening.bulk < one.bulk || (one.isFront() && !opening.takesFronts))
            continue;
        for (const Extent& way : one.ways) {
            if (goesInto(way, opening.room))
                m_choices.push_back({lossOf(m_bins[bin], opening, way), bin, index, &way});
        }
    }
    if (m_choices.size() > before && !m_bins[bin].mayTake(m_tools, shape))
        m_choices.resize(before);
}

/// Three rules take turns: keep a big rest, leave a thin rest, and match the neighbour.
double Reshuffle::lossOf(const Bin& bin, const Bin::Opening& opening, const Extent& size) const
{
    const double own = bulkOf(size);
    std::pair<double, double> rests{opening.bulk, 0}; // the least and the most that one cut beside the piece frees
    for (int axis = 0; axis < m_shapes.axes; ++axis) {
        const double rest = opening.bulk * static_cast<double>(opening.room[axis] - size[axis])
            / static_cast<double>(opening.room[axis]);
        rests = {std::min(rests.first, rest), std::max(rests.second, rest)};
    }
    if (m_fitRule == 0) {
        const double other = opening.bulk - own - rests.second;
        return opening.bulk * opening.bulk - rests.second * rests.second - other * other;
    }
    if (m_fitRule == 1)
        return rests.first + 0.1 * opening.bulk;
    const Extent& beside = bin.tree().nodes()[opening.node].size;
    Extent both{};
    for (int axis = 0; axis < 3; ++axis)
        both[axis] = axis == opening.axis ? beside[axis] + size[axis] : std::max(beside[axis], size[axis]);
    return std::min(rests.first, bulkOf(both) - bulkOf(beside) - own) + 0.02 * opening.bulk;
}

} // namespace kerfplan::packing::placing
