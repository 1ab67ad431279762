#include "core/drawing/canvas.h"

#include <QPainter>

namespace kerfplan {

PainterCanvas::PainterCanvas(QPainter& painter)
    : m_painter(painter)
    , m_typesetter(painter)
{
    m_painter.save();
    m_painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
}

PainterCanvas::~PainterCanvas()
{
    m_typesetter.flush();
    m_painter.restore();
}

void PainterCanvas::use(const QPen& pen, const QColor& fill)
{
    m_typesetter.flush();
    m_painter.setPen(pen);
    m_painter.setBrush(fill.isValid() ? QBrush(fill) : QBrush());
}

void PainterCanvas::drawPolygon(const QPolygonF& corners, const QPen& pen, const QColor& fill)
{
    use(pen, fill);
    m_painter.drawConvexPolygon(corners);
}

void PainterCanvas::drawPolyline(const QPolygonF& points, const QPen& pen)
{
    m_typesetter.flush();
    m_painter.setPen(pen);
    m_painter.drawPolyline(points);
}

void PainterCanvas::drawPlate(const QRectF& rect, double radius, const QPen& pen, const QColor& fill)
{
    use(pen, fill);
    m_painter.drawRoundedRect(rect, radius, radius);
}

void PainterCanvas::drawHatching(const QRectF& rect, QPointF origin, double pitch, const QPen& pen)
{
    // As lines, since a PDF would turn a brush pattern into pixels. Along each, x + y stays the same.
    constexpr double mostLines = 1e4;
    const double base = origin.x() + origin.y();
    const double first = base + pitch * std::ceil((rect.left() + rect.top() - base) / pitch);
    const double count = std::min((rect.right() + rect.bottom() - first) / pitch, mostLines);
    QList<QLineF> lines;
    for (int index = 0; index < count && !rect.isEmpty(); ++index) {
        const double sum = first + index * pitch;
        const double left = std::max(rect.left(), sum - rect.bottom());
        const double right = std::min(rect.right(), sum - rect.top());
        lines.append({left, sum - left, right, sum - right});
    }
    m_typesetter.flush();
    m_painter.setPen(pen);
    m_painter.drawLines(lines);
}

void PainterCanvas::drawText(const Text& text, const QColor& colour)
{
    m_typesetter.add(text, colour);
}

} // namespace kerfplan
