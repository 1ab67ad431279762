#include "core/drawing/guides.h"

#include <QLineF>

#include <cmath>

namespace kerfplan {
namespace {

constexpr double axisOvershoot = 1.1; // in text sizes

void letterAxis(const Shape& axis, int index, const QTransform& place, double size, Lettering& lettering)
{
    const QLineF edge(place.map(axis.points[0]), place.map(axis.points[1]));
    if (edge.length() < size)
        return; // it points at the eye
    const QPointF along = (edge.p2() - edge.p1()) / edge.length() * size;
    const QPointF side(-along.y() / 4, along.x() / 4);
    const QPointF tip = edge.p2() + along * axisOvershoot;
    const QPointF neck = tip - along / 2;
    lettering.strokes.push_back(
        {Lettering::Stroke::Role::Axis, index, QPolygonF({edge.p2(), tip, neck + side, tip, neck - side})});
    lettering.words.push_back(
        {Lettering::Word::Role::Note, index, {axis.caption.key, tip + along * 0.7, {0.86 * size, true}}});
}

} // namespace

void letterGuides(const Drawing& drawing, const QTransform& place, const Style& style, Lettering& lettering)
{
    const double size = style.textSize;
    int lastAxis = -1;
    for (int index = 0; style.guides && index < std::ssize(drawing.shapes); ++index) {
        const Shape& shape = drawing.shapes[index];
        if (shape.role == Shape::Role::Axis) {
            letterAxis(shape, index, place, size, lettering);
            lastAxis = index;
        } else if (shape.role == Shape::Role::Ruler) {
            const Font font{0.86 * size, true};
            const QPointF centre =
                place.map(shape.points[0]) + QPointF(font.widthOf(shape.caption.key) / 2, -0.75 * size);
            lettering.words.push_back({Lettering::Word::Role::Note, index, {shape.caption.key, centre, font}});
        }
    }
    if (lastAxis < 0)
        return;
    QPointF origin = place.map(drawing.shapes[lastAxis].points[0]);
    if (drawing.view == Drawing::View::Flat) {
        const QPointF outwards = origin - place.map(drawing.bounds.center());
        origin += QPointF(std::copysign(size, outwards.x()), std::copysign(size, outwards.y())) * 0.7;
    }
    lettering.words.push_back({Lettering::Word::Role::Note, lastAxis, {"0", origin, {0.86 * size, true}}});
}

double guideMarginOf(const Drawing& drawing, const Style& style)
{
    const bool hasAxes = !drawing.shapes.empty() && drawing.shapes.back().role == Shape::Role::Axis;
    return style.guides && hasAxes ? (axisOvershoot + 1.4) * style.textSize : 0;
}

} // namespace kerfplan
