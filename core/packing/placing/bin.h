#pragma once

#include "core/packing/placing/positioner.h"
#include "core/search/random.h"

namespace kerfplan::packing::placing {

/// One stock being filled. After every change its pieces have positions that keep the rules.
class Bin {
public:
    using Opening = StripTree::Opening;

    /// What the bins of one thread work with.
    struct Tools {
        Tools(const Shapes& source, Random& numbers)
            : shapes(source)
            , random(numbers)
            , positioner(source)
        {
        }

        const Shapes& shapes;
        Random& random;
        Positioner positioner;
        StripTree trial;
        std::vector<int> held;
    };

    /// Puts a first shape on a board. False if it has no place there, and then the bin is empty.
    bool open(Tools& tools, const Board& board, int shape);

    /// False if no tree holds this layout, and then the bin is empty.
    bool load(Tools& tools, const Board& board, const Layout& layout);

    /// Whether the machine allows one more of this shape beside the others.
    bool mayTake(Tools& tools, int shape) const;

    /// Puts in one piece, or where very many small ones wait, a row of them. Gives how many, which may be none.
    int insert(Tools& tools, const Opening& opening, int shape, const Extent& size, Count waiting);

    /// Takes out a piece, or with `strip` its neighbours too, and appends their shapes. Call mend() afterwards.
    void removeSome(Tools& tools, bool strip, std::vector<int>& removed);

    /// Takes out more until the rest has positions again.
    void mend(Tools& tools, std::vector<int>& removed);

    /// Takes its pieces to another board, if they have positions there.
    bool moveTo(Tools& tools, const Board& board);

    bool empty() const { return m_tree.empty(); }
    const Board& board() const { return *m_board; }
    const StripTree& tree() const { return m_tree; }
    std::span<const Opening> openings() const { return m_openings; }
    double widestOpening() const { return m_widestOpening; } ///< its bulk
    double filled() const { return m_filled; }

    /// About what one run costs, with its cuts and less its credit.
    double price(Tools& tools) const;

    /// Realised, and run once. None if it breaks a rule on what a layout holds.
    std::optional<Layout> layout(Tools& tools) const;

private:
    static bool hasPositions(Tools& tools, StripTree& tree, const Board& board);
    void refresh(const Tools& tools);

    const Board* m_board = nullptr;
    StripTree m_tree;
    std::vector<Opening> m_openings;
    double m_widestOpening = 0;
    double m_filled = 0;
    Count m_pieces = 0;
    int m_group = 0;
};

} // namespace kerfplan::packing::placing
