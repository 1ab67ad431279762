#pragma once

#include "core/drawing/typeface.h"

#include <QColor>
#include <QRawFont>
#include <QTransform>

#include <array>
#include <optional>

namespace kerfplan {

/// One line of text, centred in the box's height and shortened to its width.
Text lineIn(const QRectF& box, const QString& text, Font font, Qt::Alignment side);

/// Paints texts in turn. A PDF repeats the whole state of the painter at each change of transform, which takes more
/// room than a short text. There, texts of one size share a transform, and those of one weight a run of glyphs.
class Typesetter {
public:
    explicit Typesetter(QPainter& painter);
    ~Typesetter() { flush(); }
    Q_DISABLE_COPY_MOVE(Typesetter)

    /// Leaves the painter with a pen of this colour.
    void add(const Text& text, const QColor& colour);

    /// Call it before any other use of the painter.
    void flush();

private:
    void startFrameAt(const Text& text, int fontSize);
    void drawRun();

    QPainter& m_painter;
    bool m_gathers;
    std::array<QRawFont, 2> m_fonts; ///< plain and bold, once needed

    std::optional<Text> m_frame; ///< the text at whose centre, size and direction the painter stands
    QTransform m_before;

    QString m_run;
    QList<QPointF> m_places; ///< of its characters
    bool m_bold = false;
};

} // namespace kerfplan
