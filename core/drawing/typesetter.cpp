#include "core/drawing/typesetter.h"

#include "core/drawing/set_type.h"

#include <QGlyphRun>
#include <QPaintEngine>
#include <QPainter>

namespace kerfplan {
namespace {

/// Glyphs of so large a font may stand at whole numbers, which are short in a PDF.
constexpr int runSize = 10 * setSize;

} // namespace

Text lineIn(const QRectF& box, const QString& text, Font font, Qt::Alignment side)
{
    constexpr double rounding = 0.01;
    const QString shown = font.shortened(text, box.width() + rounding);
    const double slack = (box.width() - font.widthOf(shown)) / 2;
    QPointF centre = box.center();
    if (side != Qt::AlignHCenter)
        centre.rx() += side == Qt::AlignRight ? slack : -slack;
    return {shown, centre, font};
}

Typesetter::Typesetter(QPainter& painter)
    : m_painter(painter)
    , m_gathers(painter.isActive() && painter.paintEngine()->type() == QPaintEngine::Pdf)
{
}

void Typesetter::add(const Text& text, const QColor& colour)
{
    if (text.text.isEmpty())
        return;
    PlainType& type = PlainType::of(text.font.bold);
    const bool joins = m_gathers && type.covers(text.text);
    const int fontSize = joins ? runSize : setSize;
    if (!joins || !m_frame || m_frame->font.size != text.font.size || m_frame->turned != text.turned)
        startFrameAt(text, fontSize);
    if (text.font.bold != m_bold || m_painter.pen().color() != colour || m_run.isEmpty()) {
        drawRun();
        m_painter.setPen(colour);
        m_bold = text.font.bold;
    }
    const QPointF shift = text.centre - m_frame->centre;
    QPointF place = ((text.turned ? QPointF(-shift.y(), shift.x()) : shift)
                     + QPointF(-text.font.widthOf(text.text), text.font.capitalHeight()) / 2)
        / (text.font.size / fontSize);
    if (!joins) {
        m_painter.setFont(fontAtSetSize(m_bold));
        m_painter.drawText(place, text.text);
        return flush();
    }
    m_run += text.text;
    for (qsizetype index = 0; index < text.text.size(); ++index) {
        place.rx() += index > 0 ? type.advance(text.text[index - 1], text.text[index]) * runSize / setSize : 0;
        m_places.append(place.toPoint());
    }
}

void Typesetter::flush()
{
    if (!m_frame)
        return;
    drawRun();
    m_painter.setTransform(m_before);
    m_frame.reset();
}

void Typesetter::startFrameAt(const Text& text, int fontSize)
{
    flush();
    m_frame = text;
    m_before = m_painter.transform();
    QTransform transform = m_before;
    const double scale = text.font.size / fontSize;
    transform.translate(text.centre.x(), text.centre.y()).rotate(text.turned ? -90 : 0).scale(scale, scale);
    m_painter.setTransform(transform);
}

void Typesetter::drawRun()
{
    if (m_run.isEmpty())
        return;
    QRawFont& font = m_fonts[m_bold ? 1 : 0];
    if (!font.isValid()) {
        QFont large = fontAtSetSize(m_bold);
        large.setPixelSize(runSize);
        font = QRawFont::fromFont(large);
    }
    QGlyphRun glyphs;
    glyphs.setRawFont(font);
    glyphs.setGlyphIndexes(font.glyphIndexesForString(m_run));
    glyphs.setPositions(m_places);
    m_painter.drawGlyphRun({}, glyphs);
    m_run.resize(0);
    m_places.clear();
}

} // namespace kerfplan
