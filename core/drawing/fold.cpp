#include "core/drawing/views.h"
#include "core/files/qt_text.h"
#include "core/model/text.h"
#include "core/model/totals.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan {
namespace {

/// The rows that show the roll largest. Each further one must gain enough to be worth the pieces that it parts.
Fold foldFor(double length, double width, double aspect, Unit unit)
{
    constexpr int mostRows = 24;
    constexpr double leastGain = 1.2;
    constexpr double gapsToTheWidth = 26; // of the room: a gap holds a line of text
    const double round =
        millimetres(Length::of(isImperial(unit) ? 1 : 100, isImperial(unit) ? Unit::Foot : Unit::Millimetre));
    Fold best{1, length, 0};
    double leastSpan = std::max(length, width * aspect); // the room's width, in the drawing's millimetres
    for (int rows = 2; aspect > 0 && rows <= mostRows; ++rows) {
        const double rowLength = std::ceil(length / rows / round) * round;
        const double pitch = width + std::max(rowLength, rows * width * aspect) / gapsToTheWidth;
        const double span = std::max(rowLength, rows * pitch * aspect);
        if (span * leastGain < leastSpan && (rows - 1) * rowLength < length) {
            best = {rows, rowLength, pitch};
            leastSpan = span;
        }
    }
    return best;
}

/// The share of an upright shape between two lengths. False if it has none there.
bool clipTo(Shape& shape, double from, double to)
{
    const QRectF extent = shape.points.boundingRect();
    if (extent.width() > 0 ? extent.right() <= from || extent.left() >= to : extent.left() < from || extent.left() > to)
        return false;
    for (QPointF& point : shape.points)
        point.setX(std::clamp(point.x(), from, to));
    return true;
}

} // namespace

void foldRoll(Drawing& drawing, const Job& job, const Layout& layout, const DrawOptions& options)
{
    const Size& roll = job.stock[layout.stock].size;
    const Length used = layout.pieces.empty() ? roll[1] : lengthUsedBy(job, layout);
    const Length shown = options.rollShown > Length() ? options.rollShown : used;
    const double length = millimetres(std::min(shown, roll[0]));
    const double width = millimetres(roll[1]);
    const Fold fold = foldFor(length, width, options.foldTo, job.unit);

    const std::vector<Shape> straight = std::exchange(drawing.shapes, {});
    for (int row = 0; row < fold.rows; ++row) {
        const double from = row * fold.rowLength;
        const double to = std::min(length, from + fold.rowLength);
        const QPointF shift(-from, row * fold.rowPitch);
        for (const double y : {0.0, width}) {
            if (const double rest = std::max(from, millimetres(used)); rest < to)
                drawing.shapes.push_back({.role = Shape::Role::Frame,
                                          .points = QPolygonF({QPointF(rest, y) + shift, QPointF(to, y) + shift})});
        }
        for (Shape shape : straight) {
            // The cut that parts the length from the roll lies just beyond it.
            const bool isLastCut =
                shape.role == Shape::Role::Cut && millimetres(used) <= to && shape.points[0].x() == shape.points[1].x();
            const double end =
                shape.role == Shape::Role::Defect || shape.piece >= 0 ? to : std::min(to, millimetres(used));
            if (end <= from || !clipTo(shape, from, isLastCut ? end + drawing.kerf : end))
                continue;
            shape.points.translate(shift);
            drawing.shapes.push_back(std::move(shape));
        }
        const QString range = toQt(formatLength(Length::of(from, Unit::Millimetre), job.unit) + "–"
                                   + formatLengthWithUnit(std::min(Length::of(to, Unit::Millimetre), used), job.unit));
        if (fold.rows > 1 && from < millimetres(used)) {
            drawing.shapes.push_back({.role = Shape::Role::Ruler,
                                      .points = QPolygonF({QPointF(from, 0) + shift, QPointF(to, 0) + shift}),
                                      .caption = {.key = range}});
        }
    }
    const double gap = fold.rows > 1 ? fold.rowPitch - width : 0;
    drawing.bounds = {0, -gap, fold.rowLength, fold.rows * (width + gap)};
    drawing.fold = fold;
}

} // namespace kerfplan
