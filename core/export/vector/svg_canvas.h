#pragma once

#include "core/drawing/canvas.h"

namespace kerfplan {

/// Appends an SVG element for each thing drawn. QSvgGenerator would write five times as much, and break text up by
/// script and by this machine's fonts.
class SvgCanvas final : public Canvas {
public:
    /// What is drawn next has its origin this far down. Viewers keep few digits, too few for the end of a long plan.
    void startGroup(double top);

    /// Not centred, so that it starts at `start` in any font.
    void drawTitle(const QString& title, QPointF start, Font font);

    void drawPolygon(const QPolygonF& corners, const QPen& pen, const QColor& fill) override;
    void drawPolyline(const QPolygonF& points, const QPen& pen) override;
    void drawPlate(const QRectF& rect, double radius, const QPen& pen, const QColor& fill) override;
    void drawHatching(const QRectF& rect, QPointF origin, double pitch, const QPen& pen) override;
    void drawText(const Text& text, const QColor& colour) override;

    /// The whole file, with all that was drawn on white.
    QByteArray takeDocument(const QString& title, QSizeF size);

private:
    void addText(const QString& text, Font font, const QByteArray& attributes);

    QByteArray m_body = "<g>\n";
    QByteArrayList m_hatchings; ///< each pattern's size and lines
};

} // namespace kerfplan
