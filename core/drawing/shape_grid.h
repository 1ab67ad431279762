#pragma once

#include "core/drawing/drawing.h"

namespace kerfplan {

/// Answers as shapeAt() does, for callers that ask about as often as the drawing has shapes.
class ShapeGrid {
public:
    /// The drawing must outlive this.
    explicit ShapeGrid(const Drawing& drawing);

    const Shape* shapeAt(QPointF point) const;

private:
    /// The nearest, for a point outside the drawing's bounds.
    QPoint cellOf(QPointF point) const;

    QRectF m_bounds;
    int m_side; ///< cells along each edge
    std::vector<std::vector<const Shape*>> m_cells; ///< row by row; in each, from front to back
};

} // namespace kerfplan
