#include "core/packing/placing/bin.h"

#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan::packing::placing {
namespace {

// Each insertion takes time in step with the pieces that are there.
constexpr Count mostSinglyPlaced = 2000;
constexpr Count mostPiecesInABin = 20'000;
constexpr Count manyPieces = 300;

} // namespace

bool Bin::hasPositions(Tools& tools, StripTree& tree, const Board& board)
{
    const bool anywhere = board.defects.empty() && board.leastGap == 0 && board.widestStrip == unlimited
        && !tools.shapes.rules.features().has(Feature::KeepFromEdge);
    return goesInto(tree.nodes().front().size, board.room) && (anywhere || tools.positioner.arrange(tree, board));
}

void Bin::refresh(const Tools& tools)
{
    m_tree.listOpenings(tools.shapes, *m_board, m_openings);
    m_widestOpening = m_filled = 0;
    m_pieces = 0;
    for (const Opening& opening : m_openings)
        m_widestOpening = std::max(m_widestOpening, opening.bulk);
    for (const StripTree::Node& node : m_tree.nodes()) {
        if (!node.isLeaf())
            continue;
        const Shape& shape = tools.shapes.all[node.shape];
        m_filled += shape.bulk;
        m_pieces += std::ssize(shape.members);
        m_group = shape.group;
    }
}

bool Bin::open(Tools& tools, const Board& board, int shape)
{
    m_board = &board;
    m_tree.clear(0);
    m_pieces = 0;
    const Shape& first = tools.shapes.all[shape];
    const Count members = std::ssize(first.members);
    if (members > std::min(board.feed->maxPieces(), board.feed->maxDifferent()) || !tools.shapes.admits(board, shape))
        return false;
    const std::size_t choices = board.firstAxes.size() * first.ways.size();
    const std::size_t start = tools.random.below(choices);
    for (std::size_t tried = 0; tried < choices; ++tried) {
        const std::size_t choice = (start + tried) % choices;
        const int axis = board.firstAxes[choice % board.firstAxes.size()];
        m_tree.clear(axis);
        const bool staged = axis == 0 || tools.shapes.stages > 1 || !first.isFront();
        if (staged && insert(tools, {.axis = axis}, shape, first.ways[choice / board.firstAxes.size()], 1) > 0)
            return true;
    }
    return false;
}

bool Bin::load(Tools& tools, const Board& board, const Layout& layout)
{
    m_board = &board;
    std::vector<StripTree::Lying> lying;
    for (const Piece& piece : layout.pieces) {
        const int index = tools.shapes.ofPart[piece.part];
        const Shape& shape = tools.shapes.all[index];
        if (piece.part != shape.part())
            continue;
        const Extent size = shape.isFront() ? shape.ways.front() : tools.shapes.extentOf(piece.size);
        const Extent at{piece.at[0].nm, piece.at[1].nm, piece.at[2].nm};
        lying.push_back({index, regionOf(at, size)});
    }
    for (const int axis : board.firstAxes) {
        if (std::ssize(lying) <= mostSinglyPlaced && m_tree.build(tools.shapes, axis, lying)
            && goesInto(m_tree.nodes().front().size, board.room)) {
            refresh(tools);
            return true;
        }
    }
    m_tree.clear(0);
    return false;
}

bool Bin::mayTake(Tools& tools, int shape) const
{
    const Shapes& shapes = tools.shapes;
    const LayoutRules& feed = *m_board->feed;
    const Count more = std::ssize(shapes.all[shape].members);
    if (shapes.all[shape].group != m_group || m_pieces + more > std::min(feed.maxPieces(), mostPiecesInABin))
        return false;
    if (shapes.rules.features().has(Feature::PartMachines) && !shapes.admits(*m_board, shape))
        return false;
    if (m_pieces + more <= feed.maxDifferent())
        return true;
    tools.held.assign(1, shape);
    Count different = more;
    for (const StripTree::Node& node : m_tree.nodes()) {
        if (node.isLeaf() && std::ranges::find(tools.held, node.shape) == tools.held.end()) {
            tools.held.push_back(node.shape);
            different += std::ssize(shapes.all[node.shape].members);
        }
    }
    return different <= feed.maxDifferent();
}

int Bin::insert(Tools& tools, const Opening& opening, int shape, const Extent& size, Count waiting)
{
    const int axis = opening.axis;
    const Count members = std::ssize(tools.shapes.all[shape].members);
    Count copies = 1;
    if (waiting + m_pieces >= manyPieces && m_board->bulk >= manyPieces * bulkOf(size)
        && m_board->room[axis] / size[axis] <= mostSinglyPlaced) {
        const Count allowed = (std::min(m_board->feed->maxPieces(), mostPiecesInABin) - m_pieces) / members;
        copies = std::min({waiting, allowed, opening.room[axis] / size[axis]});
    }
    const bool first = !m_board->defects.empty() && tools.random.chance(0.5);
    for (Count fewer = 1; copies > (m_pieces < mostSinglyPlaced ? 0 : 1); copies -= fewer, fewer *= 2) {
        tools.trial = m_tree;
        tools.trial.insert(opening, shape, size, static_cast<int>(copies), first);
        if (hasPositions(tools, tools.trial, *m_board)) {
            std::swap(m_tree, tools.trial);
            refresh(tools);
            return static_cast<int>(copies);
        }
    }
    return 0;
}

void Bin::removeSome(Tools& tools, bool strip, std::vector<int>& removed)
{
    int node = 0;
    while (!m_tree.nodes()[node].isLeaf())
        node = tools.random.below(m_tree.nodes().size());
    for (bool climb = strip; climb && m_tree.parentOf(node) != 0; climb = tools.random.chance(0.3))
        node = m_tree.parentOf(node);
    m_tree.remove(node, removed);
}

void Bin::mend(Tools& tools, std::vector<int>& removed)
{
    while (!empty() && !hasPositions(tools, m_tree, *m_board))
        removeSome(tools, false, removed);
    refresh(tools);
}

bool Bin::moveTo(Tools& tools, const Board& board)
{
    const bool alike = board.feed->machine() == m_board->feed->machine()
        && std::ranges::all_of(m_tree.nodes(), [&](const StripTree::Node& node) {
                           return !node.isLeaf() || tools.shapes.admits(board, node.shape);
                       });
    if (!alike || !hasPositions(tools, m_tree, board))
        return false;
    m_board = &board;
    refresh(tools);
    return true;
}

double Bin::price(Tools& tools) const
{
    if (empty())
        return 0;
    const Job& job = tools.shapes.rules.job();
    const LayoutRules& feed = *m_board->feed;
    const Stock& stock = job.stock[feed.stock()];
    double price = m_board->price;
    if (stock.byLength || feed.costPerCut() > 0)
        tools.positioner.place(m_tree, *m_board);
    if (stock.byLength) {
        const std::int64_t unused = m_board->usable.high[0] - tools.positioner.reach(0);
        price -= feed.stockPrice() * static_cast<double>(unused) / static_cast<double>(stock.size[0].nm);
    }
    if (feed.costPerCut() > 0)
        price += feed.costPerCut()
            * static_cast<double>(isSawnInSteps(job) ? std::ssize(tools.positioner.steps()) : m_pieces);
    if (feed.creditPerMeasure() > 0 && m_board->defects.empty()) {
        Extent least = tools.shapes.extentOf(*minOffcutOf(job, stock));
        std::ranges::sort(least);
        double offcut = 0;
        for (const Opening& opening : m_openings) {
            Extent room = opening.room;
            std::ranges::sort(room);
            offcut = goesInto(least, room) ? std::max(offcut, opening.bulk) : offcut;
        }
        price -= job.offcutCredit * feed.stockPrice() * offcut / bulkOf(m_board->whole);
    }
    return price;
}

std::optional<Layout> Bin::layout(Tools& tools) const
{
    const Job& job = tools.shapes.rules.job();
    if (empty() || !tools.positioner.place(m_tree, *m_board))
        return std::nullopt;
    const LayoutRules& feed = *m_board->feed;
    Layout layout{.stock = feed.stock(), .machine = feed.machine(), .pieces = tools.positioner.pieces()};
    if (feed.realise(layout))
        return layout;
    // The rulebook sees only the pieces, and need not find the wider strips that avoid a sliver.
    const auto isOrdered = [&](const Piece& piece) { return !isFiller(job, job.parts[piece.part]); };
    if (m_board->leastGap == 0 || !feed.allows(contentsOf(job, layout))
        || std::ranges::none_of(layout.pieces, isOrdered))
        return std::nullopt;
    layout.steps = tools.positioner.steps();
    return layout;
}

} // namespace kerfplan::packing::placing
