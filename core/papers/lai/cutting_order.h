#pragma once

#include "core/model/spaces.h"

namespace kerfplan::papers::lai {

/// A piece waiting to be cut.
struct Waiting {
    int part = 0;
    int way = 0; ///< which of its orientations is tried first
};

using CuttingOrder = std::vector<Waiting>;

/// Turns cutting orders into layouts on the job's one stock.
class Placer {
public:
    explicit Placer(const Job& job);

    /// Puts each piece in turn at the shortest anchor vector where it fits, and passes over those that fit nowhere.
    /// The result is valid until the next call.
    const std::vector<Piece>& place(const CuttingOrder& order);

    std::size_t waysOf(int part) const { return m_ways[part].size(); }

private:
    std::vector<std::vector<Size>> m_ways; ///< by part
    Size m_corner{}; ///< of the usable stock, where the anchor vectors start
    EmptySpaces m_spaces;
    std::vector<Piece> m_pieces;
};

/// The paper's anchor vector distance: how many pieces, from the end of the order, may be swapped.
std::size_t swapWindow(std::size_t pieces, double alpha, double temperature);

/// Lundy and Mees's schedule, which falls from `start` to `end` in `steps`.
double lundyMeesTemperature(double start, double end, Count steps, Count step);

} // namespace kerfplan::papers::lai
