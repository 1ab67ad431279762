#include "core/drawing/shape_grid.h"

#include <ranges>

namespace kerfplan {

ShapeGrid::ShapeGrid(const Drawing& drawing)
    : m_bounds(drawing.bounds)
    , m_side(1 + static_cast<int>(std::cbrt(drawing.shapes.size()))) // so that a cell is about as big as a box's face
    , m_cells(m_side * m_side)
{
    for (const Shape& shape : drawing.shapes | std::views::reverse) {
        if (!shape.isPieceOrOffcut())
            continue;
        const QRectF extent = shape.points.boundingRect();
        const QRect cells(cellOf(extent.topLeft()), cellOf(extent.bottomRight()));
        for (int row = cells.top(); row <= cells.bottom(); ++row) {
            for (int column = cells.left(); column <= cells.right(); ++column)
                m_cells[row * m_side + column].push_back(&shape);
        }
    }
}

const Shape* ShapeGrid::shapeAt(QPointF point) const
{
    const QPoint cell = cellOf(point);
    for (const Shape* shape : m_cells[cell.y() * m_side + cell.x()]) {
        if (shape->points.containsPoint(point, Qt::OddEvenFill))
            return shape;
    }
    return nullptr;
}

QPoint ShapeGrid::cellOf(QPointF point) const
{
    const auto along = [&](double offset, double span) {
        return span > 0 ? static_cast<int>(std::clamp(m_side * offset / span, 0.0, m_side - 1.0)) : 0;
    };
    return {along(point.x() - m_bounds.left(), m_bounds.width()), along(point.y() - m_bounds.top(), m_bounds.height())};
}

} // namespace kerfplan
