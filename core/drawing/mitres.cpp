#include "core/drawing/views.h"
#include "core/model/rules.h"

#include <QtMath>

#include <algorithm>
#include <cmath>

namespace kerfplan {
namespace {

/// Where one end of a piece meets the bar's top and bottom edge.
struct PieceEnd {
    double top = 0;
    double bottom = 0;
    double outwards = 1; ///< -1 for a low end
    double degrees = 0;
    double pivot = 0; ///< stays where it is when the slope is enlarged

    double enlarged(double x, double factor) const { return pivot + (x - pivot) * factor; }
    /// Of the cut that makes this end, half way up the bar.
    double bladeMiddle(double kerf) const { return (top + bottom) / 2 + bladeShift(kerf); }
    double bladeShift(double kerf) const { return outwards * kerf / 2 / std::cos(qDegreesToRadians(degrees)); }
};

PieceEnd pieceEndAt(double point, double outwards, double degrees, double depth)
{
    const double cutBack = point - outwards * depth * std::tan(qDegreesToRadians(std::abs(degrees)));
    return {degrees > 0 ? cutBack : point, degrees < 0 ? cutBack : point, outwards, degrees, point};
}

/// A slope of a few pixels could not be seen, but none may eat a third of its piece.
double enlargementOf(const std::vector<PieceEnd>& ends, double span)
{
    constexpr double slopesToTheSpan = 50;
    double factor = std::numeric_limits<double>::max();
    for (std::size_t end = 0; end < ends.size(); ++end) {
        const double length = std::abs(ends[end].pivot - ends[end ^ 1U].pivot);
        if (const double slope = std::abs(ends[end].top - ends[end].bottom); slope > 0)
            factor = std::min(factor, std::min(span / slopesToTheSpan, length / 3) / slope);
    }
    return std::max(1.0, factor);
}

/// Lays a cut along the end that it makes.
void slantCut(Shape& cut, const std::vector<PieceEnd>& ends, double kerf, double factor)
{
    const double x = cut.points[0].x();
    const auto distance = [&](const PieceEnd& end) {
        return std::pair(std::abs(end.degrees) != std::abs(cut.angle), std::abs(end.bladeMiddle(kerf) - x));
    };
    const PieceEnd& end = *std::ranges::min_element(ends, {}, distance);
    cut.points[0].setX(end.enlarged(end.top, factor) + end.bladeShift(kerf));
    cut.points[1].setX(end.enlarged(end.bottom, factor) + end.bladeShift(kerf));
}

} // namespace

void shapeMitres(Drawing& drawing, const Job& job, const Layout& layout, const DrawOptions& options)
{
    if (std::ranges::all_of(layout.pieces, [](const Piece& piece) { return piece.ends == Ends{}; }))
        return;
    const double depth = millimetres(materialOf(job, job.stock[layout.stock].material).thickness.value_or(Length()));
    std::vector<Shape*> pieces;
    for (Shape& shape : drawing.shapes) {
        if (shape.role == Shape::Role::Piece)
            pieces.push_back(&shape);
    }
    std::ranges::sort(pieces, {}, [](const Shape* shape) { return shape->points[0].x(); });
    std::vector<PieceEnd> ends; // each piece's low one, then its high one
    for (const Shape* shape : pieces) {
        const Ends& degrees = layout.pieces[shape->piece].ends;
        ends.push_back(pieceEndAt(shape->points[0].x(), -1, degrees[0], depth));
        ends.push_back(pieceEndAt(shape->points[1].x(), 1, degrees[1], depth));
    }
    const double factor = options.trueMitres || depth <= 0 ? 1 : enlargementOf(ends, drawing.bounds.width());
    // Ends that nest grow about one point, so that they still do. Others are only cut further back.
    for (std::size_t low = 2; low < ends.size(); low += 2) {
        if (ends[low].pivot < ends[low - 1].pivot && ends[low].degrees != 0 && ends[low - 1].degrees != 0)
            ends[low].pivot = ends[low - 1].pivot = (ends[low].pivot + ends[low - 1].pivot) / 2;
    }

    for (std::size_t index = 0; index < ends.size(); ++index) {
        const PieceEnd& end = ends[index];
        Shape& shape = *pieces[index / 2];
        const bool isHigh = index % 2 == 1;
        shape.points[isHigh ? 1 : 0].setX(end.enlarged(end.top, factor));
        shape.points[isHigh ? 2 : 3].setX(end.enlarged(end.bottom, factor));
        shape.caption.angles[index % 2] = end.degrees == 0 ? QString() : angleText(end.degrees);
    }
    for (Shape& shape : drawing.shapes) {
        if (shape.role == Shape::Role::Cut && shape.angle != 0)
            slantCut(shape, ends, drawing.kerf, factor);
    }
}

} // namespace kerfplan
