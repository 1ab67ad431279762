#pragma once

#include <version>

#include <QRectF>
#include <QStringList>

class QPainter;

/// Text of any size, measured alike on every device, so that what fits on screen fits on paper. Always plain text.
namespace kerfplan {

struct Font {
    double size = 10; ///< in the painter's units
    bool bold = false;

    double lineHeight() const { return size * 1.25; }
    double capitalHeight() const { return size * 0.72; }
    double widthOf(const QString& text) const;

    /// The text, or its start and "…".
    QString shortened(const QString& text, double width) const;

    /// Breaks between words where it can, else between characters. The last of `mostLines` is shortened.
    QStringList wrapped(const QString& text, double width, int mostLines) const;
};

struct Text {
    QString text;
    QPointF centre; ///< of its capitals
    Font font;
    bool turned = false; ///< reads upwards

    QRectF box() const;
};

/// In the colour of the painter's pen.
void paintText(QPainter& painter, const Text& text);

} // namespace kerfplan
