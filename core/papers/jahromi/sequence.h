#pragma once

#include "core/papers/common/bars.h"
#include "core/search/random.h"
#include "core/search/search.h"

namespace kerfplan::papers::jahromi {

/// All pieces in a row. They are cut from left to right, and one that does not fit begins the next stock.
class Sequence {
public:
    struct Swap {
        std::size_t first = 0;
        std::size_t second = 0; ///< after the first
    };

    /// `parts` has the part of each piece.
    Sequence(Bars bars, std::vector<int> parts);

    static Sequence shuffled(Bars bars, Random& random);

    std::size_t size() const { return m_parts.size(); }
    int partAt(std::size_t place) const { return m_parts[place]; }
    Count stocks() const { return m_stocks; }

    /// In stock lengths. What is left of the last stock does not count, as it can still be cut.
    double trim() const { return trimOf(m_stocks, m_filled.empty() ? 0 : m_filled.back()); }

    /// Needs two pieces.
    Swap anySwap(Random& random) const;

    double trimAfter(Swap swap) const;
    void apply(Swap swap);

    std::vector<Layout> layouts(const Job& job) const;

private:
    double trimOf(Count stocks, Count lastFilled) const;

    /// Cuts anew wherever the swap changes anything, and tells `visit` each place and how full its stock now is.
    /// Returns the change in stocks.
    template <typename Visit>
    Count recut(Swap swap, Visit visit) const;

    Bars m_bars;
    std::vector<int> m_parts;
    std::vector<Count> m_filled; ///< by place: how much of its stock is taken once it is cut
    Count m_stocks = 0;
    double m_pieceLength = 0;
};

/// Hands in each sequence that takes less stock than all before. While gains come fast it keeps only the latest, so
/// that checking plans does not crowd out the search.
class SequenceReporter {
public:
    /// Hands in the start, with the bound.
    SequenceReporter(Search& search, const Sequence& start);

    void consider(const Sequence& sequence);

    /// Hands in what was kept back, and adds a point to the plot.
    void report(const Sequence& current, std::optional<double> temperature = std::nullopt);

private:
    Search& m_search;
    Count m_fewestStocks;
    std::optional<Sequence> m_keptBack;
};

std::optional<std::string> sequenceRefusal(const Job& job);

} // namespace kerfplan::papers::jahromi
