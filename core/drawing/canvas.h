#pragma once

#include "core/drawing/typesetter.h"

#include <QPen>
#include <QPolygonF>

namespace kerfplan {

/// What a drawing is painted on. A fill that is not a valid colour leaves the inside as it is.
class Canvas {
public:
    virtual ~Canvas() = default;

    /// Convex.
    virtual void drawPolygon(const QPolygonF& corners, const QPen& pen, const QColor& fill) = 0;
    virtual void drawPolyline(const QPolygonF& points, const QPen& pen) = 0;
    virtual void drawPlate(const QRectF& rect, double radius, const QPen& pen, const QColor& fill) = 0;

    /// Lines at 45°, `pitch` apart along either side. They hold still relative to `origin`.
    virtual void drawHatching(const QRectF& rect, QPointF origin, double pitch, const QPen& pen) = 0;

    virtual void drawText(const Text& text, const QColor& colour) = 0;
};

/// Screen, print and PDF. It leaves the painter as it found it.
class PainterCanvas final : public Canvas {
public:
    explicit PainterCanvas(QPainter& painter);
    ~PainterCanvas() override;
    Q_DISABLE_COPY_MOVE(PainterCanvas)

    void drawPolygon(const QPolygonF& corners, const QPen& pen, const QColor& fill) override;
    void drawPolyline(const QPolygonF& points, const QPen& pen) override;
    void drawPlate(const QRectF& rect, double radius, const QPen& pen, const QColor& fill) override;
    void drawHatching(const QRectF& rect, QPointF origin, double pitch, const QPen& pen) override;
    void drawText(const Text& text, const QColor& colour) override;

private:
    void use(const QPen& pen, const QColor& fill);

    QPainter& m_painter;
    Typesetter m_typesetter;
};

} // namespace kerfplan
