#include "core/drawing/paint.h"

#include "core/drawing/lettering.h"

#include <QPainter>

namespace kerfplan {
namespace {

constexpr double barHeight = 3.1; // in text sizes: room for a name and a length

/// Lines at 45° across `rect`. They are drawn as lines, since PDF and SVG would turn a brush pattern into pixels.
QList<QLineF> hatchingOf(const QRectF& rect, QPointF origin, double pitch)
{
    QList<QLineF> lines;
    const double base = origin.x() + origin.y();
    const double first = base + pitch * std::ceil((rect.left() + rect.top() - base) / pitch);
    const double count = std::min((rect.right() + rect.bottom() - first) / pitch, 1e4);
    for (int index = 0; index < count && !rect.isEmpty(); ++index) {
        const double sum = first + index * pitch;
        const double left = std::max(rect.left(), sum - rect.bottom());
        const double right = std::min(rect.right(), sum - rect.top());
        lines.append({left, sum - left, right, sum - right});
    }
    return lines;
}

class ShapePainter {
public:
    ShapePainter(QPainter& painter, const Drawing& drawing, const QTransform& place, const Style& style,
                 const PaintOptions& options)
        : m_painter(painter)
        , m_drawing(drawing)
        , m_place(place)
        , m_style(style)
        , m_options(options)
        , m_colours(coloursOf(style.theme))
    {
    }

    void paintShapes()
    {
        const double reach = m_style.textSize;
        const QRectF visible = m_options.visible.adjusted(-reach, -reach, reach, reach);
        std::vector<std::pair<QPolygonF, Emphasis>> marked;
        for (const Shape& shape : m_drawing.shapes) {
            const Emphasis emphasis = emphasisOf(shape);
            const QPolygonF points = m_place.map(shape.points);
            if (emphasis == Emphasis::Hidden
                || (!m_options.visible.isEmpty() && !visible.intersects(points.boundingRect().adjusted(-1, -1, 1, 1))))
                continue;
            paintShape(shape, points, emphasis);
            if ((emphasis != Emphasis::Lit && emphasis != Emphasis::Wrong) || points.size() == 2)
                continue;
            if (m_drawing.view == Drawing::View::Isometric)
                paintMark(points, emphasis); // at once, so that nearer boxes cover it
            else
                marked.emplace_back(points, emphasis);
        }
        for (const auto& [points, emphasis] : marked)
            paintMark(points, emphasis);
    }

    void paintLettering()
    {
        const Lettering lettering = letter(m_drawing, m_place, m_style, m_options.visible);
        for (const Lettering::Stroke& stroke : lettering.strokes) {
            const Emphasis emphasis = emphasisOf(m_drawing.shapes[stroke.shape]);
            if (emphasis != Emphasis::Hidden)
                paintStroke(stroke, emphasis);
        }
        for (const Lettering::Word& word : lettering.words) {
            const Emphasis emphasis = emphasisOf(m_drawing.shapes[word.shape]);
            if (emphasis != Emphasis::Hidden)
                paintWord(word, emphasis);
        }
    }

private:
    Emphasis emphasisOf(const Shape& shape) const
    {
        return m_options.emphasis ? m_options.emphasis(shape) : Emphasis::Normal;
    }

    QColor under(Emphasis emphasis, const QColor& colour) const
    {
        return emphasis == Emphasis::Dimmed ? blended(colour, m_colours.background, 0.62) : colour;
    }

    /// `weight` is in twelfths of the text size: pixels, at the usual size on screen.
    QPen pen(const QColor& colour, double weight, Qt::PenStyle dashes = Qt::SolidLine) const
    {
        return {colour, weight * m_style.textSize / 12, dashes, Qt::FlatCap, Qt::RoundJoin};
    }

    void paintShape(const Shape& shape, const QPolygonF& points, Emphasis emphasis)
    {
        switch (shape.role) {
        case Shape::Role::Stock:
            paintStock(points);
            break;
        case Shape::Role::Frame:
            m_painter.setPen(pen(m_colours.hatch, 0.7));
            m_painter.drawLine(points[0], points[1]);
            break;
        case Shape::Role::Offcut:
        case Shape::Role::Piece:
            paintFace(shape, points, emphasis);
            break;
        case Shape::Role::Banding:
            paintBanding(QLineF(points[0], points[1]), emphasis);
            break;
        case Shape::Role::Cut:
            paintCut(QLineF(points[0], points[1]), emphasis);
            break;
        }
    }

    void paintStock(const QPolygonF& points)
    {
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_colours.trim);
        m_painter.drawConvexPolygon(points);
        if (m_drawing.view != Drawing::View::Isometric) {
            const QRectF rect = points.boundingRect();
            m_painter.setPen(pen(m_colours.hatch, 0.6));
            m_painter.drawLines(hatchingOf(m_options.visible.isEmpty() ? rect : rect & m_options.visible,
                                           rect.topLeft(), 0.6 * m_style.textSize));
        }
        m_painter.setPen(pen(m_colours.ink, m_drawing.view == Drawing::View::Isometric ? 0.6 : 1));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawConvexPolygon(points);
    }

    void paintFace(const Shape& shape, const QPolygonF& points, Emphasis emphasis)
    {
        const bool isOffcut = shape.role == Shape::Role::Offcut;
        QColor fill = isOffcut ? m_colours.offcut : partColour(shape.part, m_style.theme);
        fill = blended(fill, Qt::black, 1 - shape.light);
        if (emphasis == Emphasis::Wrong)
            fill = blended(fill, m_colours.wrong, 0.45);
        // Outlines thin out on tiny pieces, which would otherwise be all outline.
        const QSizeF size = points.boundingRect().size();
        const double weight = std::min(0.8, 0.2 + 0.3 * std::min(size.width(), size.height()) / m_style.textSize);
        m_painter.setPen(pen(under(emphasis, m_colours.outline), weight));
        m_painter.setBrush(under(emphasis, fill));
        m_painter.drawConvexPolygon(points);

        // Inside the outline, where cuts do not cover it. Dashes along a hugely magnified edge would take long.
        const double inset = std::min(0.25 * m_style.textSize, std::min(size.width(), size.height()) / 8);
        if (isOffcut && m_drawing.view != Drawing::View::Isometric
            && size.width() + size.height() < 1000 * m_style.textSize) {
            m_painter.setPen(pen(under(emphasis, m_colours.outline), weight, Qt::DashLine));
            m_painter.drawRect(points.boundingRect().adjusted(inset, inset, -inset, -inset));
        }
    }

    void paintCut(const QLineF& line, Emphasis emphasis)
    {
        const double weight = std::min(0.8, 0.25 * line.length() / m_style.textSize);
        m_painter.setPen(pen(under(emphasis, m_colours.cut), emphasis == Emphasis::Lit ? 3.5 : weight));
        m_painter.drawLine(line);
    }

    void paintBanding(QLineF edge, Emphasis emphasis)
    {
        const double length = edge.length();
        const double weight = std::min(1.9, 1.5 * length / m_style.textSize);
        const QPen band = pen(under(emphasis, m_colours.banding), weight);
        if (length > 0)
            edge.translate(QPointF(-edge.dy(), edge.dx()) * (1.5 * band.widthF() / length));
        const double inset = length > 0 ? std::min(0.2, 0.3 * m_style.textSize / length) : 0;
        m_painter.setPen(band);
        m_painter.drawLine(edge.pointAt(inset), edge.pointAt(1 - inset));
    }

    void paintMark(const QPolygonF& points, Emphasis emphasis)
    {
        m_painter.setPen(pen(emphasis == Emphasis::Lit ? m_colours.lit : m_colours.wrong, 2.6));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawConvexPolygon(points);
    }

    void paintStroke(const Lettering::Stroke& stroke, Emphasis emphasis)
    {
        const bool isLeader = stroke.role == Lettering::Stroke::Role::Leader;
        const QColor colour = under(emphasis, isLeader ? m_colours.ink : m_colours.outline);
        m_painter.setPen(pen(colour, isLeader ? 0.6 : 0.9));
        m_painter.drawPolyline(stroke.points);
        if (isLeader) {
            m_painter.setBrush(colour);
            m_painter.drawEllipse(stroke.points[0], m_style.textSize / 12, m_style.textSize / 12);
        }
    }

    void paintWord(const Lettering::Word& word, Emphasis emphasis)
    {
        QColor colour = m_colours.outline;
        if (word.role != Lettering::Word::Role::Caption) {
            const bool isNumber = word.role == Lettering::Word::Role::CutNumber;
            const bool isFilled = isNumber && emphasis == Emphasis::Lit;
            colour = isNumber ? m_colours.cut : m_colours.ink;
            const QRectF plate = word.plate();
            const double radius = plate.height() / (isNumber ? 2 : 8);
            m_painter.setPen(pen(under(emphasis, colour), 0.7));
            m_painter.setBrush(isFilled ? colour : m_colours.background);
            m_painter.drawRoundedRect(plate, radius, radius);
            if (isFilled)
                colour = m_colours.background;
        }
        m_painter.setPen(under(emphasis, colour));
        paintText(m_painter, word.text);
    }

    QPainter& m_painter;
    const Drawing& m_drawing;
    const QTransform& m_place;
    const Style& m_style;
    const PaintOptions& m_options;
    Colours m_colours;
};

} // namespace

QTransform fitted(const Drawing& drawing, const QRectF& room, const Style& style)
{
    const QRectF& bounds = drawing.bounds;
    QRectF inside = room - marginsOf(drawing, style);
    if (inside.isEmpty())
        inside = room;
    if (bounds.isEmpty() || inside.isEmpty())
        return {};
    double across = inside.width() / bounds.width();
    double down = inside.height() / bounds.height();
    if (drawing.view != Drawing::View::Bar)
        across = down = std::min(across, down);
    return QTransform::fromTranslate(inside.center().x(), inside.center().y())
        .scale(across, down)
        .translate(-bounds.center().x(), -bounds.center().y());
}

double heightAt(const Drawing& drawing, double width, const Style& style)
{
    const QMarginsF margins = marginsOf(drawing, style);
    const double inside = drawing.view == Drawing::View::Bar
        ? barHeight * style.textSize
        : (width - margins.left() - margins.right()) * drawing.bounds.height() / drawing.bounds.width();
    return inside + margins.top() + margins.bottom();
}

void paint(QPainter& painter, const Drawing& drawing, const QTransform& place, const Style& style,
           const PaintOptions& options)
{
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    ShapePainter shapes(painter, drawing, place, style, options);
    shapes.paintShapes();
    shapes.paintLettering();
    painter.restore();
}

} // namespace kerfplan
