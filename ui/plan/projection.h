#pragma once

#include "core/drawing/drawing.h"

#include <QLineF>

namespace kerfplan {

/// Between places on a stock and points in a widget that shows its drawing.
class Projection {
public:
    Projection(const Job& job, int stock, const DrawOptions& options, const QTransform& place);

    QPointF pointOf(const Size& at) const;

    /// The place under this point, on the level plane at `height`.
    Size placeAt(QPointF point, Length height = {}) const;

    /// What so many pixels span along the stock's length or width, whichever looks longer.
    Length lengthOf(double pixels) const;

    /// The level axis that runs most nearly in this direction, and whether it rises that way.
    std::pair<int, bool> axisTowards(QPointF direction) const;

    /// The edges of a rectangle or box.
    QList<QLineF> edgesOf(const Size& at, const Size& size) const;

private:
    int m_axes;
    QPointF m_origin;
    std::array<QPointF, 3> m_perMillimetre{};
};

} // namespace kerfplan
