#include "core/export/vector/svg_canvas.h"

#include <QFontInfo>

namespace kerfplan {
namespace {

QByteArray svgNumber(double value)
{
    constexpr int digits = 12;
    return QByteArray::number(std::round(100 * value) / 100, 'g', digits);
}

QByteArray attribute(const char* name, const QByteArray& value)
{
    return ' ' + (name + ("=\"" + value)) + '"';
}

QByteArray attribute(const char* name, double value)
{
    return attribute(name, svgNumber(value));
}

QByteArray pointsAttribute(const QPolygonF& points)
{
    QByteArrayList pairs;
    for (const QPointF point : points)
        pairs << svgNumber(point.x()) + ',' + svgNumber(point.y());
    return attribute("points", pairs.join(' '));
}

QByteArray rectAttributes(const QRectF& rect)
{
    return attribute("x", rect.x()) + attribute("y", rect.y()) + attribute("width", rect.width())
        + attribute("height", rect.height());
}

QByteArray fillAttribute(const QColor& fill)
{
    return fill.isValid() ? attribute("fill", fill.name().toLatin1()) : QByteArray();
}

QByteArray strokeAttributes(const QPen& pen)
{
    if (pen.style() == Qt::NoPen)
        return {};
    QByteArray stroke = attribute("stroke", pen.color().name().toLatin1()) + attribute("stroke-width", pen.widthF());
    QByteArrayList dashes;
    for (const double dash : pen.dashPattern())
        dashes << svgNumber(dash * pen.widthF());
    if (!dashes.isEmpty())
        stroke += attribute("stroke-dasharray", dashes.join(' '));
    return stroke;
}

} // namespace

void SvgCanvas::startGroup(double top)
{
    m_body += "</g>\n<g" + attribute("transform", "translate(0 " + svgNumber(top) + ')') + ">\n";
}

void SvgCanvas::drawPolygon(const QPolygonF& corners, const QPen& pen, const QColor& fill)
{
    m_body += "<polygon" + pointsAttribute(corners) + fillAttribute(fill) + strokeAttributes(pen) + "/>\n";
}

void SvgCanvas::drawPolyline(const QPolygonF& points, const QPen& pen)
{
    m_body += "<polyline" + pointsAttribute(points) + strokeAttributes(pen) + "/>\n";
}

void SvgCanvas::drawPlate(const QRectF& rect, double radius, const QPen& pen, const QColor& fill)
{
    m_body +=
        "<rect" + rectAttributes(rect) + attribute("rx", radius) + fillAttribute(fill) + strokeAttributes(pen) + "/>\n";
}

void SvgCanvas::drawHatching(const QRectF& rect, QPointF /*origin*/, double pitch, const QPen& pen)
{
    const double side = pitch / std::sqrt(2);
    const QByteArray pattern = rectAttributes({0, 0, side, side}) + "><polyline"
        + pointsAttribute(QList{QPointF(side / 2, 0), QPointF(side / 2, side)}) + strokeAttributes(pen) + "/>";
    if (!m_hatchings.contains(pattern))
        m_hatchings << pattern;
    const QByteArray link = "url(#hatching" + QByteArray::number(m_hatchings.indexOf(pattern)) + ')';
    m_body += "<rect" + rectAttributes(rect) + attribute("fill", link) + "/>\n";
}

void SvgCanvas::drawTitle(const QString& title, QPointF start, Font font)
{
    addText(title, font,
            attribute("x", start.x()) + attribute("y", start.y()) + attribute("text-anchor", "start")
                + fillAttribute(Qt::black));
}

void SvgCanvas::drawText(const Text& text, const QColor& colour)
{
    const QPointF at = text.centre;
    QByteArray attributes = attribute("x", at.x()) + attribute("y", at.y() + text.font.capitalHeight() / 2);
    if (text.turned)
        attributes += attribute("transform", "rotate(-90 " + svgNumber(at.x()) + ' ' + svgNumber(at.y()) + ')');
    addText(text.text, text.font, attributes + fillAttribute(colour));
}

void SvgCanvas::addText(const QString& text, Font font, const QByteArray& attributes)
{
    m_body += "<text" + attributes + attribute("font-size", font.size)
        + (font.bold ? attribute("font-weight", "bold") : QByteArray()) + '>' + text.toHtmlEscaped().toUtf8()
        + "</text>\n";
}

QByteArray SvgCanvas::takeDocument(const QString& title, QSizeF size)
{
    // The font that the text was fitted in, then others for machines that lack it.
    const QString fonts = '\'' + QFontInfo(QFont()).family() + "', Verdana, sans-serif";
    QByteArray head = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg"
        + attribute("xmlns", "http://www.w3.org/2000/svg") + attribute("width", size.width())
        + attribute("height", size.height())
        + attribute("viewBox", "0 0 " + svgNumber(size.width()) + ' ' + svgNumber(size.height()))
        + attribute("font-family", fonts.toHtmlEscaped().toUtf8()) + attribute("text-anchor", "middle")
        + attribute("fill", "none") + attribute("stroke-linejoin", "round") + ">\n<title>"
        + title.toHtmlEscaped().toUtf8() + "</title>\n<defs>\n";
    for (qsizetype index = 0; index < m_hatchings.size(); ++index) {
        head += "<pattern" + attribute("id", "hatching" + QByteArray::number(index))
            + attribute("patternUnits", "userSpaceOnUse") + attribute("patternTransform", "rotate(45)")
            + m_hatchings[index] + "</pattern>\n";
    }
    head += "</defs>\n<rect" + rectAttributes({{}, size}) + fillAttribute(Qt::white) + "/>\n";
    return std::move(m_body.prepend(head).append("</g>\n</svg>\n"));
}

} // namespace kerfplan
