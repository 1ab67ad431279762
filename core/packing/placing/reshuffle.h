#pragma once

#include "core/packing/placing/bin.h"

namespace kerfplan::packing::placing {

/// Some bins and the shapes that wait for a place, under ruin and recreate (Gardeyn and Wauters 2022). Its user judges
/// each move, and takes it back or not.
class Reshuffle {
public:
    /// So many of a shape.
    struct Heap {
        int shape = 0;
        Count left = 0;
        double weight = 0; ///< of one: the heavier go in first
    };

    /// What new bins may be opened.
    struct Supply {
        std::vector<const Board*> boards;
        std::vector<Count> stock; ///< by stock, those in the bins included
        Count bins = 0; ///< in all
        double budget = 0; ///< for the prices of all boards in use
    };

    Reshuffle(const Shapes& shapes, Random& random);

    Bin::Tools& tools() { return m_tools; }
    Supply& supply() { return m_supply; }

    /// Every shape in the bins needs a heap, though it be empty.
    void start(std::vector<Bin> bins, std::vector<Heap> heaps);

    /// Puts in what has a place. With a first board, the first bin is opened there whatever the supply.
    void fill(double noise, const Board* firstBoard = nullptr);

    /// Takes a few pieces out and fills again.
    void move();
    void undo();

    // Neither can be undone.
    void emptyBin(std::size_t bin);
    void takeSounderBoards(); ///< moves bins to spare boards as big and as cheap, with fewer defects

    /// Some may be empty.
    std::span<const Bin> bins() const { return m_bins; }
    std::span<Heap> heaps() { return m_heaps; }

    /// The bins that the last move changed, each with what it was before.
    std::span<const std::pair<int, Bin>> touched() const { return std::span(m_saved).first(m_savedCount); }

    double waitingWeight() const;
    double boardPrices() const;

    /// Grows as the free room gathers in few bins and big openings. In bulk.
    double looseness() const;

private:
    struct Choice {
        double loss = 0;
        int bin = 0;
        int opening = 0;
        const Extent* size = nullptr;
    };

    Bin& touch(int bin);
    void giveBack();
    void ruin();
    int drawBin();
    bool isOnHand(const Board& board) const;
    void shift(Bin& bin, const Board& board);
    const Board* drawBoard(double budget);
    // Each gives how many pieces went in.
    int put(const Heap& heap, bool inAnyBin);
    int putInNewBin(int shape, const Board* board);
    void listChoices(int shape, int bin);
    double lossOf(const Bin& bin, const Bin::Opening& opening, const Extent& size) const;

    const Shapes& m_shapes;
    Random& m_random;
    Bin::Tools m_tools;
    Supply m_supply;
    std::vector<Bin> m_bins;
    std::vector<Heap> m_heaps;
    std::vector<int> m_heapOf; ///< by shape
    int m_fitRule = 0;

    std::vector<std::pair<int, Bin>> m_saved;
    std::size_t m_savedCount = 0;
    std::vector<std::pair<int, int>> m_changes; ///< of a heap, by so many
    std::vector<int> m_removed;
    std::vector<std::pair<double, int>> m_queue;
    std::vector<Choice> m_choices;
};

} // namespace kerfplan::packing::placing
