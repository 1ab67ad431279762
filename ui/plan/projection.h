#pragma once

#include "core/drawing/drawing.h"

#include <QLineF>

namespace kerfplan {

/// Between places on a stock and points in a widget that shows its drawing.
class Projection {
public:
    Projection(const Job& job, int stock, const DrawOptions& options, const QTransform& place, const Fold& fold);

    QPointF pointOf(const Size& at) const;

    /// The place under this point, on the level plane at `height`.
    Size placeAt(QPointF point, Length height = {}) const;

    /// What so many pixels span along the stock's length or width, whichever looks longer.
    Length lengthOf(double pixels) const;

    /// The level axis that runs most nearly in this direction, and whether it rises that way.
    std::pair<int, bool> axisTowards(QPointF direction) const;

    /// The edges of a rectangle or box; on a folded roll, of its share of each row.
    QList<QLineF> edgesOf(const Size& at, const Size& size) const;

private:
    int rowAt(double millimetres) const;
    QPointF pointInRow(const Size& at, int row) const;

    int m_axes;
    Fold m_fold;
    double m_width; ///< of the stock, in millimetres
    QPointF m_origin;
    std::array<QPointF, 3> m_perMillimetre{};
};

} // namespace kerfplan
