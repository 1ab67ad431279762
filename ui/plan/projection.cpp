#include "ui/plan/projection.h"

#include <algorithm>
#include <cmath>

namespace kerfplan {
namespace {

double normOf(QPointF vector)
{
    return std::hypot(vector.x(), vector.y());
}

} // namespace

Projection::Projection(const Job& job, int stock, const DrawOptions& options, const QTransform& place, const Fold& fold)
    : m_axes(job.axes())
    , m_fold(fold)
    , m_width(job.stock[stock].size[1].in(Unit::Millimetre))
{
    if (job.stock[stock].byLength && !options.panel) {
        m_origin = place.map(QPointF());
        m_perMillimetre = {place.map(QPointF(1, 0)) - m_origin, place.map(QPointF(0, 1)) - m_origin};
        return;
    }
    // Reads the view off a drawing of specks, one at the origin and one along each axis, so the two cannot disagree.
    constexpr Length probe = 1000_mm;
    Layout specks{.stock = stock, .pieces = std::vector<Piece>(m_axes + 1)};
    for (int axis = 0; axis < m_axes; ++axis)
        specks.pieces[axis + 1].at[axis] = probe;
    DrawOptions plain = options;
    plain.cuts = false;
    plain.peelFrom.reset();
    if (plain.panel)
        plain.panel = {{-probe, -probe, -probe}, {probe * 3, probe * 3, probe * 3}, plain.panel->across};
    std::array<QPointF, 4> seen{};
    for (const Shape& shape : drawLayout(job, specks, plain).shapes) {
        if (shape.role == Shape::Role::Piece)
            seen[shape.piece] = place.map(shape.points.first());
    }
    m_origin = seen[0];
    for (int axis = 0; axis < m_axes; ++axis)
        m_perMillimetre[axis] = (seen[axis + 1] - m_origin) / probe.in(Unit::Millimetre);
}

int Projection::rowAt(double millimetres) const
{
    return m_fold.rows == 1 ? 0 : static_cast<int>(std::clamp(millimetres / m_fold.rowLength, 0.0, m_fold.rows - 1.0));
}

QPointF Projection::pointOf(const Size& at) const
{
    return pointInRow(at, rowAt(at[0].in(Unit::Millimetre)));
}

QPointF Projection::pointInRow(const Size& at, int row) const
{
    QPointF point = m_origin + row * (m_perMillimetre[1] * m_fold.rowPitch - m_perMillimetre[0] * m_fold.rowLength);
    for (int axis = 0; axis < m_axes; ++axis)
        point += m_perMillimetre[axis] * at[axis].in(Unit::Millimetre);
    return point;
}

Size Projection::placeAt(QPointF point, Length height) const
{
    const QPointF along = m_perMillimetre[0];
    const QPointF across = m_axes > 1 ? m_perMillimetre[1] : QPointF(0, 1);
    const QPointF from = point - pointOf({Length(), Length(), height});
    const double area = along.x() * across.y() - along.y() * across.x();
    if (area == 0)
        return {};
    const double x = (from.x() * across.y() - from.y() * across.x()) / area;
    const double y = m_axes > 1 ? (along.x() * from.y() - along.y() * from.x()) / area : 0;
    const double row =
        m_fold.rows == 1 ? 0 : std::clamp(std::round((y - m_width / 2) / m_fold.rowPitch), 0.0, m_fold.rows - 1.0);
    return {Length::of(x + row * m_fold.rowLength, Unit::Millimetre),
            Length::of(y - row * m_fold.rowPitch, Unit::Millimetre), height};
}

Length Projection::lengthOf(double pixels) const
{
    return Length::of(pixels / std::max({normOf(m_perMillimetre[0]), normOf(m_perMillimetre[1]), 1e-9}),
                      Unit::Millimetre);
}

std::pair<int, bool> Projection::axisTowards(QPointF direction) const
{
    // The axis that lies flatter takes left and right, and the other up and down, so that both can be reached.
    const bool lengthIsFlatter = m_axes == 1 || std::abs(m_perMillimetre[0].x()) >= std::abs(m_perMillimetre[1].x());
    const int axis = lengthIsFlatter == (direction.x() != 0) ? 0 : 1;
    return {axis, QPointF::dotProduct(m_perMillimetre[axis], direction) > 0};
}

QList<QLineF> Projection::edgesOf(const Size& at, const Size& size) const
{
    const int firstRow = rowAt(at[0].in(Unit::Millimetre));
    const int lastRow = rowAt((at[0] + size[0]).in(Unit::Millimetre));
    const Length rowLength = Length::of(m_fold.rowLength, Unit::Millimetre);
    QList<QLineF> edges;
    for (int row = firstRow; row <= lastRow; ++row) {
        const auto corner = [&](int highAxes) {
            Size place = at;
            for (int axis = 0; axis < m_axes; ++axis)
                place[axis] += size[axis] * (highAxes >> axis & 1);
            if (m_fold.rowLength > 0)
                place[0] = std::clamp(place[0], rowLength * row, rowLength * (row + 1));
            return pointInRow(place, row);
        };
        for (int from = 0; from < 1 << m_axes; ++from) {
            for (int axis = 0; axis < m_axes; ++axis) {
                if ((from >> axis & 1) == 0)
                    edges.append({corner(from), corner(from | 1 << axis)});
            }
        }
    }
    return edges;
}

} // namespace kerfplan
