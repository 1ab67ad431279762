#pragma once

#include <version>

#include <QRectF>

#include <map>
#include <vector>

namespace kerfplan {

/// The places of a drawing that are written on already.
class TakenPlaces {
public:
    /// Quick for places that are not much bigger than `cell`.
    explicit TakenPlaces(double cell)
        : m_cell(cell)
    {
    }

    void take(const QRectF& rect);
    bool isFree(const QRectF& rect) const;

private:
    using Cell = std::pair<long long, long long>;

    std::vector<Cell> cellsUnder(const QRectF& rect) const;

    double m_cell;
    std::multimap<Cell, QRectF> m_rects;
};

} // namespace kerfplan
